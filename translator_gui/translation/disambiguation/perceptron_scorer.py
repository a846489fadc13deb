"""The perceptron as a scorer, and the guards that keep it from overturning what it knows nothing of.

The reading that leads so far keeps its cost. Each other reading is charged by how much less likely the perceptron
finds it between the same neighbours, or gains if it is likelier. Three guards withhold some or all of that, and an
explanation shows each under its own name: `perceptron-limit`, `firm-evidence` and `listed-word`.
"""

from collections.abc import Sequence
from math import copysign, fsum

from ..features import Feature, Features
from ..status import SEVERITY
from ..weights import Weights
from .perceptron import EDGE, Perceptron, ShapeWeights
from .readings import Reading
from .scorer import Context, Scorer, Scores

PERCEPTRON = "perceptron"


class PerceptronScorer(Scorer):
    def __init__(self, perceptron: Perceptron, weights: Weights) -> None:
        super().__init__(weights)
        self._edge = perceptron.shape_weights(*EDGE)
        self._weight, self._limit = weights[PERCEPTRON], weights["perceptron-limit"]

    def prepare(self, readings: Sequence[Reading]) -> bool:
        """Whether the perceptron can tell any of them apart."""
        first = readings[0].shape_weights
        for reading in readings:  # noqa: SIM110 (several times quicker than a generator)
            if reading.shape_weights is not first:
                return True
        return False

    def score(self, scores: Scores, context: Context) -> None:
        readings, costs, following = scores.readings, scores.costs, context.at + 1
        before = context.previous.shape_weights if context.previous else self._edge
        after = context.cohorts[following].readings[0].shape_weights if following < len(context.cohorts) else self._edge
        leader = costs.index(min(costs))
        leading_shape = readings[leader].shape_weights
        leading_score = leading_shape.score(before, after)
        by_shape: dict[ShapeWeights, Feature] = {}
        for at, reading in enumerate(readings):
            shape = reading.shape_weights
            if shape is leading_shape:
                continue
            feature = by_shape.get(shape)
            if feature is None:
                feature = Feature(PERCEPTRON, self._weight * (leading_score - shape.score(before, after)))
                if abs(feature.cost) > self._limit:
                    feature = feature.limited("perceptron-limit", copysign(self._limit, feature.cost))
                by_shape[shape] = feature
            if feature.cost < 0 and (guard := _guard_against(scores, at, leader)):
                feature = feature.limited(guard)
            scores.add(at, feature)


def _guard_against(scores: Scores, at: int, leader: int) -> str:
    """The guard that keeps this reading from gaining on the leader, if any does."""
    own, leading = scores.added[at], scores.added[leader]
    if (own or leading) and _firm_cost(own) > _firm_cost(leading):
        return "firm-evidence"
    return "" if may_pass(scores.readings[at], scores.readings[leader]) else "listed-word"


def _firm_cost(features: Features) -> float:
    return fsum([feature.cost for feature in features if feature.is_firm])


def may_pass(reading: Reading, leader: Reading) -> bool:
    """The perceptron never saw the dictionary, so it leaves its phrases, whole words and parts of speech alone."""
    own, best = reading.analysis, leader.analysis
    if own is None or best is None or len(reading.covers) < len(leader.covers):
        return False
    if SEVERITY[reading.word.status] > SEVERITY[leader.word.status]:
        return False
    if own.stem == best.stem:
        return True
    return not (own.stem.open_kind or best.is_built_on(own) or own.lemma.lower() == best.lemma.lower())
