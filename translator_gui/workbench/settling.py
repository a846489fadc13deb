"""Cuts a waiting stretch of source into translated sentences, and gives them back the work that was done on them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from ..translation.sentence import Sentence
from ..translation.translator import Translator
from .segment import Segment, replay

# A stretch is translated in one go, so its size sets how soon the first results show.
STRETCH_LENGTH = 1500
LEAST_LIKENESS_FOR_PICKS = 0.5
_CUT = re.compile(r"[.!?…][\"”»’']?[ \t]*\n\s*|\n[ \t]*\n\s*")
_ANY_LINE_END = re.compile(r"\n\s*")
# A line that stops in mid-sentence and one that goes on with a small letter were one line before it was wrapped.
_LINE = re.compile(r"(?:[^\n]*[\w,;][ \t]*\n[ \t]*(?=(\w)))|[^\n]*\n?")


def stretches(source: str) -> Iterator[str]:
    """Pieces of a long text that no sentence crosses."""
    start = 0
    while len(source) - start > STRETCH_LENGTH:
        earliest = start + STRETCH_LENGTH
        cut = _CUT.search(source, earliest, earliest + 4 * STRETCH_LENGTH) or _ANY_LINE_END.search(source, earliest)
        if cut is None or cut.end() == len(source):
            break
        yield source[start : cut.end()]
        start = cut.end()
    yield source[start:]


def settle(
    stretch: Segment, translator: Translator, before: Sequence[Sentence], retired: Mapping[str, Segment]
) -> list[Segment]:
    """`retired` holds, by their source, worked-on sentences that were deleted and may have been moved here."""
    fresh = list(_translated(stretch.source + stretch.source_gap, translator, list(before)))
    left = list(stretch.waiting or ())
    unmatched = []
    for index, new in enumerate(fresh):
        if same := next((old for old in left if old.source == new.source), None):
            left.remove(same)
        if same := same or retired.get(new.source):
            fresh[index] = _inherit(new, same)
        elif new.sentence:
            unmatched.append(index)
    for old in left if unmatched else ():
        if old.has_work:
            likeness, index = max((SequenceMatcher(None, old.source, fresh[i].source).ratio(), -i) for i in unmatched)
            if old.is_protected or likeness >= LEAST_LIKENESS_FOR_PICKS:
                fresh[-index] = _inherit(fresh[-index], replace(old, stale=old.is_protected, confirmed=False))
    return fresh


def _translated(source: str, translator: Translator, before: list[Sentence]) -> Iterator[Segment]:
    spans = []
    for offset, paragraph in _paragraphs(source):
        sentences = translator.sentences(paragraph, before)
        before += sentences
        spans += [(offset + sentence.start, offset + sentence.end, sentence) for sentence in sentences]
    starts = [*(start for start, _, _ in spans), len(source)]
    if starts[0]:
        yield Segment("", source[: starts[0]], "", source[: starts[0]])
    for (_, end, sentence), following in zip(spans, starts[1:], strict=True):
        gap = source[end:following]
        yield Segment(sentence.source, gap, sentence.target, gap, sentence)


def _paragraphs(source: str) -> Iterator[tuple[int, str]]:
    start = 0
    for line in _LINE.finditer(source):
        if not (line[1] and line[1].islower()) and line.end() > start:
            yield start, source[start : line.end()]
            start = line.end()


def _inherit(new: Segment, old: Segment) -> Segment:
    sentence, picks = replay(new.sentence, old.picks) if new.sentence else (None, ())
    if not old.is_protected:
        return replace(new, sentence=sentence, picks=picks, text=sentence.target if sentence and not new.stale else new.text)
    gap = new.source_gap if old.gap == old.source_gap else old.gap or new.source_gap
    # Two sentences that became one bring both their translations.
    text = f"{new.text} {old.text}" if new.stale else old.text
    return replace(old, source=new.source, source_gap=new.source_gap, text=text, gap=gap, sentence=sentence, picks=picks)
