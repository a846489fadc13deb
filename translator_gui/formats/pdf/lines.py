"""The lines of a PDF's text layer, with their places and fonts. PDFium reads the file; it runs and fetches nothing."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from statistics import median
from typing import Any, NamedTuple

import pypdfium2
from pypdfium2 import raw

from ...errors import TilmachError
from ..archive import password_error
from ..document import Emphasis
from ..limits import MOST_PAGES, MOST_PDF_LETTERS, require_count

HYPHEN = "\x02"
"""PDFium's sign for a hyphen at the end of a line."""
_LINE = re.compile(f"[^\r\n{HYPHEN}]+{HYPHEN}?")
_BOLD, _ITALIC = re.compile(rb"(?i)bold|black|heavy"), re.compile(rb"(?i)ital|oblique")
_LIGATURES = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}


class Word(NamedTuple):
    text: str
    emphasis: Emphasis


class Line(NamedTuple):
    words: list[Word]
    left: float
    right: float
    baseline: float
    """From the foot of the page."""
    size: float

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def pages_of(data: bytes, name: str) -> Iterator[list[Line]]:
    letters = 0
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            require_count(len(document), MOST_PAGES, name, "pages")
            for number in range(len(document)):
                with closing(document[number]) as page, closing(page.get_textpage()) as layer:
                    require_count(letters := letters + layer.count_chars(), MOST_PDF_LETTERS, name, "letters")
                    yield list(_lines(layer.raw, layer.count_chars()))
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise password_error(name) from None
        raise TilmachError(f"{name} is a PDF that is damaged or cut short; get a whole copy") from None


def _lines(layer: Any, count: int) -> Iterator[Line]:
    text = "".join([chr(min(raw.FPDFText_GetUnicode(layer, at), 0x10FFFF)) for at in range(count)])
    for line in _LINE.finditer(text.replace("\ufffe", HYPHEN)):
        if spans := [(line.start() + one.start(), one[0]) for one in re.finditer(r"\S+", line[0])]:
            words = [Word(_whole(word), _emphasis(layer, at + len(word) // 2)) for at, word in spans]
            x, y, box = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF()
            raw.FPDFText_GetCharOrigin(layer, spans[0][0], x, y)
            raw.FPDFText_GetLooseCharBox(layer, spans[-1][0] + len(spans[-1][1]) - 1, box)
            samples = (spans[0], spans[len(spans) // 2], spans[-1])
            yield Line(words, x.value, box.right, y.value, median(_size(layer, at) for at, _ in samples))


def _whole(word: str) -> str:
    """With its ligatures spelled out, and its accents and surrogates joined."""
    if word.isascii():
        return word
    joined = word.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")
    return unicodedata.normalize("NFC", joined.translate(_LIGATURES))


def _emphasis(layer: Any, at: int) -> Emphasis:
    font = ctypes.create_string_buffer(128)
    raw.FPDFText_GetFontInfo(layer, at, font, len(font), None)
    kinds = ((Emphasis.BOLD, _BOLD), (Emphasis.ITALIC, _ITALIC))
    return Emphasis(sum(one.value for one, pattern in kinds if pattern.search(font.value)))


def _size(layer: Any, at: int) -> float:
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(layer, at, matrix)
    size: float = raw.FPDFText_GetFontSize(layer, at) * math.hypot(matrix.c, matrix.d)
    return size if math.isfinite(size) and size > 0 else 1.0
