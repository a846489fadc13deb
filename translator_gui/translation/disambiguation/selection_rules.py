"""Scores readings by the `prefer` and `avoid` lines whose contexts fit, as a constraint grammar with weights would.

There are thousands of lines, so they are ruled out in steps. Each line is filed under the bit of its word test, and
a word's masks give the few lines that speak of it; that is done once for the word. In a sentence, three more masks
say whether its two neighbours and the sentence as a whole can fit a line. Only then are the patterns matched.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import inf
from typing import NamedTuple

from ... import cache_sizes
from ...rules import idioms
from ...rules import syntax as s
from ...rules.faults import Faults
from ...rules.tags import CLASS, PART
from ..features import Cause, Feature
from ..matching.conditions import AT_EDGE, EMPTY, Bindings, Condition, Conditions
from ..matching.matchers import found
from ..matching.packed_rules import PackedRules
from ..matching.patterns import ANY, Pattern, PatternMaker, shared_parts
from ..matching.scope import Scope
from ..weights import Weights
from .readings import Reading
from .scorer import Context, Scorer, Scores

SELECTION_RULE, SENSE_RULE, LAST_WORD = "selection-rule", "sense-rule", "phrase-level"
_ANY_PLACE = EMPTY

RuleSource = tuple[list[s.Statement], Scope]
"""The statements of one folder, with the names that they may use."""


@dataclass(slots=True)
class SelectionRule:
    """One line. The masks come first: they rule most sentences out at a glance."""

    before: int
    after: int
    required: int
    condition: Condition
    left: Pattern
    right: Pattern
    feature: Feature
    by_analysis: bool
    """It chooses among analyses, so each is judged by the classes of its first translation, and keeps their order."""
    is_of_any_lemma: bool
    is_decided: bool
    """The masks of the two neighbours say all that the patterns would."""


class _RuleGroup(NamedTuple):
    """The rules that speak of any of a token's readings which begin this many tokens back."""

    reach: int
    rules: tuple[SelectionRule, ...]


class SelectionRules(Scorer):
    def __init__(self, sources: Sequence[RuleSource], weights: Weights) -> None:
        super().__init__(weights)
        self.conditions = Conditions()
        self._rules: PackedRules[SelectionRule] = PackedRules()
        self._numbers_by_bit: dict[int, list[int]] = {}
        self._bits = self._required = 0
        self._of_any_lemma: set[Feature] = set()
        faults = Faults()
        for number, (statements, scope) in enumerate(sources):
            for rule in s.of_type(s.Rule, statements):
                cause = Cause("choice", rule.name, rule.place)
                for line in s.of_type(s.Prefer, rule.lines):
                    with faults.caught():
                        self._add(cause, line, scope, of_language=number == 0)
                for idiom in s.of_type(s.Idiom, rule.lines):
                    for line in _lines_for(idiom, scope, weights["idiom-lead"]):
                        self._add(cause, line, scope)
            self._rules.shared += shared_parts(scope)
        faults.raise_any()
        self._rules.shared.append(self.conditions)

    @cached_property
    def _group(self) -> Callable[[int, int], _RuleGroup]:
        return lru_cache(cache_sizes.TAG_RUNS)(self._make_group)

    def prepare(self, readings: Sequence[Reading]) -> list[_RuleGroup] | None:
        masks_by_reach: dict[int, int] = {}
        for reading in readings:
            if tested := reading.mask & self._bits:
                reach = max(reading.covers) if reading.covers else 0
                masks_by_reach[reach] = masks_by_reach.get(reach, 0) | tested
        return [self._group(reach, mask) for reach, mask in masks_by_reach.items()] if masks_by_reach else None

    def score(self, scores: Scores, context: Context) -> None:
        positions, at, absent = context.positions, context.at, self._required & ~context.present
        left = (positions[at - 1].mask if at else AT_EDGE) | _ANY_PLACE
        right = (positions[at + 1].mask if at + 1 < len(positions) else AT_EDGE) | _ANY_PLACE
        for reach, rules in context.note:
            for rule in rules:
                if rule.after & right and rule.before & left and not rule.required & absent:
                    for index in _fitting(rule, reach, scores.readings, context):
                        scores.add(index, rule.feature)
        if len(context.note) > 1 or context.note[0].reach:
            self._level_phrases(scores)

    def _level_phrases(self, scores: Scores) -> None:
        """A phrase's last word must not pass it by what the phrase's own first word earns it, as an object does."""
        totals = [sum([one.cost for one in added if one in self._of_any_lemma]) for added in scores.added]
        plain = [(r.word, total) for r, total in zip(scores.readings, totals, strict=True) if not r.covers]
        for at, reading in enumerate(scores.readings):
            if reading.covers:
                last, tags = reading.word.lemma.rpartition(" ")[2], reading.word.tags
                best = min([total for word, total in plain if word.tags == tags and word.lemma == last], default=inf)
                if best < totals[at]:
                    scores.add(at, Feature(LAST_WORD, best - totals[at], is_firm=True))

    def _make_group(self, reach: int, mask: int) -> _RuleGroup:
        numbers = []
        while mask:
            highest = mask.bit_length()
            mask ^= 1 << highest - 1
            numbers += self._numbers_by_bit[highest]
        rules = [self._rules[number] for number in sorted(numbers)]
        self._of_any_lemma.update(rule.feature for rule in rules if rule.is_of_any_lemma)
        if reach:
            # The token before a phrase's last word is the phrase's own, so its mask says nothing.
            rules = [replace(rule, before=_ANY_PLACE, is_decided=False) for rule in rules]
        return _RuleGroup(reach, tuple(rules))

    def _add(self, cause: Cause, line: s.Prefer, scope: Scope, *, of_language: bool = False) -> None:
        left = PatternMaker(self.conditions, scope, step=-1).make(line.left)
        right = PatternMaker(self.conditions, scope).make(line.right)
        condition = self.conditions.add(line.word, scope)
        tested = [name.text for test in line.word.tests if isinstance(test, s.Test) for name in test.features]
        name = SENSE_RULE if any(map(names_a_sense, tested)) else SELECTION_RULE
        is_firm = abs(line.weight) >= self.weights["firm-rule-threshold"]
        feature = self.weights.feature(name, -line.weight, cause, is_firm=is_firm)
        required = left.required | right.required
        self._numbers_by_bit.setdefault(condition.bit.bit_length(), []).append(len(self._rules))
        by_analysis = of_language and name == SELECTION_RULE and _names_an_ending(condition, scope)
        is_of_any_lemma = not condition.bit & self.conditions.of_lemmas
        is_decided = left.is_one_test and right.is_one_test
        before, after = (_ANY_PLACE if side.start == ANY else side.start for side in (left, right))
        self._required |= required
        left, right = left.bare(), right.bare()
        rule = SelectionRule(
            before, after, required, condition, left, right, feature, by_analysis, is_of_any_lemma, is_decided
        )
        self._rules.append(rule)
        self._bits |= condition.bit


