"""Ranks the readings of each word by its neighbours, with `prefer` and `avoid` lines."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from ..morphology.inflector import CACHE_SIZE
from ..morphology.language import Analysis
from ..rules import syntax as s
from ..rules.faults import Faults
from .conditions import Condition, Conditions, Scope
from .patterns import Pattern, PatternMaker
from .words import Word

# A word to the right is not yet decided: a context may use any of its readings that are this close to the best.
PLAUSIBLE_MARGIN = 1.0


class Reading(NamedTuple):
    """One analysis of a token with one translation. A phrase is a reading of its last token."""

    cost: float
    analysis: Analysis | None
    word: Word
    mask: int
    covers: tuple[int, ...] = ()
    """How far back each of a phrase's other words stands."""


class _Neighbour(NamedTuple):
    mask: int
    words: Sequence[Word]


class _Preference(NamedTuple):
    condition: Condition
    left: Pattern
    right: Pattern
    required: int
    weight: float


class Choices:
    def __init__(self, sources: Iterable[tuple[list[s.Statement], Scope]]) -> None:
        self.conditions = Conditions()
        self._preferences: list[_Preference] = []
        faults = Faults()
        for statements, scope in sources:
            for rule in s.of_type(s.Rule, statements):
                for line in s.of_type(s.Prefer, rule.clauses):
                    with faults.caught():
                        self._add(line, scope)
        faults.raise_any()
        self._for_mask = lru_cache(CACHE_SIZE)(self._find_preferences)

    def rank(self, readings: list[Sequence[Reading]]) -> list[Sequence[Reading]]:
        """Each token's readings, which come cheapest first, with the costs that their context gives them."""
        context = [_plausible(found) for found in readings]
        present = 0
        for neighbour in context:
            present |= neighbour.mask
        ranked = list(readings)
        for at, found in enumerate(readings):
            if len(found) > 1:
                ranked[at] = sorted((self._in_context(r, context, at, present) for r in found), key=attrgetter("cost"))
                context[at] = _Neighbour(ranked[at][0].mask, (ranked[at][0].word,))
                present |= context[at].mask
        return ranked

    def _in_context(self, reading: Reading, context: list[_Neighbour], at: int, present: int) -> Reading:
        gain = 0.0
        start = at - 1 - max(reading.covers, default=0)
        for condition, left, right, required, weight in self._for_mask(reading.mask):
            if required & present != required:
                continue
            own = [bound for _, bound in condition.bind(reading.word, {})] if condition.variables else [{}]
            after_left = (bound for bindings in own for _, bound in left.match(context, start, bindings))
            if any(next(right.match(context, at + 1, bound), None) for bound in after_left):
                gain += weight
        return reading._replace(cost=reading.cost - gain) if gain else reading

    def _find_preferences(self, mask: int) -> list[_Preference]:
        return [preference for preference in self._preferences if preference.condition.bit & mask]

    def _add(self, line: s.Prefer, scope: Scope) -> None:
        left = PatternMaker(self.conditions, scope, step=-1).make(line.left)
        right = PatternMaker(self.conditions, scope).make(line.right)
        condition = self.conditions.add(line.word, scope)
        self._preferences.append(_Preference(condition, left, right, left.required | right.required, line.weight))


def _plausible(readings: Sequence[Reading]) -> _Neighbour:
    mask, words = 0, []
    for reading in readings:
        if reading.cost <= readings[0].cost + PLAUSIBLE_MARGIN:
            mask |= reading.mask
            words.append(reading.word)
    return _Neighbour(mask, words)
