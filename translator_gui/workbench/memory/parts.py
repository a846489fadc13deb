"""Translates a text in parts, which a crew does side by side, with the result that one process would give.

A sentence depends on two things outside it. One is the survey of the whole text, which is made first and sent with
each part. The other is the context that the sentences before it leave. A part that starts before the one ahead of it
is done works that out for itself, from the last few sentences there. This is nearly always right, and it is checked:
a part that started from another context than the true one is translated again.
"""

import unicodedata
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Generic, NamedTuple, TypeVar

from ...normalisation.survey import Survey
from ...parallel.crew import Crew
from ...text.batches import batches, size_of
from ...translation.disambiguation.domains import SENTENCES_REMEMBERED
from ..document.segment import Segment
from .drafting import Context, Drafting

# In letters. A large part spends less on finding its context, and small ones at the end keep every core busy.
SMALLEST_PART, LARGEST_PART = 6_000, 36_000
_T = TypeVar("_T")
Shape = Callable[[str, list[Segment]], _T]
"""Makes what is wanted of a line and its segments. It runs where they were made, so it and its value are pickled."""


class _Done(NamedTuple):
    start: Context
    end: Context


@dataclass(frozen=True)
class _Part(Generic[_T]):
    lines: Sequence[str]
    shape: Shape[_T]
    survey: Survey | None
    """None if these lines are the whole text."""
    context: Context | None
    before: Sequence[str] = ()
    """Where the context is not known yet, the last lines before these."""

    def __call__(self, drafting: Drafting) -> tuple[list[_T], _Done]:
        drafting.translator.use_survey(self.survey or _survey(self.lines, drafting))
        start = end = self.context or drafting.likely_context(self.before)
        shaped = []
        for line, (segments, after) in zip(self.lines, drafting.segments_in(self.lines, start), strict=True):
            shaped.append(self.shape(line, _composed(segments)))
            end = after
        return shaped, _Done(start, end)


class Surveyed(NamedTuple):
    letters: int
    survey: Survey


def surveyed(read: Callable[[], Iterable[str]], crew: Crew[Drafting]) -> Surveyed:
    """`read` gives the text's lines from the start, each time. This starts the workers."""
    letters = _letters_in(read())
    crew.expect(letters)
    surveys = crew.map(partial(_survey, batch) for batch in batches(read(), LARGEST_PART))
    return Surveyed(letters, reduce(Survey.joined, surveys, Survey()))


def translated_stream(lines: Iterable[str], text: Surveyed, shape: Shape[_T], crew: Crew[Drafting]) -> Iterator[_T]:
    """For a text that may be too long to hold."""
    cutter = _Cutter(shape, text.survey, crew)
    return cutter.checked(crew.map(cutter.parts(lines, text.letters)))


def translated_lines(lines: Sequence[str], shape: Shape[_T], crew: Crew[Drafting]) -> Iterator[_T]:
    """The workers begin at once, before the first result is asked for."""
    if (letters := _letters_in(lines)) > SMALLEST_PART:
        cutter = _Cutter(shape, surveyed(lambda: lines, crew).survey, crew)
    else:
        crew.expect(letters)
        cutter = _Cutter(shape, None, crew)
    parts = cutter.parts(lines, letters)
    if crew.size == 1:
        return cutter.checked(crew.map(parts))
    jobs = deque(map(crew.submit, parts))
    return cutter.checked(crew.result(jobs.popleft()) for _ in range(len(jobs)))


def whole_text(_line: str, segments: Sequence[Segment]) -> str:
    return "".join(segment.whole_text for segment in segments)


class _Cutter(Generic[_T]):
    """Cuts one text into parts, and joins their results."""

    def __init__(self, shape: Shape[_T], survey: Survey | None, crew: Crew[Drafting]) -> None:
        self._shape, self._survey, self._crew = shape, survey, crew
        self._under_way: deque[_Part[_T]] = deque()
        self._reached = Context()

    def parts(self, lines: Iterable[str], letters: int) -> Iterator[_Part[_T]]:
        before = deque[str](maxlen=SENTENCES_REMEMBERED)
        for batch in self._batches(lines, letters):
            if self._under_way:
                part = _Part(batch, self._shape, self._survey, None, tuple(before))
            else:
                part = _Part(batch, self._shape, self._survey, self._reached)
            self._under_way.append(part)
            before.extend(filter(str.strip, batch))
            yield part

    def checked(self, results: Iterable[tuple[list[_T], _Done]]) -> Iterator[_T]:
        for shaped, done in results:
            part = self._under_way.popleft()
            if not done.start.acts_like(self._reached):
                shaped, done = replace(part, context=self._reached)(self._crew.tool)
            self._reached = done.end
            yield from shaped

    def _batches(self, lines: Iterable[str], left: int) -> Iterator[list[str]]:
        batch, size, wanted = [], 0, self._size_for(left)
        for line in lines:
            batch.append(line)
            if (size := size + size_of(line)) >= wanted:
                yield batch
                batch, size, wanted = [], 0, self._size_for(left := left - size)
        if batch:
            yield batch

    def _size_for(self, left: int) -> int:
        processes = self._crew.size
        return min(max(left // (2 * processes), SMALLEST_PART), LARGEST_PART) if processes > 1 else SMALLEST_PART


def _letters_in(lines: Iterable[str]) -> int:
    return sum(map(size_of, lines))


def _survey(lines: Sequence[str], drafting: Drafting) -> Survey:
    return drafting.translator.survey_of(lines)


def _composed(segments: list[Segment]) -> list[Segment]:
    """A word that is carried over as it was written may have decomposed accents."""
    return [
        one if unicodedata.is_normalized("NFC", one.text) else replace(one, text=unicodedata.normalize("NFC", one.text))
        for one in segments
    ]
