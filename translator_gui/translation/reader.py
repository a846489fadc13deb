"""From a line of text to the readings of its tokens, with the features that need no context.

A token's readings are each of its analyses with each translation of that analysis's root. Three caches keep this
cheap: one of tokens as they are written, one of roots, and one of phrases. A phrase is found by extending a token
that may begin one, word by word and past particles, and becomes a further reading of its last token.
"""

from bisect import insort
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.analysis import Analysis
from ..morphology.graph import Marks
from ..morphology.language import Language
from ..morphology.stems import Stem
from ..rules.tags import DERIVATION
from ..text.sentences import split_sentences
from ..text.tokens import Token, split_at_spaces, tokenize
from .disambiguation.perceptron import UNREAD, Shape, ShapeWeights
from .disambiguation.ranker import Ranker, Ranking
from .disambiguation.readings import Membership, Reading
from .disambiguation.scorer import Cohort
from .features import FREE, Features, Score
from .lexical.bilingual_dictionary import Entry
from .lexical.lookup import Lookup
from .lexical.openings import openings
from .lexical.words import CAPITAL, SET_OFF, UNLISTED, Word
from .status import Status

_COST = attrgetter("cost")

_Sense = tuple[Score, tuple[Entry, ...], Status, int, tuple[Membership, ...]]
"""What all the forms of a root share under one translation: score, entries, status, the root's mask and concepts."""


class _Root(NamedTuple):
    """What all the forms of a stem share."""

    marks: Marks
    shape: Shape
    senses: list[_Sense]


@dataclass(slots=True, eq=False)
class _Written:
    """A token's place in the cache, which is taken before its readings are found."""

    text: str
    opens: bool
    cohort: Cohort | None = None
    may_start_phrase: bool = False


