"""A concordance of the open document and the memory, with a word's counterpart marked on the other side."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..translation.inner import as_one_sentence
from .document.diff import Span
from .document.segment import Segment
from .learning.word_alignment import Bitext
from .memory.assistant import Assistant
from .memory.concordance import Query, search_memory

MOST_OF_EACH = 40


class Occurrence(NamedTuple):
    source: str
    in_source: list[Span]
    translation: str
    in_translation: list[Span]
    segment: int | None
    """Its index; None if it is from the memory."""


def occurrences(text: str, assistant: Assistant, segments: Sequence[Segment]) -> list[Occurrence]:
    found = list(islice(in_document(text, assistant.pair, segments), MOST_OF_EACH))
    shown = {(one.source, one.translation) for one in found}
    for unit, *spans in islice(search_memory(text, assistant.stores[::-1], assistant.pair), MOST_OF_EACH):
        sides = list(zip(unit[2:4], spans, strict=True))
        (source, in_source), (translation, in_translation) = sides if unit.source == assistant.pair[0] else sides[::-1]
        if (source, translation) not in shown:
            found.append(Occurrence(str(source), in_source, str(translation), in_translation, None))
    return [_with_counterparts(one, assistant) for one in found]


def in_document(text: str, pair: tuple[str, str], segments: Sequence[Segment]) -> Iterator[Occurrence]:
    ours, theirs = (Query(text, code) for code in pair)
    for index, segment in enumerate(segments):
        in_source = ours.spans_in(segment.source)
        if in_source or (in_translation := theirs.spans_in(segment.text)):
            yield Occurrence(segment.source, in_source, segment.text, [] if in_source else in_translation, index)


def _with_counterparts(found: Occurrence, assistant: Assistant) -> Occurrence:
    if (sentence := as_one_sentence(assistant.translator, found.source)) is None:
        return found
    bitext = Bitext(sentence, found.translation)
    in_source, in_translation = set(found.in_source), set(found.in_translation)
    for source, target, _ in (*bitext.anchors, *bitext.gaps):
        own, other = (
            Span(bitext.tokens[source[0]].start, bitext.tokens[source[-1]].end),
            Span(*bitext.typed.span(target)),
        )
        if _touches(own, found.in_source):
            in_translation.add(other)
        elif _touches(other, found.in_translation):
            in_source.add(own)
    return found._replace(in_source=sorted(in_source), in_translation=sorted(in_translation))


def _touches(span: Span, others: Sequence[Span]) -> bool:
    return any(span.start < other.end and other.start < span.end for other in others)
