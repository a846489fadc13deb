"""Walks the suffix graph and the sound rules together, one morpheme at a time, in either direction."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from .. import cache_sizes
from ..rules.tags import Tags
from .alphabet import split_symbols
from .graph import FINAL, Arc, SuffixGraph
from .sounds import Sounds
from .stems import Start, Stem

# A word of endlessly repeated suffixes has exponentially many readings; only the cheapest are kept.
MOST_READINGS = 96
# More than any alphabet has, so that only a text of stray signs meets it.
_MOST_LETTERS = 100


Ending = tuple[float, Tags, tuple[tuple[str, Arc], ...]]
"""The cost and the tags of a run of suffixes, and each one's letters and arc."""


@dataclass(slots=True, eq=False)
class _Point:
    """A place between two morphemes, with the suffixes that can follow, by the next letter. "" is the word's end."""

    node: int
    sound: int
    suffixes: "dict[str, _Suffixes]"


@dataclass(slots=True, eq=False)
class _Suffixes:
    texts: tuple[str, ...]
    steps: tuple[tuple[tuple[str, Arc], _Point], ...]


_NO_SUFFIXES = _Suffixes((), ())


class Inflector:
    def __init__(self, graph: SuffixGraph, sounds: Sounds) -> None:
        self._graph = graph
        self._sounds = sounds
        self._endings = lru_cache(cache_sizes.ENDINGS)(self._find_endings)
        self.write = lru_cache(cache_sizes.ENDINGS)(self._write)
        self._node = lru_cache(cache_sizes.STEPS)(graph.node)
        self._spellings = lru_cache(cache_sizes.RECENT)(self._spell_stem)
        self._points: dict[tuple[int, int], _Point] = {}
        self._by_first_tag = lru_cache(cache_sizes.STEPS)(self._find_by_first_tag)
        self._by_letter = lru_cache(cache_sizes.STEPS)(self._index_by_letter)
        self._viable = lru_cache(cache_sizes.STEPS)(self._leads_anywhere)
        self._first_letters = lru_cache(cache_sizes.STEPS)(sounds.first_letters)

    def starts(self, stem: Stem) -> Sequence[Start]:
        if stem.starts:
            return stem.starts
        found = self._spellings(self._node(stem.state, stem.marks), self._sounds.hear(stem.spoken), stem.form)
        return [(stem.fixed + text, node, sound) for text, node, sound in found]

    def _spell_stem(self, node: int, heard: int, form: str) -> list[Start]:
        spellings = []
        for text, after in self._sounds.spell(heard, split_symbols(form)):
            if self._viable(node, sound := self._sounds.stand_in(after)):
                spellings.append((text, node, sound))
        return spellings

    def _leads_anywhere(self, node: int, sound: int) -> bool:
        """False for a spelling that waits for a suffix which its part of speech never takes."""
        return any(
            self._sounds.can_end(sound) if arc.node == FINAL else self._sounds.spell_suffix(sound, arc.form)
            for arc in self._graph.arcs(node)
        )

    def read(self, node: int, sound: int, rest: str) -> tuple[Ending, ...]:
        """Every way in which suffixes from this node spell `rest`."""
        return self._read(self._point(node, sound), rest)

    def _read(self, point: _Point, rest: str) -> tuple[Ending, ...]:
        suffixes = point.suffixes.get(rest[:1]) or self._find_suffixes(point, rest[:1])
        # Most rests fail at once, and would only crowd the others out of the cache.
        return self._endings(suffixes, rest) if rest.startswith(suffixes.texts) else ()

    def _find_endings(self, following: _Suffixes, rest: str) -> tuple[Ending, ...]:
        endings: list[Ending] = []
        for suffix, after in following.steps:
            text, arc = suffix
            if arc.node == FINAL:
                endings.append((arc.cost, arc.tags, (suffix,)))
            elif rest.startswith(text):
                for cost, tags, suffixes in self._read(after, rest[len(text) :]):
                    endings.append((arc.cost + cost, arc.tags + tags, (suffix, *suffixes)))
        if len(endings) > MOST_READINGS:
            endings = sorted(endings, key=lambda ending: ending[0])[:MOST_READINGS]
        return tuple(endings)

    def _write(self, node: int, sound: int, tags: Tags) -> tuple[tuple[float, str], ...]:
        """The cost and the letters of each way to write these tags from this node."""
        written = []
        for arc in self._by_first_tag(node, tags[:1]):
            if tags[: len(arc.tags)] != arc.tags:
                continue
            if arc.node != FINAL:
                for text, after in self._sounds.spell_suffix(sound, arc.form):
                    rests = self.write(arc.node, after, tags[len(arc.tags) :])
                    written += [(arc.cost + cost, text + rest) for cost, rest in rests]
            elif tags == arc.tags and self._sounds.can_end(sound):
                written.append((arc.cost, ""))
        return tuple(sorted(written, key=lambda form: form[0])[:MOST_READINGS])

    def _find_by_first_tag(self, node: int, first: Tags) -> list[Arc]:
        return [arc for arc in self._graph.arcs(node) if not arc.read_only and arc.tags[:1] in ((), first)]

    def _point(self, node: int, sound: int) -> _Point:
        return self._points.get((node, sound)) or self._points.setdefault((node, sound), _Point(node, sound, {}))

    def _find_suffixes(self, point: _Point, letter: str) -> _Suffixes:
        index, sound = self._by_letter(point.node), point.sound
        found = [
            ((text, arc), self._point(arc.node, after))
            for key in dict.fromkeys((letter, ""))
            for arc in index.get(key, ())
            if arc.node != FINAL
            for text, after in self._sounds.spell_suffix(sound, arc.form)
            if text[:1] == key
        ]
        if not letter and self._sounds.can_end(sound):
            found += [(("", arc), point) for arc in index.get("", ()) if arc.node == FINAL]
        suffixes = _Suffixes(tuple({text for (text, _), _ in found}), tuple(found)) if found else _NO_SUFFIXES
        if len(point.suffixes) < _MOST_LETTERS:
            point.suffixes[letter] = suffixes
        return suffixes

    def _index_by_letter(self, node: int) -> dict[str, list[Arc]]:
        index: dict[str, list[Arc]] = {}
        for arc in self._graph.arcs(node):
            for letter in self._first_letters(arc.form):
                index.setdefault(letter, []).append(arc)
        return index
