"""Groups the lines of a text.

Taking a few pages through one step after another is much quicker than taking each line through all the steps, since
the processor then keeps each step's code and tables at hand.
"""

from collections.abc import Iterable, Iterator

BATCH_LETTERS = 6_000
# Counted for each line, so that a run of empty ones ends a batch too.
_LETTERS_FOR_A_LINE = 10


def batches(lines: Iterable[str]) -> Iterator[list[str]]:
    batch, size = [], 0
    for line in lines:
        batch.append(line)
        size += len(line) + _LETTERS_FOR_A_LINE
        if size >= BATCH_LETTERS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch
