"""What the engine makes of a sentence: a plain value, which can be pickled and read on any thread.

It holds the translation and its links, and all that a translator needs to rank the sentence's readings again in the
same way, which it does when options are asked for. This module does not import the engine.
"""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .decoding.hypothesis import Picks


class Result(NamedTuple):
    source: str
    start: int
    """Of the source, in its line."""
    target: str
    packed_spans: array[int]
    """The `span_pairs`, in a row."""
    lemmas: tuple[str, ...]
    """The source lemmas that are in use, each once."""
    concepts: Counter[str]
    """Those that its words belong to, for the sentences after it."""
    in_text: Counter[str]
    """The concepts that were active when it was ranked."""
    packed_tokens: array[int]
    picks: Picks | None
    """None for the engine's own choice."""

    def span_pairs(self) -> Iterator[tuple[int, int, int, int]]:
        """The finest links, in target order: a start and an end in `source`, and a start and an end in `target`.

        They may cross. Source words whose translation stands in two places come twice, and one that was left out never.
        """
        numbers = iter(self.packed_spans)
        return zip(numbers, numbers, numbers, numbers, strict=True)
