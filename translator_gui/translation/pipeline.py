"""The way from one language to another: through one pair, or through the analyses of a language between two."""

from collections.abc import Iterator
from dataclasses import replace

from ..rules.tags import Tags
from .disambiguation.ranker import Choices
from .generation.generator import Generator
from .lexical.bilingual_dictionary import Entry
from .lexical.user_dictionary import PersonalWords
from .lexical.words import UNMARKED, Placed, Word
from .reader import Reader
from .resources.language_pair import NO_ENTRY_COST, SYNONYM_COST, Direction
from .status import SEVERITY, Status
from .transfer.engine import Trace

# Enough for all of a person's own translations to come before the dictionary's first.
PERSONAL_GAIN = 1.0


class Route:
    def __init__(
        self,
        direction: Direction,
        choices: Choices,
        onward: "Route | None" = None,
        personal: PersonalWords | None = None,
    ) -> None:
        self._direction, self._onward, self._personal = direction, onward, personal or PersonalWords()
        self.reader = Reader(
            direction.source, choices, self._translations if self._personal else self._shipped, guess=True
        )
        self._own_forms = Generator(direction.source, direction.target)
        self.forms: Generator = onward.forms if onward else self._own_forms
        self.lemmas = direction.entries.keys()

    def personalised(self, personal: PersonalWords, source: str, target: str) -> "Route":
        first, last = self._direction, self._onward or self
        reading, writing = personal.extend(first.source, source), personal.extend(last._direction.target, target)
        if self._onward is None:
            return Route(first.between(reading, writing), self.reader.choices, None, personal)
        onward = Route(last._direction.between(first.target, writing), last.reader.choices)
        return Route(first.between(reading, first.target), self.reader.choices, onward, personal)

    def listed(self, lemma: str, part: Tags) -> list[tuple[Entry, ...]]:
        """A lemma's translations in the shipped dictionaries, each with one entry for each pair on the way."""
        found = (word for _, word in self._shipped(Word(lemma, part)) if word.status is Status.SURE)
        return [word.entries for word in found if len(word.entries) == self._length]

    @property
    def _length(self) -> int:
        return 2 if self._onward else 1

    def transfer(self, words: list[Placed], trace: Trace) -> list[Placed]:
        words = self._direction.transfer.apply(words, trace)
        if self._onward is None:
            return words
        between = []
        for placed in words:
            if placed.passed_on is None:
                placed.passed_on = list(self._pass_on(placed))
            between += placed.passed_on
        return self._onward.transfer(between, trace)

    def treats_alike(self, one: Word, other: Word) -> bool:
        """Whether no transfer rule can tell them apart. On a way through two pairs that is not known beforehand."""
        return self._onward is None and self._direction.transfer.treats_alike(one, other)

    def _translations(self, word: Word) -> Iterator[tuple[float, Word]]:
        own = self._personal.entries(word)
        for rank, entry in enumerate(own):
            # A personal word needs no lemma in the language between: its translation stands in for one.
            yield min(rank, 1) * SYNONYM_COST - PERSONAL_GAIN, word.translated((entry,) * self._length, word.status)
        for cost, shipped in self._shipped(word):
            if not self._personal.hides(shipped) and (not own or shipped.status is Status.SURE):
                yield cost, shipped

    def _shipped(self, word: Word) -> Iterator[tuple[float, Word]]:
        for cost, entry, status in self._direction.candidates(word):
            further = self._onward._direction.listed(entry.lemma, entry.part, entry.sense) if self._onward else []
            for more, onward_entry, _ in further:
                yield cost + more, word.translated((entry, onward_entry), status)
            if not further:
                dead_end = self._onward is not None and status is Status.SURE
                yield cost + dead_end * NO_ENTRY_COST / 2, word.translated((entry,), status)

    def _pass_on(self, placed: Placed) -> Iterator[Placed]:
        """The word as the language in between has it."""
        assert self._onward is not None
        word = placed.word
        if not word.tags:
            yield replace(placed, mask=UNMARKED)
            return
        stem, tags = self._own_forms.stem_and_tags(word)
        between = Word(word.target, tags, stem.marks if stem else frozenset(), word.entries[1:], word.status, stem)
        if between.entries:
            yield Placed(between, placed.sources, placed.key, inside=placed.inside)
            return
        best = min(self._onward._direction.candidates(between), key=lambda candidate: candidate.cost)
        whole = [between.translated((best.entry,), best.status)]
        for part in whole if best.status in (Status.SURE, Status.KEPT) else self._by_parts(word) or whole:
            status = max(word.status, part.status, key=SEVERITY.__getitem__)
            yield Placed(part.translated(part.entries, status), placed.sources, object(), inside=placed.inside)

    def _by_parts(self, word: Word) -> list[Word]:
        """A phrase or a derived word that only the first dictionary has is read again, piece by piece."""
        assert self._onward is not None
        form = self._own_forms.write(word) or ""
        parts = list(map(self._onward.reader.best_word, form.split()))
        return parts if all(part.tags for part in parts) else []
