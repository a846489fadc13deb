"""What a person's confirmed sentences say about the translations that they want."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import NamedTuple

from ..status import Status
from .readings import Reading

# Beside the same neighbour, a pick outweighs the rules. Elsewhere it only passes the dictionary's order.
SAME_CONTEXT_GAIN, FAVOURITE_GAIN = 4.0, 0.3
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


class Habits:
    def __init__(self) -> None:
        self._favourites: dict[_Key, str] = {}
        self._contexts: dict[_Key, list[Usage]] = {}

    def learn(self, usages: Iterable[Usage]) -> None:
        """Replaces what was known. Oldest first. Every use is a vote, so one odd pick loses to a settled habit."""
        by_word: dict[_Key, list[Usage]] = {}
        for usage in usages:
            by_word.setdefault((usage.lemma, usage.part), []).append(usage)
        picked = {key: found for key, found in by_word.items() if any(usage.picked for usage in found)}
        votes = {key: Counter(usage.translation for usage in reversed(found)) for key, found in picked.items()}
        self._favourites = {key: count.most_common(1)[0][0] for key, count in votes.items()}
        self._contexts = picked

    def apply(self, ranked: list[Sequence[Reading]]) -> list[Sequence[Reading]]:
        if not self._contexts:
            return ranked
        neighbours = _neighbours([found[0] for found in ranked])
        return [
            sorted((self._adjusted(reading, found, *around) for reading in found), key=attrgetter("cost"))
            if any(_key(reading) in self._contexts for reading in found)
            else found
            for found, around in zip(ranked, neighbours, strict=True)
        ]

    def _adjusted(self, reading: Reading, rivals: Sequence[Reading], before: str, after: str) -> Reading:
        key = _key(reading)
        if key not in self._contexts:
            return reading
        translation = reading.word.entries[-1].lemma
        alike = [r for r in rivals if _key(r) == key and r.word.tags == reading.word.tags]
        there = [u for u in reversed(self._contexts[key]) if _is_same_context(u, before, after)]
        if any(u.picked for u in there) and Counter(u.translation for u in there).most_common(1)[0][0] == translation:
            return replace(reading, cost=min(r.cost for r in alike) - SAME_CONTEXT_GAIN, learned=True)
        # A sense that a rule or a concept chose is well founded.
        founded = alike[0].causes != reading.causes and alike[0].word.entries[0].sense != reading.word.entries[0].sense
        if self._favourites[key] == translation and reading is not alike[0] and not founded:
            return replace(reading, cost=alike[0].cost - FAVOURITE_GAIN, learned=True)
        return reading


def usages_in(used: dict[int, Reading], ranked: list[Sequence[Reading]]) -> Iterator[Usage]:
    """The words that had a choice."""
    neighbours = _neighbours([found[0] for found in ranked])
    for token, reading in sorted(used.items()):
        word, rivals = reading.word, ranked[token]
        if word.status is Status.SURE and word.entries and len({_translation(r) for r in rivals}) > 1:
            picked = _translation(reading) != _translation(rivals[0])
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
