"""A progress bar on standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

WIDTH = 30


@contextmanager
def progress_bar(count_work: Callable[[], int], *, is_wanted: bool = True) -> Iterator[Callable[[float], None]]:
    """Gives a function that adds to the work done. The bar shows only on a terminal, and leaves no trace."""
    is_shown = is_wanted and sys.stderr is not None and sys.stderr.isatty()
    total = max(count_work(), 1) if is_shown else 1
    done, drawn = 0.0, ""

    def advance(amount: float) -> None:
        nonlocal done, drawn
        if is_shown:
            done = min(done + amount, total)
            bar = f"[{'#' * int(WIDTH * done / total):-<{WIDTH}}] {int(100 * done / total):3}%"
            if bar != drawn:
                print(f"\r{bar}", end="", file=sys.stderr, flush=True)
                drawn = bar

    advance(0)
    try:
        yield advance
    finally:
        if drawn:
            print(f"\r{' ' * len(drawn)}\r", end="", file=sys.stderr, flush=True)
