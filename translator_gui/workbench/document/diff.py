"""Lines up the machine's translation with what a person made of it, word by word."""

import re
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

_PIECE = re.compile(r"\w+(?:['’-]\w+)*|\s+|.", re.DOTALL)


class Span(NamedTuple):
    start: int
    end: int


class Hunk(NamedTuple):
    is_equal: bool
    old: Span
    new: Span


@lru_cache(64)
def compare(old: str, new: str) -> list[Hunk]:
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    at_old, at_new = [0, *accumulate(map(len, before))], [0, *accumulate(map(len, after))]
    hunks = []
    for kind, i, j, k, m in SequenceMatcher(str.isspace, before, after, autojunk=False).get_opcodes():
        # Where as many words stand as before, each answers to the one in its place.
        pairwise = kind == "replace" and j - i == m - k
        for a, b, c, d in [(i + n, i + n + 1, k + n, k + n + 1) for n in range(j - i)] if pairwise else [(i, j, k, m)]:
            hunks.append(Hunk(before[a:b] == after[c:d], Span(at_old[a], at_old[b]), Span(at_new[c], at_new[d])))
    return hunks


def carry_span(old: str, new: str, span: Span) -> Span:
    """What stands in `new` for a span of `old`."""
    if old == new:
        return span
    touched = [h for h in compare(old, new) if h.old.start < span.end and h.old.end > span.start]
    if not touched:
        return Span(len(new), len(new))
    first, last = touched[0], touched[-1]
    start = first.new.start + (span.start - first.old.start if first.is_equal else 0)
    return Span(start, last.new.end - (last.old.end - span.end if last.is_equal else 0))


def carry_changes(old: str, new: str, edited: str, picked: Span) -> str:
    """`edited` with the changes from `old` to `new`. Words that the person changed stay, unless they are `picked`."""
    if edited == old:
        return new
    changes = [hunk for hunk in compare(old, new) if not hunk.is_equal]
    own = [hunk for hunk in changes if hunk.old.start <= picked.end and hunk.old.end >= picked.start]
    start, end = min([picked.start, *(h.old.start for h in own)]), max([picked.end, *(h.old.end for h in own)])

    def growth(until: int) -> int:
        return sum((h.new.end - h.new.start) - (h.old.end - h.old.start) for h in changes if h.old.end <= until)

    before = growth(start - 1)
    replacements = [(Span(start, end), new[start + before : end + growth(end)], True)]
    replacements += [(h.old, new[slice(*h.new)], False) for h in changes if h not in own]
    result, limit = edited, len(edited)
    for span, text, is_picked in sorted(replacements, reverse=True):
        there = _place_of(span, old, edited)
        if there.end <= limit and (is_picked or edited[slice(*there)] == old[slice(*span)]):
            result = put(result, there, text) if is_picked else result[: there.start] + text + result[there.end :]
            limit = there.start
    return result


def _place_of(span: Span, old: str, edited: str) -> Span:
    if span.start < span.end:
        return carry_span(old, edited, span)
    point = carry_span(old, edited, Span(span.start - 1, span.start)).end if span.start else 0
    return Span(point, point)


def put(text: str, span: Span, word: str) -> str:
    """The word in place of the span. Where the person had deleted it, it comes back with a space of its own."""
    lead = " " if text[: span.start][-1:].isalnum() and word[:1].isalnum() else ""
    tail = " " if text[span.end :][:1].isalnum() and word[-1:].isalnum() else ""
    return text[: span.start] + lead + word + tail + text[span.end :]
