"""`prefer` and `avoid` lines, and the places in a sentence where they fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from ... import cache_sizes
from ...rules import syntax as s
from ...rules.faults import Faults
from ..lexical.causes import Cause
from ..matching.conditions import Bindings, Condition, Conditions
from ..matching.matchers import Position, found
from ..matching.patterns import ANY, Pattern, PatternMaker
from ..matching.scope import Scope
from .readings import Reading


@dataclass(slots=True)
class Preference:
    """The masks come first: they rule most sentences out at a glance."""

    before: int
    after: int
    required: int
    condition: Condition
    left: Pattern
    right: Pattern
    weight: float
    cause: Cause
    chooses_sense: bool


class Claim(NamedTuple):
    """The lines that speak of any of a token's readings which begin this far back."""

    reach: int
    lines: tuple[Preference, ...]


class Preferences:
    def __init__(self, sources: Sequence[tuple[list[s.Statement], Scope]]) -> None:
        self.conditions = Conditions()
        self._by_bit: dict[int, list[int]] = {}
        self._lines: list[Preference] = []
        self._bits = 0
        faults = Faults()
        for statements, scope in sources:
            for rule in s.of_type(s.Rule, statements):
                cause = Cause("choice", rule.name, rule.place)
                for line in s.of_type(s.Prefer, rule.clauses):
                    with faults.caught():
                        self._add(cause, line, scope)
        faults.raise_any()
        self._claim = lru_cache(cache_sizes.TAG_RUNS)(self._make_claim)

    def claims(self, readings: Sequence[Reading]) -> list[Claim]:
        masks: dict[int, int] = {}
        for reading in readings:
            reach = max(reading.covers) if reading.covers else 0
            masks[reach] = masks.get(reach, 0) | reading.mask
        return [self._claim(reach, own) for reach, mask in masks.items() if (own := mask & self._bits)]

    def _make_claim(self, reach: int, mask: int) -> Claim:
        numbers = []
        while mask:
            highest = mask.bit_length()
            mask ^= 1 << highest - 1
            numbers += self._by_bit[highest]
        lines = [self._lines[number] for number in sorted(numbers)]
        return Claim(reach, tuple([replace(line, before=ANY) for line in lines] if reach else lines))

    def _add(self, cause: Cause, line: s.Prefer, scope: Scope) -> None:
        left = PatternMaker(self.conditions, scope, step=-1).make(line.left)
        right = PatternMaker(self.conditions, scope).make(line.right)
        condition = self.conditions.add(line.word, scope)
        features = "".join(name.text for test in line.word.tests if isinstance(test, s.Test) for name in test.features)
        chooses_sense = "<" in features or "=" in features
        self._by_bit.setdefault(condition.bit.bit_length(), []).append(len(self._lines))
        masks = left.first, right.first, left.required | right.required
        self._lines.append(Preference(*masks, condition, left, right, line.weight, cause, chooses_sense))
        self._bits |= condition.bit


def fitting(
    claims: Sequence[Claim], readings: Sequence[Reading], context: Sequence[Position], at: int, present: int
) -> dict[int, list[Preference]]:
    """By reading, for the token at `at`. `present` has the tests that any word of the sentence passes."""
    fits: dict[int, list[Preference]] = {}
    left = context[at - 1].mask if at else 0
    right = context[at + 1].mask if at + 1 < len(context) else 0
    for reach, lines in claims:
        for line in lines:
            if (
                (line.before & left or line.before == ANY)
                and (line.after & right or line.after == ANY)
                and line.required & present == line.required
            ):
                for index in _fit(line, readings, context, at, reach):
                    fits.setdefault(index, []).append(line)
    return fits


def _fit(line: Preference, readings: Sequence[Reading], context: Sequence[Position], at: int, reach: int) -> list[int]:
    def on_the_right(_end: int, bindings: Bindings) -> object:
        return line.right.match(context, at + 1, bindings, found)

    condition, start = line.condition, at - 1 - reach
    if not condition.variables and not line.left.match(context, start, {}, on_the_right):
        return []
    claimed = []
    for index, reading in enumerate(readings):
        if reading.mask & condition.bit and reach == (max(reading.covers) if reading.covers else 0):
            claimed.append(index)
    if not condition.variables:
        return claimed
    ways = ((index, bound) for index in claimed for _, bound in condition.bind(readings[index].word, {}))
    return list({index: None for index, bound in ways if line.left.match(context, start, bound, on_the_right)})
