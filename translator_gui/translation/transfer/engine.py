"""Applies one direction's transfer rules to a sentence, in the order in which they are written.

Each `match` line, or `change` line on its own, is one pass from left to right. Most passes do nothing to a sentence, so
they are ruled out early. The words' masks are joined, and a pass is skipped if a test that it requires is passed by no
word. In the others, a match is tried only at the right distance from the pattern's rarest word, its landmark. A pass
makes a new list and new words where it changes something, so the drafts of a sentence share all the rest.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

from ... import cache_sizes
from ...rules import syntax as s
from ...rules.faults import Faults, Place, fault, used_at
from ..lexical.words import UNMARKED, Placed, Word, joined
from ..matching.conditions import AT_EDGE, Bindings, Conditions
from ..matching.matchers import found
from ..matching.patterns import ANY, Landmark, Pattern, PatternMaker
from ..matching.scope import Scope
from .actions import Action, ActionMaker, Site
from .idioms import Idiom
from .rewrite import Change, RunPart

Switch = tuple[Place, int]
"""A `usually` or `sometimes` rule at one token. Thrown, it does the opposite of its default there."""
_Attempt = Callable[[list[Placed], int], list[Placed] | None]


class Application(NamedTuple):
    rule: s.Rule
    tokens: tuple[int, ...]
    applied: bool

    @property
    def switch(self) -> Switch:
        return self.rule.place, self.tokens[0]


@dataclass
class Trace:
    thrown: frozenset[Switch] = frozenset()
    applications: list[Application] = field(default_factory=list)


@dataclass(slots=True)
class _Pass:
    """One `match` line with its rule's actions, or one `change` line on its own."""

    required: int
    start: int
    """What the place where a match starts must have."""
    sought: Landmark
    others: list[tuple[int, int]]
    """The tests and the distance of each other landmark that has but one."""
    rule: s.Rule
    attempt: _Attempt


