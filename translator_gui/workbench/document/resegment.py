"""Cuts edited source into segments anew, and says which old segment goes on in which new one.

Drafts are cut where the engine finds sentences. A segment with the person's own text keeps the ends that it has, so
that two translations never merge and none is doubled. Only if its source has changed does it move: to the stretch
nearby that is most like the source which the text was made for. If some of that was deleted and nothing there is
related to it, the text goes to the shelf. A new sentence looks on the shelf for work of its own.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from .diff import Span
from .paragraphs import next_letter
from .pending import Piece
from .segment import Pending, Segment, State
from .shelf import Shelf, likeness

RELATED_LIKENESS = 0.5
# Words that begin with this many of the same letters are taken for forms of one word.
STEM_LENGTH = 3
# Far longer than its basis, a stretch cannot be the most like it, and comparing them would take long.
_MOST_GROWTH, _SLACK = 3, 200
_WORD = re.compile(r"\w+")


class _Old(NamedTuple):
    segment: Segment
    span: Span


def resegment(segments: Sequence[Segment], sentences: Sequence[Span], shelf: Shelf) -> list[Piece]:
    """`sentences` are those that the engine finds in the segments' source."""
    text = "".join(segment.whole_source for segment in segments)
    offsets = accumulate((len(segment.whole_source) for segment in segments), initial=0)
    olds = [_Old(one, Span(at, at + len(one.source))) for one, at in zip(segments, offsets, strict=False)]
    starts = {0, *(sentence.start for sentence in sentences)}
    heirs: dict[int, str] = {}
    homes: list[Span] = []
    for old in olds:
        if home := _home(old, text, sentences, [*homes, *(o.span for o in olds if o is not old and _is_fixed(o))]):
            inside = {start for start in starts if home.start < start < home.end}
            is_dealt_out = old.segment.pending is Pending.SEGMENTATION and old.segment.state is State.EDITED
            starts = (starts if is_dealt_out else starts - inside) | {home.start, next_letter(text, home.end)}
            heirs |= dict.fromkeys([home.start, *(inside if is_dealt_out else ())], old.segment.id)
            homes.append(home)
    spans = [Span(*pair) for pair in pairwise(sorted({*starts, len(text)}))]
    return list(_pieces(text, spans, heirs, olds, shelf))


def _is_fixed(old: _Old) -> bool:
    return old.segment.is_protected or old.segment.is_cut_by_hand or old.segment.pending < Pending.RESEGMENTATION


def _home(old: _Old, text: str, sentences: Sequence[Span], others: Sequence[Span]) -> Span | None:
    """The stretch of source that this segment holds on to, if any. It keeps clear of the `others`."""
    basis, own = old.segment.basis, old.span
    if not _is_fixed(old):
        return None
    if basis is None or old.segment.pending < Pending.RESEGMENTATION:
        return own
    touching = [sentence for sentence in sentences if _overlap(sentence, own)]
    whole = [sentence for sentence in touching if not any(_overlap(sentence, other) for other in others)]
    clipped = [Span(max(sentence.start, own.start), min(sentence.end, own.end)) for sentence in touching]
    longest = _MOST_GROWTH * len(basis.source) + _SLACK

    def score(span: Span) -> float:
        return likeness(basis.source, text[slice(*span)]) if span.end - span.start <= longest else 0

    best = max(dict.fromkeys([*whole, *clipped, own]), key=score)
    is_related = score(best) >= RELATED_LIKENESS or _share_a_word(basis.source, text[slice(*best)])
    return best if is_related or not basis.clipped or _has_all_of(basis.source, text[slice(*own)]) else None


def _has_all_of(basis: str, source: str) -> bool:
    signs = iter(source)
    return all(sign in signs for sign in basis)


def _share_a_word(one: str, other: str) -> bool:
    stems, others = ({word[:STEM_LENGTH] for word in _WORD.findall(text.casefold())} for text in (one, other))
    return not stems or any(a.startswith(b) or b.startswith(a) for a in stems for b in others)


def _overlap(one: Span, other: Span) -> int:
    return max(min(one.end, other.end) - max(one.start, other.start), 0)


def _pieces(text: str, spans: list[Span], heirs: dict[int, str], olds: list[_Old], shelf: Shelf) -> Iterator[Piece]:
    by_id, old_starts = {old.segment.id: old.segment for old in olds}, [old.span.start for old in olds]
    taken = set(heirs.values())
    for span in spans:
        whole = text[slice(*span)]
        if key := heirs.get(span.start):
            yield Piece(whole, key, by_id[key].picks)
            continue
        touching = olds[bisect_right(old_starts, span.start) - 1 : bisect_left(old_starts, span.end)]
        drafts = [old for old in touching if not old.segment.is_protected and _overlap(old.span, span)]
        source = whole.rstrip()
        # A sentence that was there before the edit is not one that came back.
        is_new = not any(old.segment.source == source and not old.segment.is_outdated for old in drafts)
        if is_new and (shelved := shelf.find(source, taken) or shelf.find_revised(source, taken)):
            taken.add(shelved.id)
            yield Piece(whole, shelved.id, shelved.picks)
            continue
        free = (old for old in drafts if old.segment.id not in taken)
        heir = max(free, key=lambda old: _overlap(old.span, span), default=None)
        taken |= {heir.segment.id} if heir else set()
        yield Piece(whole, heir and heir.segment.id, tuple(pick for old in drafts for pick in old.segment.picks))
