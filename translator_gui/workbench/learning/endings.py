"""Counts the endings that a person wrote where the drafts had others. One that most uses have becomes a lesson."""

from collections import Counter, defaultdict

from ...rules.tags import Tags
from ...translation.lesson import ENDING, Lesson
from ...translation.personal_word import PersonalWord, Side
from ...translation.transfer.endings import ending_of
from .word_alignment import Bitext, translation_of

FEWEST_USES = 8
LEAST_SHARE = 0.5


class Endings:
    def __init__(self) -> None:
        self._counts: dict[Tags, Counter[Tags]] = defaultdict(Counter)
        self._examples: dict[tuple[Tags, Tags], Lesson] = {}

    def add(self, bitext: Bitext, source: str) -> None:
        typed, codes = bitext.typed, bitext.route.codes
        for anchor in bitext.anchors:
            if (
                anchor.reading
                and anchor.reading is bitext.draft.used.get(anchor.source[-1])
                and anchor.reading.analysis
            ):
                drafted = bitext.tags_in_draft(anchor.source[-1], anchor.reading)
                old, root = ending_of(drafted), translation_of(anchor.reading).rpartition(" ")[2]
                stem = drafted[: len(drafted) - len(old) + 1]
                own = (one.tags for one in typed.listed(anchor.target[-1]) if one.lemma == root)
                written = [ending_of(tags) for tags in own if tags[: len(tags) - len(ending_of(tags)) + 1] == stem]
                if written:
                    new = old if old in written else max(written, key=lambda tags: len(set(tags) & set(old)))
                    self._counts[old][new] += 1
                    word = PersonalWord(Side(codes[0], "+".join(old)), Side(codes[-1], "+".join(new)), ENDING)
                    self._examples.setdefault((old, new), Lesson(word, "", 0, 0, {}, source, typed.text))

    def lessons(self, origin: int) -> list[Lesson]:
        usual = ((old, *counts.most_common(1)[0], counts.total()) for old, counts in self._counts.items())
        return [
            self._examples[old, new]._replace(votes=uses, corrections=uses, origin=origin)
            for old, new, uses, total in usual
            if new != old and uses >= FEWEST_USES and uses > LEAST_SHARE * total
        ]
