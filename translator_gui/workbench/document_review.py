"""The review of an open document's segments."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from ..spelling.speller import Speller
from ..translation.inner import twin_of
from .document import picking
from .document.segment import Segment
from .finding import Finding
from .review.reviewer import review_consistency, review_sentence


class DocumentReview:
    """It works on twins of the sentences, since the window's thread has their options."""

    def __init__(self, pair: tuple[str, str], speller: Speller) -> None:
        self._pair, self._speller = pair, speller

    def findings(self, segment: Segment) -> list[Finding]:
        return review_sentence(twin_of(segment.sentence), segment.text, self._speller) if segment.sentence else []

    def is_doubtful(self, segment: Segment) -> bool:
        if recall := segment.recalled:
            return recall.percent < 100 or bool(recall.missing_terms)
        if segment.sentence is None:
            return False
        twin = twin_of(segment.sentence)
        _ = twin.links  # Worked out here, it takes no place among the sentences that the window keeps open.
        own = replace(segment, sentence=twin)
        return any(picking.needs_attention(own, index) for index in picking.word_indexes(own))

    def inconsistent(self, segments: Sequence[Segment]) -> dict[str, Finding]:
        """By segment id."""
        counts = Counter(segment.source for segment in segments)
        repeated = [one for one in segments if counts[one.source] > 1 and not one.is_outdated]
        found = review_consistency([(one.source, one.text) for one in repeated], self._pair)
        return {repeated[at].id: finding for at, finding in found.items()}
