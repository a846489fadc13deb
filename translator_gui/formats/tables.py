"""Tables, as spreadsheets save and open them."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from ..errors import TilmachError
from .plain import encode

ROWS_SAMPLED = 200
_DELIMITERS = "\t;,"
# A spreadsheet shows a cell that begins with an apostrophe as text.
_FORMULA = re.compile(r"'*[=+@-]")
_SPREADSHEET_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


class Row(NamedTuple):
    number: int
    cells: list[str]
    """Without the empty ones at the end."""


def require_text_table(content: bytes, name: str) -> None:
    if content.startswith(_SPREADSHEET_SIGNATURES):
        raise TilmachError(f"{name} is a spreadsheet's own file; save it as CSV or as tab-separated text")


def read_table(text: str, name: str) -> list[Row]:
    """The rows that are not blank."""

    def rows(delimiter: str) -> Iterable[list[str]]:
        return csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)

    def fit(delimiter: str) -> int:
        try:
            return sum(min(len(row), 3) for row in islice(rows(delimiter), ROWS_SAMPLED))
        except csv.Error:
            return 0

    found, number = [], 0
    try:
        for number, row in enumerate(rows(max(_DELIMITERS, key=fit)), 1):
            cells = [_unguarded(cell.strip()) for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                found.append(Row(number, cells))
    except csv.Error:
        raise TilmachError(f"{name}, row {number + 1}: a cell is too long; look for an unclosed quote") from None
    # A table need not begin in the first column.
    margin = min((next(at for at, cell in enumerate(row.cells) if cell) for row in found), default=0)
    return [Row(row.number, row.cells[margin:]) for row in found]


def write_table(rows: Iterable[Sequence[str]], *, as_csv: bool) -> bytes:
    # Excel takes a CSV file for UTF-8 only if it has a byte order mark.
    output = io.StringIO()
    output.write("\ufeff" if as_csv else "")
    writer = csv.writer(output) if as_csv else csv.writer(output, delimiter="\t", lineterminator="\n")
    writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in map(str.strip, row)] for row in rows)
    return encode(output.getvalue())


def _unguarded(cell: str) -> str:
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell
