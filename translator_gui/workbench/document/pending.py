"""Stretches of source that wait for their translation."""

import re
from collections.abc import Iterable, Iterator

from .segment import Segment

# A stretch is translated in one go, so its size sets how soon the first results show.
STRETCH_LENGTH = 1500
SEGMENTS_IN_A_STRETCH = 15
_CUT = re.compile(r"[.!?…][\"”»’']?[ \t]*\n\s*|\n[ \t]*\n\s*")
_ANY_LINE_END = re.compile(r"\n\s*")


def waiting_for(source: str, before: Iterable[Segment] = (), after: Iterable[Segment] = ()) -> list[Segment]:
    """Segments for source that has yet to be translated. They show the old translation meanwhile."""
    pieces = list(_pieces(source))
    olds: list[list[Segment]] = [[] for _ in pieces]
    olds[0] += before
    olds[-1] += after
    return [_stretch(piece, old) for piece, old in zip(pieces, olds, strict=True)]


def waiting_again(segments: Iterable[Segment]) -> list[Segment]:
    """Stretches that show these segments, and give them back with new machine translations."""
    groups: list[list[Segment]] = [[]]
    for segment in segments:
        # A stretch that is already waiting stays on its own, or its neighbours would be cut anew with it.
        if groups[-1] and (len(groups[-1]) >= SEGMENTS_IN_A_STRETCH or segment.is_waiting or groups[-1][-1].is_waiting):
            groups.append([])
        groups[-1].append(segment)
    return [_stretch("".join(old.source + old.source_gap for old in group), group) for group in groups]


def settled(segments: Iterable[Segment]) -> Iterator[Segment]:
    """With each waiting stretch replaced by the segments that stood there before."""
    for segment in segments:
        yield from (segment,) if segment.waiting is None else segment.waiting


def _stretch(source: str, old: list[Segment]) -> Segment:
    return Segment(source, "", "".join(segment.text + segment.gap for segment in old), "", waiting=tuple(settled(old)))


def _pieces(source: str) -> Iterator[str]:
    """Pieces of a long text that no sentence crosses."""
    start = 0
    while len(source) - start > STRETCH_LENGTH:
        earliest = start + STRETCH_LENGTH
        cut = _CUT.search(source, earliest, earliest + 4 * STRETCH_LENGTH) or _ANY_LINE_END.search(source, earliest)
        if cut is None or cut.end() == len(source):
            break
        yield source[start : cut.end()]
        start = cut.end()
    yield source[start:]
