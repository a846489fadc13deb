"""The way from one language to another: through one pair, or through the analyses of a language between two."""

from collections.abc import Iterator
from dataclasses import replace

from .choices import Choices
from .direction import NO_ENTRY_COST, Direction
from .forms import Forms
from .reader import Reader
from .transfer import Trace
from .words import SEVERITY, Placed, Status, Word


class Route:
    def __init__(self, direction: Direction, choices: Choices, onward: "Route | None" = None) -> None:
        self._direction, self._onward = direction, onward
        self.reader = Reader(direction.source, choices, self._translations, guess=True)
        self._own_forms = Forms(direction.source, direction.target)
        self.forms: Forms = onward.forms if onward else self._own_forms

    def transfer(self, words: list[Placed], trace: Trace) -> list[Placed]:
        words = self._direction.transfer.apply(words, trace)
        if self._onward is None:
            return words
        return self._onward.transfer([moved for placed in words for moved in self._pass_on(placed)], trace)

    def _translations(self, word: Word) -> Iterator[tuple[float, Word]]:
        for cost, entry, status in self._direction.candidates(word):
            further = self._onward._direction.listed(entry.lemma, entry.part, entry.sense) if self._onward else []
            for more, onward_entry, _ in further:
                yield cost + more, word._replace(entries=(entry, onward_entry), status=status)
            if not further:
                dead_end = self._onward is not None and status is Status.SURE
                yield cost + dead_end * NO_ENTRY_COST / 2, word._replace(entries=(entry,), status=status)

    def _pass_on(self, placed: Placed) -> Iterator[Placed]:
        """The word as the language in between has it."""
        assert self._onward is not None
        word = placed.word
        if not word.tags:
            yield placed
            return
        stem, tags = self._own_forms.stem_and_tags(word)
        between = Word(word.target, tags, stem.marks if stem else frozenset(), word.entries[1:], word.status, stem)
        if between.entries:
            yield replace(placed, word=between)
            return
        best = min(self._onward._direction.candidates(between), key=lambda candidate: candidate.cost)
        whole = [between._replace(entries=(best.entry,), status=best.status)]
        for part in whole if best.status in (Status.SURE, Status.KEPT) else self._by_parts(word) or whole:
            status = max(word.status, part.status, key=SEVERITY.__getitem__)
            yield replace(placed, word=part._replace(status=status), key=object())

    def _by_parts(self, word: Word) -> list[Word]:
        """A phrase or a derived word that only the first dictionary has is read again, piece by piece."""
        assert self._onward is not None
        form = self._own_forms.write(word) or ""
        parts = [self._onward.reader.readings(text, False)[0].word for text in form.split()]
        return parts if all(part.tags for part in parts) else []
