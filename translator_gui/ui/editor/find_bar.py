"""Find and replace, in the pane that the cursor was last in."""

from bisect import bisect_left

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from ...workbench.document.diff import Span
from ...workbench.document.searching import Occurrence, Search
from ..session import Session
from ..toolkit.widgets import button, label, row
from ..toolkit.wording import tr
from .editor import Editor
from .panes import Pane


class FindBar(QWidget):
    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__()
        self._session, self._editor = session, editor
        self._pane: Pane = editor.target
        self.wanted, self.replacement = QLineEdit(), QLineEdit()
        for field, name in ((self.wanted, tr("Find")), (self.replacement, tr("Replace with"))):
            field.setAccessibleName(name)
            field.setPlaceholderText(name)
        self.match_case, self.whole_words = QCheckBox(tr("Match case")), QCheckBox(tr("Whole words"))
        self.result = label(name="quiet")
        self.wanted.returnPressed.connect(self.find_next)
        self.replacement.returnPressed.connect(self.replace)
        self.replace_one, self.replace_every = (
            button(tr("Replace"), self.replace),
            button(tr("Replace &all"), self.replace_all),
        )
        layout = row(
            self.wanted,
            button(tr("Next"), self.find_next),
            self.replacement,
            self.replace_one,
            self.replace_every,
            self.match_case,
            self.whole_words,
            self.result,
            button(tr("Close"), self.leave),
        )
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.hide()

    def begin(self, *, replacing: bool) -> None:
        """Replacing is for the translation."""
        editor = self._editor
        in_source = editor.source.hasFocus() or (
            self.isVisible() and self._pane is editor.source and not editor.target.hasFocus()
        )
        self._pane = editor.source if in_source and not replacing else editor.target
        for widget in (self.replacement, self.replace_one, self.replace_every):
            widget.setVisible(self._pane is editor.target)
        self.result.setText(self._pane.accessibleName())
        self.wanted.setText(self._pane.textCursor().selectedText() or self.wanted.text())
        self.show()
        self.wanted.setFocus()
        self.wanted.selectAll()

    def leave(self) -> None:
        self.hide()
        self._pane.setFocus()

    def find_next(self, step: int = 1) -> None:
        """From the cursor on, round the end of the document."""
        found, cursor = self._occurrences(), self._pane.textCursor()
        self.result.setText(self._pane.accessibleName() if found else tr("Not found"))
        if found:
            here = self._pane.spot(cursor.selectionEnd() if step > 0 else cursor.selectionStart())
            after = bisect_left(found, here, key=lambda occurrence: occurrence.start)
            start, end, _ = found[(after if step > 0 else after - 1) % len(found)]
            self._editor.select(self._pane, start, end)

    def replace(self) -> None:
        search, cursor = self._search(), self._pane.textCursor()
        selected = cursor.selectedText()
        if Span(0, len(selected)) in search.spans(selected):
            cursor.insertText(search.fitted(self.replacement.text(), selected))
        self.find_next()

    def replace_all(self) -> None:
        self._session.catch_up(lambda: not self._session.document.pending_indexes)
        search, replacement = self._search(), self.replacement.text()
        edits = [(start, end, search.fitted(replacement, text)) for start, end, text in self._occurrences()]
        self._session.document.replace_in_target(edits)
        self.result.setText(tr("Replaced: {count}").format(count=len(edits)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.leave()
        else:
            super().keyPressEvent(event)

    def _search(self) -> Search:
        languages = self._session.document.languages
        casing = self._session.service.casing(
            languages.source if self._pane is self._editor.source else languages.target
        )
        return Search(self.wanted.text(), casing, self.match_case.isChecked(), self.whole_words.isChecked())

    def _occurrences(self) -> list[Occurrence]:
        return self._search().occurrences(list(map(self._pane.text_of, self._session.document.segments)))
