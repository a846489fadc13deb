"""Lines a paragraph up with its translation, word by word, so that a file's formatting can follow."""

from collections.abc import Iterable, Iterator, Sequence

from ...formats.document import Link, Translation
from ...translation.inner import result_of
from .diff import Span, carry_span
from .segment import Segment


def aligned(paragraph: str, segments: Sequence[Segment]) -> Translation:
    """`segments` are the paragraph's sentences. The person may have changed them on either side."""
    links: list[Link] = []
    at = there = 0
    for segment in segments:
        links += [Link(a + at, b + at, c + there, d + there) for a, b, c, d in _links(segment)]
        at += len(segment.source + segment.source_gap)
        there += len(segment.text + segment.gap)
    source, text = _joined((s.source, s.source_gap) for s in segments), _joined((s.text, s.gap) for s in segments)
    carried = (Link(*carry_span(source, paragraph, Span(link.start, link.end)), *link[2:]) for link in links)
    return Translation(text, _in_order(carried))


def _joined(sentences: Iterable[tuple[str, str]]) -> str:
    """Without the last gap, which parts the paragraph from the next."""
    return "".join([text for sentence in sentences for text in sentence][:-1])


def _links(segment: Segment) -> Iterator[Link]:
    sentence = segment.sentence
    if sentence is None or sentence.source != segment.source or not segment.text:
        yield Link(0, len(segment.source), 0, len(segment.text))
        return
    machine = sentence.target
    for start, end, target_start, target_end in result_of(sentence).span_pairs():
        if target_start < target_end:
            yield Link(start, end, *carry_span(machine, segment.text, Span(target_start, target_end)))


def _in_order(links: Iterable[Link]) -> list[Link]:
    """Words that were rewritten together become one link."""
    ordered: list[Link] = []
    for link in links:
        while ordered and (link.start < ordered[-1].end or link.target_start < ordered[-1].target_end):
            last = ordered.pop()
            link = Link(
                min(last.start, link.start),
                max(last.end, link.end),
                min(last.target_start, link.target_start),
                max(last.target_end, link.target_end),
            )
        ordered.append(link)
    return ordered
