"""The aligned grid: a row to a sentence.

Rows are painted, and measured only when they come into view, so a book costs no more than a page. The current row is
covered by the one editor, which holds the same two panes and the same cards as the text view.
"""

from functools import lru_cache

from PySide6.QtCore import QModelIndex, QPoint, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QMouseEvent,
    QPainter,
    QPalette,
    QResizeEvent,
    QTextDocument,
)
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from ...workbench.document.segment import State
from ..toolkit.theme import colours
from ..toolkit.widgets import label
from ..toolkit.wording import tr
from .cards import CardStrip
from .grid_cells import NUMBER, SOURCE, STATE, TARGET
from .grid_model import GridModel, Index
from .panes import Pane

MARGIN = 5
NUMBER_LETTERS, STATE_LETTERS = 11, 24
MOST_SHARE_FOR_CARDS = 0.45


@lru_cache(400)
def _laid_out(markup: str, width: int, font: str) -> QTextDocument:
    document, own = QTextDocument(), QFont()
    own.fromString(font)
    document.setDefaultFont(own)
    document.setDocumentMargin(MARGIN)
    document.setHtml(f'<div style="white-space: pre-wrap">{markup}</div>')
    document.setTextWidth(width)
    return document


class _Cells(QStyledItemDelegate):
    def __init__(self, grid: "Grid") -> None:
        super().__init__(grid)
        self._grid = grid

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        grid, palette, area = self._grid, colours(), option.rect
        at = grid.rows.indexes[index.row()]
        grounds = {State.CONFIRMED: palette.confirmed, State.CHANGED: palette.notice}
        ground = grounds.get(grid.rows.segments[at].state, palette.base)
        painter.fillRect(area, QColor(palette.sentence if at == grid.current and index.column() != STATE else ground))
        if at != grid.current or index.column() in (NUMBER, STATE):
            context = QAbstractTextDocumentLayout.PaintContext()
            context.palette.setColor(QPalette.ColorRole.Text, QColor(palette.text))
            painter.save()
            painter.setClipRect(area)
            painter.translate(area.topLeft())
            grid.cell(index.row(), index.column()).documentLayout().draw(painter, context)
            painter.restore()

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, 0)


class RowEditor(QFrame):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.notes = (label(wraps=True), label(wraps=True))
        for note in self.notes:
            note.setParent(self)
            note.setTextFormat(Qt.TextFormat.RichText)
            note.setContentsMargins(MARGIN, 0, MARGIN, 0)
        self._parts: tuple[Pane, Pane, CardStrip] | None = None

    def take(self, source: Pane, target: Pane, strip: CardStrip) -> None:
        self._parts = source, target, strip
        for part in self._parts:
            part.setParent(self)
            part.show()

    def lay_out(self, widths: tuple[int, int], most_for_cards: int) -> int:
        """Returns its height."""
        if self._parts is None:
            return 0
        *panes, strip = self._parts
        for pane, width, left in zip(panes, widths, (0, widths[0]), strict=True):
            pane.setGeometry(left, 0, width, pane.height())
        text = max(pane.text_height() for pane in self._parts[:2])
        notes = max(
            note.heightForWidth(width) * bool(note.text()) for note, width in zip(self.notes, widths, strict=True)
        )
        for pane, note, width, left in zip(panes, self.notes, widths, (0, widths[0]), strict=True):
            pane.setGeometry(left, 0, width, text)
            note.setGeometry(left, text, width, notes)
        cards = min(self._parts[2].height_for(sum(widths) - 2 * MARGIN), most_for_cards)
        strip.setGeometry(MARGIN, text + notes + MARGIN, sum(widths) - 2 * MARGIN, cards)
        return text + notes + MARGIN + cards


class Grid(QTableView):
    clicked_at = Signal(int, int, QPoint)
    """A segment's index, a column, and the place within that cell."""
    viewed = Signal(list)
    """The indexes of the segments in view."""

    def __init__(self, rows: GridModel) -> None:
        super().__init__()
        self.rows, self.current = rows, 0
        self.setAccessibleName(tr("Sentences"))
        self.setModel(rows)
        self.setItemDelegate(_Cells(self))
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setTabKeyNavigation(False)
        self.setAutoScroll(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self.verticalHeader().hide()
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.editor = RowEditor(self.viewport())
        self._is_fitting, self._editor_height, self._top = False, 0, 0
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._keeps_current = False
        self._timer.timeout.connect(self.fit)
        rows.modelAboutToBeReset.connect(self._remember_top)
        rows.modelReset.connect(self._restore_top)

    def cell(self, row: int, column: int) -> QTextDocument:
        return _laid_out(self.rows.cells(row)[column], self.columnWidth(column), self.font().toString())

    def fit(self, *, shows_current: bool = False) -> None:
        """Measures the rows in view. `shows_current` first scrolls the current row and the next one into view."""
        if self._is_fitting or not self.isVisible() or not self.rows.indexes:
            return
        self._is_fitting = True
        try:
            self._fit_columns()
            widths = self.columnWidth(SOURCE) - 1, self.columnWidth(TARGET) - 1
            height = self.editor.lay_out(widths, int(self.viewport().height() * MOST_SHARE_FOR_CARDS))
            # Cards that arrive late must not push a row that was in view out of it.
            self._keeps_current |= height > self._editor_height and self.viewport().rect().contains(
                self.editor.geometry()
            )
            self._editor_height = height
            if shows_current or self._keeps_current:
                self._keeps_current = False
                self._scroll_to_current()
            self.viewed.emit(self._fit_rows())
            row = self.rows.row_of(self.current)
            top = self.rowViewportPosition(row) if self.rows.indexes[row] == self.current else -1 << 20
            # Off the screen it still has the focus, and takes the keys.
            top = min(max(top, -self._editor_height - 1), self.viewport().height() + 1)
            self.editor.setGeometry(
                QRect(self.columnViewportPosition(SOURCE), top, sum(widths) + 1, self.rowHeight(row) - 1)
            )
            self.viewport().update()
        finally:
            self._is_fitting = False

    def fit_soon(self) -> None:
        self._timer.start()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._keeps_current |= 0 <= self.editor.y() < event.oldSize().height()
        super().resizeEvent(event)
        self.fit_soon()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if (index := self.indexAt(point)) != QModelIndex():
            self.clicked_at.emit(
                self.rows.indexes[index.row()], index.column(), point - self.visualRect(index).topLeft()
            )

    def _fit_columns(self) -> None:
        letter, whole = self.fontMetrics().averageCharWidth(), self.viewport().width()
        number, state = NUMBER_LETTERS * letter, min(STATE_LETTERS * letter, whole // 6)
        text = (whole - number - state) // 2
        for column, width in zip(
            (NUMBER, SOURCE, TARGET, STATE), (number, text, text, whole - number - 2 * text), strict=True
        ):
            self.setColumnWidth(column, width)

    def _measure(self, row: int) -> int:
        is_current = self.rows.indexes[row] == self.current
        painted = (self.cell(row, column).size().height() for column in ((NUMBER, STATE) if is_current else range(4)))
        self.setRowHeight(row, height := max(round(max(painted)), self._editor_height * is_current) + 1)
        return height

    def _fit_rows(self) -> list[int]:
        top, room, shown = self.verticalScrollBar().value(), self.viewport().height(), []
        for row in range(top, len(self.rows.indexes)):
            shown.append(self.rows.indexes[row])
            if (room := room - self._measure(row)) <= 0:
                break
        self.updateGeometries()
        return shown

    def _scroll_to_current(self) -> None:
        row, bar = self.rows.row_of(self.current), self.verticalScrollBar()
        room = self.viewport().height() - sum(map(self._measure, range(row, min(row + 2, len(self.rows.indexes)))))
        highest = row
        while highest and (room := room - self._measure(highest - 1)) >= 0:
            highest -= 1
        self.updateGeometries()
        bar.setValue(min(max(bar.value(), highest), row))

    def _remember_top(self) -> None:
        self._top = (
            self.rows.indexes[min(self.verticalScrollBar().value(), len(self.rows.indexes) - 1)]
            if self.rows.indexes
            else 0
        )

    def _restore_top(self) -> None:
        was, self._is_fitting = self._is_fitting, True
        self.updateGeometries()
        self.verticalScrollBar().setValue(self.rows.row_of(self._top))
        self._is_fitting = was
        self.fit_soon()
