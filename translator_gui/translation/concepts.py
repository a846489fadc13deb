"""Concepts: groups of words that belong to one subject, and so tell which sense their neighbours have."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..rules import syntax as s
from .conditions import Scope, root_features
from .words import Word

# Enough to pass a word's usual sense, and for the sentence, its usual lemma too.
SENTENCE_GAIN, TEXT_GAIN, FURTHER_WORD_GAIN = 1.3, 1.0, 0.1
MOST_WORDS_COUNTED = 3
# A concept is active in the text if the last few sentences had this many of its words.
SENTENCES_REMEMBERED, WORDS_FOR_THE_TEXT = 8, 3


class Member(NamedTuple):
    concept: s.Concept
    is_sense: bool
    """One sense of an ambiguous word: a concept can choose it, but it is no sign of the concept."""


class Concepts:
    def __init__(self, sources: Iterable[tuple[list[s.Statement], Scope]]) -> None:
        self._members: dict[str, list[Member]] = {}
        self.names: set[str] = set()
        for statements, scope in sources:
            for concept in s.of_type(s.Concept, statements):
                self.names.add(concept.name.text)
                for feature in (f for member in concept.members for f in scope.root_features(member)):
                    self._members.setdefault(feature, []).append(Member(concept, "<" in feature or "=" in feature))

    def of(self, word: Word) -> tuple[Member, ...]:
        return tuple(member for feature in root_features(word) for member in self._members.get(feature, ()))


def signs(members: Iterable[Member]) -> set[str]:
    return {member.concept.name.text for member in members if not member.is_sense}


def active_in_text(earlier: Sequence[Counter[str]], subject: str | None) -> Counter[str]:
    """From the concepts of the sentences before. A subject that the person set outweighs them."""
    total = sum(earlier[-SENTENCES_REMEMBERED:], Counter[str]())
    active = Counter({name: 1 for name, count in total.items() if count >= WORDS_FOR_THE_TEXT})
    if subject:
        active[subject] = MOST_WORDS_COUNTED
    return active


def gains(
    readings: Sequence[tuple[Member, ...]], in_sentence: Counter[str], in_text: Counter[str]
) -> list[tuple[float, s.Concept | None]]:
    """For each of a token's readings. The text is asked only where the sentence says nothing."""
    own = signs(readings[0])
    others = Counter({name: count - (name in own) for name, count in in_sentence.items()})
    for counts, base, senses_only in ((others, SENTENCE_GAIN, False), (in_text, TEXT_GAIN, True)):
        found: list[tuple[float, s.Concept | None]] = []
        for members in readings:
            fitting = [(counts[m.concept.name.text], m.concept) for m in members if m.is_sense or not senses_only]
            count, concept = max(fitting, key=lambda pair: pair[0], default=(0, None))
            found.append((base + FURTHER_WORD_GAIN * min(count, MOST_WORDS_COUNTED), concept) if count else (0, None))
        if any(gain for gain, _ in found):
            break
    return found
