"""What is known of a whole document. It follows each change, so that a keystroke never reads a book through."""

from collections.abc import Sequence
from itertools import compress, count
from operator import ne
from typing import TypeVar

from .segment import Segment

_T = TypeVar("_T")


def common_ends(old: Sequence[_T], new: Sequence[_T]) -> tuple[int, int]:
    """How many items the two have in common at the start, and then at the end."""
    shorter = min(len(old), len(new))
    head = next(compress(count(), map(ne, old, new)), shorter)
    return head, min(next(compress(count(), map(ne, reversed(old), reversed(new))), shorter), shorter - head)


class Statistics:
    def __init__(self, segments: Sequence[Segment]) -> None:
        self.segments: Sequence[Segment] = ()
        self.pending: list[int] = []
        self.sentences = self.confirmed = 0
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
        for sign, part in ((-1, gone), (1, come)):
            self.sentences += sign * sum(bool(segment.source) for segment in part)
            self.confirmed += sign * sum(segment.is_confirmed for segment in part)
        self.segments = segments

    def unchanged_since(self, old: Sequence[Segment]) -> tuple[int, int]:
        """How many segments at the start, and at the end."""
        return self._ends if old is self._previous else common_ends(old, self.segments)
