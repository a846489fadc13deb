"""Finds any form of some words. The index narrows the memory down by word beginnings, and analyses decide."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...morphology.language import Language
from ...morphology.stems import RARE
from ...text.tokens import Kind, tokenize
from ...translation.resources.library import library_at
from ..document.diff import Span
from .folding import folded, stems_of
from .store import Store
from .unit_rows import Unit
from .units import units_with


class _Word(NamedTuple):
    form: str
    lemmas: frozenset[str]


class Query:
    """Some words of one language."""

    def __init__(self, text: str, code: str) -> None:
        self.code, self._language = code, library_at().language(code)
        self._words = [word for _, word in _words_in(text, self._language, is_asked=True)]

    def spans_in(self, text: str) -> list[Span]:
        """Empty unless it has every word."""
        spans, missing = [], set(self._words)
        for span, word in _words_in(text, self._language) if self._may_be_in(text) else ():
            if same := {own for own in self._words if own.form == word.form or own.lemmas & word.lemmas}:
                spans.append(span)
                missing -= same
        return [] if missing else spans

    def stems(self) -> list[set[str]]:
        """For each word, how the index may begin it."""
        return [
            {stem for text in self._beginnings(word) for stem in stems_of(text, self.code)[:1]} for word in self._words
        ]

    def _may_be_in(self, text: str) -> bool:
        text = folded(" ".join(map(self._language.read, text.split())))
        return all(any(beginning in text for beginning in self._beginnings(word)) for word in self._words)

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


def _words_in(text: str, language: Language, *, is_asked: bool = False) -> Iterator[tuple[Span, _Word]]:
    for token in tokenize(text, language):
        if token.kind is not Kind.PUNCTUATION:
            word = language.read(token.text)
            lower = language.casing.lower(word)
            # Capitals from a keyboard of another language may have lost or gained the dot of an i.
            spellings = {word, lower, language.casing.capitalise(lower), *[folded(word)] * is_asked}
            analyses = [analysis for spelling in spellings for analysis in language.analyse(spelling)]
            common = [one for one in analyses if RARE not in one.stem.marks and one.lemma.islower()]
            found = [*(common or analyses), *language.guess(word) * (not common or word != lower)]
            if is_asked and (whole := [one for one in found if len(one.morphemes) == 1 and not one.stem.open_kind]):
                found = whole
            elif is_asked and found:
                found = [one for one in found if one.cost <= min(other.cost for other in found) + 2]
            lemmas = frozenset(language.casing.lower(analysis.lemma) for analysis in found)
            yield Span(token.start, token.end), _Word(folded(word), lemmas)
