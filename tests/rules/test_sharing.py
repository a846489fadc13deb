from pathlib import Path

import pytest

from translator_gui import Translator
from translator_gui.checking.lexicons import check_folder

INCLUDE = "include common/shared.rules\n"
CASES = 'shared rule "r"\ntakes Noun\ntakes New = Abl\nmatch n:[Noun Dat]\nset n New'
RUN = 'shared rule "r"\ntakes Case\ntakes Word\nchange +Case -> +Nom Word+Postp'
JOIN = 'shared rule "r"\ntakes Word\nchange +Nom Word+Postp -> +Abl'
PATTERN = 'shared rule "r"\ntakes Before\nmatch Before n:[Noun]\nset n Abl'


@pytest.mark.parametrize(
    ("shared", "use", "source", "target"),
    [
        (CASES, "", "doma libe", "kasaa libe"),
        (CASES, 'use "r"\nwith Noun = dom', "doma libe", "kasasa libe"),
        (CASES, 'use "r"\nwith Noun = dom lip', "doma libe", "kasasa lipse"),
        (CASES, 'use "r"\nwith Noun = =kasa\nwith New = Nom', "doma libe", "kasa libe"),
        (CASES, 'set Some = lip\nuse "r"\nwith Noun = Some', "doma libe", "kasaa lipse"),
        (CASES, 'use "r"\nwith Noun = dom\nuse "r"\nwith Noun = lip\nwith New = Nom', "doma libe", "kasasa lip"),
        (CASES, 'use "r"\nwith Noun = dom\nunless [Num] n\nset n A3pl', "doma 2 doma", "kasalasa 2 kasaa"),
        (CASES, 'use "r" sometimes\nwith Noun = dom', "doma", "kasaa"),
        (RUN, 'use "r"\nwith Case = Abl\nwith Word = ko', "domsa doma", "kasa ko kasaa"),
        (JOIN, 'use "r"\nwith Word = =ko', "dom ko", "kasasa"),
        (PATTERN, 'use "r"\nwith Before = [Num] | $', "dom lip 2 lip", "kasasa lip 2 lipse"),
        (PATTERN, 'pattern Two = [Num] [Num]\nuse "r"\nwith Before = Two', "2 lip 2 3 lip", "2 lip 2 3 lipse"),
    ],
)
def test_a_use_fills_in_its_own_values(lexicons, shared, use, source, target):
    root = lexicons(common=shared, transfer=INCLUDE + use)
    assert Translator("aa", "bb", lexicons=root).translate(source) == target


def test_a_language_can_use_a_rule_that_chooses(lexicons):
    shared = 'shared rule "r"\ntakes Word\nprefer [Word<soil>] before [Verb]'
    rows = "sol\tNoun\tsun\tuno\nsol\tNoun\tsoil\tdua\n"
    root = lexicons(common=shared, rules=INCLUDE + 'use "r"\nwith Word = sol', rows=rows)
    assert Translator("aa", "bb", lexicons=root).translate("sol 2 sol berete") == "uno 2 dua mudete"


def test_why_leads_to_the_use(lexicons):
    root = lexicons(common=CASES, transfer=INCLUDE + 'use "r"\nwith Noun = dom')
    (sentence,) = Translator("aa", "bb", lexicons=root).sentences("doma")
    reason = sentence.units[0].options[0].reasons[-1]
    assert (reason.kind, reason.text, reason.file, reason.line) == ("rule", "r", "aa-bb/to-bb.rules", 2)


@pytest.mark.parametrize(
    ("shared", "use", "place", "message"),
    [
        (CASES, 'use "rr"', "to-bb:2:1", "has the shared rule rr; did you mean r?"),
        (CASES, 'use "r"', "to-bb:2:1", "needs a line such as: with Noun"),
        (CASES, 'use "r"\nwith Nuon = dom', "to-bb:3:6", "does not take Nuon; did you mean Noun?"),
        (CASES, 'use "r"\nwith Noun = dom\nwith Noun = lip', "to-bb:4:6", "Noun is already given"),
        (CASES, 'use "r"\nwith Noun = dom\nwith New = Abll', "to-bb:4:12", "unknown tag Abll"),
        (CASES, 'use "r"\nwith Noun = dom\nwith New = Abl Nom', "to-bb:4:16", "New stands for one thing"),
        (CASES, 'use "r"\nwith Noun = [dom]', "to-bb:3:14", "Noun cannot be a pattern"),
        (CASES, 'use "r"\nwith Noun = dom', "to-bb:2:1", "this rule has no example"),
        (CASES, 'rule "q"\nwith Noun = dom', "to-bb:3:1", "belongs under a line such as: use"),
        (CASES, 'rule "q"\ntakes Noun', "to-bb:3:1", "belongs under a line such as: shared rule"),
        (RUN, 'use "r"\nwith Case = Abl\nwith Word = pro\nnever a -> b', "to-bb:4:13", "bb has no such word: pro"),
        ('shared rule "r"\nmatch n:[Own]\nset n Abl', 'use "r"', "shared:2:10", "to-bb.rules:2)"),
        (CASES + "\ntakes Idle", "", "shared:6:7", "no line of the rule has it"),
        (CASES + "\nexample a -> b", "", "shared:6:1", "belong under each `use`"),
        (CASES + "\n" + JOIN, "", "shared:6:1", "already defined"),
        ('shared rule "r"\nwrite a as e', "", "shared:2:1", "only rules over words can be shared"),
    ],
)
def test_misuse_is_reported_at_its_place(lexicons, shared, use, place, message):
    (fault,) = check_folder(lexicons(common=shared, transfer=INCLUDE + use))
    assert f"{Path(fault.place.file).stem}:{fault.place.line}:{fault.place.column}" == place
    assert message in fault.message
