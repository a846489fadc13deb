"""Which of a token's readings are offered as translations. The others stay in the box of analyses."""

from collections.abc import Sequence
from itertools import islice

from ...normalisation.names import PEOPLE
from ...normalisation.spellings import SLIPPED
from ..lexical.words import CAPITAL
from ..status import Status
from ..weights import Weights
from .perceptron_scorer import PERCEPTRON
from .readings import Reading

_TRUSTED = (Status.SURE, Status.KEPT)
MOST_READINGS_OFFERED = 10


def ranks_offered(readings: Sequence[Reading], weights: Weights) -> list[int]:
    """However far behind it is, a name is offered beside an ordinary word, and an ordinary word beside a name."""
    best, *_ = first = readings[:MOST_READINGS_OFFERED]
    readings = first if len(first) == len(readings) else readings  # A list is quicker to go through again.
    ranks = [rank for rank, reading in enumerate(first) if _is_worth_offering(reading, best, weights)]
    if len({_is_name(readings[rank]) for rank in ranks}) == 1 and (_is_name(best) or CAPITAL in best.word.marks):
        others = (rank for rank, one in enumerate(readings) if _is_name(one) != _is_name(best) and _is_sound(one))
        ranks += islice(others, 1)
    elif not _is_name(best):
        listed = (rank for rank, one in enumerate(readings) if not one.word.marks.isdisjoint(PEOPLE))
        ranks += [rank for rank in islice(listed, 1) if rank not in ranks]
    return ranks


def _is_name(reading: Reading) -> bool:
    return reading.word.lemma[0].isupper()


def _is_sound(reading: Reading) -> bool:
    return reading.analysis is not None and reading.word.status in _TRUSTED and not reading.covers


def _is_worth_offering(reading: Reading, best: Reading, weights: Weights) -> bool:
    if reading.analysis is None:
        return best.word.status not in _TRUSTED or best.cost_of(SLIPPED) > 0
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
