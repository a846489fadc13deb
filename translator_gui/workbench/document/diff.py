"""Compares two versions of a text word by word, and carries the change between them into a third.

`compare` keeps the order of both, as a display of differences needs. The rest find words with `follow_spans`, wherever
the person has moved them.
"""

import re
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ...text.casing import Casing
from .tracking import Span, follow_spans

__all__ = ["Hunk", "Span", "carry_changes", "carry_span", "compare", "follow_spans", "put"]

_PIECE = re.compile(r"\w+(?:['’-]\w+)*|\s+|.", re.DOTALL)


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
    """One span of `new` for a span of `old`: around all its parts, or an empty one where it was deleted."""
    if old == new:
        return span
    followed = follow_spans(old, new, [span])
    return Span(followed[0].start, followed[-1].end) if followed else _point_for(old, new, span.start)


def carry_changes(old: str, new: str, edited: str, picked: Span, casing: Casing | None = None) -> str:
    """`edited` with the changes from `old` to `new`. Words that the person changed stay, unless they are `picked`.

    With the language's `casing`, a picked word that the person gave or denied a capital keeps it that way.
    """
    if edited == old:
        return new
    changes = [hunk for hunk in compare(old, new) if not hunk.is_equal]
    own = [hunk for hunk in changes if hunk.old.start <= picked.end and hunk.old.end >= picked.start]
    start, end = min([picked.start, *(h.old.start for h in own)]), max([picked.end, *(h.old.end for h in own)])

    def growth(until: int) -> int:
        return sum((h.new.end - h.new.start) - (h.old.end - h.old.start) for h in changes if h.old.end <= until)

    picked_text = new[start + growth(start - 1) : end + growth(end)]
    place, *torn_off = follow_spans(old, edited, [(start, end)]) or [_point_for(old, edited, start)]
    if casing:
        picked_text = _in_case(picked_text, old[start:end], edited[slice(*place)], casing)
    replacements = [(_with_spaces(place, edited, old[start:end]), picked_text, True)]
    replacements += [(Span(len(edited[: rest.start].rstrip()), rest.end), "", True) for rest in torn_off]
    for hunk in changes:
        there = _place_of(old, edited, hunk.old)
        is_untouched = edited[slice(*there)] == old[slice(*hunk.old)]
        if hunk not in own and is_untouched and (there.end <= place.start or there.start >= place.end):
            replacements.append((there, new[slice(*hunk.new)], False))
    result, limit = edited, len(edited)
    for there, text, is_picked in sorted(replacements, reverse=True):
        if there.end <= limit:
            result = put(result, there, text) if is_picked else result[: there.start] + text + result[there.end :]
            limit = there.start
    return result


def _place_of(old: str, edited: str, span: Span) -> Span:
    return _with_spaces(carry_span(old, edited, span), edited, old[slice(*span)])


def _point_for(old: str, new: str, offset: int) -> Span:
    """An empty span after the nearest word before `offset` that is still there."""
    earlier = [word.span() for word in _PIECE.finditer(old, 0, offset) if word[0].strip()]
    point = next((found[-1].end for word in reversed(earlier) if (found := follow_spans(old, new, [word]))), 0)
    if old[:offset][-1:].isspace() and new[point : point + 1].isspace():
        point += 1
    return Span(point, point)


def _in_case(text: str, offered: str, typed: str, casing: Casing) -> str:
    if offered[:1].islower() and typed[:1].isupper():
        return casing.capitalise(text)
    if offered[:1].isupper() and typed[:1].islower():
        return casing.lower(text[:1]) + text[1:]
    return text


def _with_spaces(span: Span, text: str, model: str) -> Span:
    """Widened by the spaces that `model` begins and ends with, where the text has them too."""
    lead, tail = model[: len(model) - len(model.lstrip())], model[len(model.rstrip()) :]
    start = span.start - len(lead) * text.endswith(lead, 0, span.start)
    return Span(start, span.end + len(tail) * text.startswith(tail, span.end))


def put(text: str, span: Span, word: str) -> str:
    """The word in place of the span. Where the person had deleted it, it comes back with a space of its own."""
    lead = " " if text[: span.start][-1:].isalnum() and word[:1].isalnum() else ""
    tail = " " if text[span.end :][:1].isalnum() and word[-1:].isalnum() else ""
    return text[: span.start] + lead + word + tail + text[span.end :]
