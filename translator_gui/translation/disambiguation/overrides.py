"""The overrides, which put a reading ahead whatever the scorers said. Each adds a feature of its name.

Overrides come after a sentence is ranked. A pick in the sentence needs none: it names the reading to use, and
changes no cost.
"""

from collections.abc import Sequence
from operator import attrgetter

from ..lexical.user_dictionary import PERSONAL
from .readings import Reading

PERSONAL_WORD = "personal-word"
LEARNED_IN_CONTEXT, LEARNED_FAVOURITE, LEARNED_ANALYSIS = "learned-in-context", "learned-favourite", "learned-analysis"
HAS_FORM = "has-form"


def is_personal(reading: Reading) -> bool:
    entries = reading.word.entries
    return bool(entries) and entries[0].place == PERSONAL


def personal_words_first(ranked: Sequence[Reading]) -> list[Reading]:
    """Where the context favours a shipped translation of an analysis, the person's own ones get their lead back."""

    def placed(reading: Reading) -> Reading:
        alike = [other for other in ranked if other.analysis is reading.analysis]
        shipped = next((other for other in alike if not is_personal(other)), None)
        if shipped is None or all(own.cost < shipped.cost for own in alike if is_personal(own)):
            return reading
        return reading.overridden(
            PERSONAL_WORD, shipped.cost + reading.cost_of("personal") + reading.cost_of("synonym")
        )

    return sorted([placed(reading) if is_personal(reading) else reading for reading in ranked], key=attrgetter("cost"))


def writable_first(ranked: Sequence[Reading], rank: int) -> list[Reading]:
    """The reading of this rank, level with the best and before it, because the target has no form for that."""
    others = list(ranked)
    writable = others.pop(rank)
    return [writable.overridden(HAS_FORM, ranked[0].cost), *others]
