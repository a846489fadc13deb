"""The text being translated, as a row of segments, with one history for every kind of change.

Segments are immutable, so a step of the history is just an earlier snapshot. What the person does takes effect at once,
in the segments that they touched. The engine's answers arrive later and are no steps (see `pending`).
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ...formats.document import TextUnit, UnitState
from ...text.script_names import LATIN
from . import cutting, source_edits, target_edits
from .paragraphs import PARAGRAPH_BREAK, margin, segments_of, starts_paragraph
from .pending import SEGMENTS_BEFORE, Answer, Request, answered, run_around, still_fits
from .segment import Pending, Segment, Spot
from .shelf import Shelf
from .statistics import Statistics
from .units import paragraph_numbers, segments_of_units

MOST_UNDO_STEPS = 500


class Languages(NamedTuple):
    source: str
    target: str
    script: str = LATIN
    subject: str = ""
    profile: str = ""
    """Whose glossary, lessons and memory serve. Empty for the default one."""


class Effect(NamedTuple):
    """What a step did outside the document, and how to take that back."""

    redo: Callable[[], None]
    undo: Callable[[], None]


class Snapshot(NamedTuple):
    languages: Languages
    segments: tuple[Segment, ...]
    shelves: Mapping[tuple[str, ...], Shelf]
    """By languages and script."""
    revision: object
    """Changes with what a person does, but not when a translation arrives."""
    effect: Effect | None = None
    """Of the step that led here."""


class Document:
    def __init__(
        self,
        languages: Languages,
        segments: Iterable[Segment] = (),
        shelf: Shelf | None = None,
        *,
        is_structured: bool = False,
        units: Sequence[TextUnit | None] = (),
    ) -> None:
        self.snapshot = Snapshot(
            languages, tuple(segments) or (margin(""),), {languages[:3]: shelf or Shelf()}, object()
        )
        self.is_structured = is_structured
        """Its paragraphs have places in a file, so none may be added or removed."""
        self.units = units
        """For each paragraph of such a file, what the file says of it."""
        self._paragraph_numbers: dict[str, int] = {}
        self._has_locks = any(unit and unit.state is UnitState.LOCKED for unit in units)
        self.on_lock: Callable[[], None] = lambda: None
        """Called when a change is refused because its unit is locked."""
        self.statistics = Statistics(self.segments)
        self.on_change: Callable[[], None] = lambda: None
        self._undone: list[Snapshot] = []
        self._done: list[Snapshot] = []
        self._burst: object = None
        self._lessons = 0

    @property
    def languages(self) -> Languages:
        return self.snapshot.languages

    @property
    def segments(self) -> tuple[Segment, ...]:
        return self.snapshot.segments

    @property
    def revision(self) -> object:
        return self.snapshot.revision

    @property
    def shelf(self) -> Shelf:
        return self.snapshot.shelves.get(self.languages[:3]) or Shelf()

    @property
    def source(self) -> str:
        return "".join(segment.whole_source for segment in self.segments)

    @property
    def target(self) -> str:
        return "".join(segment.whole_text for segment in self.segments)

    @property
    def has_work(self) -> bool:
        return any(segment.has_work for segment in self.segments)

    @property
    def pending_indexes(self) -> list[int]:
        return self.statistics.pending

    def index_of(self, segment_id: str) -> int | None:
        return next((index for index, segment in enumerate(self.segments) if segment.id == segment_id), None)

    def unit_of(self, index: int) -> TextUnit | None:
        if not self.units:
            return None
        number = self.paragraph_number(index)
        return self.units[number] if number < len(self.units) else None

    def paragraph_of(self, index: int) -> range:
        """The segments of its paragraph, in a file with structure."""
        first = last = index
        while first and PARAGRAPH_BREAK not in self.segments[first - 1].source_gap:
            first -= 1
        while last + 1 < len(self.segments) and PARAGRAPH_BREAK not in self.segments[last].source_gap:
            last += 1
        return range(first, last + 1)

    def paragraph_number(self, index: int) -> int:
        # A segment never leaves its paragraph.
        if self.segments[index].id not in self._paragraph_numbers:
            ids = (segment.id for segment in self.segments)
            self._paragraph_numbers = dict(zip(ids, paragraph_numbers(self.segments), strict=True))
        return self._paragraph_numbers[self.segments[index].id]

    def is_locked(self, index: int) -> bool:
        return self._has_locks and (unit := self.unit_of(index)) is not None and unit.state is UnitState.LOCKED

    # What the person does.

    def edit_source(self, start: Spot, end: Spot, text: str) -> bool:
        """False if it is refused, for changing the paragraphs of a file with structure."""
        if self.is_structured and source_edits.changes_paragraphs(self.segments, start, end, text):
            return False
        if any(map(self.is_locked, range(start.segment, end.segment + 1))):
            self.on_lock()
            return True
        returning = self.shelf.cut_out_with(text)
        edit = source_edits.edit_source(self.segments, start, end, text, returning)
        shelf = self.shelf.without([segment.id for _, segment in returning]).with_removal(edit.removal)
        shelf = shelf.offered_to(text) if len(text) > 1 else shelf
        self._commit(self._with(edit.replaced, edit.segments, shelf), _burst("source", start, end, text))
        return True

    def edit_target(self, start: Spot, end: Spot, text: str, *, as_one: bool = False) -> None:
        """Raises `Misaligned`, and changes nothing, if the text does not fit a structured file's paragraphs."""
        burst = _burst(self.segments[start.segment].id, start, end, text)
        self.update(self._edited(self.segments, start, end, text, as_one), burst)

    def edit_row(self, start: Spot, end: Spot, text: str) -> None:
        """As `edit_target`, but all of the text stays in this one segment."""
        segment = self.segments[start.segment]
        whole = segment.whole_text[: start.offset] + text + segment.whole_text[end.offset :]
        self.update({start.segment: segment.with_text(whole)}, _burst(segment.id, start, end, text))

    def replace_in_target(self, replacements: Sequence[tuple[Spot, Spot, str]]) -> None:
        """Several edits, in the order of the text, as one step."""
        segments = list(self.segments)
        for start, end, text in reversed(replacements):
            for index, segment in self._edited(segments, start, end, text, True).items():
                segments[index] = segment
        self.update(dict(enumerate(segments)))

    def update(self, changed: Mapping[int, Segment], burst: object = None, effect: Effect | None = None) -> None:
        """One step of the history. Steps in a row with the same `burst` are undone together."""
        locked = set(filter(self.is_locked, changed))
        if any(changed[index].whole_text != self.segments[index].whole_text for index in locked):
            self.on_lock()
        changed = {index: segment for index, segment in changed.items() if index not in locked}
        segments = list(self.segments)
        for index, segment in changed.items():
            segments[index] = segment
        if any(segment is not self.segments[index] for index, segment in changed.items()):
            self._commit(self.snapshot._replace(segments=tuple(segments)), burst, effect)

    def split(self, index: int, offset: int) -> bool:
        """Before the word at this place of the segment's source."""
        halves = None if self.is_locked(index) else cutting.split(self.segments[index], offset)
        if halves:
            self._commit(self._with(slice(index, index + 1), halves, self.shelf))
        return bool(halves)

    def join(self, index: int) -> bool:
        """With the next segment, unless that is in another paragraph."""
        first, *following = self.segments[index : index + 2]
        if not following or not first.source or starts_paragraph(first, following[0]) or self.is_locked(index):
            return False
        self._commit(self._with(slice(index, index + 2), [cutting.joined(first, following[0])], self.shelf))
        return True

    def reset(self, index: int) -> None:
        """Gives a segment back to the machine, and with it the ends that its text has held in place."""
        around = range(max(index - 1, 0), min(index + 2, len(self.segments)))
        changed = {at: self.segments[at] for at in around} | {index: self.segments[index].reset()}
        self.update({at: segment.awaiting(Pending.RESEGMENTATION) for at, segment in changed.items()})

    def correct_source(self, correct: Callable[[str], str]) -> None:
        """One step that edits any number of sentences, none across its ends."""
        corrected = ((index, old, correct(old.source)) for index, old in enumerate(self.segments))
        self.update(
            {
                index: old.with_source(source, old.source_gap).awaiting(Pending.TRANSLATION)
                for index, old, source in corrected
                if source != old.source
            }
        )

    def respell_source(self, respell: Callable[[str], str]) -> None:
        self._change_all(lambda segment: segment.with_source_respelled(respell), self.languages)

    def change_script(self, languages: Languages, respell: Callable[[str], str]) -> None:
        self._change_all(lambda segment: segment.with_target_respelled(respell), languages)

    def change_subject(self, languages: Languages) -> None:
        self._change_all(lambda segment: segment.awaiting(Pending.TRANSLATION), languages)

    def change_profile(self, name: str) -> None:
        languages = self.languages._replace(profile=name)
        self._change_all(lambda segment: segment.as_open_draft().awaiting(Pending.TRANSLATION), languages)

    def start_over(self, languages: Languages, source: str) -> None:
        """Work that no longer applies is shelved, and comes back with its languages and its sentence."""
        shelved = self.shelf.with_removed(segment for segment in self.segments if segment.source)
        shelves = {**self.snapshot.shelves, self.languages[:3]: shelved}
        sources = source.split(PARAGRAPH_BREAK)
        # A bilingual file's own translations stay.
        has_own = len(sources) == len(self.units) and all(map(str.strip, sources))
        segments = segments_of_units(self.units, sources) if has_own else segments_of(source)
        self._commit(Snapshot(languages, tuple(segments), shelves, None))

    @property
    def can_undo(self) -> bool:
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def undo(self) -> None:
        effect = self.snapshot.effect
        if self._step(self._done, self._undone) and effect:
            effect.undo()

    def redo(self) -> None:
        if self._step(self._undone, self._done) and (effect := self.snapshot.effect):
            effect.redo()

    # What the engine does.

    def translate_again(
        self, only: Callable[[Segment], bool] = lambda segment: True, *, even_kept: bool = False
    ) -> None:
        """After the personal data changed. What the person did stays."""
        self._lessons += 1
        segments = tuple(
            (one.as_open_draft() if even_kept else one).awaiting(Pending.TRANSLATION) if only(one) else one
            for one in self.segments
        )
        self._show(self.snapshot._replace(segments=segments))

    def request(self, near: int = 0) -> Request | None:
        """The engine's next job: the first from this index on, or else the first of all."""
        if not (pending := self.pending_indexes):
            return None
        run = run_around(self.segments, pending[bisect_left(pending, near) % len(pending)])
        before = self.segments[max(run.start - SEGMENTS_BEFORE, 0) : run.start]
        return Request(self.segments[run], before, self.shelf, self._edition)

    def take(self, answer: Answer) -> bool:
        """Puts an answer in place, unless it has been overtaken."""
        asked = answer.request.segments
        start = next((index for index in self.pending_indexes if self.segments[index].id == asked[0].id), None)
        if start is None or answer.request.edition != self._edition:
            return False
        run = slice(start, start + len(asked))
        if not still_fits(answer, self.segments[run], self.shelf):
            return False
        segments, shelf = answered(answer, self.segments[run], self.shelf)
        is_last = len(asked) == len(self.pending_indexes)
        self._show(self._with(run, segments, shelf.without_offers() if is_last else shelf))
        return True

    @property
    def _edition(self) -> object:
        return self.languages, self._lessons

    def _edited(
        self, segments: Sequence[Segment], start: Spot, end: Spot, text: str, as_one: bool
    ) -> dict[int, Segment]:
        if self.is_structured:
            return target_edits.edit_paragraphs(segments, start, end, text, as_one=as_one)
        return target_edits.edit_target(segments, start, end, text)

    def _with(self, run: slice, segments: Sequence[Segment], shelf: Shelf) -> Snapshot:
        return self.snapshot._replace(
            segments=(*self.segments[: run.start], *segments, *self.segments[run.stop :]),
            shelves={**self.snapshot.shelves, self.languages[:3]: shelf},
        )

    def _change_all(self, change: Callable[[Segment], Segment], languages: Languages) -> None:
        shelves = {key: shelf for key, shelf in self.snapshot.shelves.items() if key != self.languages[:3]}
        shelves[languages[:3]] = self.shelf.changed(change)
        self._commit(Snapshot(languages, tuple(map(change, self.segments)), shelves, None))

    def _commit(self, snapshot: Snapshot, burst: object = None, effect: Effect | None = None) -> None:
        if burst is None or burst != self._burst:
            self._done = [*self._done[1 - MOST_UNDO_STEPS :], self.snapshot]
        self._burst, self._undone = burst, []
        self._show(snapshot._replace(revision=object(), effect=effect))

    def _step(self, origin: list[Snapshot], other: list[Snapshot]) -> bool:
        if not origin:
            return False
        other.append(self.snapshot)
        self._burst = None
        self._show(origin.pop())
        return True

    def _show(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.statistics.follow(snapshot.segments)
        self.on_change()


def _burst(place: str, start: Spot, end: Spot, text: str) -> object:
    """Letters typed in a row are one step, and so are letters deleted in a row."""
    if start == end and len(text) == 1 and text.isalnum():
        return place, "typing"
    return (place, "deleting") if not text and end == (start.segment, start.offset + 1) else None
