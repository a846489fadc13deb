"""Finds the words that lie within a few slips of what was typed, by walking an automaton."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from math import inf
from typing import Generic, TypeVar

from . import slips as cost_of
from .slips import Slips

# An allowance is counted in halves of a slip. Missing accents are free, and harmony comes cheap because one
# wrong vowel draws the next after it.
NO_SLIP, HALF_SLIP, SLIP = 0, 1, 2
State = TypeVar("State")


class Search(Generic[State]):
    def __init__(
        self, moves: Callable[[State], Mapping[str, State]], is_final: Callable[[State], object], slips: Slips
    ) -> None:
        self._moves, self._is_final, self._slips = moves, is_final, slips

    def near(
        self, start: State, word: str, allowance: int, limit: float = inf, *, keeps_letters: bool = False
    ) -> dict[str, float]:
        """Words in small letters, each with the cost of mistyping it as `word`, if that is below `limit`.

        With `keeps_letters`, no letter may be left out, added or typed for just any other.
        """
        slips, moves_of, size = self._slips, self._moves, len(word)
        accent = slips.accent_cost(word)
        accents = [slips.accents.get(letter, ()) for letter in word]
        added = [slips.added_cost(word, at) for at in range(size)] if allowance >= SLIP else []
        rewrites: dict[int, list[tuple[str, int]]] = {}
        for right, typed in slips.rewrites if allowance >= SLIP else ():
            for at in range(size) if typed in word else ():
                if word.startswith(typed, at):
                    rewrites.setdefault(at, []).append((right, at + len(typed)))
        found: dict[str, float] = {}
        pending: list[tuple[State, int, str, float, int]] = [(start, 0, "", 0, allowance)]
        push = pending.append

        def change_letter(state: State, moves: Mapping[str, State], at: int, text: str, cost: float, left: int) -> None:
            typed, last = word[at : at + 1], text[-1:]
            alternations, replacements = slips.alternations.get(typed, {}), slips.replacements.get(typed, {})
            for letter, after in moves.items():
                price = cost_of.DROPPED_TWIN if letter == last else cost_of.DROPPED
                if (total := cost + (cost_of.DROPPED_APOSTROPHE if letter == "'" else price)) < limit:
                    push((after, at, text + letter, total, left))
                total = cost + replacements.get(letter, cost_of.ANY_LETTER)
                if total < limit and typed and letter != typed and letter not in alternations:
                    push((after, at + 1, text + letter, total, left))
            if typed:
                push((state, at + 1, text, cost + added[at], left))

        def slip(state: State, moves: Mapping[str, State], at: int, text: str, cost: float, left: int) -> None:
            cost += 0 if at else cost_of.FIRST_LETTER
            typed, following = word[at : at + 1], word[at + 1 : at + 2]
            alternations = slips.alternations.get(typed, {})
            for letter, price in alternations.items():
                if letter in moves:
                    push((moves[letter], at + 1, text + letter, cost + price, left - HALF_SLIP))
            left -= SLIP
            if left < 0:
                return
            if not keeps_letters:
                change_letter(state, moves, at, text, cost, left)
            if following and following != typed:
                for first in (following, *accents[at + 1]):
                    for second in (typed, *accents[at]) if first in moves else ():
                        price = cost_of.SWAPPED + accent * ((first != following) + (second != typed))
                        if (reached := self._after(moves[first], second)) is not None:
                            push((reached, at + 2, text + first + second, cost + price, left))
            for right, end in rewrites.get(at, ()):
                if (reached := self._after(state, right)) is not None:
                    push((reached, end, text + right, cost + cost_of.REWRITE, left))

        while pending:
            state, at, text, cost, left = pending.pop()
            while cost < limit:
                moves = moves_of(state)
                if left and cost + cost_of.DROPPED_TWIN < limit:
                    slip(state, moves, at, text, cost, left)
                if at == size:
                    if self._is_final(state) and cost < found.get(text, inf):
                        found[text] = cost
                    break
                for letter in accents[at]:
                    if letter in moves:
                        push((moves[letter], at + 1, text + letter, cost + accent, left))
                letter = word[at]
                if letter not in moves:
                    break
                state, at, text = moves[letter], at + 1, text + letter
        return found

    def _after(self, state: State, letters: str) -> State | None:
        for letter in letters:
            moves = self._moves(state)
            if letter not in moves:
                return None
            state = moves[letter]
        return state


def search_in(word: str, slips: Slips) -> Search[int]:
    """In the automaton of one word, whose states count its letters."""
    moves = [{letter: at} for at, letter in enumerate(word, 1)] + [{}]
    return Search(moves.__getitem__, len(word).__eq__, slips)