class Transfer:
    def __init__(self, statements: list[s.Statement], scope: Scope) -> None:
        self._conditions = Conditions()
        self._passes: list[_Pass] = []
        self.made: list[RunPart] = []
        """The target words that rules bring in."""
        faults = Faults()
        for rule in s.of_type(s.Rule, statements):
            with faults.caught(), used_at(rule.place if rule.shared_at else None):
                self._add(rule, scope)
        faults.raise_any()
        self._required = reduce(or_, (one.required for one in self._passes), 0)
        # By the highest bit that each requires, which is that of its rarest test.
        self._numbers_by_bit: dict[int, list[tuple[int, int]]] = {}
        for number, one in enumerate(self._passes):
            rarest = (one.required & self._conditions.of_lemmas).bit_length()
            self._numbers_by_bit.setdefault(rarest, []).append((number, one.required))
        self._rarest = sum(1 << rarest - 1 for rarest in self._numbers_by_bit if rarest)
        self._possible = lru_cache(cache_sizes.RECENT)(self._find_possible)

    def apply(self, words: list[Placed], trace: Trace) -> list[Placed]:
        present = self._mark(words) & self._required
        numbers, position = self._possible(present), 0
        while position < len(numbers):
            number, position = numbers[position], position + 1
            if (changed := self._run(self._passes[number], words, trace)) is not words:
                words = changed
                if gained := self._mark(changed) & self._required & ~present:
                    present |= gained
                    numbers = self._possible(present)
                    position = bisect_right(numbers, number)
        return words

    def _find_possible(self, present: int) -> list[int]:
        """The passes that a sentence whose words pass these tests may need. Its drafts mostly ask the same."""
        absent, rare = self._required ^ present, present & self._rarest
        candidates = self._numbers_by_bit.get(0, [])
        while rare:
            highest = rare.bit_length()
            rare ^= 1 << highest - 1
            candidates = candidates + self._numbers_by_bit[highest]
        return sorted([number for number, required in candidates if not required & absent])

    def treats_alike(self, one: Word, other: Word) -> bool:
        return one.tags == other.tags and self._traits(one) == self._traits(other)

    def _traits(self, word: Word) -> object:
        """All that the rules can see of a word, beside its tags."""
        return self._root_mask(word), (word.entries[0].government, word.entries[0].features) if word.entries else ()

    def _root_mask(self, word: Word) -> int:
        if word.root_mask == UNMARKED:
            word.root_mask = self._conditions.root_mask(word)
        return word.root_mask

    def _mark(self, words: list[Placed]) -> int:
        present = 0
        for placed in words:
            if placed.mask == UNMARKED:
                placed.mask = self._conditions.tags_mask(placed.word.tags) & self._root_mask(placed.word)
            present |= placed.mask
        return present

    def _run(self, one: _Pass, words: list[Placed], trace: Trace) -> list[Placed]:
        done: tuple[int, ...] = ()
        starts = _starts(one, words, 0)
        while starts:
            at = starts.pop()
            result = one.attempt(words, at)
            if result is None or result is words:
                continue
            touched = set(words).symmetric_difference(result)
            if not touched:
                continue
            tokens = joined(*[placed.sources for placed in touched])
            # Once for each token, so that a rule cannot feed itself.
            if tokens[0] not in done:
                done += tokens[:1]
                by_default = one.rule.frequency != "sometimes"
                is_overridden = (one.rule.place, tokens[0]) in trace.thrown
                applied = by_default != is_overridden
                trace.applications.append(Application(one.rule, tokens, applied))
                if applied:
                    self._mark(result)
                    words, starts = result, _starts(one, result, at + 1)
        return words

    def _add(self, rule: s.Rule, scope: Scope) -> None:
        lines, actions = s.of_type(s.Match, rule.lines), s.of_type(s.Action, rule.lines)
        if not any(line.wanted for line in lines):
            for line in (*lines, *actions):
                if isinstance(line, s.Idiom):
                    self._add_idiom(rule, Idiom(line, self._conditions, scope))
                elif isinstance(line, s.Change) and not line.label:
                    self._add_change(rule, Change(line, self._conditions, scope, set()))
                else:
                    raise fault(line.place, "this line needs a `match` line in its rule")
            return
        if not actions:
            raise fault(rule.place, "this rule matches, but does nothing")
        maker = PatternMaker(self._conditions, scope)
        patterns = [maker.make(line.expression) for line in lines if line.wanted]
        action_maker = ActionMaker(self._conditions, scope, maker)
        steps = [step for action in actions for step in action_maker.make(action)]
        exceptions = [maker.make(line.expression) for line in lines if not line.wanted]
        self.made += action_maker.made
        for pattern in patterns:
            self._add_match(rule, pattern, exceptions, steps)

    def _add_match(self, rule: s.Rule, pattern: Pattern, exceptions: list[Pattern], steps: list[Action]) -> None:
        landmarks = pattern.landmarks or [Landmark(pattern.first, range(1))]
        self._add_pass(rule, pattern.required, landmarks, _attempt(pattern, exceptions, steps), pattern.start)

    def _add_idiom(self, rule: s.Rule, idiom: Idiom) -> None:
        self.made += idiom.made
        self._add_match(rule, idiom.pattern, [], [idiom.act])

    def _add_change(self, rule: s.Rule, change: Change) -> None:
        self.made += change.made
        self._add_pass(rule, change.required, change.landmarks, lambda words, at: change.apply(words, at, {}))

    def _add_pass(
        self, rule: s.Rule, required: int, landmarks: Sequence[Landmark], attempt: _Attempt, start: int = ANY
    ) -> None:
        """A sentence is searched for the landmark that the fewest words are likely to pass."""
        common_tests = ~self._conditions.of_lemmas
        rare = (landmark for landmark in landmarks if not landmark.bits & common_tests)
        sought = next(rare, landmarks[-1])
        others = [(one.bits, one.distances[0]) for one in landmarks if one is not sought and len(one.distances) == 1]
        self._passes.append(_Pass(required, start, sought, others, replace(rule, lines=[], examples=[]), attempt))


def _starts(one: _Pass, words: list[Placed], earliest: int) -> list[int]:
    """Where it is worth trying, last first."""
    if one.start == AT_EDGE:
        return [] if earliest else [0]
    sought, distances = one.sought
    if sought == ANY:
        return [start for start in range(len(words) - 1, earliest - 1, -1) if _may_start(one, words, start)]
    starts = []
    for placed in words:
        if placed.mask & sought:
            at = words.index(placed)
            for distance in distances:
                if (start := at - distance) >= earliest and _may_start(one, words, start):
                    starts.append(start)
    return sorted(set(starts), reverse=True) if len(starts) > 1 else starts


def _may_start(one: _Pass, words: list[Placed], start: int) -> bool:
    for bits, ahead in one.others:
        if start + ahead >= len(words) or not words[start + ahead].mask & bits:
            return False
    return one.start == ANY or bool(one.start & words[start].mask or (not start and one.start & AT_EDGE))


def _attempt(pattern: Pattern, exceptions: list[Pattern], actions: list[Action]) -> _Attempt:
    def is_excepted(words: list[Placed], bindings: Bindings) -> bool:
        for exception in exceptions:
            first = exception.first
            for at, placed in enumerate(words):
                if (placed.mask & first or first == ANY) and exception.match(words, at, bindings, found):
                    return True
        return False

    def attempt(words: list[Placed], at: int) -> list[Placed] | None:
        if not pattern.match_roughly(words, at, {}, found):
            return None

        def unless_excepted(_end: int, bindings: Bindings) -> Site | None:
            return None if is_excepted(words, bindings) else Site(words, bindings)

        site = pattern.match(words, at, {}, unless_excepted)
        if not site:
            return None
        result = words
        for action in actions:
            result = action(result, site)
        return result

    return attempt
