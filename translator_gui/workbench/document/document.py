"""The text being translated, as a row of segments, with one history for every kind of change."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...text.script_names import LATIN
from .pending import settled, waiting_again, waiting_for
from .segment import Segment
from .statistics import Survey

MOST_UNDO_STEPS = 500


class Languages(NamedTuple):
    source: str
    target: str
    script: str = LATIN
    subject: str = ""


class Spot(NamedTuple):
    """A place in the source or in the translation."""

    segment: int
    offset: int


class State(NamedTuple):
    languages: Languages
    segments: tuple[Segment, ...]
    revision: object
    """Changes with what a person does, but not when a translation arrives."""


class Document:
    def __init__(self, languages: Languages, segments: Iterable[Segment] = ()) -> None:
        self.state = State(languages, tuple(segments) or (_empty(),), object())
        self.on_change: Callable[[], None] = lambda: None
        self._undone: list[State] = []
        self._done: list[State] = []
        self._burst: object = None
        self.survey = Survey(self.segments)
        self._retired: dict[tuple[str, ...], dict[str, Segment]] = {}

    @property
    def languages(self) -> Languages:
        return self.state.languages

    @property
    def segments(self) -> tuple[Segment, ...]:
        return self.state.segments

    @property
    def source(self) -> str:
        return "".join(segment.source + segment.source_gap for segment in self.segments)

    @property
    def target(self) -> str:
        return "".join(segment.text + segment.gap for segment in self.segments)

    @property
    def has_work(self) -> bool:
        return any(segment.has_work for segment in self.segments)

    @property
    def waiting_indexes(self) -> list[int]:
        return self.survey.waiting

    @property
    def retired(self) -> Mapping[str, Segment]:
        return self._retired.setdefault(self.languages[:3], {})

    def edit_source(self, start: Spot, end: Spot, text: str) -> None:
        """The neighbours wait too, since an edit may move the boundary between two sentences."""
        segments = self.segments
        first, last = max(start.segment - 1, 0), min(end.segment + 1, len(segments) - 1)
        sources = [segment.source + segment.source_gap for segment in segments[first : last + 1]]
        head = "".join(sources[: start.segment - first]) + sources[start.segment - first][: start.offset]
        tail = sources[end.segment - first][end.offset :] + "".join(sources[end.segment - first + 1 :])

        def survivors(indexes: range) -> Iterable[Segment]:
            return (segments[i] for i in indexes if not (start <= (i, 0) and (i, len(segments[i].source)) <= end))

        self._retire(segments[first : last + 1])
        before, after = survivors(range(first, start.segment + 1)), survivors(range(start.segment + 1, last + 1))
        new = waiting_for(head + text + tail, before, after)
        self._commit((*segments[:first], *new, *segments[last + 1 :]), _burst("source", start, end, text))

    def edit_target(self, start: Spot, end: Spot, text: str) -> None:
        changed = {}
        for index in range(start.segment, end.segment + 1):
            old = self.segments[index].text + self.segments[index].gap
            head = old[: start.offset] + text if index == start.segment else ""
            changed[index] = self.segments[index].with_text(head + (old[end.offset :] if index == end.segment else ""))
        self.update(changed, _burst(f"target {start.segment}", start, end, text))

    def update(self, changed: Mapping[int, Segment], burst: object = None) -> None:
        """One step of the history. Steps in a row with the same `burst` are undone together."""
        segments = list(self.segments)
        for index, segment in changed.items():
            segments[index] = segment
        if any(segment is not self.segments[index] for index, segment in changed.items()):
            self._commit(tuple(segments), burst)

    def start_over(self, languages: Languages, source: str) -> None:
        """Work that no longer applies is kept aside, and comes back with its languages and its sentence."""
        self._retire(self.segments)
        self._commit(tuple(waiting_for(source)), None, languages)

    def respell_source(self, respell: Callable[[str], str]) -> None:
        """For a change of script, which leaves every sentence saying what it said."""
        olds = (replace(old, source=respell(old.source), kept=old.has_work or old.kept) for old in self.segments)
        self._commit(tuple(waiting_again(olds)), None)

    def correct_source(self, correct: Callable[[str], str]) -> None:
        """One step that edits any number of sentences, none across its ends."""
        corrected = ((old, correct(old.source)) for old in self.segments)
        changed = ((old,) if new == old.source else waiting_for(new + old.source_gap, [old]) for old, new in corrected)
        self._commit(tuple(segment for segments in changed for segment in segments), None)

    def translate_again(
        self, languages: Languages | None = None, only: Callable[[Segment], bool] | None = None
    ) -> None:
        """After the subject or the personal data changed. What the person did stays."""
        if only:
            segments = tuple(waiting_again([old])[0] if only(old) else old for old in self.segments)
        else:
            segments = tuple(waiting_again(self.segments))
        if languages:
            self._commit(segments, None, languages)
        else:
            self._show(self.state._replace(segments=segments))

    def settle(self, stretch: Segment, segments: list[Segment]) -> bool:
        """Puts a translation in place, unless its source has changed meanwhile."""
        at = next((index for index in self.waiting_indexes if self.segments[index] is stretch), None)
        if at is not None:
            after = (*self.segments[:at], *segments, *self.segments[at + 1 :])
            self._show(self.state._replace(segments=after or (_empty(),)))
        return at is not None

    def changes_paragraphs(self, start: Spot, end: Spot) -> bool:
        """Whether editing the source here would remove a line break, or write on a blank line."""
        texts = [segment.source + segment.source_gap for segment in self.segments[start.segment : end.segment + 1]]
        text, stop = "".join(texts), sum(map(len, texts[:-1])) + end.offset
        return "\n" in text[start.offset : stop] or text[max(start.offset - 1, 0) : stop + 1] == "\n\n"

    @property
    def can_undo(self) -> bool:
        return bool(self._done)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def undo(self) -> None:
        self._step(self._done, self._undone)

    def redo(self) -> None:
        self._step(self._undone, self._done)

    def _step(self, origin: list[State], other: list[State]) -> None:
        if origin:
            other.append(self.state)
            self._burst = None
            self._show(origin.pop())

    def _retire(self, segments: Iterable[Segment]) -> None:
        retired = self._retired.setdefault(self.languages[:3], {})
        for segment in settled(segments):
            if segment.has_work and segment.source and not segment.stale:
                retired[segment.source] = segment
            elif not segment.stale:
                retired.pop(segment.source, None)

    def _commit(self, segments: tuple[Segment, ...], burst: object, languages: Languages | None = None) -> None:
        if burst is None or burst != self._burst:
            self._done = [*self._done[1 - MOST_UNDO_STEPS :], self.state]
        self._burst, self._undone = burst, []
        self._show(State(languages or self.languages, segments, object()))

    def _show(self, state: State) -> None:
        self.state = state
        self.survey.follow(state.segments)
        self.on_change()


def _empty() -> Segment:
    return Segment("", "", "", "")


def _burst(side: str, start: Spot, end: Spot, text: str) -> object:
    """Letters typed in a row are one step, and so are letters deleted in a row."""
    if start == end and len(text) == 1 and text.isalnum():
        return side, "typing"
    return (side, "deleting") if not text and end == (start.segment, start.offset + 1) else None
