"""Finds where the words of the machine's translation stand after a person has edited it, in whatever order.

Words and signs are paired in four rounds, each among those that are left: the same ones in the same order; the same
words anywhere, which were moved; words that begin alike, which were moved or inflected anew; and last, rows of words
that stand beside the same neighbour, of which one replaced the other. A word with no partner was deleted or added.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import groupby
from math import ceil
from typing import NamedTuple

SHORTEST_STEM = 4
_LETTERS = r"[\w\u0300-\u036f]+"
_TOKEN = re.compile(rf"{_LETTERS}(?:['’]{_LETTERS})*|\S")
# Which small letter a capital I has depends on the language, so all four are taken for one.
_ONE_I = str.maketrans("Iİı", "iii")


class Span(NamedTuple):
    start: int
    end: int


class _Token(NamedTuple):
    span: Span
    key: str
    """Without letter case."""

    @property
    def is_word(self) -> bool:
        return self.key[0].isalnum()


def follow_spans(old: str, new: str, spans: Iterable[tuple[int, int]]) -> list[Span]:
    """What stands in `new` for these spans of `old`, in order: none if it was deleted, more if it was torn apart."""
    if old == new:
        return sorted(Span(*span) for span in spans)
    found = []
    for start, end in spans:
        for before, after in _partners(old, new):
            if max(before.start, start) < min(before.end, end):
                found += _part_of(before, after, Span(start, end), is_same=old[slice(*before)] == new[slice(*after)])
    joined: list[Span] = []
    for span in sorted(found):
        goes_on = joined and not new[joined[-1].end : span.start].strip()
        joined.append(Span(joined.pop().start, span.end) if goes_on else span)
    return joined


def _part_of(before: Span, after: Span, span: Span, *, is_same: bool) -> list[Span]:
    """A changed word that two spans share goes to the one that has its beginning."""
    if is_same:
        shift = after.start - before.start
        return [Span(max(before.start, span.start) + shift, min(before.end, span.end) + shift)]
    return [after] if before.start >= span.start else []


@lru_cache(64)
def _partners(old: str, new: str) -> list[tuple[Span, Span]]:
    pairing = _Pairing(_tokens(old), _tokens(new))
    pairing.pair_in_order()
    pairing.pair_anywhere(lambda one, other: int(one == other))
    pairing.pair_anywhere(_shared_stem)
    pairing.pair_replaced()
    return pairing.spans()


def _tokens(text: str) -> list[_Token]:
    return [
        _Token(Span(*found.span()), unicodedata.normalize("NFC", found[0]).translate(_ONE_I).lower())
        for found in _TOKEN.finditer(text)
    ]


def _shared_stem(one: str, other: str) -> int:
    """The length of their common beginning, if that is enough to take them for forms of one word."""
    shorter = min(len(one), len(other))
    shared = next((at for at in range(shorter) if one[at] != other[at]), shorter)
    is_enough = shared == shorter > 1 or (shared >= SHORTEST_STEM and 2 * shared >= shorter)
    return shared if is_enough else 0


class _Pairing:
    def __init__(self, old: list[_Token], new: list[_Token]) -> None:
        self._old, self._new = old, new
        # The two ends of the text are partners too, so that every row has a neighbour on each side.
        self._partners = {-1: range(-1, 0), len(old): range(len(new), len(new) + 1)}
        """By the number of an old token, the numbers of its new ones."""
        self._free = set(range(len(new)))

    def spans(self) -> list[tuple[Span, Span]]:
        return [
            (token.span, Span(self._new[partners[0]].span.start, self._new[partners[-1]].span.end))
            for number, token in enumerate(self._old)
            if (partners := self._partners.get(number))
        ]

    def pair_in_order(self) -> None:
        old, new = ([token.key for token in tokens] for tokens in (self._old, self._new))
        for there, here, length in SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks():
            for step in range(length):
                self._pair(there + step, range(here + step, here + step + 1))

    def pair_anywhere(self, likeness: Callable[[str, str], int]) -> None:
        """The most alike first, and of equals the one that is nearest to where its neighbour went."""
        candidates = [
            (-score, abs(other - self._expected(number)), number, other)
            for number in self._left_over()
            for other in self._free
            if (score := likeness(self._old[number].key, self._new[other].key))
        ]
        for _, _, number, other in sorted(candidates):
            if number not in self._partners and other in self._free:
                self._pair(number, range(other, other + 1))

    def pair_replaced(self) -> None:
        """A row's new words are shared out evenly among its old ones."""
        for row in list(self._rows()):
            follows, precedes = self._partners[row[0] - 1].stop, self._partners[row[-1] + 1].start - 1
            others = self._free_from(follows, 1) or self._free_from(precedes, -1)[::-1]
            old_words = [number for number in row if self._old[number].is_word]
            new_words = [other for other in others if self._new[other].is_word]
            for place, number in enumerate(old_words):
                # Rounded up, so that the first word is never left with nothing.
                first, stop = (ceil(count * len(new_words) / len(old_words)) for count in (place, place + 1))
                if first < stop:
                    self._pair(number, range(new_words[first], new_words[stop - 1] + 1))

    def _pair(self, number: int, others: range) -> None:
        self._partners[number] = others
        self._free.difference_update(others)

    def _left_over(self) -> list[int]:
        return [number for number in range(len(self._old)) if number not in self._partners]

    def _rows(self) -> Iterator[list[int]]:
        for is_paired, row in groupby(range(len(self._old)), self._partners.__contains__):
            if not is_paired:
                yield list(row)

    def _expected(self, number: int) -> int:
        neighbour = next(before for before in range(number - 1, -2, -1) if before in self._partners)
        return self._partners[neighbour][-1] + number - neighbour

    def _free_from(self, other: int, step: int) -> list[int]:
        row = []
        while other in self._free:
            row.append(other)
            other += step
        return row
