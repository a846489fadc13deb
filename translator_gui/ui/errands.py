"""Reads and writes personal data in the background, in order. While another program has it locked, they wait."""

import time
from collections import deque
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from ..errors import PersonalDataLocked, TilmachError
from .toolkit.background import Background

RETRY_MS = 1000
_T = TypeVar("_T")


class _Errand(NamedTuple):
    job: Callable[[], Any]
    done: Callable[[Any], object]
    is_write: bool


class Errands(QObject):
    failed = Signal(str)
    locked = Signal(bool)
    """Whether a write is being held up."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._queue: deque[_Errand] = deque()
        self._background = Background(self)
        self._is_locked = False
        self._retry = QTimer(self, singleShot=True, interval=RETRY_MS)
        self._retry.timeout.connect(self._start)

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy

    @property
    def has_writes(self) -> bool:
        return any(errand.is_write for errand in self._queue)

    def write(self, job: Callable[[], _T], done: Callable[[_T], object] = lambda _: None) -> None:
        self._queue.append(_Errand(job, done, is_write=True))
        self._start()

    def read(self, job: Callable[[], _T], done: Callable[[_T], object]) -> None:
        """A fault in reading is not reported, since loading the translator has done so."""
        self._queue.append(_Errand(job, done, is_write=False))
        self._start()

    def finish(self, seconds: float) -> bool:
        """Whether all writes were made in this time."""
        deadline = time.monotonic() + seconds
        while self.has_writes and (left := deadline - time.monotonic()) > 0:
            self._start()
            self._background.wait(left)
        return not self.has_writes

    def stop(self) -> None:
        self._retry.stop()

    def _start(self) -> None:
        if self._queue and not self._background.is_busy:
            self._background.run(self._queue[0].job, self._succeed, self._fail)

    def _succeed(self, result: object) -> None:
        errand = self._queue.popleft()
        self._set_locked(False)
        self._start()
        errand.done(result)

    def _fail(self, error: Exception) -> None:
        if isinstance(error, PersonalDataLocked):
            self._set_locked(self.has_writes)
            self._retry.start()
            return
        errand = self._queue.popleft()
        self._set_locked(False)
        self._start()
        if not isinstance(error, TilmachError):
            raise error
        if errand.is_write:
            self.failed.emit(str(error))

    def _set_locked(self, is_locked: bool) -> None:
        if is_locked != self._is_locked:
            self._is_locked = is_locked
            self.locked.emit(is_locked)
