"""Has workers translate a long document ahead of the window, which still takes it one request at a time.

The pending segments are dealt out in parts. A worker cuts and translates a part as the window would, and notes the
context in which it met each sentence. When the window gets to a sentence, it takes the worker's result if its own
context is that one, and otherwise translates the sentence itself. So a forecast saves time and changes nothing,
whatever the person has done meanwhile.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ..normalisation.survey import Survey
from ..parallel.crew import LETTERS_FOR_A_WORKER, Job, Stage
from ..translation.inner import as_one_sentence, result_of, route_of, sentence_from, sentence_spans
from ..translation.result import Result
from ..translation.sentence import Sentence
from .document.answering import answer
from .document.pending import SEGMENTS_BEFORE, Answer, Request
from .document.segment import Pending, Recall, Segment
from .memory.assistant import Assistant
from .memory.drafting import Context, Drafting

# The person may jump into a part that a worker has just begun, and must then wait for all of it.
PART_LETTERS = 20_000
WAIT_SECONDS = 0.05


class _Run(NamedTuple):
    """Pending segments in a row."""

    before: Context | list[str]
    """Their context, or the sources to work it out from."""
    sources: list[tuple[str, bool]]
    """Each with whether it is yet to be cut into sentences."""


class _Foreseen(NamedTuple):
    context: Context
    result: Result
    recall: Recall | None


class _Found(NamedTuple):
    spans: dict[str, list[tuple[int, int]]]
    sentences: list[_Foreseen]


class Forecast:
    """It is asked on one thread, and may be closed on another."""

    def __init__(self, assistant: Assistant, jobs: int) -> None:
        self.assistant = assistant
        self._crew = assistant.crew(jobs + 1)  # The window does little but put the workers' results in place.
        self._translator = self._crew.tool.translator
        self._is_wanted, self._survey = jobs > 1, Survey()
        self._planned: dict[tuple[str, str], Job[_Found]] = {}
        """By a segment's id and source."""
        self._unread: set[Job[_Found]] = set()
        self._spans: dict[str, list[tuple[int, int]]] = {}
        self._foreseen: dict[tuple[str, str], list[_Foreseen]] = defaultdict(list)
        """By a sentence's source and that of the one before."""
        self._last: tuple[Sentence, Recall | None] | None = None

    def is_for(self, assistant: Assistant | None) -> bool:
        """False too once it has learned something."""
        is_same = route_of(self.assistant.translator).profile is route_of(self._translator).profile
        return assistant is self.assistant and is_same

    def close(self) -> None:
        self._crew.close()

    def answer(
        self, request: Request, segments: Sequence[Segment], pending: Sequence[int], give_way: Callable[[], None]
    ) -> Answer | None:
        """None if a worker is still at it. Ask again, unless something more urgent has come up."""
        if not self._is_wanted:
            return answer(request, self.assistant, give_way)
        self._follow(self.assistant.translator.surveyed or Survey())
        keys = list(map(_key, request.segments))
        is_planned = all(key in self._planned for key in keys)
        if not is_planned:
            self._plan(request, segments, pending)
        for job in self._unread.intersection(map(self._planned.get, keys)):
            if is_planned and not self._crew.withdraw(job):
                self._crew.wait(job, WAIT_SECONDS)
                if job.stage is Stage.TAKEN:
                    return None
            if job.stage is Stage.DONE:
                self._read(job)
        for key in keys:
            self._planned.pop(key, None)
        return answer(request, self, give_way)

    # The engine, as `answering` sees it.

    def sentence_spans(self, paragraph: str) -> Sequence[tuple[int, int]]:
        return self._spans.pop(paragraph, None) or self.assistant.sentence_spans(paragraph)

    def translate(self, source: str, before: Sequence[Sentence]) -> Sentence | None:
        context = _context_after(before)
        found = self._foreseen.get((source, context.previous), [])
        for at, one in enumerate(found):
            if one.context.acts_like(context):
                self._last = sentence_from(one.result, self._translator), found.pop(at).recall
                return self._last[0]
        return self.assistant.translate(source, before)

    def recall(self, sentence: Sentence, previous: str) -> Recall | None:
        return self._last[1] if self._last and self._last[0] is sentence else self.assistant.recall(sentence, previous)

    def _follow(self, survey: Survey) -> None:
        """An edit may change what is known of the whole text, and with it any sentence."""
        if not survey.acts_like(self._survey):
            for job in self._unread:
                self._crew.withdraw(job)
            for stale in (self._planned, self._unread, self._foreseen):
                stale.clear()
        self._survey = survey

    def _plan(self, request: Request, segments: Sequence[Segment], pending: Sequence[int]) -> None:
        """In the order in which the window will ask."""
        asked = {segment.id for segment in request.segments}
        wanted = [at for at in pending if _key(segments[at]) not in self._planned and segments[at].id not in asked]
        if (letters := sum(len(segments[at].source) for at in wanted)) < LETTERS_FOR_A_WORKER:
            return
        self._crew.expect(letters)
        turn = bisect_left(wanted, next(at for at in pending if segments[at].id in asked))
        for part in _parts(segments, [*wanted[turn:], *wanted[:turn]]):
            job = self._crew.submit(partial(_foresee, _runs(segments, part), self._survey))
            self._planned |= {_key(segments[at]): job for at in part}
            self._unread.add(job)

    def _read(self, job: Job[_Found]) -> None:
        self._unread.remove(job)
        spans, sentences = self._crew.result(job)
        self._spans |= spans
        for one in sentences:
            self._foreseen[one.result.source, one.context.previous].append(one)


def _key(segment: Segment) -> tuple[str, str]:
    return segment.id, segment.source


def _context_after(before: Sequence[Sentence]) -> Context:
    return Context(tuple(map(result_of, before[-SEGMENTS_BEFORE:])), before[-1].source if before else "")


def _parts(segments: Sequence[Segment], indexes: Sequence[int]) -> Iterator[Sequence[int]]:
    start = letters = 0
    for stop, at in enumerate(indexes, 1):
        if (letters := letters + len(segments[at].source)) >= PART_LETTERS or stop == len(indexes):
            yield indexes[start:stop]
            start, letters = stop, 0


def _runs(segments: Sequence[Segment], part: Sequence[int]) -> list[_Run]:
    runs: list[_Run] = []
    for number, at in enumerate(part):
        if not number or part[number - 1] != at - 1:
            before = [one for one in segments[max(at - SEGMENTS_BEFORE, 0) : at] if one.source]
            known = [one.sentence for one in before if one.sentence]
            runs.append(_Run(_context_after(known) if len(known) == len(before) else [s.source for s in before], []))
        runs[-1].sources.append((segments[at].source, segments[at].pending >= Pending.RESEGMENTATION))
    return runs


def _foresee(runs: list[_Run], survey: Survey, drafting: Drafting) -> _Found:
    """In a worker."""
    translator, recaller, found = drafting.translator, drafting.recaller, _Found({}, [])
    translator.use_survey(survey)
    for start, sources in runs:
        context = start if isinstance(start, Context) else drafting.likely_context(start)
        before = [sentence_from(result, translator) for result in context.recent]
        for source, is_uncut in sources:
            if is_uncut:
                found.spans[source] = recaller.joined(source, sentence_spans(translator, source))
            for first, last in found.spans[source] if is_uncut else [(0, len(source))]:
                if sentence := as_one_sentence(translator, source[first:last], before):
                    recall = recaller.recall(sentence, context.previous)
                    found.sentences.append(_Foreseen(context, result_of(sentence), recall))
                    context = _context_after(before := [*before[1 - SEGMENTS_BEFORE :], sentence])
    return found
