"""What holds for every format. The office samples and the PDF were saved by LibreOffice and python-pptx."""

import contextlib
import io
import os
import random
import re
import zipfile
from dataclasses import replace

import pytest

from tests.documents import translated
from translator_gui.errors import TilmachError
from translator_gui.formats.document import Emphasis, Locales, SpanPair, Stretch, Translation, UnitState
from translator_gui.formats.inline.paragraphs import FIELD_SIGN
from translator_gui.formats.opening import FORMATS, identify
from translator_gui.workbench import exchange
from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.document import Document, Languages

LOCALES = Locales("tr-TR", "az-Latn-AZ")
TYPED = ["<b>a</b> & b", "a --> b", "=1+1", "&amp; &#10;", "{\\an8} \\N", "]]> <!-- a", '*a* _b_ [c](d) `e` | "f" \\']
SIGNS = [
    "<",
    ">",
    "&",
    "*",
    "**",
    "_",
    "{",
    "}",
    "\\",
    "[",
    "]",
    "(",
    "`",
    '"',
    "#",
    "|",
    "~~",
    "!",
    " ",
    "a",
    "ə",
    ";",
]
ODD_VALUES = [b'""', b'"-1"', b'"x"', b'"99999999999"', b'"1"']
ROUNDS = int(os.environ.get("TILMACH_FUZZ_ROUNDS", 15))
pytestmark = pytest.mark.parametrize("suffix", [one.suffixes[0] for one in FORMATS])


@pytest.fixture
def sample(desk, suffix):
    return desk.samples / f"school{suffix}"


def read(content, name):
    return identify(io.BytesIO(content), name, "tr").read()


def texts_in(content, name):
    """What a reader of the translation sees."""
    return [unit.target or unit.source for unit in read(content, name).units]


def with_first_sentence(sample, translation):
    """The sample, with this in place of the unit about the children, and that unit's number."""
    document = read(sample.read_bytes(), sample.name)
    at = next(at for at, text in enumerate(document.paragraphs) if "Çocuklar" in text)
    new = translation(document.paragraphs[at])
    return document.write([new if number == at else None for number in range(len(document.units))], LOCALES), at


def test_writing_without_translating_changes_no_text(sample):
    document = read(sample.read_bytes(), sample.name)
    written = document.write([None] * len(document.units), Locales("tr", "tr"))
    assert read(written, sample.name).units == document.units
    assert written == sample.read_bytes() or written.startswith(b"PK") or sample.suffix == ".fodt"


def test_the_file_says_what_the_window_shows(desk, sample):
    shown = translated(Document(Languages("tr", "az"), exchange.import_file(sample, "tr").segments)).target
    output = desk.translate(sample)
    assert "məktəbə" in shown
    assert " ".join(texts_in(output.read_bytes(), output.name)).split() == shown.split()


def test_the_command_gives_what_the_window_gives(desk, sample):
    output = desk.translate(sample)
    desk.command(sample.name, sample.read_bytes(), output=f"command{output.suffix}")
    assert (desk.folder / f"command{output.suffix}").read_bytes() == output.read_bytes()


def test_the_format_is_known_by_its_content(desk, sample):
    assert desk.source(desk.file("no-ending", sample.read_bytes())) == desk.source(sample)


def test_typed_text_stays_text(sample):
    chance, count = random.Random(1), ROUNDS if sample.stat().st_size < 2000 else 0
    for typed in (" ".join(TYPED), *("".join(chance.choices(SIGNS, k=6)) for _ in range(count))):
        for new in (f"Uşaqlar {typed} məktəbə getdi.", f"{typed.strip()} uşaq məktəbə getdi."):
            written, _ = with_first_sentence(sample, lambda _, new=new: Translation(new))
            assert " ".join(new.split()) in " ".join(" ".join(texts_in(written, sample.name)).split())


def test_typed_line_breaks_and_empty_sentences_leave_a_sound_file(sample):
    written, _ = with_first_sentence(sample, lambda _: Translation("bir\n\niki"))
    assert "bir iki" in " ".join(" ".join(texts_in(written, sample.name)).split())
    written, _ = with_first_sentence(sample, lambda _: Translation(""))
    assert ("okula" in " ".join(texts_in(written, sample.name))) == (sample.suffix in (".po", ".xlf"))


