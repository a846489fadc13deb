"""Bold and italics in a segment. The translation's follow the source's words, until the person sets their own."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from ...formats.document import Emphasis, Stretch, TextUnit
from .alignment import links_in
from .diff import Span, follow_spans
from .segment import OwnEmphasis, Segment


def source_emphasis(unit: TextUnit | None, group: Sequence[Segment], segment: Segment) -> list[Stretch]:
    """`group` are the segments of the unit's paragraph."""
    if unit is None or not (stretches := unit.emphasis):
        return []
    offset = sum(len(one.whole_source) for one in group[: group.index(segment)])
    present = "".join(one.whole_source for one in group).rstrip()
    moved = _carried(stretches, unit.source, present)
    inside = ((max(one.start - offset, 0), min(one.end - offset, len(segment.source)), one.emphasis) for one in moved)
    return [Stretch(start, end, emphasis) for start, end, emphasis in inside if start < end]


def target_emphasis(segment: Segment, in_source: Sequence[Stretch]) -> list[Stretch]:
    if own := segment.emphasis:
        return _carried(own.stretches, own.text, segment.text)
    if len(in_source) == 1 and in_source[0][:2] == (0, len(segment.source)):
        return [in_source[0]._replace(end=len(segment.text))]
    letters = [Emphasis.NONE] * len(segment.text)
    for start, end, target_start, target_end in links_in(segment) if in_source else ():
        own_stretches = (one for one in in_source if 2 * (min(end, one.end) - max(start, one.start)) >= end - start)
        if stretch := next(own_stretches, None):
            letters[target_start:target_end] = [stretch.emphasis] * (target_end - target_start)
    for at in range(1, len(letters) - 1):
        letters[at] = letters[at - 1] & letters[at + 1] if segment.text[at] == " " else letters[at]
    return _stretches(letters)


def with_emphasis_toggled(segment: Segment, present: Sequence[Stretch], span: Span, emphasis: Emphasis) -> Segment:
    """It comes off only if all of the span has it."""
    letters = [Emphasis.NONE] * len(segment.text)
    for start, end, own in present:
        letters[start:end] = [own] * (end - start)
    chosen = letters[span.start : span.end]
    has_it = all(emphasis in one for one in chosen)
    letters[span.start : span.end] = [one & ~emphasis if has_it else one | emphasis for one in chosen]
    return replace(segment, emphasis=OwnEmphasis(segment.text, tuple(_stretches(letters))))


def paragraph_emphasis(unit: TextUnit, group: Sequence[Segment]) -> list[Stretch] | None:
    """None if the person set none, so that the file's own formatting follows its words."""
    if not any(segment.emphasis for segment in group):
        return None
    stretches, offset = [], 0
    for segment in group:
        own = target_emphasis(segment, source_emphasis(unit, group, segment))
        stretches += [Stretch(start + offset, end + offset, emphasis) for start, end, emphasis in own]
        offset += len(segment.whole_text)
    return stretches


def _carried(stretches: Iterable[Stretch], old: str, new: str) -> list[Stretch]:
    return [Stretch(*span, one.emphasis) for one in stretches for span in follow_spans(old, new, [one[:2]])]


def _stretches(letters: Sequence[Emphasis]) -> list[Stretch]:
    found, start = [], 0
    for emphasis, run in groupby(letters):
        end = start + len(list(run))
        found += [Stretch(start, end, emphasis)] if emphasis else []
        start = end
    return found
