"""Finds a text's paragraphs, which no sentence crosses. This needs no language, so it is done as the person types."""

import re
from collections.abc import Iterator
from itertools import pairwise

from .diff import Span
from .segment import Pending, Segment, State

PARAGRAPH_BREAK = "\n\n"
"""What parts the paragraphs of a file that has structure, in both panes."""
_LINE_BREAK = re.compile(r"\n\s*")
_NOT_SPACE = re.compile(r"\S")


def is_wrapped(before: str, gap: str, after: str) -> bool:
    """A line that stops in mid-sentence and one that goes on with a small letter were one line before wrapping."""
    last = before[-1:]
    return gap.count("\n") == 1 and (last.isalnum() or last in (",", ";")) and after[:1].islower()


def starts_paragraph(previous: Segment, segment: Segment) -> bool:
    gap = previous.source_gap
    return not previous.source or ("\n" in gap and not is_wrapped(previous.source, gap, segment.source))


def next_letter(text: str, position: int) -> int:
    """The first place from here on that is not white space, or else the end."""
    found = _NOT_SPACE.search(text, position)
    return found.start() if found else len(text)


def paragraphs(text: str) -> Iterator[Span]:
    """Without the white space around them."""
    start = next_letter(text, 0)
    for line_break in _LINE_BREAK.finditer(text, start):
        end = line_break.start()
        while text[end - 1].isspace():
            end -= 1
        if not is_wrapped(text[end - 1], line_break[0], text[line_break.end() : line_break.end() + 1]):
            yield Span(start, end)
            start = line_break.end()
    if start < len(text):
        yield Span(start, len(text.rstrip()))


def apart_from_gap(whole: str) -> tuple[str, str]:
    text = whole.rstrip()
    return text, whole[len(text) :]


def new_paragraph(whole_source: str) -> Segment:
    """Its translation is empty, but has its line ends already, so that both sides have the same paragraphs."""
    source, gap = apart_from_gap(whole_source)
    return Segment(source, gap, "", gap, state=State.UNTRANSLATED, pending=Pending.SEGMENTATION)


def margin(space: str) -> Segment:
    """The white space before the first sentence. It is the only segment with no source, and a blank text's only one."""
    return Segment("", space, "", space)


def segments_of(source: str) -> list[Segment]:
    """For a text that is yet to be translated."""
    starts = [*(paragraph.start for paragraph in paragraphs(source)), len(source)]
    segments = [new_paragraph(source[start:end]) for start, end in pairwise(starts)]
    return [margin(source[: starts[0]]), *segments] if starts[0] or not segments else segments
