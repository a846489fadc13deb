"""How common a language's lemmas are, and what that adds to the cost of an analysis."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from ..rules.faults import Faults
from ..rules.tables import read_rows

FREQUENCIES = "frequencies.tsv"
UNATTESTED = 0
DOUBLING_COST, MOST_RARITY_COST = 0.2, 2.0


class Frequencies:
    """A lemma of class n occurs about 2**n times in ten million words."""

    def __init__(self, classes: Mapping[tuple[str, str], int]) -> None:
        self._classes: dict[str, dict[str, int]] = {}
        for (lemma, part), number in classes.items():
            self._classes.setdefault(part, {})[lemma] = number
        attested = sorted(filter(None, classes.values())) or [1]
        # A small corpus misses many ordinary words, so these are only a little rarer than the rarest that it has.
        self._floor = attested[0] - 1
        # The commonest words enter a dictionary first, so one that was added after the count is fairly rare.
        self._default = attested[len(attested) // 3]

    def lemmas(self, part: str) -> Iterable[str]:
        return self._classes.get(part, {}).keys()

    def of(self, lemma: str, part: str) -> int:
        return max(self._classes.get(part, {}).get(lemma, self._default), self._floor)


def rarity_cost(own: int, commonest: int) -> float:
    return min(DOUBLING_COST * (commonest - own), MOST_RARITY_COST)


def read_frequencies(folder: Path) -> Frequencies:
    """A language with no table finds all its lemmas equally common."""
    path, faults, classes = folder / FREQUENCIES, Faults(), {}
    for row in read_rows(path, ("lemma", "part of speech", "class"), 3, faults) if path.exists() else ():
        lemma, part, number = row.cells
        if number.isdecimal() and len(number) <= 2:
            classes[lemma, part] = int(number)
        else:
            faults.add(row.place_of(2), "a frequency class is a whole number from 0 to 99")
    faults.raise_any()
    return Frequencies(classes)
