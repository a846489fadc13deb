import pytest

from tests.documents import LANGUAGES, confirm, edit_source, in_source, in_target, opened, states, translated
from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.document import Document
from translator_gui.workbench.document.paragraphs import segments_of


def test_an_edit_redoes_only_its_sentence_and_the_two_beside_it_and_all_keep_their_ids():
    document = opened("Ev. " * 9)
    before = document.segments
    edit_source(document, 18, 18, "ler")

    assert translated(document).target == "Ev. " * 4 + "Evlər. " + "Ev. " * 4
    assert [old is new for old, new in zip(before, document.segments, strict=True)].count(False) == 3
    assert [segment.id for segment in document.segments] == [segment.id for segment in before]


def test_a_hard_wrapped_sentence_is_one_sentence_and_a_heading_is_its_own():
    document = opened("Başlık\nÇocuklar eve\ngeldi.\n")
    assert [segment.source for segment in document.segments] == ["Başlık", "Çocuklar eve\ngeldi."]
    assert document.target.endswith("\nUşaqlar evə\ngəldi.\n")


def test_typing_done_before_and_during_a_change_of_the_source_is_all_there_when_the_change_is_taken_back():
    document = in_target(opened("Kedi geldi."), "[]gəldi", "XX ")
    in_source(document, "Kedi[] ", ",")
    assert states(document) == ["changed"]
    in_target(document, "gəldi[]", " YY")
    in_source(document, "[,]", "")

    assert (document.target, states(document)) == ("Pişik XX gəldi YY.", ["edited"])


@pytest.mark.parametrize(("typed", "state"), [("", "confirmed"), ("XX ", "edited")])
def test_a_confirmation_comes_back_with_its_source_unless_the_text_has_changed_too(typed, state):
    document = in_source(confirm(opened("Kedi geldi."), 0), "Kedi[] ", "ler")
    in_source(in_target(document, "[]gəldi", typed), "[ler]", "")
    assert states(document) == [state]


@pytest.mark.parametrize("removed", [".", ". "])
def test_deleting_and_retyping_a_full_stop_leaves_each_translation_in_its_place(removed):
    document = in_target(opened("Kedi uyudu. Köpek havladı."), "İt[] ", " XX")
    before = document.target
    in_source(document, f"uyudu[{removed}]", "")
    assert document.target.count("XX") == 1
    for count, sign in enumerate(removed):
        in_source(document, f"uyudu{removed[:count]}[]", sign)

    assert (document.target, states(document)) == (before, ["draft", "edited"])


def test_two_edited_sentences_that_are_joined_keep_both_translations_until_they_are_reset():
    document = in_target(in_target(opened("Ev. Yol."), "[]Ev", "Bir "), "[]Yol", "İki ")
    in_source(document, "Ev[.]", ",")
    assert (document.target, states(document)) == ("Bir Ev. İki Yol.", ["changed", "edited"])

    for index in (0, 1):
        document.reset(index)
    assert (translated(document).target, states(document)) == ("Ev, Yol.", ["draft"])


def test_an_edited_sentence_that_is_cut_in_two_is_not_translated_twice():
    document = in_target(opened("Kedi geldi, köpek gitti."), "[]gəldi", "XX ")
    before = document.target
    in_source(document, "geldi[,]", ".")
    assert (document.target, states(document)) == (before, ["changed"])


@pytest.mark.parametrize(("place", "typed"), [("[]Kedi", "Ev yandı. "), ("geldi.[]", " Ev yandı.")])
def test_a_sentence_typed_beside_a_confirmed_one_leaves_it_confirmed(place, typed):
    document = confirm(in_target(opened("Kedi geldi."), "[]gəldi", "XX "), 0)
    start = document.source.index(place.replace("[]", "")) + place.index("[")
    for at, letter in enumerate(typed, start):
        edit_source(document, at, at, letter)
        translated(document)

    assert {(one.text, one.state) for one in document.segments} == {
        ("Pişik XX gəldi.", "confirmed"),
        ("Ev yandı.", "draft"),
    }


@pytest.mark.parametrize(
    ("pasted", "text", "state"),
    [
        ("Annem ekmek aldı.", "Anam çörək aldı.", "draft"),
        ("Çocuklar eve gitti.", "XX məktəbə getdi.", "changed"),
        ("Çocuklar okula gitti.", "XX məktəbə getdi.", "confirmed"),
    ],
)
def test_text_pasted_over_a_sentence_takes_its_work_only_if_it_is_a_revision_of_it(pasted, text, state):
    document = confirm(in_target(opened("Çocuklar okula gitti."), "[Uşaqlar]", "XX"), 0)
    in_source(document, "[Çocuklar okula gitti.]", pasted)
    assert (document.target, states(document)) == (text, [state])


def test_a_sentence_rewritten_key_by_key_gets_its_own_translation_once_nothing_of_the_old_is_left():
    document = confirm(opened("Çocuklar okula gitti."), 0)
    in_source(document, "[]Çocuklar", "Annem ekmek aldı ")
    assert states(document) == ["changed"]
    in_source(document, "aldı[ Çocuklar okula gitti]", "")
    assert (document.target, states(document)) == ("Anam çörək aldı.", ["draft"])


