from collections import deque

import pytest

from tests.documents import opened
from translator_gui.translation.inner import is_worked_out
from translator_gui.workbench.document import picking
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


def test_only_the_last_sentences_looked_at_keep_their_options_and_an_old_option_can_still_be_picked(monkeypatch):
    monkeypatch.setattr(picking, "SENTENCES_KEPT_OPEN", 2)
    monkeypatch.setattr(picking, "_opened", deque())
    segments = opened("Komutan geldi. Ev. Yol.").segments
    links = [picking.links_of(segment) for segment in segments]

    assert [is_worked_out(segment.sentence) for segment in segments] == [False, True, True]
    assert picking.with_choice(segments[0], 0, links[0][0].options[1]).text == "Komandan gəldi."


def test_a_word_is_kept_as_written_here_or_in_all_its_forms():
    first, second, third = opened("Dün Kalem geldi. Onu Kalem'e verdik ve Kalem gitti. Bir kalem aldık.").segments
    model = picking.links_of(first)[1]

    assert picking.with_word_kept(first, 0).text == "Dün Qələm gəldi."
    assert picking.with_word_kept_throughout(second, model).text == "Onu Kalemə verdik və Kalem getdi."
    assert picking.with_word_kept_throughout(third, model) is third
