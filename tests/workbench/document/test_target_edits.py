import pytest

from tests.documents import confirm, edit_target, in_target, opened, states
from translator_gui.workbench.document.segment import Spot
from translator_gui.workbench.document.target_edits import Misaligned

SOURCE = "Kedi geldi. Ev yandı.\n\nYol uzun mu?\n\nÇocuk geldi. Kedi gitti."
TEXTS = ["Pişik gəldi.", "Ev yandı.", "Yol uzundurmu?", "Uşaq gəldi.", "Pişik getdi."]


def job(is_structured=True):
    document = opened(SOURCE, is_structured=is_structured)
    document.update({at: one.with_text(TEXTS[at] + one.gap) for at, one in enumerate(document.segments)})
    return confirm(document, *range(5))


def texts(document):
    return [segment.text for segment in document.segments]


def paste_over_all(document, text):
    edit_target(document, 0, len(document.target), text)
    return document


@pytest.mark.parametrize("is_structured", [False, True])
@pytest.mark.parametrize("line_break", ["\n\n", "\n", " \n\n\n"])
def test_a_translation_that_comes_back_from_another_program_changes_only_the_changed_sentences(
    is_structured, line_break
):
    document = job(is_structured)
    pasted = document.target.replace("Pişik", "Məstan").replace("\n\n", line_break) + "\n"
    paste_over_all(document, pasted)

    assert texts(document) == [text.replace("Pişik", "Məstan") for text in TEXTS]
    assert states(document) == ["edited", "confirmed", "confirmed", "confirmed", "edited"]
    assert document.target == (job().target.replace("Pişik", "Məstan") if is_structured else pasted)


@pytest.mark.parametrize(
    ("first_paragraph", "expected"),
    [
        ("Pişik qayıtdı. Bina yandı.", ["Pişik qayıtdı.", "Bina yandı."]),
        ("Bir iki. Üç dörd.", ["Bir iki.", "Üç dörd."]),
        ("Pişik gəldi. Yeni cümlə. Ev yandı.", ["Pişik gəldi. Yeni cümlə.", "Ev yandı."]),
        ("Ev yandı.", ["", "Ev yandı."]),
        ("Pişik gəldi.", ["Pişik gəldi.", ""]),
        ("Hamısı bir cümlədə", ["Hamısı bir cümlədə", ""]),
    ],
)
def test_within_a_paragraph_each_sentence_goes_to_its_own_segment(first_paragraph, expected):
    document = job()
    paste_over_all(document, document.target.replace("Pişik gəldi. Ev yandı.", first_paragraph))
    assert texts(document) == expected + TEXTS[2:]


@pytest.mark.parametrize(
    "pasted",
    [
        "Bir sətir.",
        "Pişik gəldi. Ev yandı.\n\nUşaq gəldi. Pişik getdi.",
        "Pişik gəldi.\n\nEv yandı.\n\nYol uzundurmu?\n\nUşaq gəldi. Pişik getdi.",
        "Yol uzundurmu?\n\nUşaq gəldi. Pişik getdi.\n\nYeni abzas.",
    ],
)
def test_text_that_does_not_answer_to_a_file_s_paragraphs_is_refused_whole_but_plain_text_takes_it(pasted):
    document = job()
    before = document.snapshot
    with pytest.raises(Misaligned):
        paste_over_all(document, pasted)

    assert document.snapshot is before
    assert paste_over_all(job(is_structured=False), pasted).target == pasted


def test_plain_text_that_lost_a_paragraph_leaves_the_others_in_their_places():
    document = job(is_structured=False)
    paste_over_all(document, document.target.replace("Yol uzundurmu?\n\n", ""))
    assert texts(document) == [*TEXTS[:2], "", *TEXTS[3:]]


@pytest.mark.parametrize("is_structured", [False, True])
def test_a_translation_that_is_cut_and_pasted_back_is_in_its_places_again(is_structured):
    document = job(is_structured)
    whole = document.target
    assert paste_over_all(document, "").target == "\n\n\n\n" * is_structured
    edit_target(document, 0, 0, whole)
    assert (texts(document), document.target) == (TEXTS, whole)


def test_several_paragraphs_go_into_one_only_when_asked():
    document = job()
    with pytest.raises(Misaligned):
        in_target(document, "Yol[] ", "\nbir\niki")
    document.edit_target(Spot(2, 3), Spot(2, 3), " bir\niki", as_one=True)
    assert texts(document)[2] == "Yol bir\niki uzundurmu?"


@pytest.mark.parametrize(
    ("place", "typed", "expected"),
    [
        ("yandı.[\n]", "", "yandı.\n\nYol"),
        ("\n[\n]Yol", "", "yandı.\n\nYol"),
        ("yandı.\n[]\n", "a", "yandı.a\n\nYol"),
        ("yan[dı.\n\nY]ol", "", "yan\n\nol"),
        ("yandı.[]", "\n", "yandı.\n\n\nYol"),
    ],
)
def test_the_break_between_two_paragraphs_of_a_file_stays(place, typed, expected):
    assert expected in in_target(job(), place, typed).target


def test_what_is_typed_where_a_sentence_was_deleted_whole_is_that_sentence_s():
    document = in_target(in_target(job(), "[Uşaq gəldi. ]", ""), "\n[]Pişik", "B")
    assert texts(document)[3:] == ["B", "Pişik getdi."]


def test_a_space_after_a_confirmed_sentence_leaves_it_confirmed_and_a_letter_does_not():
    document = in_target(job(), "Pişik gəldi.[]", " ")
    assert states(document)[0] == "confirmed"
    assert states(in_target(document, "Pişik gəldi. []", "a"))[0] == "edited"


def test_a_cut_translation_finds_its_sentences_again_though_one_has_a_full_stop_inside():
    document = in_target(opened("Kedi geldi.\nEv yandı. Yol uzun.\nÇocuk geldi."), "[]Pişik", "Dr. Prof. ")
    before, whole = texts(document), document.target
    edit_target(paste_over_all(document, ""), 0, 0, whole)
    assert texts(document) == before
