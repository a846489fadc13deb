"""Finds the signs that a first option is wrong. `common/doubt-weights.tsv` says what each of them means.

Some signs are of a word in use: how it was read, and what the dictionaries have for it. The others are of its rivals,
the options after the first. Those are told apart by what they change, since a synonym that is close behind matters
little and another reading of the word matters much. A rule or a concept that spoke for the first option shows in the
rivals being further behind. A stretch of several words has the signs of them all, but for those that the person picked
or taught.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from math import log2
from operator import ne

from ... import cache_sizes
from ...morphology.stems import RARE
from ...normalisation.spellings import SLIPPED
from ...rules.idioms import VERB
from ...rules.tags import Tags
from ...text.normalise import plain_letter
from ..disambiguation.overrides import LEARNED_ANALYSIS, LEARNED_FAVOURITE, LEARNED_IN_CONTEXT, is_personal
from ..disambiguation.readings import Reading
from ..lexical.words import CAPITAL, NAMED, Word
from ..pipeline import Route
from ..profile import Profile
from ..status import UNKNOWN, Status
from .hypothesis import Draft, Drafter

Signs = dict[str, float]
"""The value of each sign that is there, by its name."""
Rivals = Sequence[tuple[float, Draft]]
"""The drafts of the options after the first, cheapest first, each with how much more it costs."""

NO_FORM, UNKNOWN_WORD, REAL_WORD_GUESS, MENDED_SLIP = "no-form", "unknown-word", "real-word-guess", "mended-slip"
# A rival that changes several things is of the last kind here that fits.
RIVAL_KINDS = ("rival-synonym", "rival-rule", "rival-sense", "rival-ending", "rival-phrase", "rival-word", "rival-name")
_SYNONYM, _RULE, _SENSE, _ENDING, _PHRASE, _WORD, _NAME = range(len(RIVAL_KINDS))
# Frequency classes: a word is wholly uncommon at the first, and not at all from the second on.
RARE_CLASS, COMMON_CLASS = 10, 14
# Two lemmas look alike if no more than one in so many of their letters differs.
LETTERS_FOR_A_DIFFERENCE = 3

_LESSONS = frozenset([LEARNED_IN_CONTEXT, LEARNED_FAVOURITE, LEARNED_ANALYSIS])
# Asking an enumeration for a member is slow.
_KEPT, _SURE, _UNWRITABLE = Status.KEPT, Status.SURE, Status.NO_FORM
_plain = cache(plain_letter)


class Lemmas:
    """What a route's shipped dictionaries and word counts say against a translation."""

    def __init__(self, route: Route) -> None:
        self._route = route
        self._source, self._target = route.directions[0].source.description, route.directions[-1].target.description
        self.signs = lru_cache(cache_sizes.ROOTS)(self._find_signs)

    def _find_signs(self, lemma: str, part: Tags, translation: str) -> Signs:
        signs: Signs = {}
        if " " not in lemma and lemma.islower():
            if (own := self._source.frequencies.of(lemma, part[0])) < COMMON_CLASS:
                signs["uncommon-word"] = (COMMON_CLASS - max(own, RARE_CLASS)) / (COMMON_CLASS - RARE_CLASS)
            if not _look_alike(lemma, translation) and self._has_twin(lemma, part):
                signs["false-friend"] = 1
        return signs

    def _has_twin(self, lemma: str, part: Tags) -> bool:
        """Whether the target has a word that is spelled like it, or a listed translation that nearly is."""
        if lemma in self._target.by_lemma:
            return True
        return any(_look_alike(lemma, entries[-1].lemma) for entries in self._route.listed(lemma, part))

    def is_in_target(self, word: Word) -> bool:
        return bool(word.entries) and word.entries[-1].lemma in self._target.by_lemma


