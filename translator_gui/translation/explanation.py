"""Why a stretch of a sentence was translated as it was."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..rules.faults import Place
from .decoding.hypothesis import Draft
from .disambiguation.overrides import is_personal
from .disambiguation.readings import Reading
from .features import DECIMALS, differences
from .lexical.user_dictionary import LEARNED
from .status import Status


@dataclass(frozen=True)
class Reason:
    kind: str
    """`spelling`, `morphemes`, `entry`, `personal`, `guess`, `learned`, `choice`, `concept` or `rule`; or `margin`,
    which compares a reading with another, and after it a `feature` for each part of that margin."""
    text: str
    file: str = ""
    """Relative to the lexicons folder."""
    line: int = 0


def find_reasons(
    draft: Draft, first: int, last: int, ranked: Sequence[Sequence[Reading]], root: Path
) -> Iterator[Reason]:
    """`ranked` has the readings of each of the sentence's tokens."""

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
    for token in range(first, last + 1):
        if token in draft.used:
            yield from (reason(*parts) for parts in _of_margin(draft.used[token], ranked[token]))


def _of_margin(reading: Reading, ranked: Sequence[Reading]) -> Iterator[tuple[str, str, Place | None]]:
    """The best reading is set against the next, and any other against the best. A plus speaks for this reading."""
    if len(ranked) < 2:
        return
    other = ranked[1] if reading is ranked[0] else ranked[0]
    yield "margin", f"{_signed(other.cost - reading.cost)} against {_named(other)}", None
    for name, cause, advantage in differences(reading.features, other.features):
        text = f"{_signed(advantage)} {name}"
        yield ("feature", f"{text} ({cause.name})", cause.place) if cause else ("feature", text, None)


def _signed(number: float) -> str:
    return f"{round(number, DECIMALS) or 0:+.{DECIMALS}f}".rstrip("0").rstrip(".")


def _named(reading: Reading) -> str:
    if reading.analysis is None:
        return f"{reading.word.lemma}, as written"
    return f"{reading.analysis} → {reading.word.entries[-1].lemma}"


def _of_reading(reading: Reading) -> Iterator[tuple[str, str, Place | None]]:
    analysis, word = reading.analysis, reading.word
    if analysis is None:
        return
    if reading.read_as:
        yield "spelling", reading.read_as.text, None
    yield "morphemes", f"{'·'.join(analysis.morphemes)} = {analysis}", None
    yield from reading.causes
    lemma = word.lemma
    if is_personal(reading):
        yield "personal", f"{lemma} → {word.target}", None
        return
    for entry in word.entries if word.status is not Status.KEPT and word.entries[0].place != LEARNED else ():
        sense = f" ({entry.sense})" if entry.sense else ""
        yield "entry" if entry.place.line else "guess", f"{lemma} → {entry.lemma}{sense}", entry.place
        lemma = entry.lemma
