"""Which of a token's readings are offered as translations. The others stay in the box of analyses."""

from ..status import Status
from ..weights import Weights
from .perceptron_scorer import PERCEPTRON
from .readings import Reading

_TRUSTED = (Status.SURE, Status.KEPT)


def is_worth_offering(reading: Reading, best: Reading, weights: Weights) -> bool:
    if reading.analysis is None:
        return best.word.status not in _TRUSTED
    if reading.word.status not in _TRUSTED and best.word.status is Status.SURE:
        return False
    margin = weights["offer-margin"]
    if reading.cost <= best.cost + margin:
        return True
    if best.analysis and reading.analysis.stem == best.analysis.stem and reading.word.tags == best.word.tags:
        return True  # Another entry for the same analysis.
    if best.covers and not reading.covers:
        # A phrase gains so much that its words on their own would otherwise never be offered.
        margin -= best.cost_of("phrase")
    # The perceptron reorders what is offered, but takes nothing away.
    perceptron_charge = max(reading.cost_of(PERCEPTRON) - best.cost_of(PERCEPTRON), 0)
    return reading.cost - perceptron_charge <= best.cost + margin
