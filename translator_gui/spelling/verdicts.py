"""Tells a right word from one that the dictionary merely lacks, and that from a malformed one."""

import unicodedata
from enum import Enum
from math import inf

from ..morphology.language import Language
from ..text.normalise import Normaliser, has_cyrillic
from .corrections import SET_OFF, Corrections
from .habits import Habits
from .search import HALF_SLIP, SLIP
from .standard import Standard
from .syllables import Syllables

# A word is taken as mistyped where that is a likelier story than an unlisted root, spelled letter by letter.
UNLISTED_ROOT, UNLISTED_LETTER = 6.0, 1.6
NAME_GAIN = 5.0
COMMONEST_ODDITY = 9.0
# Units and abbreviations need not be pronounceable.
LONGEST_ABBREVIATION = 3
_UNIFY_SIGNS = Normaliser({})


class Verdict(Enum):
    RIGHT = "right"
    UNLISTED = "unlisted"
    MALFORMED = "malformed"


class Judge:
    def __init__(self, language: Language, habits: Habits, standard: Standard, corrections: Corrections) -> None:
        self._language, self._standard, self._corrections = language, standard, corrections
        self._syllables = Syllables(habits)

    def verdict(self, written: str) -> Verdict:
        word = self._language.read(written)
        if self._standard.accepts(word):
            return Verdict.MALFORMED if self.has_lookalikes(written) else Verdict.RIGHT
        if len(word) == 1:
            return Verdict.RIGHT
        if any(map(str.isdigit, word)):
            return Verdict.MALFORMED if self.is_misspelled_figure(word) else Verdict.RIGHT
        return Verdict.MALFORMED if self._is_malformed(word) else Verdict.UNLISTED

    def has_lookalikes(self, written: str) -> bool:
        if written.isascii():
            return False
        plain = _UNIFY_SIGNS(written)
        scripts = {has_cyrillic(letter) for letter in unicodedata.normalize("NFC", written) if _has_case(letter)}
        return len(scripts) > 1 or plain != self._language.orthography.normalise(written)

    def is_misspelled_figure(self, word: str) -> bool:
        """Letters after a figure may be a unit or a code, unless they are set off or are nearly a suffix."""
        found = SET_OFF.fullmatch(word)
        if not found or not found["figure"] or self._standard.accepts(word):
            return False
        if "'" in word:
            return True
        ending = found["ending"]
        if len(ending) < 2 or not ending.islower() or self._standard.accepts(ending) and "-" in word:
            return False
        return any(len(text) == len(word) + ("-" not in word) for text in self._corrections.endings(word))

    def _is_malformed(self, word: str) -> bool:
        if not word.islower() and (found := SET_OFF.fullmatch(word)):
            return self._has_wrong_ending(found["name"], word)
        lower = self._language.casing.lower(word)
        if word[1:] != lower[1:]:
            # Unlisted brands and abbreviations have capitals anywhere; a listed word does not.
            return not word.isupper() and word[:2].isupper() and self._standard.accepts(lower)
        is_name = word != lower
        if not is_name and len(word) > LONGEST_ABBREVIATION and word.isalpha() and not self._syllables.fit(word):
            return True
        return self._is_likely_mistyped(word, NAME_GAIN if is_name else 0)

    def _has_wrong_ending(self, name: str, word: str) -> bool:
        """A foreign name need not sound as it is spelled, so only a listed one is held to its letters."""
        if not any(guess.root == name for guess in self._language.guess(word)):
            return bool(self._corrections.endings(word, HALF_SLIP))
        known = self._language.analyse(name)
        is_sure = any(analysis.stem.cost == 0 for analysis in known) and self._syllables.fit(
            self._language.casing.lower(name)
        )
        return is_sure and bool(self._corrections.within(word, HALF_SLIP))

    def _is_likely_mistyped(self, word: str, gain: float) -> bool:
        unlisted = UNLISTED_ROOT + UNLISTED_LETTER * len(word) - gain
        scores = self._corrections.within(word, SLIP, unlisted - COMMONEST_ODDITY)
        return min(scores.values(), default=inf) < unlisted


def _has_case(letter: str) -> bool:
    return letter.islower() or letter.isupper()
