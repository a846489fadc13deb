"""Carries the work on a document over to a revision of its source.

A sentence that is unchanged keeps its translation and state, wherever it now stands. Each other one takes the likest
sentence with work of those that are gone. That translation is repaired for it, and marked as changed.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ..translation.inner import as_one_sentence
from .document.paragraphs import apart_from_gap, new_paragraph
from .document.segment import Basis, Pending, Recall, Segment, State
from .learning.repair import repair
from .learning.word_alignment import Bitext
from .memory.assistant import Assistant

LEAST_LIKENESS = 60
MOST_JOINED = 6


def revised(
    old: Sequence[Segment], new: Sequence[Segment], assistant: Assistant, advance: Callable[[float], None]
) -> list[Segment]:
    """`new` are the paragraphs of the revision, as they are imported."""
    from rapidfuzz import fuzz, process

    unused: dict[str, list[Segment]] = {}
    for segment in reversed(old):
        if segment.source and not segment.is_outdated:
            unused.setdefault(_key(segment.source), []).append(segment)
    segments = [one for paragraph in new for one in _cut(paragraph, unused, assistant)]
    gone = {one.id: one for same in unused.values() for one in same if one.is_protected or one.picks or one.note}
    sources = {key: one.source for key, one in gone.items()}
    candidates = [
        (-score, index, key)
        for index, segment in enumerate(segments)
        if segment.state is State.UNTRANSLATED
        for _, score, key in process.extract(segment.source, sources, scorer=fuzz.ratio, score_cutoff=LEAST_LIKENESS)
    ]
    for _, index, key in sorted(candidates):
        if key in gone and segments[index].state is State.UNTRANSLATED:
            segments[index] = _changed(gone.pop(key), segments[index], assistant)
        advance(1 / len(candidates))
    return segments


def _cut(paragraph: Segment, unused: dict[str, list[Segment]], assistant: Assistant) -> Iterator[Segment]:
    """Into sentences, or as the old document was cut where it has the same text."""
    if paragraph.state is not State.UNTRANSLATED:
        yield paragraph
        return
    text = paragraph.whole_source
    ends = [*(start for start, _ in assistant.sentence_spans(paragraph.source)[1:]), len(text)]
    by_hand = [one.source for same in unused.values() for one in same if one.is_cut_by_hand and one.source in text]
    ends = sorted({*ends, *(len(text) - len(text[text.index(one) + len(one) :].lstrip()) for one in by_hand)})
    start = 0
    while start < len(text):
        reach = [end for end in ends if end > start][:MOST_JOINED]
        end = next((end for end in reversed(reach) if unused.get(_key(text[start:end]))), reach[0])
        source, gap = apart_from_gap(text[start:end])
        if same := unused.get(_key(source)):
            kept = same.pop()
            state = kept.state if kept.is_protected else State.KEPT
            kept = replace(kept, source=source, source_gap=gap, gap=gap, state=state, sentence=None, recall=None)
            yield kept.awaiting(Pending.TRANSLATION)
        else:
            yield replace(new_paragraph(text[start:end]), pending=Pending.TRANSLATION)
        start = end


def _changed(old: Segment, new: Segment, assistant: Assistant) -> Segment:
    before, after = (as_one_sentence(assistant.translator, one.source) for one in (old, new))
    found = before and after and repair(after, Bitext(before, old.text), however_unlike=True)
    recall = Recall(found.text, 99, old.source, found.patched) if found else None
    text, basis = recall.text if recall else old.text, Basis(old.source, State.EDITED)
    return replace(new, text=text, state=State.CHANGED, basis=basis, recall=recall, note=old.note)


def _key(source: str) -> str:
    return " ".join(source.split())
