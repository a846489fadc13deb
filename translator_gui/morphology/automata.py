"""Compiles two-level rules to small automata over lexical:surface pairs.

A rule is judged at one position at a time. A marker is put before that position; the strings in which the marked
pair breaks the rule form a regular language; with the marker erased, its complement is the rule.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import interegular
from interegular.fsm import FSM, OblivionError, crawl

from ..rules import syntax as s
from ..rules.faults import Faults, fault
from .alphabet import SILENT, Alphabet, SymbolPair, Variables
from .sounds import DEAD, Automaton, Sounds

_MARKER = "@"
_FIRST_CLASS = 0x100
Pairs = frozenset[SymbolPair]


@dataclass(frozen=True, eq=False)
class _Instance:
    """A constraint with values for its `where` variables."""

    rule: s.Rule
    constraint: s.Constraint
    variables: Variables


def compile_sounds(statements: list[s.Statement], alphabet: Alphabet) -> Sounds:
    faults = Faults()
    instances: list[_Instance] = []
    for rule in s.of_type(s.Rule, statements):
        for constraint in s.of_type(s.Constraint, rule.lines):
            with faults.caught():
                instances += _instances(rule, constraint, alphabet)
    faults.raise_any()

    automata: list[Automaton] = []
    licences: dict[SymbolPair, list[_Instance]] = {}
    for instance in instances:
        with faults.caught():
            centre, operator = _centre(instance, alphabet), instance.constraint.operator
            if operator.endswith("=>"):
                for pair in centre:
                    licences.setdefault(pair, []).append(instance)
            if operator != "=>":
                lexical = {above for above, _ in centre}
                rivals = frozenset(pair for pair in alphabet.pairs if pair[0] in lexical) - centre
                automata.append(_compile(centre if operator == "/<=" else rivals, [instance], alphabet, inside=True))
    # Several rules may allow the same pair, each in its own contexts: they add up.
    for group in dict.fromkeys(map(tuple, licences.values())):
        with faults.caught():
            pairs = frozenset(pair for pair, licensed in licences.items() if tuple(licensed) == group)
            automata.append(_compile(pairs, list(group), alphabet, inside=False))
    faults.raise_any()
    return Sounds(alphabet.pairs, automata)


def _instances(rule: s.Rule, constraint: s.Constraint, alphabet: Alphabet) -> Iterator[_Instance]:
    values = [
        [symbol for name in names for symbol in alphabet.expand(name, {}, declared=False)]
        for names in constraint.variables.values()
    ]
    if len({len(column) for column in values}) > 1:
        raise fault(constraint.place, "the lists after `where` must be equally long")
    above, below = constraint.centre.lexical, constraint.centre.surface
    assert above is not None and below is not None
    if above.text == SILENT:
        raise fault(above.place, "a rule cannot insert from nothing; write a symbol for it in the stem or the suffix")
    for row in zip(*values, strict=True) if values else [()]:
        variables = dict(zip(constraint.variables, row, strict=True))
        if constraint.operator != "/<=" and not alphabet.is_set(below):
            surface = alphabet.expand(below, variables, declared=False)[0]
            alphabet.add_pairs((symbol, surface) for symbol in alphabet.expand(above, variables, declared=False))
        yield _Instance(rule, constraint, variables)


def _centre(instance: _Instance, alphabet: Alphabet) -> Pairs:
    centre = alphabet.select(instance.constraint.centre, instance.variables)
    if not centre:
        raise fault(instance.constraint.place, "no declared pair fits this rule's centre")
    return centre


def _compile(judged: Pairs, instances: list[_Instance], alphabet: Alphabet, *, inside: bool) -> Automaton:
    """Forbids the `judged` pairs inside the instances' contexts, or else outside them all."""
    # Pairs that no part of the rule tells apart share a letter, which keeps the algebra small.
    mentioned = {judged: None}

    def mention(pairs: Pairs) -> str:
        mentioned[pairs] = None
        return ""

    for instance in instances:
        for context in instance.constraint.contexts + instance.constraint.exceptions:
            alphabet.regex(s.Sequence((context.left, context.right)), instance.variables, mention)
    classes: dict[tuple[bool, ...], str] = {}
    letter = {
        pair: classes.setdefault(tuple(pair in pairs for pairs in mentioned), chr(_FIRST_CLASS + len(classes)))
        for pair in alphabet.pairs
    }

    def write(pairs: Pairs) -> str:
        return f"[{''.join(sorted({letter[pair] for pair in pairs})) or '!'}]"

    anything = write(frozenset(alphabet.pairs))

    def marked_in(contexts: list[s.Context], variables: Variables) -> FSM:
        sides = [[alphabet.regex(side, variables, write) for side in (c.left, c.right)] for c in contexts]
        around = "|".join(f"{left}{_MARKER}{anything}{right}" for left, right in sides)
        return interegular.parse_pattern(f"{anything}*(?:{around}){anything}*").to_fsm()

    def in_context(instance: _Instance) -> FSM:
        allowed = marked_in(instance.constraint.contexts, instance.variables)
        exceptions = instance.constraint.exceptions
        return allowed - marked_in(exceptions, instance.variables) if exceptions else allowed

    contexts = FSM.union(*map(in_context, instances))
    marked = interegular.parse_pattern(f"{anything}*{_MARKER}{write(judged)}{anything}*").to_fsm()
    obeying = _without_marker(marked & contexts if inside else marked - contexts, letter.values())
    live = {state for state in obeying.states if obeying.islive(state)}
    by_letter = {
        one: [
            target if (target := obeying.map[state].get(obeying.alphabet[one])) in live else DEAD
            for state in range(len(obeying.states))
        ]
        for one in classes.values()
    }
    moves = [by_letter[letter[pair]] for pair in alphabet.pairs]
    return Automaton(instances[0].rule.name, moves, frozenset(obeying.finals))


def _without_marker(breaking: FSM, letters: Iterable[str]) -> FSM:
    """The strings of these letters that are not in `breaking`, wherever the marker is put."""
    breaking = breaking.reduce()
    marker = breaking.alphabet[_MARKER]
    keys = {breaking.alphabet[letter] for letter in letters}

    def follow(states: frozenset[int], key: int) -> frozenset[int]:
        if key not in keys:
            raise OblivionError
        sources = {*states, *(breaking.map[state].get(marker) for state in states)} - {None}
        return frozenset({breaking.map[state].get(key) for state in sources} - {None})

    start = frozenset([breaking.initial])
    return crawl(breaking.alphabet, start, breaking.finals.isdisjoint, follow).reduce()
