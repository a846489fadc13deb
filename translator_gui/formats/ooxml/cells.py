"""A workbook's sheets, cells and strings, as they are stored."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..markup import Element, local_name, number_in, writable
from ..numbering import column_number
from .package import EXCEL, Package

_ADDRESS = re.compile(r"[A-Z]{1,3}")
# Excel's own way to store a character that XML cannot hold.
_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9A-Fa-f]{4})_")
_LOOKS_ESCAPED = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


class Cell(NamedTuple):
    row: int
    column: int
    element: Element
    string: Element | None
    """Holds its text, unless that is a number or a formula's result."""


class Sheets:
    def __init__(self, package: Package) -> None:
        self._package = package
        self.main = package.main(EXCEL) or EXCEL
        self.parts = {part: one.get("name", "") for one, part in package.in_order(self.main, "{*}sheets/{*}sheet")}
        """Each with its sheet's name."""
        tables = package.related(self.main, "sharedStrings")
        self._shared = [one for table in tables for one in package.tree(table).iterfind("{*}si")]

    def cells(self, part: str) -> Iterator[Cell]:
        number = 0
        for row in self._package.tree(part).iterfind("{*}sheetData/{*}row"):
            number, column = number_in(row.get("r"), number + 1), 0
            for cell in row.iterfind("{*}c"):
                letters = _ADDRESS.match(cell.get("r", ""))
                column = column_number(letters[0]) if letters else column + 1
                yield Cell(number, column, cell, self._string_of(cell))

    def _string_of(self, cell: Element) -> Element | None:
        if cell.get("t") != "s":
            return cell.find("{*}is") if cell.get("t") == "inlineStr" else None
        index = number_in((cell.findtext("{*}v") or "").strip(), len(self._shared))
        return self._shared[index] if index < len(self._shared) else None


def runs_in(string: Element) -> Iterator[tuple[Element, str]]:
    for child in string:
        if (name := local_name(child)) in ("t", "r"):
            yield child, unescaped((child.text if name == "t" else child.findtext("{*}t")) or "")


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


def escaped(text: str) -> str:
    return _LOOKS_ESCAPED.sub("_x005F_", writable(text))
