"""Review, a reviewer's table, a revised source, looking up, profiles and learning, as the window has them."""

import docx
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from translator_gui.workbench.memory.profiles import Profiles


def retype(person, old, new):
    person.click_on(person.target, old)
    person.hurry(*["Shift+Right"] * len(old))
    person.type(new)


def table_of(dialog):
    rows = map(dialog.rows.topLevelItem, range(dialog.rows.topLevelItemCount()))
    return [[row.text(at) for at in range(row.columnCount())] for row in rows]


def test_a_typed_correction_reaches_the_drafts_but_not_what_was_edited(person):
    person.paste("Öğretmen geldi.\nÖğretmenlerimizi gördük!\nÖğretmene yazdım.")
    retype(person, "yazdım", "yazmışam")
    retype(person, "Müəllim", "Pedaqoq")
    person.press("Ctrl+Return")
    assert person.translation == "Pedaqoq gəldi.\nPedaqoqlarımızı gördük!\nMüəllimə yazmışam."
    assert "Learned from: Öğretmen geldi. → Pedaqoq gəldi." in person.editor.panel.why.toPlainText()


def test_a_typed_phrase_is_used_throughout_and_undone_in_one_step(person):
    person.paste("Öğretmen geldi.\nÖğretmene yazdım.")
    retype(person, "yazdım", "yazmışam")
    retype(person, "Müəllim", "Sinif rəhbəri")
    person.press("Ctrl+Shift+Return")
    assert person.translation == "Sinif rəhbəri gəldi.\nSinif rəhbərinə yazmışam."
    person.press("Ctrl+Z")
    assert person.translation.endswith("Müəllimə yazmışam.") and not person.window.session.store.lessons(("tr", "az"))


def test_a_finding_shows_on_confirming_and_before_export_leads_to_its_place_and_is_dismissed(person, tmp_path):
    person.paste("Kedi 30 gün bekledi. Çocuk geldi.")
    retype(person, "30", "15")
    person.press("Ctrl+Return")
    person.checked()
    assert person.window.reviewing.notice.text.text() == "Sentence 1: 30 ≠ 15"

    person.will_name(tmp_path / "out.txt")
    person.will_answer("Show them")
    person.press("Ctrl+Shift+E", "Return")
    assert person.target.textCursor().selectedText() == "15" and not (tmp_path / "out.txt").exists()
    person.press("Shift+F9", "Ctrl+Shift+E")
    assert (tmp_path / "out.txt").read_text("utf-8").startswith("Pişik 15 gün")


def test_a_reviewer_s_changes_are_accepted_or_rejected(person, tmp_path):
    person.paste("Kedi geldi. Çocuk gitti. Köpek geldi.")
    person.will_name(path := tmp_path / "table.docx")
    person.menu("Export a table for a reviewer…")
    retype(person, "İt", "Alabaş")
    table = (made := docx.Document(path)).tables[0]
    table.cell(1, 2).text, table.cell(2, 2).text, table.cell(2, 3).text = "Məstan gəldi.", "Bala getdi.", "Daha yumşaq"
    made.save(path)

    person.menu("Read the reviewer's table…")
    assert person.rows == ["Kedi geldi.", "Çocuk gitti."]
    person.press("Ctrl+Shift+A", "Ctrl+Shift+R")
    assert person.translation == "Məstan gəldi. Uşaq getdi. Alabaş gəldi."
    assert [(one.state, one.note) for one in person.document.segments[:2]] == [
        ("confirmed", ""),
        ("draft", "Daha yumşaq"),
    ]


def test_a_revised_source_keeps_the_work(person, tmp_path):
    person.paste("Dün kedi 30 gün bekledi. Çocuk geldi.")
    retype(person, "Dünən", "Ötən gün")
    person.press("Ctrl+Return")
    retype(person, "Uşaq", "Bala")
    person.press("Ctrl+Return")
    (tmp_path / "new.txt").write_text("Çocuk geldi. Ev yandı.\nDün kedi 45 gün bekledi.", "utf-8")
    person.will_name(tmp_path / "new.txt")
    person.will_answer("Discard")
    person.menu("Open a revised source…")
    assert person.translation == "Bala gəldi. Ev yandı.\nÖtən gün pişik 45 gün gözlədi."
    assert [one.state for one in person.document.segments] == ["confirmed", "draft", "changed"]
    assert "3045" in person.editor.panel.why.toPlainText()


