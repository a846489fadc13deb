import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QShortcut
from PySide6.QtWidgets import QApplication, QComboBox, QCompleter, QDialog, QLineEdit, QPlainTextEdit, QVBoxLayout
from shiboken6 import delete

from translator_gui.ui.toolkit import keys

CTRL, SHIFT, ALT = Qt.ControlModifier, Qt.ShiftModifier, Qt.AltModifier
# The scan codes of X11, by what a US keyboard has there.
PLACES = {"1": 10, "=": 21, "q": 24, "w": 25, "a": 38, "f": 41, "z": 52, "x": 53, "c": 54, "v": 55}
SHORTCUTS = ["Ctrl+Q", "Ctrl+Shift+W", "Ctrl+Shift+C", "Ctrl+1", "Ctrl++", "Ctrl+=", "Alt+F", "Alt+Ç", "Alt+C"]


@pytest.fixture(autouse=True)
def fallback(qapp, monkeypatch):
    """With no screen there is no layout to ask, so each letter counts as missing."""
    monkeypatch.setattr(keys, "_IS_WINDOWS", False)
    made = keys.ShortcutFallback(qapp)
    yield
    delete(made)


@pytest.fixture
def dialog_with(qtbot):
    def show(field):
        dialog = QDialog()
        qtbot.addWidget(dialog)
        QVBoxLayout(dialog).addWidget(field)
        dialog.show()
        dialog.activateWindow()
        qtbot.waitUntil(field.hasFocus)
        return dialog

    return show


@pytest.fixture
def fired(dialog_with):
    """The shortcuts that a dialog with a text field has seen."""
    dialog, seen = dialog_with(QLineEdit()), []
    for name in SHORTCUTS:
        QShortcut(name, dialog).activated.connect(lambda name=name: seen.append(name))
    yield seen


def press(modifiers, place, letter, virtual_key=0, native_modifiers=0):
    key = ord(letter.upper()) if letter else 0
    event = QKeyEvent(QEvent.KeyPress, key, modifiers, PLACES[place], virtual_key, native_modifiers, letter)
    QApplication.sendEvent(QApplication.activePopupWidget() or QApplication.focusWidget(), event)


@pytest.mark.parametrize(
    ("modifiers", "place", "letter", "wanted"),
    [
        (CTRL, "q", "ä", ["Ctrl+Q"]),
        (CTRL, "q", "й", ["Ctrl+Q"]),
        (CTRL | SHIFT, "w", "Ü", ["Ctrl+Shift+W"]),
        (CTRL | SHIFT, "c", "Ç", ["Ctrl+Shift+C"]),
        (CTRL, "1", "", ["Ctrl+1"]),
        (CTRL, "=", "", ["Ctrl+="]),
        (CTRL | SHIFT, "=", "", ["Ctrl++"]),
        (ALT, "f", "а", ["Alt+F"]),
        (ALT, "c", "ç", ["Alt+Ç"]),
        (CTRL, "q", "q", ["Ctrl+Q"]),
        (CTRL, "q", "f", []),
        (CTRL, "w", "ü", []),
        (CTRL | ALT, "q", "ä", []),
    ],
)
def test_a_key_gives_its_own_command_or_else_that_of_its_place(fired, modifiers, place, letter, wanted):
    press(modifiers, place, letter)
    assert fired == wanted


def test_a_letter_that_the_layout_has_elsewhere_gets_no_second_key(fired, monkeypatch):
    monkeypatch.setattr(keys, "layout_has", lambda character, _: character == "q")
    press(CTRL, "q", "ä")
    press(CTRL | SHIFT, "w", "Ü")
    assert fired == ["Ctrl+Shift+W"]


def test_plain_keys_and_alt_gr_type(fired):
    press(Qt.NoModifier, "q", "ä")
    press(SHIFT, "w", "Ü")
    press(CTRL | ALT, "q", "â")
    press(CTRL, "q", "â", native_modifiers=0x80)
    assert (QApplication.focusWidget().text(), fired) == ("äÜâ", [])


