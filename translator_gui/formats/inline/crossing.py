"""Formatting for a translation whose links cross.

A file's pieces of text stand in the source's order, so they are filled along the links that keep that order: the
heaviest chain that rises on both sides. Apart from that, each letter of the translation has an origin in the source,
and where that lies in another piece than the one which the letter fell into, it takes that piece's formatting along.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, pairwise

from ..document import SpanPair, Translation
from .spreading import Places


def crosses(links: Sequence[SpanPair]) -> bool:
    return any(following.start < link.end for link, following in pairwise(links))


def ordered_chain(links: Sequence[SpanPair], weight: Callable[[SpanPair], int]) -> list[SpanPair]:
    """The heaviest choice of links that are in the same order on both sides."""
    chain: list[SpanPair] = []
    for knot in _knots(links):
        # For each link, the heaviest chain that ends with it: its weight, and the number of the link before.
        best: list[tuple[int, int]] = []
        for link in knot:
            before = [(total, number) for number, (total, _) in enumerate(best) if knot[number].end <= link.start]
            total, number = max(before, default=(0, -1))
            best.append((total + weight(link), number))
        number, backwards = best.index(max(best)), []
        while number >= 0:
            backwards.append(knot[number])
            number = best[number][1]
        chain += reversed(backwards)
    return chain


def _knots(links: Sequence[SpanPair]) -> Iterator[Sequence[SpanPair]]:
    """The shortest rows of links that cross no link outside them."""
    earliest_ahead = [*accumulate([link.start for link in reversed(links)], min)][::-1]
    first = reached = 0
    for number, link in enumerate(links, 1):
        reached = max(reached, link.end)
        if number == len(links) or reached <= earliest_ahead[number]:
            yield links[first:number]
            first = number


def origins(source: str, translation: Translation, cuts: Sequence[int], depth: Callable[[int], int]) -> list[int]:
    """For each letter of the translation, a place in the source with its formatting, which changes only at `cuts`.

    `depth` says how much formatting a place has.
    """
    text, links = translation.text, translation.links
    starts = sorted(link.start for link in links)
    found: list[int] = []
    edges = SpanPair(0, 0, 0, 0), SpanPair(len(source), len(source), len(text), len(text))
    for before, link in pairwise((edges[0], *links, edges[1])):
        gap = SpanPair(before.end, link.start, before.target_end, link.target_start)
        were_neighbours = gap.start < gap.end and bisect_left(starts, gap.start) == bisect_left(starts, gap.end)
        if were_neighbours:
            found += _origins_in(gap, source, text, cuts)
        else:
            found += [_between(before, link, source, cuts, depth)] * (gap.target_end - gap.target_start)
        found += _origins_in(link, source, text, cuts)
    return found


def _origins_in(link: SpanPair, source: str, text: str, cuts: Sequence[int]) -> list[int]:
    start, end, target_start, target_end = link
    inner = cuts[bisect_right(cuts, start) : bisect_left(cuts, end)]
    found: list[int] = [min(start, len(source) - 1)] * (target_end - target_start)
    if inner:
        places = Places(source[start:end], Translation(text[target_start:target_end]))
        for cut in inner:
            there = places.of(cut - start)
            found[there:] = [cut] * (len(found) - there)
    return found


def _between(before: SpanPair, after: SpanPair, source: str, cuts: Sequence[int], depth: Callable[[int], int]) -> int:
    """For what stands between new neighbours: the piece that has both, or else the plainest beside either."""
    letters = [at for at in (before.end - 1, after.start) if 0 <= at < len(source)]
    if len(letters) == 2 and bisect_right(cuts, letters[0]) == bisect_right(cuts, letters[1]):
        return letters[0]
    sides = (before.end, after.start - 1, before.start - 1, after.end)
    spaces = [at for at in sides if 0 <= at < len(source) and source[at].isspace()]
    return min([*spaces, *letters], key=depth, default=0)
