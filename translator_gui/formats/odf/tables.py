"""The cells of OpenDocument's tables."""

from collections.abc import Iterator
from typing import NamedTuple

from ..markup import Element, local_name, number_in
from .names import TABLE

_ROW_GROUPS = ("table-rows", "table-header-rows", "table-row-group")


class Cell(NamedTuple):
    row: int
    column: int
    element: Element
    rows: int
    """How often it is repeated downwards; `columns` is the same to the right."""
    columns: int


def cells_of(table: Element) -> Iterator[Cell]:
    number = 1
    for row in _rows(table):
        column, height = 1, number_in(row.get(TABLE + "number-rows-repeated"), 1)
        for cell in row.iterchildren(TABLE + "table-cell", TABLE + "covered-table-cell"):
            width = number_in(cell.get(TABLE + "number-columns-repeated"), 1)
            yield Cell(number, column, cell, height, width)
            column += width
        number += height


def _rows(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == TABLE + "table-row":
            yield child
        elif local_name(child) in _ROW_GROUPS:
            yield from _rows(child)
