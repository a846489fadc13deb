"""Regular expressions over words. `*` takes as few words as it can, so a pattern finds the nearest fit.

A pattern is compiled to nested closures, which match by backtracking: each tests the words at one place and then calls
the matcher of what follows it (`matchers.py` has them). Beside its matcher, a pattern knows which word tests a sentence
must pass somewhere, and at what distances from the start, so that its callers can rule out most places by bit masks.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from operator import and_, or_
from typing import NamedTuple, cast

from ...rules import syntax as s
from ...rules.faults import fault, unknown
from . import matchers
from .conditions import AT_EDGE, EMPTY, Bindings, Conditions
from .matchers import Chain, Judge, Matcher, Plain, Position, found
from .scope import Scope

ANY = -1
START, END, SAME, PREDICATE, ECHO = CLAUSE_PARTS = ("@start", "@end", "@same", "@predicate", "@echo")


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
    plain: Plain | None = None
    rough: Chain | None = None
    """For a pattern that binds: a quicker one that does not, and matches wherever this does."""
    opening: int = ANY
    """A match begins with a word that passes one of these tests, or else as `AT_EDGE` or `EMPTY` among them allow."""

    @property
    def start(self) -> int:
        """What the place where a match starts must have: a word's tests, or `AT_EDGE`."""
        return ANY if self.opening & EMPTY else self.opening

    @property
    def is_one_test(self) -> bool:
        """Whether it matches wherever its `start` allows."""
        return self.chain is matchers.nothing or (self.plain is not None and not self.plain.refused)

    def bare(self) -> "Pattern":
        """With only what `match` needs."""
        return Pattern(self.chain)

    @cached_property
    def match(self) -> Matcher:
        """Gives the first true answer of its `Finish`."""
        return self.chain(matchers.end_of_pattern)

    @cached_property
    def match_roughly(self) -> Matcher:
        return (self.rough or self.chain)(matchers.end_of_pattern)


