"""Regular expressions over words. `*` takes as few words as it can, so a pattern finds the nearest fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from operator import and_, or_
from typing import Any, NamedTuple, Protocol

from ...rules import syntax as s
from ...rules.faults import fault, unknown
from ..lexical.words import Word
from .conditions import Bindings, Condition, Conditions, Scope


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


Finish = Callable[[int, Bindings], object]
"""Is told where a match ends, and what it bound. Matching goes on until it answers with something true."""
Matcher = Callable[[Sequence[Position], int, Bindings, Finish], Any]
Chain = Callable[[Matcher], Matcher]
"""Given the matcher of what follows, makes that of the whole."""
ANY = -1


class Landmark(NamedTuple):
    """A word that every match has: it passes one of these tests, and stands one of these distances from the start."""

    bits: int
    distances: range


@dataclass
class Pattern:
    chain: Chain
    required: int = 0
    """Tests that some word of the sentence must pass."""
    first: int = ANY
    """The first word passes one of these."""
    landmarks: Sequence[Landmark] = ()
    """Of a sequence, in order."""
    plain: "_Plain | None" = None
    rough: Chain | None = None
    """For a pattern that binds: a quicker one that does not, and matches wherever this does."""

    @cached_property
    def match(self) -> Matcher:
        """Gives the first true answer of its `Finish`."""
        return self.chain(_finish)

    @cached_property
    def match_roughly(self) -> Matcher:
        return (self.rough or self.chain)(_finish)


class _Plain(NamedTuple):
    """One word that binds nothing, and passes one of these tests or none of them."""

    bits: int
    refused: bool = False


def found(_end: int, _bindings: Bindings) -> bool:
    """The `Finish` that takes any match."""
    return True


def label_key(label: str) -> str:
    return f"{label}:"


class PatternMaker:
    """`step` is -1 for a pattern that is read leftwards from a word."""

    def __init__(self, conditions: Conditions, scope: Scope, step: int = 1, labels: frozenset[str] = frozenset()):
        self._conditions, self._scope, self._step = conditions, scope, step
        self.labels = set(labels)
        self.variables: set[str] = set()

    def make(self, expression: s.Expression) -> Pattern:
        rough: Chain | None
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
                return Pattern(partial(_edge, self._step))
            case s.Negation(item, place):
                if not self._is_one_word(item):
                    raise fault(place, "! can only stand before something one word long")
                inner = self.make(item)
                if inner.plain:
                    return self._plain(_Plain(inner.plain.bits, not inner.plain.refused))
                return Pattern(partial(_other_than, inner, self._step), rough=_anything)
            case s.Repeat(item, unbounded):
                inner = self.make(item)
                if unbounded and inner.plain:
                    return Pattern(partial(_run_of_words, inner.plain, self._step))
                rough = None if inner.plain else _anything
                return Pattern(partial(_repeated if unbounded else _optional, inner), rough=rough)
            case s.Sequence(items) if items:
                parts = [self.make(item) for item in items[:: self._step]]
                if len(parts) == 1:
                    return parts[0]
                landmarks = list(self._landmarks(items[:: self._step], parts))
                required = reduce(or_, (part.required for part in parts))
                rough = partial(_in_turn, [part.rough or part.chain for part in parts])
                chain = partial(_in_turn, [part.chain for part in parts])
                return Pattern(chain, required, parts[0].first, landmarks, rough=rough)
            case s.Choice(items):
                parts = [self.make(item) for item in items]
                required, first = reduce(and_, (p.required for p in parts)), reduce(or_, (p.first for p in parts))
                if all(part.plain and not part.plain.refused for part in parts):
                    return self._plain(_Plain(first), required)
                rough = partial(_either, [part.rough or part.chain for part in parts])
                return Pattern(partial(_either, [part.chain for part in parts]), required, first, rough=rough)
        return Pattern(lambda then: then)

    def _plain(self, plain: _Plain, required: int = 0) -> Pattern:
        return Pattern(partial(_one_word, plain, self._step), required, ANY if plain.refused else plain.bits, (), plain)

    def _landmarks(self, items: Sequence[s.Expression], parts: list[Pattern]) -> Iterator[Landmark]:
        nearest = 0
        for furthest, (item, part) in enumerate(zip(items, parts, strict=True)):
            if part.first != ANY:
                yield Landmark(part.first, range(nearest, furthest + 1))
            if self._is_one_word(item):
                nearest += 1
            elif not isinstance(item, s.Repeat) or item.unbounded or not self._is_one_word(item.item):
                break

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
        bit = condition.bit
        if test.label or condition.variables or condition.government:
            chain = partial(_binding, condition, test.label, self._conditions, self._step)
            return Pattern(chain, bit, bit, rough=self._plain(_Plain(bit)).chain)
        return self._plain(_Plain(bit), bit)


def _finish(_positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
    return finish(at, bindings)


def _anything(_then: Matcher) -> Matcher:
    """Ends a rough match where it would be hard to go on."""
    return _finish


def _one_word(plain: _Plain, step: int, then: Matcher) -> Matcher:
    bits, refused = plain

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        fits = 0 <= at < len(positions) and (not positions[at].mask & bits) is refused
        return fits and then(positions, at + step, bindings, finish)

    return match


def _run_of_words(plain: _Plain, step: int, then: Matcher) -> Matcher:
    bits, refused = plain

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        while not (answer := then(positions, at, bindings, finish)):
            if not (0 <= at < len(positions) and (not positions[at].mask & bits) is refused):
                break
            at += step
        return answer

    return match


def _binding(condition: Condition, label: str | None, conditions: Conditions, step: int, then: Matcher) -> Matcher:
    key, bit = label_key(label or ""), condition.bit

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        if not (0 <= at < len(positions) and positions[at].mask & bit):
            return None
        if key in bindings and bindings[key].position != at:
            return None
        words = positions[at].words
        for word in words:
            if len(words) == 1 or conditions.mask(word) & bit:
                for group, bound in condition.bind(word, bindings):
                    labelled = {key: Found(at, group)} | bound if label else bound
                    if answer := then(positions, at + step, labelled, finish):
                        return answer
        return None

    return match


def _edge(step: int, then: Matcher) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        is_inside = 0 <= at < len(positions) and 0 <= at - step < len(positions)
        return not is_inside and then(positions, at, bindings, finish)

    return match


def _other_than(inner: Pattern, step: int, then: Matcher) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        fits = 0 <= at < len(positions) and not inner.match(positions, at, bindings, found)
        return fits and then(positions, at + step, bindings, finish)

    return match


def _repeated(inner: Pattern, then: Matcher) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        # Each place is tried once, which keeps nested repeats from taking exponential time.
        reached, seen = [(at, bindings)], {at}

        def note(place: int, bound: Bindings) -> None:
            if place not in seen:
                seen.add(place)
                reached.append((place, bound))

        for place, bound in reached:
            if answer := then(positions, place, bound, finish):
                return answer
            inner.match(positions, place, bound, note)
        return None

    return match


def _optional(inner: Pattern, then: Matcher) -> Matcher:
    return _either([inner.chain, lambda rest: rest], then)


def _in_turn(chains: list[Chain], then: Matcher) -> Matcher:
    for chain in reversed(chains):
        then = chain(then)
    return then


def _either(chains: list[Chain], then: Matcher) -> Matcher:
    matchers = [chain(then) for chain in chains]

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        for matcher in matchers:
            if answer := matcher(positions, at, bindings, finish):
                return answer
        return None

    return match
