import threading

from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from translator_gui.workbench import forecast


def test_only_the_first_start_shows_a_sample(start):
    first = start()
    assert "balalar" in first.translation
    first.languages("tr", "tk")
    first.will_answer("Discard")
    first.window.close()

    second = start()
    assert second.translation == ""
    assert second.window.languages.bar.target.currentText() == "Turkmen"


def test_typing_is_translated_and_each_word_has_a_card(person):
    person.type("Çocuklar eve geldi.")

    assert person.translation == "Uşaqlar evə gəldi."
    cards = person.editor.strip.cards
    assert [card.analyses[0].currentText() for card in cards] == ["Çocuk·lar", "ev·e", "gel·di"]
    assert [card.translations.currentText() for card in cards] == ["Uşaqlar", "evə", "gəldi"]
    assert cards[1].grammar.text() == 'noun, "to"'


def test_typing_goes_on_while_a_translation_is_under_way_and_the_newest_text_wins(person, monkeypatch):
    may_finish, real = threading.Event(), forecast.answer
    monkeypatch.setattr(forecast, "answer", lambda *arguments: may_finish.wait(60) and real(*arguments))
    person.type("ev")
    person.type("de")
    assert (person.source.toPlainText(), person.target.toPlainText()) == ("evde", "")

    may_finish.set()
    assert person.translation == "evdə"


def test_the_cards_follow_the_cursor_in_either_pane(person):
    person.paste("Ev güzel. Çocuk geldi.")
    person.click_on(person.target, "gəldi")

    assert [card.source.text() for card in person.editor.strip.cards if card.property("current")] == ["geldi"]
    assert person.status.startswith("Sentence 2 of 2")
    for pane, word in ((person.source, "geldi"), (person.target, "gəldi")):
        assert pane.extraSelections()[-1].cursor.selectedText() == word


def test_picking_a_translation_or_an_analysis_updates_the_text(person):
    person.paste("Alaydan geldi.")
    person.select(person.card("Alaydan").translations, "Lağdan")
    assert person.translation == "Lağdan gəldi."
    person.select(person.card("Alaydan").translations, "Alaydan")
    assert person.translation == "Alaydan gəldi."

    person.paste("kitabını")
    person.select(person.card("kitabını").analyses[0], 'noun, "your", object')
    assert person.card("kitabını").grammar.text() == 'noun, "your", object'


def test_a_word_that_depends_on_a_pick_follows_it(person):
    person.languages("tr", "crh")
    person.paste("geldiğimiz köyde")
    assert person.translation == "kelgen köyümizde"

    person.select(person.card("geldiğimiz").analyses[0], 'verb → noun, "that was done", "our"')
    assert person.translation == "kelgenimiz köyde"


def test_arrow_keys_walk_through_a_box_and_the_wheel_does_not(person):
    person.paste("Alaydan")
    box = person.card("Alaydan").translations
    rows = [box.itemText(row) for row in range(box.count())]
    box.setFocus()
    seen = []
    for _ in rows[1:]:
        person.press("Down")
        seen.append(person.translation)
    assert seen == rows[1:]

    wheel = QWheelEvent(
        QPointF(5, 5), QPointF(), QPoint(), QPoint(0, 120), Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    )
    QApplication.sendEvent(box, wheel)
    assert person.translation == rows[-1]


def test_unknown_words_say_why_and_stay_in_the_text(person):
    person.paste("ev zzrrt <b>")
    assert person.translation == "ev zzrrt <b>"
    assert person.card("zzrrt").badge.text() == "? no root"
    assert person.card("ev").badge.text() == ""


def test_why_names_the_entry_and_its_line(person):
    person.paste("çocuklar")
    why = person.editor.panel.why
    assert "çocuk·lar" in why.toPlainText() and "tr-az/" not in why.toPlainText()
    why.toggle_details()
    assert "çocuk → uşaq tr-az/dictionary/" in why.toPlainText()


