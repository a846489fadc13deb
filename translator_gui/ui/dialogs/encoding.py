"""Lets the person say which encoding a file has, by how its text looks in each."""

from PySide6.QtWidgets import QDialog, QListWidget, QPlainTextEdit, QWidget

from ..toolkit.widgets import TITLE, button, column, label, row
from ..toolkit.wording import tr


def choose_encoding(parent: QWidget, name: str, previews: dict[str, str]) -> str | None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(TITLE)
    encodings, preview = QListWidget(), QPlainTextEdit(readOnly=True)
    encodings.setAccessibleName(tr("Encoding"))
    preview.setAccessibleName(tr("Preview"))
    preview.setTabChangesFocus(True)
    encodings.addItems(list(previews))
    encodings.setMaximumWidth(180)
    encodings.currentTextChanged.connect(lambda encoding: preview.setPlainText(previews[encoding]))
    encodings.setCurrentRow(0)
    accept = button(tr("Open"), dialog.accept)
    question = label(tr("{name} can be read in more than one way. Which looks right?").format(name=name), wraps=True)
    dialog.setLayout(column(question, row(encodings, preview), row(None, accept, button(tr("Cancel"), dialog.reject))))
    accept.setDefault(True)
    dialog.resize(680, 320)
    return encodings.currentItem().text() if dialog.exec() else None
