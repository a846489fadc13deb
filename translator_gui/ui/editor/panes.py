"""A text pane that shows one side of the document's segments, and reports what the person types.

The document is the truth. The pane lets Qt make an edit, reports it, and then makes its text equal to the segments
again, whatever the document made of the edit. Qt emits its signals in the middle of laying text out, where moving a
cursor or asking for a line can crash it, so scrolling is reported only later, from the event loop.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QTextCharFormat, QTextCursor, QTextLayout
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QTextEdit

from ...workbench.document.diff import Span
from ...workbench.document.segment import Segment, Spot
from ...workbench.document.statistics import Statistics, common_ends
from ..toolkit.widgets import claims_history_key

Mark = tuple[int, Span, QTextCharFormat]
"""A segment's index, a span of its text, and how that looks."""

_LINE_ENDS = dict.fromkeys((0x2028, 0x2029), "\n")
# Qt drops these or makes line breaks of them, which would shift every position. Each is shown as one other character.
_STAND_INS = (
    _LINE_ENDS
    | dict.fromkeys(map(ord, "\ufeff\r"), "\N{WORD JOINER}")
    | dict.fromkeys((0, 0xFDD0, 0xFDD1, 0xFFFE, *range(0xD800, 0xE000)), "\N{REPLACEMENT CHARACTER}")
)


_PAGE_ROWS, _ALL_ROWS = 8, 1 << 30


def _without_parting(text: str, *, is_last: bool) -> str:
    """Without the space or the line ends that part it from the next segment. Spaces that are typed at its end stay."""
    line_end = text.find("\n", len(text.rstrip()))
    return text[:line_end] if line_end >= 0 else text if is_last else text.removesuffix(" ")


