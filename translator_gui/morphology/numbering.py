"""Numbers the states of lazily built automata, from any thread, and finds those that act alike."""

import threading
from collections.abc import Collection, Hashable, Mapping
from typing import TypeVar

_T = TypeVar("_T")
_LOCK = threading.Lock()


def number_on_first_sight(state: _T, states: list[_T], numbers: dict[_T, int]) -> int:
    if state not in numbers:
        with _LOCK:
            if state not in numbers:
                states.append(state)
                numbers[state] = len(states) - 1
    return numbers[state]


def first_of_alike(states: Mapping[int, tuple[Hashable, Collection[int]]]) -> dict[int, int]:
    """Moore's refinement. Each state comes with what can be seen of it, and with the states that it leads to."""
    first = _first_of_each({state: seen for state, (seen, _) in states.items()})
    while True:
        finer = _first_of_each({state: (first[state], *map(first.get, to)) for state, (_, to) in states.items()})
        if finer == first:
            return first
        first = finer


def _first_of_each(kinds: Mapping[int, Hashable]) -> dict[int, int]:
    firsts: dict[Hashable, int] = {}
    return {state: firsts.setdefault(kind, state) for state, kind in kinds.items()}