def test_on_windows_the_virtual_key_decides(fired, monkeypatch):
    monkeypatch.setattr(keys, "_IS_WINDOWS", True)
    press(CTRL | SHIFT, "q", "Ü", virtual_key=ord("W"))
    press(CTRL, "q", "ö", virtual_key=0xBF)
    press(CTRL | ALT, "q", "ä", virtual_key=ord("Q"))
    assert fired == ["Ctrl+Shift+W"]


@pytest.mark.parametrize(
    ("make", "read"),
    [
        (QLineEdit, QLineEdit.text),
        (QPlainTextEdit, QPlainTextEdit.toPlainText),
        (lambda: QComboBox(editable=True), QComboBox.currentText),
    ],
    ids=["line", "text", "box"],
)
def test_each_kind_of_field_is_edited_on_a_cyrillic_layout(dialog_with, make, read):
    _dialog = dialog_with(field := make())
    QApplication.clipboard().clear()
    press(Qt.NoModifier, "a", "ф")
    steps = [("a", "ф", "ф"), ("c", "с", "ф"), ("v", "м", "ф"), ("v", "м", "фф"), ("a", "ф", "фф"), ("x", "ч", "")]
    for place, letter, wanted in [*steps, ("z", "я", "фф")]:
        press(CTRL, place, letter)
        assert read(field) == wanted
    press(CTRL | SHIFT, "z", "Я")
    assert (read(field), QApplication.clipboard().text()) == ("", "фф")


def test_pasting_works_under_a_list_of_completions(dialog_with):
    field = QLineEdit()
    field.setCompleter(QCompleter(["äb", "äc"], field))
    _dialog = dialog_with(field)
    press(Qt.NoModifier, "q", "ä")
    assert QApplication.activePopupWidget()
    QApplication.clipboard().setText("b")
    press(CTRL, "v", "ý")
    field.completer().popup().hide()
    assert field.text() == "äb"


def test_the_window_pastes_and_undoes_on_a_cyrillic_layout(person):
    person.activate()
    QApplication.clipboard().setText("Geldik.")
    press(CTRL, "v", "м")
    assert person.translation == "Gəldik."
    press(CTRL, "z", "я")
    assert person.translation == ""


ON_A_REAL_KEYBOARD = """
import subprocess, sys
from PySide6.QtCore import QEventLoop
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QApplication, QWidget
from translator_gui.ui.toolkit.keys import ShortcutFallback

application, window, loop = QApplication([]), QWidget(), QEventLoop()
ShortcutFallback(application)
for name in ("Ctrl+X", "Ctrl+Shift+W", "Ctrl+1"):
    QShortcut(name, window).activated.connect(lambda name=name: print(name, end=" "))
QShortcut("F12", window).activated.connect(loop.quit)
window.show()
window.activateWindow()
while not window.isActiveWindow():
    application.processEvents()
for layout in ["us", *sys.argv[1:]]:
    subprocess.run(["setxkbmap", layout], check=True)
    subprocess.run(["xdotool", "key", "37+53", "37+50+25", "37+10", "F12"], check=True)
    loop.exec()
    print()
"""


@pytest.mark.skipif(not all(map(shutil.which, ("xvfb-run", "setxkbmap", "xdotool"))), reason="needs an X server")
def test_real_keys_under_x11_as_the_layout_changes():
    wanted = {
        "tm": "Ctrl+X Ctrl+Shift+W Ctrl+1",
        "tr(f)": "Ctrl+1",  # It has X and W elsewhere.
        "az": "Ctrl+X Ctrl+Shift+W Ctrl+1",
        "az(cyrillic)": "Ctrl+X Ctrl+Shift+W Ctrl+1",
    }
    command = ["xvfb-run", "-n", "71", "-a", "timeout", "60", sys.executable, "-c", ON_A_REAL_KEYBOARD, *wanted]
    environment = os.environ | {"QT_QPA_PLATFORM": "xcb"}
    output = subprocess.check_output(command, cwd=Path(__file__).parents[2], env=environment, text=True)
    # The first round only wakes xdotool's keyboard, which comes with a layout of its own.
    assert [line.strip() for line in output.splitlines()[1:]] == list(wanted.values())
