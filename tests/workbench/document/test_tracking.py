import pytest

from translator_gui.text.casing import Casing
from translator_gui.workbench.document.diff import Span, carry_changes, follow_spans

MACHINE = "İşçilər bu gün məktəbə getdi."


def span_of(words, text=MACHINE):
    return Span(text.index(words), text.index(words) + len(words))


@pytest.mark.parametrize(
    ("edited", "words", "found"),
    [
        ("Məktəbə işçilər bu gün getdi.", "məktəbə", ["Məktəbə"]),
        ("Məktəbə işçilər bu gün getdi.", "İşçilər", ["işçilər"]),
        ("Məktəbimizə işçilər bu gün getdi.", "məktəbə", ["Məktəbimizə"]),
        ("İşçilər bu gün dərsə getdi.", "məktəbə", ["dərsə"]),
        ("İşçilər bu gün öz evinə getdi.", "məktəbə", ["öz evinə"]),
        ("İşçilər bu gün dərsə qaçdı.", "getdi", ["qaçdı"]),
        ("İşçilər bu gün getdi.", "məktəbə", []),
        ("Bizim işçilər bu gün getdi.", "məktəbə", []),
        ("İşçilər məktəbə bu gün getdi.", "bu gün", ["bu gün"]),
        ("İşçilər bu isti gün məktəbə getdi.", "bu gün", ["bu", "gün"]),
        ("", "getdi", []),
    ],
)
def test_words_are_found_in_an_edited_text(edited, words, found):
    assert [edited[start:end] for start, end in follow_spans(MACHINE, edited, [span_of(words)])] == found


def test_a_repeated_word_keeps_its_own_place():
    old, new = "ev və bağ və çay", "dünən ev və bağ və çay"
    assert follow_spans(old, new, [(10, 12)]) == [(16, 18)]


@pytest.mark.parametrize(
    ("edited", "words", "chosen", "expected"),
    [
        ("Getdi işçilər məktəbə bu gün.", "məktəbə", "dərsə", "Getdi işçilər dərsə bu gün."),
        ("İşçilər məktəbə getdi bu gün.", "bu gün", "indi", "İşçilər məktəbə getdi indi."),
        ("İşçilər getdi bu gün.", "məktəbə", "dərsə", "İşçilər getdi bu gün dərsə."),
        ("İşçilər bu isti gün məktəbə getdi.", "bu gün", "indi", "İşçilər indi isti məktəbə getdi."),
        ("Məktəbə işçilər bu gün getdi.", "məktəbə", "dərsə", "Dərsə işçilər bu gün getdi."),
        ("Bu gün işçilər məktəbə getdi.", "İşçilər", "Fəhlələr", "Bu gün fəhlələr məktəbə getdi."),
    ],
)
def test_a_pick_goes_where_the_person_moved_its_word(edited, words, chosen, expected):
    assert (
        carry_changes(MACHINE, MACHINE.replace(words, chosen), edited, span_of(words), Casing({"i": "İ"})) == expected
    )
