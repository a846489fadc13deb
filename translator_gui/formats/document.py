"""The model that every format shares: a file is a row of text units, and takes a translation for each."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Flag, StrEnum
from typing import NamedTuple


class Role(StrEnum):
    PARAGRAPH = "paragraph"
    HEADING = "heading"
    LIST_ITEM = "list item"
    CELL = "cell"
    CUE = "cue"
    MESSAGE = "message"
    NOTE = "note"
    """A footnote, a comment, or a speaker's notes."""
    MARGIN = "margin"
    """A header or footer."""
    DESCRIPTION = "description"
    """Of a picture, link or page."""
    LABEL = "label"
    """A few words outside the running text: a list's label, a choice in a form, a watermark, a chart's legend."""


class UnitState(StrEnum):
    NEW = "new"
    DRAFT = "draft"
    """It has a target that needs review: PO calls this fuzzy."""
    TRANSLATED = "translated"
    FINAL = "final"
    LOCKED = "locked"
    """It is not to be translated or changed, whether or not it has a target."""


class Emphasis(Flag):
    NONE = 0
    BOLD = 1
    ITALIC = 2


class Stretch(NamedTuple):
    start: int
    end: int
    emphasis: Emphasis


class InlineCode(NamedTuple):
    """Markup in a unit's text. Codes do not overlap."""

    start: int
    end: int
    is_paired: bool
    """It formats the words from start to end. Otherwise that text only stands for it, as `□` does for a field."""
    emphasis: Emphasis = Emphasis.NONE


class TextUnit(NamedTuple):
    id: str
    source: str
    """It has no line break, and neither has the target."""
    role: Role = Role.PARAGRAPH
    label: str = ""
    """A list item's number or bullet, a cell's address, a cue's times, a slide's number, a message's context."""
    level: int = 0
    """Of a heading or list item, from 1."""
    codes: tuple[InlineCode, ...] = ()
    target: str = ""
    state: UnitState = UnitState.NEW
    notes: tuple[str, ...] = ()

    @property
    def emphasis(self) -> list[Stretch]:
        """The bold and italic stretches of the source."""
        return [Stretch(code.start, code.end, code.emphasis) for code in self.codes if code.emphasis]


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
    state: UnitState = UnitState.DRAFT
    emphasis: Sequence[Stretch] | None = None
    """If given, just these stretches are bold or italic. Otherwise emphasis follows the links."""


class Reason(StrEnum):
    """Why a text is left as it is."""

    FOREIGN = "marked as another language"
    PROTECTED = "marked not to translate"
    LOCKED = "locked"
    COMMENT = "a comment"
    FIELD = "computed by a field"
    FORMULA = "used by a formula"
    SHEET_NAME = "the name of a sheet"
    EMBEDDED = "an embedded object"
    PROPERTY = "a property of the file"
    UNREAD = "markup that is not understood"
    PICTURE = "a page with no text layer"


class Untranslated(NamedTuple):
    text: str
    reason: Reason


class Locales(NamedTuple):
    """BCP 47 tags, for the language marks of a document."""

    source: str
    target: str


class CueText(NamedTuple):
    """A cue of subtitles as it will be shown."""

    start: str
    end: str
    seconds: float
    lines: tuple[str, ...]

    @property
    def characters_a_second(self) -> int:
        return round(sum(map(len, self.lines)) / self.seconds) if self.seconds > 0 else 0


class ParsedFile(ABC):
    units: Sequence[TextUnit]
    untranslated: Sequence[Untranslated] = ()
    """The text that is in no unit, or in a locked one."""
    locales: Locales = Locales("", "")
    """Those that a bilingual file states."""

    @property
    def paragraphs(self) -> list[str]:
        return [unit.source for unit in self.units]

    def pairs(self) -> Iterator[tuple[str, str]]:
        """Source and target of the units whose translation somebody has accepted."""
        return ((one.source, one.target) for one in self.units if one.target and one.state is not UnitState.DRAFT)

    def cues_of(self, index: int, translations: Callable[[int], Translation | None]) -> list[CueText]:
        """The cues that a unit has a part in, with these translations of the units. The file stays as it is."""
        return []

    @abstractmethod
    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        """The file with one translation for each unit; None leaves a unit as it is. A file is written once."""


def language_of(locale: str) -> str:
    return locale.replace("_", "-").partition("-")[0].partition("@")[0].strip().lower()


def same_language(stated: str, locale: str) -> bool:
    """Whether a file's own tag serves for `locale`: it may differ in its country, and leave the Latin script out."""
    return language_of(stated) == language_of(locale) and ("cyr" in stated.lower()) == ("cyr" in locale.lower())


def tag_like(old: str, locale: str) -> str:
    """`locale`, but as short as the mark `old` is."""
    return locale if language_of(old) != old.lower() else language_of(locale) + "-Cyrl" * ("Cyrl" in locale)
