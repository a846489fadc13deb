"""Reads the lexicons' text files and tab-separated tables."""

import codecs
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .faults import Faults, FileName, Place, fault


def read_lines(path: Path) -> list[str]:
    try:
        content = path.read_bytes()
        utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if utf16 else "utf-8-sig")
    except OSError as error:
        raise fault(Place(str(path), 1), f"cannot be read: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise fault(Place(str(path), line), "this line is not UTF-8; save the file as UTF-8") from None
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n").split("\n")


class Row(NamedTuple):
    cells: list[str]
    place: Place
    text: str

    def place_of(self, cell: int) -> Place:
        return self.place._replace(column=sum(len(c) + 1 for c in self.text.split("\t")[:cell]) + 1)


def read_rows(path: Path, columns: tuple[str, ...], required: int, faults: Faults) -> Iterator[Row]:
    """The rows of a table, padded to all its columns. Blank lines and those that begin with # are skipped."""
    file = FileName(path)
    for number, line in enumerate(read_lines(path), 1):
        text = line.rstrip()
        if not text or text.lstrip().startswith("#"):
            continue
        cells = [" ".join(cell.split()) for cell in text.split("\t")]
        if required <= len(cells) <= len(columns):
            yield Row(cells + [""] * (len(columns) - len(cells)), Place(file, number), line)
        else:
            faults.add(Place(file, number), f"expected these columns, with tabs between them: {', '.join(columns)}")
