"""A translator together with what the person has taught it."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...translation.disambiguation.adaptation import LearnedPicks
from ...translation.lexical.user_dictionary import PersonalWords
from ...translation.profile import Profile
from ...translation.resources.library import library_at
from ...translation.translator import PersonalTranslator
from ..document.document import Languages
from ..document.segment import Segment
from .store import Store

LEAST_LIKENESS, MOST_MATCHES = 65, 4


class Match(NamedTuple):
    percent: int
    source: str
    translation: str


class Assistant:
    def __init__(self, languages: Languages, store: Store | None) -> None:
        """With no store, nothing personal is used or kept."""
        self.languages, self._store = languages, store
        self.pair = (languages.source, languages.target)
        self.words = store.words(self.pair) if store else []
        self.translator = PersonalTranslator(*self.pair, script=languages.script, subject=languages.subject or None)
        self._personal_words = PersonalWords(self.words)
        self._lower = library_at().language(languages.source).casing.lower
        self._transliterator = library_at().language(languages.target).transliterator
        self._memory: dict[str, str] = {}
        self._searchable: dict[str, str] = {}
        self.refresh()

    def refresh(self) -> None:
        """Takes in what was learned or forgotten since, here or in another window."""
        if self._store:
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
            self._searchable = {known: self._lower(known) for known in self._memory}
        query = self._lower(tidy(source))
        found = process.extract(
            query, self._searchable, scorer=fuzz.ratio, limit=MOST_MATCHES, score_cutoff=LEAST_LIKENESS
        )
        for _, score, known in found:
            yield Match(100 if known == tidy(source) else min(int(score), 99), known, self.remembered(known) or "")

    def confirm(self, segment: Segment) -> None:
        if self._store and segment.sentence and segment.text.strip():
            # A word that the person typed over was not accepted.
            usages = [
                u for i, unit in enumerate(segment.units) if segment.shows_unit(i) for u in unit.options[0]._usages
            ]
            source, translation = tidy(segment.source), tidy(segment.text)
            self._store.confirm(self.pair, source, translation, usages)
            self._use_profile(self._store)
            self._memory[source] = translation


def tidy(sentence: str) -> str:
    """As the memory keeps it: composed accents and single spaces."""
    return " ".join(unicodedata.normalize("NFC", sentence).split())
