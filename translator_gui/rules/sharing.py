"""Writes out shared rules where they are used.

A `use` line becomes an ordinary rule in its own place: the shared rule's lines, with each parameter replaced by its
argument, and then the lines under the `use`. Nothing later needs to know of sharing. An argument keeps its own place
in its file, so a fault in it is reported where it was written.
"""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any

from . import syntax as s
from .faults import Faults, fault, unknown


def expand_uses(statements: list[s.Statement]) -> list[s.Statement]:
    faults = Faults()
    shared: dict[str, s.SharedRule] = {}
    for rule in s.of_type(s.SharedRule, statements):
        # A file that is included twice brings the same rule twice.
        if (earlier := shared.setdefault(rule.name, rule).place) != rule.place:
            faults.add(rule.place, f"a shared rule of this name is already defined at {earlier.file}:{earlier.line}")
        with faults.caught():
            _check_definition(rule)
    expanded: list[s.Statement] = []
    for statement in statements:
        if isinstance(statement, s.Use):
            with faults.caught():
                expanded.append(_rule_of(statement, shared))
        elif not isinstance(statement, s.SharedRule):
            expanded.append(statement)
    faults.raise_any()
    return expanded


def _check_definition(rule: s.SharedRule) -> None:
    if rule.examples:
        raise fault(rule.examples[0].place, "the examples of a shared rule belong under each `use` of it")
    for line in rule.lines:
        if not isinstance(line, s.Match | s.Action | s.Prefer):
            raise fault(line.place, "only rules over words can be shared; include a file to share this one")
    unseen = {name.text.removeprefix("=").partition("<")[0] for name in _names_in(rule.lines)}
    for parameter in rule.parameters:
        if parameter.name.text not in unseen:
            raise fault(parameter.name.place, f"{parameter.name.text} is taken twice, or no line of the rule has it")
        unseen.remove(parameter.name.text)


def _names_in(node: object) -> Iterator[s.Name]:
    if isinstance(node, s.Name):
        yield node
    elif is_dataclass(node):
        yield from _names_in([getattr(node, field.name) for field in fields(node)])
    elif isinstance(node, list | tuple):
        for item in node:
            yield from _names_in(item)


def _rule_of(use: s.Use, shared: dict[str, s.SharedRule]) -> s.Rule:
    if use.name not in shared:
        raise unknown(use.place, "no file that is included here has the shared rule", use.name, shared)
    rule = shared[use.name]
    substitution = _Substitution(_values(use, rule))
    lines = [*map(substitution.applied_to, rule.lines), *use.lines]
    return s.Rule(use.place, rule.name, use.frequency or rule.frequency, lines, use.examples, rule.place)


def _values(use: s.Use, rule: s.SharedRule) -> dict[str, s.Value]:
    defaults = {parameter.name.text: parameter.default for parameter in rule.parameters}
    values: dict[str, s.Value] = {}
    for argument in use.arguments:
        name = argument.name
        if name.text not in defaults:
            raise unknown(name.place, "the shared rule does not take", name.text, defaults)
        if name.text in values:
            raise fault(name.place, f"{name.text} is already given")
        values[name.text] = argument.value
    for parameter, default in defaults.items():
        if parameter not in values:
            if default is None:
                where = f"{rule.place.file}:{rule.place.line}"
                raise fault(use.place, f"the shared rule at {where} needs a line such as: with {parameter} = ...")
            values[parameter] = default
    return values


class _Substitution:
    """Copies a syntax tree, with values in the places of parameters."""

    def __init__(self, values: dict[str, s.Value]) -> None:
        self._values = values

    def applied_to(self, node: Any) -> Any:
        match node:
            case s.Test(features=features):
                return replace(node, features=tuple(new for name in features for new in self._alternatives(name)))
            case s.Reference(name) if name.text in self._values:
                value = self._values[name.text]
                return s.Reference(self._only_one(name)) if isinstance(value, tuple) else value
            case s.LemmaSlot(name, is_set=True) if name.text in self._values:
                return _lemma_slot(self._only_one(name))
            case s.TagSlot(name=s.Name() as name):
                return replace(node, name=self._only_one(name))
            case s.SetTags(assignments=assignments):
                new = tuple((label, tuple(map(self._only_one, tags))) for label, tags in assignments)
                return replace(node, assignments=new)
        if type(node) is tuple:
            return tuple(map(self.applied_to, node))
        if is_dataclass(node) and not isinstance(node, type):
            return replace(node, **{field.name: self.applied_to(getattr(node, field.name)) for field in fields(node)})
        return node

    def _alternatives(self, feature: s.Name) -> s.Names:
        """Of `P`, `=P` or `P<sense>` in a word test."""
        side = "=" if feature.text.startswith("=") else ""
        name, bracket, sense = feature.text.removeprefix("=").partition("<")
        members = self._members(feature._replace(text=name))
        return tuple(member._replace(text=side + member.text + bracket + sense) for member in members)

    def _members(self, name: s.Name) -> s.Names:
        value = self._values.get(name.text, (name,))
        if not isinstance(value, tuple):
            written_at = next(_names_in(value), name).place
            raise fault(written_at, f"{name.text} cannot be a pattern: {name.place} needs lemmas or tags")
        return value

    def _only_one(self, name: s.Name) -> s.Name:
        first, *others = self._members(name)
        if others:
            raise fault(
                others[0].place, f"{name.text} stands for one thing at {name.place}; name a set to give several"
            )
        return first


def _lemma_slot(member: s.Name) -> s.LemmaSlot:
    lemma = member.text.removeprefix("=")
    if lemma[:1].isupper():
        return s.LemmaSlot(member, is_set=True)
    return s.LemmaSlot(member._replace(text=lemma.strip('"')), is_target=lemma != member.text)
