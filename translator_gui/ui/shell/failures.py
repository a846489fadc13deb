"""An unexpected error is logged and shown, and the work stays where it is."""

import contextlib
import sys
import traceback
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal

from ...storage import personal_folder
from ...version import __version__
from ..editor.bars import Notice
from ..toolkit.wording import tr

LONGEST_LOG = 1_000_000


class FailureReporter(QObject):
    """An error that repeats is reported once. Its message takes no keys, and holds nothing up."""

    _failed = Signal(str)

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice)
        self._seen: set[object] = set()
        # The error may have come in the middle of painting or laying out, where no widget may be shown.
        self._failed.connect(notice.say, Qt.ConnectionType.QueuedConnection)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        origin = (kind, *((frame.filename, frame.lineno) for frame in traceback.extract_tb(trace)[-1:]))
        if origin not in self._seen:
            self._seen.add(origin)
            log = _log("".join(traceback.format_exception(kind, error, trace)))
            message = tr("Something went wrong. Your work is still here. The details are in {path}.").format(path=log)
            self._failed.emit(f"{message}\n{kind.__name__}: {error}")


def _log(details: str) -> Path:
    log = personal_folder() / "errors.log"
    with contextlib.suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        mode = "w" if log.exists() and log.stat().st_size > LONGEST_LOG else "a"
        with log.open(mode, encoding="utf-8", errors="replace") as file:
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} Tilmach {__version__} on {sys.platform}\n{details}\n")
    return log
