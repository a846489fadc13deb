import errno
import os
import subprocess
import sys

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget


def work_on(person):
    person.paste("Alaydan geldi. Ev yandı.\n\nYol uzun.")
    box = person.card("Alaydan").translations
    person.select(box, box.itemText(1))
    person.press("Ctrl+Return")
    person.click_on(person.target, "Ev", after=True)
    person.type("imiz")
    return person.translation


def test_a_saved_document_reopens_with_its_picks_edits_and_states(person, start, tmp_path):
    text = work_on(person)
    person.will_name(tmp_path / "work")
    person.press("Ctrl+S")
    assert not person.window.isWindowModified()
    person.window.close()

    again = start(tmp_path / "work.tilmach")
    assert again.translation == text
    segments = again.window.session.document.segments
    assert [(s.state, len(s.picks)) for s in segments] == [("confirmed", 1), ("edited", 0), ("draft", 0)]
    assert again.window.files.recent == [tmp_path / "work.tilmach"]


def test_a_text_file_is_opened_and_exported_with_its_line_ends(person, tmp_path):
    (tmp_path / "in.txt").write_bytes("\ufeffÇocuk geldi.\r\n\r\n  Ev yandı.\r\n".encode("utf-16-le"))
    person.will_name(tmp_path / "in.txt")
    person.press("Ctrl+O")
    person.will_answer("Close")
    person.press("Ctrl+Shift+E")
    assert person.messages == ["This is the file that you are translating. Choose another name."]

    person.will_name(tmp_path / "out.txt")
    person.press("Ctrl+Shift+E")
    assert (tmp_path / "out.txt").read_bytes().decode("utf-8-sig") == "Uşaq gəldi.\r\n\r\n  Ev yandı.\r\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [(b'{"format": "tilmach-document", "version": 99}', "newer Tilmach"), (b'{"format": "tilmach-doc', "is damaged")],
)
def test_a_newer_or_damaged_document_gets_a_message_and_changes_nothing(start, tmp_path, content, message):
    person = start()
    shown, path = person.translation, tmp_path / "bad.tilmach"
    path.write_bytes(content)
    person.will_name(path)
    person.will_answer("Close")
    person.press("Ctrl+O")

    assert message in person.messages[0]
    assert (path.read_bytes(), person.translation) == (content, shown)


def test_closing_asks_and_cancel_keeps_the_window(person):
    work_on(person)
    person.will_answer("Cancel")
    person.press("Ctrl+Q")
    assert person.window.isVisible()


@pytest.mark.parametrize(("code", "step"), [(errno.ENOSPC, "os.fsync"), (errno.EROFS, "os.open")])
def test_a_full_disk_or_a_read_only_folder_loses_neither_the_old_file_nor_the_work(
    person, tmp_path, monkeypatch, code, step
):
    def fail(*_, **__):
        raise OSError(code, os.strerror(code))

    person.paste("Ev.")
    person.will_name(tmp_path / "work.tilmach")
    person.press("Ctrl+S")
    saved, text = (tmp_path / "work.tilmach").read_bytes(), work_on(person)
    with monkeypatch.context() as patch:
        patch.setattr(step, fail)
        person.will_answer("Close")
        person.press("Ctrl+S")

    assert os.strerror(code) in person.messages[0]
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [saved]
    assert (person.translation, person.window.isWindowModified()) == (text, True)


CRASHING = """
import os, sys, time
from pathlib import Path
from PySide6.QtWidgets import QApplication
from translator_gui.ui.shell.window import Window
from translator_gui.workbench.settings import Settings

def until(condition):
    while not condition():
        application.processEvents()
        time.sleep(0.01)

def wait_to_be_killed(*_):
    print("ready", flush=True)
    time.sleep(600)

application = QApplication([])
window = Window(Settings())
window.files.show_text("Ev.")
window.files.path = Path(sys.argv[1])
until(lambda: window.session.is_idle)
window.files.save()
window.editor.target.insertPlainText("Yañı ")
until(window.recovery.path.exists)
if sys.argv[2] == "saving":
    os.fsync = wait_to_be_killed
    window.files.save()
wait_to_be_killed()
"""


@pytest.mark.parametrize("moment", ["editing", "saving"])
def test_work_is_offered_back_after_a_real_process_is_killed(start, tmp_path, moment):
    path = tmp_path / "work.tilmach"
    with subprocess.Popen(
        [sys.executable, "-X", "utf8", "-c", CRASHING, path, moment], stdout=subprocess.PIPE
    ) as process:
        assert process.stdout.readline().strip() == b"ready"
        assert "Yañı" not in start().translation  # A living window's work is its own.
        process.kill()

    person = start(before=lambda person: person.will_answer("Restore"))
    assert (person.translation, person.window.isWindowModified()) == ("Yañı Ev.", True)
    assert start(path).translation == "Ev."


def test_damaged_personal_data_is_reported_and_translation_goes_on(start, home):
    (home / "personal.sqlite3").write_bytes(b"no database" * 100)
    person = start()
    assert "cannot read your personal data" in person.window.notice.text.text()
    assert "balalar" in person.translation


def test_theme_text_size_and_layout_are_remembered(start):
    first = start()
    size = first.source.font().pointSize()
    first.menu("Dark")
    first.press("Ctrl+=", "Ctrl+=")
    first.editor.panes.setSizes([100, 700])
    first.window.close()

    second = start()
    assert second.source.font().pointSize() == size + 2
    assert second.source.palette().base().color().lightness() < 64
    assert second.source.width() < second.target.width() / 2


def test_every_control_has_a_name_and_no_key_needs_altgr(start):
    window = start().window
    controls = [
        w
        for w in window.centralWidget().findChildren(QWidget)
        if w.inherits("QComboBox") or w.inherits("QPlainTextEdit")
    ]
    assert len(controls) > 10
    assert [w for w in controls if w.isVisible() and not w.accessibleName()] == []
    keys = [key.toString() for action in window.menuBar().findChildren(QAction) for key in action.shortcuts()]
    assert len(keys) == len(set(keys)) > 30
    assert [key for key in keys if "Ctrl+Alt" in key] == []
