"""Typed syntax trees of the rule language. Each statement is one line of a file."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from .faults import Place


class Name(NamedTuple):
    """A piece of a line, as written, less any quotation marks."""

    text: str
    place: Place


Names = tuple[Name, ...]


# Regular expressions: over pairs of symbols in sound rules, over words in transfer and choice rules.


@dataclass(frozen=True)
class Pair:
    lexical: Name | None
    surface: Name | None
    bare: bool = False


@dataclass(frozen=True)
class Test:
    negated: bool
    variable: str | None
    features: Names


@dataclass(frozen=True)
class Government:
    """Variables for the cases that a word and its translation govern. With both, the two cases differ."""

    source_case: str
    target_case: str


@dataclass(frozen=True)
class WordTest:
    label: str | None
    tests: tuple[Test | Government, ...]
    any_group: bool


@dataclass(frozen=True)
class Reference:
    name: Name


@dataclass(frozen=True)
class Edge:
    pass


@dataclass(frozen=True)
class ClausePart:
    """`@start`, `@end`, `@same`, `@predicate` or `@echo`."""

    name: Name


@dataclass(frozen=True)
class Negation:
    item: Expression
    place: Place


@dataclass(frozen=True)
class Repeat:
    item: Expression
    unbounded: bool


@dataclass(frozen=True)
class Sequence:
    items: tuple[Expression, ...]


@dataclass(frozen=True)
class Choice:
    items: tuple[Expression, ...]


Expression = Pair | WordTest | Reference | Edge | ClausePart | Negation | Repeat | Sequence | Choice
NOTHING = Sequence(())


# Parts of statements


@dataclass(frozen=True)
class Context:
    left: Expression
    right: Expression


@dataclass(frozen=True)
class Condition:
    wanted: bool
    earlier: bool
    names: Names


@dataclass(frozen=True)
class Options:
    conditions: tuple[Condition, ...] = ()
    gives: Names = ()
    cost: float = 0
    read_only: bool = False


@dataclass(frozen=True)
class LemmaSlot:
    name: Name
    is_target: bool = False
    is_set: bool = False


@dataclass(frozen=True)
class TagSlot:
    variable: Name | None
    name: Name | None
    optional: bool


Run = tuple[LemmaSlot | TagSlot | Edge, ...]


# Statements


@dataclass
class Statement:
    place: Place


@dataclass
class Setting(Statement):
    key: str
    values: Names


@dataclass
class SetDefinition(Statement):
    name: Name
    members: Names
    extends: bool


@dataclass
class Include(Statement):
    path: Name


@dataclass
class Definition(Statement):
    name: Name
    expression: Expression
    over_words: bool


@dataclass
class Example(Statement):
    wanted: bool
    given: Names
    result: Name | None
    only_in: str | None
    among_options: bool
    """Whether it speaks of all that is offered, as `option` and `never` do, or of the first choice alone."""


@dataclass
class RuleLine(Statement):
    """A line that belongs to the rule above it."""


@dataclass
class Constraint(RuleLine):
    centre: Pair
    operator: str
    contexts: list[Context]
    exceptions: list[Context] = field(default_factory=list)
    variables: dict[str, Names] = field(default_factory=dict)


@dataclass
class FurtherContext(Statement):
    context: Context
    is_exception: bool


@dataclass
class Where(Statement):
    variables: dict[str, Names]


@dataclass
class Match(RuleLine):
    expression: Expression
    wanted: bool


@dataclass
class Action(RuleLine):
    pass


@dataclass
class SetTags(Action):
    assignments: tuple[tuple[Name, Names], ...]


@dataclass
class Change(Action):
    label: Name | None
    old: Run
    new: Run


@dataclass
class Drop(Action):
    label: Name


@dataclass
class Insert(Action):
    before: bool
    label: Name
    new: Run


@dataclass
class Move(Action):
    label: Name
    before: bool
    anchor: Name
    last: Name | None = None
    """Where several words move, the last of them."""


@dataclass
class Copy(Action):
    label: Name
    before: bool
    anchor: Name
    change: Change


@dataclass
class Mark(Action):
    label: Name
    mark: Name


@dataclass
class Idiom(Action):
    old: Run
    new: Run


@dataclass
class Prefer(RuleLine):
    word: WordTest
    left: Expression
    right: Expression
    weight: float


@dataclass
class Write(RuleLine):
    source: Name
    result: Name
    left: Expression
    right: Expression
    options: Options
    of_names: bool = False
    """A `respell` line."""


@dataclass
class Rule(Statement):
    name: str
    frequency: str | None
    lines: list[RuleLine] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)
    shared_at: Place | None = None
    """Where the shared rule stands, if a `use` line made this one. `place` is then the `use` line."""


Value = Names | Expression
"""What a parameter stands for: lemmas, tags and names, or a pattern."""


@dataclass
class Parameter(Statement):
    name: Name
    default: Value | None


@dataclass
class Argument(Statement):
    name: Name
    value: Value


@dataclass
class SharedRule(Rule):
    parameters: list[Parameter] = field(default_factory=list)


@dataclass
class Use(Rule):
    arguments: list[Argument] = field(default_factory=list)


@dataclass
class ClauseBoundary(Statement):
    left: Expression
    right: Expression


@dataclass
class ClausePredicate(Statement):
    word: WordTest
    left: Expression
    right: Expression


@dataclass
class Concept(Statement):
    name: Name
    members: Names


@dataclass
class Script(Statement):
    name: Name


@dataclass
class Default(Statement):
    marks: Names
    parts: tuple[Names, ...]
    conditions: tuple[Condition, ...]
    shape: Expression


@dataclass
class Spelled(Statement):
    shape: Expression


@dataclass
class StemStart(Statement):
    part: Names
    state: Name


@dataclass
class Open(Statement):
    kind: Name
    part: Names
    options: Options


@dataclass
class Clitic(Statement):
    form: Name
    lemmas: Names


@dataclass
class Step(Statement):
    tags: Names
    form: Name | None
    target: Name
    options: Options
    accepted: Names = ()
    rejected: Names = ()


@dataclass
class Word(Statement):
    lemma: Name
    step: Step


@dataclass
class State(Statement):
    name: Name
    is_informal: bool = False
    """It adds steps of speech to the state of this name, if there is one."""
    steps: list[Step] = field(default_factory=list)
    examples: list[Example] = field(default_factory=list)


_S = TypeVar("_S", bound=Statement)


def of_type(kind: type[_S], statements: list[Statement] | list[RuleLine]) -> list[_S]:
    return [statement for statement in statements if isinstance(statement, kind)]


def texts(names: Names) -> tuple[str, ...]:
    return tuple(name.text for name in names)
