"""Nearly every form of every listed stem, as a finished automaton: a step for each letter says what a word is."""

from array import array
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes

# What a form is built on. A name has one capital, at its start; any other stem needs a closer look.
COMMON, NAME, OTHER = 1, 2, 4
ANY_ROOT = COMMON | NAME | OTHER
# Not an ending: a suffix ends here that the table does not follow further.
CUT_SHORT = 8
# A name that is no stem, and so has no suffixes here.
BARE_NAME = 16
START = 0


class Table(NamedTuple):
    """The moves of state `n` lie from `first_moves[n]` up to those of the next state."""

    roots: bytes
    """By state, the kinds of root of the forms that end there, `CUT_SHORT` and `BARE_NAME`."""
    first_moves: "array[int]"
    letters: str
    targets: "array[int]"


class Forms:
    def __init__(self, table: Table) -> None:
        self._table = table
        self.moves = lru_cache(cache_sizes.STATES)(self._unpack_moves)

    def roots_of(self, lower: str, state: int = START) -> int:
        roots, first_moves, letters, targets = self._table
        find = letters.find
        for letter in lower:
            move = find(letter, first_moves[state], first_moves[state + 1])
            if move < 0:
                return 0
            state = targets[move]
        return roots[state]

    def rules_out(self, lower: str) -> bool:
        """Whether it is surely no form of any stem in the table."""
        roots, first_moves, letters, targets = self._table
        state = START
        for letter in lower:
            move = letters.find(letter, first_moves[state], first_moves[state + 1])
            if move < 0 or roots[state] & CUT_SHORT:
                return not roots[state] & CUT_SHORT
            state = targets[move]
        return not roots[state] & ~BARE_NAME

    def has_variant(self, lower: str, free: Mapping[str, Iterable[str]], once: Mapping[str, Iterable[str]]) -> bool:
        """Whether a form is spelled so, if letters may stand for those in `free`, and one letter for one in `once`."""
        roots, first_moves, letters, targets = self._table
        pending = [(START, 0, once)]
        while pending:
            state, at, left = pending.pop()
            if at == len(lower):
                if roots[state] & ANY_ROOT:
                    return True
                continue
            typed, first, last = lower[at], first_moves[state], first_moves[state + 1]
            for letter in (typed, *free.get(typed, ())):
                if (move := letters.find(letter, first, last)) >= 0:
                    pending.append((targets[move], at + 1, left))
            for letter in left.get(typed, ()):
                if (move := letters.find(letter, first, last)) >= 0:
                    pending.append((targets[move], at + 1, {}))
        return False

    def one_slip_from(self, lower: str, trusted: int) -> Iterator[tuple[str, int]]:
        """Forms with a letter more, fewer or other, or two swapped, after `trusted` letters; each with its roots."""
        _, first_moves, letters, targets = self._table
        state = START
        for at, typed in enumerate(lower):
            first, last = first_moves[state], first_moves[state + 1]
            if at >= trusted:
                whole, rest = lower[at:], lower[at + 1 :]
                for tail in (rest, rest[:1] + typed + rest[1:]):
                    if roots := self.roots_of(tail, state):
                        yield lower[:at] + tail, roots
                for letter, after in zip(letters[first:last], targets[first:last], strict=True):
                    next_letters = letters[first_moves[after] : first_moves[after + 1]]
                    for tail in (rest, whole):
                        if tail[:1] in next_letters and (roots := self.roots_of(tail, after)):
                            yield lower[:at] + letter + tail, roots
            if (move := letters.find(typed, first, last)) < 0:
                return
            state = targets[move]

    def is_final(self, state: int) -> bool:
        return bool(self._table.roots[state] & ANY_ROOT)

    def _unpack_moves(self, state: int) -> Mapping[str, int]:
        _, first_moves, letters, targets = self._table
        moves = slice(first_moves[state], first_moves[state + 1])
        return dict(zip(letters[moves], targets[moves], strict=True))
