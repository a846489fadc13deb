import shutil
from pathlib import Path

import polib
from PySide6.QtWidgets import QTreeWidget

SAMPLES = Path(__file__).parents[2] / "formats" / "samples"


def open_file(person, path):
    person.will_name(path)
    person.press("Ctrl+O")


def export(person, path):
    person.will_name(path)
    person.press("Ctrl+Shift+E")
    return path.read_text("utf-8")


def test_targets_locks_and_notes_reach_the_window(person, tmp_path):
    person.languages("az", "tk")
    open_file(person, SAMPLES / "school.xlf")
    before = person.translation
    assert person.document.languages[:2] == ("tr", "az")
    assert before.split("\n\n")[2:] == ["Sərin su", "Küçük çocuk"]
    assert person.editor.panel.notes.toPlainText() == "On the first page."

    person.press("Ctrl+End")
    person.type("abc")
    person.press("Ctrl+G")
    for pane in (person.target, person.source):
        person.click_on(pane, "Küçük")
        person.type("abc")
    person.press("Ctrl+R")
    assert person.translation == before
    assert "locked" in person.status

    person.click_on(person.target, "Uşaqlar")
    person.press("Ctrl+Return")
    written = export(person, tmp_path / "out.xlf")
    assert '<target state="translated">Uşaqlar' in written
    assert written.count("needs-review") == 1


def test_a_catalogue_s_own_translations_may_be_the_source(person, tmp_path):
    (tmp_path / "tr.po").write_text('msgid ""\nmsgstr "Language: tr\\n"\n\nmsgid "Child"\nmsgstr "Çocuk"\n', "utf-8")
    person.will_answer("Its translations, into another language")
    open_file(person, tmp_path / "tr.po")
    assert person.translation == "Uşaq"
    (entry,) = polib.pofile(export(person, tmp_path / "az.po"))
    assert (entry.msgid, entry.msgstr) == ("Child", "Uşaq")


def test_typed_text_goes_out_as_a_job_and_comes_back(person, tmp_path):
    person.paste("Çocuk geldi.\n\nÖğretmen\ngitti.")
    assert "<source>Öğretmen gitti.</source>" in export(person, tmp_path / "job.xlf")
    person.will_answer("Discard")
    open_file(person, tmp_path / "job.xlf")
    assert export(person, tmp_path / "back.txt") == "Uşaq gəldi.\n\nMüəllim getdi."


def test_untranslated_text_is_listed(person):
    open_file(person, SAMPLES / "school.xlsx")
    rows = []
    person.in_dialog(lambda dialog: rows.append(dialog.findChild(QTreeWidget).topLevelItem(0).text(0)))
    person.click(person.window.files.notice.offer)
    assert rows == ["Evet"]


def test_a_folder_is_translated_with_a_summary(person, tmp_path):
    (tmp_path / "in").mkdir()
    shutil.copy(SAMPLES / "school.md", tmp_path / "in")
    (tmp_path / "in" / "bad.docx").write_bytes(b"ev")

    def work(dialog):
        dialog.source.setText(str(tmp_path / "in"))
        dialog.start.click()
        person.qtbot.waitUntil(lambda: not dialog.is_running, timeout=60_000)
        person.messages.append(dialog.summary.text())

    person.in_dialog(work)
    person.press("Ctrl+Shift+O")
    assert person.messages == ["1 translated, 0 skipped, 1 failed."]
    assert "Uşaqlar **məktəbə** getdi." in (tmp_path / "in.az" / "school.md").read_text("utf-8")
