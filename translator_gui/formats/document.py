"""The interface that every format has."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, Protocol


class SpanPair(NamedTuple):
    """A stretch of a paragraph, and the stretch of its translation that says the same."""

    start: int
    end: int
    target_start: int
    target_end: int


class Translation(NamedTuple):
    text: str
    links: Sequence[SpanPair] = ()
    """In the translation's order, where none overlaps another. Without any, formatting is spread by counting words."""


class Locales(NamedTuple):
    """BCP 47 tags, for the language marks of a document."""

    source: str
    target: str


class ParsedFile(Protocol):
    @property
    def paragraphs(self) -> list[str]:
        """None has a line break."""

    def write(self, translations: Iterable[Translation], locales: Locales) -> bytes:
        """The file with one translation in place of each paragraph. A document is written once."""


class Format(NamedTuple):
    name: str
    suffixes: tuple[str, ...]
    read_text: Callable[[str, str], ParsedFile] | None = None
    """Takes the decoded text, and the file's name for messages."""
    read_archive: Callable[[bytes, str], ParsedFile] | None = None


def language_of(locale: str) -> str:
    return locale.replace("_", "-").partition("-")[0].strip().lower()
