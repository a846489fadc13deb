"""Tells a word's sense by the subject domain of the words around it.

A `concept` line lists the words of one domain. A plain member is a sign that its concept is active; a member that
names a sense is only chosen by it. A reading gains if its concept has other signs in the sentence, and more for each
of them. Where the sentence says nothing of a token, its senses gain from the concepts of the text before it.
A collocation is better evidence than a domain, so a `sense-rule` on the token withholds these gains.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from operator import attrgetter

from ...rules import syntax as s
from ..features import Cause
from ..lexical.words import Word
from ..matching.conditions import root_features
from ..weights import Weights
from .readings import Membership, Reading
from .scorer import Context, Scorer, Scores
from .selection_rules import SENSE_RULE, RuleSource, names_a_sense

MOST_WORDS_COUNTED = 3
# A concept is active in the text if the last few sentences had this many of its words.
SENTENCES_REMEMBERED, WORDS_FOR_THE_TEXT = 8, 3
_CONCEPTS = attrgetter("concepts")

_Support = tuple[int, Cause, int]
"""A reading's index, its best supported concept, and how many words support that."""


class Domains(Scorer):
    def __init__(self, sources: Iterable[RuleSource], weights: Weights) -> None:
        super().__init__(weights)
        self._memberships: dict[str, list[Membership]] = {}
        self.names: set[str] = set()
        for statements, scope in sources:
            for concept in s.of_type(s.Concept, statements):
                self.names.add(concept.name.text)
                cause = Cause("concept", concept.name.text, concept.place)
                for root in (root for member in concept.members for root in scope.root_features(member)):
                    self._memberships.setdefault(root, []).append(Membership(cause, names_a_sense(root)))

    def of(self, word: Word) -> tuple[Membership, ...]:
        return self.of_features(root_features(word))

    def of_features(self, features: list[str]) -> tuple[Membership, ...]:
        by_root = self._memberships
        if by_root.keys().isdisjoint(features):
            return ()
        return tuple([membership for root in features if root in by_root for membership in by_root[root]])

    def prepare(self, readings: Sequence[Reading]) -> bool:
        return any(map(_CONCEPTS, readings))

    def score(self, scores: Scores, context: Context) -> None:
        name, supported = "concept-in-sentence", _supported(scores.readings, context, by_text=False)
        if not supported and context.concepts_in_text:
            name, supported = "concept-in-text", _supported(scores.readings, context, by_text=True)
        if not supported:
            return
        has_collocation = scores.has(SENSE_RULE)
        for at, concept, words in supported:
            active = self.weights.feature(name, 1, concept, is_firm=True)
            each_word = self.weights.feature("concept-word", min(words, MOST_WORDS_COUNTED), concept, is_firm=True)
            for feature in (active, each_word):
                scores.add(at, feature.limited("collocation-first") if has_collocation else feature)


def _supported(readings: Sequence[Reading], context: Context, *, by_text: bool) -> list[_Support]:
    counts = context.concepts_in_text if by_text else context.concepts_in_sentence
    # The sentence's counts include the token itself.
    own_signs = () if by_text else context.cohorts[context.at].signs
    found = []
    for at, reading in enumerate(readings if counts else ()):
        most, best = 0, None
        for concept, is_sense in reading.concepts:
            if concept.name in counts and (is_sense or not by_text):
                words = counts[concept.name] - (concept.name in own_signs)
                if words > most:
                    most, best = words, concept
        if best:
            found.append((at, best, most))
    return found


def signs(memberships: Sequence[Membership]) -> tuple[str, ...]:
    """The names of the concepts that a word shows to be active."""
    if not memberships:
        return ()
    return tuple({concept.name: None for concept, is_sense in memberships if not is_sense})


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
