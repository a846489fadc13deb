"""Which words are right, and how unusual each of those is."""

from functools import lru_cache
from math import inf, log

from ..morphology.inflector import CACHE_SIZE
from ..morphology.language import Analysis, Language
from ..morphology.stems import RARE, RARE_COST
from ..rules.tags import DERIVATION

# A lemma of this class would be every word of a text.
WHOLE_TEXT_CLASS = 23
RARE_CLASS, NAME_CLASS = 1, 3
SUFFIX_WEIGHT = 1.3
# The suffix graph lets any root take any derivation. These keep the likely ones.
MOST_COST_OF_RARE_DERIVED = 7.5
SHORT_ROOT, MOST_COST_OF_SHORT_RARE = 3, 5.5


class Standard:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._frequencies = language.description.frequencies
        self.oddity = lru_cache(CACHE_SIZE)(self._oddity)

    def accepts(self, word: str) -> bool:
        """`word` is normalised and in Latin letters."""
        return any(_is_credible(a) and _has_right_capitals(word, a) for a in self._language.analyse(word))

    def _oddity(self, word: str) -> float:
        """About the negative logarithm of the word's share of a text; infinite for one that is not right."""
        return min(map(self._weigh, filter(_is_credible, self._language.analyse(word))), default=inf)

    def _weigh(self, analysis: Analysis) -> float:
        cost = analysis.cost - analysis.rarity
        if RARE in analysis.stem.marks:
            frequency, cost = RARE_CLASS, cost - RARE_COST
        elif analysis.lemma.islower():
            frequency = self._frequencies.of(analysis.lemma, analysis.tags[0])
        else:
            frequency = NAME_CLASS
        return (WHOLE_TEXT_CLASS - frequency) * log(2) + SUFFIX_WEIGHT * cost


def _is_credible(analysis: Analysis) -> bool:
    if RARE not in analysis.stem.marks or DERIVATION not in analysis.tags:
        return True
    most = MOST_COST_OF_SHORT_RARE if len(analysis.root) <= SHORT_ROOT else MOST_COST_OF_RARE_DERIVED
    return analysis.cost - analysis.rarity - RARE_COST <= most


def _has_right_capitals(word: str, analysis: Analysis) -> bool:
    """A capital inside a word is the lemma's own, or else everything up to the apostrophe is in capitals."""
    if word[1:].islower() or analysis.stem.open_kind or " " in word:
        return True
    own = analysis.lemma.ljust(len(word))
    inner = (at for at in range(1, len(word)) if word[at].isupper() and word[at - 1].isalpha())
    return all(own[at].isupper() for at in inner) or word.partition("'")[0].isupper() or analysis.root.isupper()
