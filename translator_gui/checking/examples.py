"""Runs the examples of a language's choice and script rules."""

from collections.abc import Iterator

from ..morphology.scripts import script_sections
from ..rules import syntax as s
from ..rules.faults import Fault
from ..translation.disambiguation.readings import Reading
from ..translation.pipeline import find_route
from ..translation.reader import Reader
from ..translation.resources.library import Library


def check_choice_examples(library: Library, code: str) -> Iterator[Fault]:
    """The result is the beginning of a word's best analysis, or `lemma<sense>`."""
    partners = [other for pair in library.pairs if code in pair for other in pair if other != code]
    analyser = library.analyser(code, guess=True)
    for rule, example, given, expected in examples_in(
        library.statements(code), code, *(f"{code}-{p}" for p in partners)
    ):
        if s.of_type(s.Prefer, rule.lines):
            partner = (example.only_in or "").partition("-")[2] or next(iter(partners), None)
            reader = find_route(library, code, partner).reader if partner and _needs_rows(example) else analyser
            chosen = [_name(reading, expected) for reading in _best_readings(reader, given)]
            if any(name.startswith(expected) for name in chosen) != example.wanted:
                yield Fault(example.place, f"the readings chosen are: {' '.join(chosen)}")


def check_script_examples(library: Library, code: str) -> Iterator[Fault]:
    transliterator = library.language(code).transliterator
    for script, statements in script_sections(library.statements(code)).items():
        for rule, example, given, expected in examples_in(statements, code):
            if s.of_type(s.Write, rule.lines):
                actual = transliterator.convert(given, script)
                if (actual == expected) != example.wanted:
                    yield Fault(example.place, f"{given} is written {actual}")


def examples_in(statements: list[s.Statement], *codes: str) -> Iterator[tuple[s.Rule, s.Example, str, str]]:
    for rule in s.of_type(s.Rule, statements):
        for example in rule.examples:
            if example.result and example.only_in in (None, *codes):
                yield rule, example, example.given[0].text, example.result.text


def _needs_rows(example: s.Example) -> bool:
    """A sense is known only with a dictionary, and an example that names a direction asks for that one's."""
    return "-" in (example.only_in or "") or (example.result is not None and example.result.text.endswith(">"))


def _best_readings(reader: Reader, text: str) -> list[Reading]:
    return [found[0] for tokens in reader.prepared(text) for found in reader.rank(tokens).readings]


def _name(reading: Reading, like: str) -> str:
    word = reading.word
    if like.endswith(">"):
        return f"{word.lemma}<{word.entries[0].sense if word.entries else ''}>"
    return str(reading.analysis or word.lemma)
