"""What an edit of the source does to the segments, at once and without the engine.

A segment that keeps any letter of its source survives, with its id, its translation and its state, and takes in what
was typed in it. One that keeps none is removed, and comes back if the text that was cut is pasted. New paragraphs
become new segments. The touched segments and their two neighbours then wait for `resegment`, which finds where the
sentences end now.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from .diff import Span
from .paragraphs import apart_from_gap, margin, new_paragraph, next_letter, paragraphs
from .segment import Pending, Segment, Spot
from .shelf import Removal, likeness


class SourceEdit(NamedTuple):
    replaced: slice
    segments: list[Segment]
    removal: Removal


class _Survivor(NamedTuple):
    segment: Segment
    start: int
    letters: list[int]
    """Where the letters that it kept stand in the new text."""


def edit_source(
    segments: Sequence[Segment], start: Spot, end: Spot, text: str, returning: Sequence[tuple[int, Segment]] = ()
) -> SourceEdit:
    """`returning` are segments that were cut out with this very text, each with its place in it."""
    window = slice(max(start.segment - 1, 0), min(end.segment + 2, len(segments)))
    olds = segments[window]
    offsets = [0, *accumulate(len(old.whole_source) for old in olds)]
    cut = Span(*(offsets[spot.segment - window.start] + spot.offset for spot in (start, end)))
    before = "".join(old.whole_source for old in olds)
    after = before[: cut.start] + text + before[cut.end :]

    survivors, removed, clipped = [], [], []
    starts = {paragraph.start for paragraph in paragraphs(after)}
    for old, offset in zip(olds, offsets, strict=False):
        # What is typed at the very start of a segment is its own.
        begins = offset if offset <= cut.start else max(offset, cut.end) + len(after) - len(before)
        if letters := _kept_letters(old.source, offset, cut, len(text)):
            survivors.append(_Survivor(old, next_letter(after, begins), letters))
            clipped += [old] if max(cut.start, offset) < min(cut.end, offset + len(old.source)) else []
        elif old.source:
            removed.append((offset - cut.start, old))
            starts.add(next_letter(after, min(begins, cut.start)))
    for offset, segment in returning:
        letters = _kept_letters(segment.source, cut.start + offset, Span(0, 0), 0)
        survivors.append(_Survivor(segment, next_letter(after, cut.start + max(offset, 0)), letters))
        starts.add(next_letter(after, cut.start + min(offset + len(segment.source), len(text))))
    ordered = sorted((starts | {survivor.start for survivor in survivors}) - {len(after)})

    heirs = {_place_of(survivor, ordered, after): survivor.segment for survivor in survivors}
    new = _margin_for(after[: next_letter(after, 0)], olds[0], is_blank=not ordered)
    for begins, ends in zip(ordered, [*ordered[1:], len(after)], strict=False):
        whole, heir = after[begins:ends], heirs.get(begins)
        segment = heir.with_source(*apart_from_gap(whole)) if heir else new_paragraph(whole)
        segment = segment.as_clipped() if heir in clipped else segment
        new.append(segment.awaiting(Pending.RESEGMENTATION))
    return SourceEdit(window, new, Removal(before[slice(*cut)], removed, clipped))


def changes_paragraphs(segments: Sequence[Segment], start: Spot, end: Spot, text: str) -> bool:
    """Whether this edit would add or remove a line break, or write on a blank line."""
    first = max(start.segment - 1, 0)
    sources = [segment.whole_source for segment in segments[first : end.segment + 1]]
    begins = sum(map(len, sources[: start.segment - first])) + start.offset
    ends = sum(map(len, sources[:-1])) + end.offset
    source = "".join(sources)
    line_breaks_before = begins - len(source[:begins].rstrip("\n"))
    return "\n" in text or "\n" in source[begins:ends] or line_breaks_before % 2 == 1


def _kept_letters(source: str, offset: int, cut: Span, inserted: int) -> list[int]:
    """In a sentence with no letters or figures, its signs count."""
    places = [at for at, sign in enumerate(source, offset) if sign.isalnum()]
    places = places or [at for at, sign in enumerate(source, offset) if not sign.isspace()]
    growth = inserted - (cut.end - cut.start)
    return [at if at < cut.start else at + growth for at in places if not cut.start <= at < cut.end]


def _place_of(survivor: _Survivor, starts: list[int], text: str) -> int:
    """A segment that new paragraphs have torn apart goes on in the piece with most of what it translates."""
    pieces = [bisect_right(starts, at) - 1 for at in survivor.letters]
    distinct, basis, ends = dict.fromkeys(pieces), survivor.segment.basis, [*starts[1:], len(text)]
    if basis and len(distinct) > 1:
        return starts[max(distinct, key=lambda piece: likeness(basis.source, text[starts[piece] : ends[piece]]))]
    return starts[max(distinct, key=pieces.count)]


def _margin_for(space: str, first: Segment, *, is_blank: bool) -> list[Segment]:
    """What was typed in the translation before the first sentence stays there."""
    if not first.source and (space or is_blank or first.text):
        kept = first.with_source("", space)
        return [kept.with_text(f"{kept.text} ") if kept.text and not kept.gap and not is_blank else kept]
    return [margin(space)] if space or is_blank else []
