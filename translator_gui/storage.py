"""Where the package's data and the user's files live, and how a file is replaced safely."""

import os
import shutil
import uuid
from pathlib import Path

import platformdirs

PACKAGE = Path(__file__).resolve().parent


def data_folder(name: str) -> Path:
    """A folder that ships with the package: inside it in a wheel, beside it in a checkout."""
    inside = PACKAGE / name
    return inside if inside.is_dir() else PACKAGE.parent / name


def cache_folder() -> Path:
    home = os.environ.get("TILMACH_HOME")
    return Path(home) / "cache" if home else platformdirs.user_cache_path("tilmach", appauthor=False)


def settings_folder() -> Path:
    home = os.environ.get("TILMACH_HOME")
    return Path(home) if home else platformdirs.user_config_path("tilmach", appauthor=False)


def write_atomically(path: Path, content: bytes) -> None:
    """Leave either the old file or the whole new one, whatever happens on the way."""
    if path.exists() and not path.is_file():
        path.write_bytes(content)  # A device or a pipe must not be replaced by a file.
        return
    path = path.resolve()
    draft = path.with_name(f".tilmach-{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
