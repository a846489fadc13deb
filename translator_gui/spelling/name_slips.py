"""Tells a mistyped name, or a wrong suffix after one, from a name that is merely in no list."""

from ..morphology.language import Language
from ..morphology.stems import RARE
from ..normalisation.search import HALF_SLIP, NO_SLIP, SLIP
from ..normalisation.settings import SpellingSettings
from .corrections import LONGEST_SEARCHED, Corrections
from .name_letters import name_letters_of
from .standard import Standard
from .syllables import Syllables

SHORTEST_NAME = 5
LONGEST_PREFIX = 2
# Few names have a capital in the second place.
SECOND_CAPITAL = 5.0


class NameSlips:
    """Words come normalised and in Latin letters, and are not right as they stand."""

    def __init__(
        self,
        language: Language,
        settings: SpellingSettings,
        standard: Standard,
        corrections: Corrections,
        syllables: Syllables,
    ) -> None:
        self._language, self._settings, self._standard, self._corrections = language, settings, standard, corrections
        self._syllables, self._letters = syllables, name_letters_of(language.description)

    def is_wrong_with_suffix(self, name: str, word: str) -> bool:
        """`word` is the name with a suffix that is set off."""
        return self._has_wrong_ending(name, word) or self.lacks_accents(name) or self._has_slip_in_head(name, word)

    def lacks_accents(self, name: str) -> bool:
        """Of a well-known name. Any other slip may be another name: Feinstein, Einstein."""
        if len(name) < SHORTEST_NAME or not self._corrections.has_neighbours(name, NO_SLIP):
            return False
        near = self._corrections.usual_within(name, NO_SLIP)
        stems = (a.stem for text, _ in near for a in self._language.analyse(text) if len(a.root) == len(text))
        return any(not s.lemma.islower() and RARE not in s.marks for s in stems) and not self._standard.accepts(name)

    def abbreviation_lacks_apostrophe(self, word: str) -> bool:
        at = next(at for at, letter in enumerate(word) if not letter.isupper())
        return at > 1 and len(word) - at > 1 and self._standard.accepts(f"{word[:at]}'{word[at:]}")

    def lacks_apostrophe(self, word: str) -> bool:
        places = range(SHORTEST_NAME, min(len(word) - 1, LONGEST_SEARCHED))
        return any(self._is_listed(word[:at]) and self._standard.accepts(f"{word[:at]}'{word[at:]}") for at in places)

    def _is_listed(self, name: str) -> bool:
        """And read as it is written: a foreign name's suffixes follow a sound that its letters hide."""
        lower = self._language.casing.lower(name)
        stems = self._language.description.by_surface.get(lower, ())
        return any(stem.lemma == name and not stem.cost for stem, _, _ in stems) and self._syllables.fit(lower)

    def _has_wrong_ending(self, name: str, word: str) -> bool:
        set_off = word[len(name) :]
        if self._is_listed(name) and any(t.startswith(name) for t, _ in self._corrections.usual_within(word, SLIP)):
            return True
        if self._may_take(name, set_off):
            return False
        # No pronunciation of the name takes this ending. A short part may be foreign: O'Hara, King's.
        ending, foreign = set_off[1:], self._settings.foreign_endings
        may_be_foreign = ending in foreign if foreign else len(ending) == 1
        is_suffix = set_off[0] == "'" and ending.islower() and not may_be_foreign
        has_name = len(name) > LONGEST_PREFIX or (len(name) > 1 and name.isupper())
        return (is_suffix and has_name) or bool(self._corrections.endings(word, HALF_SLIP))

    def _may_take(self, name: str, set_off: str) -> bool:
        language = self._language
        if sounds := self._final_sounds(name):
            return language.ends_a_name(set_off, sounds)
        if not name.isupper() and language.ends_a_name(set_off):
            return True
        return any(guess.root == name for guess in language.guess(name + set_off))

    def _final_sounds(self, name: str) -> frozenset[str] | None:
        """All that its end may sound like in any language; none if its letters leave that open."""
        lower, vowels = self._language.casing.lower(name), self._settings.vowels
        is_told = not any(letter in vowels for letter in (lower if name.isupper() else lower[-2:-1]))
        return self._settings.final_sounds.get(name[-1]) if is_told and name.isalpha() else None

    def _has_slip_in_head(self, name: str, word: str) -> bool:
        heads, lower = self._corrections.heads(word), self._language.casing.lower(name)
        # Nobody types another language's accent by accident: Jiménez.
        if not heads or not all(letter.isascii() or letter in self._language.orthography.letters for letter in lower):
            return False
        unlisted = self._letters.cost(lower) + SECOND_CAPITAL * name[1:2].isupper()
        is_likelier = any(text.rpartition("'")[0] == name or score < unlisted for text, score in heads.items())
        return is_likelier and not self._is_listed(name)
