"""Small pieces that the window's parts share. Text in them is always plain: a user's `<b>` is never markup."""

import html
from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QBoxLayout,
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from .wording import tr

TITLE = "Tilmach"


def label(text: str = "", name: str = "", *, wraps: bool = False) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setObjectName(name)
    made.setWordWrap(wraps)
    return made


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so it is always given markup."""
    return f'<p style="white-space: pre">{html.escape(text)}</p>' if text else ""


def shortened(text: str, length: int = 80) -> str:
    """On one line, for a message."""
    text = " ".join(text.split())
    return text if len(text) <= length else f"{text[:length].rstrip()}…"


def menu_text(text: str) -> str:
    """An ampersand would mark a key."""
    return text.replace("&", "&&")


def button(text: str, action: Callable[[], object]) -> QPushButton:
    made = QPushButton(text)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    return made


def table(name: str, headings: Sequence[str]) -> QTreeWidget:
    made = QTreeWidget()
    made.setAccessibleName(name)
    made.setHeaderLabels(list(headings))
    made.setRootIsDecorated(False)
    made.setUniformRowHeights(True)
    made.setAlternatingRowColors(True)
    made.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
    made.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    return made


def row(*items: QWidget | QLayout | None) -> QBoxLayout:
    """None is a stretch."""
    return _filled(QHBoxLayout(), items)


def column(*items: QWidget | QLayout | None) -> QBoxLayout:
    return _filled(QVBoxLayout(), items)


def _filled(layout: QBoxLayout, items: Sequence[QWidget | QLayout | None]) -> QBoxLayout:
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QWidget):
            layout.addWidget(item)
        else:
            layout.addLayout(item)
    return layout


def ask(parent: QWidget, text: str, answers: Sequence[str], *, may_cancel: bool = True) -> int | None:
    """The answer's index, or None. The first is the default."""
    box = _message(parent, text, QMessageBox.Icon.Question)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    if may_cancel:
        box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(buttons[0])
    box.exec()
    return next((index for index, one in enumerate(buttons) if one is box.clickedButton()), None)


def ask_for_text(parent: QWidget, question: str, suggested: str) -> str | None:
    dialog, field = QDialog(parent), QLineEdit(suggested)
    dialog.setWindowTitle(TITLE)
    field.setAccessibleName(question)
    field.selectAll()
    save = button(tr("Save"), dialog.accept)
    dialog.setLayout(column(label(question, wraps=True), field, row(None, save, button(tr("Cancel"), dialog.reject))))
    save.setDefault(True)
    dialog.resize(520, 0)
    answer = field.text() if dialog.exec() else None
    dialog.deleteLater()
    return answer


def tell(parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning) -> None:
    box = _message(parent, text, icon)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.exec()


def _message(parent: QWidget | None, text: str, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle(TITLE)
    box.setIcon(icon)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def claims_history_key(event: QEvent) -> bool:
    """Whether a text field is about to take Undo or Redo for itself. They belong to the document's one history."""
    keys = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
    return (
        event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent) and any(map(event.matches, keys))
    )