def test_emphasis_follows_a_moved_word_or_goes_where_it_is_told(sample):
    def reordered(source):
        start = source.index("okula")
        return Translation("Məktəbə uşaqlar getdi", [SpanPair(start, start + 5, 0, 7), SpanPair(0, 8, 8, 15)])

    def bold_words(translation):
        written, at = with_first_sentence(sample, translation)
        if sample.suffix == ".xlf":
            return re.findall(r"<target.*<g [^>]*>(\w+)", written.decode())
        unit = read(written, sample.name).units[at]
        return [unit.source[start:end] for start, end, how in unit.emphasis if Emphasis.BOLD in how]

    if sample.suffix in (".txt", ".po", ".vtt"):
        pytest.skip("the sample has no bold")
    assert bold_words(reordered) == ["Məktəbə"]
    assert bold_words(lambda source: reordered(source)._replace(emphasis=[Stretch(8, 15, Emphasis.BOLD)])) == [
        "uşaqlar"
    ]


def test_a_saved_document_exports_without_its_file(desk, sample):
    imported, languages = exchange.import_file(sample, "tr"), Languages("tr", "az")
    segments = [replace(one, sentence=None) for one in translated(Document(languages, imported.segments)).segments]
    project_file.save(desk.folder / "a.tilmach", project_file.Saved(languages, tuple(segments), imported.original))
    saved, direct = project_file.load(desk.folder / "a.tilmach"), desk.translate(sample)
    assert exchange.file_facts(saved.original, saved.segments).is_structured == (sample.suffix != ".txt")
    exchange.export_file(path := desk.folder / f"a{direct.suffix}", saved.original, saved.segments, languages)
    assert texts_in(path.read_bytes(), path.name) == texts_in(direct.read_bytes(), path.name)


def test_a_job_goes_out_as_xliff_and_comes_back(desk, sample):
    direct = desk.translate(sample)
    job = desk.translate(sample, suffix=".xlf").read_text("utf-8").replace(">məktəbə<", ">dərsə<")
    job = re.sub(r"(<target[^<]*) məktəbə", r"\1 dərsə", job)
    desk.command("job.xlf", job, output=f"back{direct.suffix}")
    expected, back = (
        read(path.read_bytes(), path.name).units for path in (direct, desk.folder / f"back{direct.suffix}")
    )
    assert [(one.target or one.source).split() for one in back] == [
        (one.target or one.source).replace("məktəbə", "dərsə").split() for one in expected
    ]
    assert [[how for *_, how in one.emphasis] for one in back] == [
        [how for *_, how in one.emphasis] for one in expected
    ]


def test_no_typed_letter_is_lost_or_doubled(sample):
    document = read(sample.read_bytes(), sample.name)
    texts = [f"ж{FIELD_SIGN} ш{at}ш з" for at in range(len(document.units))]
    again = " ".join(texts_in(document.write(list(map(Translation, texts)), LOCALES), sample.name))
    count = sum(unit.state is not UnitState.LOCKED for unit in document.units)
    assert [again.count(letter) for letter in "жшз"] == [count, 2 * count, count]


def damaged(content, chance):
    for _ in range(chance.randint(1, 3)):
        start, other = chance.randrange(len(content) + 1), chance.randrange(len(content) + 1)
        new = chance.choice(
            [chance.randbytes(2), chance.choice(SIGNS).encode(), content[other : other + 40], b"", b"\n"]
        )
        content = content[:start] + new + content[start + chance.choice([0, 1, 20, len(content)]) :]
    return content


def with_damaged_part(content, chance):
    """Still well formed, so that the damage gets past the XML parser."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(output, "w") as new:
        for name in old.namelist():
            data = re.sub(
                rb'(?<==)"[^"]{0,30}"',
                lambda m: chance.choice(ODD_VALUES) if chance.random() < 0.03 and m.start() > 50 else m[0],
                old.read(name),
            )
            new.writestr(
                name, re.sub(rb"<[\w:]+( [^<>]*)?/>", lambda m: m[0] * chance.choices([0, 1, 2], [1, 30, 1])[0], data)
            )
    return output.getvalue()


def test_a_damaged_file_is_read_or_refused_with_a_message(sample):
    content, chance, outcomes = sample.read_bytes(), random.Random(2), set()
    for number in range(ROUNDS if len(content) > 2000 else 8 * ROUNDS):
        damage = with_damaged_part if content.startswith(b"PK") and number % 3 else damaged
        with contextlib.suppress(TilmachError):
            document = read(damage(content, chance), sample.name)
            outcomes.add(document.write([Translation("a b") for _ in document.units], LOCALES))
    assert outcomes or sample.suffix == ".pdf"