class PatternMaker:
    """`step` is -1 for a pattern that is read leftwards from a word."""

    def __init__(self, conditions: Conditions, scope: Scope, step: int = 1, *, defines_clauses: bool = False) -> None:
        self._conditions, self._scope, self._step = conditions, scope, step
        self._defines_clauses = defines_clauses
        self.labels: set[str] = set()
        self.variables: set[str] = set()
        self._words_bound = 0

    def make(self, expression: s.Expression) -> Pattern:
        match expression:
            case s.WordTest():
                return self._word(expression)
            case s.Reference(name):
                return self._reference(name)
            case s.Edge():
                return Pattern(partial(matchers.edge, self._step), opening=AT_EDGE)
            case s.ClausePart(name):
                return self._clause_part(name)
            case s.Negation():
                return self._negation(expression)
            case s.Repeat():
                return self._repeat(expression)
            case s.Sequence(items) if items:
                return self._sequence(items[:: self._step])
            case s.Choice(items):
                return self._choice([self.make(item) for item in items])
        return Pattern(matchers.nothing, opening=EMPTY)

    def _reference(self, name: s.Name) -> Pattern:
        if name.text[0].isupper():
            if name.text not in self._scope.patterns:
                raise unknown(name.place, "undefined pattern", name.text, self._scope.patterns)
            return self._named(name.text)
        if name.text not in self.labels:
            raise unknown(name.place, "undefined label", name.text, self.labels)
        return self._word(s.WordTest(name.text, (), any_group=False))

    def _named(self, name: str) -> Pattern:
        """Most bind nothing, and so are made once for all the rules."""
        key, made = (self._conditions, name, self._step, self._defines_clauses), self._scope.compiled
        if key in made:
            return cast(Pattern, made[key])
        words_bound = self._words_bound
        pattern = self.make(self._scope.patterns[name])
        if self._words_bound == words_bound:
            made[key] = pattern
        return pattern

    def _negation(self, negation: s.Negation) -> Pattern:
        if not self._is_one_word(negation.item):
            raise fault(negation.place, "! can only stand before something one word long")
        inner = self.make(negation.item)
        if inner.plain:
            return self._plain(Plain(inner.plain.bits, not inner.plain.refused))
        return Pattern(partial(matchers.other_than, inner.chain, self._step), rough=matchers.anything)

    def _repeat(self, repeat: s.Repeat) -> Pattern:
        inner = self.make(repeat.item)
        rough, opening = None if inner.plain else matchers.anything, inner.opening | EMPTY
        if not repeat.unbounded:
            return Pattern(partial(matchers.optional, inner.chain), rough=rough, opening=opening)
        if inner.plain:
            return Pattern(partial(matchers.run_of_words, inner.plain, self._step), opening=opening)
        return Pattern(partial(matchers.repeated, inner.chain), rough=rough, opening=opening)

    def _sequence(self, items: Sequence[s.Expression]) -> Pattern:
        """The items come in the order in which they are read."""
        parts = [self.make(item) for item in items]
        if len(parts) == 1:
            return parts[0]
        required, opening = 0, EMPTY
        for part in parts:
            required |= part.required
            if opening & EMPTY and opening != ANY:
                opening = opening ^ EMPTY | part.opening
        chain = partial(matchers.in_turn, [part.chain for part in parts])
        rough = partial(matchers.in_turn, [part.rough or part.chain for part in parts])
        landmarks = list(self._landmarks(items, parts))
        return Pattern(chain, required, parts[0].first, landmarks, rough=rough, opening=opening)

    def _choice(self, parts: list[Pattern]) -> Pattern:
        required = reduce(and_, (part.required for part in parts))
        first = reduce(or_, (part.first for part in parts))
        if all(part.plain and not part.plain.refused for part in parts):
            return self._plain(Plain(first), required)
        chain = partial(matchers.either, [part.chain for part in parts])
        rough = partial(matchers.either, [part.rough or part.chain for part in parts])
        return Pattern(chain, required, first, rough=rough, opening=reduce(or_, (part.opening for part in parts)))

    def _clause_part(self, name: s.Name) -> Pattern:
        if name.text not in CLAUSE_PARTS:
            raise unknown(name.place, "a clause has no part", name.text, CLAUSE_PARTS)
        if name.text == PREDICATE:
            return self._word(s.WordTest(None, (s.Test(False, None, (name,)),), any_group=False))
        if name.text == ECHO:
            return Pattern(partial(matchers.judged, _parts_one_lemma, matchers.gap_offset(self._step)), opening=EMPTY)
        is_boundary = self._clauses(name).is_boundary
        if name.text == SAME:
            chain = partial(matchers.run_between_boundaries, is_boundary, self._step)
            return Pattern(chain, rough=matchers.anything)
        judge = partial(_opens_a_clause if name.text == START else _closes_a_clause, is_boundary)
        return Pattern(partial(matchers.judged, judge, matchers.gap_offset(self._step)), opening=EMPTY)

    def _clauses(self, part: s.Name) -> "Clauses":
        if self._defines_clauses:
            raise fault(part.place, f"a `clause` line cannot use {part.text}, which such lines define")
        scope, is_predicate = self._scope, part.text == PREDICATE
        if not (scope.clause_predicates if is_predicate else scope.clause_boundaries):
            line = "clause predicate [Verb Tense]" if is_predicate else "clause ends after [Verb Tense]"
            raise fault(part.place, f"{part.text} needs a line such as: {line}")
        return cast(Clauses, scope.compiled.setdefault(self._conditions, Clauses(self._conditions, scope)))

    def _plain(self, plain: Plain, required: int = 0) -> Pattern:
        first = ANY if plain.refused else plain.bits
        return Pattern(partial(matchers.one_word, plain, self._step), required, first, (), plain, opening=first)

    def _landmarks(self, items: Sequence[s.Expression], parts: list[Pattern]) -> Iterator[Landmark]:
        nearest = furthest = 0
        for item, part in zip(items, parts, strict=True):
            if part.first != ANY:
                yield Landmark(part.first, range(nearest, furthest + 1))
            if self._is_one_word(item):
                nearest += 1
            elif part.opening in (AT_EDGE, EMPTY) and isinstance(item, s.Edge | s.ClausePart):
                continue
            elif not isinstance(item, s.Repeat) or item.unbounded or not self._is_one_word(item.item):
                break
            furthest += 1

    def _is_one_word(self, expression: s.Expression) -> bool:
        if isinstance(expression, s.Reference) and expression.name.text in self._scope.patterns:
            return self._is_one_word(self._scope.patterns[expression.name.text])
        if isinstance(expression, s.ClausePart):
            return expression.name.text == PREDICATE
        if isinstance(expression, s.Choice):
            return all(map(self._is_one_word, expression.items))
        return isinstance(expression, s.WordTest | s.Reference | s.Negation)

    def _word(self, test: s.WordTest) -> Pattern:
        for item in test.tests:
            if isinstance(item, s.Test) and s.texts(item.features) == (PREDICATE,) and not item.variable:
                return self._predicate(test, item)
        condition = self._conditions.add(test, self._scope)
        self.labels.update([test.label] if test.label else [])
        self.variables.update(name for name, _ in condition.variables)
        if condition.government:
            self.variables.update(filter(None, (condition.government.source_case, condition.government.target_case)))
        bit = condition.bit
        if test.label or condition.variables or condition.government:
            self._words_bound += 1
            chain = partial(matchers.binding, condition, test.label, self._conditions, self._step)
            return Pattern(chain, bit, bit, rough=self._plain(Plain(bit)).chain, opening=bit)
        return self._plain(Plain(bit), bit)

    def _predicate(self, test: s.WordTest, asking: s.Test) -> Pattern:
        """Being a predicate depends on a word's neighbours, so it has no bit: it is asked beside the other tests."""
        is_predicate = self._clauses(asking.features[0]).is_predicate
        judge = partial(_denied, is_predicate) if asking.negated else is_predicate
        word = self._word(replace(test, tests=tuple(item for item in test.tests if item is not asking)))
        chain = partial(matchers.in_turn, [partial(matchers.judged, judge, 0), word.chain])
        return Pattern(chain, word.required, word.first, rough=word.rough or word.chain, opening=word.opening)


