"""Groups the lines of a text.

Taking a few pages through one step after another is much quicker than taking each line through all the steps, since
the processor then keeps each step's code and tables at hand.
"""

from collections.abc import Iterable, Iterator

# Counted for each line, so that a run of empty ones ends a batch too.
_LETTERS_FOR_A_LINE = 10


def size_of(line: str) -> int:
    return len(line) + _LETTERS_FOR_A_LINE


def batches(lines: Iterable[str], letters: int) -> Iterator[list[str]]:
    batch, size = [], 0
    for line in lines:
        batch.append(line)
        size += size_of(line)
        if size >= letters:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
