import pytest

from translator_gui import Translator
from translator_gui.rules.faults import LexiconError

CLAUSES = """clause ends after [Verb] [Postp]? before ![Postp]
clause ends before [";"]
clause predicate [Verb]
clause predicate [Noun] before ["!"]
"""


@pytest.mark.parametrize(
    ("pattern", "source", "target"),
    [
        ("@start n:[Noun]", "lip lip berete lip lip", "lipse lip mudete lipse lip"),
        ("@start n:[Noun]", "2 berete ko lip ko lip", "2 mudete ko lipse ko lip"),
        ("n:[Noun] @end", "lip lip; lip lip", "lip lipse; lip lipse"),
        ("n:[Noun] @start", "lip; lip", "lipse; lip"),
        ("[Num] @same n:[Noun]", "2 ko ko lip lip", "2 ko ko lipse lip"),
        ("[Num] @same n:[Noun]", "2 berete lip", "2 mudete lip"),
        ("[Num] @same n:[Noun]", "2; lip", "2; lip"),
        ("[Verb] @same n:[Noun]", "berete lip", "mudete lip"),
        ("n:[Noun] @same [Postp]", "lip berete lip berete ko", "lip mudete lipse mudete ko"),
        ("n:[@predicate Noun]", "lip lip!", "lip lipse!"),
        ("n:[!@predicate Noun]", "lip lip!", "lipse lip!"),
        ("n:[Noun] @predicate", "lip lip berete lip lip!", "lip lipse mudete lipse lip!"),
        ("n:[Noun] !@predicate", "lip lip berete", "lipse lip mudete"),
    ],
)
def test_a_transfer_rule_speaks_of_clauses(lexicons, pattern, source, target):
    root = lexicons(transfer=f'{CLAUSES}rule "r"\nmatch {pattern}\nset n Abl')
    assert Translator("aa", "bb", lexicons=root).translate(source) == target


@pytest.mark.parametrize(
    ("context", "source", "target"),
    [
        ("after [Num] @same", "2 lip sol berete sol", "2 lip dua mudete uno"),
        ("before @same [Num]", "sol berete sol lip 2", "uno mudete dua lip 2"),
        ("after @start", "sol sol berete sol", "dua uno mudete dua"),
        ("before @end", "sol sol; sol", "uno dua; dua"),
        ("after @predicate", "sol berete sol", "uno mudete dua"),
    ],
)
def test_a_rule_that_chooses_speaks_of_clauses_on_either_side(lexicons, context, source, target):
    rules = f'{CLAUSES}rule "r"\nprefer [sol<soil>] {context}'
    root = lexicons(rules=rules, rows="sol\tNoun\tsun\tuno\nsol\tNoun\tsoil\tdua\n")
    assert Translator("aa", "bb", lexicons=root).translate(source) == target


@pytest.mark.parametrize(
    ("rules", "fault"),
    [
        ('rule "r"\nmatch @start n:[]\ndrop n', "2:7: @start needs a line such as: clause ends"),
        ('rule "r"\nmatch n:[@predicate]\ndrop n', "2:10: @predicate needs a line such as: clause predicate"),
        ('rule "r"\nmatch @sam n:[]\ndrop n', "2:7: a clause has no part @sam; did you mean @same"),
        ('rule "r"\nmatch n:[@end]\ndrop n', "2:10: @end cannot stand here"),
        (CLAUSES + 'rule "r"\nprefer [@predicate]', "6:9: @predicate cannot stand here"),
        (CLAUSES + 'rule "r"\nmatch !@end n:[]\ndrop n', "6:7: ! can only stand before something one word long"),
        ('clause ends after @end\nrule "r"\nmatch @end n:[]\ndrop n', "1:19: a `clause` line cannot use @end"),
        ("clause ends", "1:1: say after or before which words"),
    ],
)
def test_misuse_is_reported_at_its_place(lexicons, rules, fault):
    with pytest.raises(LexiconError, match=f"to-bb.rules:{fault}"):
        Translator("aa", "bb", lexicons=lexicons(transfer=rules))
