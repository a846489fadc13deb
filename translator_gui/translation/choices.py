"""Ranks the readings of each word by its neighbours, with `prefer` and `avoid` lines, concepts and learned weights."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from ..morphology.inflector import CACHE_SIZE
from ..morphology.language import Analysis
from ..rules import syntax as s
from ..rules.faults import Faults
from .concepts import Concepts, Member, gains, signs
from .conditions import Condition, Conditions, Scope
from .patterns import Pattern, PatternMaker
from .weights import EDGE, UNREAD, Shape, Weights
from .words import SEVERITY, Word

# A word to the right is not yet decided: a context may use any of its readings that are this close to the best.
PLAUSIBLE_MARGIN = 1.0
# The learned weights never overturn a line that has the default weight or more.
FIRM_WEIGHT = 2.0
MOST_WEIGHT_SHIFT = 3.0


class Reading(NamedTuple):
    """One analysis of a token with one translation. A phrase is a reading of its last token."""

    cost: float
    analysis: Analysis | None
    word: Word
    mask: int
    concepts: tuple[Member, ...]
    covers: tuple[int, ...] = ()
    """How far back each of a phrase's other words stands."""
    causes: tuple[s.Rule | s.Concept, ...] = ()
    """What changed its cost in this sentence."""
    learned: bool = False
    shape: Shape = UNREAD
    shift: float = 0
    """The part of `cost` that the weights gave it."""


class Ranking(NamedTuple):
    readings: list[Sequence[Reading]]
    concepts: Counter[str]
    """How many of the sentence's words belong to each."""


class _Neighbour(NamedTuple):
    mask: int
    words: Sequence[Word]


class _Preference(NamedTuple):
    condition: Condition
    left: Pattern
    right: Pattern
    required: int
    weight: float
    rule: s.Rule
    chooses_sense: bool


class Choices:
    def __init__(self, sources: Sequence[tuple[list[s.Statement], Scope]], weights: Weights | None = None) -> None:
        self.weights = weights
        self._conditions = Conditions()
        self.concepts = Concepts(sources)
        self._preferences: list[_Preference] = []
        faults = Faults()
        for statements, scope in sources:
            for rule in s.of_type(s.Rule, statements):
                for line in s.of_type(s.Prefer, rule.clauses):
                    with faults.caught():
                        self._add(rule, line, scope)
        faults.raise_any()
        self._for_mask = lru_cache(CACHE_SIZE)(self._find_preferences)

    def reading(self, cost: float, analysis: Analysis | None, word: Word, scored_as: Word | None = None) -> Reading:
        shape = self.weights.shape(scored_as or word) if self.weights else UNREAD
        return Reading(cost, analysis, word, self._conditions.mask(word), self.concepts.of(word), shape=shape)

    def rank(self, readings: list[Sequence[Reading]], in_text: Counter[str]) -> Ranking:
        """Each token's readings, which come cheapest first, with the costs that their context gives them."""
        context = [_plausible(found) for found in readings]
        in_sentence = Counter(name for found in readings if found[0].concepts for name in signs(found[0].concepts))
        present = 0
        for neighbour in context:
            present |= neighbour.mask
        ranked = list(readings)
        for at, found in enumerate(readings):
            if len(found) == 1:
                continue
            fitting = [self._fitting(reading, context, at, present) for reading in found]
            changed = [_preferred(r, fits) if fits else r for r, fits in zip(found, fitting, strict=True)]
            backing = [sum(p.weight for p in fits if abs(p.weight) >= FIRM_WEIGHT) if fits else 0 for fits in fitting]
            if any(r.concepts for r in found) and not any(p.chooses_sense for fits in fitting for p in fits):
                for index, (gain, concept) in enumerate(gains([r.concepts for r in found], in_sentence, in_text)):
                    if concept:
                        reading = changed[index]
                        changed[index] = reading._replace(cost=reading.cost - gain, causes=(*reading.causes, concept))
                        backing[index] += gain
            if self.weights:
                before = ranked[at - 1][0].shape if at else EDGE
                after = readings[at + 1][0].shape if at + 1 < len(readings) else EDGE
                changed = _weighed(changed, backing, self.weights, before, after)
            ranked[at] = sorted(changed, key=attrgetter("cost"))
            context[at] = _Neighbour(ranked[at][0].mask, (ranked[at][0].word,))
            present |= context[at].mask
        return Ranking(ranked, in_sentence)

    def _fitting(self, reading: Reading, context: list[_Neighbour], at: int, present: int) -> list[_Preference]:
        fitting = []
        start = at - 1 - max(reading.covers, default=0)
        for preference in self._for_mask(reading.mask):
            if preference.required & present != preference.required:
                continue
            condition, left, right = preference[:3]
            own = [bound for _, bound in condition.bind(reading.word, {})] if condition.variables else [{}]
            after_left = (bound for bindings in own for _, bound in left.match(context, start, bindings))
            if any(next(right.match(context, at + 1, bound), None) for bound in after_left):
                fitting.append(preference)
        return fitting

    def _find_preferences(self, mask: int) -> list[_Preference]:
        return [preference for preference in self._preferences if preference.condition.bit & mask]

    def _add(self, rule: s.Rule, line: s.Prefer, scope: Scope) -> None:
        left = PatternMaker(self._conditions, scope, step=-1).make(line.left)
        right = PatternMaker(self._conditions, scope).make(line.right)
        condition = self._conditions.add(line.word, scope)
        features = "".join(name.text for test in line.word.tests if isinstance(test, s.Test) for name in test.features)
        chooses_sense = "<" in features or "=" in features
        required = left.required | right.required
        self._preferences.append(_Preference(condition, left, right, required, line.weight, rule, chooses_sense))


def _preferred(reading: Reading, fitting: list[_Preference]) -> Reading:
    causes = tuple({id(preference.rule): preference.rule for preference in fitting}.values())
    return reading._replace(cost=reading.cost - sum(preference.weight for preference in fitting), causes=causes)


def _weighed(
    found: list[Reading], backing: list[float], weights: Weights, before: Shape, after: Shape
) -> list[Reading]:
    """The best reading so far keeps its cost. One that firm rules and concepts back less cannot gain on it."""
    scores = dict.fromkeys([reading.shape for reading in found], 0.0)
    if len(scores) == 1:
        return found
    for shape in scores:
        scores[shape] = weights.score(before, shape, after)
    costs = [reading.cost for reading in found]
    first = costs.index(min(costs))
    leader, weighed = found[first], []
    for reading, backed in zip(found, backing, strict=True):
        shift = scores[leader.shape] - scores[reading.shape]
        if shift < 0 and (backed < backing[first] or not may_pass(reading, leader)):
            shift = 0
        shift = min(max(shift, -MOST_WEIGHT_SHIFT), MOST_WEIGHT_SHIFT)
        weighed.append(reading._replace(cost=reading.cost + shift, shift=shift) if shift else reading)
    return weighed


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


def _plausible(readings: Sequence[Reading]) -> _Neighbour:
    mask, words = 0, []
    for reading in readings:
        if reading.cost <= readings[0].cost + PLAUSIBLE_MARGIN:
            mask |= reading.mask
            words.append(reading.word)
    return _Neighbour(mask, words)
