"""Learns from a person's confirmed sentences which translations they want.

Every use of a word is a vote for its translation, so one odd pick loses to a settled habit. Only words that the
person has picked for at least once count. Beside the same neighbour as in a pick, the translation with the most votes
there overrides even the rules. Elsewhere the one with the most votes in all passes the dictionary's order only.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from ..status import Status
from ..weights import Weights
from .overrides import LEARNED_FAVOURITE, LEARNED_IN_CONTEXT
from .readings import Reading

_Key = tuple[str, str]


class Usage(NamedTuple):
    """One word of a confirmed sentence."""

    lemma: str
    part: str
    sense: str
    translation: str
    before: str
    """The lemma of the word before it; `after` likewise."""
    after: str
    picked: bool
    """False if the person accepted what was offered first."""


class LearnedPicks:
    def __init__(self, usages: Iterable[Usage] = ()) -> None:
        """The usages come oldest first."""
        by_word: dict[_Key, list[Usage]] = {}
        for usage in usages:
            by_word.setdefault((usage.lemma, usage.part), []).append(usage)
        self._usages = {key: found for key, found in by_word.items() if any(usage.picked for usage in found)}
        self._favourites = {key: _most_used(found) for key, found in self._usages.items()}

    def override(self, ranked: list[Sequence[Reading]], weights: Weights) -> list[Sequence[Reading]]:
        if not self._usages:
            return ranked
        overridden = list(ranked)
        for token, neighbours in enumerate(_neighbours([readings[0] for readings in ranked])):
            readings = ranked[token]
            if any(_key(reading) in self._usages for reading in readings):
                placed = [self._placed(reading, readings, neighbours, weights) for reading in readings]
                overridden[token] = sorted(placed, key=attrgetter("cost"))
        return overridden

    def _placed(
        self, reading: Reading, ranked: Sequence[Reading], neighbours: tuple[str, str], weights: Weights
    ) -> Reading:
        key = _key(reading)
        if key not in self._usages:
            return reading
        translation = reading.word.entries[-1].lemma
        leader = next(other for other in ranked if _key(other) == key and other.word.tags == reading.word.tags)
        in_context = [usage for usage in self._usages[key] if _is_same_context(usage, *neighbours)]
        if any(usage.picked for usage in in_context) and _most_used(in_context) == translation:
            return reading.overridden(LEARNED_IN_CONTEXT, leader.cost - weights["learned-in-context-lead"])
        if self._favourites[key] == translation and reading is not leader and not _context_chose(leader, reading):
            return reading.overridden(LEARNED_FAVOURITE, leader.cost - weights["learned-favourite-lead"])
        return reading


def _most_used(usages: Sequence[Usage]) -> str:
    """Of translations with as many votes, the latest."""
    return Counter(usage.translation for usage in reversed(usages)).most_common(1)[0][0]


def _context_chose(leader: Reading, other: Reading) -> bool:
    """Whether a rule or a concept put the leader's sense ahead of the other's."""
    return leader.causes != other.causes and leader.word.entries[0].sense != other.word.entries[0].sense


def usages_in(used: dict[int, Reading], ranked: list[Sequence[Reading]]) -> Iterator[Usage]:
    """The words that had a choice."""
    neighbours = _neighbours([found[0] for found in ranked])
    for token, reading in sorted(used.items()):
        word, readings = reading.word, ranked[token]
        if word.status is Status.SURE and word.entries and len({_translation(r) for r in readings}) > 1:
            picked = _translation(reading) != _translation(readings[0])
            yield Usage(*_key(reading), word.entries[0].sense, word.entries[-1].lemma, *neighbours[token], picked)


def _is_same_context(usage: Usage, before: str, after: str) -> bool:
    return (
        bool(before and usage.before == before)
        or bool(after and usage.after == after)
        or (usage.before, usage.after) == (before, after)
    )


def _key(reading: Reading) -> _Key:
    return (reading.word.lemma, reading.word.tags[0]) if reading.word.entries else ("", "")


def _translation(reading: Reading) -> tuple[_Key, str]:
    return _key(reading), reading.word.entries[-1].lemma if reading.word.entries else ""


def _neighbours(best: list[Reading]) -> list[tuple[str, str]]:
    lemmas = ["", *(r.word.lemma if r.word.lemma[:1].isalpha() else "" for r in best), ""]
    return list(zip(lemmas, lemmas[2:], strict=False))
