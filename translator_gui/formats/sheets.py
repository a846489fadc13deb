"""The cells of a spreadsheet as rows of text, for tables of words."""

import io
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .content import Content
from .limits import MOST_CELLS, require_count
from .markup import Element
from .odf import names, spans, tables
from .odf.document import ODS
from .ooxml.cells import Sheets, runs_in, unescaped
from .ooxml.excel import XLSX
from .ooxml.package import Package

_Cell = tuple[int, int, str]


class Sheet(NamedTuple):
    name: str
    rows: list[tuple[int, list[str]]]
    """Those that are not empty, each with its number from 1."""


def sheet_rows(data: bytes, name: str) -> list[Sheet] | None:
    """None unless it is an XLSX, ODS or flat ODS file."""
    content = Content(io.BytesIO(data), name, "")
    if not data.startswith(b"PK\x03\x04"):
        content.encoding = "utf-8"
        is_flat = data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<?xml") and names.OFFICE[1:-1].encode() in data
        return _open_sheets(content.xml(), name) if is_flat else None
    if XLSX.recognises(content):
        sheets = Sheets(Package(content.archive))
        return [Sheet(title, _as_rows(_excel_cells(sheets, part), name)) for part, title in sheets.parts.items()]
    return _open_sheets(names.parts_of(content.archive)[names.CONTENT], name) if ODS.recognises(content) else None


def _excel_cells(sheets: Sheets, part: str) -> Iterator[_Cell]:
    for row, column, cell, string in sheets.cells(part):
        texts = [unescaped(cell.findtext("{*}v") or "")] if string is None else [text for _, text in runs_in(string)]
        yield row, column, "".join(texts)


def _open_sheets(root: Element, name: str) -> list[Sheet]:
    found = root.iterfind(f"{names.OFFICE}body/{names.OFFICE}spreadsheet/{names.TABLE}table")
    return [Sheet(table.get(names.TABLE + "name", ""), _as_rows(_open_cells(table, name), name)) for table in found]


def _open_cells(table: Element, name: str) -> Iterator[_Cell]:
    for row, column, cell, height, width in tables.cells_of(table):
        if text := spans.cell_text(cell):
            require_count(height * width, MOST_CELLS, name, "cells")
            yield from ((row + down, column + right, text) for down in range(height) for right in range(width))


def _as_rows(cells: Iterable[_Cell], name: str) -> list[tuple[int, list[str]]]:
    rows: dict[int, list[str]] = {}
    count = 0
    for number, column, text in cells:
        if text:
            row = rows.setdefault(number, [])
            count += (missing := max(column - len(row), 0))
            require_count(count, MOST_CELLS, name, "cells")
            row += [""] * missing
            row[column - 1] = text
    return sorted(rows.items())
