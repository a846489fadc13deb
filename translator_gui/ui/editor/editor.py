"""The two panes, the cards and the side panel, kept at one place in the document."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QTextCharFormat
from PySide6.QtWidgets import QSplitter, QWidget

from ...workbench.document import picking
from ...workbench.document.diff import Span
from ...workbench.document.segment import Pending, Segment, Spot, State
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

    def __init__(self, session: Session) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._session = session
        self.source = Pane(tr("Source text"), tr("Type or paste text, or drop a file"), lambda s: s.whole_source)
        self.target = Pane(
            tr("Translation"), tr("The translation appears here, and you can edit it"), lambda s: s.whole_text
        )
        self.strip, self.panel = CardStrip(), SidePanel()
        self.leader = self.source
        """The pane whose cursor says where the person is."""
        self.index = 0
        self.link_index: int | None = None
        self.shows_tags = False
        self.more_marks: Callable[[Pane, int], Iterable[Mark]] = lambda pane, index: ()
        self._scroll_leader = self.source
        """The pane that the person last scrolled or moved in. Only the other one is scrolled for them."""
        self._follows_cursor = True
        self._has_moved = False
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
        for pane in (self.source, self.target):
            pane.moved.connect(lambda pane=pane: self._follow(pane))
            pane.scrolled.connect(lambda pane=pane: self._scroll(pane))
            pane.verticalScrollBar().actionTriggered.connect(lambda _, pane=pane: self._lead_scrolling(pane))
        self.strip.focused.connect(self._enter_card)
        self.strip.previewed.connect(self._explain)
        session.changed.connect(self._show_document)
        session.opened.connect(lambda: self.go_to(0))
        self._show_document()

    @property
    def segment(self) -> Segment:
        return self._session.document.segments[self.index]

    @property
    def is_in_cards(self) -> bool:
        return self.strip.isAncestorOf(self.window().focusWidget())

    def go_to(self, index: int, link_index: int | None = None) -> None:
        """Puts both cursors at a word, or at the start of a sentence."""
        self.index, self.link_index, self._follows_cursor = index, link_index, link_index is None
        for pane in (self.source, self.target):
            pane.follow(Spot(index, 0 if link_index is None else self._spans(pane, link_index)[0].start))
        self._session.segment_in_view = index
        self.refresh()

    def keep_to(self, link_index: int) -> None:
        """Stays on a word whose text has just changed."""
        if self.is_in_cards or self.leader is self.target:
            self.go_to(self.index, min(link_index, len(picking.links_of(self.segment)) - 1))
        else:
            self.refresh()

    def settle(self) -> None:
        """Catches up with the cursor and its sentence's translation now, for a command that acts on the word there."""
        if self.segment.pending:
            self._session.segment_in_view = self.index
            self._session.catch_up(lambda: not self.segment.pending)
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
        words = picking.word_indexes(segment)
        if self._follows_cursor:
            self.link_index = self._link_at(self.leader.spot().offset)
        elif self.link_index not in words:
            self.link_index = next((i for i in reversed(words) if i <= (self.link_index or 0)), None)
        if anew or self.strip.segment is not segment:
            self._show_cards(segment)
        self.strip.set_current(self.link_index)
        self._explain(self.link_index, 0)
        other = self._other(self.leader)
        if self._follows_cursor and not other.hasFocus() and (self._has_moved or not other.textCursor().hasSelection()):
            start = 0 if self.link_index is None else self._spans(other, self.link_index)[0].start
            # A translation that arrives must not pull the view back from where the person has scrolled to.
            other.follow(Spot(self.index, start), scrolls=self._has_moved)
        self._has_moved = False
        self._mark()

    def _show_cards(self, segment: Segment) -> None:
        if self.strip.would_lose_focus(segment):
            self.target.setFocus()
        self.strip.show_segment(segment, as_tags=self.shows_tags)
        assistant = self._session.assistant
        self.panel.show_matches(
            segment.source, assistant.matches(segment.source) if assistant and segment.source else ()
        )
        self.panel.show_notes(self._session.document.unit_of(min(self.index, len(self._session.document.segments) - 1)))
        for first, second in pairwise([self.source, self.target, *self.strip.boxes(), self.panel]):
            QWidget.setTabOrder(first, second)

    def _show_document(self) -> None:
        document = self._session.document
        with self._session.foreground:
            for pane in (self.source, self.target):
                pane.show_segments(document.statistics)
        self.index = (self.leader if self._follows_cursor else self.source).spot().segment
        is_by_person, self._revision = document.revision is not self._revision, document.revision
        if self.is_in_cards and self.strip.segment is not self.segment and not self.strip.has_typed(self.segment):
            self.refresh()  # The next key goes to a card, which must not be behind.
        # Only the person puts the cards off. Translations that keep arriving would do so until a book was done.
        elif is_by_person or not self._timer.isActive():
            self._timer.start()

    def _enter_card(self, link_index: int) -> None:
        if self.strip.is_redrawing:
            return
        self.go_to(self.index, link_index if link_index in picking.word_indexes(self.segment) else None)

    def _follow(self, pane: Pane) -> None:
        self.leader, self._scroll_leader, self._follows_cursor, self._has_moved = pane, pane, True, True
        self.index = self._session.segment_in_view = pane.spot().segment
        self._timer.start()

    def _lead_scrolling(self, pane: Pane) -> None:
        self._scroll_leader, self._has_moved = pane, False

    def _scroll(self, pane: Pane) -> None:
        with self._session.foreground:
            if pane is self._scroll_leader:
                self._other(pane).scroll_like(pane)
                self._session.segment_in_view = pane.segments_in_view().start
            if not self._timer.isActive():
                pane.set_marks(self._marks(pane))

    def _other(self, pane: Pane) -> Pane:
        return self.target if pane is self.source else self.source

    def _link_at(self, offset: int) -> int | None:
        """The word that begins last before this place. In the translation, words may stand in another order."""
        words = picking.word_indexes(self.segment)
        spans = sorted((span.start, span.end, index) for index in words for span in self._spans(self.leader, index))
        written = [(start, index) for start, end, index in spans if start < end] or [(0, index) for index in words[:1]]
        return next(
            (index for start, index in reversed(written) if start <= offset), written[0][1] if written else None
        )

    def _spans(self, pane: Pane, link_index: int) -> list[Span]:
        if pane is self.source:
            return [picking.source_span(self.segment, link_index)]
        return picking.target_spans(self.segment, link_index)

    def _explain(self, link_index: int | None, option: int) -> None:
        links = picking.links_of(self.segment)
        link = links[link_index] if link_index is not None and link_index < len(links) else None
        self.panel.explain(link, link.options[option] if link and option < len(link.options) else None)
        if self.segment.state is State.CHANGED and self.segment.basis:
            self.panel.explain_change(self.segment.basis.source, self.segment.source)
        elif recall := self.segment.recalled:
            self.panel.explain_recall(recall, self.segment.source)

    def _mark(self) -> None:
        for pane in (self.source, self.target):
            pane.set_marks(self._marks(pane))

    def _marks(self, pane: Pane) -> Iterator[Mark]:
        segments, palette, in_view = self._session.document.segments, colours(), pane.segments_in_view()
        for index in in_view:
            segment = segments[index]
            whole = Span(0, len(pane.text_of(segment).rstrip()))
            if segment.state is State.CHANGED:
                yield index, whole, _background(palette.notice, underline=True)
            elif segment.is_confirmed:
                yield index, whole, _background(palette.confirmed)
            elif index == self.index and segment.pending < Pending.SEGMENTATION:
                yield index, whole, _background(palette.sentence)
        if self.link_index is not None and self.link_index < len(picking.links_of(self.segment)):
            yield from ((self.index, span, _background(palette.word)) for span in self._spans(pane, self.link_index))
        # Last, or a background would cover them.
        for index in in_view:
            if pane is self.target and (recall := segments[index].recalled):
                spans = [Span(0, len(recall.text))] if recall.missing_terms else recall.patched
                yield from ((index, span, _background(palette.notice, underline=True)) for span in spans)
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
