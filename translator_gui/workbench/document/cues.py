"""The cues that a document's subtitles will have, worked out for the rows that are looked at."""

from collections.abc import Callable, Sequence

from ...formats.document import CueText, Translation
from .alignment import aligned
from .document import Document
from .segment import Segment

UNITS_AROUND = 2
"""So many units on each side may share a cue with one."""
CuesOf = Callable[[int, Callable[[int], Translation | None]], list[CueText]]


class Cues:
    def __init__(self, cues_of: CuesOf) -> None:
        self._cues_of = cues_of
        self._known: dict[int, tuple[Sequence[Segment], list[CueText]]] = {}

    def of(self, document: Document, index: int) -> list[CueText]:
        """Those of its unit, if it is the unit's last sentence."""
        paragraph, segments = document.paragraph_of(index), document.segments
        if index != paragraph[-1] or not segments[index].source:
            return []
        groups, number = {}, document.paragraph_number(index)
        for step in (-1, 1):
            near = paragraph
            for distance in range(UNITS_AROUND + 1):
                groups[number + step * distance] = segments[near.start : near.stop]
                if not 0 <= (following := near.stop if step > 0 else near.start - 1) < len(segments):
                    break
                near = document.paragraph_of(following)

        def translation(at: int) -> Translation | None:
            unit = document.units[at] if at in groups and at < len(document.units) else None
            return aligned(unit.source, groups[at]) if unit else None

        around = [segment for group in groups.values() for segment in group]
        if number not in self._known or self._known[number][0] != around:
            self._known[number] = around, self._cues_of(number, translation)
        return self._known[number][1]
