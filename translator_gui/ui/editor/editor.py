"""The two panes, the cards and the side panel, kept at one place in the document."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QTextCharFormat
from PySide6.QtWidgets import QSplitter, QWidget

from ...workbench.document.diff import Span
from ...workbench.document.document import Spot
from ...workbench.document.segment import Segment
from ..session import Session
from ..toolkit.theme import colours
from ..toolkit.wording import tr
from .cards import CardStrip
from .panes import Mark, Pane
from .side_panel import SidePanel

# Cards wait for a pause in typing, since they cost far more than a keystroke.
CARD_DELAY_MS = 60


class Editor(QSplitter):
    moved = Signal()
    refused = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._session = session
        self.source = Pane(
            tr("Source text"), tr("Type or paste text, or drop a file"), lambda s: s.source + s.source_gap
        )
        self.target = Pane(
            tr("Translation"), tr("The translation appears here, and you can edit it"), lambda s: s.text + s.gap
        )
        self.strip, self.panel = CardStrip(), SidePanel()
        self.leader = self.source
        """The pane whose cursor says where the person is."""
        self.index = 0
        self.unit_index: int | None = None
        self.shows_tags = False
        self.more_marks: Callable[[Pane, int], Iterable[Mark]] = lambda pane, index: ()
        self._follows_cursor = True
        self._revision: object = None
        self._timer = QTimer(self, singleShot=True, interval=CARD_DELAY_MS)
        self._timer.timeout.connect(self.refresh)
        self.panes, self.details = (
            _split(self.source, self.target, sizes=[500, 500]),
            _split(self.strip, self.panel, sizes=[750, 250]),
        )
        for part in (self.panes, self.details):
            self.addWidget(part)
        self.setChildrenCollapsible(False)
        self.setSizes([400, 500])
        self.source.edited.connect(self._edit_source)
        self.target.edited.connect(lambda start, end, text: session.document.edit_target(start, end, text))
        for pane, other in ((self.source, self.target), (self.target, self.source)):
            pane.moved.connect(lambda pane=pane: self._follow(pane))
            pane.scrolled.connect(lambda pane=pane, other=other: self._scroll(pane, other))
        self.strip.focused.connect(lambda unit: self.go_to(self.index, unit))
        self.strip.previewed.connect(self._explain)
        session.changed.connect(self._show_document)
        session.opened.connect(lambda: self.go_to(0))
        self._show_document()

    @property
    def segment(self) -> Segment:
        return self._session.document.segments[self.index]

    def go_to(self, index: int, unit_index: int | None = None) -> None:
        """Puts both cursors at a word, or at the start of a sentence."""
        self.index, self.unit_index, self._follows_cursor = index, unit_index, unit_index is None
        for pane in (self.source, self.target):
            start = 0 if unit_index is None else self._span(pane, unit_index).start
            pane.follow(index, Span(start, start))
        self.refresh()

    def keep_to(self, unit_index: int) -> None:
        """Stays on a word whose text has just changed."""
        if self.strip.isAncestorOf(self.window().focusWidget()) or self.leader is self.target:
            self.go_to(self.index, min(unit_index, len(self.segment.units) - 1))
        else:
            self.refresh()

    def settle(self) -> None:
        """Catches up with the cursor now, for a command that acts on the word there."""
        if self._timer.isActive():
            self.refresh()

    def refresh(self, *, anew: bool = False) -> None:
        """`anew` redraws the cards even if their sentence is the same."""
        self._timer.stop()
        with self._session.foreground:
            self._redraw(anew)
        self.moved.emit()

    def _redraw(self, anew: bool) -> None:
        segment = self.segment
        if self._follows_cursor:
            self.unit_index = self._unit_at(self.leader.spot().offset)
        elif self.unit_index not in segment.word_indexes:
            self.unit_index = next((i for i in reversed(segment.word_indexes) if i <= (self.unit_index or 0)), None)
        if not segment.is_waiting:
            is_another = anew or self.strip.segment is not segment
            if is_another:
                self.strip.show_segment(segment, as_tags=self.shows_tags)
            self.strip.set_current(self.unit_index)
            self._explain(self.unit_index, 0)
            if is_another:
                self._show_matches()
                order = [self.source, self.target, *self.strip.boxes(), self.panel]
                for first, second in pairwise(order):
                    QWidget.setTabOrder(first, second)
        if self._follows_cursor and not segment.is_waiting:
            other = self.target if self.leader is self.source else self.source
            start = 0 if self.unit_index is None else self._span(other, self.unit_index).start
            if not other.hasFocus():
                other.follow(self.index, Span(start, start))
        self._mark()

    def _show_matches(self) -> None:
        assistant, source = self._session.assistant, self.segment.source
        self.panel.show_matches(source, assistant.matches(source) if assistant and source else ())

    def _show_document(self) -> None:
        with self._session.foreground:
            for pane in (self.source, self.target):
                pane.show_segments(self._session.document.survey)
        self.index = self.leader.spot().segment if self._follows_cursor else self.source.spot().segment
        # Only the person puts the cards off. Translations that keep arriving would do so until a book was done.
        revision = self._session.document.state.revision
        if revision is not self._revision or not self._timer.isActive():
            self._timer.start()
        self._revision = revision

    def _edit_source(self, start: Spot, end: Spot, text: str) -> None:
        document = self._session.document
        if self._session.is_structured and ("\n" in text or document.changes_paragraphs(start, end)):
            self.refused.emit(tr("This file's paragraphs must stay as they are, so that it can be exported."))
        else:
            document.edit_source(start, end, text)

    def _follow(self, pane: Pane) -> None:
        self.leader, self._follows_cursor = pane, True
        self.index = self._session.segment_in_view = pane.spot().segment
        self._timer.start()

    def _scroll(self, pane: Pane, other: Pane) -> None:
        other.scroll_like(pane)
        self._session.segment_in_view = pane.segments_in_view().start
        if not self._timer.isActive():
            self._mark()

    def _unit_at(self, offset: int) -> int | None:
        spans = [(self._span(self.leader, index), index) for index in self.segment.word_indexes]
        return next((index for span, index in reversed(spans) if span.start <= offset), spans[0][1] if spans else None)

    def _span(self, pane: Pane, unit_index: int) -> Span:
        return self.segment.source_span(unit_index) if pane is self.source else self.segment.target_span(unit_index)

    def _explain(self, unit_index: int | None, option: int) -> None:
        units = self.segment.units
        unit = units[unit_index] if unit_index is not None and unit_index < len(units) else None
        self.panel.explain(unit, unit.options[option] if unit and option < len(unit.options) else None)

    def _mark(self) -> None:
        for pane in (self.source, self.target):
            pane.set_marks(self._marks(pane))

    def _marks(self, pane: Pane) -> Iterator[Mark]:
        segments, palette, in_view = self._session.document.segments, colours(), pane.segments_in_view()
        for index in in_view:
            segment = segments[index]
            whole = Span(0, len(pane.text_of(segment).rstrip()))
            if segment.stale:
                yield index, whole, _background(palette.notice, underline=True)
            elif segment.confirmed:
                yield index, whole, _background(palette.confirmed)
            elif index == self.index and not segment.is_waiting:
                yield index, whole, _background(palette.sentence)
        if self.unit_index is not None and self.unit_index < len(self.segment.units):
            yield self.index, self._span(pane, self.unit_index), _background(palette.word)
        # Last, or a background would cover them.
        for index in in_view:
            yield from self.more_marks(pane, index)


def _split(*parts: QWidget, sizes: list[int]) -> QSplitter:
    splitter = QSplitter()
    for part in parts:
        splitter.addWidget(part)
    splitter.setSizes(sizes)
    splitter.setCollapsible(0, False)
    return splitter


def _background(colour: str, *, underline: bool = False) -> QTextCharFormat:
    look = QTextCharFormat()
    look.setBackground(QColor(colour))
    if underline:
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
    return look
