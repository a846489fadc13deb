"""How unlikely each slip of the hand or the ear is. A cost is roughly a negative natural logarithm."""

from collections.abc import Iterable
from itertools import product

from .settings import SpellingSettings

# Whoever leaves out one accent usually leaves out all of them.
ACCENT_AMONG_NONE, ACCENT = 1.0, 3.0
NEEDLESS_ACCENT = 4.5
ALTERNATION, CONFUSION, REWRITE = 5.5, 5.5, 4.0
NEIGHBOUR, NEIGHBOUR_ON_OTHER_LAYOUT, ANY_LETTER = 6.5, 7.5, 9.0
SWAPPED = 5.5
DROPPED, DROPPED_TWIN, DROPPED_APOSTROPHE = 5.5, 4.0, 3.0
ADDED, ADDED_NEIGHBOUR, ADDED_TWIN = 8.5, 7.0, 4.5
FIRST_LETTER = 1.5
JOINED, JOINED_PARTICLE = 6.0, 3.0


class Slips:
    def __init__(self, settings: SpellingSettings, letters: Iterable[str]) -> None:
        self._accented = frozenset(right for right, _ in settings.accents if not right.isascii())
        self.accents: dict[str, list[str]] = {}
        """By the letter typed, those that it may stand for."""
        for right, typed in settings.accents:
            self.accents.setdefault(typed, []).append(right)
        self.rewrites = settings.rewrites
        self._keys = settings.keyboards[0] if settings.keyboards else frozenset()
        self.alternations: dict[str, dict[str, float]] = {}
        """By the letter typed, those that it alternates with in suffixes."""
        for typed, meant in settings.alternations:
            self.alternations.setdefault(typed, {})[meant] = ALTERNATION
        self.replacements: dict[str, dict[str, float]] = {}
        """By the letter typed, the cost of each that is likelier than any other to have been meant."""
        kinds: list[tuple[Iterable[tuple[str, str]], float]] = [
            *((keys, NEIGHBOUR_ON_OTHER_LAYOUT) for keys in settings.keyboards[1:]),
            (self._keys, NEIGHBOUR),
            (settings.confusions, CONFUSION),
            (settings.alternations, ALTERNATION),
            (settings.accents, NEEDLESS_ACCENT),
        ]
        for pairs, cost in kinds:
            for typed, meant in pairs:
                self.replacements.setdefault(typed, {})[meant] = cost
        # A finger may miss the unaccented key that it aimed at.
        for typed, (right, plain) in product(letters, settings.accents):
            if (typed, plain) in self._keys and typed != right:
                self.replacements[typed].setdefault(right, NEIGHBOUR + ACCENT_AMONG_NONE)

    def accent_cost(self, word: str) -> float:
        return ACCENT_AMONG_NONE if self._accented.isdisjoint(word) else ACCENT

    def added_cost(self, word: str, at: int) -> float:
        """Of the letter at this place being one too many."""
        beside = word[max(at - 1, 0) : at] + word[at + 1 : at + 2]
        if word[at] in beside or word[at] == "'":
            return ADDED_TWIN
        return ADDED_NEIGHBOUR if any((word[at], other) in self._keys for other in beside) else ADDED
