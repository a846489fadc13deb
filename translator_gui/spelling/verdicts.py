"""Tells a right word from one that the dictionary merely lacks, and that from a malformed one."""

import re
import unicodedata
from enum import Enum

from ..morphology.language import Language
from ..normalisation.search import HALF_SLIP, SLIP
from ..normalisation.settings import SpellingSettings
from ..text.normalise import Normaliser, has_cyrillic
from .corrections import SET_OFF, Corrections
from .name_slips import SHORTEST_NAME, NameSlips
from .roots import UNOFFICIAL
from .standard import UNOFFICIAL_COST, Standard
from .syllables import Syllables

# A word is taken as mistyped where that is a likelier story than an unlisted root, spelled letter by letter.
UNLISTED_ROOT, UNLISTED_LETTER = 6.0, 1.6
NAME_GAIN = 5.0
COMMONEST_ODDITY = 7.0
# Units and abbreviations need not be pronounceable.
LONGEST_ABBREVIATION = 3
# Any two letters are one slip from a common word.
SHORTEST_DOUBTED = 3
SHORTEST_WITH_STRAY_DIGIT = 4
_DIGITS = re.compile(r"\d+")
_UNIFY_SIGNS = Normaliser({})


class Verdict(Enum):
    RIGHT = "right"
    RIGHT_AS_NAME = "right as a name"
    """It has a capital and only far-fetched readings. If it is no name, it is as right as it is in small letters."""
    UNLISTED = "unlisted"
    MALFORMED = "malformed"


class Judge:
    def __init__(
        self, language: Language, settings: SpellingSettings, standard: Standard, corrections: Corrections
    ) -> None:
        self._language, self._standard, self._corrections = language, standard, corrections
        self._syllables, self._nonstandard = Syllables(settings), settings.nonstandard
        self._vowels, self._particles = settings.vowels, settings.apart
        self._names = NameSlips(language, settings, standard, corrections, self._syllables)
        self._is_plain = language.orthography.plain.issuperset

    def verdict(self, written: str) -> Verdict:
        """A word that is `UNLISTED` may yet be malformed, which takes a search to find out."""
        word = self._language.read(written)
        if self._standard.is_usual(word) or not any(map(str.isalpha, word)):
            return Verdict.MALFORMED if self.has_lookalikes(written) else Verdict.RIGHT
        if (marks := self._standard.shared_marks(word)) is not None:
            if self.has_lookalikes(written) or self._hides_a_slip(word, marks):
                return Verdict.MALFORMED
            return Verdict.RIGHT_AS_NAME if self._is_odd_with_capital(word) else Verdict.RIGHT
        if len(word) == 1:
            return Verdict.RIGHT
        if any(map(str.isdigit, word)):
            is_wrong = self.is_misspelled_figure(word) or self._has_stray_digit(word)
            return Verdict.MALFORMED if is_wrong else Verdict.RIGHT
        # The tables of names have foreign words too, so it takes a suffix or an accent to show that a name is meant.
        if ("'" in word or not word.isascii()) and self._standard.is_bare_name(word.rpartition("'")[0] or word):
            return Verdict.MALFORMED if self.has_lookalikes(written) or self.is_malformed(written) else Verdict.RIGHT
        return Verdict.UNLISTED

    def has_lookalikes(self, written: str) -> bool:
        if self._is_plain(written):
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
        if len(ending) == 1:
            return ending in self._vowels and self._standard.accepts(f"{found['figure']}'{ending}")
        if not ending.islower() or ("-" in word and ending not in self._particles and self._standard.accepts(ending)):
            return False
        return any(len(text) == len(word) + ("-" not in word) for text in self._corrections.endings(word))

    def _hides_a_slip(self, word: str, marks: frozenset[str]) -> bool:
        """A rare root or suffix does not excuse a word that is likelier to be a common one, mistyped."""
        if not word.islower() or len(word) < SHORTEST_DOUBTED or not self._standard.is_far_fetched(word):
            return False
        if UNOFFICIAL in marks and self._corrections.is_two_words(word, _unlisted_cost(word)):
            return True
        limit = _unlisted_cost(word) + UNOFFICIAL_COST if UNOFFICIAL in marks else self._standard.oddity(word)
        near = self._corrections.usual_within(word, SLIP, limit - COMMONEST_ODDITY, only_common=True)
        return any(score < limit for _, score in near)

    def _is_odd_with_capital(self, word: str) -> bool:
        if word.islower() or not word.isalpha() or not self._standard.is_far_fetched(word):
            return False
        return all(analysis.lemma.islower() for analysis in self._standard.analyses(word))

    def _has_stray_digit(self, word: str) -> bool:
        """A code is short or has capitals, and a unit is short."""
        letters = _DIGITS.sub("", word, count=1)
        if len(letters) < SHORTEST_WITH_STRAY_DIGIT or not letters.isalpha() or not letters[1:].islower():
            return False
        return self._standard.is_usual(letters) or self._is_likely_mistyped(word, SLIP)

    def is_malformed(self, written: str) -> bool:
        """Of an unlisted word."""
        word = self._language.read(written)
        if not word.islower() and (found := SET_OFF.fullmatch(word)):
            if (
                not found["figure"]
                and self._standard.is_usual(word.replace("'", ""))
                and self._standard.is_usual(found["name"])
            ):
                return self._standard.analyses(word) != ()
            return self._names.is_wrong_with_suffix(found["name"], word)
        lower = self._language.casing.lower(word)
        if word.isupper() and len(word) < SHORTEST_NAME:
            return False
        if word[1:] != lower[1:] and not word.isupper():
            # Unlisted brands have capitals anywhere; a listed word does not.
            is_slip = (word[:2].isupper() or word[0].islower()) and self._standard.accepts(lower)
            return is_slip or self._names.abbreviation_lacks_apostrophe(word)
        if lower in self._standard.joined:
            return True
        if any(analysis.lemma in self._nonstandard for analysis in self._standard.analyses(word)):
            return True
        if word.isupper():
            # Headings are in capitals, and so say nothing of names.
            return self._names.lacks_accents(word) or self._is_likely_mistyped(word, SLIP)
        if word != lower:
            return self._is_mistyped_despite_capital(word) or self._names.lacks_apostrophe(word)
        if len(word) > LONGEST_ABBREVIATION and word.isalpha() and not self._syllables.fit(word):
            return True
        return self._is_likely_mistyped(word, SLIP)

    def _is_mistyped_despite_capital(self, word: str) -> bool:
        if self._corrections.has_neighbours(word, HALF_SLIP):
            return self._names.lacks_accents(word) or self._is_likely_mistyped(word, HALF_SLIP, NAME_GAIN)
        return self._corrections.has_joined_particle(word, _unlisted_cost(word) - NAME_GAIN)

    def _is_likely_mistyped(self, word: str, allowance: int, gain: float = 0) -> bool:
        unlisted = _unlisted_cost(word) - gain
        scores = self._corrections.usual_within(word, allowance, unlisted - COMMONEST_ODDITY)
        return any(score < unlisted for _, score in scores) or self._corrections.has_joined_particle(word, unlisted)


def _unlisted_cost(word: str) -> float:
    return UNLISTED_ROOT + UNLISTED_LETTER * len(word)


def _has_case(letter: str) -> bool:
    return letter.islower() or letter.isupper()
