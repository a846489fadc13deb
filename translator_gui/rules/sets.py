"""Named sets: of letters in sound rules, of tags and lemmas in rules over words."""

from . import syntax as s
from .faults import fault


def collect_sets(statements: list[s.Statement]) -> dict[str, s.Names]:
    """Each set's members in order, with the sets that it names, defined above it, written out."""
    sets: dict[str, s.Names] = {}
    for definition in s.of_type(s.SetDefinition, statements):
        name = definition.name
        if definition.extends != (name.text in sets):
            problem = "is not defined yet" if definition.extends else "is already defined; add to it with +="
            raise fault(name.place, f"the set {name.text} {problem}")
        members = tuple(m for member in definition.members for m in sets.get(member.text, (member,)))
        sets[name.text] = sets.get(name.text, ()) + members
    return sets


def collect_definitions(statements: list[s.Statement], *, over_words: bool) -> dict[str, s.Expression]:
    """Named expressions. Each may use only those above it, which rules out circles."""
    definitions = [d for d in s.of_type(s.Definition, statements) if d.over_words == over_words]
    pending = {definition.name.text for definition in definitions}
    defined: dict[str, s.Expression] = {}
    for definition in definitions:
        if definition.name.text in defined:
            raise fault(definition.name.place, f"{definition.name.text} is already defined")
        for name in _names_in(definition.expression):
            if name.text in pending:
                raise fault(name.place, f"{name.text} is used before it is defined")
        pending.discard(definition.name.text)
        defined[definition.name.text] = definition.expression
    return defined


def _names_in(expression: s.Expression) -> list[s.Name]:
    match expression:
        case s.Pair(lexical=s.Name() as name, bare=True) | s.Reference(name):
            return [name]
        case s.Negation(item) | s.Repeat(item):
            return _names_in(item)
        case s.Sequence(items) | s.Choice(items):
            return [name for item in items for name in _names_in(item)]
    return []
