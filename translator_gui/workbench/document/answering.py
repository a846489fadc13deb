"""Answers a document's request with a translator. This is the part of an edit that runs in the background."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Protocol

from .diff import Span
from .paragraphs import paragraphs
from .pending import Answer, Piece, Request
from .picking import replay
from .resegment import resegment
from .segment import Pending, Recall

if TYPE_CHECKING:
    from ...translation.sentence import Sentence


class Engine(Protocol):
    def sentence_spans(self, paragraph: str) -> Sequence[tuple[int, int]]: ...

    def translate(self, source: str, before: Sequence[Sentence]) -> Sentence | None:
        """As one sentence."""

    def recall(self, sentence: Sentence, previous: str) -> Recall | None:
        """`previous` is the source of the sentence before it."""


def answer(request: Request, engine: Engine, give_way: Callable[[], None] = lambda: None) -> Answer:
    """`give_way` is called between sentences. An error in one sentence costs only that sentence's draft."""
    errors: list[Exception] = []
    is_cut = all(segment.pending < Pending.RESEGMENTATION for segment in request.segments)
    source = "" if is_cut else "".join(segment.whole_source for segment in request.segments)
    recent = [segment.sentence for segment in request.before if segment.sentence]
    pieces = []
    for piece in resegment(request.segments, list(_sentences(source, engine, errors)), request.shelf):
        give_way()
        try:
            piece = _translated(piece, engine, recent)
        except Exception as error:
            errors.append(error)
        pieces.append(piece)
        recent += [piece.sentence] if piece.sentence else []
    return Answer(request, pieces, errors)


def _sentences(source: str, engine: Engine, errors: list[Exception]) -> Iterator[Span]:
    for paragraph in paragraphs(source):
        try:
            found = engine.sentence_spans(source[slice(*paragraph)])
        except Exception as error:
            errors.append(error)
            found = [(0, paragraph.end - paragraph.start)]
        yield from (Span(paragraph.start + start, paragraph.start + end) for start, end in found)


def _translated(piece: Piece, engine: Engine, before: Sequence[Sentence]) -> Piece:
    source = piece.whole_source.rstrip()
    if (sentence := engine.translate(source, before)) is None:
        return piece
    recall = engine.recall(sentence, before[-1].source if before else "")
    sentence, picks = replay(sentence, piece.picks)
    return piece._replace(sentence=sentence, picks=picks, recall=recall)
