"""Puts ahead the readings that a person's confirmed sentences and past translations have taught.

The lessons of a word elect its translation (`voting`). Beside a neighbour that it had in them, the votes cast there
decide, and override even the rules. Elsewhere all the votes for the word in this sense decide; those for another sense
do not upset one that a rule or a concept chose. A form that the person read as another word is read so again. The
lessons of an imported file hold only in sentences of its kind (`familiarity`), and never against the glossary.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import NamedTuple

from ...morphology.stems import read_lemma
from ...rules.faults import Place
from ..features import Cause
from ..lesson import BY_CONTEXT, ENDING, EVERYWHERE, FORM, Lesson, contexts_of
from ..lexical.user_dictionary import LEARNED
from ..weights import Weights
from .familiarity import Familiarity
from .overrides import LEARNED_ANALYSIS, LEARNED_FAVOURITE, LEARNED_IN_CONTEXT, is_personal
from .ranker import Ranking
from .readings import Reading
from .voting import ENOUGH_VOTES, winner

Key = tuple[str, str]
"""A lemma and its part of speech."""
_OVERRIDES = (LEARNED_IN_CONTEXT, LEARNED_FAVOURITE, LEARNED_ANALYSIS)
TAUGHT = "learned"
"""The kind of a cause that is a lesson."""


class _Situation(NamedTuple):
    """All that a word's lessons are weighed by."""

    key: Key
    sense: str
    contexts: tuple[str, ...]
    silent: frozenset[int]
    """The imports whose lessons do not hold here."""


class Lessons:
    def __init__(self, lessons: Iterable[Lesson] = (), imports: Mapping[int, Familiarity] | None = None) -> None:
        """The lessons come oldest first, and `imports` are by origin."""
        self._imports = imports or {}
        self.by_word: dict[Key, list[Lesson]] = {}
        self._by_form: dict[str, list[Lesson]] = {}
        self._endings: list[Lesson] = []
        for lesson in lessons:
            is_ending = lesson.word.part == ENDING
            (self._endings if is_ending else self.by_word.setdefault(key_of_lesson(lesson), [])).append(lesson)
            for context in lesson.contexts:
                if context[0] == FORM:
                    self._by_form.setdefault(context, []).append(lesson)

    def override(self, ranking: Ranking, concepts_in_text: Counter[str], weights: Weights) -> Ranking:
        """An import whose kind the sentence is of joins its concepts, and so may become the subject of the text."""
        if not self.by_word and not self._endings:
            return ranking
        lemmas = [readings[0].word.lemma for readings in ranking.readings]
        counted, concepts, heard = list(filter(str.islower, lemmas)), ranking.concepts.copy(), set()
        for origin, kind in self._imports.items():
            name, evidence = f"import {origin}", kind.evidence(counted)
            if evidence >= kind.worth_of(weights["familiar-sentence"]):
                concepts[name] = 1
            if name in concepts or (name in concepts_in_text and evidence >= kind.worth_of(weights["familiar-text"])):
                heard.add(origin)
        silent = frozenset(self._imports.keys() - heard)
        words = (lesson.word for lesson in self._endings if lesson.origin not in silent)
        endings = {tuple(word.source.lemma.split("+")): tuple(word.target.lemma.split("+")) for word in words}
        return Ranking(self._placed(ranking.readings, lemmas, silent, weights), concepts, endings)

    def _placed(
        self, ranked: list[Sequence[Reading]], lemmas: list[str], silent: frozenset[int], weights: Weights
    ) -> list[Sequence[Reading]]:
        overridden = list(ranked)
        for token, readings in enumerate(ranked):
            if keys := [key for key in dict.fromkeys(map(key_of, readings)) if key in self.by_word]:
                placed = list(readings)
                for key in keys:
                    self._place_translation(key, placed, lemmas, token, silent, weights)
                self._place_analysis(placed, silent, weights)
                overridden[token] = sorted(placed, key=attrgetter("cost"))
        return overridden

    def _place_translation(
        self, key: Key, readings: list[Reading], lemmas: list[str], token: int, silent: frozenset[int], weights: Weights
    ) -> None:
        own = {at: reading for at, reading in enumerate(readings) if key_of(reading) == key}
        usual = usual_reading(own.values())
        contexts = (EVERYWHERE, *contexts_of(*neighbours(lemmas, token - max(usual.covers, default=0), token)))
        silent = frozenset(self._imports) if is_personal(usual) else silent
        situation = _Situation(key, sense_label(own.values(), usual), contexts, silent)
        if (elected := self._elect(situation)) is None:
            return
        lesson, name = elected
        wanted = read_lemma(lesson.word.target.lemma)[0]
        for at, reading in own.items():
            if reading.word.entries[-1].lemma == wanted:
                alike = (other for other in own.values() if other.word.tags == reading.word.tags)
                leader = min(alike, key=attrgetter("cost"))
                if leader is not reading or _is_learned(leader) or lesson.corrections:
                    is_beside = name == LEARNED_IN_CONTEXT
                    lead = weights["learned-in-context-lead"] if is_beside else weights["learned-favourite-lead"]
                    cost = leader.cost - leader.cost_of("learned-entry") - lead
                    readings[at] = reading.overridden(name, cost, _cause(lesson))

    def _elect(self, situation: _Situation) -> tuple[Lesson, str] | None:
        key, sense, contexts, silent = situation
        lessons = [lesson for lesson in self.by_word[key] if lesson.origin not in silent]
        favourite = winner([lesson for lesson in lessons if _bears_on(lesson.sense, sense)])
        beside = winner(lessons, lambda lesson: sum(lesson.contexts.get(context, 0) for context in contexts))
        if beside and beside.origin in self._imports and favourite and self._is_outvoted(beside, favourite, contexts):
            beside = None
        if beside and (beside.corrections or not favourite or beside.word != favourite.word):
            return beside, LEARNED_IN_CONTEXT
        return (favourite, LEARNED_FAVOURITE) if favourite else None

    def _is_outvoted(self, beside: Lesson, favourite: Lesson, contexts: Collection[str]) -> bool:
        """In a file, one odd use against a habit is more likely a slip than the neighbour's doing."""
        there = max(beside.contexts.get(context, 0) for context in contexts)
        return there < 2 * ENOUGH_VOTES and favourite.votes > 3 * beside.votes

    def _place_analysis(self, readings: list[Reading], silent: frozenset[int], weights: Weights) -> None:
        form = form_of(readings[0])
        lessons = [lesson for lesson in self._by_form.get(form, ()) if lesson.origin not in silent]
        if not any(lesson.rival for lesson in lessons):
            return
        votes: dict[Key, float] = defaultdict(float)
        for lesson in reversed(lessons):
            votes[key_of_lesson(lesson)] += lesson.contexts[form]
        key = max(votes, key=votes.__getitem__)
        lesson = next(lesson for lesson in reversed(lessons) if key_of_lesson(lesson) == key)
        best = min((reading.cost for reading in readings if key_of(reading) == key), default=0)
        behind = best - min(reading.cost for reading in readings if not reading.covers)
        lead = min(behind + weights["learned-favourite-lead"], weights["learned-analysis-limit"])
        for at, reading in enumerate(readings) if behind > 0 and votes[key] >= ENOUGH_VOTES else ():
            if key_of(reading) == key:
                readings[at] = reading.overridden(LEARNED_ANALYSIS, reading.cost - lead, _cause(lesson))

    def corrected(self) -> Iterator[Lesson]:
        """One lesson for each translation that was ever a correction and has enough votes to be elected."""
        for lessons in self.by_word.values():
            votes: dict[str, float] = defaultdict(float)
            for lesson in lessons:
                votes[lesson.word.target.lemma] += lesson.votes
            found = {lesson.word.target.lemma: lesson for lesson in lessons if lesson.corrections}
            yield from (lesson for text, lesson in found.items() if text and votes[text] >= ENOUGH_VOTES)


