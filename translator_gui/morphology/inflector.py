"""Walks the suffix graph and the sound rules together, one morpheme at a time, in either direction."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from sys import intern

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
    at_end: tuple[Ending, ...] | None = None
    """The ways in which a word may end here, once they are known."""


_END = _Point(FINAL, 0, {})
_Step = tuple[tuple[str, Arc], _Point]


@dataclass(slots=True, eq=False)
class _Suffixes:
    texts: tuple[str, ...]
    """Longest first."""
    steps: dict[str, tuple[_Step, ...]]
    """For each text, those whose letters it begins with."""


class Inflector:
    def __init__(self, graph: SuffixGraph, sounds: Sounds) -> None:
        self._graph = graph
        self._sounds = sounds
        self._endings = lru_cache(cache_sizes.ENDINGS)(self._find_endings)
        self.write = lru_cache(cache_sizes.ENDINGS)(self._write)
        self._node = lru_cache(cache_sizes.STEPS)(graph.node)
        self._spellings = lru_cache(cache_sizes.RECENT)(self._spell_stem)
        self._points: dict[tuple[int, int], _Point] = {}
        self._alike: dict[tuple[_Step, ...], _Suffixes] = {}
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
        point = self._points.get((node, sound)) or self._point(node, sound)
        if not rest:
            return self._ends(point) if point.at_end is None else point.at_end
        suffixes = point.suffixes.get(rest[0]) or self._find_suffixes(point, rest[0])
        # Most rests fail at once, and would only crowd the others out of the cache.
        return self._endings(suffixes, rest) if rest.startswith(suffixes.texts) else ()

    def _ends(self, point: _Point) -> tuple[Ending, ...]:
        point.at_end = self._find_endings(self._find_suffixes(point, ""), "")
        return point.at_end

    def _find_endings(self, following: _Suffixes, rest: str) -> tuple[Ending, ...]:
        endings: list[Ending] = []
        for longest in following.texts:
            if rest.startswith(longest):
                break
        else:
            return ()
        for suffix, after in following.steps[longest]:
            text, arc = suffix
            if arc.node == FINAL:
                endings.append((arc.cost, arc.tags, (suffix,)))
                continue
            if text == rest:
                later = self._ends(after) if after.at_end is None else after.at_end
            else:
                # As in `read`, without the cost of a call.
                shorter = rest[len(text) :]
                ahead = after.suffixes.get(shorter[0]) or self._find_suffixes(after, shorter[0])
                later = self._endings(ahead, shorter) if shorter.startswith(ahead.texts) else ()
            for cost, tags, suffixes in later:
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
            found += [(("", arc), _END) for arc in index.get("", ()) if arc.node == FINAL]
        # Many points go on alike with a letter, and so share what is remembered of the rest.
        key = tuple(found)
        if (suffixes := self._alike.get(key)) is None:
            texts = tuple(sorted({intern(text) for (text, _), _ in found}, key=len, reverse=True))
            steps = {text: tuple([step for step in found if text.startswith(step[0][0])]) for text in texts}
            suffixes = self._alike[key] = _Suffixes(texts, steps)
        if letter and len(point.suffixes) < _MOST_LETTERS:
            point.suffixes[letter] = suffixes
        return suffixes

    def _index_by_letter(self, node: int) -> dict[str, list[Arc]]:
        index: dict[str, list[Arc]] = {}
        for arc in self._graph.arcs(node):
            for letter in self._first_letters(arc.form):
                index.setdefault(letter, []).append(arc)
        return index
