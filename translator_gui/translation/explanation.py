"""Why a stretch of a sentence was translated as it was."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..rules.faults import Place
from .decoding.hypothesis import Draft
from .disambiguation.readings import Reading
from .lexical.user_dictionary import PERSONAL
from .status import Status


@dataclass(frozen=True)
class Reason:
    kind: str
    """`morphemes`, `entry`, `personal`, `guess`, `learned`, `choice`, `concept` or `rule`."""
    text: str
    file: str = ""
    """Relative to the lexicons folder."""
    line: int = 0


def find_reasons(draft: Draft, first: int, last: int, root: Path) -> Iterator[Reason]:
    def reason(kind: str, text: str, place: Place | None) -> Reason:
        if place is None or not place.line:
            return Reason(kind, text)
        path = Path(place.file)
        return Reason(
            kind, text, (path.relative_to(root) if path.is_relative_to(root) else path).as_posix(), place.line
        )

    yield from (reason(*parts) for reading in draft.readings(first, last) for parts in _of_reading(reading))
    fired = (a.rule for a in draft.applications if a.applied and any(first <= token <= last for token in a.tokens))
    yield from dict.fromkeys(reason("rule", rule.name, rule.place) for rule in fired)


def _of_reading(reading: Reading) -> Iterator[tuple[str, str, Place | None]]:
    analysis, word = reading.analysis, reading.word
    if analysis is None:
        return
    yield "morphemes", f"{'·'.join(analysis.morphemes)} = {analysis}", None
    yield from reading.causes
    if reading.learned:
        yield "learned", "picked before", None
    lemma = word.lemma
    if word.entries and word.entries[0].place == PERSONAL:
        yield "personal", f"{lemma} → {word.target}", None
        return
    for entry in word.entries if word.status is not Status.KEPT else ():
        sense = f" ({entry.sense})" if entry.sense else ""
        yield "entry" if entry.place.line else "guess", f"{lemma} → {entry.lemma}{sense}", entry.place
        lemma = entry.lemma
