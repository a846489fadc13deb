"""Counts the endings that a person wrote where the drafts had others. One that most uses have becomes a lesson."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...rules.tags import Tags
from ...translation.lesson import ENDING, Lesson
from ...translation.personal_word import PersonalWord, Side
from ...translation.transfer.endings import ending_of
from .word_alignment import Bitext, translation_of

FEWEST_USES = 8
LEAST_SHARE = 0.5


class Use(NamedTuple):
    """The ending that a draft had, and the one that the person wrote there."""

    old: Tags
    new: Tags


def endings_in(bitext: Bitext) -> Iterator[Use]:
    for anchor in bitext.anchors:
        if anchor.reading and anchor.reading is bitext.draft.used.get(anchor.source[-1]) and anchor.reading.analysis:
            drafted = bitext.tags_in_draft(anchor.source[-1], anchor.reading)
            old, root = ending_of(drafted), translation_of(anchor.reading).rpartition(" ")[2]
            stem = drafted[: len(drafted) - len(old) + 1]
            own = (one.tags for one in bitext.typed.listed(anchor.target[-1]) if one.lemma == root)
            written = [ending_of(tags) for tags in own if tags[: len(tags) - len(ending_of(tags)) + 1] == stem]
            if written:
                yield Use(old, old if old in written else max(written, key=lambda tags: len(set(tags) & set(old))))


class Endings:
    def __init__(self, source: str, target: str) -> None:
        self._source, self._target = source, target
        self._counts: dict[Tags, Counter[Tags]] = defaultdict(Counter)
        self._examples: dict[tuple[Tags, Tags], Lesson] = {}

    def add(self, uses: Iterable[Use], sentence: str, translation: str) -> None:
        for old, new in uses:
            self._counts[old][new] += 1
            if (old, new) not in self._examples:
                word = PersonalWord(Side(self._source, "+".join(old)), Side(self._target, "+".join(new)), ENDING)
                self._examples[old, new] = Lesson(word, "", 0, 0, {}, sentence, translation)

    def lessons(self, origin: int) -> list[Lesson]:
        usual = ((old, *counts.most_common(1)[0], counts.total()) for old, counts in self._counts.items())
        return [
            self._examples[old, new]._replace(votes=uses, corrections=uses, origin=origin)
            for old, new, uses, total in usual
            if new != old and uses >= FEWEST_USES and uses > LEAST_SHARE * total
        ]
