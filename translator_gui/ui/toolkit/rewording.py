"""Puts the texts of a window that is open into another interface language."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from .wording import tr

HAS_OWN_WORDS = "has_own_words"
"""The property of a widget whose text is the person's or the document's, whatever it looks like."""


def reword(window: QWidget, sources: dict[str, str]) -> None:
    """`sources` has the English of each text in the language that the window was in."""

    def change(read: Callable[[], str], write: Callable[[str], object]) -> None:
        if source := sources.get(read()):
            write(tr(source))

    for action in window.findChildren(QAction):
        change(action.text, action.setText)
    for widget in (one for one in window.findChildren(QWidget) if not one.property(HAS_OWN_WORDS)):
        change(widget.accessibleName, widget.setAccessibleName)
        change(widget.toolTip, widget.setToolTip)
        if isinstance(widget, QLabel | QAbstractButton):
            change(widget.text, widget.setText)
        elif isinstance(widget, QLineEdit | QPlainTextEdit):
            change(widget.placeholderText, widget.setPlaceholderText)
        elif isinstance(widget, QComboBox):
            for row in (row for row in range(widget.count()) if widget.itemText(row) in sources):
                widget.setItemData(row, tr(sources[widget.itemText(row)]), Qt.ItemDataRole.DisplayRole)
        elif isinstance(widget, QTabWidget):
            for tab in (tab for tab in range(widget.count()) if widget.tabText(tab) in sources):
                widget.setTabText(tab, tr(sources[widget.tabText(tab)]))
