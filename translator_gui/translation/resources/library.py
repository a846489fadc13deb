"""Compiles each language and pair of a lexicons folder on first use."""

import threading
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar, cast

from ...errors import TilmachError
from ...morphology.cache import cached, fingerprint
from ...morphology.compiler import compile_language
from ...morphology.frequencies import FREQUENCIES
from ...morphology.language import Description, Language
from ...morphology.scripts import Transliterator
from ...rules import syntax as s
from ...rules.features import CLASSES_FILE, FEATURES_FILE, FeatureTable
from ...rules.tags import TagSet
from ...text.script_names import CYRILLIC, LATIN
from ..disambiguation.perceptron import NO_PERCEPTRON, PERCEPTRON_FILE, Perceptron, read_perceptron
from ..disambiguation.ranker import Ranker
from ..disambiguation.selection_rules import RuleSource
from ..lexical.bilingual_dictionary import (
    Entries,
    Pairing,
    backward_entries,
    dictionary_files,
    forward_entries,
    read_pairings,
)
from ..matching.scope import ClassMembers, Scope
from ..reader import Reader
from ..weights import Weights, read_weights
from .catalogue import LANGUAGE_FILE, Catalogue
from .language_pair import Direction

_T = TypeVar("_T")


class Library(Catalogue):
    def __init__(self, root: Path | None = None) -> None:
        super().__init__(root)
        self._loaded: dict[str, object] = {}
        self._lock = threading.RLock()

    @cached_property
    def tags(self) -> TagSet:
        return TagSet(self.root / "tags.tsv")

    def settings(self, code: str) -> list[s.Statement]:
        """What can be known of a language without compiling it."""
        name, paths = f"{code}-settings", [self.root / self.require(code) / LANGUAGE_FILE]
        return self.once(name, lambda: cached(name, fingerprint(paths), lambda: self._parse(paths)))

    def language(self, code: str) -> Language:
        def load() -> Language:
            tables = [path for pair in self.pairs if code in pair for path in dictionary_files(self.folder(pair))]
            sources = [*self._common_files(), *(self.root / code).iterdir(), *tables]
            key = fingerprint(sources)
            description = cached(code, key, lambda: self._compile_language(code))
            return Language(replace(description, origin=(str(self.root / code), key)))

        return self.once(self.require(code), load)

    def statements(self, code: str) -> list[s.Statement]:
        return self._parsed(f"{code}-rules", sorted((self.root / code).glob("*.rules")))

    def transliterator(self, code: str) -> Transliterator:
        transliterator = self.language(code).transliterator
        if transliterator.scripts != {LATIN, CYRILLIC}:
            raise TilmachError(f"{self.names[code]} is written in Latin letters only")
        return transliterator

    @cached_property
    def weights(self) -> Weights:
        return read_weights(self.root)

    def perceptron(self, code: str) -> Perceptron:
        def load() -> Perceptron:
            path = self.root / PERCEPTRON_FILE
            table = cached(name, fingerprint([path]), lambda: read_perceptron(path, code))
            return Perceptron(table) if table else NO_PERCEPTRON

        name = f"{code}-perceptron"
        return self.once(name, load)

    def analyser(self, code: str, *, guess: bool) -> Reader:
        ranker = Ranker([self.selection_rules(code)], self.weights, self.perceptron(code))
        return Reader(self.language(code), ranker, None, guess=guess)

    def direction(self, source: str, target: str) -> Direction:
        pair = (source, target) if (source, target) in self.pairs else (target, source)
        name, folder = f"{source}-{target}", self.folder(pair)

        def ordered() -> Entries:
            if pair[0] == source:
                return forward_entries(self.pairings(pair))
            return backward_entries(self.pairings(pair), self.language(target).description.frequencies)

        def load() -> Direction:
            tables = [*dictionary_files(folder), *self._feature_files(*pair), self.root / target / FREQUENCIES]
            key = fingerprint([*self._common_files(), *tables])
            entries = cached(name, key, ordered)
            statements = self._parsed(f"{name}-rules", sorted(folder.glob(f"to-{target}.rules")))
            return Direction(self.language(source), self.language(target), entries, statements, self._classes(source))

        return self.once(name, load)

    def selection_rules(self, code: str) -> RuleSource:
        statements = self.statements(code)
        return statements, Scope(
            statements, self.tags, self.language(code).description.maker.marks, self._classes(code)
        )

    def features(self, code: str) -> FeatureTable:
        return self.once(f"{code} features", lambda: FeatureTable(self.root / code, self.tags))

    def _classes(self, code: str) -> ClassMembers:
        name, sources = f"{code}-classes", [self.root / "tags.tsv", *self._feature_files(code)]
        return self.once(name, lambda: cached(name, fingerprint(sources), lambda: self.features(code).members()))

    def _feature_files(self, *codes: str) -> list[Path]:
        return [self.root / CLASSES_FILE, *(self.root / code / FEATURES_FILE for code in codes)]

    def _parsed(self, name: str, paths: list[Path]) -> list[s.Statement]:
        """Not kept in memory: most of it is needed only while something is made of it."""
        beside = {other for path in paths for other in path.parent.rglob("*.rules")}
        return cached(name, fingerprint([*self._common_files(), *beside]), lambda: self._parse(paths))

    def _parse(self, paths: list[Path]) -> list[s.Statement]:
        from ...rules.parser import parse_files  # Slow to import, and needless once the cache is built.

        return parse_files(paths, self.root)

    def pairings(self, pair: tuple[str, str]) -> list[Pairing]:
        return self.once(f"{pair} rows", lambda: read_pairings(self.folder(pair), self.tags, *map(self.features, pair)))

    def _compile_language(self, code: str) -> Description:
        translated = [
            row.first if pair[0] == code else row.second
            for pair in self.pairs
            if code in pair
            for row in self.pairings(pair)
        ]
        return compile_language(self.root / code, self.statements(code), self.tags, translated)

    def _common_files(self) -> list[Path]:
        """What any rule file may include: the files of folders that are neither a language nor a pair."""
        own = {*self.codes, *map("-".join, self.pairs)}
        return [self.root / "tags.tsv", *(path for path in self.root.glob("*/*.rules") if path.parent.name not in own)]

    def once(self, key: str, make: Callable[[], _T]) -> _T:
        """What `make` gives, kept for as long as the library is."""
        with self._lock:
            if key not in self._loaded:
                self._loaded[key] = make()
            return cast(_T, self._loaded[key])


def library_at(root: Path | None = None) -> Library:
    """The lexicons that ship with the package are loaded once; another folder is read afresh each time."""
    return Library(Path(root)) if root else _shipped_library()


@cache
def _shipped_library() -> Library:
    return Library()
