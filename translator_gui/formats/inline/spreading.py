"""Finds where a place in a paragraph lies in its translation, so that formatting follows its words.

The links must be in order on both sides. Each, and each stretch between two, is cut into words, and the words of the
translation are shared out evenly among those of the source. A place then maps to the same edge of its word's share.
"""

import re
from bisect import bisect_left, bisect_right
from math import ceil

from ..document import SpanPair, Translation

# How far from where it is expected a field's text is still taken for that field.
FARTHEST_DRIFT = 40
_WORD = re.compile(r"\S+")


class Places:
    def __init__(self, source: str, translation: Translation) -> None:
        self._source, self._target = source, translation.text
        self._links: list[SpanPair] = []
        at = there = 0
        for link in (*translation.links, SpanPair(len(source), len(source), len(self._target), len(self._target))):
            self._links += self._by_word(SpanPair(at, link.start, there, link.target_start))
            self._links += self._by_word(link)
            at, there = link.end, link.target_end
        self._starts = [link.start for link in self._links]
        self._spaces = [found.start() for found in re.finditer(r"[^\S\xa0]", self._target)]

    def of(self, offset: int, *, clings: bool = False) -> int:
        """A place that `clings` stays right after the word before it, whatever was put in behind that."""
        if offset >= len(self._source):
            return len(self._target)
        number = bisect_right(self._starts, offset) - 1
        start, end, target_start, target_end = self._links[number]
        if offset == start:
            return self._links[number - 1].target_end if clings and number else target_start
        word, translated = self._source[start:end], self._target[target_start:target_end]
        # A bold name before a plain suffix stays so. Other words go whole to where most of them was.
        if translated.startswith(word[: offset - start]):
            return target_start + offset - start
        return target_end if 2 * (offset - start) >= len(word) else target_start

    def find(self, text: str, offset: int, earliest: int, *, is_wrap: bool = False) -> tuple[int, int]:
        """The span of the translation that stands for `text` at `offset`; an empty one if none does."""
        expected = max(self.of(offset), earliest)
        if self._target.startswith(text, expected):
            return expected, expected + len(text)
        if text.isspace():
            after = bisect_left(self._spaces, expected)
            if is_wrap and after == len(self._spaces) and not self._target[expected - 1 : expected].isspace():
                return (len(self._target),) * 2
            found, length = [at for at in self._spaces[max(after - 1, 0) : after + 1] if at >= earliest], 1
        else:
            behind = self._target.rfind(text, max(expected - FARTHEST_DRIFT, earliest), expected + len(text))
            ahead = self._target.find(text, expected, expected + FARTHEST_DRIFT + len(text))
            found, length = [at for at in (behind, ahead) if at >= 0], len(text)
        if found:
            nearest = min(found, key=lambda at: abs(at - expected))
            return nearest, nearest + length
        # With no space left, a break goes after the last word rather than into it.
        return (len(self._target),) * 2 if text.isspace() else (expected, expected)

    def _by_word(self, link: SpanPair) -> list[SpanPair]:
        """Links that cover the source's side of `link`, each for a word or for the space between two."""
        if link.start >= link.end:
            return []
        source, target = self._source[link.start : link.end], self._target[link.target_start : link.target_end]
        if source.isspace() or (source.isalnum() and target.isalnum()):  # Most links, and most gaps between them.
            return [link]
        words = [found.span() for found in _WORD.finditer(self._source, link.start, link.end)]
        translated = [found.span() for found in _WORD.finditer(self._target, link.target_start, link.target_end)]
        if not words or not translated:
            return [link]
        links, at, there = [], link.start, link.target_start
        for index, (start, end) in enumerate(words):
            # Rounded up, so that the first word is never left with nothing.
            first, stop = (ceil(count * len(translated) / len(words)) for count in (index, index + 1))
            span = (translated[first][0], translated[stop - 1][1]) if first < stop else (there, there)
            links += [SpanPair(at, start, there, span[0]), SpanPair(start, end, *span)]
            at, there = end, span[1]
        links.append(SpanPair(at, link.end, there, link.target_end))
        return [one for one in links if one.start < one.end]
