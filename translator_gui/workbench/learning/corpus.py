"""Learns from many pairs of sentences at once.

The pairs are gone through twice. The first time finds the terms that stand alone between anchors. With those as further
anchors, the second time finds the ones that stood side by side, and it alone is counted. Each pair is aligned on its
own, on any core, and what it teaches is added up in the pairs' order.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import NamedTuple

from ...parallel.crew import Crew
from ...translation.disambiguation.familiarity import Familiarity
from ...translation.inner import as_one_sentence, route_of
from ...translation.lesson import Lesson
from ...translation.translator import PersonalTranslator
from .endings import Endings, Use, endings_in
from .extraction import lessons_in
from .parallelism import is_translation
from .teaching import profile_of
from .word_alignment import Bitext

MOST_CONTEXTS = 200
MOST_PAIRS_IN_FIRST_PASS = 20_000
PAIRS_IN_A_TASK = 50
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


class _Taught(NamedTuple):
    """By one pair."""

    lessons: list[Lesson]
    endings: list[Use]
    words: list[tuple[str, str]]
    """The source's lemmas, each with its part of speech."""
    is_translation: bool = True


def learn_from(
    pairs: Sequence[tuple[str, str]], translator: PersonalTranslator, advance: Callable[[float], None], jobs: int = 1
) -> Learned:
    """The translator has the person's glossary alone, and is used up. `advance` is told each share of the work."""
    first = pairs[:: len(pairs) // MOST_PAIRS_IN_FIRST_PASS + 1]
    step = 1 / max(len(first) + len(pairs), 1)
    with Crew(translator, jobs) as crew:
        crew.expect(sum(len(source) + len(translation) for source, translation in (*first, *pairs)))
        tally = _Tally()
        for taught in _taught_by_each(first, crew, is_counted=False):
            advance(step)
            for lesson in taught.lessons:
                tally.add(lesson)
        crew.change(partial(_teach, tally.lessons()))
        tally, endings = _Tally(), Endings(translator.source, translator.target)
        counts, skipped = Counter[tuple[str, str]](), set()
        for number, taught in enumerate(_taught_by_each(pairs, crew, is_counted=True)):
            advance(step)
            if not taught.is_translation:
                skipped.add(number)
            for lesson in taught.lessons:
                tally.add(lesson)
            endings.add(taught.endings, *pairs[number])
            counts.update(taught.words)
    return Learned([*tally.lessons(), *endings.lessons(_LATEST)], _familiarity(counts, translator), skipped)


def _teach(lessons: list[Lesson], translator: PersonalTranslator) -> None:
    route = route_of(translator)
    translator.use(profile_of(route.profile.words.given[0], lessons, {}, route))
    if route_of(translator).reader is not route.reader:  # The first pass's words would double the memory.
        route.reader.forget()
        route.forms.forget()


def _taught_by_each(
    pairs: Sequence[tuple[str, str]], crew: Crew[PersonalTranslator], *, is_counted: bool
) -> Iterator[_Taught]:
    batches = (pairs[start : start + PAIRS_IN_A_TASK] for start in range(0, len(pairs), PAIRS_IN_A_TASK))
    return chain.from_iterable(crew.map(partial(_taught_by_all, batch, is_counted) for batch in batches))


def _taught_by_all(pairs: Sequence[tuple[str, str]], is_counted: bool, translator: PersonalTranslator) -> list[_Taught]:
    return [_taught_by(source, translation, is_counted, translator) for source, translation in pairs]


def _taught_by(source: str, translation: str, is_counted: bool, translator: PersonalTranslator) -> _Taught:
    if max(len(source), len(translation)) > LONGEST_SENTENCE or not (sentence := as_one_sentence(translator, source)):
        return _Taught([], [], [])
    bitext = Bitext(sentence, translation)
    if not is_translation(bitext, source):
        return _Taught([], [], [], is_translation=False)
    lessons = [lesson for _, lesson in lessons_in(bitext, source)]
    if not is_counted:
        return _Taught(lessons, [], [])
    words = (readings[0].word for readings in bitext.readings)
    lemmas = [(word.lemma, word.tags[0]) for word in words if word.tags and word.lemma.islower()]
    return _Taught(lessons, list(endings_in(bitext)), lemmas)


def _familiarity(counts: Counter[tuple[str, str]], translator: PersonalTranslator) -> Familiarity:
    frequencies = route_of(translator).reader.language.description.frequencies
    shares: dict[str, float] = defaultdict(float)
    by_lemma: Counter[str] = Counter()
    for (lemma, part), count in counts.items():
        shares[lemma] += 2 ** frequencies.of(lemma, part) / WORDS_COUNTED
        by_lemma[lemma] += count
    return Familiarity.of(by_lemma, shares.__getitem__)
