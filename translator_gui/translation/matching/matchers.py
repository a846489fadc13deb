"""The steps that patterns are put together from. Each takes `then`, the matcher of what follows, and gives its own.

A matcher answers with something false if it does not fit, and otherwise with what `then` answers, so trying the next
alternative is all the backtracking there is. `step` is 1 to read rightwards and -1 to read leftwards.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol

from ..lexical.words import Word
from .conditions import Bindings, Condition, Conditions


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
Judge = Callable[[Sequence[Position], int], bool]
"""Says whether something holds of a word, or of the gap before it."""


class Plain(NamedTuple):
    """One word that binds nothing, and passes one of these tests or none of them."""

    bits: int
    refused: bool = False


def found(_end: int, _bindings: Bindings) -> bool:
    """The `Finish` that takes any match."""
    return True


def label_key(label: str) -> str:
    return f"{label}:"


def end_of_pattern(_positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
    return finish(at, bindings)


def nothing(then: Matcher) -> Matcher:
    return then


def anything(_then: Matcher) -> Matcher:
    """Ends a rough match where it would be hard to go on."""
    return end_of_pattern


def one_word(plain: Plain, step: int, then: Matcher) -> Matcher:
    bits, refused = plain

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        if not 0 <= at < len(positions):
            return None
        passes = positions[at].mask & bits
        fits = not passes if refused else passes
        return fits and then(positions, at + step, bindings, finish)

    return match


def run_of_words(plain: Plain, step: int, then: Matcher) -> Matcher:
    bits, refused = plain

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        while not (answer := then(positions, at, bindings, finish)):
            if not 0 <= at < len(positions):
                break
            passes = positions[at].mask & bits
            fits = not passes if refused else passes
            if not fits:
                break
            at += step
        return answer

    return match


def binding(condition: Condition, label: str | None, conditions: Conditions, step: int, then: Matcher) -> Matcher:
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


def edge(step: int, then: Matcher) -> Matcher:
    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        is_inside = 0 <= at < len(positions) and 0 <= at - step < len(positions)
        return not is_inside and then(positions, at, bindings, finish)

    return match


def other_than(chain: Chain, step: int, then: Matcher) -> Matcher:
    inner = chain(end_of_pattern)

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        fits = 0 <= at < len(positions) and not inner(positions, at, bindings, found)
        return fits and then(positions, at + step, bindings, finish)

    return match


def repeated(chain: Chain, then: Matcher) -> Matcher:
    inner = chain(end_of_pattern)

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
            inner(positions, place, bound, note)
        return None

    return match


def optional(inner: Chain, then: Matcher) -> Matcher:
    return either([inner, nothing], then)


def in_turn(chains: list[Chain], then: Matcher) -> Matcher:
    for chain in reversed(chains):
        then = chain(then)
    return then


def either(chains: list[Chain], then: Matcher) -> Matcher:
    matchers = [chain(then) for chain in chains]

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        for matcher in matchers:
            if answer := matcher(positions, at, bindings, finish):
                return answer
        return None

    return match


def judged(judge: Judge, offset: int, then: Matcher) -> Matcher:
    """Takes no word: it only asks about the place `offset` from here."""

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        return judge(positions, at + offset) and then(positions, at, bindings, finish)

    return match


def run_between_boundaries(is_boundary: Judge, step: int, then: Matcher) -> Matcher:
    """Any words, as few as will do, with no boundary among them or on either side of them."""
    to_gap = gap_offset(step)

    def match(positions: Sequence[Position], at: int, bindings: Bindings, finish: Finish) -> Any:
        while not is_boundary(positions, at + to_gap):
            if answer := then(positions, at, bindings, finish):
                return answer
            at += step
        return None

    return match


def gap_offset(step: int) -> int:
    """A gap has the number of the word on its right. Read leftwards, the gap just reached is behind the next word."""
    return 0 if step > 0 else 1