def shared_parts(scope: Scope) -> Iterator[object]:
    """What the patterns of many rules hold."""
    for made in scope.compiled.values():
        if isinstance(made, Pattern):
            yield made.chain
        else:
            yield from (judge for judge in vars(made).values() if callable(judge))


class _Context(NamedTuple):
    left: Pattern
    right: Pattern


class Clauses:
    """Where clauses end and which words are their predicates, as a scope's `clause` lines say.

    A sentence is not cut up beforehand, since rules change its words: a pattern asks about a place as it gets there.
    """

    def __init__(self, conditions: Conditions, scope: Scope) -> None:
        self._conditions, self._scope = conditions, scope

    @cached_property
    def is_boundary(self) -> Judge:
        """Of the gap before a word. A sentence's edges are boundaries too."""
        contexts = [self._context(line.left, line.right) for line in self._scope.clause_boundaries]
        return partial(_is_boundary, contexts)

    @cached_property
    def is_predicate(self) -> Judge:
        lines = self._scope.clause_predicates
        return partial(_fits_any, [self._context(one.left, s.Sequence((one.word, one.right))) for one in lines])

    def _context(self, left: s.Expression, right: s.Expression) -> _Context:
        leftwards = PatternMaker(self._conditions, self._scope, step=-1, defines_clauses=True)
        rightwards = PatternMaker(self._conditions, self._scope, defines_clauses=True)
        return _Context(leftwards.make(left), rightwards.make(right))


def _is_boundary(contexts: list[_Context], positions: Sequence[Position], gap: int) -> bool:
    return not 0 < gap < len(positions) or _fits_any(contexts, positions, gap)


def _opens_a_clause(is_boundary: Judge, positions: Sequence[Position], gap: int) -> bool:
    return gap < len(positions) and is_boundary(positions, gap)


def _closes_a_clause(is_boundary: Judge, positions: Sequence[Position], gap: int) -> bool:
    return gap > 0 and is_boundary(positions, gap)


def _parts_one_lemma(positions: Sequence[Position], gap: int) -> bool:
    """A phrase counts as its last word."""
    if not 0 < gap < len(positions):
        return False
    before = {(word.lemma or word.target).rpartition(" ")[2] for word in positions[gap - 1].words}
    return any((word.lemma or word.target) in before for word in positions[gap].words)


def _denied(judge: Judge, positions: Sequence[Position], at: int) -> bool:
    return not judge(positions, at)


def _fits_any(contexts: list[_Context], positions: Sequence[Position], at: int) -> bool:
    """Whether the gap before a word has one of these contexts around it."""
    if not 0 <= at < len(positions):
        return False
    before, after = positions[at - 1].mask if at else 0, positions[at].mask
    for left, right in contexts:
        may_fit = (left.first & before or left.first == ANY) and (right.first & after or right.first == ANY)
        if may_fit and left.match(positions, at - 1, {}, partial(_matches_from, right, positions, at)):
            return True
    return False


def _matches_from(pattern: Pattern, positions: Sequence[Position], at: int, _end: int, bindings: Bindings) -> object:
    return pattern.match(positions, at, bindings, found)
