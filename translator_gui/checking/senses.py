"""Finds senses that a language's rules or features name but none of its dictionaries has."""

import re
from collections.abc import Iterator

from ..rules import syntax as s
from ..rules.faults import Fault, Place
from ..translation.resources.library import Library

_WITH_SENSE = re.compile(r'"?([^"<=]+)"?<(.+)>')


def check_senses(library: Library, code: str) -> Iterator[Fault]:
    senses = _senses(library, code)
    for name in _named(library.statements(code)):
        if (found := _WITH_SENSE.fullmatch(name.text)) and found[2] not in senses.get(found[1], ()):
            yield _no_such_sense(name.place, found[1], found[2], senses)


def check_features(library: Library, code: str) -> Iterator[Fault]:
    """A line of `features.tsv` must speak of a word that the language has, and of a sense that a row gives it."""
    stems, senses = library.language(code).description.by_lemma, _senses(library, code)
    seen: dict[tuple[str, str, str], Place] = {}
    for lemma, part, sense, _, place in library.features(code).listings:
        if (earlier := seen.setdefault((lemma, part, sense), place)) != place:
            yield Fault(place, f"this word is already listed on line {earlier.line}; give it all its features there")
        elif not any(stem.tags[0] == part for stem in stems.get(lemma, ())):
            yield Fault(place, f"{code} has no such word: {lemma}+{part}")
        elif sense and sense not in senses.get(lemma, ()):
            yield _no_such_sense(place, lemma, sense, senses)


def _senses(library: Library, code: str) -> dict[str, set[str]]:
    senses: dict[str, set[str]] = {}
    for pair in library.pairs:
        for row in library.pairings(pair) if code in pair else ():
            senses.setdefault((row.first if pair[0] == code else row.second).lemma, set()).add(row.sense)
    return senses


def _no_such_sense(place: Place, lemma: str, sense: str, senses: dict[str, set[str]]) -> Fault:
    known = ", ".join(sorted(filter(None, senses.get(lemma, ())))) or "none"
    return Fault(place, f"{lemma} has no sense {sense}; its senses are: {known}")


def _named(statements: list[s.Statement]) -> Iterator[s.Name]:
    for statement in statements:
        if isinstance(statement, s.Concept | s.SetDefinition):
            yield from statement.members
        elif isinstance(statement, s.Rule):
            tests = (test for line in s.of_type(s.Prefer, statement.lines) for test in line.word.tests)
            yield from (name for test in tests if isinstance(test, s.Test) for name in test.features)
