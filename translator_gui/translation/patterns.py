"""Regular expressions over words. `*` takes as few words as it can, so a pattern finds the nearest fit."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple, Protocol

from ..rules import syntax as s
from ..rules.faults import fault, unknown
from .conditions import Bindings, Condition, Conditions, Scope
from .words import Word


class Position(Protocol):
    """A place in a sentence, with the words that it may hold and the tests that any of them passes."""

    @property
    def mask(self) -> int: ...
    @property
    def words(self) -> Sequence[Word]: ...


class Found(NamedTuple):
    """What a label stands for."""

    position: int
    group: int


Matches = Iterator[tuple[int, Bindings]]
Matcher = Callable[[Sequence[Position], int, Bindings], Matches]
ANY = -1


class Pattern(NamedTuple):
    match: Matcher
    required: int = 0
    """Tests that some word of the sentence must pass."""
    first: int = ANY
    """The first word passes one of these."""
    second: int = ANY


def label_key(label: str) -> str:
    return f"{label}:"


class PatternMaker:
    """`step` is -1 for a pattern that is read leftwards from a word."""

    def __init__(self, conditions: Conditions, scope: Scope, step: int = 1, labels: frozenset[str] = frozenset()):
        self._conditions, self._scope, self._step = conditions, scope, step
        self.labels = set(labels)
        self.variables: set[str] = set()

    def make(self, expression: s.Expression) -> Pattern:
        match expression:
            case s.WordTest():
                return self._word(expression)
            case s.Reference(name) if name.text[0].isupper():
                if name.text not in self._scope.patterns:
                    raise unknown(name.place, "undefined pattern", name.text, self._scope.patterns)
                return self.make(self._scope.patterns[name.text])
            case s.Reference(name):
                if name.text not in self.labels:
                    raise unknown(name.place, "undefined label", name.text, self.labels)
                return self._word(s.WordTest(name.text, (), any_group=False))
            case s.Edge():
                return Pattern(_edge(self._step))
            case s.Negation(item, place):
                if not self._is_one_word(item):
                    raise fault(place, "! can only stand before something one word long")
                return Pattern(_other_than(self.make(item).match, self._step))
            case s.Repeat(item, unbounded):
                return Pattern(_repeated(self.make(item).match, unbounded))
            case s.Sequence(items) if items:
                parts = [self.make(item) for item in items[:: self._step]]
                required = reduce(or_, (part.required for part in parts))
                opens_with_one = len(parts) > 1 and self._is_one_word(items[:: self._step][0])
                second = parts[1].first if opens_with_one else ANY
                return Pattern(reduce(_followed_by, (part.match for part in parts)), required, parts[0].first, second)
            case s.Choice(items):
                parts = [self.make(item) for item in items]
                required = reduce(and_, (part.required for part in parts))
                return Pattern(_either([part.match for part in parts]), required, reduce(or_, (p.first for p in parts)))
        return Pattern(lambda _, at, bindings: iter([(at, bindings)]))

    def _is_one_word(self, expression: s.Expression) -> bool:
        if isinstance(expression, s.Reference) and expression.name.text in self._scope.patterns:
            return self._is_one_word(self._scope.patterns[expression.name.text])
        if isinstance(expression, s.Choice):
            return all(map(self._is_one_word, expression.items))
        return isinstance(expression, s.WordTest | s.Reference | s.Negation)

    def _word(self, test: s.WordTest) -> Pattern:
        condition = self._conditions.add(test, self._scope)
        self.labels.update([test.label] if test.label else [])
        self.variables.update(name for name, _ in condition.variables)
        if condition.government:
            self.variables.update((condition.government.source_case, condition.government.target_case))
        bit, step = condition.bit, self._step
        if test.label or condition.variables or condition.government:
            return Pattern(_binding(condition, test.label, self._conditions, step), bit, bit)

        def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
            if 0 <= at < len(positions) and positions[at].mask & bit:
                yield at + step, bindings

        return Pattern(match, bit, bit)


def _binding(condition: Condition, label: str | None, conditions: Conditions, step: int) -> Matcher:
    key = label_key(label or "")

    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        if not (0 <= at < len(positions) and positions[at].mask & condition.bit):
            return
        if key in bindings and bindings[key].position != at:
            return
        words = positions[at].words
        for word in words:
            if len(words) == 1 or conditions.mask(word) & condition.bit:
                for group, bound in condition.bind(word, bindings):
                    yield at + step, {key: Found(at, group)} | bound if label else bound

    return match


def _edge(step: int) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        if not (0 <= at < len(positions) and 0 <= at - step < len(positions)):
            yield at, bindings

    return match


def _other_than(inner: Matcher, step: int) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        if 0 <= at < len(positions) and next(inner(positions, at, bindings), None) is None:
            yield at + step, bindings

    return match


def _repeated(inner: Matcher, unbounded: bool) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        # Each place is tried once, which keeps nested repeats from taking exponential time.
        reached, seen = [(at, bindings)], {at}
        for place, bound in reached:
            yield place, bound
            for further in inner(positions, place, bound):
                if further[0] not in seen:
                    seen.add(further[0])
                    reached.append(further)

    def optional(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        yield from inner(positions, at, bindings)
        yield at, bindings

    return match if unbounded else optional


def _followed_by(first: Matcher, second: Matcher) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        for middle, bound in first(positions, at, bindings):
            yield from second(positions, middle, bound)

    return match


def _either(matchers: list[Matcher]) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings) -> Matches:
        for matcher in matchers:
            yield from matcher(positions, at, bindings)

    return match
