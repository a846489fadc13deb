"""A file's text units as a document's paragraphs, and back."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from ...formats.document import TextUnit, UnitState
from .paragraphs import PARAGRAPH_BREAK, margin, new_paragraph
from .segment import Pending, Segment, State
from .shelf import likeness

LEAST_LIKENESS = 0.5
# How far ahead a paragraph looks for its unit among those that differ.
_REACH = 20


def segments_of_units(units: Sequence[TextUnit | None], sources: Sequence[str]) -> list[Segment]:
    """A unit that has a target, or is locked, is one segment however many sentences it has."""
    segments = []
    for number, (unit, source) in enumerate(zip(units, sources, strict=True), 1):
        segment = new_paragraph(source + PARAGRAPH_BREAK * (number < len(sources)))
        if unit and unit.state is not UnitState.NEW:
            state = State.EDITED if unit.state is UnitState.DRAFT else State.CONFIRMED
            segment = replace(segment, text=unit.target or unit.source, state=state, pending=Pending.TRANSLATION)
        segments.append(segment)
    return segments or [margin("")]


def paragraph_numbers(segments: Sequence[Segment]) -> Iterator[int]:
    """For each segment of a file with structure, from 0."""
    number = 0
    for segment in segments:
        yield number
        number += segment.source_gap.count("\n") // len(PARAGRAPH_BREAK)


def by_paragraph(segments: Sequence[Segment]) -> list[list[Segment]]:
    groups: list[list[Segment]] = [[]]
    for segment in segments:
        if segment.source or segment.text:
            groups[-1].append(segment)
        groups += [[] for _ in range(segment.source_gap.count("\n") // len(PARAGRAPH_BREAK))]
    return groups


def source_of(group: Sequence[Segment]) -> str:
    return "".join(segment.whole_source for segment in group).strip()


def matched_units(sources: Sequence[str], units: Sequence[TextUnit]) -> list[int | None]:
    """For each paragraph, the index of its unit. An earlier release may have found other units in the same file."""
    old, new = list(map(_letters, sources)), [_letters(unit.source) for unit in units]
    matches: list[int | None] = [None] * len(old)
    for kind, start, end, first, stop in SequenceMatcher(None, old, new).get_opcodes():
        for at in range(start, end):
            near = range(first, min(first + _REACH, stop))
            if kind == "equal" or end - at == stop - first:
                best = first
            else:
                best = max(near, key=lambda one: likeness(sources[at], units[one].source), default=-1)
                if best < 0 or likeness(sources[at], units[best].source) < LEAST_LIKENESS:
                    continue
            matches[at], first = best, best + 1
    return matches


def _letters(text: str) -> str:
    return re.sub(r"[\W\d_]+", "", text) or text