def test_copy_and_swap_take_the_edited_translation(person):
    person.paste("Ev.")
    person.click_on(person.target, "Ev", after=True)
    person.type("lər")
    person.click(person.window.copy_button)
    assert QApplication.clipboard().text() == "Evlər."

    person.will_answer("Translate afresh")
    person.click(person.window.languages.bar.swap)
    assert (person.translation, person.source.toPlainText()) == ("Evler.", "Evlər.")


def test_another_language_is_noticed_and_offered(person):
    person.paste("Çagalar şu gün mekdebe gitdiler we öýe gaýdyp geldiler.")
    notice = person.window.languages.notice
    assert notice.isVisible()
    assert "Turkmen" in notice.text.text()

    person.click(notice.offer)
    assert person.translation.startswith("Uşaqlar")
    assert not notice.isVisible()


def test_either_side_can_be_cyrillic(person):
    person.languages("az", "crh")
    person.paste("Mən evə gəldim.")
    person.select(person.window.languages.bar.script, "Cyrillic")
    person.menu("Write the source in Cyrillic letters")

    assert (person.translation, person.source.toPlainText()) == ("Мен эвге кельдим.", "Мән евә ҝәлдим.")


def test_the_subject_chooses_a_sense(person):
    person.paste("Alaydan.")
    person.select(person.window.languages.bar.subject, "military")
    assert person.translation == "Alaydan."
    assert "Chosen by the subject" in person.editor.panel.why.toPlainText()


def test_a_long_text_can_be_stopped_and_taken_up_again_and_its_panes_scroll_together(person):
    QApplication.clipboard().setText("".join(f"Çocuk {number} kez eve geldi.\n" for number in range(400)))
    person.source.paste()
    person.window.status.refresh()
    person.click(person.window.status.stop)
    assert person.translation.count("Uşaq") < 400

    person.window.status.refresh()
    person.click(person.window.status.stop)
    assert person.translation.count("Uşaq") == 400
    person.source.verticalScrollBar().setValue(200)
    QApplication.processEvents()
    assert person.target.segments_in_view().start == person.source.segments_in_view().start > 150


def test_a_long_text_opens_at_its_top_and_has_cards_before_it_is_done(person):
    person.paste("Kitap masada.")
    person.press("Ctrl+End")
    session = person.window.session

    person.window.files.show_text("".join(f"Çocuk {number} kez eve geldi.\n" for number in range(3000)))
    person.qtbot.waitUntil(
        lambda: "Çocuk" in [card.source.text() for card in person.editor.strip.cards], timeout=60_000
    )

    assert person.editor.index == 0
    assert session.document.pending_indexes
    session.pause(True)
    person.wait()


def test_a_word_that_moves_has_its_own_card_options_and_highlight(person):
    person.languages("az", "tr")
    person.paste("Müəllim bildirib ki, imtahan sabah başlayacaq.")
    before, verb = person.translation, person.card("bildirib").translations
    assert before.endswith(f" {verb.currentText()}.")
    assert person.card("imtahan").translations.currentText() == "sınavın"

    person.click_on(person.target, verb.currentText())
    assert [card.source.text() for card in person.editor.strip.cards if card.property("current")] == ["bildirib"]
    for pane, word in ((person.source, "bildirib"), (person.target, verb.currentText())):
        assert pane.extraSelections()[-1].cursor.selectedText() == word

    first, second = verb.itemText(0), verb.itemText(1)
    person.click_on(person.target, "sınavın")
    person.type("zor ")
    person.select(verb, second)
    assert person.translation == before.replace("sınavın", "zor sınavın").replace(first, second)


def test_a_word_that_the_person_moves_keeps_its_card(person):
    person.paste("Dün komutan geldi.")
    person.paste("Komandir dünən gəldi.", person.target)
    person.select(person.card("komutan").translations, "komandan")
    assert person.translation == "Komandan dünən gəldi."


def test_the_card_of_a_word_far_into_a_longer_sentence_comes_into_view(person):
    person.paste("Geldi.\n" + "Çocuklar evlerinden okullarına, " * 15 + "geldiler")
    person.press("Ctrl+End")
    strip = person.editor.strip
    card = strip.cards[-1]
    assert strip.verticalScrollBar().maximum() > 0
    assert strip.viewport().rect().contains(card.mapTo(strip.viewport(), card.rect().center()))
