"""The switch between the text and the grid, with the grid's filters."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QWidget

from ..toolkit.widgets import row
from ..toolkit.wording import tr
from .editor import Editor


class ViewBar(QWidget):
    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self._editor = editor
        self._buttons = [self._button(tr("Text"), is_grid=False), self._button(tr("Grid"), is_grid=True)]
        switch = row(*self._buttons)
        switch.setSpacing(0)
        layout = row(switch, editor.filters)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        editor.view_changed.connect(self._show)
        self._show(editor.is_grid)

    def _button(self, text: str, *, is_grid: bool) -> QToolButton:
        made = QToolButton()
        made.setObjectName("view")
        made.setText(text)
        made.setCheckable(True)
        made.setAutoExclusive(True)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.clicked.connect(lambda: self._editor.show_grid(is_grid))
        return made

    def _show(self, is_grid: bool) -> None:
        self._buttons[is_grid].setChecked(True)
        self._editor.filters.setVisible(is_grid)
