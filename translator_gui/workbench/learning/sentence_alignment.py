"""Pairs the sentences of a text with those of its translation.

This is Gale and Church's dynamic programme over beads of none, one or two sentences on each side, within a band around
the diagonal. Where they compare lengths, a bead is scored here by the letter trigrams that the engine's draft shares
with the translation. Sentences that occur once and are plainly alike cut a long text into pieces first.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from .parallelism import letter_grams, likeness

BEADS = {(1, 1): 0.0, (1, 2): 0.04, (2, 1): 0.04, (2, 2): 0.2, (1, 3): 0.08, (3, 1): 0.08}
"""What each kind costs."""
CHANCE_LIKENESS, SURE_LIKENESS = 0.12, 0.5
BAND = 12
_Grams = Counter[str]


def aligned_sentences(
    drafts: Sequence[str], translations: Sequence[str], advance: Callable[[float], None]
) -> Iterator[tuple[range, range]]:
    """The numbers of the sentences of each bead that has both sides, in order."""
    ours, theirs = list(map(letter_grams, drafts)), list(map(letter_grams, translations))
    cuts = [(0, 0), *_anchors(drafts, translations, ours, theirs), (len(ours), len(theirs))]
    for (start, there), (stop, until) in pairwise(cuts):
        for own, other in _beads(ours[start:stop], theirs[there:until]):
            yield range(start + own.start, start + own.stop), range(there + other.start, there + other.stop)
        advance((stop - start) / max(len(ours), 1))


def _anchors(
    drafts: Sequence[str], translations: Sequence[str], ours: list[_Grams], theirs: list[_Grams]
) -> list[tuple[int, int]]:
    """Places between two pairs in a row that share a word which no other sentence has, and are alike."""
    here, there = _by_word(drafts), _by_word(translations)
    shared = {(own[0], there[word][0]) for word, own in here.items() if len(own) == len(there.get(word, ())) == 1}
    sure = [
        (one, other)
        for one, other in sorted(shared)
        if one and other and min(likeness(ours[one - n], theirs[other - n]) for n in (0, 1)) >= SURE_LIKENESS
    ]
    return _increasing(sure)


def _increasing(places: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """The longest row of them that rises on both sides."""
    ends: list[list[tuple[int, int]]] = []
    for place in sorted(places, key=lambda place: (place[0], -place[1])):
        length = bisect_left(ends, place[1], key=lambda row: row[-1][1])
        ends[length : length + 1] = [[*(ends[length - 1] if length else ()), place]]
    return ends[-1] if ends else []


def _by_word(sentences: Sequence[str]) -> dict[str, list[int]]:
    found = defaultdict(list)
    for number, sentence in enumerate(sentences):
        for word in set(sentence.casefold().split()):
            found[word].append(number)
    return found


def _beads(ours: list[_Grams], theirs: list[_Grams]) -> list[tuple[range, range]]:
    rows, columns = len(ours), len(theirs)
    band = BAND + min(abs(rows - columns), 20 * BAND)
    best: dict[tuple[int, int], tuple[float, int, int]] = {(0, 0): (0, 0, 0)}
    for row in range(rows + 1) if rows and columns else ():
        middle, reach = row * columns // rows, band + columns // rows
        for column in range(max(middle - reach, 0), min(middle + reach, columns) + 1):
            ways = [(best[row - a, column - b][0], a, b) for a, b in ((1, 0), (0, 1)) if (row - a, column - b) in best]
            is_near = row and column and likeness(ours[row - 1], theirs[column - 1]) > CHANCE_LIKENESS / 2
            for (a, b), cost in BEADS.items():
                if (is_near or a == b == 1) and (before := best.get((row - a, column - b))):
                    alike = likeness(sum(ours[row - a : row], _Grams()), sum(theirs[column - b : column], _Grams()))
                    ways.append((before[0] + max(alike - CHANCE_LIKENESS, 0.01) * (a + b) ** 0.5 - cost, a, b))
            if ways:
                best[row, column] = max(ways)
    beads, row, column = [], rows, columns
    while row and column:
        _, a, b = best[row, column]
        beads += [(range(row - a, row), range(column - b, column))] if a and b else []
        row, column = row - a, column - b
    return beads[::-1]
