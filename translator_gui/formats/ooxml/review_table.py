"""A bilingual table in a Word document, for a reviewer to change."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from ...errors import TilmachError
from ..content import Content
from ..markup import Element, local_name, writable
from .new_document import new_package
from .package import WORD, Package

_WIDTHS = (700, 5600, 5600, 2600)
_PAGE = (
    '<w:pgSz w:w="16838" w:h="11906" w:orient="landscape"/>'
    '<w:pgMar w:top="1000" w:right="1100" w:bottom="1000" w:left="1100" w:header="0" w:footer="0" w:gutter="0"/>'
)
_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_BORDERS = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="999999"/>' for side in _SIDES)
_SHADE = '<w:shd w:val="clear" w:color="auto" w:fill="EEEEEE"/>'
_SEAL = re.compile(r"_tilmach_\d+_(\w+)")
_DELETED = ("del", "moveFrom")
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011"}


class ReviewRow(NamedTuple):
    number: str
    source: str
    translation: str
    note: str
    seal: str
    """Says what the translation was when it was sent. It is kept in a hidden bookmark."""


def write_table(rows: Sequence[ReviewRow], headings: Sequence[str], locales: tuple[str, str]) -> bytes:
    def line(cells: Sequence[str], start: str = "", *, is_heading: bool = False) -> str:
        looks = ["<w:b/>"] * 4 if is_heading else ["", *(f"<w:lang w:val={quoteattr(one)}/>" for one in locales), ""]
        written = (
            f'<w:tc><w:tcPr><w:tcW w:w="{_WIDTHS[at]}" w:type="dxa"/>{_SHADE * (is_heading or at < 2)}</w:tcPr>'
            f'<w:p><w:pPr><w:spacing w:after="40"/></w:pPr>{start * (at == 0)}{_run(cells[at], looks[at])}</w:p></w:tc>'
            for at in range(len(_WIDTHS))
        )
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_heading}</w:trPr>{''.join(written)}</w:tr>"

    marks = (
        f'<w:bookmarkStart w:id="{at}" w:name="_tilmach_{at}_{row.seal}"/><w:bookmarkEnd w:id="{at}"/>'
        for at, row in enumerate(rows)
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in _WIDTHS)
    properties = f'<w:tblW w:w="{sum(_WIDTHS)}" w:type="dxa"/><w:tblBorders>{_BORDERS}</w:tblBorders>'
    properties += '<w:tblLayout w:type="fixed"/>'
    lines = line(headings, is_heading=True) + "".join(map(line, rows, marks))
    table = f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{lines}</w:tbl>"
    return new_package(f"{table}<w:p/><w:sectPr>{_PAGE}</w:sectPr>")


def read_table(data: bytes, name: str) -> list[ReviewRow]:
    """Tracked changes count as made, and a comment joins the note of its row."""
    package = Package(Content(io.BytesIO(data), name, "").archive) if data.startswith(b"PK") else None
    if package is None or (main := package.main(WORD)) is None:
        raise TilmachError(f"{name} is no Word document; ask for the table as DOCX")
    comments = {
        _attribute(comment, "id"): _text(comment)
        for part in package.related(main, "comments")
        for comment in package.tree(part).iter("{*}comment")
    }
    rows = []
    for row in package.tree(main).iter("{*}tr"):
        if len(cells := [_text(cell) for cell in row.iter("{*}tc")]) >= 3:
            said = (comments.get(_attribute(one, "id"), "") for one in row.iter("{*}commentReference"))
            seals = (_SEAL.fullmatch(_attribute(mark, "name")) for mark in row.iter("{*}bookmarkStart"))
            note, seal = "\n".join(filter(None, [*cells[3:], *said])), next((found[1] for found in seals if found), "")
            rows.append(ReviewRow(cells[0], cells[1], cells[2], note, seal))
    return rows


def _run(text: str, look: str) -> str:
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in writable(text).split("\n"))
    return f"<w:r><w:rPr>{look}</w:rPr>{'<w:br/>'.join(lines)}</w:r>"


def _attribute(element: Element, name: str) -> str:
    return next((str(value) for key, value in element.items() if str(key).endswith(f"}}{name}")), "")


def _text(holder: Element) -> str:
    return "\n".join(filter(None, ("".join(_pieces(paragraph)).strip() for paragraph in holder.iter("{*}p"))))


def _pieces(element: Element) -> Iterator[str]:
    for child in element:
        if (kind := local_name(child)) == "t":
            yield child.text or ""
        elif kind in _SIGNS:
            yield _SIGNS[kind]
        elif kind not in (*_DELETED, "pPr", "rPr", "p"):
            yield from _pieces(child)
