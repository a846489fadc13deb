from PySide6.QtWidgets import QApplication

REGIMENT_OR_MOCKERY = {"Alaydan": "Lağdan", "Lağdan": "Alaydan"}


def other_sense(person, word="Alaydan"):
    box = person.card(word).translations
    return box, REGIMENT_OR_MOCKERY[box.currentText()]


def test_after_typing_a_pick_replaces_only_its_own_word(person):
    person.paste("Alaydan eve geldi.")
    person.click_on(person.target, "evə")
    person.type("😀 öz ")
    box, wanted = other_sense(person)
    person.select(box, wanted)

    assert person.translation == f"{wanted} 😀 öz evə gəldi."


def test_an_edited_sentence_is_flagged_and_kept_when_its_source_changes(person):
    person.paste("Çocuk geldi. Ev yandı.")
    person.click_on(person.target, "Uşaq", after=True)
    person.type(" tez")
    for word in ("Ev", "Çocuk"):
        person.click_on(person.source, word, after=True)
        person.type("ler" if word == "Ev" else "lar")

    assert person.translation == "Uşaq tez gəldi. Evlər yandı."
    assert "The source changed" in person.status
    person.press("Ctrl+R")
    assert person.translation == "Uşaqlar gəldi. Evlər yandı."


def test_changing_languages_asks_first_and_can_be_undone(person):
    person.paste("Ev.")
    person.paste("Mənzil.", person.target)
    person.will_answer("Cancel")
    person.select(person.window.languages.bar.target, "Turkmen")
    assert (person.translation, person.window.languages.bar.target.currentText()) == ("Mənzil.", "Azerbaijani")

    person.will_answer("Translate afresh")
    person.select(person.window.languages.bar.target, "Turkmen")
    assert person.translation == "Öý."
    person.press("Ctrl+Z")
    assert (person.translation, person.window.languages.bar.target.currentText()) == ("Mənzil.", "Azerbaijani")


def test_picks_edits_and_replacements_share_one_history(person):
    person.paste("Alaydan eve geldi.")
    states = [person.translation]
    person.select(*other_sense(person))
    states.append(person.translation)
    person.click_on(person.target, "ev", after=True)
    person.type("lər")
    states.append(person.translation)
    person.press("Ctrl+H")
    person.type("gəldi")
    person.window.finder.replacement.setText("getdi")
    person.click(person.window.finder.replace_every)
    states.append(person.translation)
    assert len(set(states)) == 4

    person.target.setFocus()
    for key, expected in (("Ctrl+Z", states[-2::-1]), ("Ctrl+Y", states[1:])):
        for state in expected:
            person.press(key)
            assert person.translation == state


def test_a_page_can_be_done_without_the_mouse(person):
    person.paste("Ev. Alaydan geldi. Zzrrt'ten zzırrt.")
    person.press("F8")
    assert person.status.startswith("Sentence 2 of 3 · 1 to choose")
    box, wanted = other_sense(person)
    person.press(f"Ctrl+{box.findText(wanted) + 1}")
    assert person.status.startswith("Sentence 2 of 3 · 0 to choose")

    person.press("Ctrl+Return", "F8")
    assert person.status == "Sentence 3 of 3 · 0 to choose · 1 unknown · 1 of 3 confirmed · 3 words left"
    person.card("zzırrt").translations.setFocus()
    person.press("Ctrl+A")
    person.type("söz")
    person.press("Return", "Ctrl+Return")
    assert person.translation.startswith(f"Ev. {wanted} gəldi.")
    assert person.translation.endswith(" söz.")
    assert person.status.startswith("Sentence 1 of 3")


def test_find_and_replace_know_dotted_from_dotless(person):
    person.paste("Ev.")
    person.paste("İl il IL ıl İL", person.target)
    person.press("Ctrl+H")
    person.type("il")
    person.press("Return", "Return")
    assert (person.target.textCursor().selectionStart(), person.target.textCursor().selectedText()) == (3, "il")

    person.window.finder.replacement.setText("iş")
    person.click(person.window.finder.replace_every)
    assert person.translation == "İş iş IL ıl İŞ"


def test_missing_letters_come_from_a_button_or_a_key(person):
    person.target.setFocus()
    person.type("Ge")
    person.press("F4")
    person.click(next(button for button in person.window.languages.letters.buttons if button.text() == "ş"))

    assert person.translation == "Gəş"
    assert QApplication.focusWidget() is person.target


