"""Lines a paragraph up with its translation, word by word, so that a file's formatting can follow."""

from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter

from ...formats.document import SpanPair, Translation
from ...translation.inner import result_of
from .diff import Span, carry_span, follow_spans
from .segment import Segment


def aligned(paragraph: str, segments: Sequence[Segment]) -> Translation:
    """`segments` are the paragraph's sentences. The person may have changed them on either side."""
    links: list[SpanPair] = []
    at = there = 0
    for segment in segments:
        links += [SpanPair(a + at, b + at, c + there, d + there) for a, b, c, d in links_in(segment)]
        at += len(segment.source + segment.source_gap)
        there += len(segment.text + segment.gap)
    source, text = _joined((s.source, s.source_gap) for s in segments), _joined((s.text, s.gap) for s in segments)
    carried = (SpanPair(*carry_span(source, paragraph, Span(link.start, link.end)), *link[2:]) for link in links)
    return Translation(text, _in_target_order(carried))


def _joined(sentences: Iterable[tuple[str, str]]) -> str:
    """Without the last gap, which parts the paragraph from the next."""
    return "".join([text for sentence in sentences for text in sentence][:-1])


def links_in(segment: Segment) -> Iterator[SpanPair]:
    """Between its source and its text, wherever typing has left the words."""
    sentence = segment.sentence
    if sentence is None or sentence.source != segment.source or not segment.text:
        yield SpanPair(0, len(segment.source), 0, len(segment.text))
        return
    for start, end, target_start, target_end in result_of(sentence).span_pairs():
        for span in follow_spans(sentence.target, segment.text, [(target_start, target_end)]):
            yield SpanPair(start, end, *span)


def _in_target_order(links: Iterable[SpanPair]) -> list[SpanPair]:
    """Neighbours whose source words were rewritten together become one link."""
    ordered: list[SpanPair] = []
    for link in sorted(links, key=attrgetter("target_start")):
        last = ordered[-1] if ordered else None
        if last and link.start < last.end and last.start < link.end:
            link = SpanPair(min(last.start, link.start), max(last.end, link.end), last.target_start, link.target_end)
            ordered.pop()
        ordered.append(link)
    return ordered
