"""From a line of text to the readings of its tokens, with the features that need no context.

A token's readings are each of its analyses with each translation of that analysis's root. The analyses are those of
the token as it is typed, of the standard spellings that it may stand for, and of a name if it may be one. Two caches
keep this cheap: one of tokens as they are written, and one of roots. `phrases.py` adds the readings of several tokens.
"""

from bisect import insort
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.analysis import Analysis
from ..morphology.graph import Marks
from ..morphology.language import Language
from ..morphology.stems import RARE, Stem
from ..normalisation.spellings import JOINED, Spelling, Standing, standing_of
from ..normalisation.survey import Normaliser, Survey
from ..rules.tags import DERIVATION
from ..text.openings import openings
from ..text.sentences import split_sentences
from ..text.tokens import IDLE_CAPITAL, NAME, PLAINLY_TYPED, VERBATIM, Token, split_at_spaces, tokenize
from .disambiguation.perceptron import UNREAD, Shape, ShapeWeights
from .disambiguation.ranker import Ranker, Ranking
from .disambiguation.readings import Membership, ReadAs, Reading
from .disambiguation.scorer import Cohort
from .features import FREE, Feature, Features, Score
from .lexical.bilingual_dictionary import Entry
from .lexical.lookup import Lookup
from .lexical.phrases import phrases_in
from .lexical.words import CAPITAL, JOINED_PARTICLE, NAMED, SET_OFF, UNKNOWN_ROOT, UNLISTED, Word
from .matching.conditions import root_features
from .status import Status

_COST = attrgetter("cost")
_NOTHING = frozenset[str]()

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
    hints: int = 0
    lacking: frozenset[str] = _NOTHING
    """The special letters that its sentence was typed without."""
    cohort: Cohort | None = None
    standing: Standing = Standing.KNOWN
    spellings: tuple[str, ...] = ()
    """As it is typed, normalised, and then the others that it may stand for."""
    may_start_phrase: bool = False


