"""Numbers the states of lazily built automata, from any thread."""

import threading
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
