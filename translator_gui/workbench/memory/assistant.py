"""A translator together with what the person has taught it."""

import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...errors import PersonalDataLocked
from ...translation.disambiguation.adaptation import LearnedPicks
from ...translation.inner import as_one_sentence, sentence_spans, shed_readings
from ...translation.lexical.user_dictionary import PersonalWords
from ...translation.profile import Profile
from ...translation.resources.library import library_at
from ...translation.sentence import Sentence
from ...translation.translator import PersonalTranslator
from ..document import picking
from ..document.document import Languages
from ..document.segment import Segment
from .store import Receipt, Store

LEAST_LIKENESS, MOST_MATCHES = 65, 4


class Match(NamedTuple):
    percent: int
    source: str
    translation: str


class Assistant:
    def __init__(self, languages: Languages, store: Store | None, *, is_read: bool = True) -> None:
        """With no store, nothing personal is used or kept. Unless `is_read`, it is kept but not used."""
        self._is_read = is_read
        self.languages, self._store = languages, store
        self.pair = (languages.source, languages.target)
        self.words = store.words(self.pair) if store and is_read else []
        self.translator = PersonalTranslator(*self.pair, script=languages.script, subject=languages.subject or None)
        self._personal_words = PersonalWords(self.words)
        self._lower = library_at().language(languages.source).casing.lower
        self._transliterator = library_at().language(languages.target).transliterator
        self._memory: dict[str, str] = {}
        self._searchable: dict[str, str] = {}
        self._read_lessons()

    def refresh(self) -> bool:
        """Takes in what was learned or forgotten since, here or in another window.

        False if that needs a new assistant, as a change of the personal dictionary does.
        """
        if self._store and (self._store.words(self.pair) != self.words or not self._is_read):
            return False
        self._read_lessons()
        return True

    def sentence_spans(self, paragraph: str) -> list[tuple[int, int]]:
        return sentence_spans(self.translator, paragraph)

    def translate(self, source: str, before: Sequence[Sentence] = ()) -> Sentence | None:
        if sentence := as_one_sentence(self.translator, source, before):
            shed_readings(sentence)
        return sentence

    def _read_lessons(self) -> None:
        if self._store and self._is_read:
            self._use_profile(self._store)
            self._memory = {tidy(source): target for source, target in self._store.memory(self.pair).items()}
            self._searchable = {}

    def _use_profile(self, store: Store) -> None:
        self.translator.use(Profile(self._personal_words, LearnedPicks(store.usages(self.pair))))

    def remembered(self, source: str) -> str | None:
        translation = self._memory.get(tidy(source)) if self._memory else None
        if translation and self.languages.script in self._transliterator.scripts:
            return self._transliterator.convert(translation, self.languages.script)
        return translation

    def matches(self, source: str) -> Iterator[Match]:
        if not self._memory:
            return
        from rapidfuzz import fuzz, process  # Large, and of no use on the command line.

        if len(self._searchable) != len(self._memory):
            self._searchable = {known: self._lower(known) for known in list(self._memory)}
        query = self._lower(tidy(source))
        found = process.extract(
            query, self._searchable, scorer=fuzz.ratio, limit=MOST_MATCHES, score_cutoff=LEAST_LIKENESS
        )
        for _, score, known in found:
            yield Match(100 if known == tidy(source) else min(int(score), 99), known, self.remembered(known) or "")

    def confirm(self, segment: Segment) -> Receipt | None:
        """None if there is nothing to learn."""
        if not (self._store and segment.source and segment.text.strip()):
            return None
        source, translation = tidy(segment.source), tidy(segment.text)
        receipt = self._store.confirm(self.pair, source, translation, picking.accepted_usages(self._analysed(segment)))
        self._memory[source] = translation
        # The confirmation is stored, so it must not be tried again. The next refresh catches up.
        with suppress(PersonalDataLocked):
            self._use_profile(self._store)
        return receipt

    def retract(self, receipt: Receipt) -> None:
        if self._store:
            self._store.retract(receipt)
            self._read_lessons()

    def taught_by(self, segment: Segment) -> Callable[[Segment], bool]:
        return picking.taught_by(self._analysed(segment))

    def _analysed(self, segment: Segment) -> Segment:
        """A sentence of a document that was just reopened may be confirmed before its turn has come."""
        if segment.sentence or (sentence := self.translate(segment.source)) is None:
            return segment
        return replace(segment, sentence=picking.replay(sentence, segment.picks)[0])


def tidy(sentence: str) -> str:
    """As the memory keeps it: composed accents and single spaces."""
    return " ".join(unicodedata.normalize("NFC", sentence).split())