class Reader:
    def __init__(self, language: Language, ranker: Ranker, lookup: Lookup | None, *, guess: bool) -> None:
        """With no `lookup`, a reading is an analysis alone, and of the word as it is typed."""
        self.language = language
        self._ranker, self._lookup, self._guess = ranker, lookup, guess
        self._weights, self._perceptron, self._conditions = ranker.weights, ranker.perceptron, ranker.rules.conditions
        self._analysis_score = lru_cache(cache_sizes.RECENT)(self._score_analysis)
        self._written = lru_cache(cache_sizes.WORDS)(_Written)
        self._root = lru_cache(cache_sizes.ROOTS)(self._find_root)
        self.phrase = lru_cache(cache_sizes.RECENT)(self._find_phrase)

    def forget(self) -> None:
        """Frees all that was remembered of words."""
        for remembered in (self._written, self._root, self.phrase, self.language.analyse, self.language.guess):
            remembered.cache_clear()

    @cached_property
    def normaliser(self) -> Normaliser:
        return Normaliser(self.language)

    def sentences(self, line: str, *, tokenized: bool = False) -> Iterator[Sequence[Token]]:
        return split_sentences(split_at_spaces(line) if tokenized else tokenize(line, self.language))

    def prepared(self, line: str, survey: Survey | None = None) -> list[Sequence[Token]]:
        """The sentences, with all that is found before look-up: names and foreign passages."""
        return [self.normaliser.prepared(line, tokens, survey or Survey()) for tokens in self.sentences(line)]

    def rank(self, tokens: Sequence[Token], in_text: Counter[str] | None = None) -> Ranking:
        """`in_text` are the concepts that are active in the text so far."""
        return self._ranker.rank(self.look_up([tokens])[0], in_text or Counter())

    def look_up(self, sentences: Sequence[Sequence[Token]]) -> list[list[Cohort]]:
        """For each sentence, its tokens' readings before any context has ranked them."""
        written = [
            list(map(self._written, [token.text for token in one], openings(one), [token.hints for token in one]))
            for one in sentences
        ]
        self._fill([token for token in dict.fromkeys(chain.from_iterable(written)) if token.cohort is None])
        return list(map(self._cohorts, written))

    def readings(self, text: str) -> Sequence[Reading]:
        """A token's, with no context, best first."""
        return self._cohort(self._written(text, False)).readings

    def _cohorts(self, tokens: list[_Written]) -> list[Cohort]:
        if self._lookup and (lacking := self._lacking_in(tokens)):
            tokens = [self._written(token.text, token.opens, token.hints, lacking) for token in tokens]
        cohorts = [token.cohort or self._cohort(token) for token in tokens]
        starts = [at for at, token in enumerate(tokens) if token.may_start_phrase] if self._lookup else ()
        for last, text, covers in phrases_in([t.spellings for t in tokens], starts, self.language) if starts else ():
            if phrase := self.phrase(text, covers, bool(tokens[last].hints & IDLE_CAPITAL)):
                if tokens[last].standing is Standing.UNKNOWN:
                    phrase = _inflected_like(phrase, cohorts[last].readings)
                cohorts[last] = self._ranker.cohort(sorted([*phrase, *cohorts[last].readings], key=_COST))
        return cohorts

    def _lacking_in(self, tokens: list[_Written]) -> frozenset[str]:
        """The special letters that the sentence has none of, if its text or a word shows that it lacks them."""
        doubted = [token for token in tokens if token.standing is not Standing.KNOWN]
        if not doubted and not tokens[0].hints & PLAINLY_TYPED:
            return _NOTHING
        spellings = self.normaliser.spellings
        absent = spellings.special.difference(self.language.casing.lower("".join(t.spellings[0] for t in tokens)))
        has_none = absent == spellings.special
        if has_none and tokens[0].hints & PLAINLY_TYPED:
            return absent
        signs = 0
        for token in doubted if absent else ():
            word = token.spellings[0]
            is_no_name = word.islower() or token.hints & IDLE_CAPITAL or (token.opens and not token.hints & NAME)
            if is_no_name and (has_none or token.standing is Standing.UNKNOWN):
                missing = spellings.missing_from(word)
                signs += missing is not None and missing <= absent and (bool(missing) or has_none)
        # Any sentence lacks some of the letters, so where it has others one word shows little.
        return absent if signs >= (1 if has_none else 2) else _NOTHING

    def _cohort(self, token: _Written) -> Cohort:
        return token.cohort or self._fill([token])[0]

    def _fill(self, tokens: list[_Written]) -> list[Cohort]:
        words = [token.text if token.hints & VERBATIM else self.language.read(token.text) for token in tokens]
        analyses = list(map(self._listed, tokens, words))
        readings = list(map(self._readings, tokens, words, analyses))
        found = list(map(self._ranker.cohort, readings))
        phrase_starts, lower = self.language.description.phrase_starts, self.language.casing.lower
        for token, cohort in zip(tokens, found, strict=True):
            token.may_start_phrase = not token.hints & NAME and not phrase_starts.isdisjoint(
                map(lower, token.spellings)
            )
            token.cohort = cohort
        return found

    def _listed(self, token: _Written, word: str) -> Sequence[Analysis]:
        if not token.hints & VERBATIM:
            return self.language.analyse(word)
        root = self.normaliser.passages.root_of(word)
        return self.language.analyse_verbatim(root, self.language.read(word[len(root) :]))

    def _readings(self, token: _Written, word: str, listed: Sequence[Analysis]) -> list[Reading]:
        is_capital_idle = token.opens or bool(token.hints & IDLE_CAPITAL)
        marks = _marks_of(word, is_capital_idle)
        token.standing, token.spellings = standing_of(listed), (word,)
        spellings = self._spellings(token, word, is_capital_idle) if self._lookup else ()
        if spellings and not spellings[0].text:
            return [self._as_written(word, marks, (), Status.KEPT)]
        if spellings:
            token.spellings += tuple(spelling.text for spelling in spellings)
            readings = self._respelled(listed, spellings, marks)
        else:
            analyses = listed or self._guesses(word, token.opens)
            readings = self._translated(analyses, marks, among=analyses)
        if self._lookup:
            token.spellings += self.normaliser.spellings.in_phrase(reading.analysis for reading in readings)
        if self._guess and word[0].isupper() and not token.hints & VERBATIM:
            readings = self._with_names(token, word, readings, is_guessed=not (listed or spellings))
        readings.sort(key=_COST)
        is_unsure = bool(readings) and (not _is_sure(readings[0]) or readings[0].read_as)
        if not readings or (self._lookup and is_unsure):
            unknown = Status.NO_STEM if listed else Status.NO_ROOT
            status = unknown if any(map(str.isalnum, word)) and not token.hints & VERBATIM else Status.KEPT
            insort(readings, self._as_written(word, marks, readings, status), key=_COST)
        return readings

    def _spellings(self, token: _Written, word: str, is_capital_idle: bool) -> Sequence[Spelling]:
        spellings = self.normaliser.spellings
        if token.hints & VERBATIM:
            return ()
        if word.islower() or (is_capital_idle and not token.hints & NAME):
            is_abbreviation = word.isupper() and not token.hints & IDLE_CAPITAL and not token.lacking
            return () if is_abbreviation else spellings.of(word, token.standing, token.lacking)
        return spellings.of_name(word, token.lacking) if token.standing is Standing.UNKNOWN else ()

    def _guesses(self, word: str, opens: bool) -> Sequence[Analysis]:
        if not self._guess:
            return ()
        lower = self.language.casing.lower(word)
        may_be_common = opens and lower != word and word.isalpha() and word[1:].islower()
        return (*self.language.guess(word), *(self.language.guess(lower) if may_be_common else ()))

    def _respelled(self, listed: Sequence[Analysis], spellings: Sequence[Spelling], marks: Marks) -> list[Reading]:
        """The roots of all the spellings are weighed against each other, as those of one word are."""
        parts = [(listed, None, ()), *map(self._parts_of, spellings)]
        weighed = iter(self.language.weighed_together([analysis for analyses, _, _ in parts for analysis in analyses]))
        readings = []
        for analyses, read_as, features in parts:
            own = [next(weighed) for _ in analyses]
            is_joined = any(feature.name == JOINED for feature in features)
            for reading in self._translated(own, marks | {JOINED_PARTICLE} if is_joined else marks, among=own):
                readings.append(replace(_with(reading, *features), read_as=read_as))
        return readings

    def _parts_of(self, spelling: Spelling) -> tuple[Sequence[Analysis], ReadAs, Features]:
        """The analyses of its main word: the listed phrase that it is, or else its last word that is no particle."""
        features = [self._weights.feature(way) for way in spelling.ways]
        features.append(self._weights.feature("morphology", spelling.unlikeliness))
        analyses = self.language.analyse(spelling.text)
        # A phrase that only another dictionary lists is translated by its words.
        if analyses and (" " not in spelling.text or any(map(_is_sure, self._translated(analyses, _NOTHING)))):
            return _meant(analyses, spelling), ReadAs(spelling.text), tuple(features)
        words = spelling.text.split(" ")
        at = len(words) - 1 - (len(words) > 1 and self.normaliser.spellings.is_particle(words[-1]))
        before, after = (tuple(map(self._lone_word, side)) for side in (words[:at], words[at + 1 :]))
        analyses = self.language.analyse(words[at]) or self.language.guess(words[at])
        return _meant(analyses, spelling), ReadAs(spelling.text, before, after), tuple(features)

    def _lone_word(self, text: str) -> Word:
        """One of the other words of a token, which are not ranked."""
        analyses = self.language.analyse(text)
        clitics = [analysis for analysis in analyses if analysis.lemma in self.language.description.clitics]
        readings = self._translated(clitics or analyses, _NOTHING)
        sure = [reading for reading in readings if reading.word.status is Status.SURE]
        return min(sure or readings, key=_COST).word if readings else self.readings(text)[0].word

    def _with_names(self, token: _Written, word: str, readings: list[Reading], *, is_guessed: bool) -> list[Reading]:
        """A capitalised word may be an unlisted name too, and its surroundings may show that it is one."""
        names, is_name = self.normaliser.names, bool(token.hints & NAME)
        listed_root = names.listed_root(word)
        marks = _marks_of(word, token.opens and not is_name) | ({NAMED} if is_name else _NOTHING)
        own = {reading.word.lemma for reading in readings if not reading.word.lemma.islower()}
        may_be_name = is_name or listed_root or "'" in word or not token.opens or token.standing is Standing.UNKNOWN
        if may_be_name and not is_guessed and (not own or (listed_root and listed_root not in own)):
            guesses = [a for a in self.language.guess(word) if a.lemma not in own and a.root == (listed_root or a.root)]
            beside_word = token.standing is not Standing.UNKNOWN or not is_name
            named = self._translated(guesses, marks, beside_word=beside_word and not own)
            if not (is_name or listed_root) and names.has_capital_as_word(word):
                named = [_with(reading, self._weights.feature("capitalised-word")) for reading in named]
            readings = readings + named
        feature = self._weights.feature
        for at, reading in enumerate(readings) if is_name or listed_root else ():
            if (stem := reading.word.stem) and not stem.lemma.islower():
                is_listed = reading.analysis is not None and reading.analysis.root == listed_root
                is_listed = is_listed and (bool(stem.open_kind) or RARE in stem.marks)
                readings[at] = _with(reading, feature("name-span", is_name), feature("listed-name", is_listed))
        return readings

    def _as_written(self, text: str, marks: Marks, guesses: Sequence[Reading], status: Status) -> Reading:
        """The reading that leaves a token as it is. It stands a fixed way behind the best guess."""
        word = Word(text, (), marks, status=status)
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
        readings, tags_mask, stem = [], self._conditions.tags_mask, None
        for analysis in analyses:
            if analysis.stem is not stem:
                stem = analysis.stem
                marks, shape, senses = self._root(stem, written)
            tags = analysis.tags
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
        kinds = _NOTHING if stem.lemma.islower() else self.normaliser.names.kinds_of(stem.lemma)
        marks = _all_marks(stem.marks, written, kinds, stem.open_kind)
        root = Word(stem.lemma, stem.tags, marks, (), Status.SURE, stem)
        senses = []
        for score, word in self._lookup.translations(root) if self._lookup else [(FREE, root)]:
            features = root_features(word)
            mask, concepts = self._conditions.features_mask(features, marks), self._ranker.domains.of_features(features)
            senses.append((score, word.entries, word.status, mask, concepts))
        return _Root(marks, self._perceptron.shape(root), senses)

    def _find_phrase(self, text: str, covers: tuple[int, ...], is_capital_idle: bool) -> list[Reading]:
        marks = _marks_of(text.rpartition(" ")[2], is_capital_idle)
        found = self._translated([a for a in self.language.analyse(text) if " " in a.lemma], marks)
        phrase = self._weights.feature("phrase", len(covers))
        listed = [reading for reading in found if reading.word.status is Status.SURE]
        return [_covering(_with(reading, phrase), covers) for reading in listed]


