"""What holds for every format. The DOCX and ODT samples were saved by LibreOffice."""

import contextlib
import io
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator_gui.errors import TilmachError
from translator_gui.formats.document import Locales, Translation
from translator_gui.formats.inline.paragraphs import FIELD_SIGN
from translator_gui.formats.opening import FORMATS, identify
from translator_gui.workbench import exchange
from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.document import Languages

LOCALES = Locales("tr-TR", "az-Latn-AZ")
pytestmark = pytest.mark.parametrize(
    "suffix", [one.suffixes[0] for one in FORMATS if one.key in "text docx odt srt vtt"]
)


@pytest.fixture
def sample(desk, suffix):
    return desk.samples / f"school{suffix}"


def read(content, name):
    return identify(io.BytesIO(content), name, "tr").read()


def test_writing_without_translating_changes_no_text(sample):
    document = read(sample.read_bytes(), sample.name)
    written = document.write([Translation(paragraph) for paragraph in document.paragraphs], LOCALES)
    assert read(written, sample.name).paragraphs == document.paragraphs
    assert written == sample.read_bytes() or written.startswith(b"PK")


def test_the_file_says_what_the_window_shows(desk, sample):
    shown = "".join(segment.text + segment.gap for segment in desk.segments(desk.source(sample)))
    assert "məktəbə" in shown
    assert desk.source(desk.translate(sample), "az") == shown


def test_the_format_is_known_by_its_content(desk, sample):
    assert desk.source(desk.file("no-ending", sample.read_bytes())) == desk.source(sample)


@pytest.mark.parametrize("typed", ["<b>a</b> & b", "a --> b", "=1+1", "&amp; &#10;", "{\\an8} \\N", "]]> <!-- a"])
def test_typed_text_stays_text(desk, sample, typed):
    assert f"Uşaqlar {typed} " in desk.source(desk.retype(sample, "məktəbə", typed), "az")


def test_typed_line_breaks_and_empty_sentences_leave_a_sound_file(desk, sample):
    assert "bir iki" in " ".join(desk.source(desk.retype(sample, "məktəbə", "bir\n\niki"), "az").split())
    emptied = desk.translate(sample, lambda one: one.with_text(one.gap) if "okula" in one.source else one)
    assert "məktəb" not in desk.source(emptied, "az")


def test_a_saved_document_exports_without_its_file(desk, sample):
    imported, languages = exchange.import_file(sample, "tr"), Languages("tr", "az")
    segments = [replace(one, sentence=None) for one in desk.segments(imported.source)]
    project_file.save(desk.folder / "a.tilmach", project_file.Saved(languages, tuple(segments), imported.original))
    original = project_file.load(desk.folder / "a.tilmach").original
    assert exchange.is_structured(original) == imported.is_structured == (sample.suffix != ".txt")
    exchange.export_file(desk.folder / sample.name, original, segments, languages)
    assert desk.source(desk.folder / sample.name, "az") == desk.source(desk.translate(sample), "az")


@settings(max_examples=40)
@given(st.lists(st.text(st.characters(categories=["L", "P", "S", "Zs"]) | st.sampled_from("<>&-{\\ ")), min_size=1))
def test_no_typed_letter_is_lost_or_doubled(sample, words):
    def letters(texts):
        return sorted(sign for text in texts for sign in text if not sign.isspace() and sign not in f"1{FIELD_SIGN}")

    document = read(sample.read_bytes(), sample.name)
    texts = [f"a {words[at % len(words)]} z" for at in range(len(document.paragraphs))]
    again = read(document.write(list(map(Translation, texts)), LOCALES), sample.name)
    kept = letters(f"`{one.text}`" for one in document.untranslated)
    assert set(letters(texts)) <= set(letters(again.paragraphs)) <= {*letters(texts), *kept}
    assert letters(texts).count("z") == letters(again.paragraphs).count("z")


@settings(max_examples=60)
@given(st.data())
def test_a_damaged_file_is_read_or_refused_with_a_message(sample, data):
    content = sample.read_bytes()
    start = data.draw(st.integers(0, len(content)))
    damage = data.draw(st.binary(max_size=4))
    damaged = content[:start] + damage + (content[start + len(damage) :] if damage else b"")
    with contextlib.suppress(TilmachError):
        document = read(damaged, sample.name)
        document.write([Translation("a") for _ in document.paragraphs], LOCALES)
