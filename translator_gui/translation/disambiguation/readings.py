"""A token's readings: as the dictionary gives them, and as a sentence reorders them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import fsum
from typing import NamedTuple, overload

from ...morphology.analysis import Analysis
from ..features import Cause, Feature, Features
from ..lexical.words import Word
from .perceptron import ShapeWeights


class Membership(NamedTuple):
    """A word's place in a concept."""

    concept: Cause
    is_sense: bool
    """One sense of an ambiguous word: a concept can choose it, but it is no sign of the concept."""


class ReadAs(NamedTuple):
    """The standard spelling that a token was taken for."""

    text: str
    before: tuple[Word, ...] = ()
    after: tuple[Word, ...] = ()
    """The other words that the token holds, such as a particle that was joined to it."""


@dataclass(slots=True)
class Reading:
    """One analysis of a token with one translation. A phrase is a reading of its last token."""

    cost: float
    """The sum of `features`."""
    analysis: Analysis | None
    word: Word
    mask: int
    """The word tests of the selection rules that it passes."""
    concepts: tuple[Membership, ...]
    shape_weights: ShapeWeights
    # Two tuples, because readings share the first by their analysis and the second by their translation.
    analysis_features: Features = ()
    other_features: Features = ()
    covers: tuple[int, ...] = ()
    """How far back each of a phrase's other words stands."""
    read_as: ReadAs | None = None

    @property
    def is_several_words(self) -> bool:
        return self.read_as is not None and bool(self.read_as.before or self.read_as.after)

    @property
    def features(self) -> Features:
        return self.analysis_features + self.other_features

    @property
    def causes(self) -> tuple[Cause, ...]:
        """The rules, concepts and lessons that changed its cost in this sentence."""
        counted = [feature.cause for feature in self.other_features if feature.cause and not feature.guard]
        return tuple(dict.fromkeys(counted))

    def cost_of(self, name: str) -> float:
        return fsum([feature.cost for feature in self.features if feature.name == name])

    def overridden(self, name: str, cost: float, cause: Cause | None = None) -> "Reading":
        """The reading at this cost, whatever the scorers said. The difference is a feature of this name."""
        return self.with_features((Feature(name, cost - self.cost, cause),), cost)

    def with_features(self, added: Features, total: float) -> "Reading":
        """`total` is its cost with them, which the caller has summed."""
        return Reading(
            total,
            self.analysis,
            self.word,
            self.mask,
            self.concepts,
            self.shape_weights,
            self.analysis_features,
            self.other_features + added,
            self.covers,
            self.read_as,
        )


class Reranked(Sequence[Reading]):
    """Readings with their costs in one sentence, cheapest first. Few are ever looked at, so each is made on demand."""

    __slots__ = ("_added", "_costs", "_made", "_order", "_readings", "best")

    def __init__(self, readings: Sequence[Reading], costs: list[float], added: list[Features]) -> None:
        """`costs` and `added` have an item for each reading."""
        self._readings, self._costs, self._added = readings, costs, added
        self.best = costs.index(min(costs))
        """Where the cheapest stood among the readings that were given."""
        self._order: Sequence[int] = ()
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

    def _in_order(self) -> Sequence[int]:
        self._order = self._order or sorted(range(len(self._costs)), key=self._costs.__getitem__)
        return self._order

    def _made_at(self, at: int) -> Reading:
        reading, added = self._readings[at], self._added[at]
        if not added:
            return reading
        if at not in self._made:
            self._made[at] = reading.with_features(added, self._costs[at])
        return self._made[at]
