"""Find and replace, in a language's own letter case."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ...text.casing import Casing, is_all_capitals
from .diff import Span
from .segment import Spot

_ANY_SPACE = r"[^\S\n]"


class Occurrence(NamedTuple):
    start: Spot
    end: Spot
    text: str


class Search(NamedTuple):
    text: str
    casing: Casing
    match_case: bool = False
    whole_words: bool = False

    def spans(self, text: str) -> Iterator[Span]:
        fold = str if self.match_case else self.casing.lower
        pattern = _ANY_SPACE.join(map(re.escape, fold(self.text).split(" ")))
        for found in re.finditer(rf"(?<!\w){pattern}(?!\w)" if self.whole_words else pattern, fold(text)):
            if found[0]:
                yield Span(*found.span())

    def fitted(self, replacement: str, found: str) -> str:
        """With the capitals of what it replaces, unless they were typed on purpose."""
        if self.match_case or not replacement.islower():
            return replacement
        if is_all_capitals(found):
            return self.casing.upper(replacement)
        return self.casing.capitalise(replacement) if found[0].isupper() else replacement

    def occurrences(self, texts: Sequence[str]) -> list[Occurrence]:
        """In the texts of a row of segments, also across their ends."""
        whole, starts = "".join(texts), [0, *accumulate(map(len, texts))]
        found = []
        for start, end in self.spans(whole):
            first, last = bisect_right(starts, start) - 1, bisect_left(starts, end) - 1
            found.append(
                Occurrence(Spot(first, start - starts[first]), Spot(last, end - starts[last]), whole[start:end])
            )
        return found