def test_a_revised_text_pasted_over_the_old_keeps_each_sentence_s_own_work():
    document = opened("Kedi eve geldi. Kedi eve gitti.\nYol uzun.")
    confirm(in_target(in_target(document, "gəldi[]", " XX"), "getdi[]", " YY"), 0, 1)
    in_source(document, f"[{document.source}]", "Kedi eve geçti.\nKedi eve gitti. Kedi eve geldi.")

    assert states(document) == ["draft", "confirmed", "confirmed"]
    assert document.target.endswith("\nPişik evə getdi YY. Pişik evə gəldi XX.")


@pytest.mark.parametrize("has_changed", [False, True])
def test_a_sentence_that_is_cut_and_pasted_twice_has_its_typing_once(has_changed):
    document = in_target(opened("Kedi geldi. Ev yandı."), "[]gəldi", "XX ")
    sentence = in_source(document, "Kedi[] ", "," * has_changed).segments[0].source
    in_source(document, f"[{sentence} ]", "")
    assert document.target == "Ev yandı."
    for _ in range(2):
        in_source(document, "yandı.[]", f" {sentence}")

    assert document.target.count("Pişik") == 2
    assert document.target.count("XX") == 1


def test_deleting_an_edited_sentence_does_not_hand_its_text_to_a_twin():
    document = in_target(opened("Evet. Evet."), "[]Bəli", "XX ")
    assert "XX" not in in_source(document, "[Evet. ]", "").target


def test_work_that_is_on_its_way_back_is_saved_but_deleted_text_is_not(tmp_path):
    document = in_target(in_target(opened("Kedi geldi. Ev yandı. Yol."), "[]gəldi", "XX "), "[]yandı", "SECRET ")
    in_source(document, "[Kedi geldi. Ev yandı. ]", "")
    edit_source(document, 4, 4, " Kedi geldi.")
    project_file.save(tmp_path / "a", project_file.saved_from(document, None))

    saved = project_file.load(tmp_path / "a")
    assert translated(Document(LANGUAGES, saved.segments, saved.shelf)).target == "Yol. Pişik XX gəldi."
    assert "SECRET" not in (tmp_path / "a").read_text("utf-8")


@pytest.mark.parametrize(
    ("typed", "expected"), [("Bir.", "Bir. Ev yandı. Yol.\nEv."), ("Bir. İki. Üç. Dörd.", "Bir. İki. Üç. Dörd.\nEv.")]
)
def test_text_typed_for_a_paragraph_that_has_no_draft_yet_is_dealt_out_to_its_sentences(typed, expected):
    document = in_target(Document(LANGUAGES, segments_of("Kedi geldi. Ev yandı. Yol.\nEv.")), "[]\n", typed)
    assert (translated(document).target, len(document.segments)) == (expected, 4)


@pytest.mark.parametrize(
    ("place", "text", "is_allowed"),
    [
        ("Ev.[]", " Ev.", True),
        ("[]Yol", "Bu ", True),
        ("Ev.[]", "\n", False),
        ("[\n]", "", False),
        ("\n[]\n", "a", False),
    ],
)
def test_the_paragraphs_of_a_file_with_structure_cannot_be_changed(place, text, is_allowed):
    document = in_source(opened("Ev.\n\nYol.", is_structured=True), place, text)
    assert (document.source != "Ev.\n\nYol.") == is_allowed


def test_work_comes_back_when_most_of_its_changed_sentence_is_cut_and_pasted_back():
    document = in_target(opened("Kedi uyudu.\n\nEv."), "[]yatdı", "XX ")
    in_source(document, "[]Kedi", "Dün 1234 ")
    in_source(document, "[Kedi uyudu.]", "")
    assert "XX" not in document.target
    in_source(document, "1234 []", "Kedi uyudu.")

    assert document.target.count("XX") == 1


def test_typing_alone_never_takes_the_work_off_a_short_sentence():
    document = in_target(opened("898"), "[]898", "XX")
    in_source(document, "8[]98", "123456789012")
    assert "XX" in document.target


def test_typing_alone_never_takes_the_work_off_a_sentence_whose_start_became_another_sentence():
    document = in_target(opened("Ş21224"), "[]Ş21224", "XX")
    in_source(document, "Ş[]2", "16563. ")
    in_source(document, " 2[]1224", "361487777777777")
    assert "XX" in document.target


def test_a_sentence_that_is_deleted_to_its_first_letter_and_typed_anew_gets_its_own_translation():
    document = in_target(opened("Çocuklar okula gitti."), "[]getdi", "XX ")
    in_source(document, "Ç[ocuklar okula gitti.]", "")
    assert in_source(document, "Ç[]", "ay içtim.").target == "Çay içdim."


def test_work_that_was_taken_off_a_sentence_comes_back_only_for_its_own():
    document = in_target(opened("Ev yandı. Çocuklar okula gitti."), "[]getdi", "XX ")
    in_source(document, "Ç[ocuklar okula gitti]", "ay içtim")
    in_source(document, "[Çay içtim.]", "")
    assert in_source(document, "yandı. []", "Çay içtim.").target == "Ev yandı. Çay içdim."
    assert "XX" in in_source(document, "[Çay içtim.]", "Çocuklar okula gitti.").target


def test_work_follows_the_words_that_it_translates_when_new_text_before_them_becomes_a_paragraph():
    document = in_target(opened("Kedi geldi."), "[]gəldi", "XX ")
    in_source(document, "K[]edi", "ar yağdı ve yollar kapandı ")
    in_source(document, "kapandı []", "\n\n")
    assert document.segments[-1].text == "Pişik XX gəldi."
