"""How the window looks, remembered from one start to the next."""

from collections.abc import Callable

from PySide6.QtCore import QByteArray
from PySide6.QtWidgets import QApplication, QMainWindow

from ...workbench.settings import Settings
from ..editor.editor import Editor
from ..toolkit.rewording import reword
from ..toolkit.theme import SYSTEM, apply_theme
from ..toolkit.wording import change_language

PANE_EXTRA_POINTS = 3
LEAST_ZOOM, MOST_ZOOM = -3, 14
FIRST_SIZE = (1200, 680)


class Appearance:
    def __init__(self, window: QMainWindow, editor: Editor, settings: Settings) -> None:
        self._window, self._editor, self._settings = window, editor, settings
        self._splitters = {"panes": editor.panes, "details": editor.details}
        if not window.restoreGeometry(self._stored("geometry")):
            window.resize(*FIRST_SIZE)
        self.on_rewording: Callable[[], None] = lambda: None
        for key, splitter in self._splitters.items():
            splitter.restoreState(self._stored(key))
        self._apply()

    def set_theme(self, name: str) -> None:
        self._change(theme=name)

    def zoom(self, step: int) -> None:
        """0 goes back to the normal size."""
        self._change(zoom=self._zoom + step if step else 0)

    def toggle_tags(self) -> None:
        self._change(tags=not self._editor.shows_tags)

    def set_language(self, code: str) -> None:
        self._settings.set(interface=code)
        if application := QApplication.instance():
            reword(self._window, change_language(application, code))
        self.on_rewording()
        self._editor.redraw_all()

    def remember_layout(self) -> None:
        states = {"geometry": self._window.saveGeometry()}
        if not self._editor.is_grid:
            states |= {key: splitter.saveState() for key, splitter in self._splitters.items()}
        self._settings.set(**{key: state.toBase64().toStdString() for key, state in states.items()})

    @property
    def _zoom(self) -> int:
        return min(max(self._settings.get("zoom", 0), LEAST_ZOOM), MOST_ZOOM)

    def _change(self, **values: object) -> None:
        self._settings.set(**values)
        self._apply()

    def _stored(self, key: str) -> QByteArray:
        return QByteArray.fromBase64(self._settings.get(key, "").encode("ascii", "ignore"))

    def _apply(self) -> None:
        size = max(QApplication.font().pointSize(), 9) + self._zoom
        sizes = f"Pane, Grid, RowEditor > QLabel {{ font-size: {size + PANE_EXTRA_POINTS}pt; }}"
        sizes += f"Card *, QTextBrowser {{ font-size: {size}pt; }}"
        self._window.setStyleSheet(apply_theme(self._settings.get("theme", SYSTEM)) + sizes)
        self._editor.shows_tags = self._settings.get("tags", False)
        self._editor.redraw_all()
