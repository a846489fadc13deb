"""Whether letters fall into syllables that the language has."""

import re
from itertools import product

from ..normalisation.settings import SpellingSettings

_TRIPLED = re.compile(r"(.)\1\1")
MOST_VOWELS_IN_A_ROW = 3


class Syllables:
    def __init__(self, settings: SpellingSettings) -> None:
        vowels = re.escape("".join(settings.vowels))
        self._nucleus = re.compile(f"[{vowels}]{{1,{MOST_VOWELS_IN_A_ROW}}}(?![{vowels}])") if vowels else None
        self._onsets, self._codas = {"", *settings.onsets}, {"", *settings.codas}
        # A consonant that begins no word may still begin a syllable inside one.
        inner = self._onsets | {coda for coda in self._codas if len(coda) == 1}
        self._between = {coda + onset for coda, onset in product(self._codas, inner)}

    def fit(self, word: str) -> bool:
        """`word` is in small letters."""
        if self._nucleus is None:
            return True
        clusters = self._nucleus.split(word)
        return (
            len(clusters) > 1
            and clusters[0] in self._onsets
            and clusters[-1] in self._codas
            and self._between.issuperset(clusters[1:-1])
            and not _TRIPLED.search(word)
        )