def _names_an_ending(condition: Condition, scope: Scope) -> bool:
    wanted = (tag for demand in condition.on_tags if demand.wanted for tag in demand.features)
    return any(scope.tags.kind(tag) not in (PART, CLASS) for tag in wanted)


def _lines_for(idiom: s.Idiom, scope: Scope, weight: float) -> list[s.Prefer]:
    """Each of an idiom's two words speaks for the reading of the other that the idiom has."""
    noun, head = idioms.word_tests(idioms.side_of(idiom.old, scope.tags, idiom.place), scope.tags)
    if noun is None:
        return []
    gap, noun, head = scope.patterns.get(idioms.GAP, s.NOTHING), replace(noun, label=None), replace(head, label=None)
    return [
        s.Prefer(idiom.place, noun, s.NOTHING, s.Sequence((gap, head)), weight),
        s.Prefer(idiom.place, head, s.Sequence((noun, gap)), s.NOTHING, weight),
    ]


def names_a_sense(test: str) -> bool:
    """As `alay<regiment>` and `sabah=yarın` do."""
    return "<" in test or "=" in test


def _fitting(rule: SelectionRule, reach: int, readings: Sequence[Reading], context: Context) -> list[int]:
    """The readings of this reach that pass the rule's test, with its patterns fitting on both sides."""
    positions, condition, leftwards_from = context.positions, rule.condition, context.at - 1 - reach

    def on_the_right(_end: int, bindings: Bindings) -> object:
        return rule.right.match(positions, context.at + 1, bindings, found)

    # With no variables the context fits all the readings or none.
    if not (condition.variables or rule.is_decided or rule.left.match(positions, leftwards_from, {}, on_the_right)):
        return []
    if not (condition.variables or rule.by_analysis or reach or len(context.note) > 1):
        bit = condition.bit
        return [index for index, reading in enumerate(readings) if reading.mask & bit]
    fitting = []
    first_masks: dict[int, int] = {}
    for index, reading in enumerate(readings):
        mask = first_masks.setdefault(id(reading.analysis), reading.mask) if rule.by_analysis else reading.mask
        if mask & condition.bit and reach == (max(reading.covers) if reading.covers else 0):
            if not condition.variables:
                fitting.append(index)
                continue
            for _group, bindings in condition.bind(reading.word, {}):
                if rule.left.match(positions, leftwards_from, bindings, on_the_right):
                    fitting.append(index)
                    break
    return fitting
