"""Learned weights that score a reading by its tags and by those of the words on either side of it."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ..morphology.inflector import CACHE_SIZE
from ..rules.faults import Faults
from ..rules.tables import read_rows
from ..rules.tags import Tags, group_bounds
from .words import WORD_MARKS, Word

WEIGHTS = Path("common", "ranking-weights.tsv")
COLUMNS = ("feature", "reading", "neighbour", "weight")
# A row `serves <kind> <codes>` names the languages that use the features of that kind.
SERVES, TAG_FEATURES, LEMMA_FEATURES = "serves", "tags", "lemmas"
BEFORE, AFTER = "before", "after"

Feature = tuple[str, str, str]


class Shape(NamedTuple):
    """All that the weights see of a reading, so that readings of one shape share their scores."""

    tags: Tags
    marks: str = ""
    lemma: str = ""


EDGE, UNREAD = Shape(("$",)), Shape(("?",))


class Weights:
    def __init__(self, table: Mapping[Feature, float]) -> None:
        self._table = table
        self.lemmas = {
            own if name.startswith("lemma") else other for name, own, other in table if is_about_a_lemma(name)
        }
        self._alone = lru_cache(CACHE_SIZE)(lambda shape: self._sum(own_features(shape)))
        self._beside = lru_cache(CACHE_SIZE)(lambda side, shape, other: self._sum(pair_features(side, shape, other)))

    def shape(self, word: Word) -> Shape:
        shape = shape_of(word)
        return shape if shape.lemma in self.lemmas else Shape(shape.tags, shape.marks)

    def score(self, before: Shape, shape: Shape, after: Shape) -> float:
        """In units of cost; higher is likelier."""
        return self._alone(shape) + self._beside(BEFORE, shape, before) + self._beside(AFTER, shape, after)

    def _sum(self, features: Iterator[Feature]) -> float:
        weight = self._table.get
        return sum([weight(feature, 0.0) for feature in features])


def shape_of(word: Word) -> Shape:
    if not word.tags:
        return UNREAD
    if word.stem and word.stem.open_kind == "punctuation":
        # Signs mean the same in every language, so they count as tags.
        return Shape((*word.tags, word.lemma if word.lemma in ".,!?:;" else "-"))
    marks = " ".join([mark for mark in WORD_MARKS if mark in word.marks])
    # A phrase scores as its last word does.
    return Shape(word.tags, marks, f"{word.lemma.rpartition(' ')[2]}+{word.tags[0]}")


def is_about_a_lemma(name: str) -> bool:
    return "lemma" in name


def own_features(shape: Shape) -> Iterator[Feature]:
    views = _views(shape.tags)
    yield "tags", "+".join(shape.tags), ""
    yield "group", views.group, ""
    yield "marks", views.root, shape.marks
    for tag in dict.fromkeys(shape.tags):
        yield "tag", tag, ""
    if shape.lemma:
        yield "lemma", shape.lemma, ""
        yield "lemma group", shape.lemma, views.group


def pair_features(side: str, shape: Shape, other: Shape) -> Iterator[Feature]:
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


@lru_cache(CACHE_SIZE)
def _views(tags: Tags) -> _Views:
    """Parts of the last group. Its last two tags are owner and case in a noun, and tense and person in a verb."""
    group = tags[group_bounds(tags)[-1][0] :]
    part, kind, ending = group[0], "+".join(group[:2]) + "…", "…" + "+".join(group[-2:])
    last, last_but_one = f"…{group[-1]}", f"…{group[-2:][0]}+_"
    as_neighbour = (f"{tags[0]}>{part}", last, kind, last_but_one)
    return _Views("+".join(tags[:2]), "+".join(group), (part, ending, kind, last_but_one), as_neighbour)


def read_weights(path: Path, code: str) -> dict[Feature, float]:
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
    return {f: w for f, w in table.items() if (LEMMA_FEATURES if is_about_a_lemma(f[0]) else TAG_FEATURES) in served}
