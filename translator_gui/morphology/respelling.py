"""`write` lines: respell a word from left to right, for another script or by a pair's sound correspondences."""

import re
from collections.abc import Iterable
from operator import itemgetter
from typing import NamedTuple

from ..rules import syntax as s
from ..rules.faults import Faults, fault
from ..rules.sets import collect_sets
from .alphabet import Alphabet, SymbolPair

ROOT_END = "+"
MOST_SPELLINGS = 48
Pieces = tuple[tuple[int, str], ...]
"""What is written, each piece with the place in the word that it stands for."""


class _Line(NamedTuple):
    source: str
    result: str
    left: re.Pattern[str] | None
    right: re.Pattern[str]
    cost: float


class Respelling:
    """At each place, the first line that fits and has no cost gives the spelling; costly ones above it give others."""

    def __init__(
        self,
        rules: list[s.Statement],
        definitions: list[s.Statement],
        letters: Iterable[str],
        *,
        of_names: bool = False,
    ) -> None:
        written = (line for rule in s.of_type(s.Rule, rules) for line in s.of_type(s.Write, rule.lines))
        lines = [line for line in written if line.of_names == of_names]
        members = (member.text for members in collect_sets(definitions).values() for member in members)
        symbols = {ROOT_END, "-", "'", *letters, *"".join(line.source.text for line in lines)}
        alphabet = Alphabet(definitions, symbols | {member for member in members if len(member) == 1})
        self._lines: dict[str, list[_Line]] = {}
        faults = Faults()
        for line in lines:
            with faults.caught():
                if not line.source.text:
                    raise fault(line.source.place, "say which letters are respelled")
                left, right = (alphabet.regex(side, {}, _letter_class) for side in (line.left, line.right))
                before = re.compile(rf"(?:{left})\+?\Z") if left else None
                compiled = _Line(line.source.text, line.result.text, before, re.compile(right), line.options.cost)
                self._lines.setdefault(line.source.text[0], []).append(compiled)
        faults.raise_any()

    def __bool__(self) -> bool:
        return bool(self._lines)

    def spellings(self, word: str) -> list[tuple[float, Pieces]]:
        """Cheapest first. The word is in small letters, and may have ROOT_END after its root."""
        text = f"${word}$"
        # Up to the first choice there is one path, and most words have none.
        at, alone = 1, []
        while at < len(text) - 1:
            letter, place = text[at], at - 1 - text.count(ROOT_END, 0, at)
            ways = self._ways(text, at) if letter in self._lines else ((1, "" if letter == ROOT_END else letter, 0),)
            if len(ways) > 1:
                break
            alone.append((place, ways[0][1]))
            at += ways[0][0]
        reached: dict[int, list[tuple[float, Pieces]]] = {at: [(0, tuple(alone))]}
        while (at := min(reached)) < len(text) - 1:
            paths, place = reached.pop(at), at - 1 - text.count(ROOT_END, 0, at)
            if len(paths) > 1:
                paths = sorted(paths, key=itemgetter(0))[:MOST_SPELLINGS]
            for length, result, cost in self._ways(text, at):
                longer = reached.setdefault(at + length, [])
                for so_far, pieces in paths:
                    longer.append((so_far + cost, (*pieces, (place, result))))
        return sorted(reached[len(text) - 1], key=itemgetter(0))[:MOST_SPELLINGS]

    def _ways(self, text: str, at: int) -> list[tuple[int, str, float]]:
        ways = []
        for source, result, left, right, cost in self._lines.get(text[at], ()):
            fits = text.startswith(source, at, -1) and right.match(text, at + len(source))
            if fits and (left is None or left.search(text, 0, at)):
                ways.append((len(source), result, cost))
                if not cost:
                    return ways
        return [*ways, (1, "" if text[at] == ROOT_END else text[at], 0)]


def _letter_class(pairs: frozenset[SymbolPair]) -> str:
    """The end of the root is passed over unless a context asks for it."""
    letters = {above for above, below in pairs if above == below}
    if letters == {ROOT_END}:
        return r"\+"
    return rf"\+?[{re.escape(''.join(sorted(letters - {ROOT_END})))}]" if letters else "(?!)"
