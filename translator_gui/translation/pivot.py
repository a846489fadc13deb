"""Hands words from one direction of a route to the next, as analyses of the language between.

Most words already carry their entry in the next dictionary, so only their stem and tags change. One that does not
is looked up there now. If it is a phrase or a derived word that the next dictionary lacks, it is written out and
read again by its parts. Such words, and those that a rule made, had no part in the ranking, so their readings are
now judged in the sentence by the rules of the language between.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..morphology.stems import COMPOUND
from ..rules.idioms import NO_OWNER
from .disambiguation.onward import OnwardChoices
from .disambiguation.readings import Reading
from .generation.generator import Generator
from .lexical.lookup import Dictionary
from .lexical.words import UNMARKED, Placed, Word
from .pivot_phrases import phrases_between
from .reader import Reader
from .status import SEVERITY, Status
from .transfer.engine import Trace

_ITS = "P3sg"

_Ways = list[tuple[float, Word]]
"""A word's readings with their costs, cheapest first."""


class Pivot:
    def __init__(self, forms: Generator, reader: Reader, dictionary: Dictionary, onward: OnwardChoices | None) -> None:
        """`forms` writes the language between; `reader` and `dictionary` lead on from it."""
        self._forms, self._reader, self._dictionary, self._onward = forms, reader, dictionary, onward

    def pass_on(self, words: list[Placed], trace: Trace) -> list[Placed]:
        between, reached = [], 0
        for first, last, phrase in phrases_between(words, self._forms, self._reader, trace):
            between += [*self._one_by_one(words[reached:first]), phrase]
            reached = last + 1
        return self._in_context(between + self._one_by_one(words[reached:]))

    def _in_context(self, words: list[Placed]) -> list[Placed]:
        if self._onward is None or not any(placed.rivals for placed in words):
            return words
        chosen = self._onward.chosen([placed.rivals or ((0, placed.word),) for placed in words])
        return [
            placed if word is placed.word else Placed(word, placed.sources, placed.key, inside=placed.inside)
            for placed, word in zip(words, chosen, strict=True)
        ]

    def _one_by_one(self, words: list[Placed]) -> list[Placed]:
        between = []
        for placed in words:
            if placed.passed_on is None:
                placed.passed_on = list(self._pass_on(placed))
            between += placed.passed_on
        return between

    def _pass_on(self, placed: Placed) -> Iterator[Placed]:
        """The word as the language in between has it."""
        word = placed.word
        if not word.tags:
            yield replace(placed, word=replace(word, root_mask=UNMARKED), mask=UNMARKED)
            return
        stem, tags = self._forms.stem_and_tags(word)
        between = Word(word.target, tags, stem.marks if stem else frozenset(), word.entries[1:], word.status, stem)
        if between.entries:
            yield Placed(between, placed.sources, placed.key, inside=placed.inside)
            return
        found = sorted(self._dictionary.candidates(between), key=lambda candidate: candidate.score.cost)
        whole = [[(score.cost, between.translated((entry,), status)) for score, entry, status in found]]
        is_listed = found[0].status in (Status.SURE, Status.KEPT)
        for part in whole if is_listed else self._by_parts(word, between) or whole:
            own = part[0][1].status
            status = max(word.status, own, key=SEVERITY.__getitem__)
            ways = [(cost, one.translated(one.entries, status)) for cost, one in part if one.status is own]
            rivals = tuple(ways) if len(ways) > 1 else ()
            yield Placed(ways[0][1], placed.sources, object(), inside=placed.inside, rivals=rivals)

    def _by_parts(self, word: Word, between: Word) -> list[_Ways]:
        """A phrase or a derived word that only the first dictionary has is read again, piece by piece."""
        pieces = list(map(self._reader.readings, (self._forms.write(word) or "").split()))
        parts = [*pieces[:-1], *(self._inflected_like(between, readings) for readings in pieces[-1:])]
        ways = [[(reading.cost, reading.word) for reading in part] for part in parts]
        return ways if all(part[0][1].tags for part in ways) else []

    def _inflected_like(self, whole: Word, readings: Sequence[Reading]) -> list[Reading]:
        """The sentence has already shown which form the last piece is, whatever else is spelled like it."""
        ending = whole.tags[self._forms.language.description.tags.head_length(whole.tags) :]
        if COMPOUND in whole.marks:
            ending = tuple([_ITS if tag == NO_OWNER else tag for tag in ending])
        listed = [one for one in readings if SEVERITY[one.word.status] <= SEVERITY[readings[0].word.status]]
        alike = [one for one in listed if ending and one.word.tags[-len(ending) :] == ending]
        same = [one for one in alike or listed if one.word.lemma == whole.lemma.rpartition(" ")[2]]
        return same or alike or listed
