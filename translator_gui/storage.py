"""Where the package's data and the user's files live."""

import os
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


def real_path(path: Path) -> Path:
    """As `Path.resolve`, but a loop of links is left for whoever opens the path to report."""
    return Path(os.path.realpath(path))


def is_same_file(first: Path, second: Path) -> bool:
    """By whatever names or links they are reached. Neither need exist."""
    try:
        return first.samefile(second)
    except OSError:
        return real_path(first) == real_path(second)