def _is_sure(reading: Reading) -> bool:
    return reading.word.status in (Status.SURE, Status.KEPT)


def _covering(reading: Reading, covers: tuple[int, ...]) -> Reading:
    reading.covers = covers
    return reading


def _meant(analyses: Sequence[Analysis], spelling: Spelling) -> Sequence[Analysis]:
    return [analysis for analysis in analyses if analysis.tags in spelling.tags] or analyses


def _inflected_like(phrase: list[Reading], last_word: Sequence[Reading]) -> list[Reading]:
    """A form of speech has fewer analyses than its standard spelling, by which the phrase was found."""
    meant = {reading.word.tags for reading in last_word}
    return [reading for reading in phrase if reading.word.tags in meant] or phrase


def _with(reading: Reading, *features: Feature) -> Reading:
    added = Score.of(*features)
    return reading.with_features(added.features, reading.cost + added.cost)


@cache
def _all_marks(of_stem: Marks, of_word: Marks, of_name: Marks, open_kind: str) -> Marks:
    """There are few such sets, so words share them."""
    given = [UNLISTED] * bool(open_kind) + [UNKNOWN_ROOT] * (open_kind in ("word", "address", "abbreviation"))
    return of_stem.union(of_word, of_name, given)


def _marks_of(word: str, opens: bool) -> frozenset[str]:
    return _written_marks(word[:1].isupper() and not opens, "'" in word[1:])


@cache
def _written_marks(has_capital: bool, is_set_off: bool) -> frozenset[str]:
    return frozenset([CAPITAL] * has_capital + [SET_OFF] * is_set_off)
