"""Runs jobs off the interface thread, one at a time."""

import contextlib
import threading
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal

_T = TypeVar("_T")


class Background(QObject):
    _finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread: threading.Thread | None = None
        self._outcome: Callable[[], None] | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return self._thread is not None

    def run(self, job: Callable[[], _T], done: Callable[[_T], None], failed: Callable[[Exception], None]) -> None:
        """`done` or `failed` is called on the interface thread."""

        def work() -> None:
            try:
                self._outcome = partial(done, job())
            except Exception as error:
                self._outcome = partial(failed, error)
            with contextlib.suppress(RuntimeError):  # The window was closed meanwhile.
                self._finished.emit()

        # A daemon, so that closing the window need not wait for a language to compile.
        self._thread = threading.Thread(target=work, daemon=True)
        self._thread.start()

    def wait(self, seconds: float | None = None) -> None:
        """If the job ends in this time, its outcome is delivered at once."""
        if self._thread:
            self._thread.join(seconds)
            self._deliver()

    def _deliver(self) -> None:
        if outcome := self._outcome:
            self._thread = self._outcome = None
            outcome()
