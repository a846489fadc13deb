"""XLIFF and PO."""

import polib
import pytest

from translator_gui.cli import main
from translator_gui.errors import TilmachError
from translator_gui.formats.document import SpanPair, Translation, UnitState

HEADER = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={}\\n"\n"Language: {}\\n"\n\n'


def version_1(units, more=""):
    file = f'<file original="a" source-language="tr" datatype="x"><body>{units}</body></file>'
    return f'<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2"{more}>{file}</xliff>'


def version_2(units):
    return (
        f'<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.1" srcLang="tr"><file>{units}</file></xliff>'
    )


def test_targets_locks_and_notes_are_read(desk):
    document = desk.read(desk.samples / "school.xlf")
    assert [unit.state for unit in document.units] == ["new", "new", "translated", "locked"]
    assert document.units[0].notes == ("On the first page.",)
    assert list(document.pairs()) == list(desk.read(desk.samples / "school.po").pairs()) == [("Soğuk su", "Sərin su")]


def test_xliff_keeps_sources_targets_and_locked_units(desk):
    old = (desk.samples / "school.xlf").read_text("utf-8")
    new = desk.command("a.xlf", old.replace("\n", "\r\n"))
    added = [line.strip() for line in new.split("\r\n") if line not in old.split("\n")]
    assert (
        added[0]
        == '<target state="needs-review-translation">Uşaqlar <g id="1" ctype="bold">məktəbə</g> getdi.</target>'
    )
    assert len(added) == 2
    assert [line.strip() for line in old.split("\n") if line not in new.split("\r\n")] == ["<target/>"]


def test_xliff_2_fills_segments_and_keeps_what_is_protected(desk):
    units = (
        '<unit id="1"><segment><source><pc id="1">Çocuk</pc> <mrk id="m" translate="no">okula</mrk> dedi<ph id="2"/>'
        '</source></segment><segment state="initial"><source>Çocuk</source><target>Çocuk</target></segment></unit>'
        '<group translate="no"><unit id="2"><segment><source>Kedi</source></segment></unit></group>'
    )
    new = desk.command("a.xlf", version_2(units))
    assert '<target><pc id="1">Uşaq</pc> <mrk id="m" translate="no">okula</mrk> dedi<ph id="2"/></target>' in new
    assert "<target>Uşaq</target>" in new
    assert 'trgLang="az-Latn-AZ"' in new
    assert [unit.state for unit in desk.read(desk.file("b.xlf", new)).units] == ["draft", "draft", "locked"]


def test_trados_segments_are_filled_one_by_one(desk):
    marks = "".join(f'<mrk mtype="seg" mid="{n}">{text}</mrk> ' for n, text in enumerate(["Çocuk.", "Kedi.", "*"], 1))
    states = '<sdl:seg-defs><sdl:seg id="1"/><sdl:seg id="2" locked="true"/><sdl:seg id="3"/></sdl:seg-defs>'
    unit = f'<trans-unit id="1"><source/><seg-source><g id="5">{marks}</g></seg-source>{states}</trans-unit>'
    new = desk.command("a.sdlxliff", version_1(unit, ' xmlns:sdl="http://sdl.com/FileTypes/SdlXliff/1.0"'))
    assert '<target><g id="5"><mrk mtype="seg" mid="1">Uşaq.</mrk> <mrk mtype="seg" mid="2"/> <mrk' in new
    assert '<sdl:seg id="1" conf="Draft" origin="mt"' in new


def test_a_code_is_never_doubled_or_lost(desk):
    unit = '<trans-unit id="1"><source><g id="1">bir iki</g> üç <g id="2">dört</g></source></trans-unit>'
    apart = Translation("a c bbb", [SpanPair(0, 3, 0, 1), SpanPair(8, 10, 2, 3), SpanPair(4, 7, 4, 7)])
    target = desk.rewritten("a.xlf", version_1(unit), lambda _: apart).partition("<target")[2]
    assert target.count('id="1"') == target.count('id="2"') == 1
    assert '<g id="1">bbb</g>' in target


