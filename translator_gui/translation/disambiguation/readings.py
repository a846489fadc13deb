"""A token's readings: as the dictionary gives them, and as a sentence reorders them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import overload

from ...morphology.analysis import Analysis
from ..lexical.causes import Causes
from ..lexical.words import Word
from .domains import Member
from .perceptron import Scorer


@dataclass(slots=True)
class Reading:
    """One analysis of a token with one translation. A phrase is a reading of its last token."""

    cost: float
    analysis: Analysis | None
    word: Word
    mask: int
    concepts: tuple[Member, ...]
    scorer: Scorer
    covers: tuple[int, ...] = ()
    """How far back each of a phrase's other words stands."""
    causes: Causes = ()
    """What changed its cost in this sentence."""
    learned: bool = False
    shift: float = 0
    """The part of `cost` that the weights gave it."""


class Reranked(Sequence[Reading]):
    """Readings with their costs in one sentence, cheapest first. Few are ever looked at, so each is made on demand."""

    __slots__ = ("_causes", "_costs", "_made", "_order", "_readings", "_shifts", "best")

    def __init__(
        self, readings: Sequence[Reading], costs: list[float], causes: dict[int, Causes], shifts: dict[int, float]
    ) -> None:
        self._readings, self._costs, self._causes, self._shifts = readings, costs, causes, shifts
        self.best = costs.index(min(costs))
        """Where the cheapest stood among the readings that were given."""
        self._order: list[int] = []
        self._made: dict[int, Reading] = {}

    def __len__(self) -> int:
        return len(self._costs)

    def __iter__(self) -> Iterator[Reading]:
        return map(self._made_at, self._in_order())

    @overload
    def __getitem__(self, rank: int) -> Reading: ...
    @overload
    def __getitem__(self, rank: slice) -> list[Reading]: ...
    def __getitem__(self, rank: int | slice) -> Reading | list[Reading]:
        if isinstance(rank, slice):
            return list(map(self._made_at, self._in_order()[rank]))
        return self._made_at(self._in_order()[rank] if rank else self.best)

    def _in_order(self) -> list[int]:
        self._order = self._order or sorted(range(len(self._costs)), key=self._costs.__getitem__)
        return self._order

    def _made_at(self, at: int) -> Reading:
        reading, cost = self._readings[at], self._costs[at]
        if cost == reading.cost and at not in self._causes:
            return reading
        if at not in self._made:
            own = reading.analysis, reading.word, reading.mask, reading.concepts, reading.scorer, reading.covers
            self._made[at] = Reading(cost, *own, self._causes.get(at, ()), False, self._shifts.get(at, 0))
        return self._made[at]
