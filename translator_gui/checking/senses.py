"""Finds senses that a language's rules name but none of its dictionaries has."""

import re
from collections.abc import Iterator

from ..rules import syntax as s
from ..rules.faults import Fault
from ..translation.resources.library import Library

_WITH_SENSE = re.compile(r'"?([^"<=]+)"?<(.+)>')


def check_senses(library: Library, code: str) -> Iterator[Fault]:
    senses: dict[str, set[str]] = {}
    for pair in library.pairs:
        for row in library.pairings(pair) if code in pair else ():
            senses.setdefault((row.first if pair[0] == code else row.second).lemma, set()).add(row.sense)
    for name in _named(library.statements(code)):
        if (found := _WITH_SENSE.fullmatch(name.text)) and found[2] not in senses.get(found[1], ()):
            known = ", ".join(sorted(filter(None, senses.get(found[1], ())))) or "none"
            yield Fault(name.place, f"{found[1]} has no sense {found[2]}; its senses are: {known}")


def _named(statements: list[s.Statement]) -> Iterator[s.Name]:
    for statement in statements:
        if isinstance(statement, s.Concept | s.SetDefinition):
            yield from statement.members
        elif isinstance(statement, s.Rule):
            tests = (test for line in s.of_type(s.Prefer, statement.clauses) for test in line.word.tests)
            yield from (name for test in tests if isinstance(test, s.Test) for name in test.features)
