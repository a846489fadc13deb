"""Chooses by context among the translations that the second dictionary of a route gives to one word.

The source's rules choose a word of the language between. Where that word has several senses of its own, or rules that
choose its translation, the sentence is ranked once more as those words would stand in that language, by its rules and
the second pair's. Only a token's readings that share the word between take part, so nothing else is overturned.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from math import fsum

from ... import cache_sizes
from ...morphology.graph import Marks
from ...rules.tags import Tags
from ..features import Feature, Features
from ..lexical.bilingual_dictionary import Entry
from ..lexical.words import Word
from .perceptron import UNREAD
from .ranker import Ranker
from .readings import Reading
from .scorer import Cohort

ONWARD_CONTEXT = "onward-context"

_Ways = tuple[tuple[float, tuple[Entry, ...]], ...]
"""What each of a token's rival readings costs more than the cheapest, and its entries."""


class OnwardChoices:
    def __init__(self, make_ranker: Callable[[], Ranker]) -> None:
        """The ranker is that of the route's second direction. It is made when it is first needed."""
        self._make_ranker = make_ranker
        self._cohort = lru_cache(cache_sizes.WORDS)(self._make_cohort)
        self._tells_apart = lru_cache(cache_sizes.ROOTS)(self._has_rules_for)

    @cached_property
    def _ranker(self) -> Ranker:
        return self._make_ranker()

    def applied_to(self, cohorts: Sequence[Cohort], ranked: list[Sequence[Reading]]) -> list[Sequence[Reading]]:
        bests = [readings[0] for readings in ranked]
        covered = {at - back for at, best in enumerate(bests) for back in best.covers}
        places = [at for at in range(len(bests)) if at not in covered]
        open_places = {at for at in places if self._is_open(bests[at], cohorts[at].readings)}
        if not open_places:
            return ranked
        rivals = [_rivals(bests[at], ranked[at]) if at in open_places else [bests[at]] for at in places]
        between = self._ranker.rank(list(map(self._between, rivals)), Counter()).readings
        result = list(ranked)
        for at, own, judged in zip(places, rivals, between, strict=True):
            if len(own) > 1 and judged[0].word.entries != own[0].word.entries[1:]:
                result[at] = self._with_winner(ranked[at], own, judged)
        return result

    def chosen(self, words: Sequence[Sequence[tuple[float, Word]]]) -> list[Word]:
        """The best of each word's readings in the language between, which come with their costs, cheapest first."""
        cohorts = [self._ranker.cohort([self._reading(cost, word) for cost, word in ways]) for ways in words]
        return [readings[0].word for readings in self._ranker.rank(cohorts, Counter()).readings]

    def _is_open(self, best: Reading, readings: Sequence[Reading]) -> bool:
        if len(readings) == 1 or len(best.word.entries) < 2:
            return False
        entries = tuple([reading.word.entries for reading in _rivals(best, readings)])
        return len(entries) > 1 and self._tells_apart(entries)

    def _has_rules_for(self, entries: tuple[tuple[Entry, ...], ...]) -> bool:
        words = [Word(one[0].lemma, one[0].part, entries=one[1:]) for one in entries]
        return len({(self._ranker.rules.conditions.root_mask(w), self._ranker.domains.of(w)) for w in words}) > 1

    def _between(self, rivals: list[Reading]) -> Cohort:
        best = rivals[0]
        ways = tuple([(round(reading.cost - best.cost, 3), reading.word.entries) for reading in rivals])
        return self._cohort(best.word.target or best.word.lemma, best.word.tags, best.word.marks, ways)

    def _make_cohort(self, lemma: str, tags: Tags, marks: Marks, ways: _Ways) -> Cohort:
        return self._ranker.cohort([self._reading(cost, Word(lemma, tags, marks, way[1:])) for cost, way in ways])

    def _reading(self, cost: float, word: Word) -> Reading:
        ranker = self._ranker
        shape = ranker.perceptron.shape_weights(*UNREAD)
        return Reading(cost, None, word, ranker.rules.conditions.mask(word), ranker.domains.of(word), shape)

    def _with_winner(
        self, ranked: Sequence[Reading], rivals: list[Reading], judged: Sequence[Reading]
    ) -> list[Reading]:
        """The winner gains all that the second ranking gave it over the reading that led."""
        added = {reading.word.entries: reading.other_features for reading in judged}
        winner = next(reading for reading in rivals if reading.word.entries[1:] == judged[0].word.entries)
        own, leading = added[winner.word.entries[1:]], added[rivals[0].word.entries[1:]]
        deciding = [feature for feature in (*own, *leading) if (feature in own) != (feature in leading)]
        gain = Feature(ONWARD_CONTEXT, _total(own) - _total(leading), deciding[0].cause if deciding else None)
        chosen = winner.with_features((gain,), winner.cost + gain.cost)
        return [chosen, *(reading for reading in ranked if reading is not winner)]


def _rivals(best: Reading, readings: Sequence[Reading]) -> list[Reading]:
    """Those with the best one's analysis and its word in the language between."""
    analysis, between = best.analysis, best.word.entries[0][:2]
    return [r for r in readings if r.analysis is analysis and r.word.entries[1:] and r.word.entries[0][:2] == between]


def _total(features: Features) -> float:
    return fsum([feature.cost for feature in features])
