"""The temporary file that new content is written to, and the removal of those that a killed program left.

A writer holds a lock on its file, and the system frees that when the writer dies. So a file that can be locked is
abandoned, however new, and one that cannot is in use, however old. Windows needs no lock, since it refuses to delete
an open file. But a file must be closed there to be renamed, so a recent one is spared too.
"""

import os
import re
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

if sys.platform != "win32":
    import fcntl

_NAME = re.compile(r"\.tilmach-[0-9a-f]{32}\.tmp")
_HAS_LOCKS = sys.platform != "win32"
_SPARED_SECONDS = 60


@dataclass(frozen=True)
class TemporaryFile:
    path: Path
    stream: BinaryIO

    def fill(self, blocks: Iterable[bytes]) -> None:
        self.stream.writelines(blocks)
        self.stream.flush()
        os.fsync(self.stream.fileno())

    def rename(self, path: Path) -> None:
        if not _HAS_LOCKS:
            os.utime(self.path)
            self.stream.close()
        self.path.replace(path)


@contextmanager
def temporary_file(folder: Path, *, is_private: bool) -> Iterator[TemporaryFile]:
    """It is removed at the end, unless it was renamed."""
    _remove_abandoned(folder)
    temporary = _create(folder, 0o600 if is_private else 0o666)
    try:
        with temporary.stream:
            yield temporary
    finally:
        temporary.path.unlink(missing_ok=True)


def _create(folder: Path, mode: int) -> TemporaryFile:
    while True:
        path = folder / f".tilmach-{os.urandom(16).hex()}.tmp"
        stream = open(path, "xb", opener=lambda name, flags: os.open(name, flags, mode))  # noqa: SIM115
        with suppress(OSError):  # Where a file system has no locks, nobody can take the file for abandoned either.
            _lock(stream.fileno(), as_writer=True)
        if path.exists():
            return TemporaryFile(path, stream)
        stream.close()  # Another writer removed it in the moment before it was locked.


def _remove_abandoned(folder: Path) -> None:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in entries:
            if _NAME.fullmatch(entry.name) and entry.is_file(follow_symlinks=False):
                with suppress(OSError):
                    _remove_unless_in_use(Path(entry.path))


def _remove_unless_in_use(path: Path) -> None:
    if _HAS_LOCKS:
        with path.open("rb") as file:
            _lock(file.fileno(), as_writer=False)
            path.unlink()
    elif time.time() - path.stat().st_mtime > _SPARED_SECONDS:
        path.unlink()


def _lock(descriptor: int, *, as_writer: bool) -> None:
    """A writer waits for the lock. Anyone else gets an OSError if a writer has it."""
    if sys.platform != "win32":
        fcntl.flock(descriptor, fcntl.LOCK_EX if as_writer else fcntl.LOCK_SH | fcntl.LOCK_NB)
