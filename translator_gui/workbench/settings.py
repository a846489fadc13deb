"""The window's settings, in a versioned JSON file."""

import contextlib
import json
from typing import Any, TypeVar

from ..storage import settings_folder
from ..writing.files import write_atomically

VERSION = 1
_T = TypeVar("_T")


class Settings:
    def __init__(self) -> None:
        self._path = settings_folder() / "settings.json"
        self._values = self._read()
        self.is_first_start = not self._values

    def get(self, key: str, default: _T) -> _T:
        value = self._values.get(key)
        return value if isinstance(value, type(default)) else default

    def set(self, **values: object) -> None:
        """Keeps what another window, or a newer version, wrote. Settings that cannot be saved still hold for now."""
        self._values |= values
        content = {"version": VERSION} | self._read() | values
        with contextlib.suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(self._path, json.dumps(content, indent=1).encode())

    def _read(self) -> dict[str, Any]:
        try:
            values = json.loads(self._path.read_bytes())
        except (OSError, ValueError, RecursionError):
            return {}
        return values if isinstance(values, dict) else {}
