"""Concepts: groups of words that belong to one subject, and so tell which sense their neighbours have."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...rules import syntax as s
from ..lexical.causes import Cause
from ..lexical.words import Word
from ..matching.conditions import root_features
from ..matching.scope import Scope

# Enough to pass a word's usual sense, and for the sentence, its usual lemma too.
SENTENCE_GAIN, TEXT_GAIN, FURTHER_WORD_GAIN = 1.3, 1.0, 0.1
MOST_WORDS_COUNTED = 3
# A concept is active in the text if the last few sentences had this many of its words.
SENTENCES_REMEMBERED, WORDS_FOR_THE_TEXT = 8, 3


class Member(NamedTuple):
    concept: Cause
    is_sense: bool
    """One sense of an ambiguous word: a concept can choose it, but it is no sign of the concept."""


class Concepts:
    def __init__(self, sources: Iterable[tuple[list[s.Statement], Scope]]) -> None:
        self._members: dict[str, list[Member]] = {}
        self.names: set[str] = set()
        for statements, scope in sources:
            for concept in s.of_type(s.Concept, statements):
                self.names.add(concept.name.text)
                cause = Cause("concept", concept.name.text, concept.place)
                for feature in (f for member in concept.members for f in scope.root_features(member)):
                    member = Member(cause, "<" in feature or "=" in feature)
                    self._members.setdefault(feature, []).append(member)

    def of(self, word: Word) -> tuple[Member, ...]:
        members = self._members
        return tuple([member for feature in root_features(word) if feature in members for member in members[feature]])


def signs(members: Sequence[Member]) -> tuple[str, ...]:
    return tuple({member.concept.name: None for member in members if not member.is_sense}) if members else ()


def active_in_text(earlier: Sequence[Counter[str]], subject: str | None) -> Counter[str]:
    """From the concepts of the sentences before. A subject that the person set outweighs them."""
    total: dict[str, int] = {}
    for concepts in earlier[-SENTENCES_REMEMBERED:]:
        for name, count in concepts.items():
            total[name] = total.get(name, 0) + count
    active = Counter({name: 1 for name, count in total.items() if count >= WORDS_FOR_THE_TEXT})
    if subject:
        active[subject] = MOST_WORDS_COUNTED
    return active


def gains(
    readings: Sequence[tuple[Member, ...]], own: tuple[str, ...], in_sentence: Counter[str], in_text: Counter[str]
) -> list[tuple[int, float, Cause]]:
    """For those of a token's readings that gain. The text is asked only where the sentence says nothing.

    `own` are the token's own signs, which the sentence has counted too.
    """
    for counts, base, senses_only in ((in_sentence, SENTENCE_GAIN, False), (in_text, TEXT_GAIN, True)):
        found = []
        for at, members in enumerate(readings if counts else ()):
            most, chosen = 0, None
            for concept, is_sense in members:
                name = concept.name
                if name in counts and (is_sense or not senses_only):
                    count = counts[name] - (not senses_only and name in own)
                    if count > most:
                        most, chosen = count, concept
            if chosen:
                found.append((at, base + FURTHER_WORD_GAIN * min(most, MOST_WORDS_COUNTED), chosen))
        if found:
            return found
    return []