class Doubts:
    """Of one draft of a sentence."""

    def __init__(self, drafter: Drafter, present: Draft, lemmas: Lemmas, profile: Profile, *, has_picks: bool) -> None:
        """A draft may have switches thrown by the engine; they are the person's only if it `has_picks`."""
        self._drafter, self._present, self._lemmas = drafter, present, lemmas
        self._is_taught = bool(profile.words or profile.lessons.by_word)
        self._picked = self._picked_readings() if has_picks else frozenset[int]()
        self._thrown = present.picks.thrown if has_picks else frozenset()
        self._last_word = next(filter(self._is_word, reversed(range(len(drafter.tokens)))), -1)

    def signs(self, tokens: range, status: Status, rivals: Rivals) -> Signs | None:
        """None where there is nothing to doubt: a sign or a figure with one translation, or the person's own choice."""
        if status is _UNWRITABLE:
            return {NO_FORM: 1}
        if not rivals and len(tokens) == 1 and status is _KEPT and not self._is_word(tokens[0]):
            return None
        if (
            self._thrown
            and status not in UNKNOWN
            and any(not self._thrown <= draft.picks.thrown for _, draft in rivals)
        ):
            return None
        used, words, settled = self._present.used, [], []
        signs: Signs = {}
        for token in tokens:
            if token in used:
                if token not in self._picked and self._add_of_word(signs, token, used[token]):
                    words.append(token)
                else:
                    settled.append(token)
        if not words:
            return None
        if status in UNKNOWN and not settled and REAL_WORD_GUESS not in signs:
            signs[UNKNOWN_WORD] = 1  # On a route, the word may be one that only a later dictionary lacks.
        if rivals:
            self._add_of_rivals(signs, words, settled, rivals)
        return signs

    def _is_word(self, token: int) -> bool:
        return self._drafter.tokens[token].text[0].isalpha()

    def _picked_readings(self) -> frozenset[int]:
        """Who takes a phrase apart picks its first words too."""
        readings, picked = self._drafter.readings, [at for at, rank in enumerate(self._present.picks.readings) if rank]
        return frozenset(at - back for at in picked for back in (0, *readings[at][0].covers))

    def _add_of_word(self, signs: Signs, token: int, reading: Reading) -> bool:
        """False, with nothing added, if the person taught this reading."""
        word = reading.word
        if self._is_taught and _was_taught(reading):
            return False
        if word.status is _SURE and word.entries:
            for name, value in self._lemmas.signs(word.lemma, word.tags[:2], word.entries[-1].lemma).items():
                if value > signs.get(name, 0):
                    signs[name] = value
        elif word.status in UNKNOWN:
            is_real = word.status is Status.GUESSED and self._lemmas.is_in_target(word)
            signs[REAL_WORD_GUESS if is_real else UNKNOWN_WORD] = 1
        elif word.stem and word.stem.open_kind == "name" and word.marks.isdisjoint((CAPITAL, NAMED)):
            signs["opening-name"] = 1
        if reading.read_as:
            signs[MENDED_SLIP if reading.cost_of(SLIPPED) else "respelled"] = 1
        if RARE in word.marks and word.lemma.islower():
            signs["rare-root"] = 1
        if token == self._last_word and not _is_verb(reading) and any(map(_is_verb, self._drafter.readings[token])):
            signs["last-may-be-verb"] = 1
        return True

    def _add_of_rivals(self, signs: Signs, words: list[int], settled: list[int], rivals: Rivals) -> None:
        ranks = self._present.picks.readings
        for margin, draft in rivals:
            if settled and any(draft.picks.readings[token] != ranks[token] for token in settled):
                continue
            kind = self._kind_of(draft, words)
            # The margin to a name says little: a name is offered however far behind it is.
            name, closeness = RIVAL_KINDS[kind], 0.5**margin if margin > 0 and kind != _NAME else 1
            if name not in signs:
                signs[name] = closeness
            elif kind == _SENSE:
                signs[name] = log2(2 ** signs[name] + closeness)

    def _kind_of(self, rival: Draft, words: list[int]) -> int:
        present = self._present
        kind = _SYNONYM if rival.picks.thrown == present.picks.thrown else _RULE
        for token in words:
            own, other = present.used[token], rival.used.get(token)
            if other is None or own.covers != other.covers:
                return _PHRASE
            if other is not own:
                kind = max(kind, _difference(own.word, other.word))
        return kind


def _difference(own: Word, other: Word) -> int:
    if own.lemma != other.lemma:
        return _WORD if own.lemma.islower() == other.lemma.islower() else _NAME
    if own.tags != other.tags:
        return _ENDING if own.tags[:1] == other.tags[:1] else _WORD
    for entry, rival in zip(own.entries, other.entries, strict=False):
        if entry.sense != rival.sense:
            return _SENSE
    return _SYNONYM


def _was_taught(reading: Reading) -> bool:
    return is_personal(reading) or any(feature.name in _LESSONS for feature in reading.other_features)


def _is_verb(reading: Reading) -> bool:
    return reading.word.tags[:1] == (VERB,)


def _look_alike(one: str, other: str) -> bool:
    if len(one) != len(other) or one == other:
        return one == other
    return LETTERS_FOR_A_DIFFERENCE * sum(map(ne, map(_plain, one), map(_plain, other))) <= len(one)
