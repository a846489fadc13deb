"""Text with paired codes, such as HTML's and XLIFF's, written again well nested wherever its words went.

The text is kept as runs, each with the pairs that are open around it. Translating replaces a run by others, which
bring their own pairs if their words moved. Writing then opens and closes just what differs between neighbours. A pair
that may stand only once keeps the longest stretch of its words, and one that lost all of them stays, empty.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial, reduce
from itertools import groupby
from operator import or_
from typing import Generic, NamedTuple, TypeVar, cast

from ..document import Emphasis
from .paragraphs import Fragment, Piece

Markup = TypeVar("Markup")


@dataclass(eq=False)
class Pair(Generic[Markup]):
    opening: Markup
    closing: Markup
    reopening: Markup | None = None
    """Opens it a second time. Without this, it is never split."""
    emphasis: Emphasis = Emphasis.NONE
    is_tight: bool = False
    """It cannot be empty, nor begin or end with a space, like Markdown's emphasis."""


class Event(Enum):
    TEXT = auto()
    CODE = auto()
    OPEN = auto()
    CLOSE = auto()


class _Run(NamedTuple, Generic[Markup]):
    text: str
    markup: Markup | None
    """A code, or the text as the file spells it. A run with neither text nor markup holds its last pair's place."""
    pairs: tuple[Pair[Markup], ...]

    @property
    def is_anchor(self) -> bool:
        return not self.text and self.markup is None


class NestedText(Generic[Markup]):
    def __init__(self, pieces: list[Piece], emphases: Mapping[Emphasis, Pair[Markup]] | None = None) -> None:
        """`emphases` make words bold or italic where the text has no pair of its own for that."""
        self.pieces = pieces
        self.is_changed = False
        self.open_pairs: tuple[Pair[Markup], ...] = ()
        self._emphases = dict(emphases or {})
        self._slots: list[list[_Run[Markup]]] = []

    def open(self, pair: Pair[Markup]) -> None:
        self.open_pairs += (pair,)
        self._slots.append([_Run("", None, self.open_pairs)])
        if pair.emphasis:
            self._emphases[pair.emphasis] = pair

    def close(self) -> None:
        self.open_pairs = self.open_pairs[:-1]

    def text(self, text: str, spelling: Markup | None = None, mark: str = "") -> None:
        if text:
            pairs = self.open_pairs
            self._slots.append(slot := [_Run(text, spelling, pairs)])
            self.pieces.append(Piece(text, partial(self._put, slot, pairs), pairs, len(pairs), _emphasis(pairs), mark))

    def code(self, markup: Markup, shown: Piece | None = None) -> None:
        self._slots.append([_Run("", markup, self.open_pairs)])
        if shown:
            self.pieces.append(shown)

    def events(self) -> Iterator[tuple[Event, Markup | str]]:
        runs = _unsplit(_tightened(_with_needed_anchors([run for slot in self._slots for run in slot])))
        present: tuple[Pair[Markup], ...] = ()
        seen: set[Pair[Markup]] = set()
        for run in (*runs, _Run[Markup]("", None, ())):
            shared = len(_common(present, run.pairs))
            yield from ((Event.CLOSE, pair.closing) for pair in reversed(present[shared:]))
            for pair in run.pairs[shared:]:
                yield Event.OPEN, pair.reopening if pair in seen and pair.reopening is not None else pair.opening
                seen.add(pair)
            present = run.pairs
            if run.markup is not None:
                yield Event.CODE, run.markup
            elif run.text:
                yield Event.TEXT, run.text

    def written(self, escape: Callable[[str], str]) -> str:
        """For markup that is text."""
        rows = groupby(self.events(), lambda event: event[0] is Event.TEXT)
        return "".join((escape if is_text else str)("".join(str(part) for _, part in row)) for is_text, row in rows)

    def _put(self, slot: list[_Run[Markup]], own: tuple[Pair[Markup], ...], fragments: Sequence[Fragment]) -> None:
        self.is_changed = True
        slot.clear()
        for text, look, emphasis in fragments:
            pairs = own if look is None else cast("tuple[Pair[Markup], ...]", look)
            if text:
                slot.append(_Run(text, None, pairs if emphasis is None else self._emphasised(pairs, emphasis)))

    def _emphasised(self, pairs: tuple[Pair[Markup], ...], wanted: Emphasis) -> tuple[Pair[Markup], ...]:
        pairs = tuple(pair for pair in pairs if pair.emphasis in wanted)
        return (*pairs, *(self._emphases[one] for one in wanted & ~_emphasis(pairs) if one in self._emphases))


def _emphasis(pairs: Sequence[Pair[Markup]]) -> Emphasis:
    return reduce(or_, (pair.emphasis for pair in pairs), Emphasis.NONE)


def _common(one: tuple[Pair[Markup], ...], other: tuple[Pair[Markup], ...]) -> tuple[Pair[Markup], ...]:
    count = next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a is not b), len(other))
    return one[:count]


def _with_needed_anchors(runs: list[_Run[Markup]]) -> list[_Run[Markup]]:
    used = {pair for run in runs if not run.is_anchor for pair in run.pairs}
    needed: list[_Run[Markup]] = []
    for run in reversed(runs):
        if not run.is_anchor or not (run.pairs[-1] in used or run.pairs[-1].is_tight):
            needed.append(run)
            used.update(run.pairs)
    return needed[::-1]


def _tightened(runs: list[_Run[Markup]]) -> list[_Run[Markup]]:
    """With the spaces at the edges of a tight pair outside it."""
    if not any(pair.is_tight for run in runs for pair in run.pairs):
        return runs
    tight: list[_Run[Markup]] = []
    before: tuple[Pair[Markup], ...] = ()
    space = ""
    for run in runs:
        words = run.text.strip()
        if run.text and not words and run.markup in (None, run.text):
            space += run.text
            continue
        lead, _, trail = run.text.partition(words) if words and run.markup in (None, run.text) else ("", "", "")
        if space + lead:
            tight.append(_Run(space + lead, None, _common(before, run.pairs)))
        tight.append(_Run(words, run.markup and cast("Markup", words), run.pairs) if lead or trail else run)
        before, space = run.pairs, trail
    return [*tight, _Run(space, None, ())]


def _unsplit(runs: list[_Run[Markup]]) -> list[_Run[Markup]]:
    """Level by level from the outside, since a pair is split too where the pairs around it change."""
    depth, settled = 0, set[Pair[Markup]]()
    while any(len(run.pairs) > depth for run in runs):
        stretches: dict[Pair[Markup], list[list[int]]] = {}
        for pairs, row in groupby(range(len(runs)), lambda at: runs[at].pairs[: depth + 1]):  # noqa: B023
            if len(pairs) > depth and pairs[depth].reopening is None:
                stretches.setdefault(pairs[depth], []).append(list(row))
        losers = []
        for pair, rows in stretches.items():
            best = None if pair in settled else max(rows, key=lambda row: sum(len(runs[at].text) for at in row))
            losers += [at for row in rows if row is not best for at in row]
        for at in losers:
            runs[at] = runs[at]._replace(pairs=runs[at].pairs[:depth] + runs[at].pairs[depth + 1 :])
        if not losers:
            depth, settled = depth + 1, settled | stretches.keys()
    return runs
