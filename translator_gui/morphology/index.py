"""The tables in which stems are looked up, and how their rows are packed."""

from collections.abc import Hashable
from typing import Any

from ..rules.faults import Place
from .packed import PackedTable, Packing, Plain
from .prefix_table import PrefixTable
from .stems import Stem

Spelled = tuple[Stem, int, int]
"""A stem, and where the graph and the sound rules stand after one of its spellings."""
# Half the time of calling a named tuple's class.
_new = tuple.__new__


def table_by_lemma() -> PackedTable[str, Stem]:
    return PackedTable(Packing(_stem_apart, _stem_together))


def table_by_surface() -> PrefixTable[Spelled]:
    return PrefixTable(Packing(_spelled_apart, _spelled_together))


def _stem_apart(stem: Stem) -> tuple[Hashable, Plain]:
    assert stem.place is not None
    file, line, column = stem.place
    common = (stem.tags, stem.state, stem.marks, stem.cost, file, column)
    return common, (stem.lemma, stem.fixed, stem.form, stem.spoken, line, stem.starts)


def _stem_together(common: Any, own: Plain) -> Stem:
    tags, state, marks, cost, file, column = common
    place = _new(Place, (file, own[4], column))
    return _new(Stem, (own[0], tags, state, marks, own[1], own[2], own[3], cost, place, "", own[5]))


def _spelled_apart(spelled: Spelled) -> tuple[Hashable, Plain]:
    common, own = _stem_apart(spelled[0])
    return common, own + spelled[1:]


def _spelled_together(common: Any, own: Plain) -> Spelled:
    return _stem_together(common, own), own[-2], own[-1]
