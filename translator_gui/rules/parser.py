"""Reads rule files into statements, line by line, so that every bad line is reported.

Lark parses one line at a time, and `builder.py` makes a statement of it. A line that cannot stand alone is then put
under the rule or state above it, includes are replaced by their files' statements, and shared rules are written out.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

from lark import Lark, UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.lexer import PatternStr

from ..storage import real_path
from . import syntax as s
from .builder import Builder
from .faults import Faults, FileName, Place, fault
from .sharing import expand_uses
from .tables import read_lines

_MOST_EXPECTED_SHOWN = 6
_TERMINALS = {
    "$END": "the end of the line",
    "ARGUMENT": "a lemma, a tag or a set",
    "CENTRE": "a pair such as A:a",
    "CLAUSE_PART": "a part of a clause such as @start",
    "FEATURE": "a tag or a lemma",
    "GOVERNMENT": "a case change such as old>new",
    "LABEL": "a label such as v:",
    "MEMBER": "a member",
    "NAME": "a Name with a capital",
    "NUMBER": "a number",
    "OPERATOR": "one of => <= <=> /<=",
    "PAIR": "a symbol, set or pair",
    "REPEAT": "* or ?",
    "STRING": "text in double quotes",
    "TAG": "a +Tag",
    "TEXT": "a word",
    "VARIABLE_TAG": "a +variable",
    "WORD": "a word",
}


@cache
def _lark() -> Lark:
    return Lark(Path(__file__).with_name("rules.lark").read_text("utf-8"), parser="lalr")


def parse_files(paths: Iterable[Path], root: Path) -> list[s.Statement]:
    """The files' statements, with lines gathered under their rules and states, and shared rules written out."""
    faults = Faults()
    statements = [statement for path in paths for statement in _parse_file(path, root, (), faults)]
    faults.raise_any()
    return expand_uses(statements)


def _parse_file(path: Path, root: Path, including: tuple[Path, ...], faults: Faults) -> Iterator[s.Statement]:
    statements: list[s.Statement] = []
    with faults.caught():
        known = len(faults.found)
        lines = list(_parse_lines(path, faults))
        # After a line that does not parse, those below it would only seem misplaced.
        for line in lines if len(faults.found) == known else ():
            with faults.caught():
                _attach(line, statements)
    chain = (*including, real_path(path))
    for statement in statements:
        if not isinstance(statement, s.Include):
            yield statement
        elif not (included := root / statement.path.text).is_file():
            faults.add(statement.path.place, f"there is no file {included}")
        elif included.resolve() in chain:
            faults.add(statement.path.place, f"{statement.path.text} includes itself")
        else:
            yield from _parse_file(included, root, chain, faults)


def _parse_lines(path: Path, faults: Faults) -> Iterator[s.Statement]:
    file = FileName(path)
    for number, line in enumerate(read_lines(path), 1):
        text = line.lstrip()
        if not text or text.startswith("#"):
            continue
        place = Place(file, number, len(line) - len(text) + 1)
        try:
            yield Builder(place).transform(_lark().parse(line))
        except UnexpectedInput as error:
            faults.add(*_explain(error, line, place))
        except RecursionError:
            faults.add(place, "this line is nested too deeply")


def _explain(error: UnexpectedInput, line: str, place: Place) -> tuple[Place, str]:
    expected: Iterable[str] = ()
    if isinstance(error, UnexpectedToken):
        expected = error.accepts or error.expected
    elif isinstance(error, UnexpectedCharacters):
        expected = error.allowed
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        column, message = len(line.rstrip()) + 1, "the line ends too soon"
    else:
        column = error.column
        word = (line[column - 1 :].split() or ["space"])[0]
        message = f"no statement begins with {word}" if column == place.column else f"unexpected {word}"
    names = sorted({_describe(terminal) for terminal in expected})
    if 0 < len(names) <= _MOST_EXPECTED_SHOWN:
        message += "; expected " + " or ".join(names)
    return place._replace(column=column), message


def _describe(terminal: str) -> str:
    if terminal in _TERMINALS:
        return _TERMINALS[terminal]
    pattern = _lark().get_terminal(terminal).pattern
    return pattern.value if isinstance(pattern, PatternStr) else terminal.lower()


def _attach(line: s.Statement, statements: list[s.Statement]) -> None:
    owner = statements[-1] if statements else None
    above = owner.lines[-1] if isinstance(owner, s.Rule) and owner.lines else None
    match line:
        case s.Example() if isinstance(owner, s.Rule):
            owner.examples.append(_example_of_a_rule(line))
        case s.Example(wanted=True, among_options=True):
            raise fault(line.place, "an `option` line belongs under a transfer rule")
        case s.Example() if isinstance(owner, s.State):
            owner.examples.append(line)
        case s.Example():
            raise fault(line.place, "an example belongs under a rule or a state")
        case s.Parameter() if isinstance(owner, s.SharedRule):
            owner.parameters.append(line)
        case s.Parameter():
            raise fault(line.place, 'this line belongs under a line such as: shared rule "Its name"')
        case s.Argument() if isinstance(owner, s.Use):
            owner.arguments.append(line)
        case s.Argument():
            raise fault(line.place, 'this line belongs under a line such as: use "A shared rule"')
        case s.ClauseBoundary(left=s.NOTHING, right=s.NOTHING):
            raise fault(line.place, "say after or before which words a clause ends")
        case s.Step() if isinstance(owner, s.State):
            owner.steps.append(line)
        case s.Step():
            raise fault(line.place, "a step belongs under a state")
        case s.RuleLine() if isinstance(owner, s.Rule):
            owner.lines.append(line)
        case s.RuleLine():
            raise fault(line.place, 'this line belongs under a line such as: rule "Its name"')
        case s.FurtherContext() if isinstance(above, s.Constraint):
            (above.exceptions if line.is_exception else above.contexts).append(line.context)
        case s.Where() if isinstance(above, s.Constraint):
            above.variables.update(line.variables)
        case s.FurtherContext() | s.Where():
            raise fault(line.place, "this line belongs under a sound constraint such as: A:a => :Back _")
        case _:
            statements.append(line)


def _example_of_a_rule(example: s.Example) -> s.Example:
    # `first` is no keyword, so that it can still be an example's text.
    if not example.wanted and len(example.given) == 2 and example.given[0].text == "first":
        example = replace(example, given=example.given[1:], among_options=False)
    if example.result is None or len(example.given) > 1:
        raise fault(example.place, "a rule's example is one text, an arrow and the result; quote text with spaces")
    return example
