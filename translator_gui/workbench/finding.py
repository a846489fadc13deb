"""What a review finds. This module loads nothing of the engine, so the window may use it."""

from enum import StrEnum
from typing import NamedTuple


class FindingKind(StrEnum):
    NUMBER = "number"
    NEGATION = "negation"
    PERSON = "person"
    PLACEHOLDER = "placeholder"
    UNTRANSLATED = "untranslated"
    TERM = "term"
    INCONSISTENT = "inconsistent"
    SPELLING = "spelling"
    DOUBLED = "doubled"
    SUBTITLE = "subtitle"


class Finding(NamedTuple):
    kind: FindingKind
    message: str
    span: tuple[int, int] | None = None
    """In the translation."""

    @property
    def key(self) -> str:
        """By which it stays dismissed."""
        return f"{self.kind}: {self.message}"
