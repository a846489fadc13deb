"""What a dialog needs of the window's file commands."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol


class FileChooser(Protocol):
    def ask_to_open(self, kinds: str, title: str = "") -> Path | None: ...

    def ask_to_save(self, name: str, kind: str) -> Path | None: ...

    def attempt(self, action: Callable[[], object]) -> bool:
        """Shows the action's fault, if it has one, and says whether it succeeded."""