def test_a_pick_can_be_used_throughout_in_each_place_s_own_form(person):
    person.paste("Alaydan. Alaylarımız. Alayda.")
    person.select(*other_sense(person))
    root = person.translation.split("dan")[0]
    person.press("Ctrl+Shift+Return")

    assert person.translation == f"{root}dan. {root}larımız. {root}da."


def test_a_sentence_that_is_cut_and_pasted_keeps_its_edit(person):
    person.paste("Ev güzel.")
    person.paste("Mənzil gözəldir.", person.target)
    person.source.setFocus()
    person.press("Ctrl+A", "Ctrl+X")
    assert person.translation == ""

    person.type("Geldi. ")
    person.press("Ctrl+V")
    assert person.translation == "Gəldi. Mənzil gözəldir."


def test_unrelated_text_pasted_over_a_confirmed_sentence_is_what_copy_delivers(person):
    person.paste("Çocuklar okula gitti.")
    person.press("Ctrl+Return")
    QApplication.clipboard().setText("Annem ekmek aldı.")
    person.hurry("Ctrl+A", "Ctrl+V", "Ctrl+Shift+C")
    assert QApplication.clipboard().text() == "Anam çörək aldı."


def test_a_sentence_that_is_marked_shows_how_its_source_changed(person):
    person.paste("Çocuklar okula gitti.")
    person.press("Ctrl+Return")
    person.paste("Çocuklar eve gitti.")

    assert person.translation == "Uşaqlar məktəbə getdi."
    assert "another source text:\nÇocuklar okulaeve gitti." in person.editor.panel.why.toPlainText()


def test_switching_the_script_transliterates_edits_picks_and_confirmed_sentences(person):
    person.paste("Komutan geldi. Ev yandı. Yol.")
    person.select(person.card("Komutan").translations, "Komandan")
    person.click_on(person.target, "Ev", after=True)
    person.type("imiz")
    person.select(person.window.languages.bar.script, "Cyrillic")
    assert person.translation == "Командан ҝәлди. Евимиз јанды. Јол."

    person.select(person.window.languages.bar.script, "Latin")
    assert person.translation == "Komandan gəldi. Evimiz yandı. Yol."


def test_a_word_typed_in_a_card_is_in_the_text_at_each_key_and_so_in_the_saved_file(person, start, tmp_path):
    person.paste("Çocuk eve geldi.")
    person.card("eve").translations.setFocus()
    person.press("Ctrl+A")
    person.type("öz yerinə")
    person.hurry("Backspace")
    assert person.document.target == "Uşaq öz yerin gəldi."
    person.will_name(tmp_path / "job.tilmach")
    person.hurry("Ctrl+S")
    assert start(tmp_path / "job.tilmach").translation == "Uşaq öz yerin gəldi."

    person.press("Ctrl+Z")
    assert (person.translation, person.card("eve").translations.currentText()) == ("Uşaq evə gəldi.", "evə")


def test_find_and_replace_see_across_a_sentence_break(person):
    person.paste("Çocuk geldi. Ev yandı. Çocuk geldi. Ev.")
    person.target.setFocus()
    person.press("Ctrl+H")
    person.type("gəldi. ev")
    person.press("Return")
    assert person.target.textCursor().selectedText() == "gəldi. Ev"

    person.window.finder.replacement.setText("getdi. Bina")
    person.click(person.window.finder.replace_every)
    person.wait()
    assert [one.text for one in person.document.segments] == ["Uşaq getdi.", "Bina yandı.", "Uşaq getdi.", "Bina."]


def test_a_word_is_kept_as_written_here_or_throughout(person):
    person.paste("Köpek uyudu. Köpek geldi. Köpek gitti.")
    person.click_on(person.source, "Köpek")
    person.press("Ctrl+K")
    assert person.translation == "Köpek yatdı. İt gəldi. İt getdi."

    person.click_on(person.source, "gitti")
    person.press("Ctrl+Return")
    person.click_on(person.source, "Köpek")
    person.press("Ctrl+Shift+K")
    assert person.translation == "Köpek yatdı. Köpek gəldi. İt getdi."


def test_a_card_says_how_its_word_was_read_and_the_source_stays(person):
    person.paste("Bugun cok gezdim.")

    assert person.translation == "Bu gün çox gəzdim."
    assert "cok → çok" in [card.source.text() for card in person.editor.strip.cards]
    assert person.source.toPlainText() == "Bugun cok gezdim."
