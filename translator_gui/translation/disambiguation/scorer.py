"""What a scorer is, what it may look at, and how it adds features.

To add one, write a subclass of `Scorer`, put it in the list in `Ranker.__init__`, and give each feature that it adds
a row in lexicons/common/feature-weights.tsv. `--explain` then shows the feature by that name:

    class Repetition(Scorer):
        def score(self, scores, context):
            for at, reading in enumerate(scores.readings):
                if context.previous and reading.word.lemma == context.previous.word.lemma:
                    scores.add(at, self.weights.feature("repeated-lemma"))
"""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..features import Feature, Features
from ..lexical.words import Word
from ..matching.matchers import Position
from ..weights import Weights
from .readings import Reading


@dataclass(slots=True)
class Cohort:
    """A token's readings, cheapest first, with all that ranking can know of them before it sees a sentence."""

    readings: tuple[Reading, ...]
    mask: int
    words: Sequence[Word]
    """Of the plausible readings, as is the mask."""
    signs: tuple[str, ...]
    """The concepts that the token shows to be active."""
    notes: tuple[object, ...] = ()
    """What each scorer prepared; empty if none has anything to say."""


@dataclass(slots=True)
class Context:
    """A sentence while it is ranked, from left to right."""

    cohorts: Sequence[Cohort]
    positions: list[Position]
    """For patterns: the chosen reading of each token to the left, and the plausible ones of each to the right."""
    present: int
    """The word tests that any of those passes."""
    concepts_in_sentence: Counter[str]
    concepts_in_text: Counter[str]
    at: int = 0
    """The token that is being scored."""
    previous: Reading | None = None
    """The chosen reading of the token before it."""
    note: Any = None
    """What the scorer that is being asked prepared for this token."""


class Scores:
    """One token's readings, with the features that the scorers have added so far and the costs that result."""

    __slots__ = ("added", "costs", "readings")

    def __init__(self, readings: Sequence[Reading]) -> None:
        self.readings = readings
        self.costs = [reading.cost for reading in readings]
        self.added: list[Features] = [()] * len(readings)

    def add(self, at: int, feature: Feature) -> None:
        self.costs[at] += feature.cost
        self.added[at] += (feature,)

    def has(self, name: str) -> bool:
        """Whether any of the readings was given this feature."""
        return any(feature.name == name for features in self.added for feature in features)


class Scorer(ABC):
    """One kind of evidence from the context. It is asked only about tokens that have several readings."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights

    def prepare(self, readings: Sequence[Reading]) -> object:
        """Work that needs no context, done once for a word and kept as `Context.note`. If false, `score` is skipped."""
        return True

    @abstractmethod
    def score(self, scores: Scores, context: Context) -> None:
        """Adds features to the readings of the token at `context.at`."""
