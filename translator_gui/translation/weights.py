"""The weights of the features of ranking and of the signs of doubt, with their thresholds, from the lexicons."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ..rules.faults import Faults, Place, unknown
from ..rules.tables import read_rows
from ..storage import data_folder
from .features import Cause, Feature

WEIGHTS_FILE = Path("common", "feature-weights.tsv")
DOUBT_FILE = Path("common", "doubt-weights.tsv")
MARK_BELOW = "mark-below"
"""Any direction may have such a row of its own, as in `mark-below-tr-az`."""
_NUMBER = re.compile(r"[-+]?[0-9]{1,4}(\.[0-9]{1,6})?")
_NEVER_NEGATIVE = ("-lead", "-threshold", "-limit", "-margin")


class Weights:
    def __init__(self, by_name: Mapping[str, float]) -> None:
        self._by_name = by_name

    def __getitem__(self, name: str) -> float:
        try:
            return self._by_name[name]
        except KeyError:
            raise unknown(Place(str(shipped_weights()), 1), "this table has no row for", name, self._by_name) from None

    def feature(self, name: str, value: float = 1, cause: Cause | None = None, *, is_firm: bool = False) -> Feature:
        return Feature(name, self[name] * value, cause, is_firm)


class _Row(NamedTuple):
    weight: float
    place: Place


def read_weights(root: Path) -> Weights:
    return Weights(_over_shipped(root, WEIGHTS_FILE, "unknown feature"))


def read_doubt_weights(root: Path) -> dict[str, float]:
    return _over_shipped(root, DOUBT_FILE, "unknown sign")


def _over_shipped(root: Path, file: Path, complaint: str) -> dict[str, float]:
    """The shipped table says which names there are, and gives whatever this lexicons folder leaves out."""
    faults = Faults()
    shipped, path = _read_table(shipped_weights(file), faults), root / file
    own = _read_table(path, faults) if path.exists() else {}
    for name in own.keys() - shipped.keys():
        if not (MARK_BELOW in shipped and name.startswith(f"{MARK_BELOW}-")):
            faults.found += unknown(own[name].place, complaint, name, shipped).faults
    faults.raise_any()
    return {name: row.weight for name, row in (shipped | own).items()}


def shipped_weights(file: Path = WEIGHTS_FILE) -> Path:
    return data_folder("lexicons") / file


def _read_table(path: Path, faults: Faults) -> dict[str, _Row]:
    table: dict[str, _Row] = {}
    for row in read_rows(path, ("name", "weight"), 2, faults):
        name, number = row.cells
        if name in table:
            faults.add(row.place, f"{name} already has a weight, on line {table[name].place.line}")
        elif not _NUMBER.fullmatch(number):
            faults.add(row.place_of(1), "a weight is a number with at most six decimals, such as 2 or -0.75")
        elif float(number) < 0 and name.endswith(_NEVER_NEGATIVE):
            faults.add(row.place_of(1), f"{name} cannot be negative")
        else:
            table[name] = _Row(float(number), row.place)
    return table
