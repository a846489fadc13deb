"""Nearly every form of every listed stem, as a finished automaton: a step for each letter says what a word is."""

from array import array
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes

# What a form is built on. A name has one capital, at its start; any other stem needs a closer look.
COMMON, NAME, OTHER = 1, 2, 4
# Not an ending: a suffix ends here that the table does not follow further.
CUT_SHORT = 8
START = 0


class Table(NamedTuple):
    """The moves of state `n` lie from `first_moves[n]` up to those of the next state."""

    roots: bytes
    """By state, the kinds of root of the forms that end there, and `CUT_SHORT`."""
    first_moves: "array[int]"
    letters: str
    targets: "array[int]"


class Forms:
    def __init__(self, table: Table) -> None:
        self._table = table
        self.moves = lru_cache(cache_sizes.STATES)(self._unpack_moves)

    def roots_of(self, lower: str) -> int:
        """The kinds of root that it may have. With none, it is no form of any stem in the table."""
        roots, first_moves, letters, targets = self._table
        state, passed = START, 0
        for letter in lower:
            passed |= roots[state]
            move = letters.find(letter, first_moves[state], first_moves[state + 1])
            if move < 0:
                return passed & CUT_SHORT
            state = targets[move]
        return roots[state] | passed & CUT_SHORT

    def is_final(self, state: int) -> bool:
        return bool(self._table.roots[state] & ~CUT_SHORT)

    def _unpack_moves(self, state: int) -> Mapping[str, int]:
        _, first_moves, letters, targets = self._table
        moves = slice(first_moves[state], first_moves[state + 1])
        return dict(zip(letters[moves], targets[moves], strict=True))
