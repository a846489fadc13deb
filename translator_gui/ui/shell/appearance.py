"""How the window looks, remembered from one start to the next."""

from PySide6.QtCore import QByteArray
from PySide6.QtWidgets import QApplication, QMainWindow, QMessageBox

from ...workbench.settings import Settings
from ..editor.editor import Editor
from ..toolkit.theme import SYSTEM, apply_theme
from ..toolkit.widgets import tell
from ..toolkit.wording import tr

PANE_EXTRA_POINTS = 3
LEAST_ZOOM, MOST_ZOOM = -3, 14
FIRST_SIZE = (1200, 680)


class Appearance:
    def __init__(self, window: QMainWindow, editor: Editor, settings: Settings) -> None:
        self._window, self._editor, self._settings = window, editor, settings
        self._splitters = {"rows": editor, "panes": editor.panes, "details": editor.details}
        if not window.restoreGeometry(self._stored("geometry")):
            window.resize(*FIRST_SIZE)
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
        tell(
            self._window,
            tr("The interface language changes when you next start Tilmach."),
            QMessageBox.Icon.Information,
        )

    def remember_layout(self) -> None:
        states = {"geometry": self._window.saveGeometry()} | {key: s.saveState() for key, s in self._splitters.items()}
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
        sizes = f"Pane {{ font-size: {size + PANE_EXTRA_POINTS}pt; }} Card *, QTextBrowser {{ font-size: {size}pt; }}"
        self._window.setStyleSheet(apply_theme(self._settings.get("theme", SYSTEM)) + sizes)
        self._editor.shows_tags = self._settings.get("tags", False)
        self._editor.refresh(anew=True)
