"""An unexpected error is logged and shown, and the work stays where it is."""

import contextlib
import sys
import traceback
from datetime import datetime
from types import TracebackType

from PySide6.QtWidgets import QApplication

from ...storage import personal_folder
from ...version import __version__
from ..toolkit.widgets import tell
from ..toolkit.wording import tr

LONGEST_LOG = 1_000_000


class FailureReporter:
    def __init__(self) -> None:
        self._is_showing = False

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        log = personal_folder() / "errors.log"
        details = "".join(traceback.format_exception(kind, error, trace))
        with contextlib.suppress(OSError):
            log.parent.mkdir(parents=True, exist_ok=True)
            with log.open(
                "w" if log.exists() and log.stat().st_size > LONGEST_LOG else "a", encoding="utf-8", errors="replace"
            ) as file:
                file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} Tilmach {__version__} on {sys.platform}\n{details}\n")
        # An error that repeats while its message is open must not pile up messages.
        if not self._is_showing:
            self._is_showing = True
            message = tr("Something went wrong. Your work is still here. The details are in {path}.").format(path=log)
            tell(QApplication.activeWindow(), f"{message}\n\n{kind.__name__}: {error}")
            self._is_showing = False
