"""Tables, as spreadsheets save and open them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ..errors import TilmachError
from .encodings import decode
from .plain import encode
from .sheets import sheet_rows

ROWS_SAMPLED = 200
_DELIMITERS = "\t;,"
# A spreadsheet shows a cell that begins with an apostrophe as text.
_FORMULA = re.compile(r"'*[=+@-]")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_STATED_DELIMITER = re.compile(r"sep=(.)\s*$", re.MULTILINE)
_TAB_CELL = re.compile(r'(?:"((?:[^"\t]|""){0,5000})"(?=[\t\n]|\Z)|([^\t\n]*))([\t\n]|\Z)')


class Row(NamedTuple):
    number: int
    cells: list[str]
    """Without the empty ones at the end."""


def is_spreadsheet(content: bytes, name: str) -> bool:
    return sheet_rows(content, name) is not None


def read_tables(
    content: bytes, name: str, languages: Sequence[str], encoding: str | None = None, *, columns: int = 3
) -> dict[str, list[Row]]:
    """By sheet, the rows that are not blank. Text is cut at the sign that best gives it so many `columns`."""
    if content.startswith(_OLD_EXCEL):
        raise TilmachError(f"{name} is an old Office file, or has a password; save it as XLSX or CSV")
    if (sheets := sheet_rows(content, name)) is not None:
        return {sheet.name: rows for sheet in sheets if (rows := _tidied(sheet.rows))}
    if content.startswith(b"PK\x03\x04"):
        raise TilmachError(f"{name} is no table; save it as XLSX, ODS or CSV")
    return {"": _tidied(_text_rows(decode(content, name, languages, encoding), name, columns))}


def write_table(rows: Iterable[Sequence[str]], *, as_csv: bool) -> bytes:
    # Excel takes a CSV file for UTF-8 only if it has a byte order mark. In these countries it cuts at semicolons.
    output = io.StringIO()
    output.write("\ufeff" if as_csv else "")
    writer = csv.writer(output, delimiter=";") if as_csv else csv.writer(output, delimiter="\t", lineterminator="\n")
    writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in map(str.strip, row)] for row in rows)
    return encode(output.getvalue())


def _text_rows(text: str, name: str, columns: int) -> Iterator[tuple[int, list[str]]]:
    def rows(delimiter: str) -> Iterable[list[str]]:
        return csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)

    def fit(delimiter: str) -> tuple[int, bool, int]:
        try:
            lengths = [len(row) for row in islice(rows(delimiter), ROWS_SAMPLED)]
        except csv.Error:
            return 0, False, 0
        return sum(length > 1 for length in lengths), delimiter != ",", sum(min(length, columns) for length in lengths)

    stated = _STATED_DELIMITER.match(text)
    lines = [line for line in text.split("\n", ROWS_SAMPLED)[:ROWS_SAMPLED] if line.strip()]
    has_tabs = 2 * sum("\t" in line.strip() for line in lines) > len(lines)
    delimiter = stated[1] if stated else "\t" if has_tabs else max(_DELIMITERS, key=fit)
    found = _tab_rows(text) if delimiter == "\t" else rows(delimiter)
    number = 0
    try:
        for number, row in enumerate(found, 1):
            yield number, [] if stated and number == 1 else row
    except csv.Error:
        raise TilmachError(f"{name}, row {number + 1}: a cell is too long; look for an unclosed quote") from None


def _tab_rows(text: str) -> Iterator[list[str]]:
    """A sentence may begin with a quotation mark. So marks come off only around a whole cell that is no speech."""
    text, at, row = io.StringIO(text, newline=None).read(), 0, []
    while at < len(text):
        found = _TAB_CELL.match(text, at)
        assert found
        quoted, plain, end = found.groups()
        row.append(plain if quoted is None else f'"{quoted}"' if _is_speech(quoted) else quoted.replace('""', '"'))
        at = found.end()
        if end != "\t" or at == len(text):
            yield row
            row = []


def _is_speech(quoted: str) -> bool:
    return quoted.endswith(tuple(".!?…")) and not re.search('[\n\t"]', quoted)


def _tidied(rows: Iterable[tuple[int, list[str]]]) -> list[Row]:
    found = []
    for number, row in rows:
        cells = [_unguarded(cell.strip()) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            found.append(Row(number, cells))
    # A table need not begin in the first column.
    margin = min((next(at for at, cell in enumerate(row.cells) if cell) for row in found), default=0)
    return [Row(row.number, row.cells[margin:]) for row in found]


def _unguarded(cell: str) -> str:
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell
