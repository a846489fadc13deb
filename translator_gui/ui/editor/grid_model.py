"""The document's sentences as the rows of a table, less those that a filter hides."""

from bisect import bisect_left
from collections.abc import Collection, Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from ...workbench.document.segment import Segment
from ..checks import Checks
from ..session import Session
from ..toolkit.wording import tr
from .grid_cells import cells_of, state_name

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
MOST_ROWS_KEPT = 300


class GridModel(QAbstractTableModel):
    def __init__(self, session: Session, checks: Checks, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._checks = session, checks
        self.segments: Sequence[Segment] = ()
        self.indexes: list[int] = []
        """Of each row's segment."""
        self._hidden: set[str] = set()
        """By id, so that a row does not vanish while it is worked on."""
        self._cells: dict[int, tuple[str, str, str, str]] = {}

    def follow(self) -> bool:
        """Whether rows came or went."""
        statistics = self._session.document.statistics
        old, new = self.segments, statistics.segments
        head, tail = statistics.unchanged_since(old)
        is_same = len(old) == len(new) and all(
            old[at].id == new[at].id and bool(old[at].source) == bool(new[at].source)
            for at in range(head, len(new) - tail)
        )
        self.segments = new
        if not is_same:
            self._list_rows()
        # A cue may have words of the rows around.
        near = range(head - 3, len(new) - tail + 3)
        self._cells = {index: cells for index, cells in self._cells.items() if index not in near}
        return not is_same

    def hide(self, ids: Collection[str]) -> None:
        self._hidden = set(ids)
        self._list_rows()

    def unhide(self, indexes: Collection[int]) -> None:
        if ids := self._hidden.intersection(self.segments[index].id for index in indexes):
            self.hide(self._hidden - ids)

    def is_listed(self, index: int) -> bool:
        return self.segments[index].id not in self._hidden

    def row_of(self, index: int) -> int:
        """Or of the next that is listed."""
        return min(bisect_left(self.indexes, index), len(self.indexes) - 1)

    def cells(self, row: int) -> tuple[str, str, str, str]:
        if (index := self.indexes[row]) not in self._cells:
            if len(self._cells) > MOST_ROWS_KEPT:
                self.forget_cells()
            self._cells[index] = cells_of(self._session.document, self._checks, index)
        return self._cells[index]

    def forget_cells(self) -> None:
        self._cells = {}

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.indexes)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else 4

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return None
        segment = self.segments[at := self.indexes[index.row()]]
        return (str(at + bool(self.segments[0].source)), segment.source, segment.text, state_name(segment))[
            index.column()
        ]

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        is_asked = orientation is Qt.Orientation.Horizontal and role == Qt.ItemDataRole.DisplayRole
        return ("№", tr("Source text"), tr("Translation"), tr("State"))[section] if is_asked else None

    def _list_rows(self) -> None:
        self.beginResetModel()
        hidden, is_blank = self._hidden, len(self.segments) == 1
        self.indexes = [
            at for at, one in enumerate(self.segments) if (one.source or one.text or is_blank) and one.id not in hidden
        ]
        self.forget_cells()
        self.endResetModel()
