"""Runs the examples of transfer, choice, correspondence and script rules."""

import re
from collections.abc import Iterator
from itertools import islice, product

from ..morphology.scripts import script_sections
from ..rules import syntax as s
from ..rules.faults import Fault
from ..translation.decoding.hypothesis import Draft, Drafter, Picks
from ..translation.disambiguation.readings import Reading
from ..translation.reader import Reader
from ..translation.resources.library import Library

MOST_SYNONYM_COMBINATIONS = 300


def check_transfer_examples(library: Library, source: str, target: str) -> Iterator[Fault]:
    """An example may use any of a word's dictionary translations, so that reordering synonyms breaks no rule."""
    route, direction = library.route(source, target), library.direction(source, target)
    for rule, example, given, expected in _examples(direction.statements, f"{source}-{target}"):
        if s.of_type(s.Write, rule.clauses):
            spellings = ["".join(text for _, text in p) for _, p in direction.correspondences.spellings(given)]
            if (expected in spellings) != example.wanted:
                yield Fault(example.place, f"{given} is carried over as {' or '.join(spellings[:4])}")
            continue
        tokens = [token for sentence in route.reader.sentences(given) for token in sentence]
        if not tokens:
            yield Fault(example.place, "this example has no words")
            continue
        drafter = Drafter(route, given, tokens, route.reader.rank(tokens))
        if s.of_type(s.Prefer, rule.clauses):
            actual = drafter.renderer.join(drafter.draft(drafter.best).blocks)
            if bool(re.search(rf"(?<!\w){re.escape(expected)}(?!\w)", actual)) != example.wanted:
                yield Fault(example.place, f"{given} is translated as {actual}")
            continue
        drafts = (_with_rule(drafter, picks, rule) for picks in _with_synonyms(drafter))
        found = next((draft for draft in drafts if drafter.renderer.join(draft.blocks) == expected), None)
        if found and not example.wanted:
            yield Fault(example.place, f"{given} is translated as {expected}")
        elif example.wanted and not found:
            actual = drafter.renderer.join(_with_rule(drafter, drafter.best, rule).blocks)
            yield Fault(example.place, f"{given} is translated as {actual}, not {expected}")
        elif found and not any(a.applied and a.rule is rule for a in found.applications):
            yield Fault(example.place, "the translation is right, but this rule has no part in it")


def check_choice_examples(library: Library, code: str) -> Iterator[Fault]:
    """The result is the beginning of a word's best analysis, or `lemma<sense>`."""
    partners = [other for pair in library.pairs if code in pair for other in pair if other != code]
    analyser = library.analyser(code, guess=True)
    for rule, example, given, expected in _examples(library.statements(code), code, *(f"{code}-{p}" for p in partners)):
        if s.of_type(s.Prefer, rule.clauses):
            partner = (example.only_in or "").partition("-")[2] or next(iter(partners), None)
            reader = library.route(code, partner).reader if partner and expected.endswith(">") else analyser
            chosen = [_name(reading, expected) for reading in _best_readings(reader, given)]
            if any(name.startswith(expected) for name in chosen) != example.wanted:
                yield Fault(example.place, f"the readings chosen are: {' '.join(chosen)}")


def check_script_examples(library: Library, code: str) -> Iterator[Fault]:
    transliterator = library.language(code).transliterator
    for script, statements in script_sections(library.statements(code)).items():
        for rule, example, given, expected in _examples(statements, code):
            if s.of_type(s.Write, rule.clauses):
                actual = transliterator.convert(given, script)
                if (actual == expected) != example.wanted:
                    yield Fault(example.place, f"{given} is written {actual}")


def _examples(statements: list[s.Statement], *codes: str) -> Iterator[tuple[s.Rule, s.Example, str, str]]:
    for rule in s.of_type(s.Rule, statements):
        for example in rule.examples:
            if example.result and example.only_in in (None, *codes):
                yield rule, example, example.given[0].text, example.result.text


def _with_synonyms(drafter: Drafter) -> Iterator[Picks]:
    def alike(reading: Reading, best: Reading) -> bool:
        return (reading.word.lemma, reading.word.tags) == (best.word.lemma, best.word.tags)

    ranks = [[rank for rank, reading in enumerate(found) if alike(reading, found[0])] for found in drafter.readings]
    return map(Picks, islice(product(*ranks), MOST_SYNONYM_COMBINATIONS))


def _with_rule(drafter: Drafter, picks: Picks, rule: s.Rule) -> Draft:
    """With a `sometimes` rule switched on wherever it fits."""
    draft = drafter.draft(picks)
    switches = frozenset(a.switch for a in draft.applications if a.rule is rule and not a.applied)
    return drafter.draft(picks._replace(thrown=switches)) if switches else draft


def _best_readings(reader: Reader, text: str) -> list[Reading]:
    return [found[0] for tokens in reader.sentences(text) for found in reader.rank(tokens).readings]


def _name(reading: Reading, like: str) -> str:
    word = reading.word
    if like.endswith(">"):
        return f"{word.lemma}<{word.entries[0].sense if word.entries else ''}>"
    return str(reading.analysis or word.lemma)
