"""What may change a reading's cost in a sentence."""

from typing import NamedTuple

from ...rules.faults import Place


class Cause(NamedTuple):
    """A rule that chooses, or a concept."""

    kind: str
    name: str
    place: Place


Causes = tuple[Cause, ...]
