"""Finds a root's translations, each with the features that its place in the dictionary gives it.

A `Dictionary` serves one direction. It gives the listed entries, or else keeps a name or a figure as it is, or else
guesses by carrying the root's sounds over. A `Lookup` chains the dictionaries of a route: each entry is looked up
in the next dictionary, in the same sense if that has it. The person's own words are laid over the whole chain.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ... import cache_sizes
from ...morphology.stems import RARE
from ...normalisation.names import PEOPLE
from ...rules.faults import Place
from ...rules.tags import Tags
from ..features import FREE, Score
from ..status import Status
from ..weights import Weights
from .bilingual_dictionary import Entries, Entry, source_features
from .carrying import Carrying
from .user_dictionary import LEARNED, PersonalWords
from .words import Word

MOST_GUESSES = 2
NOWHERE = Place("", 0)
_KEPT_KINDS = ("number", "decimal", "roman", "address", "punctuation", "name", "abbreviation")


class Candidate(NamedTuple):
    score: Score
    entry: Entry
    status: Status


class Dictionary:
    def __init__(self, entries: Entries, carrying: Carrying, weights: Weights) -> None:
        self._entries, self._carrying, self._weights = entries, carrying, weights
        self._correspondences, target = carrying.roots, carrying.target
        self._unchanged_name = Score.of(weights.feature("synonym"))
        self._target_stems = target.description.by_lemma
        self._known_name = Score.of(weights.feature("known-in-target"))
        self._one_way_name = Score.of(weights.feature("one-way-name"))
        self._place_score = cache(self._score_place)
        self._guess_score = cache(self._score_guess)
        self._guesses = lru_cache(cache_sizes.RECENT)(self._find_guesses)

    def listed(self, lemma: str, tags: Tags, sense: str = "", shared: tuple[str, ...] = ()) -> list[Candidate]:
        """The dictionary's translations; with a sense, those that have it, if any do, and then those of `shared`."""
        entries = self._entries.get((lemma, "+".join(tags[:2]))) if len(tags) > 1 else None
        entries = entries or self._entries.get((lemma, tags[0]), [])
        if len(entries) < 2:
            return [Candidate(FREE, entries[0], Status.SURE)] if entries else []
        if alike := [entry for entry in entries if sense and entry.sense == sense]:
            entries = alike + [entry for entry in entries if entry.sense in shared and entry.sense != sense]
        senses: dict[str, list[Entry]] = {}
        for entry in entries:
            senses.setdefault(entry.sense, []).append(entry)
        return [
            Candidate(self._place_score(sense_rank, synonym_rank), entry, Status.SURE)
            for sense_rank, synonyms in enumerate(senses.values())
            for synonym_rank, entry in enumerate(synonyms)
        ]

    def candidates(self, word: Word) -> list[Candidate]:
        """The dictionary's translations, or else what can be done without them."""
        if listed := self.listed(word.lemma, word.tags[:2]):
            return listed
        kind = word.stem.open_kind if word.stem else ""
        if kind in _KEPT_KINDS or not word.lemma.islower() or not word.lemma[-1].isalpha():
            score, spellings = self._kept_score(word, kind), self._carrying.kept(word)
            return [
                Candidate(score + extra if rank else score, Entry(text, word.tags[:1], "", (), NOWHERE), Status.KEPT)
                for rank, (text, extra) in enumerate(zip(spellings, (FREE, self._unchanged_name), strict=False))
            ]
        return self._guesses(word.lemma, word.tags[0], Status.NO_ROOT if kind else Status.NO_STEM)

    def _kept_score(self, word: Word, kind: str) -> Score:
        if kind == "name" and word.lemma in self._target_stems and word.marks.isdisjoint(PEOPLE):
            return self._known_name
        return self._one_way_name if not kind and RARE not in word.marks else FREE

    def _find_guesses(self, lemma: str, part: str, unknown: Status) -> list[Candidate]:
        return sorted(self._respelled(lemma, part, unknown), key=lambda guess: guess.score.cost)[:MOST_GUESSES]

    def _respelled(self, lemma: str, part: str, unknown: Status) -> Iterator[Candidate]:
        for rank, (cost, pieces) in enumerate(self._correspondences.spellings(lemma)):
            root = "".join([text for _, text in pieces])
            is_known = part in [stem.tags[0] for stem in self._target_stems.get(root, ())]
            if root and (is_known or rank == 0):
                status = Status.GUESSED if is_known or root != lemma else unknown
                yield Candidate(self._guess_score(cost, is_known), Entry(root, (part,), "", (), NOWHERE), status)

    def _score_guess(self, respelling: float, is_known: bool) -> Score:
        feature = self._weights.feature
        return Score.of(feature("no-entry"), feature("respelling", respelling), feature("known-in-target", is_known))

    def _score_place(self, sense_rank: int, synonym_rank: int) -> Score:
        def behind_the_first(rank: int, not_first: str, each_later: str) -> Score:
            feature = self._weights.feature
            return Score.of(feature(not_first), feature(each_later, rank - 1)) if rank else FREE

        of_sense = behind_the_first(sense_rank, "other-sense", "later-sense")
        return of_sense + behind_the_first(synonym_rank, "synonym", "later-synonym")


