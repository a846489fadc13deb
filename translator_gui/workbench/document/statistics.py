"""What is known of a whole document. It follows each change, so that a keystroke never reads a book through."""

import re
from collections.abc import Sequence
from itertools import compress, count
from operator import ne
from typing import TypeVar

from .segment import Segment

_T = TypeVar("_T")
_WORD = re.compile(r"[^\W_]\S*")


def common_ends(old: Sequence[_T], new: Sequence[_T]) -> tuple[int, int]:
    """How many items the two have in common at the start, and then at the end."""
    shorter = min(len(old), len(new))
    head = next(compress(count(), map(ne, old, new)), shorter)
    return head, min(next(compress(count(), map(ne, reversed(old), reversed(new))), shorter), shorter - head)


def words_in(text: str) -> int:
    """As a word processor counts them, but without signs that stand alone."""
    return len(_WORD.findall(text))


class Statistics:
    def __init__(self, segments: Sequence[Segment]) -> None:
        self.segments: Sequence[Segment] = ()
        self.pending: list[int] = []
        self.sentences = self.confirmed = self.words = self.confirmed_words = 0
        self.follow(segments)

    def follow(self, segments: Sequence[Segment]) -> None:
        old = self._previous = self.segments
        head, tail = self._ends = common_ends(old, segments)
        gone, come = old[head : len(old) - tail], segments[head : len(segments) - tail]
        self.pending = [
            *(index for index in self.pending if index < head),
            *(index for index, segment in enumerate(come, head) if segment.pending),
            *(index + len(come) - len(gone) for index in self.pending if index >= head + len(gone)),
        ]
        # Most of a long stretch is as it was.
        same = set(gone).intersection(come)
        for sign, whole in ((-1, gone), (1, come)):
            part = [segment for segment in whole if segment not in same]
            self.sentences += sign * sum(bool(segment.source) for segment in part)
            self.confirmed += sign * sum(segment.is_confirmed for segment in part)
            for segment in part:
                self.words += (words := sign * words_in(segment.source))
                self.confirmed_words += words * segment.is_confirmed
        self.segments = segments

    def unchanged_since(self, old: Sequence[Segment]) -> tuple[int, int]:
        """How many segments at the start, and at the end."""
        return self._ends if old is self._previous else common_ends(old, self.segments)
