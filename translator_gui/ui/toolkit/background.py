"""Runs jobs off the interface thread, one at a time."""

import contextlib
import threading
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

_T = TypeVar("_T")


class Background(QObject):
    _finished = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread: threading.Thread | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return self._thread is not None

    def run(self, job: Callable[[], _T], done: Callable[[_T], None], failed: Callable[[Exception], None]) -> None:
        """`done` or `failed` is called on the interface thread."""

        def work() -> None:
            outcome: tuple[Callable[[Any], None], object]
            try:
                outcome = (done, job())
            except Exception as error:
                outcome = (failed, error)
            with contextlib.suppress(RuntimeError):  # The window was closed meanwhile.
                self._finished.emit(outcome)

        # A daemon, so that closing the window need not wait for a language to compile.
        self._thread = threading.Thread(target=work, daemon=True)
        self._thread.start()

    def wait(self) -> None:
        if self._thread:
            self._thread.join()

    def _deliver(self, outcome: tuple[Callable[[Any], None], object]) -> None:
        self._thread = None
        outcome[0](outcome[1])
