"""Learns from many pairs of sentences at once.

The pairs are gone through twice. The first time finds the terms that stand alone between anchors. With those as further
anchors, the second time finds the ones that stood side by side, and it alone is counted.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...translation.disambiguation.familiarity import Familiarity
from ...translation.inner import as_one_sentence, route_of
from ...translation.lesson import Lesson
from ...translation.translator import PersonalTranslator
from .endings import Endings
from .extraction import lessons_in
from .parallelism import is_translation
from .teaching import profile_of
from .word_alignment import Bitext

MOST_CONTEXTS = 200
MOST_PAIRS_IN_FIRST_PASS = 20_000
LONGEST_SENTENCE = 1500
"""In letters. A longer pair goes into the memory, but teaches nothing."""
WORDS_COUNTED = 10_000_000
"""A frequency class is of so many words."""
_LATEST = 1 << 62


class Learned(NamedTuple):
    lessons: list[Lesson]
    familiarity: Familiarity
    skipped: set[int]
    """The numbers, from 0, of the pairs that are no translations of each other."""


@dataclass
class _Sum:
    example: Lesson
    votes: float = 0
    corrections: float = 0
    contexts: dict[str, float] = field(default_factory=lambda: defaultdict(float))


class _Tally:
    def __init__(self) -> None:
        self._sums: dict[tuple[str, ...], _Sum] = {}

    def add(self, lesson: Lesson) -> None:
        word = lesson.word
        key = (word.source.lemma, word.part, word.target.lemma, lesson.sense)
        total = self._sums.get(key) or self._sums.setdefault(key, _Sum(lesson))
        total.votes += lesson.votes
        total.corrections += lesson.corrections
        for context, votes in lesson.contexts.items():
            total.contexts[context] += votes
        best = max(total.example, lesson, key=lambda one: (one.votes, -len(one.sentence)))
        total.example = best._replace(rival=total.example.rival or lesson.rival)
        # Of translations with as many votes, the one that was used last comes last.
        self._sums[key] = self._sums.pop(key)

    def lessons(self) -> list[Lesson]:
        return [
            one.example._replace(
                votes=round(one.votes, 1),
                corrections=round(one.corrections, 1),
                contexts={key: round(n, 1) for key, n in Counter(one.contexts).most_common(MOST_CONTEXTS)},
                origin=_LATEST,
            )
            for one in self._sums.values()
        ]


def learn_from(
    pairs: Sequence[tuple[str, str]], translator: PersonalTranslator, advance: Callable[[float], None]
) -> Learned:
    """The translator has the person's glossary alone, and is used up. `advance` is told each share of the work."""
    first = pairs[:: len(pairs) // MOST_PAIRS_IN_FIRST_PASS + 1]
    step, route = 1 / max(len(first) + len(pairs), 1), route_of(translator)
    tally = _Tally()
    for _, bitext, source in _aligned(first, translator, lambda: advance(step)):
        for _, lesson in lessons_in(bitext, source) if is_translation(bitext, source) else ():
            tally.add(lesson)
    translator.use(profile_of(route.profile.words.given[0], tally.lessons(), {}, route))
    tally, endings, counts, skipped = _Tally(), Endings(), Counter[tuple[str, str]](), set()
    for number, bitext, source in _aligned(pairs, translator, lambda: advance(step)):
        if not is_translation(bitext, source):
            skipped.add(number)
            continue
        for _, lesson in lessons_in(bitext, source):
            tally.add(lesson)
        endings.add(bitext, source)
        words = (readings[0].word for readings in bitext.readings)
        counts.update((word.lemma, word.tags[0]) for word in words if word.tags and word.lemma.islower())
    return Learned([*tally.lessons(), *endings.lessons(_LATEST)], _familiarity(counts, translator), skipped)


def _aligned(
    pairs: Sequence[tuple[str, str]], translator: PersonalTranslator, advance: Callable[[], None]
) -> Iterator[tuple[int, Bitext, str]]:
    for number, (source, translation) in enumerate(pairs):
        advance()
        if max(len(source), len(translation)) <= LONGEST_SENTENCE and (sentence := as_one_sentence(translator, source)):
            yield number, Bitext(sentence, translation), source


def _familiarity(counts: Counter[tuple[str, str]], translator: PersonalTranslator) -> Familiarity:
    frequencies = route_of(translator).reader.language.description.frequencies
    shares: dict[str, float] = defaultdict(float)
    by_lemma: Counter[str] = Counter()
    for (lemma, part), count in counts.items():
        shares[lemma] += 2 ** frequencies.of(lemma, part) / WORDS_COUNTED
        by_lemma[lemma] += count
    return Familiarity.of(by_lemma, shares.__getitem__)
