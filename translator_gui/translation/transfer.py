"""Applies one direction's transfer rules to a sentence, in the order in which they are written."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..rules import syntax as s
from ..rules.faults import Faults, Place, fault
from .actions import Action, ActionMaker, Site
from .changes import Change, Segment
from .conditions import Conditions, Scope
from .patterns import ANY, Pattern, PatternMaker
from .words import Placed, Word, joined

Switch = tuple[Place, int]
"""A `usually` or `sometimes` rule at one token. Thrown, it does the opposite of its default there."""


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


class _Pass(NamedTuple):
    """One `match` line with its rule's actions, or one `change` line on its own."""

    rule: s.Rule
    required: int
    first: int
    second: int
    attempt: Callable[[list[Placed], int], list[Placed] | None]


class Transfer:
    def __init__(self, statements: list[s.Statement], scope: Scope) -> None:
        self._conditions = Conditions()
        self._passes: list[_Pass] = []
        self.made: list[Segment] = []
        """The target words that rules bring in."""
        faults = Faults()
        for rule in s.of_type(s.Rule, statements):
            with faults.caught():
                self._add(rule, scope)
        faults.raise_any()

    def apply(self, words: list[Placed], trace: Trace) -> list[Placed]:
        present = self._mark(words)
        for one in self._passes:
            if one.required & present == one.required:
                changed = self._run(one, words, trace)
                if changed is not words:
                    words = changed
                    for placed in words:
                        present |= placed.mask
        return words

    def treats_alike(self, one: Word, other: Word) -> bool:
        return one.tags == other.tags and self._conditions.traits(one) == self._conditions.traits(other)

    def _mark(self, words: list[Placed]) -> int:
        present = 0
        for placed in words:
            placed.mask = self._conditions.mask(placed.word)
            present |= placed.mask
        return present

    def _run(self, one: _Pass, words: list[Placed], trace: Trace) -> list[Placed]:
        done: set[int] = set()
        first, second, at = one.first, one.second, -1
        while (at := at + 1) < len(words):
            if first != ANY and not words[at].mask & first:
                continue
            if second != ANY and not (at + 1 < len(words) and words[at + 1].mask & second):
                continue
            result = one.attempt(words, at)
            if result is None or result is words or not (touched := set(words).symmetric_difference(result)):
                continue
            tokens = joined(*(placed.sources for placed in touched))
            # Once for each token, so that a rule cannot feed itself.
            if tokens[0] not in done:
                done.add(tokens[0])
                applied = (one.rule.frequency == "sometimes") == ((one.rule.place, tokens[0]) in trace.thrown)
                trace.applications.append(Application(one.rule, tokens, applied))
                if applied:
                    self._mark([placed for placed in result if placed in touched])
                    words = result
        return words

    def _add(self, rule: s.Rule, scope: Scope) -> None:
        lines, actions = s.of_type(s.Match, rule.clauses), s.of_type(s.Action, rule.clauses)
        if not any(line.wanted for line in lines):
            for clause in (*lines, *actions):
                if not isinstance(clause, s.Change) or clause.label:
                    raise fault(clause.place, "this line needs a `match` line in its rule")
                self._add_change(rule, Change(clause, self._conditions, scope, set()))
            return
        if not actions:
            raise fault(rule.place, "this rule matches, but does nothing")
        maker = PatternMaker(self._conditions, scope)
        patterns = [maker.make(line.expression) for line in lines if line.wanted]
        action_maker = ActionMaker(self._conditions, scope, maker)
        steps = [step for action in actions for step in action_maker.make(action)]
        exceptions = [maker.make(line.expression) for line in lines if not line.wanted]
        self.made += action_maker.made
        self._passes += [_Pass(rule, p.required, p.first, p.second, _attempt(p, exceptions, steps)) for p in patterns]

    def _add_change(self, rule: s.Rule, change: Change) -> None:
        self.made += change.made
        self._passes.append(
            _Pass(rule, change.required, change.first, ANY, lambda words, at: change.apply(words, at, {}))
        )


def _attempt(
    pattern: Pattern, exceptions: list[Pattern], actions: list[Action]
) -> Callable[[list[Placed], int], list[Placed] | None]:
    def attempt(words: list[Placed], at: int) -> list[Placed] | None:
        for _, bindings in pattern.match(words, at, {}):
            starts = ((e, i) for e in exceptions for i, w in enumerate(words) if e.first == ANY or w.mask & e.first)
            if not any(next(exception.match(words, start, bindings), None) for exception, start in starts):
                result, site = words, Site(words, bindings)
                for action in actions:
                    result = action(result, site)
                return result
        return None

    return attempt
