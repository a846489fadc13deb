"""Ranks the readings of each word by its neighbours, with `prefer` and `avoid` lines, concepts and learned weights."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import copysign
from typing import NamedTuple

from ...rules import syntax as s
from ...rules.tags import Tags
from ..lexical.causes import Cause, Causes
from ..lexical.words import Word
from ..matching.scope import Scope
from ..status import SEVERITY
from .domains import Concepts, gains, signs
from .perceptron import EDGE, UNREAD, UNWEIGHED, Scorer, Shape, Weights
from .readings import Reading, Reranked
from .selection_rules import Claim, Preference, Preferences, fitting

# A word to the right is not yet decided: a context may use any of its readings that are this close to the best.
PLAUSIBLE_MARGIN = 1.0
# The learned weights never overturn a line that has the default weight or more.
FIRM_WEIGHT = 2.0
MOST_WEIGHT_SHIFT = 3.0


@dataclass(slots=True)
class Rivals:
    """A token's readings, cheapest first, with all that ranking can know of them before it sees a sentence."""

    readings: tuple[Reading, ...]
    mask: int
    words: Sequence[Word]
    """Of the plausible readings, as is the mask."""
    signs: tuple[str, ...]
    has_concepts: bool
    claims: Sequence[Claim]
    has_several_shapes: bool


class Ranking(NamedTuple):
    readings: list[Sequence[Reading]]
    concepts: Counter[str]
    """How many of the sentence's words belong to each."""


@dataclass(slots=True)
class _Decided:
    mask: int
    words: Sequence[Word]


class _Scores:
    """What one sentence makes of one token's readings."""

    __slots__ = ("backing", "causes", "costs", "rivals", "shifts")

    def __init__(self, rivals: Rivals) -> None:
        self.rivals = rivals
        self.costs = [reading.cost for reading in rivals.readings]
        self.causes: dict[int, Causes] = {}
        self.backing: dict[int, float] = {}
        self.shifts: dict[int, float] = {}

    def prefer(self, at: int, preferences: list[Preference]) -> None:
        total = firm = 0.0
        causes: Causes = ()
        for preference in preferences:
            total += preference.weight
            firm += preference.weight if abs(preference.weight) >= FIRM_WEIGHT else 0
            # A rule's lines stand together.
            causes += () if causes and causes[-1] is preference.cause else (preference.cause,)
        self.costs[at] -= total
        self.causes[at], self.backing[at] = causes, firm

    def gain(self, at: int, gain: float, concept: Cause) -> None:
        self.costs[at] -= gain
        self.causes[at] = (*self.causes.get(at, ()), concept)
        self.backing[at] = self.backing.get(at, 0) + gain

    def weigh(self, before: Scorer, after: Scorer) -> None:
        """The best reading so far keeps its cost. One that firm rules and concepts back less cannot gain on it."""
        costs, backing, readings = self.costs, self.backing, self.rivals.readings
        first = costs.index(min(costs))
        leading = readings[first].scorer.score(before, after)
        shifts = {readings[first].scorer: 0.0}
        for at, reading in enumerate(readings):
            scorer = reading.scorer
            shift = shifts.get(scorer)
            if shift is None:
                shift = leading - scorer.score(before, after)
                shift = shifts[scorer] = shift if abs(shift) < MOST_WEIGHT_SHIFT else copysign(MOST_WEIGHT_SHIFT, shift)
            if shift > 0 or (
                shift < 0 and backing.get(at, 0) >= backing.get(first, 0) and may_pass(reading, readings[first])
            ):
                costs[at] += shift
                self.shifts[at] = shift


class Choices:
    def __init__(self, sources: Sequence[tuple[list[s.Statement], Scope]], weights: Weights | None = None) -> None:
        self.weights = weights
        self.concepts = Concepts(sources)
        self._preferences = Preferences(sources)
        self.conditions = self._preferences.conditions

    def reading(self, cost: float, word: Word) -> Reading:
        """For a word with no analysis."""
        return Reading(cost, None, word, self.conditions.mask(word), self.concepts.of(word), self.scorer(*UNREAD))

    def shape(self, word: Word) -> Shape:
        return self.weights.shape(word) if self.weights else UNREAD

    def scorer(self, tags: Tags, marks: str, lemma: str) -> Scorer:
        return self.weights.scorer(tags, marks, lemma) if self.weights else UNWEIGHED

    def rivals(self, readings: Sequence[Reading]) -> Rivals:
        """The readings come cheapest first."""
        best = readings[0]
        own_signs = signs(best.concepts)
        if len(readings) == 1:
            return Rivals((best,), best.mask, (best.word,), own_signs, False, (), False)
        mask, words, has_concepts, has_several_shapes = best.mask, [], False, False
        for reading in readings:
            if reading.concepts:
                has_concepts = True
            if reading.scorer is not best.scorer:
                has_several_shapes = True
            if reading.cost <= best.cost + PLAUSIBLE_MARGIN:
                mask |= reading.mask
                words.append(reading.word)
        claims = self._preferences.claims(readings)
        return Rivals(tuple(readings), mask, words, own_signs, has_concepts, claims, has_several_shapes)

    def rank(self, tokens: list[Rivals], in_text: Counter[str]) -> Ranking:
        """Each token's readings with the costs that their context gives them."""
        context: list[Rivals | _Decided] = list(tokens)
        in_sentence = Counter([name for rivals in tokens for name in rivals.signs])
        present = 0
        for rivals in tokens:
            present |= rivals.mask
        ranked: list[Sequence[Reading]] = []
        edge = before = self.scorer(*EDGE)
        for at, rivals in enumerate(tokens):
            readings, best = rivals.readings, 0
            found: Sequence[Reading] = readings
            if len(readings) > 1:
                fits = fitting(rivals.claims, readings, context, at, present) if rivals.claims else {}
                gained = _concept_gains(rivals, fits, in_sentence, in_text) if rivals.has_concepts else ()
                if fits or gained or rivals.has_several_shapes:
                    scores = _Scores(rivals)
                    for index, preferences in fits.items():
                        scores.prefer(index, preferences)
                    for gain in gained:
                        scores.gain(*gain)
                    if rivals.has_several_shapes:
                        scores.weigh(before, tokens[at + 1].readings[0].scorer if at + 1 < len(tokens) else edge)
                    found = Reranked(readings, scores.costs, scores.causes, scores.shifts)
                    best = found.best
                if best or len(rivals.words) > 1:
                    context[at] = _Decided(readings[best].mask, (readings[best].word,))
                    present |= readings[best].mask
            ranked.append(found)
            before = readings[best].scorer
        return Ranking(ranked, in_sentence)


def _concept_gains(
    rivals: Rivals, fits: dict[int, list[Preference]], in_sentence: Counter[str], in_text: Counter[str]
) -> Sequence[tuple[int, float, Cause]]:
    """A collocation that chooses a sense comes before any concept."""
    if fits and any(preference.chooses_sense for preferences in fits.values() for preference in preferences):
        return ()
    return gains([reading.concepts for reading in rivals.readings], rivals.signs, in_sentence, in_text)


def may_pass(reading: Reading, leader: Reading) -> bool:
    """The weights know nothing of the dictionary, so they leave its phrases, whole words and parts of speech alone."""
    own, best = reading.analysis, leader.analysis
    if own is None or best is None or len(reading.covers) < len(leader.covers):
        return False
    if SEVERITY[reading.word.status] > SEVERITY[leader.word.status]:
        return False
    if own.stem == best.stem:
        return True
    return not (own.stem.open_kind or best.is_built_on(own) or own.lemma.lower() == best.lemma.lower())
