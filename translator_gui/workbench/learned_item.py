"""One row of the list of what was learned. It loads nothing of the engine, so the window's dialogs may use it."""

from enum import StrEnum
from typing import NamedTuple


class ItemKind(StrEnum):
    IMPORT = "import"
    WORD = "word"
    SPELLING = "spelling"
    SENTENCE = "sentence"


class Item(NamedTuple):
    kind: ItemKind
    key: tuple[str | int, ...]
    source: str
    translation: str
    uses: float
    """A word's votes, or how many sentences or terms an import has."""
    example: str
    origin: str
    """The file that it came from; empty for the person's own work."""
    date: str
    """As TMX writes it; empty if it is not known."""
    is_on: bool
    can_be_off: bool = True

    @property
    def day(self) -> str:
        return self.date and f"{self.date[:4]}-{self.date[4:6]}-{self.date[6:8]}"
