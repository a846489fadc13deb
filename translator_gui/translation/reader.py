"""From a line of text to the ranked readings of its tokens."""

from bisect import insort
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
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
from .disambiguation.domains import Member
from .disambiguation.offering import PHRASE_GAIN
from .disambiguation.perceptron import Scorer, Shape
from .disambiguation.ranker import Choices, Ranking, Rivals
from .disambiguation.readings import Reading
from .lexical.bilingual_dictionary import Entry
from .lexical.openings import openings
from .lexical.words import CAPITAL, SET_OFF, UNLISTED, Word
from .status import Status

# A word that the language knows is seldom an unlisted name as well.
NAME_BESIDE_WORD_COST = 3.0
AS_WRITTEN_COST = 2.0

Translate = Callable[[Word], Iterable[tuple[float, Word]]]
"""Gives a root each of its translations, with a cost."""
_Sense = tuple[float, tuple[Entry, ...], Status, int, tuple[Member, ...]]
"""What all the forms of a root share under one translation: cost, entries, status, the root's mask and concepts."""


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
    rivals: Rivals | None = None


class Reader:
    def __init__(self, language: Language, choices: Choices, translate: Translate | None, *, guess: bool) -> None:
        self.language = language
        self.choices, self._translate, self._guess = choices, translate, guess
        self._written = lru_cache(cache_sizes.WORDS)(_Written)
        self._root = lru_cache(cache_sizes.ROOTS)(self._find_root)
        self._phrase = lru_cache(cache_sizes.RECENT)(self._find_phrase)

    def sentences(self, line: str, *, tokenized: bool = False) -> Iterator[Sequence[Token]]:
        return split_sentences(split_at_spaces(line) if tokenized else tokenize(line, self.language.is_word))

    def rank(self, tokens: Sequence[Token], in_text: Counter[str] | None = None) -> Ranking:
        """`in_text` are the concepts that are active in the text so far."""
        return self.choices.rank(self.look_up([tokens])[0], in_text or Counter())

    def look_up(self, sentences: Sequence[Sequence[Token]]) -> list[list[Rivals]]:
        """For each sentence, its tokens' readings before any context has ranked them."""
        written = [list(map(self._written, [token.text for token in one], openings(one))) for one in sentences]
        self._fill([token for token in dict.fromkeys(chain.from_iterable(written)) if token.rivals is None])
        found = [[token.rivals for token in one if token.rivals] for one in written]
        for tokens, rivals in zip(sentences, found, strict=True):
            for last, phrase in self._phrases(tokens) if self._translate else ():
                rivals[last] = self.choices.rivals(sorted([*phrase, *rivals[last].readings], key=attrgetter("cost")))
        return found

    def best_word(self, text: str) -> Word:
        """With no context."""
        token = self._written(text, False)
        return (token.rivals or self._fill([token])[0]).readings[0].word

    def _fill(self, tokens: list[_Written]) -> list[Rivals]:
        words = [self.language.read(token.text) for token in tokens]
        opens = [token.opens for token in tokens]
        analyses = list(map(self._analyses, words, opens))
        readings = list(map(self._readings, words, opens, analyses))
        found = list(map(self.choices.rivals, readings))
        for token, rivals in zip(tokens, found, strict=True):
            token.rivals = rivals
        return found

    def _readings(self, word: str, opens: bool, analyses: Sequence[Analysis]) -> list[Reading]:
        marks = _marks_of(word, opens)
        readings = self._translated(analyses, marks, rivals=analyses)
        readings.sort(key=attrgetter("cost"))
        if not readings or (self._translate and readings[0].word.status not in (Status.SURE, Status.KEPT)):
            status = Status.NO_STEM if self.language.analyse(word) else Status.NO_ROOT
            as_written = Word(word, (), marks, status=status if any(map(str.isalnum, word)) else Status.KEPT)
            cost = readings[0].cost + AS_WRITTEN_COST if readings else 0
            insort(readings, self.choices.reading(cost, as_written), key=attrgetter("cost"))
        return readings

    def _analyses(self, word: str, opens: bool) -> Sequence[Analysis]:
        language = self.language
        listed = language.analyse(word)
        if not self._guess:
            return listed
        if not listed:
            lower = language.casing.lower(word)
            may_be_common = opens and lower != word and word.isalpha() and word[1:].islower()
            return (*language.guess(word), *(language.guess(lower) if may_be_common else ()))
        if word[0].isupper() and (not opens or "'" in word) and all(a.lemma.islower() for a in listed):
            return (*listed, *(a.costing_more(NAME_BESIDE_WORD_COST) for a in language.guess(word)))
        return listed

    def _translated(
        self, analyses: Iterable[Analysis], written: Marks, rivals: Sequence[Analysis] = ()
    ) -> list[Reading]:
        readings, tags_mask = [], self.choices.conditions.tags_mask
        for analysis in analyses:
            stem, tags = analysis.stem, analysis.tags
            marks, shape, senses = self._root(stem, written)
            # The parts of a listed word score as it does, so that the weights never take it apart.
            if DERIVATION in tags and (whole := analysis.spelled_out(rivals)):
                scorer = self._scorer(whole, self._root(whole.stem, written).shape)
            else:
                scorer = self._scorer(analysis, shape)
            mask = tags_mask(tags)
            for cost, entries, status, root_mask, concepts in senses:
                word = Word(stem.lemma, tags, marks, entries, status, stem)
                readings.append(Reading(analysis.cost + cost, analysis, word, mask & root_mask, concepts, scorer))
        return readings

    def _scorer(self, analysis: Analysis, of_root: Shape) -> Scorer:
        tags, marks, lemma = of_root
        return self.choices.scorer(
            analysis.tags if len(analysis.tags) > len(analysis.stem.tags) else tags, marks, lemma
        )

    def _find_root(self, stem: Stem, written: Marks) -> _Root:
        marks, choices = _all_marks(stem.marks, written, bool(stem.open_kind)), self.choices
        root = Word(stem.lemma, stem.tags, marks, (), Status.SURE, stem)
        senses = [
            (cost, word.entries, word.status, choices.conditions.root_mask(word), choices.concepts.of(word))
            for cost, word in (self._translate(root) if self._translate else [(0, root)])
        ]
        return _Root(marks, choices.shape(root), senses)

    def _phrases(self, tokens: Sequence[Token]) -> Iterator[tuple[int, list[Reading]]]:
        language = self.language
        starts, lower = language.description.phrase_starts, language.casing.lower
        words = [language.read(token.text) for token in tokens]
        for first in [at for at, word in enumerate(words) if lower(word) in starts]:
            text, used = words[first], [first]
            for last in range(first + 1, len(words)):
                if lower(text) not in starts:
                    break
                longer = f"{text} {words[last]}"
                if language.may_be_phrase(longer) and (found := self._phrase(longer, tuple(last - i for i in used))):
                    yield last, found
                is_particle = lower(words[last]) in language.orthography.particles and used[-1] == last - 1
                if lower(longer) in starts or not is_particle:
                    text, used = longer, [*used, last]

    def _find_phrase(self, text: str, covers: tuple[int, ...]) -> list[Reading]:
        marks, gain = _marks_of(text.rpartition(" ")[2], opens=False), PHRASE_GAIN * len(covers)
        found = self._translated((a for a in self.language.analyse(text) if " " in a.lemma), marks)
        return [replace(r, cost=r.cost - gain, covers=covers) for r in found if r.word.status is Status.SURE]


@cache
def _all_marks(of_stem: frozenset[str], of_word: frozenset[str], is_unlisted: bool) -> frozenset[str]:
    """There are few such sets, so words share them."""
    return of_stem | of_word | {UNLISTED} if is_unlisted else of_stem | of_word


def _marks_of(word: str, opens: bool) -> frozenset[str]:
    return _written_marks(word[:1].isupper() and not opens, "'" in word[1:])


@cache
def _written_marks(has_capital: bool, is_set_off: bool) -> frozenset[str]:
    return frozenset([CAPITAL] * has_capital + [SET_OFF] * is_set_off)
