import pytest

from translator_gui.workbench.document.diff import Span, carry_changes


@pytest.mark.parametrize(
    ("edited", "expected"),
    [
        ("a b c d", "a X c Y"),
        ("a b new c d", "a X new c Y"),
        ("a mine c d", "a X c Y"),
        ("a b c mine", "a X c mine"),
        ("a c d", "a X c Y"),
    ],
)
def test_a_pick_replaces_its_own_word_and_only_those_dependents_that_were_not_typed_over(edited, expected):
    assert carry_changes("a b c d", "a X c Y", edited, Span(2, 3)) == expected
