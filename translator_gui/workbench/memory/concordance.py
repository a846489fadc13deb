"""Finds any form of some words. The index narrows the memory down by word beginnings, and analyses decide."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...morphology.language import Language
from ...morphology.stems import RARE
from ...text.normalise import has_cyrillic
from ...translation.resources.library import library_at
from ..document.diff import Span
from .folding import folded, stems_of
from .store import Store
from .unit_rows import Unit
from .units import units_with

LIKELY_MARGIN = 2
_WORD = re.compile(r"[^\W_]+(?:['’][^\W\d_]+)?")


class _Word(NamedTuple):
    form: str
    lemmas: frozenset[str]


class Query:
    """Some words of one language."""

    def __init__(self, text: str, code: str) -> None:
        self.code, self._language = code, library_at().language(code)
        self._words = [_word(found[0], self._language, is_asked=True) for found in _WORD.finditer(text)]
        self._starts = [tuple(self._beginnings(word)) for word in self._words]
        self._hits = cache(self._find_hits)

    def spans_in(self, text: str) -> list[Span]:
        """Empty unless it has every word."""
        key = folded(text)
        if not all(any(map(key.__contains__, starts)) for starts in self._starts) and not has_cyrillic(text):
            return []
        found = [(word, self._hits(word[0])) for word in _WORD.finditer(text)]
        has_all = len({number for _, hits in found for number in hits}) == len(self._words)
        return [Span(*word.span()) for word, hits in found if hits and has_all]

    def stems(self) -> list[set[str]]:
        """For each word, how the index may begin it."""
        return [
            {stem for text in self._beginnings(word) for stem in stems_of(text, self.code)[:1]} for word in self._words
        ]

    def _find_hits(self, text: str) -> list[int]:
        """The numbers of the words that it is a form of."""
        key = folded(self._language.read(text))
        near = [number for number, starts in enumerate(self._starts) if key.startswith(starts)]
        word = _word(text, self._language) if near else None
        return [
            at for at in near if word and (self._words[at].form == word.form or self._words[at].lemmas & word.lemmas)
        ]

    def _beginnings(self, word: _Word) -> set[str]:
        language = self._language
        by_lemma = language.description.by_lemma
        stems = [
            stem for lemma in word.lemmas for spelling in (lemma, lemma.title()) for stem in by_lemma.get(spelling, ())
        ]
        surfaces = (surface for stem in stems for surface, _, _ in stem.starts if surface)
        return set(map(folded, {word.form, *word.lemmas, *surfaces}))


class Hit(NamedTuple):
    unit: Unit
    in_sentence: list[Span]
    in_translation: list[Span]


def search_memory(text: str, stores: Sequence[Store], codes: Sequence[str] = ()) -> Iterator[Hit]:
    """On either side, newest first. With `codes`, only the units in those languages."""
    queries = {code: Query(text, code) for code in codes or _languages_in(stores)}
    seen = set()
    for store in stores:
        for query in queries.values():
            for unit in units_with(store.database, query.stems()):
                if unit[:4] not in seen and unit.source in queries and unit.target in queries:
                    spans = (
                        queries[unit.source].spans_in(unit.sentence),
                        queries[unit.target].spans_in(unit.translation),
                    )
                    if any(spans):
                        seen.add(unit[:4])
                        yield Hit(unit, *spans)


def _languages_in(stores: Iterable[Store]) -> list[str]:
    rows = (row for store in stores for row in store.database.read("SELECT DISTINCT source, target FROM units"))
    return [code for code in dict.fromkeys(code for row in rows for code in row) if code in library_at().codes]


def _word(text: str, language: Language, *, is_asked: bool = False) -> _Word:
    word = language.read(text)
    lower = language.casing.lower(word)
    # Capitals from a keyboard of another language may have lost or gained the dot of an i.
    spellings = {word, lower, language.casing.capitalise(lower), *[folded(word)] * (is_asked and word != lower)}
    analyses = [analysis for spelling in spellings for analysis in language.analyse(spelling)]
    common = [one for one in analyses if RARE not in one.stem.marks and one.lemma.islower()]
    found = [*(common or analyses), *language.guess(word) * (not common or word != lower)]
    if is_asked:
        whole = [one for one in found if len(one.morphemes) == 1 and not one.stem.open_kind]
        best = min((one.cost for one in found), default=0)
        found = whole or [one for one in found if one.cost <= best + LIKELY_MARGIN]
    return _Word(folded(word), frozenset(language.casing.lower(analysis.lemma) for analysis in found))
