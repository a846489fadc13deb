"""Builds the table of `forms.py`: first an automaton for the suffixes, and then the stems' letters in front of it."""

from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cache, partial, reduce
from itertools import accumulate, groupby
from operator import or_
from pathlib import Path
from typing import Generic, TypeVar

from ..morphology.graph import FINAL, Arc
from ..morphology.language import Description
from ..morphology.numbering import first_of_alike, number_on_first_sight
from ..morphology.stems import Stem
from ..normalisation.automaton import LEFT_OUT, Following, Rest, follow, spell_suffixes
from ..normalisation.settings import SpellingSettings
from .caching import compiled_once
from .derivations import Derivations
from .forms import ANY_ROOT, BARE_NAME, COMMON, CUT_SHORT, NAME, OTHER, Forms, Table
from .names import read_names
from .roots import is_obscure

# Each further derivation that the suffix graph has to remember multiplies the states, and few words have three.
MOST_REMEMBERED = 2
# A suffix that costs this much is in a text as often by a slip as by intent, so its forms need a closer look.
FAR_FETCHED = 3.5
_T = TypeVar("_T", bound=Hashable)
_Row = tuple[int, Mapping[str, int]]
"""A state: whether, or as what, a word may end there, and its moves."""
_Tails = frozenset[tuple[int, int]]
"""States of the suffixes' automaton, each with the kind of root that led to it."""
_Boundary = tuple[int, int, frozenset[str]]
"""Where the graph and the sound rules stand after a stem, and the derivations that are withheld from it."""
_Rests = tuple[frozenset[Rest], frozenset[str]]


def forms_of(description: Description) -> Forms:
    return Forms(compiled_once("forms", description, _compile))


class _Numbering(Generic[_T]):
    """Numbers states on first sight, and makes each one's row when it is asked for."""

    def __init__(self, describe: Callable[[_T], tuple[int, Mapping[str, _T]]]) -> None:
        self._describe = describe
        self._numbers: dict[_T, int] = {}
        self.states: list[_T] = []
        self.row = cache(self._make_row)

    def number(self, state: _T) -> int:
        return number_on_first_sight(state, self.states, self._numbers)

    def _make_row(self, number: int) -> _Row:
        ending, moves = self._describe(self.states[number])
        return ending, {letter: self.number(moves[letter]) for letter in sorted(moves)}


def _compile(description: Description) -> Table:
    settings = SpellingSettings(description.settings)
    withheld = Derivations(description, settings).withheld_from
    stems = {
        surface: {((node, sound, withheld(stem)), _kind(stem, settings.nonstandard)) for stem, node, sound in row}
        for surface, row in description.by_surface.as_packed().items()
        if " " not in surface
    }
    names = set(map(description.orthography.casing.lower, read_names(Path(description.origin[0]))))
    starts, suffixes = _suffix_automaton(description, {start for row in stems.values() for start, _ in row})

    def describe(tails: _Tails) -> tuple[int, Mapping[str, _Tails]]:
        moves: dict[str, set[tuple[int, int]]] = {}
        for state, kind in tails:
            for letter, target in suffixes[state][1].items():
                moves.setdefault(letter, set()).add((target, kind))
        ending = reduce(or_, (suffixes[state][0] & (kind | CUT_SHORT) for state, kind in tails), 0)
        return ending, {letter: frozenset(targets) for letter, targets in moves.items()}

    tails = _Numbering(describe)
    # States inside a stem have negative numbers, and those that act alike are one.
    inside: dict[tuple[int, tuple[tuple[str, int], ...]], int] = {}

    def state_after(prefix: str, surfaces: list[str], tail: int) -> int:
        if prefix in stems:
            tail = tails.number(tails.states[tail] | {(starts[start], kind) for start, kind in stems[prefix]})
        if prefix in stems or prefix in names:
            surfaces = surfaces[1:]
        if not surfaces and prefix not in names:
            return tail
        ending, shared = tails.row(tail)
        ending |= BARE_NAME * (prefix in names)
        moves = dict(shared)
        for letter, group in groupby(surfaces, lambda surface: surface[len(prefix)]):
            moves[letter] = state_after(prefix + letter, list(group), shared.get(letter, nowhere))
        return inside.setdefault((ending, tuple(sorted(moves.items()))), -1 - len(inside))

    nowhere = tails.number(frozenset())
    start = state_after("", sorted(names.union(stems)), nowhere)
    rows = [(ending, dict(moves)) for ending, moves in inside]
    return _table(start, lambda state: rows[-1 - state] if state < 0 else tails.row(state))


def _kind(stem: Stem, refused: frozenset[str]) -> int:
    if stem.lemma in refused:
        return OTHER
    if stem.lemma.islower():
        return OTHER if is_obscure(stem) else COMMON
    return NAME if stem.lemma[1:].islower() else OTHER


def _suffix_automaton(
    description: Description, boundaries: Iterable[_Boundary]
) -> tuple[dict[_Boundary, int], dict[int, _Row]]:
    """The smallest one, and its state for each boundary."""

    def is_left_out(withheld: frozenset[str], arc: Arc) -> bool:
        return arc.node != FINAL and (
            arc.cost >= FAR_FETCHED
            or not withheld.isdisjoint(arc.tags)
            or len(description.graph.remembered_at(arc.node)) > MOST_REMEMBERED
        )

    @cache
    def suffixes(withheld: frozenset[str], node: int, sound: int) -> Following:
        if node == LEFT_OUT:
            return False, {}
        return spell_suffixes(description, node, sound, partial(is_left_out, withheld))

    def describe(state: _Rests) -> tuple[int, Mapping[str, _Rests]]:
        rests, withheld = state
        is_final, following = follow(rests, partial(suffixes, withheld))
        ending = ANY_ROOT * is_final | CUT_SHORT * (("", LEFT_OUT, 0) in rests)
        return ending, {letter: (frozenset(found), frozenset()) for letter, found in following.items()}

    numbering = _Numbering(describe)
    starts = {
        (node, sound, withheld): numbering.number((frozenset([("", node, sound)]), withheld))
        for node, sound, withheld in sorted(boundaries, key=lambda boundary: (*boundary[:2], sorted(boundary[2])))
    }
    rows = [numbering.row(number) for number, _ in enumerate(numbering.states)]
    first = first_of_alike({n: ((ending, *moves), moves.values()) for n, (ending, moves) in enumerate(rows)})
    merged: dict[int, _Row] = {
        n: (rows[n][0], {letter: first[to] for letter, to in rows[n][1].items()}) for n in set(first.values())
    }
    return {boundary: first[number] for boundary, number in starts.items()}, merged


def _table(start: int, row: Callable[[int], _Row]) -> Table:
    """Of the states that can be reached."""
    numbering = _Numbering(row)
    numbering.number(start)
    rows = [numbering.row(number) for number, _ in enumerate(numbering.states)]
    return Table(
        bytes(ending for ending, _ in rows),
        array("I", accumulate((len(moves) for _, moves in rows), initial=0)),
        "".join(letter for _, moves in rows for letter in moves),
        array("I", (target for _, moves in rows for target in moves.values())),
    )
