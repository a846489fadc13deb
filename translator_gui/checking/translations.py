"""Runs the examples of a pair's rules through the translator, and so judges them by what a person gets."""

import re
from collections.abc import Iterator, Sequence

from ..rules import syntax as s
from ..rules.faults import Fault
from ..translation.pipeline import find_route
from ..translation.resources.language_pair import Direction
from ..translation.resources.library import Library
from ..translation.sentence import Sentence
from ..translation.translator import Translator
from .edition import FIRST_EDITION
from .examples import examples_in
from .first_edition import judge_by_any_synonym

MOST_TRANSLATIONS_TRIED = 300


def check_pair_examples(library: Library, source: str, target: str, edition: int) -> Iterator[Fault]:
    direction = library.direction(source, target)
    translator = Translator(source, target, lexicons=library.root)
    for rule, example, given, expected in examples_in(library.statements(source, target), f"{source}-{target}"):
        # `option` and `never first` mean the same in every edition.
        is_plain = example.wanted != example.among_options
        is_loose = is_plain and edition == FIRST_EDITION
        if any(line.of_names for line in s.of_type(s.Write, rule.lines)):
            problem = _judge_choice(translator.sentences(given), example, given, expected)
        elif s.of_type(s.Write, rule.lines):
            problem = _judge_guess(direction, example, given, expected, example.among_options or is_loose)
        elif not (sentences := translator.sentences(given)):
            problem = "this example has no words"
        elif s.of_type(s.Prefer, rule.lines):
            problem = _judge_choice(sentences, example, given, expected)
        elif is_loose:
            problem = judge_by_any_synonym(find_route(library, source, target), rule, example, given, expected)
        else:
            problem = _judge_transfer(sentences, rule, example, given, expected)
        if problem:
            yield Fault(example.place, problem)


def _judge_guess(direction: Direction, example: s.Example, given: str, expected: str, any_will_do: bool) -> str | None:
    spellings = ["".join(text for _, text in pieces) for _, pieces in direction.correspondences.spellings(given)]
    known = [spelling for spelling in spellings if spelling in direction.target.description.by_lemma]
    ranked = list(dict.fromkeys([*known, *spellings]))
    is_found = expected in (ranked if any_will_do else ranked[:1])
    return f"{given} is carried over as {' or '.join(ranked[:4])}" if is_found != example.wanted else None


def _judge_choice(sentences: Sequence[Sentence], example: s.Example, given: str, expected: str) -> str | None:
    """The result may be some words of the first choice."""
    actual = _text(sentences)
    is_found = re.search(rf"(?<!\w){re.escape(expected)}(?!\w)", actual) is not None
    return f"{given} is translated as {actual}" if is_found != example.wanted else None


def _judge_transfer(
    sentences: Sequence[Sentence], rule: s.Rule, example: s.Example, given: str, expected: str
) -> str | None:
    first = _text(sentences)
    picked = _picked_to_read(sentences, expected)
    if not example.wanted:
        if first == expected:
            return f"{given} is translated as {expected}"
        if picked and example.among_options:
            return f"{given} has the option {expected}; write `never first` if it may be offered"
        return None
    if not picked:
        return f"{given} is translated as {first}, not {expected}"
    if first != expected and not example.among_options:
        return f"{given} is translated as {first}; {expected} is only an option, so write `option` if that is enough"
    return None if _had_a_part(rule, picked) else "the translation is right, but this rule has no part in it"


def _picked_to_read(sentences: Sequence[Sentence], expected: str) -> Sequence[Sentence] | None:
    """The sentences after such picks among their options as make them read as expected; breadth first."""
    reached, seen = [sentences], {_text(sentences)}
    for present in reached:
        if _text(present) == expected:
            return present
        for changed in _after_one_pick(present, expected) if len(reached) < MOST_TRANSLATIONS_TRIED else ():
            if _text(changed) not in seen:
                seen.add(_text(changed))
                reached.append(changed)
    return None


def _after_one_pick(sentences: Sequence[Sentence], expected: str) -> Iterator[list[Sentence]]:
    for at, sentence in enumerate(sentences):
        for unit in sentence.units:
            for option in unit.options[1:]:
                if option.text.casefold() in expected.casefold():
                    yield [*sentences[:at], sentence.choose(option), *sentences[at + 1 :]]


def _had_a_part(rule: s.Rule, sentences: Sequence[Sentence]) -> bool:
    reasons = (reason for sentence in sentences for unit in sentence.units for reason in unit.options[0].reasons)
    return any((reason.kind, reason.text, reason.line) == ("rule", rule.name, rule.place.line) for reason in reasons)


def _text(sentences: Sequence[Sentence]) -> str:
    return " ".join(sentence.target for sentence in sentences)
