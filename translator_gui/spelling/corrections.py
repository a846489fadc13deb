"""Ranks what a wrong word may have been meant as: the likeliest slips of the commonest words come first."""

import re
from collections.abc import Iterator
from math import inf

from ..morphology.language import Language
from ..text.casing import is_all_capitals
from ..text.tokens import FIGURE
from .automaton import Automaton
from .habits import Habits
from .search import NO_SLIP, SLIP, Search
from .slips import ALTERNATION, JOINED, JOINED_PARTICLE, Slips
from .standard import Standard

MOST_SUGGESTIONS = 6
LONGEST_SEARCHED = 60
MISSING_CAPITAL = 2.0
# Few words are commoner than this, so slips that cost more than the best total less this cannot win.
USUAL_ODDITY = 9.0
MOST_COST = 19.0
# A suggestion this much worse than the first is only noise.
WIDEST_GAP = 10.0
SHORTEST_WITH_TWO_SLIPS = 4
UNLISTED_NAME = 16.0
SET_OFF = re.compile(rf"(?:(?P<figure>{FIGURE})['-]?|(?P<name>.+)['-])(?P<ending>[^\W\d_]+)")
Scores = dict[str, float]


class Corrections:
    """Words come and go normalised and in Latin letters."""

    def __init__(self, language: Language, habits: Habits, standard: Standard) -> None:
        self._language, self._casing, self._standard, self._habits = language, language.casing, standard, habits
        self._automaton = Automaton(language.description)
        self._search = Search(self._automaton, Slips(habits, language.orthography.letters))

    def best(self, word: str) -> list[str]:
        if len(word) > LONGEST_SEARCHED:
            return []
        first, _, second = word.partition(" ")
        if second:
            return self._for_two_words(first, second)
        scores = dict(self._splits(word)) | self.endings(word) | self.within(word, SLIP)
        limit = min(min(scores.values(), default=inf) - USUAL_ODDITY, MOST_COST)
        if len(word) >= SHORTEST_WITH_TWO_SLIPS:
            scores |= self.within(word, 2 * SLIP, limit)
        ranked = sorted(scores, key=lambda text: (scores[text], text))[:MOST_SUGGESTIONS]
        return [text for text in ranked if scores[text] <= scores[ranked[0]] + WIDEST_GAP]

    def _for_two_words(self, first: str, second: str) -> list[str]:
        """They may be one word, or only one of them may be wrong."""
        accepts = self._standard.accepts
        joined = [first + second] if accepts(first + second) else []
        if not accepts(first):
            apart = [f"{text} {second}" for text in self.best(first)]
        else:
            apart = [f"{first} {text}" for text in ([] if accepts(second) else self.best(second))]
        return [*joined, *apart][:MOST_SUGGESTIONS]

    def with_accents(self, word: str) -> str | None:
        scores = self.within(word, NO_SLIP)
        return min(scores, key=scores.__getitem__, default=None)

    def within(self, word: str, allowance: int, limit: float = inf) -> Scores:
        scores: Scores = {}
        if len(word) <= LONGEST_SEARCHED:
            found = self._search.near(self._automaton.start(), self._casing.lower(word), allowance, limit)
            for lower, cost in found.items():
                text, oddity = self._in_case(word, lower)
                if oddity < inf and text != word:
                    scores[text] = cost + oddity
        return scores

    def _in_case(self, model: str, lower: str) -> tuple[str, float]:
        """With the model's capitals, and any more that the word needs."""
        casing, oddity = self._casing, self._standard.oddity
        if is_all_capitals(model):
            return casing.upper(lower), oddity(casing.upper(lower))
        text = casing.capitalise(lower) if model[:1].isupper() else lower
        if oddity(text) < inf:
            return text, oddity(text)
        for analysis in self._language.analyse(casing.upper(lower)):
            if not analysis.lemma.islower():
                text = casing.copy_capitals(analysis.lemma, lower)
                return text, oddity(text) + MISSING_CAPITAL
        return text, inf

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        oddity = self._standard.oddity
        for at in range(2, len(word) - 1):
            first, second = word[:at], word[at:]
            if oddity(first) < inf and oddity(second) < inf:
                # A particle is joined by rule of thumb rather than by accident, and is hardly a word of its own.
                if any(analysis.lemma in self._habits.apart for analysis in self._language.analyse(second)):
                    agreeing = self.agreeing(first, second)
                    cost = JOINED_PARTICLE + oddity(second) / 2 + (ALTERNATION if agreeing != second else 0)
                    yield f"{first} {agreeing}", oddity(first) + cost
                else:
                    yield f"{first} {second}", oddity(first) + oddity(second) + JOINED

    def agreeing(self, previous: str, word: str) -> str:
        """`word`, or if it is a particle out of harmony with the word before it, the variant that is in harmony."""
        analyses = self._language.analyse(word)
        if not analyses or analyses[0].lemma not in self._language.description.clitics:
            return word
        best = analyses[0]
        variant = self._language.agree(best.lemma, best.tags[0], previous)
        forms = self._language.generate(variant, best.tags) if variant != best.lemma else []
        return self._casing.copy_capitals(word, forms[0]) if forms else word

    def endings(self, word: str, allowance: int = SLIP) -> Scores:
        """For a figure or a name, which stays as it is written."""
        found = SET_OFF.fullmatch(word)
        if not found or len(word) > LONGEST_SEARCHED or self._standard.accepts(word):
            return {}
        root = found["figure"] or found["name"]
        if root.islower():
            return {}
        stems = self._language.description.maker.make_open(self._language.kind_of_root(root, set_off=True), root)
        lower, scores = self._casing.lower(root), {}
        for text, cost in self._search.near(
            self._automaton.start_of(stems), self._casing.lower(word), allowance
        ).items():
            ending = text[len(lower) :]
            text = root + (self._casing.upper(ending) if word[len(root) :].isupper() else ending)
            analyses = self._language.analyse(text) if found["figure"] else self._language.guess(text)
            if analyses and ending and text != word:
                scores[text] = cost + (USUAL_ODDITY if found["figure"] else UNLISTED_NAME) + analyses[0].cost
        return scores
