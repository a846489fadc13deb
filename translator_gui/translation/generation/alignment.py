"""Lines a draft's words up with the tokens that they stand for.

Words are in target order, and each knows its tokens. A *group* is the shortest row of tokens that shares no word with
another: `geldin mi` is one where it gives `keldiñmi`. A *run* is a row of words of one group, so a group whose words
were moved apart has several, and a token that was left out is a group with none. A *stretch* is the shortest row of
groups whose words stand in the place of its tokens: a move fuses all that it crosses into one. In most sentences
nothing moves, and groups, runs and stretches are the same.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from operator import attrgetter, itemgetter

from ..lexical.words import Placed
from .spacing import Spacing

Run = tuple[int, int, int, int]
"""Its group's first and last token, and where its words start and end."""
Bounds = tuple[int, int]
"""A first and a last token."""
Place = tuple[str, int | None]
"""The space before a run, and the token in whose place it stands, which says whether it opens a sentence."""
_FIRST, _LAST, _SOURCES = itemgetter(0), itemgetter(1), attrgetter("sources")


class Alignment:
    """Of a draft that keeps the source's order and leaves nothing out."""

    __slots__ = ("_spacing", "groups", "runs", "stretches")
    left_out: frozenset[int] = frozenset()

    def __init__(self, runs: list[Run], spacing: Spacing) -> None:
        self.runs, self._spacing = runs, spacing
        self.groups: Sequence[tuple[int, ...]] = runs
        """In source order, each beginning with its first and its last token; `stretches` likewise."""
        self.stretches: Sequence[tuple[int, ...]] = runs

    def runs_of(self, first: int, last: int) -> Sequence[int]:
        """The numbers of the runs that these tokens have a part in."""
        return _touching(self.runs, first, last)

    def group_around(self, first: int, last: int) -> Bounds:
        return _widened(self.groups, first, last)

    def stretch_around(self, first: int, last: int) -> Bounds:
        return _widened(self.stretches, first, last)

    def place(self, number: int) -> Place:
        first = self.runs[number][0]
        return self._spacing.gaps[first], first


class _CrossingAlignment(Alignment):
    """Of a draft in which words moved or were left out."""

    __slots__ = ("_places", "left_out")

    def __init__(self, words: list[Placed], spacing: Spacing) -> None:
        self.groups = groups = _groups(words, len(spacing.gaps))
        self.runs = runs = _runs(words, groups)
        self.left_out = frozenset(group[0] for group in groups) - {run[0] for run in runs}
        earliest_ahead = [*accumulate([run[0] for run in reversed(runs)], min)][::-1]
        self._places: list[Place] = [("", 0)]
        starts, reached = [0], runs[0][1]
        for (first, last, start, _), ahead in zip(runs[1:], earliest_ahead[1:], strict=True):
            if ahead > reached:  # Nothing crosses the cut before this run.
                gap = spacing.between(words[start - 1], words[start], usual=spacing.gaps[ahead] or " ")
                self._places.append((gap, reached + 1 if spacing.opens[reached + 1] else ahead))
                # Between two stretches stands the source's own space.
                if gap == spacing.gaps[ahead]:
                    starts.append(ahead)
            else:
                gap = spacing.between(words[start - 1], words[start])
                follows_its_neighbour = words[start - 1].sources[-1] == first - 1
                self._places.append((gap, first if follows_its_neighbour else None))
            reached = max(reached, last)
        ends = [*starts[1:], len(spacing.gaps)]
        self.stretches = [(start, end - 1) for start, end in zip(starts, ends, strict=True)]

    def runs_of(self, first: int, last: int) -> Sequence[int]:
        return [number for number, run in enumerate(self.runs) if run[0] <= last and run[1] >= first]

    def place(self, number: int) -> Place:
        return self._places[number]


def align(words: list[Placed], spacing: Spacing) -> Alignment:
    runs: list[Run] = []
    reached = -1
    for start, placed in enumerate(words):
        first, last = placed.sources[0], placed.sources[-1]
        if first == reached + 1:
            runs.append((first, last, start, start + 1))
            reached = last
        elif runs and runs[-1][0] <= first <= reached:
            reached = max(reached, last)
            runs[-1] = (runs[-1][0], reached, runs[-1][2], start + 1)
        else:
            return _CrossingAlignment(words, spacing)
    return Alignment(runs, spacing) if reached == len(spacing.gaps) - 1 else _CrossingAlignment(words, spacing)


def realign(words: list[Placed], spacing: Spacing, model: list[Placed], of_model: Alignment) -> Alignment:
    """The model's own alignment where it fits these words too, as it does for most variants of a draft."""
    # After a move, the spaces depend on the words themselves.
    fits = not isinstance(of_model, _CrossingAlignment) and list(map(_SOURCES, words)) == list(map(_SOURCES, model))
    return of_model if fits else align(words, spacing)


def _groups(words: list[Placed], token_count: int) -> list[Bounds]:
    reach = list(range(token_count))
    for placed in words:
        reach[placed.sources[0]] = max(reach[placed.sources[0]], placed.sources[-1])
    groups, first = [], 0
    for token, furthest in enumerate(accumulate(reach, max)):
        if token == furthest:
            groups.append((first, token))
            first = token + 1
    return groups


def _runs(words: list[Placed], groups: list[Bounds]) -> list[Run]:
    group_of = [group for group in groups for _ in range(group[0], group[1] + 1)]
    runs: list[Run] = []
    for at, placed in enumerate(words):
        first, last = group_of[placed.sources[0]]
        start = runs.pop()[2] if runs and runs[-1][0] == first else at
        runs.append((first, last, start, at + 1))
    return runs


def _touching(rows: Sequence[tuple[int, ...]], first: int, last: int) -> range:
    start = bisect_left(rows, first, key=_LAST)
    return range(start, bisect_right(rows, last, start, key=_FIRST))


def _widened(rows: Sequence[tuple[int, ...]], first: int, last: int) -> Bounds:
    touched = _touching(rows, first, last)
    return rows[touched[0]][0], rows[touched[-1]][1]
