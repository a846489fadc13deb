"""Cuts a waiting stretch of source into translated sentences, and gives them back the work that was done on them."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from ...translation.sentence import Sentence
from ..memory.assistant import Assistant
from .segment import Segment, replay

LEAST_LIKENESS_FOR_PICKS = 0.5
# A line that stops in mid-sentence and one that goes on with a small letter were one line before it was wrapped.
_LINE = re.compile(r"(?:[^\n]*[\w,;][ \t]*\n[ \t]*(?=(\w)))|[^\n]*\n?")


def settle(
    stretch: Segment,
    assistant: Assistant,
    before: Sequence[Sentence],
    retired: Mapping[str, Segment],
    give_way: Callable[[], None] = lambda: None,
) -> list[Segment]:
    """`retired` holds, by their source, worked-on sentences that were deleted and may have been moved here.

    `give_way` is called between paragraphs.
    """
    translator, recent = assistant.translator, list(before)
    if stretch.waiting and "".join(old.source.strip() + old.source_gap for old in stretch.waiting) == stretch.source:
        # Nothing moved, so the sentences stay as they were cut, whatever today's lexicons would make of them.
        same_cuts = []
        for old in stretch.waiting:
            give_way()
            sentence = translator._as_one_sentence(old.source, recent)
            recent += [sentence] if sentence else []
            same_cuts.append(_inherit(_segment(sentence, old.source_gap, assistant), old) if sentence else old)
        return same_cuts
    fresh = list(_translated(stretch.source, assistant, recent, give_way))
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


def _translated(
    source: str, assistant: Assistant, before: list[Sentence], give_way: Callable[[], None]
) -> Iterator[Segment]:
    spans = []
    for offset, paragraph in _paragraphs(source):
        give_way()
        sentences = assistant.translator.sentences(paragraph, before)
        before += sentences
        spans += [(offset + sentence.start, offset + sentence.end, sentence) for sentence in sentences]
    starts = [*(start for start, _, _ in spans), len(source)]
    if starts[0]:
        yield Segment("", source[: starts[0]], "", source[: starts[0]])
    for (_, end, sentence), following in zip(spans, starts[1:], strict=True):
        yield _segment(sentence, source[end:following], assistant)


def _segment(sentence: Sentence, gap: str, assistant: Assistant) -> Segment:
    known = assistant.remembered(sentence.source)
    sentence._shed()
    return Segment(
        sentence.source, gap, known or sentence.target, gap, sentence, kept=bool(known), remembered=bool(known)
    )


def _paragraphs(source: str) -> Iterator[tuple[int, str]]:
    start = 0
    for line in _LINE.finditer(source):
        if not (line[1] and line[1].islower()) and line.end() > start:
            yield start, source[start : line.end()]
            start = line.end()


def _inherit(new: Segment, old: Segment) -> Segment:
    sentence, picks = replay(new.sentence, old.picks) if new.sentence else (None, ())
    if not old.is_protected and not (old.kept and old.source == new.source):
        if not picks or sentence is None or new.stale:
            return new
        return Segment(new.source, new.source_gap, sentence.target, new.gap, sentence, picks)
    gap = new.source_gap if old.gap == old.source_gap else old.gap or new.source_gap * (old.source_gap == "")
    # Two sentences that became one bring both their translations.
    text = f"{new.text} {old.text}" if new.stale else old.text
    kept = old.kept and sentence is not None and text != sentence.target
    return replace(
        old, source=new.source, source_gap=new.source_gap, text=text, gap=gap, sentence=sentence, picks=picks, kept=kept
    )
