"""An unexpected error is logged and shown, and the work stays where it is."""

import traceback
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal

from ...error_log import log_error
from ..editor.bars import Notice
from ..toolkit.wording import tr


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
            log = log_error("".join(traceback.format_exception(kind, error, trace)))
            message = tr("Something went wrong. Your work is still here. The details are in {path}.").format(path=log)
            self._failed.emit(f"{message}\n{kind.__name__}: {error}")
