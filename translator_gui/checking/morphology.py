"""Checks one language: its examples, its states and its stems."""

from collections.abc import Iterator
from dataclasses import replace

from ..morphology.alphabet import split_symbols
from ..morphology.graph import FINAL
from ..morphology.inflector import Inflector
from ..morphology.language import Language
from ..normalisation.spellings import Spellings, Standing
from ..rules import syntax as s
from ..rules.faults import Fault
from ..rules.tags import read_analysis


def check_language(language: Language, statements: list[s.Statement]) -> Iterator[Fault]:
    for rule in s.of_type(s.Rule, statements):
        if s.of_type(s.Constraint, rule.lines):
            yield from _check_sound_rule(language, rule)
    spoken = Language(replace(language.description, graph=language.description.graph.with_speech()))
    for state in s.of_type(s.State, statements):
        for example in state.examples:
            yield from _check_speech(language, example) if state.is_informal else _check_words(language, example)
        for step in state.steps:
            yield from _check_step(spoken if state.is_informal else language, step)
    yield from _check_reach(spoken, statements)
    yield from _check_stems(language)


def _check_sound_rule(language: Language, rule: s.Rule) -> Iterator[Fault]:
    sounds = language.description.sounds
    for example in rule.examples:
        assert example.result is not None
        lexical, expected = example.given[0], example.result.text
        symbols = split_symbols(lexical.text)
        if strange := [symbol for symbol in symbols if not sounds.knows(symbol)]:
            yield Fault(lexical.place, f"unknown symbol {strange[0]}")
            continue
        written = [text for text, state in sounds.spell(sounds.start, symbols) if sounds.can_end(state)]
        if example.wanted and set(written) != {expected}:
            yield Fault(
                example.place, f"{lexical.text} is written {' or '.join(written) or 'in no way'}, not {expected}"
            )
        elif not example.wanted and expected in written:
            yield Fault(example.place, f"{lexical.text} can be written {expected}")


def _check_words(language: Language, example: s.Example) -> Iterator[Fault]:
    for word in example.given:
        analyses = [str(analysis) for analysis in language.analyse(word.text)]
        found = [a for a in analyses if example.result is None or a == example.result.text]
        if found and not example.wanted:
            yield Fault(word.place, f"{word.text} is accepted, as {found[0]}")
        elif example.wanted and not found:
            yield Fault(
                word.place, f"{word.text} has " + (f"only: {' '.join(analyses)}" if analyses else "no analysis")
            )
        elif example.wanted and example.result and (parts := read_analysis(example.result.text)):
            forms = language.generate(*parts)
            if forms[:1] != [word.text]:
                yield Fault(
                    word.place, f"its analysis is written {forms[0] if forms else 'in no way'}, not {word.text}"
                )


def _check_speech(language: Language, example: s.Example) -> Iterator[Fault]:
    """The result is a standard spelling that the word is read as."""
    for word in example.given:
        read = [spelling.text for spelling in Spellings(language).of(word.text, Standing.DOUBTFUL)]
        if (example.result.text in read if example.result else bool(read)) != example.wanted:
            yield Fault(word.place, f"{word.text} is read as {' or '.join(read) or 'no other word'}")


def _check_step(language: Language, step: s.Step) -> Iterator[Fault]:
    def takes_step(word: s.Name) -> bool:
        return any(step.place in arc.places for a in language.analyse(word.text) for _, arc in a.suffixes)

    for word in step.accepted:
        if not takes_step(word):
            problem = "takes this step in none of its analyses" if language.analyse(word.text) else "has no analysis"
            yield Fault(word.place, f"{word.text} {problem}")
    for word in filter(takes_step, step.rejected):
        yield Fault(word.place, f"{word.text} is accepted through this step")


def _check_reach(language: Language, statements: list[s.Statement]) -> Iterator[Fault]:
    description = language.description
    starts = {*description.maker.starts.values(), *(word.step.target.text for word in s.of_type(s.Word, statements))}
    reachable = description.graph.reachable(starts)
    for state in s.of_type(s.State, statements):
        if state.name.text not in reachable:
            yield Fault(state.name.place, f"no stem leads to the state {state.name.text}")


def _check_stems(language: Language) -> Iterator[Fault]:
    """Every stem must have a form, at most a few suffixes away."""
    description = language.description
    graph, sounds = description.graph, description.sounds
    inflector = Inflector(graph, sounds)
    known: dict[tuple[int, int, int], bool] = {}

    def can_finish(node: int, sound: int, depth: int) -> bool:
        if (node, sound, depth) not in known:
            known[node, sound, depth] = any(
                sounds.can_end(sound)
                if arc.node == FINAL
                else depth > 0
                and any(can_finish(arc.node, s, depth - 1) for _, s in sounds.spell_suffix(sound, arc.form))
                for arc in graph.arcs(node)
            )
        return known[node, sound, depth]

    for stems in description.by_lemma.values():
        for stem in stems:
            if stem.place and not any(can_finish(node, sound, 3) for _, node, sound in inflector.starts(stem)):
                yield Fault(stem.place, f"{stem.lemma} generates no form as {'+'.join(stem.tags)}")
