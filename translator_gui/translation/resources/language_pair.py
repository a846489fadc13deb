"""One pair in one direction: its dictionary, its sound correspondences and its transfer rules."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ... import cache_sizes
from ...morphology.language import Language
from ...morphology.respelling import Respelling
from ...morphology.stems import RARE
from ...rules import syntax as s
from ...rules.faults import Place
from ...rules.tags import Tags
from ..lexical.bilingual_dictionary import Entries, Entry
from ..lexical.words import Word
from ..matching.scope import ClassMembers, Scope
from ..status import Status
from ..transfer.engine import Transfer

# Any sense but the usual one costs about the same, so that one piece of evidence can choose any of them.
OTHER_SENSE_COST, LATER_SENSE_COST = 0.6, 0.05
SYNONYM_COST, LATER_SYNONYM_COST = 0.8, 0.05
NO_ENTRY_COST, ONE_WAY_NAME_COST = 4.0, 2.0
KNOWN_IN_TARGET_GAIN = 2.5
MOST_GUESSES = 2
NOWHERE = Place("", 0)
_KEPT_KINDS = ("number", "decimal", "address", "punctuation", "name", "abbreviation")


class Candidate(NamedTuple):
    cost: float
    entry: Entry
    status: Status


class Direction:
    def __init__(
        self, source: Language, target: Language, entries: Entries, statements: list[s.Statement], classes: ClassMembers
    ) -> None:
        self.source, self.target = source, target
        self.entries, self.statements = entries, statements
        self.scope = Scope(statements, source.description.tags, source.description.maker.marks, classes)
        self.transfer = Transfer(statements, self.scope)
        self.correspondences = Respelling(statements, statements, source.orthography.letters)
        self._guesses = lru_cache(cache_sizes.RECENT)(self._find_guesses)

    def between(self, source: Language, target: Language) -> "Direction":
        """The same dictionary and rules, between languages that know more words."""
        return Direction(source, target, self.entries, self.statements, self.scope.classes)

    def listed(self, lemma: str, tags: Tags, sense: str = "") -> list[Candidate]:
        """The dictionary's translations; with a sense, those that have it, if any do."""
        entries = self.entries.get((lemma, "+".join(tags[:2]))) if len(tags) > 1 else None
        entries = entries or self.entries.get((lemma, tags[0]), [])
        if len(entries) < 2:
            return [Candidate(0, entries[0], Status.SURE)] if entries else []
        entries = [entry for entry in entries if sense and entry.sense == sense] or entries
        senses: dict[str, list[Entry]] = {}
        for entry in entries:
            senses.setdefault(entry.sense, []).append(entry)
        return [
            Candidate(
                _cost(n, OTHER_SENSE_COST, LATER_SENSE_COST) + _cost(m, SYNONYM_COST, LATER_SYNONYM_COST),
                e,
                Status.SURE,
            )
            for n, synonyms in enumerate(senses.values())
            for m, e in enumerate(synonyms)
        ]

    def candidates(self, word: Word) -> list[Candidate]:
        """The dictionary's translations, or else what can be done without them."""
        if listed := self.listed(word.lemma, word.tags[:2]):
            return listed
        kind = word.stem.open_kind if word.stem else ""
        if kind in _KEPT_KINDS or not word.lemma.islower() or not word.lemma[-1].isalpha():
            gain = KNOWN_IN_TARGET_GAIN if kind == "name" and word.lemma in self.target.description.by_lemma else 0
            # A name that is listed only as another name's translation is seldom what a text means.
            cost = ONE_WAY_NAME_COST if not kind and RARE not in word.marks else 0
            return [Candidate(cost - gain, Entry(word.lemma, word.tags[:1], "", (), NOWHERE), Status.KEPT)]
        return self._guesses(word.lemma, word.tags[0], Status.NO_ROOT if kind else Status.NO_STEM)

    def _find_guesses(self, lemma: str, part: str, unknown: Status) -> list[Candidate]:
        return sorted(self._respelled(lemma, part, unknown), key=lambda guess: guess.cost)[:MOST_GUESSES]

    def _respelled(self, lemma: str, part: str, unknown: Status) -> Iterator[Candidate]:
        for rank, (cost, pieces) in enumerate(self.correspondences.spellings(lemma)):
            root = "".join([text for _, text in pieces])
            known = part in [stem.tags[0] for stem in self.target.description.by_lemma.get(root, ())]
            if root and (known or rank == 0):
                status = Status.GUESSED if known or root != lemma else unknown
                entry = Entry(root, (part,), "", (), NOWHERE)
                yield Candidate(NO_ENTRY_COST + cost - KNOWN_IN_TARGET_GAIN * known, entry, status)


def _cost(rank: int, second: float, each_later: float) -> float:
    return second + each_later * (rank - 1) if rank else 0