def test_a_word_is_looked_up_from_a_key_and_from_its_menu(person):
    person.paste("Kitabı gördüm. Kitaplar geldi.")
    person.press("Ctrl+L")
    assert all(
        text in person.editor.panel.lookup.answer.toPlainText() for text in ("kitap", "kitaplardan", "kitablardan")
    )
    person.press("Escape")
    person.target.customContextMenuRequested.emit(person.target.cursorRect().center() + QPoint(4, 0))
    actions = {action.text(): action for action in person.window.proofing.menu.actions()}
    person.window.proofing.menu.close()
    assert {"Kitabı", "Keep as written", "Look up", "Add this word to the dictionary…"} <= set(actions)
    actions["Concordance"].trigger()
    assert "Kitaplar geldi." in person.editor.panel.concordance.answer.toPlainText()


def test_the_language_is_recognised_and_the_clipboard_translated(person):
    person.select(person.window.languages.bar.source, "auto")
    person.paste("Çagalar düýn mekdebe gitdiler we agşam öýe geldiler.")
    assert person.window.languages.bar.source.currentText() == "Turkmen, recognised"
    QApplication.clipboard().setText("Çocuklar okula gitti.\n")
    person.press("Ctrl+Shift+V")
    person.qtbot.waitUntil(lambda: QApplication.clipboard().text() == "Uşaqlar məktəbə getdi.\n", timeout=60_000)
    assert person.document.source.startswith("Çagalar")


def test_a_profile_learns_from_a_file_is_kept_with_the_document_and_found_after_a_renaming(person, tmp_path):
    person.paste("Öğretmenler gitti.")
    person.window.profiles.choose("Acme")
    (tmp_path / "old.tsv").write_text("Öğretmen geldi.\tPedaqoq gəldi.", "utf-8")
    person.window.session.service.learn([tmp_path / "old.tsv"], ("tr", "az"), "Acme", lambda _: None)
    person.window.session.reload()
    assert person.translation == "Pedaqoqlar getdi."
    person.will_name(tmp_path / "job.tilmach")
    person.press("Ctrl+S")
    person.select(person.window.profiles.box, "General")
    assert person.translation == "Müəllimlər getdi."

    Profiles().rename("Acme", "Beta")
    person.will_answer("Discard")
    person.press("Ctrl+O")
    assert (person.window.profiles.box.currentText(), person.translation) == ("Beta", "Pedaqoqlar getdi.")


def test_what_was_learned_is_listed_changed_and_switched_off(person):
    person.paste("Öğretmen geldi.\nÖğretmenlere yazdım.")
    retype(person, "Müəllim", "Pedaqoq")
    person.press("Ctrl+Return")

    def change(dialog):
        assert table_of(dialog)[0][:5] == ["Word", "öğretmen", "pedaqoq", "1", "Öğretmen geldi. → Pedaqoq gəldi."]
        dialog._inventory.change(dialog._items[0], "tərbiyəçi")
        dialog.has_changed = True

    def switch_off(dialog):
        dialog.rows.topLevelItem(0).setCheckState(0, Qt.Unchecked)
        QApplication.processEvents()

    for work, expected in ((change, "Tərbiyəçilərə yazdım."), (switch_off, "Müəllimlərə yazdım.")):
        person.in_dialog(work)
        person.press("Ctrl+Shift+M")
        assert person.translation.endswith(expected)


def test_the_interface_changes_its_language_at_once_and_leaves_the_text_alone(person):
    person.paste("Copy")
    try:
        person.menu("Turkish")
        assert person.window.menuBar().actions()[0].text().replace("&", "") == "Dosya"
        assert (person.window.copy_button.text(), person.editor.strip.cards[0].source.text()) == ("Kopyala", "Copy")
        assert "cümle" in person.status.lower()
    finally:
        person.window.appearance.set_language("en")
    assert any(action.text() == "Save as…" for action in person.window.findChildren(QAction))
