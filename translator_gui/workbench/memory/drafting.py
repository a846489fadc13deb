"""Drafts the lines of a text, with the engine and the memory. This is all that a worker needs of a profile."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import tee
from typing import NamedTuple

from ...translation.disambiguation.domains import SENTENCES_REMEMBERED
from ...translation.inner import as_one_sentence, result_of, sentence_from, sentence_spans
from ...translation.result import Result
from ...translation.sentence import Sentence
from ...translation.translator import PersonalTranslator
from ..document.segment import Segment, State
from .recalling import Recaller


class Context(NamedTuple):
    """All that the lines so far hand on to the next."""

    recent: tuple[Result, ...] = ()
    previous: str = ""
    """The source of the last segment, by which the memory chooses among translations."""

    def acts_like(self, other: "Context") -> bool:
        ours, theirs = ([result.concepts for result in one.recent] for one in (self, other))
        return ours == theirs and self.previous == other.previous


class Drafting:
    """It can be pickled."""

    def __init__(self, translator: PersonalTranslator, recaller: Recaller) -> None:
        self.translator, self.recaller = translator, recaller

    def segments_in(self, lines: Iterable[str], context: Context) -> Iterator[tuple[list[Segment], Context]]:
        """Each line as its margin and its translated sentences, with the context after it."""
        ahead, lines = tee(lines)
        recent, previous = context
        before = [sentence_from(result, self.translator) for result in recent]
        for sentences, line in zip(self.translator.lines_after(before, ahead), lines, strict=True):
            recent = (*recent, *map(result_of, sentences))[-SENTENCES_REMEMBERED:]
            sentences = self._as_in_memory(line, sentences) if self.recaller else sentences
            starts = [*(sentence.start for sentence in sentences), len(line)]
            segments = [Segment("", line[: starts[0]], "", line[: starts[0]])]
            for sentence, following in zip(sentences, starts[1:], strict=True):
                gap, recall = line[sentence.end : following], self.recaller.recall(sentence, previous)
                previous = sentence.source
                text, state = (recall.text, recall.state) if recall else (sentence.target, State.DRAFT)
                segments.append(Segment(sentence.source, gap, text, gap, sentence, state=state, recall=recall))
            yield segments, Context(recent, previous)

    def likely_context(self, before: Sequence[str]) -> Context:
        """After these lines, none of them blank. What stood before them seldom reaches through."""
        recent = tuple(map(result_of, self.translator.last_sentences(before)))
        if not (recent and self.recaller):
            return Context(recent, recent[-1].source if recent else "")
        spans = self.recaller.joined(before[-1], sentence_spans(self.translator, before[-1]))
        return Context(recent, before[-1][slice(*spans[-1])] if spans else "")

    def _as_in_memory(self, line: str, sentences: list[Sentence]) -> list[Sentence]:
        own = {(sentence.start, sentence.end): sentence for sentence in sentences}
        spans = self.recaller.joined(line, list(own))
        joined = (own.get((a, b)) or as_one_sentence(self.translator, " " * a + line[a:b]) for a, b in spans)
        return list(filter(None, joined))