def key_of(reading: Reading) -> Key:
    return (reading.word.lemma, reading.word.tags[0]) if reading.word.entries else ("", "")


def key_of_lesson(lesson: Lesson) -> Key:
    return read_lemma(lesson.word.source.lemma)[0], lesson.word.part.partition("+")[0]


def form_of(reading: Reading) -> str:
    """As a context. Capitals count, since they tell a name from a word."""
    return FORM + "".join(reading.analysis.morphemes) if reading.analysis else ""


def usual_reading(readings: Collection[Reading]) -> Reading:
    """The one that would lead if nothing had been learned."""
    unlearned = [reading for reading in readings if not _is_learned(reading)] or readings
    return min(unlearned, key=_unlearned_cost)


def sense_label(readings: Collection[Reading], used: Reading) -> str:
    """Of one word's readings: the sense that a rule or a concept chose, marked so, or else that of the one in use."""
    listed = sorted((reading for reading in readings if not _is_learned(reading)), key=_unlearned_cost)
    causes = {_sense(one): frozenset(c for c in one.causes if c.kind != TAUGHT) for one in reversed(listed)}
    if len(set(causes.values())) > 1:
        return BY_CONTEXT + _sense(listed[0])
    return _sense(listed[0] if listed and _is_learned(used) else used)


def neighbours(lemmas: Sequence[str], first: int, last: int) -> tuple[str, str]:
    """The lemmas on either side of these tokens, where those are words."""
    before, after = (lemmas[at] if 0 <= at < len(lemmas) else "" for at in (first - 1, last + 1))
    return before * before[:1].isalpha(), after * after[:1].isalpha()


def _bears_on(taught: str, present: str) -> bool:
    """Where no context chose a sense, then or now, a lesson may choose it."""
    is_open = not (taught.startswith(BY_CONTEXT) or present.startswith(BY_CONTEXT))
    return is_open or taught.removeprefix(BY_CONTEXT) == present.removeprefix(BY_CONTEXT)


def _unlearned_cost(reading: Reading) -> float:
    return reading.cost - sum(map(reading.cost_of, _OVERRIDES))


def _is_learned(reading: Reading) -> bool:
    return any(entry.place == LEARNED for entry in reading.word.entries[:1])


def _sense(reading: Reading) -> str:
    return reading.word.entries[0].sense


def _cause(lesson: Lesson) -> Cause:
    return Cause(TAUGHT, f"{lesson.sentence} → {lesson.translation}" if lesson.sentence else "", Place("", 0))
