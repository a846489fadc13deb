"""Starts the window, or says why it cannot."""

import os
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import TilmachError
from ..runtime import tune_for_interaction
from .system import install_command, missing_packages

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from .shell.window import Window

_WITHOUT_WINDOW = "To translate without a window: tilmach translate --from L --to L FILE"


def launch(path: Path | None, jobs: int = 1) -> int:
    application, _window = open_window(path, jobs)
    return application.exec()


def open_window(path: Path | None, jobs: int = 1) -> "tuple[QApplication, Window]":
    # Qt would abort the process with a message that helps nobody.
    if sys.platform.startswith("linux") and not os.environ.get("QT_QPA_PLATFORM"):
        if not os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
            raise TilmachError(f"there is no display to open the window on. {_WITHOUT_WINDOW}")
        if missing := missing_packages():
            raise TilmachError(f"the window needs system libraries. Install them with:\n  {install_command(missing)}")
    try:
        from PySide6.QtCore import Qt
        from PySide6.QtWidgets import QApplication

        from ..workbench.settings import Settings
        from .shell.window import Window
        from .toolkit.keys import ShortcutFallback
        from .toolkit.wording import install_translations
    except ImportError as error:
        raise TilmachError(f"Qt cannot be loaded: {error}. {_WITHOUT_WINDOW}") from None

    tune_for_interaction()
    application = QApplication(["tilmach", "-style", "Fusion"])  # Much quicker than setStyle.
    ShortcutFallback(application)
    # A list that is still unrolling takes no keys.
    application.setEffectEnabled(Qt.UIEffect.UI_AnimateCombo, False)
    settings = Settings()
    install_translations(application, settings.get("interface", ""))
    window = Window(settings, jobs)
    sys.excepthook = window.failures.report
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Unsaved work is offered back at the next start.
    window.show()
    with window.session.foreground:  # The engine loads once the window is drawn.
        window.begin(path)
        application.processEvents()
    return application, window
