from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCharFormat
from PySide6.QtTest import QTest

WAVY, DOTTED = QTextCharFormat.UnderlineStyle.WaveUnderline, QTextCharFormat.UnderlineStyle.DotLine


def underlined(person, pane, styles=(WAVY, DOTTED)):
    person.wait()
    return [mark.cursor.selectedText() for mark in pane.extraSelections() if mark.format.underlineStyle() in styles]


def choose_from_menu(person, text):
    menu = person.window.proofing.menu
    menu.setActiveAction(next(action for action in menu.actions() if action.text().replace("&", "") == text))
    QTest.keyClick(menu, Qt.Key_Return)
    person.wait()


def test_both_panes_underline_and_a_key_or_a_click_corrects(person):
    person.paste("Çocuklar kitapı okudu.")
    assert underlined(person, person.source) == ["kitapı"]
    person.press("F7")
    choose_from_menu(person, "kitabı")
    assert person.translation == "Uşaqlar kitabı oxudu."

    person.paste("uşaqlər zəmbur oxudu.", person.target)
    assert underlined(person, person.target, [WAVY]) == ["uşaqlər"]
    assert underlined(person, person.target, [DOTTED]) == ["zəmbur"]
    person.target.customContextMenuRequested.emit(person.target.cursorRect().center())
    choose_from_menu(person, "uşaqlar")
    assert person.translation == "uşaqlar zəmbur oxudu."


def test_ignoring_hides_one_form_and_adding_makes_every_form_right(person):
    person.paste("zımbırtak zımbırtaklardan zımbırtağı")
    person.press("F7")
    choose_from_menu(person, "Ignore")
    assert underlined(person, person.source) == ["zımbırtaklardan", "zımbırtağı"]

    person.press("F7")
    person.in_dialog(lambda dialog: QTest.keyClick(dialog, Qt.Key_Return))
    choose_from_menu(person, "Add to my words…")
    assert underlined(person, person.source) == []


def test_an_unknown_word_s_card_asks_what_was_meant(person):
    person.paste("çocuklaar geldi")
    correction = person.card("çocuklaar").correction
    assert correction.text() == "Did you mean çocuklar?"
    assert not person.card("geldi").correction.isVisible()

    person.click(correction)
    assert person.translation == "uşaqlar gəldi"


def test_accents_are_restored_in_one_step_that_can_be_undone(person):
    person.paste("Cocuklar gormustu. Ogretmen geldi.")
    person.press("Shift+F7")
    assert person.source.toPlainText() == "Çocuklar görmüştü. Öğretmen geldi."
    person.press("Ctrl+Z")
    assert person.source.toPlainText() == "Cocuklar gormustu. Ogretmen geldi."