def test_a_job_whose_source_was_changed_is_not_merged(desk):
    job = desk.translate(desk.samples / "school.docx", suffix=".xlf").read_text("utf-8")
    with pytest.raises(AssertionError):
        desk.command("job.xlf", job.replace("Soğuk su", "Sıcak su"), output="back.docx")
    assert not (desk.folder / "back.docx").exists()


def test_po_marks_new_translations_fuzzy_and_keeps_the_rest(desk):
    old = polib.pofile(str(desk.samples / "school.po"))
    new = polib.pofile(desk.command("a.po", (desk.samples / "school.po").read_bytes()))
    assert [(e.msgctxt, e.msgid, e.comment, e.occurrences) for e in new] == [
        (e.msgctxt, e.msgid, e.comment, e.occurrences) for e in old
    ]
    assert [(entry.msgstr, entry.flags) for entry in new[:4]] == [
        ("Uşaqlar məktəbə getdi.", ["fuzzy"]),
        ("&Kitab", ["fuzzy"]),
        ("", ["fuzzy", "c-format"]),
        ("Sərin su", []),
    ]
    assert new[2].msgstr_plural == {0: "%d uşaq gəldi.\n", 1: "%d müəllim gəldi.\n"}


def test_a_template_becomes_a_catalogue(desk):
    header = HEADER.format("CHARSET", "")[:-1] + '"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"\n\n'
    new = polib.pofile(desk.command("a.pot", header + 'msgid "%1 çocuk"\nmsgstr ""\n', output="a.po"))
    assert list(new.metadata.values()) == ["text/plain; charset=UTF-8", "az", "nplurals=2; plural=(n != 1);"]
    assert new[0].msgstr == "%1 uşaq"


def test_msgstr_is_translated_on_request_from_its_declared_encoding(desk):
    old = HEADER.format("ISO-8859-9", "tr") + 'msgid "_Teacher"\nmsgstr "Öğ_retmen"\n\nmsgid "Cat"\nmsgstr ""\n'
    new = polib.pofile(desk.command("a.po", old.encode("iso-8859-9"), "--msgstr"))
    assert [(entry.msgid, entry.msgstr, entry.fuzzy) for entry in new] == [
        ("_Teacher", "_Müəllim", True),
        ("Cat", "", False),
    ]
    assert new.metadata["Language"] == "az"


def test_confirming_a_fuzzy_translation_clears_its_flag(desk):
    old = '#, fuzzy, c-format\n#| msgid "Su"\nmsgid "Ev"\nmsgstr "Ev"\n'
    new = desk.rewritten(
        "a.po", HEADER.format("UTF-8", "az") + old, lambda _: Translation("Ev", state=UnitState.TRANSLATED)
    )
    assert new.endswith('\n\n#, c-format\nmsgid "Ev"\nmsgstr "Ev"\n')


def test_arguments_that_change_places_are_numbered(desk):
    swapped = Translation("%d b %s", [SpanPair(5, 7, 0, 2), SpanPair(3, 4, 3, 4), SpanPair(0, 2, 5, 7)])
    assert 'msgstr "%2$d b %1$s"' in desk.rewritten(
        "a.po", '#, c-format\nmsgid "%s a %d"\nmsgstr ""\n', lambda _: swapped
    )


def test_a_catalogue_with_no_msgstr_cannot_serve_as_a_source(desk):
    with pytest.raises(TilmachError, match="no msgstr"):
        desk.read(desk.file("a.po", 'msgid "Ev"\nmsgstr ""\n'), "po-msgstr")


@pytest.mark.parametrize(("language", "word"), [("tr", "Çocukk"), ("az", "Uşaqq")])
def test_spell_checks_the_side_in_its_language(desk, capsys, language, word):
    path = desk.file("a.po", HEADER.format("UTF-8", "az") + 'msgid "Bu çocukk"\nmsgstr "Bu uşaqq"\n')
    assert main(["spell", "--lang", language, str(path)]) == 1
    assert capsys.readouterr().out.split("\t")[:2] == ["1:4", word.lower()]
