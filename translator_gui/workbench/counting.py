"""Counts a text for a quote: its words and characters, its repetitions, and its matches in the memory."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from .document.statistics import words_in
from .memory.assistant import Assistant
from .memory.folding import canonical

BANDS = {"100": 100, "95-99": 95, "85-94": 85, "75-84": 75}
"""Each with the least percentage of its matches."""
NEW = "new"


class Counts(NamedTuple):
    """All but the first three are words, and `repeated`, the `matches` and `new` add up to `words`."""

    sentences: int
    characters: int
    characters_without_spaces: int
    words: int
    repeated: int
    matches: dict[str, int]
    new: int


def count(paragraphs: Sequence[str], assistant: Assistant, advance: Callable[[float], None] = lambda _: None) -> Counts:
    """A sentence that came before is a repetition, even if the memory has it."""
    seen: set[str] = set()
    bands: Counter[str | None] = Counter()
    sentences = 0
    for paragraph in paragraphs:
        for start, end in assistant.sentence_spans(paragraph):
            key = canonical(sentence := paragraph[start:end], assistant.pair[0])
            bands[None if key in seen else _band(assistant.best_percent(sentence))] += words_in(sentence)
            seen.add(key)
            sentences += 1
        advance(1 / len(paragraphs))
    characters = sum(len(paragraph.strip()) for paragraph in paragraphs)
    letters = sum(len(word) for paragraph in paragraphs for word in paragraph.split())
    return Counts(
        sentences, characters, letters, bands.total(), bands[None], {band: bands[band] for band in BANDS}, bands[NEW]
    )


def _band(percent: int) -> str:
    return next((band for band, least in BANDS.items() if percent >= least), NEW)
