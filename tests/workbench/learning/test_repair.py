"""Near matches from the memory, with the words that differ translated."""

import json

import pytest

STORED = "Dün 3 çocuk Tom ile okula gitti. = Ötən gün 3 körpə Tom ilə birgə məktəbə yollandı."


def unit_of(terminal, text, *options):
    (unit,) = json.loads(terminal.translate(text, "--json", *options))["units"]
    return unit


def patched(unit):
    return [unit["options"][0]["text"][start:end] for start, end in unit["repair"]["patched"]]


@pytest.mark.parametrize(
    ("source", "expected", "marked"),
    [
        ("Dün 12 çocuk Tom ile okula gitti.", "Ötən gün 12 körpə Tom ilə birgə məktəbə yollandı.", ["12"]),
        ("Dün 3 çocuk Robert ile okula gitti.", "Ötən gün 3 körpə Robert ilə birgə məktəbə yollandı.", ["Robert"]),
        ("Dün 3 kedi Tom ile okula gitti.", "Ötən gün 3 pişik Tom ilə birgə məktəbə yollandı.", ["pişik"]),
        ("Dün 3 çocuk Tom ile okula gitmedi.", "Ötən gün 3 körpə Tom ilə birgə məktəbə getmədi.", ["getmədi"]),
        ("Dün 3 iyi çocuk Tom ile okula gitti.", "Ötən gün 3 yaxşı körpə Tom ilə birgə məktəbə yollandı.", ["yaxşı"]),
        ("Dün çocuk Tom ile okula gitti.", "Ötən gün körpə Tom ilə birgə məktəbə yollandı.", ["gün körpə"]),
        ("Ve dün 3 çocuk Tom ile okula gitti.", "Və ötən gün 3 körpə Tom ilə birgə məktəbə yollandı.", ["Və"]),
        ("3 çocuk Tom ile okula gitti.", "3 körpə Tom ilə birgə məktəbə yollandı.", ["3"]),
        ("Dün 3 çocuk Tom ile okula gitti!", "Ötən gün 3 körpə Tom ilə birgə məktəbə yollandı!", ["!"]),
    ],
)
def test_what_differs_is_translated_and_marked(terminal, source, expected, marked):
    terminal.remember(STORED)
    unit = unit_of(terminal, source)
    assert (unit["options"][0]["text"], patched(unit)) == (expected, marked)
    assert unit["doubtful"] and len(unit["options"]) == 2


def test_a_new_word_takes_the_inflection_that_the_person_gave_the_old_one(terminal):
    terminal.remember("Dün akşam çocuğu gördüm. = Dünən axşam uşağa rast gəldim.")
    assert terminal.translate("Dün akşam kediyi gördüm.") == "Dünən axşam pişiyə rast gəldim."


def test_an_old_word_that_may_be_left_over_is_marked(terminal):
    terminal.remember("Dün akşam büyük kedi okula geldi. = Dünən axşam pişik məktəbə gəldi, yekə, tez.")
    unit = unit_of(terminal, "Dün akşam küçük kedi okula geldi.")
    assert {"kiçik", "yekə"} <= set(patched(unit))


def test_a_sentence_that_is_too_unlike_gets_a_draft(terminal):
    terminal.remember("Öğretmen geldi. = Pedaqoq təşrif buyurdu.")
    assert terminal.translate("Çocuk geldi.") == "Uşaq gəldi."


@pytest.mark.parametrize("source", ["Dün 3 çocuk Tom ile okula gitti.", "Dün 5 çocuk Tom ile okula gitti."])
def test_a_stored_sentence_that_goes_against_the_glossary_is_marked(terminal, source):
    terminal.remember(STORED)
    terminal.glossary("okul\tməktəb")
    assert "missing_terms" not in unit_of(terminal, source)
    terminal.glossary("çocuk\tövlad")
    unit = unit_of(terminal, source)
    assert (unit["missing_terms"], unit["doubtful"]) == (["çocuk → övlad"], True)


def test_a_repair_is_written_in_the_chosen_script(terminal):
    terminal.remember(STORED)
    unit = unit_of(terminal, "Dün 3 kedi Tom ile okula gitti.", "--script", "cyrillic")
    assert unit["options"][0]["text"].startswith("Өтән ҝүн 3 пишик") and patched(unit) == ["пишик"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("kedi", '"kedi"', '"pişik"'),
        ("kedi", "'kedi'", "'pişik'"),
        ("kedi", "kedi/köpek", "pişik/it"),
        ("kedi", "- kedi", "- pişik"),
        ("kedi", "%(name)s", "%(name)s"),
        ('"kedi"', 'büyük "kedi"', 'böyük "pişik"'),
        ('"büyük kedi"', '"kedi"', '"pişik"'),
    ],
)
def test_a_sign_clings_to_the_word_that_it_clings_to_in_the_source(terminal, old, new, expected):
    stored = old.replace("kedi", "pişik").replace("büyük", "böyük")
    terminal.remember(f"Dün çocuk {old} ile okula gitti. = Dünən körpə {stored} ilə məktəbə yollandı.")
    assert terminal.translate(f"Dün çocuk {new} ile okula gitti.") == f"Dünən körpə {expected} ilə məktəbə yollandı."


def test_the_first_word_keeps_its_capital_behind_a_new_sign(terminal):
    terminal.remember(STORED)
    assert terminal.translate("- Dün 3 çocuk Tom ile okula gitti.").startswith("- Ötən gün")
