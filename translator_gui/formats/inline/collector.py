"""Gathers a file's paragraphs as its reader meets them, and makes text units of them."""

from collections.abc import Callable, Hashable, Iterable
from typing import NamedTuple

from ..document import Locales, Reason, Role, TextUnit, Translation, Untranslated, language_of
from .foreign import ForeignPassages
from .paragraphs import Paragraph, Piece, paragraphs_in
from .values import Value


class Place(NamedTuple):
    role: Role = Role.PARAGRAPH
    label: str = ""
    level: int = 0
    twins: Hashable = None
    """Paragraphs that share this and their text are one unit, as both copies of a text box are."""

    def with_twins(self, twins: Hashable) -> "Place":
        return self._replace(twins=twins) if self.twins is None else self


class Collector:
    def __init__(self, language: str) -> None:
        self._language = language
        self._begun: list[tuple[list[Piece], Place]] = []
        self.paragraphs: list[Paragraph] = []
        """One for each unit."""
        self._untranslated: dict[Untranslated, None] = {}
        self.units: list[TextUnit] = []
        self._kept_marks: set[str] = set()
        self._wrong_marks: set[str] = set()

    @property
    def untranslated(self) -> list[Untranslated]:
        return list(self._untranslated)

    def begin(self, place: Place) -> list[Piece]:
        """For the reader to fill. So a paragraph comes before those that are nested in it."""
        self._begun.append(([], place))
        return self._begun[-1][0]

    def add_value(self, text: str | None, write: Callable[[str], object], place: Place, mark: str = "") -> None:
        """A text with no markup, such as an attribute's."""
        if text and any(map(str.isalpha, text)):
            self.begin(place).extend(Value(text, write).pieces(mark))

    def leave(self, text: str, reason: Reason) -> None:
        if any(map(str.isalpha, text)):
            self._untranslated[Untranslated(" ".join(text.split()), reason)] = None

    def finish(self, default_mark: str = "") -> None:
        """`default_mark` is the language that the file gives to text for which nobody chose one."""
        passages = ForeignPassages([pieces for pieces, _ in self._begun], self._language, default_mark)
        originals: dict[tuple[Hashable, str], Paragraph] = {}
        for pieces, place in self._begun:
            for paragraph in paragraphs_in(passages.set_aside(pieces, self.leave)):
                key = place.twins, paragraph.text
                if place.twins is not None and (original := originals.setdefault(key, paragraph)) is not paragraph:
                    original.copies.append(paragraph)
                    continue
                self.paragraphs.append(paragraph)
                number = str(len(self.paragraphs))
                self.units.append(TextUnit(number, paragraph.text, *place[:3], codes=paragraph.codes()))
        self._kept_marks, self._wrong_marks = passages.kept_marks, {default_mark.lower(), *passages.wrong_marks} - {""}
        self._begun = []

    def is_outdated(self, mark: str, locales: Locales) -> bool:
        """Whether a language mark is to become the target's. One that a foreign passage has is not."""
        is_own = language_of(mark) == language_of(locales.source) or mark.lower() in self._wrong_marks
        return is_own and mark.lower() not in self._kept_marks

    def fill(self, translations: Iterable[Translation | None]) -> None:
        for paragraph, translation in zip(self.paragraphs, translations, strict=True):
            if translation is not None:
                paragraph.fill(translation)
