"""`prefer` and `avoid` lines, and the places in a sentence where they fit."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes
from ..rules import syntax as s
from ..rules.faults import Faults
from .conditions import Bindings, Condition, Conditions, Scope
from .patterns import ANY, Pattern, PatternMaker, Position
from .readings import Reading


class Preference(NamedTuple):
    condition: Condition
    left: Pattern
    right: Pattern
    weight: float
    rule: s.Rule
    chooses_sense: bool


class Claim(NamedTuple):
    """A line, and those of a token's readings that it speaks of. The masks rule most sentences out at a glance."""

    required: int
    before: int
    after: int
    preference: Preference
    reach: int
    """How far back the readings begin."""
    readings: tuple[int, ...]


class Preferences:
    def __init__(self, sources: Sequence[tuple[list[s.Statement], Scope]]) -> None:
        self.conditions = Conditions()
        self._by_bit: dict[int, list[int]] = {}
        self._lines: list[Preference] = []
        self._bits = 0
        faults = Faults()
        for statements, scope in sources:
            for rule in s.of_type(s.Rule, statements):
                for line in s.of_type(s.Prefer, rule.clauses):
                    with faults.caught():
                        self._add(rule, line, scope)
        faults.raise_any()
        self.claims = lru_cache(cache_sizes.ROOTS)(self._find_claims)
        self._numbers = lru_cache(cache_sizes.ROOTS)(self._find_numbers)
        self._claim = lru_cache(cache_sizes.TAG_RUNS)(self._make_claim)

    def kind_of(self, reading: Reading) -> tuple[int, int]:
        """All that decides which lines speak of a reading."""
        return reading.mask, max(reading.covers) if reading.covers else 0

    def _find_claims(self, kinds: tuple[tuple[int, int], ...]) -> tuple[Claim, ...]:
        spoken_of: dict[tuple[int, int], list[int]] = {}
        for at, (mask, reach) in enumerate(kinds):
            for number in self._numbers(mask & self._bits):
                spoken_of.setdefault((number, reach), []).append(at)
        return tuple([self._claim(*key, tuple(ats)) for key, ats in sorted(spoken_of.items())])

    def _find_numbers(self, mask: int) -> list[int]:
        numbers = []
        while mask:
            highest = mask.bit_length()
            mask ^= 1 << highest - 1
            numbers += self._by_bit[highest]
        return numbers

    def _make_claim(self, number: int, reach: int, readings: tuple[int, ...]) -> Claim:
        line = self._lines[number]
        left, right = line.left, line.right
        return Claim(left.required | right.required, ANY if reach else left.first, right.first, line, reach, readings)

    def _add(self, rule: s.Rule, line: s.Prefer, scope: Scope) -> None:
        left = PatternMaker(self.conditions, scope, step=-1).make(line.left)
        right = PatternMaker(self.conditions, scope).make(line.right)
        condition = self.conditions.add(line.word, scope)
        features = "".join(name.text for test in line.word.tests if isinstance(test, s.Test) for name in test.features)
        chooses_sense = "<" in features or "=" in features
        self._by_bit.setdefault(condition.bit.bit_length(), []).append(len(self._lines))
        self._lines.append(Preference(condition, left, right, line.weight, rule, chooses_sense))
        self._bits |= condition.bit


def fitting(
    claims: Sequence[Claim], readings: Sequence[Reading], context: Sequence[Position], at: int, present: int
) -> dict[int, list[Preference]]:
    """By reading, for the token at `at`. `present` has the tests that any word of the sentence passes."""
    found: dict[int, list[Preference]] = {}
    left = context[at - 1].mask if at else 0
    right = context[at + 1].mask if at + 1 < len(context) else 0
    for required, before, after, preference, reach, claimed in claims:
        if (before == ANY or before & left) and (after == ANY or after & right) and required & present == required:
            for index in _fit(preference, claimed, readings, context, at - 1 - reach, at + 1):
                found.setdefault(index, []).append(preference)
    return found


def _fit(
    preference: Preference,
    claimed: tuple[int, ...],
    readings: Sequence[Reading],
    context: Sequence[Position],
    left: int,
    right: int,
) -> Sequence[int]:
    def holds(bindings: Bindings) -> bool:
        for _, bound in preference.left.match(context, left, bindings):
            for _ in preference.right.match(context, right, bound):
                return True
        return False

    def bindings_of(index: int) -> Iterator[Bindings]:
        return (bound for _, bound in preference.condition.bind(readings[index].word, {}))

    if preference.condition.variables:
        return [index for index in claimed if any(map(holds, bindings_of(index)))]
    return claimed if holds({}) else ()
