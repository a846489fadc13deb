"""Runs all of a language's sound rules at once.

The rules' automata are intersected lazily: a state is a tuple of their states, numbered on first sight. Between
morphemes most of these states act alike, and one stands for all such, so that far more of what is remembered is shared.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product
from operator import getitem
from typing import NamedTuple

from .alphabet import EDGE, SILENT, SymbolPair, split_symbols
from .numbering import first_of_alike, number_on_first_sight

DEAD = -1
Spelling = tuple[str, int]
"""Surface letters, and the state after them."""


class Automaton(NamedTuple):
    name: str
    moves: list[list[int]]
    """By pair, then by state."""
    finals: frozenset[int]


class Sounds:
    def __init__(self, pairs: list[SymbolPair], automata: list[Automaton]) -> None:
        self._automata = automata
        self._by_pair = [[rule.moves[pair] for rule in automata] for pair in range(len(pairs))]
        self._edge = pairs.index(EDGE)
        self._choices: dict[str, list[tuple[str, int]]] = {}
        for index, (above, below) in enumerate(pairs):
            if index != self._edge:
                self._choices.setdefault(above, []).append(("" if below == SILENT else below, index))
        # These grow no further than the states that the language's stems and suffixes reach.
        self._states: list[tuple[int, ...]] = []
        self._numbers: dict[tuple[int, ...], int] = {}
        self._moves: dict[str, dict[int, tuple[Spelling, ...]]] = {symbol: {} for symbol in self._choices}
        self._shared: dict[tuple[Spelling, ...], tuple[Spelling, ...]] = {}
        self._suffixes: defaultdict[str, dict[int, tuple[Spelling, ...]]] = defaultdict(dict)
        self._heard: defaultdict[int, dict[str, int]] = defaultdict(dict)
        self._ends: dict[int, bool] = {}
        self._stand_ins: dict[int, int] = {}
        self.start = self._number(self._advance((0,) * len(automata), self._edge))

    def __getstate__(self) -> dict[str, object]:
        """Few of the moves that spelled the listed stems are ever needed again."""
        return {**vars(self), "_moves": {key: {} for key in self._moves}, "_shared": {}, "_heard": defaultdict(dict)}

    def knows(self, symbol: str) -> bool:
        return symbol in self._choices

    def spell(self, state: int, symbols: Iterable[str]) -> list[Spelling]:
        """Every way to write the symbols that no rule has yet refused."""
        spellings = [("", state)]
        for symbol in symbols:
            before, spellings, known = spellings, [], self._moves.get(symbol, {})
            for text, at in before:
                for more, after in known.get(at) or self._move(at, symbol):
                    spellings.append((text + more, after))
        return spellings

    def spell_suffix(self, state: int, form: str) -> tuple[Spelling, ...]:
        known = self._suffixes[form]
        if state not in known:
            spellings = tuple((text, self.stand_in(after)) for text, after in self.spell(state, split_symbols(form)))
            known[state] = self._shared.setdefault(spellings, spellings)
        return known[state]

    def stand_in(self, state: int) -> int:
        """A state that takes every suffix as this one does. It says nothing of other symbols."""
        return self._stand_ins.get(state, state)

    def merge_states(self, after_stems: Iterable[int], forms: Sequence[str]) -> None:
        """Finds the states that no run of these suffixes tells apart."""
        states = list(dict.fromkeys(after_stems))
        rows: dict[int, list[tuple[Spelling, ...]]] = {}
        for state in states:
            if state not in rows:
                rows[state] = [self.spell_suffix(state, form) for form in forms]
                states += {after for spellings in rows[state] for _, after in spellings} - rows.keys()
        targets = {state: [after for spellings in row for _, after in spellings] for state, row in rows.items()}
        written = {state: tuple(tuple(text for text, _ in found) for found in row) for state, row in rows.items()}
        self._stand_ins = first_of_alike({s: ((self.can_end(s), written[s]), targets[s]) for s in rows})
        self._suffixes.clear()
        self._shared.clear()
        for state, form in product(set(self._stand_ins.values()), forms):
            self.spell_suffix(state, form)

    def hear(self, letters: str) -> int:
        """The state after letters that are spoken as they stand; those that the language lacks are passed over."""
        state, heard = self.start, self._heard
        for letter in letters:
            if (after := heard[state].get(letter)) is None:
                moves = self._move(state, letter)
                after = next((after for text, after in moves if text == letter), state)
                if moves:
                    heard[state][letter] = after
            state = after
        return state

    def can_end(self, state: int) -> bool:
        if state not in self._ends:
            last = self._advance(self._states[state], self._edge)
            self._ends[state] = all(at in rule.finals for rule, at in zip(self._automata, last, strict=True))
        return self._ends[state]

    def first_letters(self, form: str) -> set[str]:
        """The letters that a form might begin with, and "" if it might be wholly silent."""
        letters: set[str] = set()
        for symbol in split_symbols(form):
            choices = {text for text, _ in self._choices[symbol]}
            letters |= choices - {""}
            if "" not in choices:
                return letters
        return letters | {""}

    def _move(self, state: int, symbol: str) -> tuple[Spelling, ...]:
        known = self._moves.get(symbol)
        if known is None:
            return ()
        moves = known.get(state)
        if moves is None:
            reached = [(text, self._advance(self._states[state], pair)) for text, pair in self._choices[symbol]]
            moves = tuple((text, self._number(states)) for text, states in reached if DEAD not in states)
            known[state] = moves = self._shared.setdefault(moves, moves)
        return moves

    def _advance(self, states: tuple[int, ...], pair: int) -> tuple[int, ...]:
        return tuple(map(getitem, self._by_pair[pair], states))

    def _number(self, states: tuple[int, ...]) -> int:
        return number_on_first_sight(states, self._states, self._numbers)
