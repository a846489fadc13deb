from pathlib import Path

import pytest

from translator_gui.checking.lexicons import check_folder

NEVER = "\nnever dom -> x\n"
RULE = 'rule "A"\nmatch n:[Noun c:Case] m:[Noun]\nset m c' + NEVER
RELABELLED = 'rule "B"\nmatch one:[Noun case:Case] other:[Noun]\nset other case' + NEVER
OTHER = 'rule "B"\nmatch n:[Noun c:Case] m:[Noun]\nset n c' + NEVER
SHARED = 'shared rule "A"\nmatch n:[Noun c:Case] m:[Noun]\nset m c'
USE = 'include common/shared.rules\nuse "A"' + NEVER


def faults(root):
    return [(Path(fault.place.file).name, fault.message.split(" /")[0]) for fault in check_folder(root)]


def test_a_rule_with_the_lines_of_another_is_a_copy_whatever_its_labels(lexicons):
    ((file, message),) = faults(lexicons(edition="2", transfer=RULE, back=RELABELLED))
    assert (file, message[:17]) == ("to-aa.rules", "this rule repeats")


def test_the_fault_is_the_copy_s_and_not_the_use_s(lexicons):
    ((file, message),) = faults(lexicons(edition="2", common=SHARED, transfer=RELABELLED, back=USE))
    assert (file, message[:17]) == ("to-bb.rules", "this rule repeats")


def test_a_name_from_another_folder_is_a_copy(lexicons):
    ((_, message),) = faults(lexicons(edition="2", rules='rule "A"\nprefer [Verb]' + NEVER, transfer=RULE))
    assert message.startswith("this rule has the name of")


@pytest.mark.parametrize(
    "files",
    [
        {"edition": "2", "transfer": RULE, "back": OTHER},
        {"edition": "2", "common": SHARED, "transfer": USE, "back": USE},
        {"transfer": RULE, "back": RULE},
    ],
    ids=["other lines", "two uses", "first edition"],
)
def test_these_are_no_copies(lexicons, files):
    assert faults(lexicons(**files)) == []


def test_a_set_may_not_retype_a_class(lexicons):
    ((file, message),) = faults(lexicons(edition="2", classes="Human\n", transfer="set Human = dom"))
    assert (file, message[:16]) == ("to-bb.rules", "Human is a class")
