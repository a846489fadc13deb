"""The named parts of a reading's cost."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..rules.faults import Place

# Sums of floats that agree to this many decimals are equal.
DECIMALS = 6


class Cause(NamedTuple):
    """The rule or the concept that gave a feature."""

    kind: str
    name: str
    place: Place


@dataclass(slots=True, eq=False)
class Feature:
    """Readings share these, so one is never changed."""

    name: str
    cost: float
    """Its value times its weight, less what a guard withheld."""
    cause: Cause | None = None
    is_firm: bool = False
    """Evidence that the perceptron may not overturn."""
    guard: str = ""
    withheld: float = 0

    def limited(self, guard: str, to: float = 0) -> "Feature":
        """The feature with only this much of its cost counted. The rest is explained under the guard's name."""
        withheld = self.cost + self.withheld - to
        return Feature(self.name, to, self.cause, self.is_firm, guard, withheld)


Features = tuple[Feature, ...]


@dataclass(slots=True, eq=False)
class Score:
    """Features that many readings have together, summed once."""

    cost: float = 0
    features: Features = ()

    @staticmethod
    def of(*features: Feature) -> "Score":
        cost = 0.0
        for feature in features:
            cost += feature.cost
        return Score(cost, tuple([feature for feature in features if feature.cost]))

    def __add__(self, other: "Score") -> "Score":
        return Score(self.cost + other.cost, self.features + other.features)


FREE = Score()


class Difference(NamedTuple):
    name: str
    cause: Cause | None
    advantage: float
    """How much less it costs the one reading than the other."""


def differences(own: Iterable[Feature], other: Iterable[Feature]) -> list[Difference]:
    """Where two readings' features differ, the greatest advantage first. They sum to the margin between the two."""
    advantages: dict[tuple[str, Cause | None], float] = defaultdict(float)
    for sign, features in ((-1, own), (1, other)):
        for feature in features:
            advantages[feature.name, feature.cause] += sign * (feature.cost + feature.withheld)
            if feature.guard:
                advantages[feature.guard, None] -= sign * feature.withheld
    found = [Difference(name, cause, round(total, DECIMALS)) for (name, cause), total in advantages.items()]
    return sorted([one for one in found if one.advantage], key=lambda one: -one.advantage)