def _length(text: str) -> int:
    """As Qt counts it: in UTF-16 units."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class Pane(QPlainTextEdit):
    edited = Signal(object, object, object)
    """The two spots between which text was replaced, and the new text."""
    moved = Signal()
    scrolled = Signal()
    file_dropped = Signal(object)
    left = Signal(int)
    """As a row of the grid: a key asks to go so many rows on."""

    def __init__(self, name: str, placeholder: str, text_of: Callable[[Segment], str]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setPlaceholderText(placeholder)
        self.setTabChangesFocus(True)
        self.setUndoRedoEnabled(False)
        self.document().setDocumentMargin(10)
        self.text_of = text_of
        self.row: int | None = None
        """In the grid it holds only the segment of this index. Its spots are the document's all the same."""
        self._is_last = self._has_formats = False
        self._segments: Sequence[Segment] = ()
        self._lengths: list[int] = []
        self._starts = [0]
        self._is_following = False
        self._change: tuple[int, int] | None = None
        """How much at the start and at the end an edit that is yet to be reported has left alone."""
        self._untouched: tuple[int, int] | None = None
        """The same in segments, while the edit is being reported."""
        self._selection: Span | None = None
        """What the present key or paste replaces."""
        self._scroll_timer = QTimer(self, singleShot=True, interval=0)
        self._scroll_timer.timeout.connect(self.scrolled)
        self.document().contentsChange.connect(self._note_change)
        self.textChanged.connect(self._report_change)
        self.cursorPositionChanged.connect(self._report_move)
        self.verticalScrollBar().valueChanged.connect(lambda: self._scroll_timer.start())

    def show_segments(self, statistics: Statistics) -> None:
        """Touches only the text that differs, so the cost does not grow with the document."""
        if self.row is not None:
            self.row = None
            self.set_formats(())
            self._show(statistics.segments, 0, 0)
        else:
            self._show(statistics.segments, *statistics.unchanged_since(self._segments))

    def show_row(self, segments: Sequence[Segment], index: int) -> None:
        self.row, self._is_last = index, index == len(segments) - 1
        self._show(segments[index : index + 1], 0, 0)

    def spot(self, position: int | None = None, *, leftwards: bool = False) -> Spot:
        """Of the cursor, by default. Between two segments it is in the later one, unless `leftwards`."""
        spot = self._spot(self.textCursor().position() if position is None else position, leftwards)
        return spot if self.row is None else spot._replace(segment=self.row)

    def cursor_between(self, start: Spot, end: Spot) -> QTextCursor:
        def position(spot: Spot) -> int:
            if self.row is None or spot.segment == self.row:
                return self._position(spot if self.row is None else spot._replace(segment=0))
            return self._size * (spot.segment > self.row)

        return self._cursor(position(start), position(end))

    def cursor_over(self, segment: int, span: Span) -> QTextCursor:
        return self.cursor_between(Spot(segment, span.start), Spot(segment, span.end))

    def follow(self, spot: Spot, *, scrolls: bool = True) -> None:
        """Moves the cursor there without reporting it."""
        self._put_cursor(self.cursor_between(spot, spot), scrolls=scrolls)

    def segments_in_view(self) -> range:
        if len(self._segments) == 1:
            return range(self.row or 0, (self.row or 0) + 1)
        corners = (QPoint(0, 0), self.viewport().rect().bottomRight())
        first, last = (self.spot(self.cursorForPosition(corner).position()).segment for corner in corners)
        return range(first, last + 1)

    def scroll_like(self, other: "Pane") -> None:
        """Brings the same sentence to the top."""
        top = other.spot(other.cursorForPosition(QPoint(0, 12)).position())
        theirs, bar = other.verticalScrollBar(), self.verticalScrollBar()
        share = top.offset / max(other._lengths[top.segment], 1)
        value = self._line_of(self._starts[top.segment] + int(share * self._lengths[top.segment]))
        ends = {theirs.maximum(): bar.maximum(), 0: 0}
        bar.setValue(ends.get(theirs.value(), value))

    def reveal(self, index: int) -> None:
        """Scrolls as little as shows the whole segment, and the start of the next."""
        bar, first, last = (
            self.verticalScrollBar(),
            self._line_of(self._starts[index]),
            self._line_of(self._starts[index + 1]),
        )
        bar.setValue(min(max(bar.value(), last + 2 - bar.pageStep()), first))

    def level_with(self, other: "Pane", index: int) -> None:
        """Brings the segment to the height that it has there, as far as that keeps all of it in view."""
        below_top = other._line_of(other._starts[index]) - other.verticalScrollBar().value()
        self.verticalScrollBar().setValue(self._line_of(self._starts[index]) - below_top)
        self.reveal(index)

    def show_as_cell(self, margin: int, *, is_cell: bool) -> None:
        with self._following():
            self.document().setDocumentMargin(margin)
        self.setFrameShape(QFrame.Shape.NoFrame if is_cell else QFrame.Shape.StyledPanel)
        policy = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(policy.ScrollBarAlwaysOff if is_cell else policy.ScrollBarAsNeeded)

    def text_height(self) -> int:
        blocks = (self.document().findBlockByNumber(number) for number in range(self.document().blockCount()))
        return (
            round(sum(self.blockBoundingRect(block).height() for block in blocks) + self.document().documentMargin())
            + 4
        )

    def set_formats(self, formats: Sequence[tuple[Span, QTextCharFormat]]) -> None:
        """Of a row. Unlike marks, these may change the width of letters."""
        if not formats and not self._has_formats:
            return
        self._has_formats = bool(formats)
        text = self._shown(self._segments[0])
        with self._following():
            for block in map(self.document().findBlockByNumber, range(self.document().blockCount())):
                ranges = []
                for span, look in formats:
                    ranges.append(one := QTextLayout.FormatRange())
                    one.start, one.format = _length(text[: span.start]) - block.position(), look
                    one.length = _length(text[span.start : span.end])
                block.layout().setFormats(ranges)
                self.document().markContentsDirty(block.position(), block.length())

    def set_marks(self, marks: Iterable[Mark]) -> None:
        selections = []
        for segment, span, look in marks:
            selection = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = self.cursor_over(segment, span), look
            selections.append(selection)
        self.setExtraSelections(selections)

    def event(self, event: QEvent) -> bool:
        return False if claims_history_key(event) else super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.row is not None and (rows := self._rows_asked_by(event)):
            self.left.emit(rows)
            return
        with self._replacing_selection():
            super().keyPressEvent(event)

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasUrls() or super().canInsertFromMimeData(source)

    def insertFromMimeData(self, source: QMimeData) -> None:
        if source.hasUrls() and source.urls()[0].isLocalFile():
            self.file_dropped.emit(Path(source.urls()[0].toLocalFile()))
        elif text := source.text():
            with self._replacing_selection():
                self.insertPlainText(text.replace("\r\n", "\n").replace("\r", "\n").translate(_STAND_INS))
            self.ensureCursorVisible()

    @property
    def _size(self) -> int:
        return self.document().characterCount() - 1

    def _shown(self, segment: Segment) -> str:
        text = self.text_of(segment)
        return (text if self.row is None else _without_parting(text, is_last=self._is_last)).translate(_STAND_INS)

    def _spot(self, position: int, leftwards: bool = False) -> Spot:
        """Among the segments that it holds."""
        index = min(max(bisect_right(self._starts, position - leftwards) - 1, 0), len(self._segments) - 1)
        units = self._shown(self._segments[index]).encode("utf-16-le")
        return Spot(index, len(units[: 2 * (position - self._starts[index])].decode("utf-16-le", "ignore")))

    def _line_of(self, position: int) -> int:
        block = self.document().findBlock(position := min(position, self._size))
        self.blockBoundingRect(block)  # Lays the block out, so that its lines are known.
        line = block.layout().lineForTextPosition(position - block.position())
        return block.firstLineNumber() + (line.lineNumber() if line.isValid() else 0)

    def _rows_asked_by(self, event: QKeyEvent) -> int:
        keys, cursor = QKeySequence.StandardKey, self.textCursor()
        if event.matches(keys.MoveToNextLine):
            return int(not cursor.movePosition(cursor.MoveOperation.Down))
        if event.matches(keys.MoveToPreviousLine):
            return -int(not cursor.movePosition(cursor.MoveOperation.Up))
        steps = {
            keys.InsertParagraphSeparator: 1,
            keys.MoveToNextPage: _PAGE_ROWS,
            keys.MoveToPreviousPage: -_PAGE_ROWS,
            keys.MoveToEndOfDocument: _ALL_ROWS,
            keys.MoveToStartOfDocument: -_ALL_ROWS,
        }
        return next((rows for key, rows in steps.items() if event.matches(key)), 0)

    def _position(self, spot: Spot) -> int:
        return self._starts[spot.segment] + _length(self.text_of(self._segments[spot.segment])[: spot.offset])

    def _cursor(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(min(start, self._size))
        cursor.setPosition(min(end, self._size), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _text(self, start: int, end: int) -> str:
        # toPlainText would turn no-break spaces into plain ones.
        return self._cursor(start, end).selectedText().translate(_LINE_ENDS)

    def _put_cursor(self, cursor: QTextCursor, *, scrolls: bool) -> None:
        bar = self.verticalScrollBar()
        value = bar.value()
        with self._following():
            self.setTextCursor(cursor)
        if not scrolls:
            bar.setValue(value)

    def _show(self, segments: Sequence[Segment], head: int, tail: int) -> None:
        """`head` and `tail` segments are as they were."""
        is_own_edit, cursor = self._untouched is not None, self.textCursor()
        if self._untouched:
            head, tail, self._untouched = min(head, self._untouched[0]), min(tail, self._untouched[1]), None
        olds, old_end = self._segments, len(self._segments) - tail
        spots = [self._spot(at) for at in (cursor.anchor(), cursor.position())] if olds and not is_own_edit else []
        texts = [self._shown(segment) for segment in segments[head : len(segments) - tail]]
        lengths = list(map(_length, texts))
        start, rest = self._starts[head], self._starts[-1] - self._starts[old_end]
        if lengths != self._lengths[head:old_end]:
            self._lengths[head:old_end] = lengths
            self._starts[head:] = accumulate(self._lengths[head:], initial=start)
        self._segments = segments
        if self._make_text(start, self._size - rest, "".join(texts)) and spots:
            self._keep_cursor(olds, spots, range(head, old_end))

    def _keep_cursor(self, olds: Sequence[Segment], spots: list[Spot], changed: range) -> None:
        """Where the text changes around it, the cursor stays at its place in its own segment."""
        growth = len(self._segments) - len(olds)
        indexes = {self._segments[index].id: index for index in range(changed.start, changed.stop + growth)}

        def carried(spot: Spot) -> int:
            if spot.segment not in changed:
                return self._position(Spot(spot.segment + growth * (spot.segment >= changed.stop), spot.offset))
            if (index := indexes.get(olds[spot.segment].id)) is None:
                return self._starts[min(spot.segment, changed.stop + growth)]
            old, new = self.text_of(olds[spot.segment]), self.text_of(self._segments[index])
            head, tail = common_ends(old, new)
            from_end = min(len(old) - spot.offset, tail)
            return self._position(Spot(index, spot.offset if spot.offset <= head else len(new) - from_end))

        cursor = self._cursor(*map(carried, spots))
        if cursor != self.textCursor():
            self._put_cursor(cursor, scrolls=False)

    def _make_text(self, start: int, end: int, wanted: str) -> bool:
        """Whether anything had to change."""
        shown = self._text(start, end)
        is_read_whole = _length(shown) == end - start
        if shown == wanted and is_read_whole:
            return False
        head, tail = common_ends(shown, wanted) if is_read_whole else (0, 0)
        cursor = self._cursor(start + _length(shown[:head]), end - _length(shown[len(shown) - tail :]))
        with self._following():
            cursor.insertText(wanted[head : len(wanted) - tail])
        return True

    @contextmanager
    def _following(self) -> Iterator[None]:
        """What happens meanwhile is not the person's doing, and is not reported."""
        was, self._is_following = self._is_following, True
        try:
            yield
        finally:
            self._is_following = was

    @contextmanager
    def _replacing_selection(self) -> Iterator[None]:
        cursor = self.textCursor()
        self._selection = Span(cursor.selectionStart(), cursor.selectionEnd())
        try:
            yield
        finally:
            self._selection = None

    def _report_move(self) -> None:
        if not self._is_following and self._change is None:
            self.moved.emit()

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
        first, last = self._spot(position), self._spot(old_end)
        texts = [self._shown(segment) for segment in self._segments[first.segment : last.segment + 1]]
        old = "".join(texts)[first.offset : sum(map(len, texts[:-1])) + last.offset]
        new, new_end = self._text(position, self._size - rest), self._size - rest
        self._untouched = (first.segment, len(self._segments) - last.segment - 1)
        if old != new:
            span, text = self._replacement(Span(position, old_end), old, new, new_end)
            is_insertion = span.start == span.end
            self.edited.emit(self.spot(span.start), self.spot(span.end, leftwards=not is_insertion), text)
            if not text and span == self._selection:
                # Paragraph breaks that cannot be deleted have come back before the cursor.
                self._put_cursor(self._cursor(span.start, span.start), scrolls=True)
        if self._untouched:  # The document refused the edit, or it changed nothing.
            self._show(self._segments, *self._untouched)
            if self._selection and old != new:
                self._put_cursor(self._cursor(*self._selection), scrolls=False)
        self.moved.emit()

    def _replacement(self, span: Span, old: str, new: str, new_end: int) -> tuple[Span, str]:
        """Qt may report more than changed. A selection was replaced whole, however alike the new text is."""
        selection = self._selection
        if selection and selection.start < selection.end and span.start <= selection.start <= selection.end <= span.end:
            return selection, self._text(selection.start, new_end - (span.end - selection.end))
        head, tail = common_ends(old, new)
        start, end = span.start + _length(old[:head]), span.end - _length(old[len(old) - tail :])
        return Span(start, end), new[head : len(new) - tail]
