"""Which roots take the derivations that not every root does. The analyser reads them all, for translation's sake."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..morphology.alphabet import setting_values
from ..morphology.analysis import Analysis
from ..morphology.language import Description
from ..morphology.stems import Stem
from ..normalisation.settings import SpellingSettings
from ..rules.faults import Faults
from ..rules.tables import Row, read_rows

TABLE = "derivations.tsv"
_NONE: frozenset[str] = frozenset()


class Derived(NamedTuple):
    """A root together with the derivation that follows it."""

    stem: str
    part: str


class Derivations:
    def __init__(self, description: Description, settings: SpellingSettings) -> None:
        self._restricted, self._shipped = settings.restricted, description.by_lemma.as_packed()
        faults = Faults()
        self._taken: dict[tuple[str, str], frozenset[str]] = {}
        for lemma, part, tags in (row.cells for row in _rows(description, faults)):
            self._taken[lemma, part] = self._taken.get((lemma, part), _NONE).union(tags.split())
        faults.raise_any()

    def withheld_from(self, stem: Stem) -> frozenset[str]:
        """The tags of the derivations that may not follow it. A name and a person's own root take any."""
        lemma, part = stem.lemma, stem.tags[0]
        withheld = self._restricted.get(part, _NONE) - self._taken.get((lemma, part), _NONE)
        return withheld if withheld and lemma.islower() and lemma in self._shipped else _NONE

    def has_row_for(self, analysis: Analysis) -> bool:
        """Then the derived word is an established one, however rare its root or its suffix."""
        taken = self._taken.get((analysis.lemma, analysis.tags[0]))
        return taken is not None and any(not taken.isdisjoint(arc.tags) for _, arc in analysis.suffixes[:1])

    def refused_in(self, analysis: Analysis, others: Iterable[Analysis]) -> Derived | None:
        """One of the word's other analyses may show that a table has the derived word whole, which makes it right."""
        if not analysis.suffixes:
            return None
        text, arc = analysis.suffixes[0]
        restricted = self._restricted.get(analysis.tags[0], _NONE)
        if restricted.isdisjoint(arc.tags) or self.withheld_from(analysis.stem).isdisjoint(arc.tags):
            return None
        stem = analysis.root + text
        is_listed = any(other.root == stem and other.lemma.islower() for other in others)
        return None if is_listed else Derived(stem, arc.tags[-2])


def check_derivations(description: Description, settings: SpellingSettings) -> None:
    faults = Faults()
    for value in setting_values(description.settings, "restricted"):
        for tag in value.text.split(":"):
            with faults.caught():
                description.tags.require(tag, value.place)
    for row in _rows(description, faults):
        lemma, part, tags = row.cells
        if not any(stem.tags[0] == part for stem in description.by_lemma.get(lemma, ())):
            faults.add(row.place, f"there is no stem {lemma}+{part}")
        for tag in tags.split():
            if tag not in settings.restricted.get(part, _NONE):
                faults.add(row.place_of(2), f"no `restricted` line has {part}:{tag}")
    faults.raise_any()


def _rows(description: Description, faults: Faults) -> Iterator[Row]:
    path = Path(description.origin[0]) / TABLE
    if path.is_file():
        yield from read_rows(path, ("root", "part of speech", "derivations"), 3, faults)
