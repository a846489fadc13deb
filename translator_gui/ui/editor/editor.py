"""The two views of a document, the cards and the side panel, kept at one place in it.

The text view has the two panes side by side, with the cards under them. The grid has the same panes and cards in its
current row, where the panes hold only that sentence. So every command works alike in both.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QTextCursor
from PySide6.QtWidgets import QSplitter, QStackedWidget, QWidget

from ...formats.document import Emphasis, Role, Stretch
from ...workbench.document import picking
from ...workbench.document.diff import Span
from ...workbench.document.segment import Pending, Segment, Spot, State
from ..checks import Checks
from ..session import Session
from ..toolkit.theme import colours
from ..toolkit.wording import tr
from .cards import CardStrip
from .filter_bar import FilterBar
from .grid import MARGIN, Grid
from .grid_cells import SOURCE, TARGET, emphasis_in, notes_of
from .grid_model import GridModel
from .looks import background, emphasised, faulty
from .panes import Mark, Pane
from .side_panel import SidePanel

# Cards wait for a pause in typing, since they cost far more than a keystroke.
CARD_DELAY_MS = 60
DETAILS_HEIGHT, GRID_DETAILS_HEIGHT = 205, 130
TEXT_MARGIN, TALL_SHARE = 10, 0.42


class Editor(QSplitter):
    moved = Signal()
    view_changed = Signal(bool)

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
        self._has_moved = self._is_level = False
        self._revision: object = None
        self._timer = QTimer(self, singleShot=True, interval=CARD_DELAY_MS)
        self._timer.timeout.connect(self.refresh)
        self.checks = Checks(session, self)
        self.grid = Grid(GridModel(session, self.checks, self))
        self.filters = FilterBar(session, self.checks, self.grid.rows)
        self.is_grid, self._id = False, ""
        self.panes, self.details = (
            _split(self.source, self.target, sizes=[500, 500]),
            _split(self.strip, self.panel, sizes=[650, 350]),
        )
        self._views = QStackedWidget()
        for view in (self.panes, self.grid):
            self._views.addWidget(view)
        for part, stretch in ((self._views, 1), (self.details, 0)):
            self.addWidget(part)
            self.setStretchFactor(self.indexOf(part), stretch)
        self.setChildrenCollapsible(False)
        self.setSizes([1000, DETAILS_HEIGHT])
        self._heights = {False: DETAILS_HEIGHT, True: GRID_DETAILS_HEIGHT}
        """Of the details, in each view."""
        self._details_state = self.details.saveState()
        self._is_tall = False
        self.panel.currentChanged.connect(lambda: self._fit_details())
        self.grid.clicked_at.connect(self._click_row)
        self.grid.viewed.connect(self._view_rows)
        self.filters.applied.connect(self._go_to_listed)
        self.filters.left.connect(self.target.setFocus)
        self.checks.changed.connect(self._show_checks)
        for pane in (self.source, self.target):
            pane.moved.connect(lambda pane=pane: self._follow(pane))
            pane.left.connect(self._step_rows)
            pane.scrolled.connect(lambda pane=pane: self._scroll(pane))
            pane.verticalScrollBar().actionTriggered.connect(lambda _, pane=pane: self._lead_scrolling(pane))
        self.strip.focused.connect(self._enter_card)
        self.strip.previewed.connect(self._preview)
        session.changed.connect(self._show_document)
        session.opened.connect(self._show_opened)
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
        if self.is_grid:
            self.grid.rows.unhide([index])
            self._show_row()
        for pane in (self.source, self.target):
            pane.follow(Spot(index, 0 if link_index is None else self._spans(pane, link_index)[0].start))
        if not self.is_grid:
            self.leader.reveal(index)
            self._other(self.leader).level_with(self.leader, index)
            self._is_level = True
        self._session.segment_in_view, self._has_moved = index, False
        self.refresh()
        self.grid.fit(shows_current=True)

    def select(self, pane: Pane, start: Spot, end: Spot) -> None:
        if self.is_grid and start.segment != self.index:
            self.go_to(start.segment)
        pane.setTextCursor(pane.cursor_between(start, end))
        self._follow(pane)

    def is_listed(self, index: int) -> bool:
        return not self.is_grid or self.grid.rows.is_listed(index)

    def switch_pane(self) -> None:
        (self.source if self.target.hasFocus() else self.target).setFocus()

    def enter_panel(self) -> None:
        """Its tabs change with the arrow keys, and Tab goes into a page."""
        self.panel.tabBar().setFocus()

    def enter_filters(self) -> None:
        self.show_grid(True)
        self.filters.kind.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Escape leads back to the translation from the cards and the panel."""
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
            return
        self.panel.setCurrentWidget(self.panel.why)
        self.target.setFocus()

    def show_page(self, page: QWidget) -> None:
        self.panel.setCurrentWidget(page)
        page.setFocus()

    def show_grid(self, is_wanted: bool) -> None:
        if is_wanted == self.is_grid:
            return
        focused: QWidget = self.window().focusWidget() or self.target
        if self.isAncestorOf(focused) and focused is not self.source:
            focused = self.target
        self._remember_height()
        self.setFocus()  # Else it would pass to a card while the panes are moved.
        self.is_grid, index = is_wanted, self.index
        if is_wanted:
            self._details_state = self.details.saveState()
            self.grid.rows.follow()
            self._show_row()
            self.grid.editor.take(self.source, self.target, self.strip)
        else:
            self.panes.addWidget(self.source)
            self.panes.addWidget(self.target)
            self.details.insertWidget(0, self.strip)
            self.panes.setSizes([500, 500])
            self.details.restoreState(self._details_state)
            for pane in (self.source, self.target):
                pane.show_segments(self._session.document.statistics)
        for pane in (self.source, self.target):
            pane.show_as_cell(MARGIN if is_wanted else TEXT_MARGIN, is_cell=is_wanted)
        self._views.setCurrentWidget(self.grid if is_wanted else self.panes)
        self._size_details()
        self.strip.segment = None
        self.go_to(index)
        focused.setFocus()
        self.view_changed.emit(is_wanted)

    def redraw_all(self) -> None:
        """After the colours, the sizes or the interface's language have changed."""
        self.grid.rows.forget_cells()
        self.refresh(anew=True)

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
        if self.is_grid:
            self._show_row_notes()
        has_moved, self._has_moved = self._has_moved, False
        self._mark()
        self.grid.fit(shows_current=has_moved)
        self.panel.count_findings(len(self.checks.findings(self.index)))
        if not self.is_grid:
            self.checks.want([self.index])

    def _show_cards(self, segment: Segment) -> None:
        if self.strip.would_lose_focus(segment):
            self.target.setFocus()
        self.strip.show_segment(segment, as_tags=self.shows_tags)
        assistant = self._session.assistant
        self.panel.show_matches(
            segment.source, assistant.matches(segment.source) if assistant and segment.source else ()
        )
        self.panel.show_notes(
            self._session.document.unit_of(min(self.index, len(self._session.document.segments) - 1)), segment.note
        )
        for first, second in pairwise([self.source, self.target, *self.strip.boxes(), self.panel]):
            QWidget.setTabOrder(first, second)

    def _show_document(self) -> None:
        document = self._session.document
        with self._session.foreground:
            if self.is_grid:
                self._follow_rows()
            else:
                for pane in (self.source, self.target):
                    pane.show_segments(document.statistics)
                self.index = (self.leader if self._follows_cursor else self.source).spot().segment
        is_by_person, self._revision = document.revision is not self._revision, document.revision
        if self.is_in_cards and self.strip.segment is not self.segment and not self.strip.has_typed(self.segment):
            self.refresh()  # The next key goes to a card, which must not be behind.
        # Only the person puts the cards off. Translations that keep arriving would do so until a book was done.
        elif is_by_person or not self._timer.isActive():
            self._timer.start()

    def _remember_height(self) -> None:
        if self.isVisible() and not self._is_tall:
            self._heights[self.is_grid] = self.sizes()[1]

    def _fit_details(self) -> None:
        """Tables and lists need more room than a reason does, and give it back."""
        self._remember_height()
        self._is_tall = self.panel.currentWidget() in (self.panel.lookup, self.panel.concordance, self.panel.review)
        self._size_details()

    def _size_details(self) -> None:
        whole = sum(self.sizes())
        height = max(self._heights[self.is_grid], int(whole * TALL_SHARE) * self._is_tall)
        self.setSizes([max(whole - height, 1), height])

    def _show_opened(self) -> None:
        self.go_to(0)
        self.show_grid(self._session.document.is_structured)
        if self.is_grid:
            self.target.setFocus()

    def _follow_rows(self) -> None:
        """The current row keeps its sentence, wherever that now stands."""
        document, rows = self._session.document, self.grid.rows
        if rows.follow():
            index = document.index_of(self._id)
            self.index = min(self.index, len(document.segments) - 1) if index is None else index
            self.index += not self.segment.source and self.index + 1 < len(document.segments) and not self.segment.text
            rows.unhide([self.index])
        self._show_row()
        self.grid.fit_soon()

    def _show_row(self) -> None:
        self._id, self.grid.current = self.segment.id, self.index
        for pane in (self.source, self.target):
            pane.show_row(self._session.document.segments, self.index)

    def _show_row_notes(self) -> None:
        document = self._session.document
        for label, markup in zip(self.grid.editor.notes, notes_of(document, self.checks, self.index), strict=True):
            label.setText(markup)
        unit = document.unit_of(self.index)
        heading = [Stretch(0, 1 << 20, Emphasis.BOLD)] if unit and unit.role is Role.HEADING else []
        for pane, stretches in zip((self.source, self.target), emphasis_in(document, self.index), strict=True):
            pane.set_formats([(Span(start, end), emphasised(how)) for start, end, how in (*heading, *stretches)])

    def _step_rows(self, step: int) -> None:
        rows = self.grid.rows
        row = rows.row_of(self.index) + step
        self.go_to(rows.indexes[min(max(row, 0), len(rows.indexes) - 1)])
        if row >= len(rows.indexes):
            (self.source if self.source.hasFocus() else self.target).moveCursor(QTextCursor.MoveOperation.End)

    def _click_row(self, index: int, column: int, point: QPoint) -> None:
        self.go_to(index)
        pane = self.source if column == SOURCE else self.target
        pane.setFocus()
        if column in (SOURCE, TARGET):
            pane.setTextCursor(pane.cursorForPosition(point))

    def _view_rows(self, indexes: list[int]) -> None:
        self.checks.want([self.index, *indexes])
        if indexes and not self.segment.pending:
            self._session.segment_in_view = indexes[0]

    def _go_to_listed(self) -> None:
        """If the filter leaves no row, the current one stays."""
        rows = self.grid.rows
        if self.is_grid:
            self.go_to(self.index if rows.is_listed(self.index) or not rows.indexes else rows.indexes[0])

    def _show_checks(self) -> None:
        self.grid.rows.forget_cells()
        self.grid.fit_soon()
        if not self._timer.isActive():
            self.panel.count_findings(len(self.checks.findings(self.index)))
            self._mark()

    def _enter_card(self, link_index: int) -> None:
        if self.strip.is_redrawing:
            return
        self.go_to(self.index, link_index if link_index in picking.word_indexes(self.segment) else None)

    def _follow(self, pane: Pane) -> None:
        self.leader, self._scroll_leader, self._follows_cursor, self._has_moved = pane, pane, True, True
        self._is_level = False
        self.index = self._session.segment_in_view = pane.spot().segment
        self._timer.start()

    def _lead_scrolling(self, pane: Pane) -> None:
        self._scroll_leader, self._has_moved, self._is_level = pane, False, False

    def _scroll(self, pane: Pane) -> None:
        if self.is_grid:
            return
        with self._session.foreground:
            if pane is self._scroll_leader:
                if not self._is_level:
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

    def _preview(self, link_index: int, option: int) -> None:
        if not self.strip.is_redrawing:
            self._explain(link_index, option)

    def _explain(self, link_index: int | None, option: int) -> None:
        links = picking.links_of(self.segment)
        link = links[link_index] if link_index is not None and link_index < len(links) else None
        self.panel.why.explain(
            self.segment, link, link.options[option] if link and option < len(link.options) else None
        )

    def _mark(self) -> None:
        for pane in (self.source, self.target):
            pane.set_marks(self._marks(pane))

    def _marks(self, pane: Pane) -> Iterator[Mark]:
        segments, palette, in_view = self._session.document.segments, colours(), pane.segments_in_view()
        for index in in_view:
            segment = segments[index]
            whole = Span(0, len(pane.text_of(segment).rstrip()))
            if segment.state is State.CHANGED:
                yield index, whole, background(palette.notice, underline=True)
            elif self.is_grid:
                continue
            elif segment.is_confirmed:
                yield index, whole, background(palette.confirmed)
            elif index == self.index and segment.pending < Pending.SEGMENTATION:
                yield index, whole, background(palette.sentence)
        if self.link_index is not None and self.link_index < len(picking.links_of(self.segment)):
            yield from ((self.index, span, background(palette.word)) for span in self._spans(pane, self.link_index))
        # Last, or a background would cover them.
        for index in in_view:
            if pane is self.target and (recall := segments[index].recalled):
                spans = [Span(0, len(recall.text))] if recall.missing_terms else recall.patched
                yield from ((index, span, background(palette.notice, underline=True)) for span in spans)
            faults = (finding.span for finding in self.checks.findings(index)) if pane is self.target else ()
            yield from ((index, Span(*span), faulty(palette.fault)) for span in faults if span)
            yield from self.more_marks(pane, index)


def _split(*parts: QWidget, sizes: list[int]) -> QSplitter:
    splitter = QSplitter()
    for part in parts:
        splitter.addWidget(part)
    splitter.setSizes(sizes)
    splitter.setCollapsible(0, False)
    return splitter
