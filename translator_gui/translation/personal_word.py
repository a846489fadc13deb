"""A word of the personal dictionary. This module loads nothing of the engine, so the window's dialogs may use it."""

from typing import NamedTuple


class Side(NamedTuple):
    language: str
    lemma: str
    """As in a dictionary row: a compound may have its root in brackets."""
    marks: tuple[str, ...] = ()


class PersonalWord(NamedTuple):
    source: Side
    target: Side
    part: str
    hidden: bool = False
    """A shipped translation that the person does not want."""
    note: str = ""

    def reversed(self) -> "PersonalWord":
        return self._replace(source=self.target, target=self.source)
