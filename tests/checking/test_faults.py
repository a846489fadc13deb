from pathlib import Path

import pytest

from translator_gui.checking.lexicons import check_folder


def test_the_shipped_lexicons_have_no_fault():
    assert [str(fault) for fault in check_folder(None)] == []


def test_sound_lexicons_have_no_fault(lexicons):
    assert check_folder(lexicons()) == []


@pytest.mark.parametrize(
    ("kind", "text", "line", "column", "message"),
    [
        ("rules", "stat Foo", 1, 1, "no statement begins with stat"),
        ("rules", 'rule "r"\n  A:a <=> :Bak _', 2, 12, "undefined name Bak; did you mean Back?"),
        ("rules", 'rule "r"\n  A:a <=>', 2, 10, "the line ends too soon"),
        ("rules", 'rule "r"\n  A:a => :Back _\n  example dom+lA -> domle', 3, 3, "written domla, not domle"),
        ("rules", 'rule "r"\n  A:a => :Back _', 1, 1, "has no example"),
        ("rules", 'state Lost\n  +Dat "+A" -> End', 1, 7, "no stem leads to the state Lost"),
        ("rules", 'state Odd\n  +Dative "+A" -> End', 2, 3, "unknown tag Dative"),
        ("rules", 'state Odd\n  +Dat "+A" -> Cases', 2, 16, "undefined state Cases; did you mean Case?"),
        ("rules", 'state Odd\n  +Dat "+A" -> End if sof', 2, 23, "undefined mark sof"),
        ("rules", 'state Odd\n  +Dat "+Q" -> End', 2, 8, "unknown symbol Q"),
        ("rules", "stem Adj -> Loop\nstate Loop\n  -> Loop", 3, 3, "leads back to Loop"),
        ("rules", "include nowhere.rules", 1, 9, "there is no file"),
        ("rules", "include aa/z.rules", 1, 9, "includes itself"),
        ("rules", "  +Dat -> End", 1, 3, "a step belongs under a state"),
        ("rules", "concept home = dom<house>", 1, 16, "dom has no sense house"),
        ("transfer", 'rule "r"\n  match n:[Nuon]\n  set n Dat', 2, 12, "unknown tag Nuon; did you mean Noun?"),
        ("transfer", 'rule "r"\n  match n:[Noun]\n  set m Dat', 3, 7, "undefined label m"),
        ("transfer", 'rule "r"\n  change +Dat -> +case', 2, 18, "undefined variable case"),
        ("transfer", 'rule "r"\n  change +Dat -> +Abl\n  example doma -> kasaa', 3, 3, "translated as kasasa"),
        ("transfer", 'rule "r"\n  change +Dat -> +Abl\n  example dom -> kasa', 3, 3, "has no part in it"),
        ("transfer", 'rule "r"\n  change +Dat -> +Nom pro+Postp\n  never dom -> a', 2, 23, "bb has no such word"),
        ("transfer", 'rule "r"\n  change +Dat -> +Nom ":"+Postp\n  never dom -> a', 2, 23, "bb has no such word"),
        ("transfer", "state Odd", 1, 1, "belongs in a language's folder"),
        ("rows", "dom\tNoun\t\tkasa", 5, 1, "this row repeats"),
        ("rows", "sol\tNuon\t\tsol", 5, 5, "unknown part of speech Nuon"),
        ("rows", "sol Noun sol", 5, 1, "with tabs between them"),
        ("rows", "sol\tNoun\t\tşol", 5, 1, "a letter that its language lacks: ş"),
        ("rows", "sol\tAdj\t\tsol", 5, 1, "no `stem` line says where Adj starts"),
        ("rows", "sol\tNoun\t\tsol\tDat=Foo", 5, 15, "unknown tag Foo"),
        ("stems", "sol\tNoun\tsofty", 3, 1, "undefined mark softy"),
    ],
)
def test_a_mistake_is_reported_at_its_place(lexicons, kind, text, line, column, message):
    faults = [fault for fault in check_folder(lexicons(**{kind: text})) if message in fault.message]

    assert [(fault.place.line, fault.place.column) for fault in faults[:1]] == [(line, column)]
    offending_line = Path(faults[0].place.file).read_text("utf-8").split("\n")[line - 1]
    assert offending_line in text
    assert str(faults[0]).split("\n")[1].strip() == offending_line.strip()


def test_a_stem_that_leads_to_no_word_is_reported(lexicons):
    root = lexicons(rules='stem Adj -> Stuck\nstate Stuck\n  "+A" -> End if soft', stems="sol\tAdj\n")
    assert [fault.message for fault in check_folder(root)] == ["sol generates no form as Adj"]


def test_every_bad_line_is_reported_in_one_run(lexicons):
    faults = check_folder(lexicons(rules="one\nset Fine = a\ntwo"))
    assert [fault.place.line for fault in faults] == [1, 3]
