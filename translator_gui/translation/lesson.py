"""What was learned of one word. This module loads nothing of the engine, so the window's dialogs may use it."""

from collections.abc import Mapping
from typing import NamedTuple

from .personal_word import PersonalWord

BEFORE, AFTER, ALONE, FORM, EVERYWHERE = "<", ">", "|", "=", "*"
"""The signs that begin a context: a neighbour's lemma on either side, none at all, the word's own form, or any."""
BY_CONTEXT = "!"
ENDING = "Ending"
"""The part of speech of a lesson whose two lemmas are the tags of an ending."""


class Lesson(NamedTuple):
    """The uses of one translation of one word, in one confirmed sentence or in one imported file."""

    word: PersonalWord
    """Its target's lemma is empty for the uses in which no word stood for it."""
    sense: str
    """That of the use. If a rule or a concept chose one, it is that one, after BY_CONTEXT."""
    votes: float
    corrections: float
    """Those of the votes that went against the draft."""
    contexts: Mapping[str, float]
    """The votes again, by context."""
    sentence: str = ""
    translation: str = ""
    """One of the uses."""
    rival: str = ""
    """Another lemma that the engine took the word for."""
    origin: int = 0
    """The confirmation or the import. A later one has a higher number."""


def contexts_of(before: str, after: str) -> list[str]:
    """Of a word between these lemmas, either of which may be empty."""
    return [sign + lemma for sign, lemma in ((BEFORE, before), (AFTER, after)) if lemma] or [ALONE]
