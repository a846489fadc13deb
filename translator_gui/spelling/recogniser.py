"""A quick yes for ordinary words. It stops at the first reading and builds no analysis."""

from functools import lru_cache

from .. import cache_sizes
from ..morphology.graph import FINAL
from ..morphology.language import Description
from ..morphology.stems import RARE

Steps = list[tuple[str, int, int]]


class Recogniser:
    def __init__(self, description: Description, refused: frozenset[str]) -> None:
        self._description, self._refused = description, refused
        self._steps: dict[tuple[int, int, str], Steps] = {}
        self._forms: dict[int, dict[str, list[tuple[str, int]]]] = {}
        self._first_letters = lru_cache(None)(description.sounds.first_letters)
        self._ends_in = lru_cache(cache_sizes.STEPS)(self._find_ending)

    def is_ordinary(self, lower: str) -> bool:
        """Whether it is a form of a common stem that has no capital. A no says nothing."""
        by_surface = self._description.by_surface
        for length, stems in by_surface.beginnings(lower):
            for stem, node, sound in stems:
                is_common = RARE not in stem.marks and stem.lemma.islower() and stem.lemma not in self._refused
                if is_common and self._ends_in(node, sound, lower[length:]):
                    return True
        return False

    def _find_ending(self, node: int, sound: int, rest: str) -> bool:
        for letter in (rest[0], "") if rest else ("",):
            steps = self._steps.get((node, sound, letter))
            if steps is None:
                steps = self._steps[node, sound, letter] = self._find_steps(node, sound, letter)
            for text, ahead, after in steps:
                if ahead == FINAL:
                    if not rest:
                        return True
                elif rest.startswith(text) and self._ends_in(ahead, after, rest[len(text) :]):
                    return True
        return False

    def _find_steps(self, node: int, sound: int, letter: str) -> Steps:
        """The suffixes that begin with this letter; for "", the silent ones and the end of the word."""
        sounds = self._description.sounds
        if node not in self._forms:
            index = self._forms[node] = {}
            for form, ahead in dict.fromkeys((arc.form, arc.node) for arc in self._description.graph.arcs(node)):
                for first in self._first_letters(form):
                    index.setdefault(first, []).append((form, ahead))
        return [
            (text, ahead, after)
            for form, ahead in self._forms[node].get(letter, ())
            for text, after in sounds.spell_suffix(sound, form)
            if text[:1] == letter and (ahead != FINAL or sounds.can_end(sound))
        ]
