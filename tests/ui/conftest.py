import pytest
from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from translator_gui.ui.shell.window import Window
from translator_gui.workbench.settings import Settings

PATIENCE_MS = 60_000


class Person:
    """Works the window through its keyboard and mouse."""

    def __init__(self, qtbot, monkeypatch, window):
        self.qtbot, self.monkeypatch, self.window = qtbot, monkeypatch, window
        self.editor, self.source, self.target = window.editor, window.editor.source, window.editor.target
        self.messages = []

    @property
    def document(self):
        return self.window.session.document

    @property
    def translation(self):
        self.wait()
        if self.editor.is_grid:
            assert self.target.toPlainText().rstrip() == self.editor.segment.text
            assert self.source.toPlainText().rstrip() == self.editor.segment.source
        else:
            assert (self.source.toPlainText(), self.target.toPlainText()) == (
                self.document.source,
                self.document.target,
            )
        return self.document.target

    @property
    def status(self):
        self.wait()
        return self.window.status.summary.text()

    def wait(self):
        workers = (self.window.session, self.window.proofing, self.editor.filters)
        self.qtbot.waitUntil(lambda: all(one.is_idle for one in workers), timeout=PATIENCE_MS)
        self.editor.settle()

    def checked(self):
        """Waits for the review of all that is wanted."""
        self.wait()
        self.editor.checks.catch_up(PATIENCE_MS / 1000)
        self.window.reviewing.list_findings()

    @property
    def rows(self):
        """The grid's sources."""
        self.wait()
        return [self.document.segments[index].source for index in self.editor.grid.rows.indexes]

    def paste(self, text, pane=None):
        QApplication.clipboard().setText(text)
        (pane or self.source).setFocus()
        self.press("Ctrl+A", "Ctrl+V", "Ctrl+Home")

    def press(self, *keys):
        for key in keys:
            self.hurry(key)
            self.wait()

    def hurry(self, *keys):
        """Presses keys with no wait for the program, which gets one turn of its event loop between them."""
        for key in keys:
            if not QApplication.activePopupWidget() and not QApplication.activeModalWidget():
                self.activate()
            QTest.keySequence(QApplication.activePopupWidget() or QApplication.focusWidget(), QKeySequence(key))
            QApplication.processEvents()

    def type(self, text):
        if not QApplication.activeModalWidget():
            self.activate()
        for letter in text:
            # QTest of PySide 6.8 garbles every letter outside ASCII.
            for kind in (QEvent.KeyPress, QEvent.KeyRelease):
                QApplication.sendEvent(
                    QApplication.focusWidget(), QKeyEvent(kind, Qt.Key_unknown, Qt.NoModifier, letter)
                )
            QApplication.processEvents()

    def activate(self):
        self.window.activateWindow()
        self.qtbot.waitUntil(self.window.isActiveWindow)

    def click_on(self, pane, text, after=False):
        """Clicks at the start, or the end, of a text in a pane."""
        self.wait()
        cursor = pane.document().find(text, 0, pane.document().FindFlag.FindCaseSensitively)
        assert not cursor.isNull(), f"{text} is not in {pane.toPlainText()}"
        cursor.setPosition(cursor.selectionEnd() if after else cursor.selectionStart())
        self.qtbot.mouseClick(pane.viewport(), Qt.LeftButton, pos=pane.cursorRect(cursor).center(), delay=1)
        pane.setFocus()
        self.wait()

    def click(self, widget):
        self.qtbot.mouseClick(widget, Qt.LeftButton)
        self.wait()

    def card(self, source):
        self.wait()
        return next(card for card in self.editor.strip.cards if card.source.text() == source)

    def select(self, box, text):
        """Opens a combo box and clicks on the first row with this text."""
        row = next(row for row in range(box.count()) if text in (box.itemText(row), box.itemData(row)))
        box.setFocus()
        box.showPopup()
        view = box.view()
        view.setCurrentIndex(view.model().index(row, 0))
        QTest.keyClick(view, Qt.Key_Return)
        self.wait()

    def languages(self, source, target):
        self.select(self.window.languages.bar.source, source)
        self.select(self.window.languages.bar.target, target)

    def menu(self, text):
        # After QAction.menu(), PySide 6.8 takes the menu for deleted.
        next(action for action in self.window.menuBar().findChildren(QAction) if action.text() == text).trigger()
        self.wait()

    def in_dialog(self, work):
        """Does this in the next dialog that opens."""

        def attempt():
            if dialog := QApplication.activeModalWidget():
                timer.stop()
                try:
                    work(dialog)
                finally:
                    if dialog.isVisible():
                        dialog.done(0)

        timer = QTimer(self.window, interval=5, timeout=attempt)
        timer.start()

    def will_answer(self, answer):
        def reply(box):
            assert isinstance(box, QMessageBox)
            self.messages.append(box.text())
            next(button for button in box.buttons() if button.text().replace("&", "") == answer).click()

        self.in_dialog(reply)

    def will_name(self, path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            self.monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))


@pytest.fixture
def start(qtbot, monkeypatch):
    """Starts the program, as often as a test asks."""
    people = []

    def start(path=None, before=lambda person: None, jobs=1):
        person = Person(qtbot, monkeypatch, Window(Settings(), jobs))
        people.append(person)
        person.window.show()
        before(person)
        person.window.begin(path)
        person.activate()
        person.wait()
        return person

    yield start
    for person in people:
        person.wait()
        person.window.session.errands.stop()
        person.editor.checks.stop()
        qtbot.waitUntil(lambda checks=person.editor.checks: checks.is_idle, timeout=PATIENCE_MS)
        person.window.recovery.close()
        person.window.hide()
        person.window.deleteLater()


@pytest.fixture
def person(start):
    """At an empty window that translates Turkish into Azerbaijani."""
    person = start()
    person.press("Ctrl+N")
    person.languages("tr", "az")
    person.source.setFocus()
    return person