class Reader:
    def __init__(self, language: Language, ranker: Ranker, lookup: Lookup | None, *, guess: bool) -> None:
        """With no `lookup`, a reading is an analysis alone."""
        self.language = language
        self._ranker, self._lookup, self._guess = ranker, lookup, guess
        self._weights, self._perceptron, self._conditions = ranker.weights, ranker.perceptron, ranker.rules.conditions
        self._analysis_score = lru_cache(cache_sizes.RECENT)(self._score_analysis)
        self._written = lru_cache(cache_sizes.WORDS)(_Written)
        self._root = lru_cache(cache_sizes.ROOTS)(self._find_root)
        self._phrase = lru_cache(cache_sizes.RECENT)(self._find_phrase)

    def sentences(self, line: str, *, tokenized: bool = False) -> Iterator[Sequence[Token]]:
        return split_sentences(split_at_spaces(line) if tokenized else tokenize(line, self.language.is_word))

    def rank(self, tokens: Sequence[Token], in_text: Counter[str] | None = None) -> Ranking:
        """`in_text` are the concepts that are active in the text so far."""
        return self._ranker.rank(self.look_up([tokens])[0], in_text or Counter())

    def look_up(self, sentences: Sequence[Sequence[Token]]) -> list[list[Cohort]]:
        """For each sentence, its tokens' readings before any context has ranked them."""
        written = [list(map(self._written, [token.text for token in one], openings(one))) for one in sentences]
        self._fill([token for token in dict.fromkeys(chain.from_iterable(written)) if token.cohort is None])
        found = [[token.cohort for token in one if token.cohort] for one in written]
        for tokens, cohorts in zip(written, found, strict=True):
            for last, phrase in self._phrases(tokens) if self._lookup else ():
                cohorts[last] = self._ranker.cohort(sorted([*phrase, *cohorts[last].readings], key=_COST))
        return found

    def best_word(self, text: str) -> Word:
        """With no context."""
        token = self._written(text, False)
        return (token.cohort or self._fill([token])[0]).readings[0].word

    def _fill(self, tokens: list[_Written]) -> list[Cohort]:
        words = [self.language.read(token.text) for token in tokens]
        opens = [token.opens for token in tokens]
        analyses = list(map(self._analyses, words, opens))
        readings = list(map(self._readings, words, opens, analyses))
        found = list(map(self._ranker.cohort, readings))
        phrase_starts, lower = self.language.description.phrase_starts, self.language.casing.lower
        for token, word, cohort in zip(tokens, words, found, strict=True):
            token.may_start_phrase = lower(word) in phrase_starts
            token.cohort = cohort
        return found

    def _readings(self, word: str, opens: bool, analyses: Sequence[Analysis]) -> list[Reading]:
        marks = _marks_of(word, opens)
        readings = self._translated(analyses, marks, among=analyses)
        if self._guess and word[0].isupper() and (names := self._names_beside(word, opens)):
            readings += self._translated(names, marks, among=analyses, beside_word=True)
        readings.sort(key=_COST)
        if not readings or (self._lookup and readings[0].word.status not in (Status.SURE, Status.KEPT)):
            insort(readings, self._as_written(word, marks, readings), key=_COST)
        return readings

    def _analyses(self, word: str, opens: bool) -> Sequence[Analysis]:
        language = self.language
        listed = language.analyse(word)
        if listed or not self._guess:
            return listed
        lower = language.casing.lower(word)
        may_be_common = opens and lower != word and word.isalpha() and word[1:].islower()
        return (*language.guess(word), *(language.guess(lower) if may_be_common else ()))

    def _names_beside(self, word: str, opens: bool) -> Sequence[Analysis]:
        """A capitalised word that is listed only as a common word may be an unlisted name too."""
        if opens and "'" not in word:
            return ()
        listed = self.language.analyse(word)
        return self.language.guess(word) if listed and all(a.lemma.islower() for a in listed) else ()

    def _as_written(self, text: str, marks: Marks, guesses: Sequence[Reading]) -> Reading:
        """The reading that leaves a token as it is. It stands a fixed way behind the best guess."""
        unknown = Status.NO_STEM if self.language.analyse(text) else Status.NO_ROOT
        word = Word(text, (), marks, status=unknown if any(map(str.isalnum, text)) else Status.KEPT)
        cost = 0.0
        features: Features = ()
        if guesses:
            behind = self._weights.feature("as-written")
            cost, features = guesses[0].cost + behind.cost, (*guesses[0].features, behind)
        mask, concepts = self._conditions.mask(word), self._ranker.domains.of(word)
        return Reading(cost, None, word, mask, concepts, self._perceptron.shape_weights(*UNREAD), (), features)

    def _translated(
        self, analyses: Iterable[Analysis], written: Marks, among: Sequence[Analysis] = (), beside_word: bool = False
    ) -> list[Reading]:
        """`among` are all the token's analyses."""
        readings, tags_mask = [], self._conditions.tags_mask
        for analysis in analyses:
            stem, tags = analysis.stem, analysis.tags
            marks, shape, senses = self._root(stem, written)
            # The parts of a listed word score as it does, so that the perceptron never takes it apart.
            if DERIVATION in tags and (whole := analysis.spelled_out(among)):
                shape_weights = self._shape_weights(whole, self._root(whole.stem, written).shape)
            else:
                shape_weights = self._shape_weights(analysis, shape)
            own, own_mask = self._analysis_score(analysis.cost, analysis.rarity, beside_word), tags_mask(tags)
            for sense, entries, status, root_mask, concepts in senses:
                word = Word(stem.lemma, tags, marks, entries, status, stem)
                cost, mask = own.cost + sense.cost, own_mask & root_mask
                readings.append(
                    Reading(cost, analysis, word, mask, concepts, shape_weights, own.features, sense.features)
                )
        return readings

    def _score_analysis(self, cost: float, rarity: float, beside_word: bool) -> Score:
        feature = self._weights.feature
        features = [feature("morphology", cost - rarity)]
        if rarity:
            features.append(feature("rarity", rarity))
        if beside_word:
            features.append(feature("name-beside-word"))
        return Score.of(*features)

    def _shape_weights(self, analysis: Analysis, of_root: Shape) -> ShapeWeights:
        root_tags, marks, lemma = of_root
        has_suffixes = len(analysis.tags) > len(analysis.stem.tags)
        return self._perceptron.shape_weights(analysis.tags if has_suffixes else root_tags, marks, lemma)

    def _find_root(self, stem: Stem, written: Marks) -> _Root:
        marks = _all_marks(stem.marks, written, bool(stem.open_kind))
        root = Word(stem.lemma, stem.tags, marks, (), Status.SURE, stem)
        senses = [
            (score, word.entries, word.status, self._conditions.root_mask(word), self._ranker.domains.of(word))
            for score, word in (self._lookup.translations(root) if self._lookup else [(FREE, root)])
        ]
        return _Root(marks, self._perceptron.shape(root), senses)

    def _phrases(self, tokens: Sequence[_Written]) -> Iterator[tuple[int, list[Reading]]]:
        """The readings of each phrase, with the place of its last token."""
        language = self.language
        starts, lower = language.description.phrase_starts, language.casing.lower
        for first in [at for at, token in enumerate(tokens) if token.may_start_phrase]:
            text, used = language.read(tokens[first].text), [first]
            for last in range(first + 1, len(tokens)):
                word = language.read(tokens[last].text)
                longer = f"{text} {word}"
                if language.may_be_phrase(longer) and (found := self._phrase(longer, tuple(last - i for i in used))):
                    yield last, found
                if lower(longer) in starts:
                    text, used = longer, [*used, last]
                elif used[-1] != last - 1 or lower(word) not in language.orthography.particles:
                    break  # Only one particle in a row may stand inside a phrase.

    def _find_phrase(self, text: str, covers: tuple[int, ...]) -> list[Reading]:
        marks = _marks_of(text.rpartition(" ")[2], opens=False)
        found = self._translated([a for a in self.language.analyse(text) if " " in a.lemma], marks)
        phrase = self._weights.feature("phrase", len(covers))
        listed = [reading for reading in found if reading.word.status is Status.SURE]
        return [
            replace(reading.with_features((phrase,), reading.cost + phrase.cost), covers=covers) for reading in listed
        ]


@cache
def _all_marks(of_stem: frozenset[str], of_word: frozenset[str], is_unlisted: bool) -> frozenset[str]:
    """There are few such sets, so words share them."""
    return of_stem | of_word | {UNLISTED} if is_unlisted else of_stem | of_word


def _marks_of(word: str, opens: bool) -> frozenset[str]:
    return _written_marks(word[:1].isupper() and not opens, "'" in word[1:])


@cache
def _written_marks(has_capital: bool, is_set_off: bool) -> frozenset[str]:
    return frozenset([CAPITAL] * has_capital + [SET_OFF] * is_set_off)
