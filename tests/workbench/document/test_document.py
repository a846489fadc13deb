import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.diff import Span, carry_changes
from translator_gui.workbench.document.document import Document, Languages, Spot
from translator_gui.workbench.document.pending import waiting_for
from translator_gui.workbench.document.resegment import settle
from translator_gui.workbench.memory.assistant import Assistant

LANGUAGES = Languages("tr", "az")


def translated(document):
    assistant = Assistant(LANGUAGES, None)
    while document.waiting_indexes:
        stretch = document.segments[document.waiting_indexes[0]]
        document.settle(stretch, settle(stretch, assistant, [], document.retired))
    return document


def opened(text):
    return translated(Document(LANGUAGES, waiting_for(text)))


def spot(texts, position):
    for index, text in enumerate(texts):
        if position < len(text) or index == len(texts) - 1:
            return Spot(index, position)
        position -= len(text)
    raise AssertionError


def test_an_edit_redoes_only_its_sentence_and_the_two_beside_it():
    document = opened("Ev. " * 9)
    before = document.segments
    document.edit_source(Spot(4, 2), Spot(4, 2), "ler")

    assert translated(document).target == "Ev. " * 4 + "Evlər. " + "Ev. " * 4
    assert [old is new for old, new in zip(before, document.segments, strict=True)].count(False) == 3


def test_two_edited_sentences_that_become_one_keep_both_translations():
    document = opened("Ev. Yol.")
    for index, word in enumerate(("Bir ", "İki ")):
        document.edit_target(Spot(index, 0), Spot(index, 0), word)
    document.edit_source(Spot(0, 2), Spot(0, 3), ",")

    (segment,) = translated(document).segments
    assert (segment.text, segment.stale) == ("Bir Ev. İki Yol.", True)


def test_a_hard_wrapped_sentence_is_one_sentence_and_a_heading_is_its_own():
    document = opened("Başlık\nÇocuklar eve\ngeldi.\n")
    assert [segment.source for segment in document.segments] == ["Başlık", "Çocuklar eve\ngeldi."]
    assert document.target.endswith("\nUşaqlar evə\ngəldi.\n")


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


EDITS = st.tuples(
    st.booleans(),
    st.integers(0, 60),
    st.integers(0, 8),
    st.sampled_from(["", "a", " ", ". ", "\n", "Ev. Yol"]),
    st.booleans(),
)


@settings(max_examples=150)
@given(st.lists(EDITS, max_size=8))
def test_any_edits_keep_both_texts_right_survive_saving_and_can_be_undone(tmp_path_factory, edits):
    document = opened("Çocuk geldi. Ev yandı.\n\nYol uzun mu?")
    first = (document.source, document.target)
    for in_source, position, length, text, waits in edits:
        texts = [s.source + s.source_gap if in_source else s.text + s.gap for s in document.segments]
        old = "".join(texts)
        start, end = min(position, len(old)), min(position + length, len(old))
        (document.edit_source if in_source else document.edit_target)(spot(texts, start), spot(texts, end), text)
        assert (document.source if in_source else document.target) == old[:start] + text + old[end:]
        source = document.source
        assert waits or translated(document).source == source

    path = tmp_path_factory.mktemp("saved") / "a.tilmach"
    project_file.save(path, project_file.Saved(LANGUAGES, translated(document).segments))
    reopened = translated(Document(*project_file.load(path)[:2]))
    assert (reopened.source, reopened.target) == (document.source, document.target)

    while document.can_undo:
        document.undo()
    assert (document.source, document.target) == first
