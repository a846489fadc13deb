"""Hands words from one direction of a route to the next, as analyses of the language between.

Most words already carry their entry in the next dictionary, so only their stem and tags change. One that does not
is looked up there now. If it is a phrase or a derived word that the next dictionary lacks, it is written out and
read again by its parts.
"""

from collections.abc import Iterator
from dataclasses import replace

from .generation.generator import Generator
from .lexical.lookup import Dictionary
from .lexical.words import UNMARKED, Placed, Word
from .pivot_phrases import phrases_between
from .reader import Reader
from .status import SEVERITY, Status
from .transfer.engine import Trace


class Pivot:
    def __init__(self, forms: Generator, reader: Reader, dictionary: Dictionary) -> None:
        """`forms` writes the language between; `reader` and `dictionary` lead on from it."""
        self._forms, self._reader, self._dictionary = forms, reader, dictionary

    def pass_on(self, words: list[Placed], trace: Trace) -> list[Placed]:
        between, reached = [], 0
        for first, last, phrase in phrases_between(words, self._forms, self._reader, trace):
            between += [*self._one_by_one(words[reached:first]), phrase]
            reached = last + 1
        return between + self._one_by_one(words[reached:])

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
            yield replace(placed, mask=UNMARKED)
            return
        stem, tags = self._forms.stem_and_tags(word)
        between = Word(word.target, tags, stem.marks if stem else frozenset(), word.entries[1:], word.status, stem)
        if between.entries:
            yield Placed(between, placed.sources, placed.key, inside=placed.inside)
            return
        best = min(self._dictionary.candidates(between), key=lambda candidate: candidate.score.cost)
        whole = [between.translated((best.entry,), best.status)]
        for part in whole if best.status in (Status.SURE, Status.KEPT) else self._by_parts(word, between) or whole:
            status = max(word.status, part.status, key=SEVERITY.__getitem__)
            yield Placed(part.translated(part.entries, status), placed.sources, object(), inside=placed.inside)

    def _by_parts(self, word: Word, between: Word) -> list[Word]:
        """A phrase or a derived word that only the first dictionary has is read again, piece by piece."""
        pieces = list(map(self._reader.words, (self._forms.write(word) or "").split()))
        parts = [*(words[0] for words in pieces[:-1]), *(self._inflected_like(between, words) for words in pieces[-1:])]
        return parts if all(part.tags for part in parts) else []

    def _inflected_like(self, whole: Word, readings: list[Word]) -> Word:
        """The sentence has already shown which form the last piece is, whatever else is spelled like it."""
        ending = whole.tags[self._forms.language.description.tags.head_length(whole.tags) :]
        listed = [one for one in readings if SEVERITY[one.status] <= SEVERITY[readings[0].status]]
        alike = [one for one in listed if ending and one.tags[-len(ending) :] == ending]
        same = [one for one in alike or listed if one.lemma == whole.lemma.rpartition(" ")[2]]
        return (same or alike or listed)[0]