class Lookup:
    def __init__(self, dictionaries: Sequence[Dictionary], personal: PersonalWords, weights: Weights) -> None:
        self._dictionaries, self._personal = dictionaries, personal or None
        self._dead_end = Score.of(weights.feature("dead-end"))
        self._first_personal = Score.of(weights.feature("personal"))
        self._later_personal = Score.of(weights.feature("synonym"), weights.feature("personal"))
        self._learned = Score.of(weights.feature("learned-entry"))
        # There are few sums, so roots share them.
        self._sum = cache(Score.__add__)

    def translations(self, root: Word) -> list[tuple[Score, Word]]:
        """Each has an entry for every direction, or for as many as lead on."""
        shipped = self.shipped(root)
        if self._personal is None:
            return shipped
        own, learned = [], []
        for rank, entry in enumerate(self._personal.entries(root)):
            # A personal word needs no lemma in a language between: its translation stands in for one.
            with_features = entry._replace(features=source_features(shipped[0][1].entries[0]) if shipped else ())
            word = root.translated((with_features,) * len(self._dictionaries), root.status)
            if entry.place == LEARNED:
                learned.append((self._learned, word))
            else:
                own.append((self._later_personal if rank else self._first_personal, word))
        shown = [(score, word) for score, word in shipped if not self._personal.hides(word)]
        listed = [(score, word) for score, word in shown if word.status is Status.SURE]
        return own + (listed if own else shown) + learned

    def shipped(self, root: Word) -> list[tuple[Score, Word]]:
        candidates = self._dictionaries[0].candidates(root)
        if len(self._dictionaries) == 1:
            return [(score, root.translated((entry,), status)) for score, entry, status in candidates]
        found = []
        for score, entry, status in candidates:
            for total, entries in self._completed(score, (entry,), status):
                found.append((total, root.translated(entries, status)))
        return found

    def _completed(
        self, score: Score, entries: tuple[Entry, ...], status: Status
    ) -> list[tuple[Score, tuple[Entry, ...]]]:
        """Every way in which the remaining dictionaries carry these entries on."""
        last = entries[-1]
        onward = self._dictionaries[len(entries)].listed(last.lemma, last.part, last.sense, last.shared_senses)
        if not onward:
            return [(self._sum(score, self._dead_end) if status is Status.SURE else score, entries)]
        ways = []
        for more, entry, _ in onward:
            total, longer = self._sum(score, more), (*entries, entry)
            if len(longer) == len(self._dictionaries):
                ways.append((total, longer))
            else:
                ways += self._completed(total, longer, status)
        return ways
