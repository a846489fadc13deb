"""What the document asks of the engine, and how an answer is put in its place.

A request names a run of segments. Its answer says only how their source is cut and what the machine makes of each
piece; it carries none of the person's text. That is taken from the document when the answer arrives, so an answer may
come late, twice or out of order. One whose segments no longer have the source and the state that it saw is dropped.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from .paragraphs import apart_from_gap, new_paragraph, starts_paragraph
from .segment import Pending, Pick, Recall, Segment, State
from .shelf import Shelf
from .target_edits import sentences_in

if TYPE_CHECKING:
    from ...translation.sentence import Sentence

# A request is answered in one go, so its size sets how soon the first results show.
REQUEST_LENGTH = 1500
SEGMENTS_BEFORE = 8


class Request(NamedTuple):
    segments: Sequence[Segment]
    before: Sequence[Segment]
    """They help to choose senses."""
    shelf: Shelf
    edition: object
    """Changes with the document's languages, and with what the person has taught."""


class Piece(NamedTuple):
    """One segment of an answer."""

    whole_source: str
    heir_of: str | None
    """The id of the segment, of the request or of the shelf, whose place it takes."""
    picks: tuple[Pick, ...] = ()
    sentence: Sentence | None = None
    """None if the engine failed on it."""
    recall: Recall | None = None


class Answer(NamedTuple):
    request: Request
    pieces: Sequence[Piece]
    errors: Sequence[Exception] = ()


def run_around(segments: Sequence[Segment], index: int) -> slice:
    """The pending segments that are answered together with this one. No sentence reaches out of them."""

    def is_tied(at: int) -> bool:
        """Whether the boundary before this segment may move."""
        previous, segment = segments[at - 1], segments[at]
        both_wait = min(previous.pending, segment.pending) >= Pending.RESEGMENTATION
        return both_wait and not starts_paragraph(previous, segment)

    start, stop = index, index + 1
    while start and is_tied(start):
        start -= 1
    length = len(segments[index].source)
    while stop < len(segments) and segments[stop].pending and (length < REQUEST_LENGTH or is_tied(stop)):
        length += len(segments[stop].source)
        stop += 1
    return slice(start, stop)


def still_fits(answer: Answer, segments: Sequence[Segment], shelf: Shelf) -> bool:
    asked = answer.request
    shelved = (piece.heir_of for piece in answer.pieces if piece.heir_of in asked.shelf.segments)
    if any(key and shelf.segments.get(key) is not asked.shelf.segments[key] for key in shelved):
        return False
    return list(map(_as_seen, segments)) == list(map(_as_seen, asked.segments))


def answered(answer: Answer, segments: Sequence[Segment], shelf: Shelf) -> tuple[list[Segment], Shelf]:
    """The segments that take the place of these, which are the request's as they are now."""
    by_id = {segment.id: segment for segment in segments}
    ends = accumulate(len(segment.whole_source) for segment in segments)
    gaps = {end: (segment.source_gap, segment.gap) for end, segment in zip(ends, segments, strict=True)}
    new, end = [], 0
    for piece, segment in zip(answer.pieces, _heirs(answer.pieces, by_id, shelf), strict=True):
        end += len(piece.whole_source)
        # White space that the person typed after a sentence stays at its place in the text.
        source_gap, gap = gaps.get(end, (None, ""))
        segment = replace(segment, gap=gap if source_gap == segment.source_gap else segment.source_gap)
        sentence = piece.sentence
        new.append(
            segment.with_translation(sentence, piece.picks, piece.recall) if sentence else segment.without_translation()
        )
    heirs = {piece.heir_of for piece in answer.pieces}
    # Their work does not belong to the source that they have now, and must not come back for it.
    orphans = (one.as_it_was() for one in segments if one.is_protected and one.id not in heirs)
    return new, shelf.without([key for key in heirs if key and key not in by_id]).with_removed(orphans)


def _heirs(pieces: Sequence[Piece], by_id: dict[str, Segment], shelf: Shelf) -> Iterator[Segment]:
    """Where several pieces are the heirs of one paragraph, the text typed for it is dealt out sentence by sentence."""
    texts: list[str] = []
    for number, piece in enumerate(pieces):
        key, (source, source_gap) = piece.heir_of, apart_from_gap(piece.whole_source)
        if key is None:
            yield new_paragraph(piece.whole_source)
        elif number and key == pieces[number - 1].heir_of:
            yield new_paragraph(piece.whole_source).with_text(texts.pop(0) if texts else "")
        elif (old := by_id.get(key)) and old.pending is Pending.SEGMENTATION and old.state is State.EDITED:
            first, *texts = sentences_in(old.text, sum(other.heir_of == key for other in pieces))
            yield replace(old, source=source, source_gap=source_gap, text=first.rstrip())
        else:
            yield (old or shelf.segments[key]).with_source(source, source_gap)


def _as_seen(segment: Segment) -> object:
    """All that an answer depends on. Typing on in an edited sentence changes none of it."""
    return segment.id, segment.whole_source, segment.state, segment.basis, segment.picks, segment.pending
