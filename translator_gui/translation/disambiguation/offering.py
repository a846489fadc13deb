"""Which of a token's readings are offered as translations."""

from ..status import Status
from .readings import Reading

PHRASE_GAIN = 2.5
# Readings that cost this much more than the best are not offered as translations.
OFFER_MARGIN = 2.5
_TRUSTED = (Status.SURE, Status.KEPT)


def is_worth_offering(reading: Reading, best: Reading) -> bool:
    if reading.analysis is None:
        return best.word.status not in _TRUSTED
    if reading.word.status not in _TRUSTED and best.word.status is Status.SURE:
        return False
    is_another_entry = (
        best.analysis is not None
        and reading.analysis.stem == best.analysis.stem
        and reading.word.tags == best.word.tags
    )
    # A phrase gains so much that its words on their own would otherwise never be offered.
    margin = OFFER_MARGIN + (PHRASE_GAIN * len(best.covers) if not reading.covers else 0)
    # The weights reorder what is offered, but take nothing away.
    return is_another_entry or reading.cost - max(reading.shift - best.shift, 0) <= best.cost + margin
