"""A language's symbols and the lexical:surface pairs that they may form."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from ..rules import syntax as s
from ..rules.faults import fault, unknown
from ..rules.sets import collect_definitions, collect_sets

SymbolPair = tuple[str, str]
Variables = Mapping[str, str]

SILENT = "0"
EDGE: SymbolPair = ("$", "$")
_SYMBOL = re.compile(r"\{[a-z-]+\}|.", re.DOTALL)


def split_symbols(form: str) -> list[str]:
    """A symbol is one character, or a name in braces."""
    return _SYMBOL.findall(form) if "{" in form else list(form)


def setting_values(statements: list[s.Statement], key: str) -> list[s.Name]:
    return [value for setting in s.of_type(s.Setting, statements) if setting.key == key for value in setting.values]


def setting_pairs(statements: list[s.Statement], key: str, *, single: bool = True) -> Iterator[SymbolPair]:
    for value in setting_values(statements, key):
        left, _, right = value.text.rpartition(":")
        if not left or not right or (single and len(split_symbols(left)) + len(right) != 2):
            raise fault(value.place, f"expected two {'symbols' if single else 'texts'} with a colon between them")
        yield left, right


class Alphabet:
    def __init__(self, statements: list[s.Statement], letters: Iterable[str]) -> None:
        self.letters = frozenset(letters)
        self._sets = collect_sets(statements)
        self._definitions = collect_definitions(statements, over_words=False)
        self.pairs: list[SymbolPair] = [EDGE, *((letter, letter) for letter in sorted(self.letters))]
        self._symbols = {SILENT, *self.letters}
        self.add_pairs(setting_pairs(statements, "pairs"))

    def add_pairs(self, pairs: Iterable[SymbolPair]) -> None:
        self.pairs = list(dict.fromkeys([*self.pairs, *pairs]))
        self._symbols.update(symbol for pair in self.pairs for symbol in pair)

    def is_set(self, name: s.Name) -> bool:
        return name.text in self._sets

    def expand(self, name: s.Name, variables: Variables, *, declared: bool = True) -> list[str]:
        """The symbols that a set, a variable or a symbol stands for."""
        if name.text in variables:
            return [variables[name.text]]
        members = self._sets.get(name.text, (name,))
        for member in members:
            if len(split_symbols(member.text)) > 1:
                raise unknown(member.place, "undefined name", member.text, [*self._sets, *self._definitions])
            if declared and member.text not in self._symbols:
                raise fault(member.place, f"unknown symbol {member.text}: it is in no list of letters or pairs")
        return [member.text for member in members]

    def select(self, expression: s.Expression, variables: Variables) -> frozenset[SymbolPair] | None:
        """The pairs that an expression one pair long matches; None for any other expression."""
        match self._resolve(expression):
            case s.Edge():
                return frozenset([EDGE])
            case s.Pair(lexical, surface):
                above = self.expand(lexical, variables) if lexical else None
                below = self.expand(surface, variables) if surface else None
                return frozenset(
                    pair
                    for pair in self.pairs[1:]
                    if (above is None or pair[0] in above) and (below is None or pair[1] in below)
                )
            case s.Negation(item, place):
                inner = self.select(item, variables)
                if inner is None:
                    raise fault(place, "! can only stand before something one pair long")
                return frozenset(self.pairs[1:]) - inner
            case s.Choice(items):
                parts = [self.select(item, variables) for item in items]
                return None if None in parts else frozenset(pair for part in parts for pair in part or ())
        return None

    def regex(
        self, expression: s.Expression, variables: Variables, write: Callable[[frozenset[SymbolPair]], str]
    ) -> str:
        """The expression in Python's notation, with `write` giving the notation for a set of pairs."""
        if (pairs := self.select(expression, variables)) is not None:
            return write(pairs)
        match self._resolve(expression):
            case s.Repeat(item, unbounded):
                return f"(?:{self.regex(item, variables, write)}){'*' if unbounded else '?'}"
            case s.Sequence(items):
                return "".join(self.regex(item, variables, write) for item in items)
            case s.Choice(items):
                return f"(?:{'|'.join(self.regex(item, variables, write) for item in items)})"
        raise AssertionError(expression)

    def letter_regex(self, expression: s.Expression) -> str:
        """The expression as a pattern for plain spelling, in which `$` marks both edges of the word."""

        def write(pairs: frozenset[SymbolPair]) -> str:
            letters = sorted(above for above, below in pairs if above == below)
            return f"[{re.escape(''.join(letters))}]" if letters else "(?!)"

        return self.regex(expression, {}, write)

    def _resolve(self, expression: s.Expression) -> s.Expression:
        if isinstance(expression, s.Pair) and expression.bare and expression.lexical:
            definition = self._definitions.get(expression.lexical.text)
            return expression if definition is None else self._resolve(definition)
        return expression
