"""Finds what is written twice: rules that should be one shared rule, and sets that retype a class."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import fields, is_dataclass
from pathlib import Path

from ..rules import syntax as s
from ..rules.faults import Fault, Place
from ..rules.features import Classes

_ADVICE = "write it once as a shared rule in common/, and `use` it"


def check_copies(statements: Iterable[s.Statement]) -> Iterator[Fault]:
    """A copy has the lines of another rule, whatever its labels are, or the name of a rule in another folder."""
    by_lines: dict[Hashable, Place] = {}
    by_name: dict[str, Place] = {}
    rules = [rule for rule in s.of_type(s.Rule, list(statements)) if _is_over_words(rule)]
    # Uses of shared rules come first, so that the fault is given to the rule that should be one.
    for rule in sorted(rules, key=lambda rule: rule.shared_at is None):
        origin = rule.shared_at or rule.place
        same_lines = by_lines.setdefault(_Shape().of(tuple(rule.lines)), origin)
        same_name = by_name.setdefault(rule.name, origin)
        if same_lines != origin:
            yield Fault(rule.place, f"this rule repeats {same_lines.file}:{same_lines.line}; {_ADVICE}")
        elif Path(same_name.file).parent != Path(origin.file).parent:
            where = f"{same_name.file}:{same_name.line}"
            yield Fault(rule.place, f"this rule has the name of {where}; {_ADVICE}, or name what it does differently")


def check_retyped_classes(statements: list[s.Statement], classes: Classes) -> Iterator[Fault]:
    """Such a set still loads, and hides the class from the rules of its folder."""
    for name in (definition.name for definition in s.of_type(s.SetDefinition, statements)):
        if name.text in classes.implied:
            yield Fault(name.place, f"{name.text} is a class; give it to words in features.tsv, or rename this set")


def _is_over_words(rule: s.Rule) -> bool:
    return any(isinstance(line, s.Match | s.Action | s.Prefer) for line in rule.lines)


class _Shape:
    """A syntax tree without its places, and with labels and variables numbered as they come."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def of(self, node: object) -> Hashable:
        match node:
            case Place():
                return None
            case s.Name(text):
                return self._numbers.get(text, text)
            case s.WordTest(label=str(name)) | s.Test(variable=str(name)) | s.TagSlot(variable=s.Name(name)):
                self._numbers.setdefault(name, len(self._numbers))
            case str():
                return self._numbers.get(node, node)
            case tuple():
                return tuple(map(self.of, node))
        if is_dataclass(node):
            return type(node).__name__, tuple(self.of(getattr(node, field.name)) for field in fields(node))
        return repr(node)
