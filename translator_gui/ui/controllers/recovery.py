"""Writes unsaved work aside, and offers it back after a crash."""

import contextlib
import os
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from ...errors import TilmachError
from ...storage import personal_folder
from ...workbench.document import project_file
from ..session import Session
from ..toolkit.background import Background
from ..toolkit.widgets import ask, shortened
from ..toolkit.wording import tr
from .files import Files

INTERVAL_MS = 2000


def _lock_for(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Only a dead owner frees it, however long a window stays open.
    return lock


class Recovery(QObject):
    def __init__(self, session: Session, files: Files, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._files, self._parent = session, files, parent
        self._folder = personal_folder() / "unsaved"
        self.path = self._folder / f"{os.urandom(16).hex()}{project_file.SUFFIX}"
        self._lock = _lock_for(self.path)
        self._written: object = None
        self._has_warned = False
        self._background = Background(self)
        self._timer = QTimer(self, interval=INTERVAL_MS)
        self._timer.timeout.connect(self._write_aside)
        self._timer.start()

    def offer(self) -> bool:
        """Whether work was restored. What the person neither restores nor discards is offered again next time."""
        for path in sorted(self._folder.glob(f"*{project_file.SUFFIX}")):
            lock = _lock_for(path)
            if path != self.path and lock.tryLock(0):
                try:
                    if self._offer(path):
                        return True
                finally:
                    lock.unlock()
        return False

    def close(self) -> None:
        self._timer.stop()
        self._background.wait()
        self._remove(self.path)
        self._lock.unlock()

    def _offer(self, path: Path) -> bool:
        try:
            saved = project_file.load(path)
        except TilmachError as error:
            self._session.failed.emit(str(error))
            return False
        beginning = shortened(" ".join(segment.source for segment in saved.segments[:2]), 120)
        question = tr("Tilmach closed before this work was saved:") + f"\n\n{beginning}"
        answer = ask(self._parent, question, [tr("&Restore"), tr("&Discard")])
        if answer == 1:
            self._remove(path)
        if answer != 0 or not self._files.attempt(lambda: self._files.show_saved(saved, None, is_modified=True)):
            return False
        with contextlib.suppress(OSError):
            self._lock.tryLock(0)
            path.replace(self.path)
        return True

    def _write_aside(self) -> None:
        revision = self._session.document.revision if self._files.is_modified else None
        if self._background.is_busy or revision is self._written:
            return
        snapshot = self._files.snapshot()

        def write() -> None:
            if revision is None:
                self._remove(self.path)
                return
            with contextlib.suppress(OSError):  # Saving reports it.
                self._folder.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            project_file.save(self.path, snapshot)

        def done(_: None) -> None:
            self._written, self._has_warned = revision, False

        self._background.run(write, done, self._warn)

    def _warn(self, error: Exception) -> None:
        if not self._has_warned:
            self._has_warned = True
            self._session.failed.emit(tr("Your work is not being backed up: {cause}").format(cause=error))

    def _remove(self, path: Path) -> None:
        with contextlib.suppress(OSError):
            path.unlink(missing_ok=True)
