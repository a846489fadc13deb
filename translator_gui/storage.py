"""Where the package's data and the user's files live, and how a file is replaced safely."""

import errno
import os
import shutil
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import platformdirs

from .errors import TilmachError

PACKAGE = Path(__file__).resolve().parent


@cache
def data_folder(name: str) -> Path:
    """A folder that ships with the package: inside it in a wheel, beside it in a checkout."""
    inside = PACKAGE / name
    return inside if inside.is_dir() else PACKAGE.parent / name


def portable_name(path: Path) -> str:
    """Of one of the package's own files, the same in every installation and on every system."""
    name = str(path)
    for folder in (data_folder("lexicons"), PACKAGE):
        if name.startswith(prefix := f"{folder}{os.sep}"):
            return name.removeprefix(prefix).replace(os.sep, "/")
    return name


def cache_folder() -> Path:
    home = os.environ.get("TILMACH_HOME")
    return Path(home) / "cache" if home else platformdirs.user_cache_path("tilmach", appauthor=False)


def settings_folder() -> Path:
    home = os.environ.get("TILMACH_HOME")
    return Path(home) if home else platformdirs.user_config_path("tilmach", appauthor=False)


def personal_folder() -> Path:
    home = os.environ.get("TILMACH_HOME")
    return Path(home) if home else platformdirs.user_data_path("tilmach", appauthor=False)


def read_file(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise TilmachError(f"cannot read {path}: {error.strerror}") from None


def write_file(path: Path, content: bytes | Iterable[bytes]) -> None:
    try:
        write_atomically(path, content)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TilmachError(f"cannot write {path}: {error.strerror}; choose another name or folder") from None


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Leave either the old file or the whole new one, whatever happens on the way."""
    blocks = [content] if isinstance(content, bytes) else content
    if path.exists() and not path.is_file():
        with path.open("wb") as device:  # A device or a pipe must not be replaced by a file.
            device.writelines(blocks)
        return
    path = path.resolve()
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "the file is read-only")
    draft = path.with_name(f".tilmach-{os.urandom(16).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.writelines(blocks)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
