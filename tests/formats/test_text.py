"""Plain text, subtitles and their encodings."""

import io
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator_gui.errors import AmbiguousEncoding, TilmachError
from translator_gui.formats.content import Content
from translator_gui.formats.document import Locales, Translation
from translator_gui.formats.plain import PLAIN, lines_in
from translator_gui.formats.subtitles.srt import SRT
from translator_gui.formats.subtitles.vtt import VTT
from translator_gui.text.sentences import split_lines

TURKISH = "Öğretmen ışığı açtı.\nÇocuklar güldü."
UNICODE = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")


@pytest.mark.parametrize(
    ("language", "text", "encoding"),
    [
        *(("tr", TURKISH, encoding) for encoding in (*UNICODE, "cp1254", "iso-8859-9", "cp857")),
        ("tr", "“Merhaba” dedi…", "cp1254"),
        ("tr", "Ali’nin evi 20° oldu.", "cp1254"),
        ("tr", "José geldi.", "cp1254"),
        ("tr", "IŞIK", "cp1254"),
        ("tk", "Çagalar mekdebe gidýärler. Olaryň işi köp.", "cp1250"),
        ("tk", "Мен китап окадым.", "cp1251"),
        ("crh", "Балалар мектепке кетти.", "cp1251"),
        ("crh", "Балалар мектепке кетти.", "utf-16-le"),
        ("crh", "Olarnıñ işi çoq.", "cp1254"),
    ],
)
def test_an_encoding_is_found_by_itself(desk, language, text, encoding):
    assert desk.source(desk.file("a.txt", text.encode(encoding)), language) == text


def test_a_code_page_is_found_when_its_letters_come_late(desk):
    text = "ev\n" * 50_000 + TURKISH
    assert desk.source(desk.file("a.txt", text.encode("cp1254"))) == text


@pytest.mark.parametrize(
    ("language", "text", "encoding"),
    [("crh", "з", "windows-1251"), ("tr", "Дети пошли в школу.", "windows-1251"), ("tr", "Olaryň işi", "windows-1250")],
)
def test_a_doubt_is_left_to_the_person(desk, language, text, encoding):
    path = desk.file("a.txt", text.encode(encoding))
    with pytest.raises(AmbiguousEncoding) as doubt:
        desk.source(path, language)
    assert doubt.value.previews[encoding] == desk.source(path, language, encoding) == text


@pytest.mark.parametrize(
    "content", ["Çocuklar\ngüldü".encode()[:-1], "Çocuklar güldü\n".encode() + "ışık".encode("cp1254")]
)
def test_damaged_utf8_is_not_taken_for_a_code_page(desk, content):
    with pytest.raises(TilmachError, match=r"damaged.*line 2"):
        desk.source(desk.file("a.txt", content))


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_plain_text_keeps_its_layout_and_reads_a_wrapped_sentence_whole(desk, end):
    path = desk.file("a.txt", "  Çocuklar okula\ngitti. \n\n\tSoğuk su\n".replace("\n", end))
    assert "Çocuklar okula\ngitti." in [one.source for one in desk.segments(desk.source(path))]
    assert desk.translate(path).read_bytes().decode() == "  Uşaqlar məktəbə\ngetdi. \n\n\tSoyuq su\n".replace("\n", end)
    assert f"Soyuq{end}su" in desk.retype(path, "Soyuq ", "Soyuq\n").read_bytes().decode()


def test_srt_keeps_everything_but_its_words(desk):
    path = desk.samples / "school.srt"
    assert desk.source(path).split("\n\n")[0] == "Çocuklar okula bugün çok erken gitti."
    expected = path.read_text("utf-8")
    words = "Çocuklar:Uşaqlar,okula:məktəbə,bugün çok:bu gün çox,erken gitti:tez getdi,Öğretmen geldi:Müəllim gəldi"
    for pair in [*words.split(","), "Soğuk:Soyuq"]:
        expected = expected.replace(*pair.split(":"))
    assert desk.translate(path).read_text("utf-8") == expected


def test_webvtt_keeps_its_header_notes_and_voices(desk):
    path = desk.samples / "school.vtt"
    assert desk.source(path) == "Çocuklar okula erken gitti.\n\nEkmek & su."
    expected = path.read_text("utf-8")
    for pair in ("Çocuklar:Uşaqlar", "okula:məktəbə", "erken gitti:tez getdi", "Ekmek:Çörək"):
        expected = expected.replace(*pair.split(":"))
    assert desk.translate(path).read_text("utf-8") == expected


def test_a_shorter_translation_leaves_no_cue_empty(desk):
    cues = "1\n0:0:1,0 --> 0:0:2,0\nÇocuklar bugün okula\n\n2\n0:0:2,0 --> 0:0:3,0\ngitti.\n"
    written = desk.translate(desk.file("a.srt", cues), lambda one: one.with_text("Hamı yollandı.")).read_text("utf-8")
    assert written == cues.replace("Çocuklar bugün okula", "Hamı").replace("gitti", "yollandı")


@pytest.mark.parametrize("name", ["school.srt", "school.vtt"])
@pytest.mark.parametrize(
    ("old", "new"), [("\n", "\r\n"), ("\n", "\r"), ("\n", "  \n"), ("\n\n", "\n\n\n \n"), ("", "")]
)
def test_the_way_of_saving_subtitles_changes_nothing(desk, name, old, new):
    text = unicodedata.normalize("NFD", (desk.samples / name).read_text("utf-8").replace(old, new))
    assert unicodedata.normalize("NFC", desk.source(desk.file(name, text))) == desk.source(desk.samples / name)


def test_subtitles_cut_short_in_a_time_are_refused(desk):
    with pytest.raises(TilmachError, match="line 6"):
        desk.source(desk.file("a.srt", "1\n00:00:01,000 --> 00:00:02,000\nev\n\n2\n00:00:03,000 --> 00:"))


@settings(max_examples=40)
@given(st.sampled_from([(PLAIN, ""), *((one, "1\n00:01.000 --> 00:02.000\n") for one in (SRT, VTT))]), st.text())
def test_any_text_is_written_back_as_it_was(kind, text):
    one, head = kind
    text = text.lstrip("\ufeff")
    document = one.read(Content(io.BytesIO((head + text).encode()), "a", "tr", "utf-8"))
    assert document.write(list(map(Translation, document.paragraphs)), Locales("", "")) == (head + text).encode()


@given(st.lists(st.text("ab\r\n", max_size=4)))
def test_lines_do_not_depend_on_where_blocks_end(blocks):
    assert list(lines_in(blocks)) == [line for line in split_lines("".join(blocks)) if any(line)]


def test_a_unit_s_cues_are_shown_as_they_would_be_written(desk):
    document = desk.read(desk.samples / "school.srt")
    new = {0: Translation("A b c d e f."), 2: Translation("- Su.")}
    assert [cue[2:] for cue in document.cues_of(0, new.get)] == [(2, ("A b", "c d")), (pytest.approx(1.9), ("e f.",))]
    assert [cue.lines for cue in document.cues_of(1, new.get)] == [("- Öğretmen geldi.", "- Su.")]
