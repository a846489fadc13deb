"""The word table and TMX."""

import unicodedata

import pytest

from translator_gui.errors import TilmachError
from translator_gui.translation.lexical.user_dictionary import PersonalWord, Side
from translator_gui.translation.resources.library import library_at
from translator_gui.workbench.memory.glossary_files import export_words, import_words
from translator_gui.workbench.memory.memory_files import export_memory, import_memory
from translator_gui.workbench.memory.store import Store
from translator_gui.workbench.memory.units import whole_memory

PAIR = ("tr", "az")
ROWS = "ışık\tçıraq\tNoun\ngöçmen kuş\tuçan quş\tNoun\n"


def units(store):
    return [unit[:4] for unit in whole_memory(store.database)]


def lemmas(store):
    return [(word.source.lemma, word.target.lemma, word.part) for word in store.words(PAIR)]


@pytest.mark.parametrize(
    "content",
    [
        *(ROWS.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1254")),
        ROWS.replace("\t", ";").replace("\n", ";;\r\n"),
        ROWS.replace("\t", ", ").replace("Noun", "NOUN"),
        '"ışık","çıraq","noun"\r"göçmen kuş","uçan quş","Noun"',
        unicodedata.normalize("NFD", ROWS),
        f"SOURCE\tTarget\tPart Of Speech\n\n \t \n{ROWS}",
        f"Sözlüğüm, 2024\t\t\n\nTURKİSH\tAZERBAİJANİ\tPOS\n{ROWS}",
        f"My words\n{ROWS}",
        ";ışık;çıraq;Noun\n;göçmen kuş;uçan quş;Noun",
        "az;notes;tr;part\nçıraq;a, b;ışık;Noun\nuçan quş;;göçmen kuş;Noun",
    ],
)
def test_a_table_is_read_however_it_was_saved(desk, content):
    assert import_words(desk.file("a.csv", content), PAIR, Store()).imported == 2
    assert lemmas(Store()) == [tuple(row.split("\t")) for row in ROWS.splitlines()]


@pytest.mark.parametrize("name", ["a.tsv", "a.csv"])
def test_marks_and_hidden_rows_survive_and_no_cell_is_a_formula(desk, name):
    mark = min(library_at().language("az").description.maker.marks)
    words = [
        PersonalWord(Side("tr", "-ev"), Side("az", "ev", (mark,)), "Noun"),
        PersonalWord(Side("tr", "okul"), Side("az", "məktəb"), "Noun", hidden=True),
    ]
    Store().change_words(add=words)
    other = Store(desk.folder / "other.sqlite3")
    assert export_words(desk.folder / name, PAIR, Store()) == 2
    assert (desk.folder / name).read_text("utf-8-sig").startswith("'-ev")
    assert import_words(desk.folder / name, PAIR, other).imported == 2
    assert other.words(PAIR) == words


@pytest.mark.parametrize(
    ("encoding", "declared"),
    [("utf-8", "UTF-8"), ("utf-16", "UTF-16"), ("utf-16", "UTF-8"), ("cp1254", "windows-1254")],
)
def test_tmx_is_read_as_other_programs_write_it(desk, encoding, declared):
    text = (desk.samples / "memory.tmx").read_text("utf-8").replace("UTF-8", declared).replace("\n", " \r\n")
    assert import_memory(desk.file("a.tmx", text.encode(encoding, "xmlcharrefreplace")), Store()) == 4
    assert units(Store())[0] == ("tr", "az", "Çocuklar okula gitti.", "Balalar dərsə getdi.")
    assert ("tk", "crh", "Sowuk suw.", "Suvuq suv.") in units(Store())


@pytest.mark.parametrize("rows", [[], [("tr", "az", "<b>a</b> & b", "]]> &amp;"), ("tk", "tr", "Suw.", "Su.")]])
def test_the_memory_survives_a_round_trip(desk, rows):
    for row in rows:
        Store().confirm(row[:2], *row[2:], [])
    other = Store(desk.folder / "other.sqlite3")
    assert export_memory(desk.folder / "a.tmx", Store()) == len(rows)
    assert import_memory(desk.folder / "a.tmx", other) == len(rows)
    assert units(other) == rows


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("ev", "not a TMX"),
        ("<html/>", "not a TMX"),
        ("<tmx><body><tu>", "cut short"),
        ('<!DOCTYPE tmx [<!ENTITY a "b">]><tmx>&a;</tmx>', "entities"),
        ('<tmx><tu><tuv lang="de"><seg>a</seg></tuv><tuv lang="tr"><seg>b</seg></tuv></tu></tmx>', "it has de, tr"),
    ],
)
def test_a_bad_memory_is_refused(desk, content, cause):
    with pytest.raises(TilmachError, match=cause):
        import_memory(desk.file("a.tmx", content), Store())
