"""Finds statements that are well formed but would do nothing where they stand, and rules with no example."""

from collections.abc import Iterator

from ..rules import syntax as s
from ..rules.faults import Fault

_IN_A_PAIR = (s.Rule, s.SetDefinition, s.Definition, s.Concept, s.ClauseBoundary, s.ClausePredicate)


def check_language_statements(statements: list[s.Statement]) -> Iterator[Fault]:
    in_script = False
    for statement in statements:
        in_script = in_script or isinstance(statement, s.Script)
        if isinstance(statement, s.Rule):
            yield from _check_rule(statement)
            yield from _check_has_no_option(statement)
            for line in statement.lines:
                if isinstance(line, s.Match | s.Action):
                    yield Fault(line.place, "a transfer rule belongs in a pair's folder")
                elif isinstance(line, s.Write) and not in_script:
                    yield Fault(line.place, "a `script` line must say which script this writes")


def check_pair_statements(statements: list[s.Statement]) -> Iterator[Fault]:
    for statement in statements:
        if not isinstance(statement, _IN_A_PAIR):
            yield Fault(statement.place, "this line belongs in a language's folder")
        elif isinstance(statement, s.Rule):
            yield from _check_rule(statement)
            if s.of_type(s.Prefer, statement.lines):
                yield from _check_has_no_option(statement)
            for constraint in s.of_type(s.Constraint, statement.lines):
                yield Fault(constraint.place, "a sound rule belongs in a language's folder")


def _check_has_no_option(rule: s.Rule) -> Iterator[Fault]:
    for example in rule.examples:
        if example.wanted and example.among_options:
            yield Fault(
                example.place, "an `option` line belongs under a transfer rule; this rule decides what is first"
            )


def _check_rule(rule: s.Rule) -> Iterator[Fault]:
    if not rule.lines:
        yield Fault(rule.place, "this rule is empty")
    elif not rule.examples:
        yield Fault(rule.place, "this rule has no example")
