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
from ..disambiguation.choices import Choices
from ..disambiguation.perceptron import NO_PERCEPTRON, PERCEPTRON_FILE, Indicator, Perceptron, read_perceptron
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
from ..weights import WEIGHTS_FILE, Weights, read_weights, shipped_weights
from .catalogue import LANGUAGE_FILE, Catalogue
from .language_pair import Direction, without_choices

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

    def statements(self, code: str, target: str = "") -> list[s.Statement]:
        """Of a language, or of its direction to a target. They are not kept: they serve only to make something."""
        name, paths = self._name(code, target), self._rule_files(code, target)
        return cached(f"{name}-rules", fingerprint(self._sources_of(paths)), lambda: self._parse(paths))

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
            return cached(name, fingerprint([path]), lambda: make(read_perceptron(path, code))) or NO_PERCEPTRON

        def make(table: dict[Indicator, float]) -> Perceptron | None:
            return Perceptron(table) if table else None

        name = f"{code}-perceptron"
        return self.once(name, load)

    def choices(self, code: str, target: str = "") -> Choices:
        """A language's own, and with a target those of that direction too."""

        def compile_choices() -> Choices:
            return Choices([self.selection_rules(code, one) for one in dict.fromkeys(["", target])], self.weights)

        def load() -> Choices:
            rules = self._sources_of([*self._rule_files(code), *self._rule_files(code, target)])
            tables = {*self._feature_files(code), self.root / WEIGHTS_FILE, shipped_weights()}
            return cached(name, fingerprint([*rules, *tables]), compile_choices)

        name = f"{self._name(code, target)}-choices"
        return self.once(name, load)

    def analyser(self, code: str, *, guess: bool) -> Reader:
        return Reader(self.language(code), Ranker(self.choices(code), self.perceptron(code)), None, guess=guess)

    def direction(self, source: str, target: str) -> Direction:
        pair = self._pair(source, target)
        name, folder = f"{source}-{target}", self.folder(pair)

        def ordered() -> Entries:
            if pair[0] == source:
                return forward_entries(self.pairings(pair))
            return backward_entries(self.pairings(pair), self.language(target).description.frequencies)

        def load() -> Direction:
            tables = [*dictionary_files(folder), *self._feature_files(*pair), self.root / target / FREQUENCIES]
            key = fingerprint([*self._common_files(), *tables])
            entries = cached(name, key, ordered)
            key = fingerprint(self._sources_of(self._rule_files(source, target)))
            statements = cached(f"{name}-transfer", key, lambda: without_choices(self.statements(source, target)))
            return Direction(self.language(source), self.language(target), entries, statements, self._classes(source))

        return self.once(name, load)

    def selection_rules(self, code: str, target: str = "") -> RuleSource:
        statements = self.statements(code, target)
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

    def _name(self, code: str, target: str) -> str:
        return f"{code}-{target}" if target else code

    def _pair(self, source: str, target: str) -> tuple[str, str]:
        return (source, target) if (source, target) in self.pairs else (target, source)

    def _rule_files(self, code: str, target: str = "") -> list[Path]:
        if target:
            return sorted(self.folder(self._pair(code, target)).glob(f"to-{target}.rules"))
        return sorted((self.root / code).glob("*.rules"))

    def _sources_of(self, rule_files: list[Path]) -> list[Path]:
        """With all that they may include."""
        beside = {other for folder in {path.parent for path in rule_files} for other in folder.rglob("*.rules")}
        return [*self._common_files(), *beside]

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
