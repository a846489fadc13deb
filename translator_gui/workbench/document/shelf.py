"""Work whose sentence has left the source. It comes back with its sentence, as when that is cut and pasted."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from .segment import Segment

LEAST_LIKENESS = 0.7


def likeness(one: str, other: str) -> float:
    """Of two sentences, from 0 to 1."""
    return SequenceMatcher(None, one, other, autojunk=False).ratio()


class Removal(NamedTuple):
    """Text that left the source."""

    text: str
    segments: Sequence[tuple[int, Segment]]
    """Those that went with it, each with its place in the text."""
    clipped: Sequence[Segment] = ()
    """Those that lost a part to it, as they were."""


@dataclass(frozen=True)
class Shelf:
    """A segment is in the document or on its shelf, never in both, so no work is doubled."""

    segments: Mapping[str, Segment] = field(default_factory=dict)
    """By id, oldest first."""
    latest: tuple[str, ...] = ()
    """Those that the last removal put here."""
    offered: tuple[str, ...] = ()
    """Those that text which was just pasted may be a revision of."""
    cut_text: str = ""
    cut_places: Mapping[str, int] = field(default_factory=dict)
    before_cut: Mapping[str, str] = field(default_factory=dict)
    """By id, the source of each segment that the last cut clipped. What is left may be too little to keep its work."""

    def with_removal(self, removal: Removal) -> Shelf:
        places = {segment.id: place for place, segment in removal.segments if segment.has_work}
        shelf = self.with_removed(segment for _, segment in removal.segments)
        if clipped := {one.id: one.source for one in removal.clipped if one.has_work and len(removal.text) > 1}:
            shelf = replace(shelf, before_cut=clipped)
        return replace(shelf, cut_text=removal.text, cut_places=places) if places else shelf

    def cut_out_with(self, text: str) -> list[tuple[int, Segment]]:
        """If this is the text that was last cut, the work that went with it."""
        places = self.cut_places if text == self.cut_text else {}
        return [(place, self.segments[key]) for key, place in places.items() if key in self.segments]

    def with_removed(self, removed: Iterable[Segment]) -> Shelf:
        # The readings are left behind: they are large, and may be outdated when the work comes back.
        worked = {one.id: replace(one, sentence=None) for one in removed if one.has_work}
        return replace(self, segments={**self.segments, **worked}, latest=tuple(worked)) if worked else self

    def offered_to(self, pasted: str) -> Shelf:
        """Those with half their words in the text. One that it has unchanged is saved for that place."""
        words = set(pasted.split())
        latest = (self.segments[one] for one in self.latest if one in self.segments)
        alike = (
            one for one in latest if 2 * sum(word in words for word in one.source.split()) >= len(one.source.split())
        )
        return replace(self, offered=tuple(one.id for one in alike if one.source not in pasted))

    def without_offers(self) -> Shelf:
        return replace(self, offered=()) if self.offered else self

    def without(self, taken: Collection[str]) -> Shelf:
        if not taken:
            return self
        return replace(self, segments={key: one for key, one in self.segments.items() if key not in taken})

    def changed(self, change: Callable[[Segment], Segment]) -> Shelf:
        return Shelf({key: change(one) for key, one in self.segments.items()}, self.latest, self.offered)

    def wanted_by(self, source: str) -> Shelf:
        """With only what this source, which is yet to be cut into sentences, may take."""
        wanted = {
            key: one
            for key, one in self.segments.items()
            if key in self.offered or any(known in source for known in self._sources_of(one))
        }
        return Shelf(wanted, offered=tuple(key for key in self.offered if key in wanted), before_cut=self.before_cut)

    def find(self, source: str, taken: Collection[str]) -> Segment | None:
        """The work that was done on this very sentence."""
        return next((one for one in self._by_source.get(_key(source), ()) if one.id not in taken), None)

    def find_revised(self, source: str, taken: Collection[str]) -> Segment | None:
        """The offered work whose sentence is most like this one."""
        words = set(source.split())
        offers = (self.segments[key] for key in self.offered if key in self.segments and key not in taken)
        best = max(offers, key=lambda one: _overlap(words, set(one.source.split())), default=None)
        return best if best and likeness(best.source, source) >= LEAST_LIKENESS else None

    @cached_property
    def _by_source(self) -> dict[str, list[Segment]]:
        """The latest removal first, and within it in the order of the text."""
        latest = [self.segments[key] for key in self.latest if key in self.segments]
        index: dict[str, list[Segment]] = {}
        for segment in dict.fromkeys([*latest, *reversed(list(self.segments.values()))]):
            for source in self._sources_of(segment):
                index.setdefault(_key(source), []).append(segment)
        return index

    def _sources_of(self, segment: Segment) -> list[str]:
        return list(
            filter(None, [segment.source, segment.basis and segment.basis.source, self.before_cut.get(segment.id)])
        )


def _key(source: str) -> str:
    return " ".join(source.split())


def _overlap(words: set[str], others: set[str]) -> float:
    return len(words & others) / len(words | others)
