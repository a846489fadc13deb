"""Puts new content under a file's name.

The content goes to a temporary file first, so the old file is untouched until all of the new one is on the disk. Then
a rename replaces it in one step. But a rename makes another file: it would part hard links, may change the owner, and
needs a writable folder. In those cases a user's file is overwritten instead, and the whole copy stays until that is
done.
"""

import errno
import os
import shutil
import sys
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import BinaryIO

from ..errors import TilmachError
from ..storage import real_path
from .streams import open_stream
from .temporary import TemporaryFile, temporary_file

_FOLDER_IS_READ_ONLY = (errno.EACCES, errno.EPERM, errno.EROFS)


def write_file(path: Path, content: bytes | Iterable[bytes]) -> None:
    """For a name that the user gave. It is found to be unwritable before any of the content is asked for."""
    try:
        if stream := open_stream(path):
            with stream:
                stream.writelines(_blocks(content))
        elif _is_writable_file(path):
            _rewrite(real_path(path), _blocks(content))
        else:
            write_atomically(path, content)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TilmachError(f"cannot write {path}: {error.strerror}; choose another name or folder") from None


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Leaves either the old file or the whole new one, whatever happens. A hard link keeps the old one."""
    exists, path = _is_writable_file(path), real_path(path)
    with temporary_file(path.parent, is_private=exists) as temporary:
        temporary.fill(_blocks(content))
        with suppress(FileNotFoundError):
            shutil.copymode(path, temporary.path)
        temporary.rename(path)


def _blocks(content: bytes | Iterable[bytes]) -> Iterable[bytes]:
    return [content] if isinstance(content, bytes) else content


def _is_writable_file(path: Path) -> bool:
    """False if there is no such file. One that cannot be reached or written is an OSError."""
    try:
        path.stat()
    except FileNotFoundError:
        return False
    if not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "the file is read-only")
    return True


def _rewrite(path: Path, blocks: Iterable[bytes]) -> None:
    with ExitStack() as stack:
        try:
            temporary = stack.enter_context(temporary_file(path.parent, is_private=True))
        except OSError as error:
            if error.errno not in _FOLDER_IS_READ_ONLY:
                raise
            temporary = stack.enter_context(temporary_file(Path(tempfile.gettempdir()), is_private=True))
        temporary.fill(blocks)
        if not path.exists():  # It was moved away while the content was made.
            temporary.rename(path)
        elif not _replace_unnoticeably(path, temporary):
            _overwrite(path, temporary)


def _replace_unnoticeably(path: Path, temporary: TemporaryFile) -> bool:
    """Whether a rename could keep the file's names, owner, group and permissions. If not, the file is untouched."""
    old, new = path.stat(), temporary.path.stat()
    if old.st_nlink > 1 or temporary.path.parent != path.parent:
        return False
    try:
        if sys.platform != "win32" and (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
            os.chown(temporary.path, old.st_uid, old.st_gid)
        shutil.copystat(path, temporary.path)  # Access lists too.
        os.utime(temporary.path)
        temporary.rename(path)
    except OSError:
        return False
    return True


def _overwrite(path: Path, temporary: TemporaryFile) -> None:
    # Under this name the copy outlasts a kill: no later write takes it for abandoned.
    copy = temporary.path.with_name(f"tilmach-rescued-{os.urandom(4).hex()}{path.suffix}")
    with os.fdopen(os.open(path, os.O_WRONLY | getattr(os, "O_BINARY", 0)), "wb") as file:
        temporary.rename(copy)
        try:
            _make_room(file, copy.stat().st_size)
        except BaseException:
            copy.unlink()
            raise
        try:
            _copy_over(file, copy)
        except OSError as error:
            raise TilmachError(f"cannot finish writing {path}: {error.strerror}; all of it is in {copy}") from None
    copy.unlink()


def _make_room(file: BinaryIO, size: int) -> None:
    """So that a full disk shows while the old content is still whole."""
    descriptor = file.fileno()
    old_size = end = os.lseek(descriptor, 0, os.SEEK_END)
    try:
        while end < size:
            end += os.write(descriptor, bytes(size - end))
        os.fsync(descriptor)
    except BaseException:
        os.ftruncate(descriptor, old_size)
        raise


def _copy_over(file: BinaryIO, copy: Path) -> None:
    with file, copy.open("rb") as content:  # Closing the file may fail too.
        file.seek(0)
        shutil.copyfileobj(content, file)
        file.truncate()
        os.fsync(file.fileno())
