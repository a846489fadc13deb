"""The combo boxes on a card."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QStyledItemDelegate, QStyleOptionViewItem

from ..toolkit.widgets import claims_history_key, tooltip

_NOTE = Qt.ItemDataRole.UserRole
_ARROW_WIDTH, _WIDEST = 38, 420


class _Rows(QStyledItemDelegate):
    """In the open list, each row has its number and its note."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> None:
        super().initStyleOption(option, index)
        option.text = _row_text(index.row(), option.text, index.data(_NOTE))


def _row_text(row: int, text: str, note: str) -> str:
    return f"{row + 1}   {text}" + (f"   — {note}" if note else "")


def _selection_in(field: QLineEdit) -> tuple[int, int]:
    """Its start and its length."""
    return (field.selectionStart(), field.selectionLength()) if field.hasSelectedText() else (field.cursorPosition(), 0)


class ChoiceBox(QComboBox):
    """Rows keep their places from pick to pick, so that arrows and digits mean the same each time."""

    chosen = Signal(int)
    """An index into the choices as they were last given."""
    focused = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setItemDelegate(_Rows(self))
        self.setMaxVisibleItems(14)
        self._keys: list[str] = []
        self._order: list[int] = []
        self.activated.connect(self.choose_row)

    def show_choices(self, choices: Sequence[tuple[str, str, str]], *, same_word: bool, text: str = "") -> None:
        """Each choice is a key, a text and a note; the one in use is first. `text` is for a box that takes typing."""
        field = self.lineEdit()
        # Redrawing the same word must not move the cursor of a person who is about to type.
        kept = _selection_in(field) if field and same_word and self.hasFocus() and field.text() == text else (0, 0)
        earlier = {key: row for row, key in enumerate(self._keys if same_word else ())}
        self._order = sorted(range(len(choices)), key=lambda index: earlier.get(choices[index][0], len(earlier)))
        self._keys = [choices[index][0] for index in self._order]
        self.clear()
        for row, index in enumerate(self._order):
            key, shown, note = choices[index]
            self.addItem(shown, note)
            self.setItemData(row, tooltip(key if key != shown else ""), Qt.ItemDataRole.ToolTipRole)
        self.setCurrentIndex(self._order.index(0))
        if field:
            self.setEditText(text)
            field.setCursorPosition(kept[0])
            field.cursorForward(True, kept[1])
        self.updateGeometry()

    def choice_at(self, row: int) -> int | None:
        return self._order[row] if 0 <= row < len(self._order) else None

    def choose_row(self, row: int) -> None:
        if (index := self.choice_at(row)) is not None:
            self.chosen.emit(index)

    def showPopup(self) -> None:
        rows = (_row_text(row, self.itemText(row), self.itemData(row, _NOTE)) for row in range(self.count()))
        self.view().setMinimumWidth(max(map(self.fontMetrics().horizontalAdvance, rows), default=0) + _ARROW_WIDTH)
        super().showPopup()

    def sizeHint(self) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self.currentText()) + _ARROW_WIDTH
        return QSize(min(width, _WIDEST), self.fontMetrics().height() + 8)

    def minimumSizeHint(self) -> QSize:
        return QSize(_ARROW_WIDTH, self.sizeHint().height())

    def event(self, event: QEvent) -> bool:
        return False if claims_history_key(event) else super().event(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.focused.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past a card must not change its word."""
        event.ignore()
