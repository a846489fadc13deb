"""A text pane that shows one side of the document's segments, and reports what the person types."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QPoint, Signal, SignalInstance
from PySide6.QtGui import QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit

from ...workbench.document.diff import Span
from ...workbench.document.document import Spot
from ...workbench.document.segment import Segment
from ...workbench.document.statistics import Survey, common_ends
from ..toolkit.widgets import claims_history_key

Mark = tuple[int, Span, QTextCharFormat]
"""A segment's index, a span of its text, and how that looks."""


def _length(text: str) -> int:
    """As Qt counts it: in UTF-16 units."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Pane(QPlainTextEdit):
    edited = Signal(object, object, str)
    """The two spots between which text was replaced, and the new text."""
    moved = Signal()
    scrolled = Signal()
    file_dropped = Signal(object)

    def __init__(self, name: str, placeholder: str, text_of: Callable[[Segment], str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)
        self.setTabChangesFocus(True)
        self.setUndoRedoEnabled(False)
        self.document().setDocumentMargin(10)
        self.text_of = text_of
        self._segments: Sequence[Segment] = ()
        self._lengths: list[int] = []
        self._starts = [0]
        self._is_following = False
        self._change: tuple[int, int] | None = None
        self.document().contentsChange.connect(self._note_change)
        self.textChanged.connect(self._report_change)
        self.cursorPositionChanged.connect(lambda: self._report(self.moved))
        self.verticalScrollBar().valueChanged.connect(lambda: self._report(self.scrolled))

    def show_segments(self, survey: Survey) -> None:
        """Touches only the text that differs, so the cost does not grow with the document."""
        segments, (head, tail) = survey.segments, survey.unchanged_since(self._segments)
        texts = [self.text_of(segment) for segment in segments[head : len(segments) - tail]]
        old_end, lengths = len(self._segments) - tail, list(map(_length, texts))
        start, rest = self._starts[head], self._starts[-1] - self._starts[old_end]
        if lengths != self._lengths[head:old_end]:
            self._lengths[head:old_end] = lengths
            self._starts[head:] = accumulate(self._lengths[head:], initial=start)
        self._segments = segments
        self._make_text(start, self._size - rest, "".join(texts))

    def spot(self, position: int | None = None, *, leftwards: bool = False) -> Spot:
        """Of the cursor, by default. Between two segments it is in the later one, unless `leftwards`."""
        position = self.textCursor().position() if position is None else position
        index = min(max(bisect_right(self._starts, position - leftwards) - 1, 0), len(self._segments) - 1)
        units = self.text_of(self._segments[index]).encode("utf-16-le", "surrogatepass")
        return Spot(index, len(units[: 2 * (position - self._starts[index])].decode("utf-16-le", "surrogatepass")))

    def cursor_over(self, segment: int, span: Span) -> QTextCursor:
        text = self.text_of(self._segments[segment])
        return self._cursor(*(self._starts[segment] + _length(text[:offset]) for offset in span))

    def follow(self, segment: int, span: Span) -> None:
        """Moves the cursor there without reporting it."""
        self._quietly(lambda: self.setTextCursor(self.cursor_over(segment, span)))

    def segments_in_view(self) -> range:
        if len(self._segments) == 1:
            return range(1)
        corners = (QPoint(0, 0), self.viewport().rect().bottomRight())
        first, last = (self.spot(self.cursorForPosition(corner).position()).segment for corner in corners)
        return range(first, last + 1)

    def scroll_like(self, other: "Pane") -> None:
        top, theirs, bar = (
            other.spot(other.cursorForPosition(QPoint(0, 12)).position()),
            other.verticalScrollBar(),
            self.verticalScrollBar(),
        )
        share = top.offset / max(other._lengths[top.segment], 1)
        position = self._starts[top.segment] + int(share * self._lengths[top.segment])
        block = self.document().findBlock(position)
        self.blockBoundingRect(block)  # Lays the block out, so that its lines are known.
        line = block.layout().lineForTextPosition(position - block.position())
        value = block.firstLineNumber() + (line.lineNumber() if line.isValid() else 0)
        ends = {theirs.maximum(): bar.maximum(), 0: 0}
        self._quietly(lambda: bar.setValue(ends.get(theirs.value(), value)))

    def set_marks(self, marks: Iterable[Mark]) -> None:
        selections = []
        for segment, span, look in marks:
            selection = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = self.cursor_over(segment, span), look
            selections.append(selection)
        self.setExtraSelections(selections)

    def event(self, event: QEvent) -> bool:
        return False if claims_history_key(event) else super().event(event)

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasUrls() or super().canInsertFromMimeData(source)

    def insertFromMimeData(self, source: QMimeData) -> None:
        if source.hasUrls() and source.urls()[0].isLocalFile():
            self.file_dropped.emit(Path(source.urls()[0].toLocalFile()))
        else:
            super().insertFromMimeData(source)

    @property
    def _size(self) -> int:
        return self.document().characterCount() - 1

    def _cursor(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(min(start, self._size))
        cursor.setPosition(min(end, self._size), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _text(self, start: int, end: int) -> str:
        # toPlainText would turn no-break spaces into plain ones.
        return self._cursor(start, end).selectedText().replace("\u2029", "\n")

    def _make_text(self, start: int, end: int, wanted: str) -> None:
        shown = self._text(start, end)
        if shown != wanted:
            head, tail = common_ends(shown, wanted)
            cursor = self._cursor(start + _length(shown[:head]), end - _length(shown[len(shown) - tail :]))
            # A cursor at the place of the change stays before the new text, and the view does not jump.
            own = self.textCursor()
            stays = own.position() == cursor.selectionStart() and not own.hasSelection()
            position = own.position()
            self._quietly(lambda: cursor.insertText(wanted[head : len(wanted) - tail]))
            if stays:
                scroll = self.verticalScrollBar().value()
                self._quietly(lambda: self.setTextCursor(self._cursor(position, position)))
                self._quietly(lambda: self.verticalScrollBar().setValue(scroll))

    def _report(self, signal: SignalInstance) -> None:
        """Only what the person did, and not while the document has yet to hear of an edit."""
        if not self._is_following and self._change is None:
            signal.emit()

    def _quietly(self, action: Callable[[], object]) -> None:
        was, self._is_following = self._is_following, True
        try:
            action()
        finally:
            self._is_following = was

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        if not self._is_following:
            # Qt's counts can run past the end; the length of the unchanged rest is always right.
            start, rest = self._change or (position, self._size)
            self._change = (min(start, position), min(rest, max(self._size - position - added, 0)))

    def _report_change(self) -> None:
        if self._is_following or self._change is None:
            return
        (position, rest), self._change = self._change, None
        old_end = max(self._starts[-1] - rest, position)
        first, last = self.spot(position), self.spot(old_end)
        texts = [self.text_of(segment) for segment in self._segments[first.segment : last.segment + 1]]
        old = "".join(texts)[first.offset : sum(map(len, texts[:-1])) + last.offset]
        new = self._text(position, self._size - rest)
        if old != new:
            head, tail = common_ends(old, new)
            start, end = position + _length(old[:head]), old_end - _length(old[len(old) - tail :])
            shown = self._segments
            self.edited.emit(self.spot(start), self.spot(end, leftwards=end > start), new[head : len(new) - tail])
            if self._segments is shown:  # The edit was refused.
                self._make_text(position, self._size - rest, old)
        self.moved.emit()
