"""Splits a sentence, and joins two, where the person says so."""

from dataclasses import replace

from .alignment import links_in
from .paragraphs import apart_from_gap, new_paragraph
from .segment import Pending, Segment, State, new_id


def split(segment: Segment, offset: int) -> list[Segment] | None:
    """Before the word at this place of the source. None if that would leave a half with no word."""
    cut = segment.source.rfind(" ", 0, offset + 1) + 1
    if not cut or not segment.source[cut:].strip():
        return None
    cut = len(segment.source) - len(segment.source[cut:].lstrip())
    sources = segment.source[:cut], segment.whole_source[cut:]
    if not segment.is_protected:
        first, second = map(new_paragraph, sources)
        halves = [
            replace(first, id=segment.id, note=segment.note, picks=segment.picks),
            replace(second, picks=segment.picks),
        ]
    else:
        later = [start for source_start, _, start, _ in links_in(segment) if source_start >= cut]
        place = min(later, default=len(segment.text) * cut // len(segment.source))
        place = segment.text.rfind(" ", 0, place + 1) + 1 or len(segment.text)
        texts = (
            segment.text[:place].rstrip() + apart_from_gap(sources[0])[1],
            segment.whole_text[place:] if place < len(segment.text) else segment.gap,
        )
        halves = [
            _edited(one, source, text)
            for one, source, text in zip((segment, replace(segment, id=new_id(), note="")), sources, texts, strict=True)
        ]
    return list(map(_held, halves))


def joined(first: Segment, second: Segment) -> Segment:
    source, note = first.whole_source + second.whole_source, "\n".join(filter(None, (first.note, second.note)))
    if first.is_protected or second.is_protected:
        whole = _edited(first, source, first.whole_text + second.whole_text)
    else:
        whole = replace(new_paragraph(source), id=first.id)
    return _held(replace(whole, note=note, picks=first.picks + second.picks))


def _edited(segment: Segment, whole_source: str, whole_text: str) -> Segment:
    (source, source_gap), (text, gap) = apart_from_gap(whole_source), apart_from_gap(whole_text)
    changed = replace(segment, source=source, source_gap=source_gap, text=text, gap=gap, state=State.EDITED)
    return replace(changed, sentence=None, basis=None, suggestion=None)


def _held(segment: Segment) -> Segment:
    return replace(segment, is_cut_by_hand=True, pending=Pending.TRANSLATION)
