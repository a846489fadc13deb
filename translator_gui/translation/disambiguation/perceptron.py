"""A linear model of how likely an analysis is between two others, trained by tools/train_ranking.py.

The model sees a reading's shape: its tags, how it was written, and its lemma if that is common. A score is the sum
of the weights of some forty indicators, such as "ends in Acc, and the next word is a verb". `own_indicators` and
`pair_indicators` define them, and serve training. In use nothing lists them: the weights of each shape are gathered
once, and their sums beside each kind of neighbour are remembered.
"""

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import fsum
from pathlib import Path
from sys import intern
from typing import Any, NamedTuple

from ... import cache_sizes
from ...rules.faults import Faults
from ...rules.tables import read_rows
from ...rules.tags import Tags, group_bounds
from ..lexical.words import WORD_MARKS, Word

PERCEPTRON_FILE = Path("common", "ranking-weights.tsv")
COLUMNS = ("feature", "reading", "neighbour", "weight")
# A row `serves <kind> <codes>` names the languages that use the indicators of that kind.
SERVES, TAGS, LEMMAS = "serves", "tags", "lemmas"
BEFORE, AFTER = "before", "after"


Indicator = tuple[str, str, str]
"""Its kind, what it sees of the reading, and what it sees of the neighbour."""


class Shape(NamedTuple):
    """All that the weights see of a reading, so that readings of one shape share their scores."""

    tags: Tags
    marks: str = ""
    lemma: str = ""


EDGE, UNREAD = Shape(("$",)), Shape(("?",))


_Row = Mapping[str, float]
_NO_ROW: _Row = {}


class _Sums(dict[tuple[str, ...], float]):
    """The weight of one set of views of a reading beside each set of views of a neighbour, summed on first use."""

    def __init__(self, rows: list[_Row]) -> None:
        self._rows = rows

    def __missing__(self, views: tuple[str, ...]) -> float:
        total = self[views] = fsum([row[view] for row in self._rows for view in views if view in row])
        return total


@dataclass(slots=True)
class _Lemma:
    """A lemma's weights."""

    alone: float
    by_group: _Row
    before: _Row
    """By the view of the neighbour on this side."""
    after: _Row
    standing_before: _Row
    """For the lemma as the neighbour on this side, by the reading's view."""
    standing_after: _Row


@dataclass(slots=True, eq=False)
class ShapeWeights:
    """The weights of one shape, laid out so that a score takes a few look-ups."""

    shape: Shape
    alone: float
    as_reading: tuple[str, ...]
    as_neighbour: tuple[str, ...]
    before: _Sums
    after: _Sums
    lemma: _Lemma

    def score(self, before: "ShapeWeights", after: "ShapeWeights") -> float:
        """The sum over `own_indicators` and both sides' `pair_indicators`, in units of cost. Higher is likelier."""
        total = self.alone + self.before[before.as_neighbour]
        if row := self.lemma.before:
            total += row.get(before.as_neighbour[0], 0.0) + row.get(before.as_neighbour[1], 0.0)
        if row := before.lemma.standing_before:
            total += row.get(self.as_reading[0], 0.0) + row.get(self.as_reading[1], 0.0)
        total += self.after[after.as_neighbour]
        if row := self.lemma.after:
            total += row.get(after.as_neighbour[0], 0.0) + row.get(after.as_neighbour[1], 0.0)
        if row := after.lemma.standing_after:
            total += row.get(self.as_reading[0], 0.0) + row.get(self.as_reading[1], 0.0)
        return total


class Perceptron:
    def __init__(self, table: Mapping[Indicator, float], lemmas: Container[str] | None = None) -> None:
        """It tells these `lemmas` apart, or else those that the table has."""
        self._rows: dict[tuple[str, str], dict[str, float]] = {}
        for (name, own, other), weight in table.items():
            key, column = (other, own) if name.endswith(" lemma") else (own, other)
            self._rows.setdefault((intern(name), intern(key)), {})[intern(column)] = weight
        self._lemmas = {key for name, key in self._rows if is_about_a_lemma(name)} if lemmas is None else lemmas
        self._remember()

    def __getstate__(self) -> tuple[Any, ...]:
        return self._rows, self._lemmas

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._rows, self._lemmas = state
        self._remember()

    def _remember(self) -> None:
        self._sums = lru_cache(None)(self._make_sums)
        self._lemma = lru_cache(None)(self._gather_lemma)
        self._by_tags = lru_cache(cache_sizes.TAG_RUNS)(self._gather_tags)
        self.shape_weights = lru_cache(cache_sizes.TAG_RUNS)(self._gather_shape)
        """Takes the parts of a shape."""

    def shape(self, word: Word) -> Shape:
        return shape_of(word, self._lemmas)

    def _gather_shape(self, tags: Tags, marks: str, lemma: str) -> ShapeWeights:
        base = self._by_tags(tags, marks)
        if lemma not in self._lemmas:
            return base
        shape, own = Shape(tags, marks, lemma), self._lemma(lemma)
        alone = base.alone + own.alone + own.by_group.get(_views(tags).group, 0.0)
        return ShapeWeights(shape, alone, base.as_reading, base.as_neighbour, base.before, base.after, own)

    def _gather_tags(self, tags: Tags, marks: str) -> ShapeWeights:
        shape, views, row = Shape(tags, marks), _views(tags), self._rows.get
        alone = fsum([row((name, own), _NO_ROW).get(other, 0.0) for name, own, other in own_indicators(shape)])
        before, after = self._sums(BEFORE, views.as_reading), self._sums(AFTER, views.as_reading)
        return ShapeWeights(shape, alone, views.as_reading, views.as_neighbour, before, after, self._lemma(""))

    def _gather_lemma(self, lemma: str) -> _Lemma:
        names = ("lemma", "lemma group", f"lemma {BEFORE}", f"lemma {AFTER}", f"{BEFORE} lemma", f"{AFTER} lemma")
        alone, *rows = (self._rows.get((name, lemma), _NO_ROW) for name in names)
        return _Lemma(alone.get("", 0.0), *rows)

    def _make_sums(self, side: str, views: tuple[str, ...]) -> _Sums:
        return _Sums([row for view in views if (row := self._rows.get((side, view)))])


def shape_of(word: Word, lemmas: Container[str] | None = None) -> Shape:
    """With `lemmas`, any other lemma is left out."""
    if not word.tags:
        return UNREAD
    if word.stem and word.stem.open_kind == "punctuation":
        # Signs mean the same in every language, so they count as tags.
        return Shape((*word.tags, word.lemma if word.lemma in ".,!?:;" else "-"))
    # A phrase scores as its last word does.
    lemma = f"{word.lemma.rpartition(' ')[2]}+{word.tags[0]}"
    return Shape(word.tags, _written_marks(word.marks), lemma if lemmas is None or lemma in lemmas else "")


@cache
def _written_marks(marks: frozenset[str]) -> str:
    return " ".join(mark for mark in WORD_MARKS if mark in marks)


def is_about_a_lemma(name: str) -> bool:
    return "lemma" in name


def own_indicators(shape: Shape) -> Iterator[Indicator]:
    views = _views(shape.tags)
    yield "tags", "+".join(shape.tags), ""
    yield "group", views.group, ""
    yield "marks", views.root, shape.marks
    for tag in dict.fromkeys(shape.tags):
        yield "tag", tag, ""
    if shape.lemma:
        yield "lemma", shape.lemma, ""
        yield "lemma group", shape.lemma, views.group


def pair_indicators(side: str, shape: Shape, other: Shape) -> Iterator[Indicator]:
    own, beside = _views(shape.tags), _views(other.tags)
    for view in own.as_reading:
        for other_view in beside.as_neighbour:
            yield side, view, other_view
    if shape.lemma:
        for other_view in beside.as_neighbour[:2]:
            yield f"lemma {side}", shape.lemma, other_view
    if other.lemma:
        for view in own.as_reading[:2]:
            yield f"{side} lemma", view, other.lemma


class _Views(NamedTuple):
    root: str
    group: str
    as_reading: tuple[str, ...]
    as_neighbour: tuple[str, ...]


@lru_cache(cache_sizes.TAG_RUNS)
def _views(tags: Tags) -> _Views:
    """Parts of the last group. Its last two tags are owner and case in a noun, and tense and person in a verb."""
    group = tags[group_bounds(tags)[-1][0] :]
    part, kind, ending = group[0], "+".join(group[:2]) + "…", "…" + "+".join(group[-2:])
    last, last_but_one = f"…{group[-1]}", f"…{group[-2:][0]}+_"
    as_neighbour = (f"{tags[0]}>{part}", last, kind, last_but_one)
    return _Views("+".join(tags[:2]), "+".join(group), (part, ending, kind, last_but_one), as_neighbour)


def read_perceptron(path: Path, code: str) -> dict[Indicator, float]:
    """Those that serve this language."""
    faults = Faults()
    served, table = set(), {}
    for row in read_rows(path, COLUMNS, 2, faults) if path.exists() else ():
        name, own, other, weight = row.cells
        if name == SERVES:
            served |= {own} if code in other.split() else set()
        elif weight.removeprefix("-").isdecimal() and len(weight) < 6:
            table[name, own, other] = int(weight) / 100
        else:
            faults.add(row.place, "a weight is a whole number, in hundredths of a cost")
    faults.raise_any()
    return {indicator: weight for indicator, weight in table.items() if _kind_of(indicator) in served}


def _kind_of(indicator: Indicator) -> str:
    return LEMMAS if is_about_a_lemma(indicator[0]) else TAGS


class _NoPerceptron(Perceptron):
    """For a language that has no learned weights: all its readings look alike."""

    def shape(self, word: Word) -> Shape:
        return UNREAD

    def _gather_shape(self, tags: Tags, marks: str, lemma: str) -> ShapeWeights:
        return self._by_tags(UNREAD.tags, "")


NO_PERCEPTRON: Perceptron = _NoPerceptron({})
