"""Finds the encoding of a text, or says why it cannot."""

import codecs
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import IO

from ..errors import AmbiguousEncoding, TilmachError
from .code_pages import clear_code_page, known_code_pages

UTF8 = "utf-8"
BLOCK_SIZE = 1 << 16
SAMPLE_WORDS, PREVIEW_LINES, PREVIEW_WIDTH = 400, 6, 160
# A word in a code page is seldom valid UTF-8 by chance.
LEAST_SHARE_OF_DAMAGED_UTF8 = 0.3
MOST_CONTROL_SHARE = 0.02
# UTF-32's marks come first, since one of them begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), UTF8),
)
# Files that declare the first often use the quotation marks of the second.
_SUPERSETS = {"iso8859-9": "cp1254", "iso8859-1": "cp1252"}
_WORD = re.compile(rb"[A-Za-z\x80-\xff]{1,60}")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# In UTF-16 every other byte of Latin, Cyrillic and punctuation is one of these.
_HIGH_BYTES = frozenset(b"\x00\x01\x02\x03\x04\x20")


def decode(content: bytes, name: str, languages: Sequence[str], encoding: str | None = None) -> str:
    stream = io.BytesIO(content)
    return "".join(text_blocks(stream, find_encoding(stream, name, languages, encoding)))


def text_blocks(stream: IO[bytes], encoding: str) -> Iterator[str]:
    """The text from its start, without a byte order mark."""
    decoder, is_first = codecs.getincrementaldecoder(encoding)(), True
    for block in _blocks(stream):
        if text := decoder.decode(block):
            yield text.removeprefix("\ufeff") if is_first else text
            is_first = False
    yield decoder.decode(b"", final=True)


def find_encoding(
    stream: IO[bytes], name: str, languages: Sequence[str], given: str | None = None, declared: str | None = None
) -> str:
    """An encoding that reads the whole stream. A byte order mark outranks the one that is `given`.

    What the file has `declared` counts only if it is not UTF-8, since editors leave a declaration as it was.
    """
    head = next(_blocks(stream), b"")
    if given:
        given = _checked(given)
    stated = next((label for marks, label in _MARKS if head.startswith(marks)), None)
    if not stated and given in (None, "utf-16"):
        stated = _unmarked_utf16(head)
    if stated := stated or given:
        if line := _first_bad_line(stream, name, stated):
            raise TilmachError(f"{name} is damaged, cut short or not {stated.upper()} text: see line {line}")
        return stated
    if not (line := _first_bad_line(stream, name, UTF8)):
        return UTF8
    if len(_CONTROL.findall(head)) > MOST_CONTROL_SHARE * len(head):
        raise _not_text(name)
    words = _sample_words(stream)
    if sum(map(is_utf8, words)) >= LEAST_SHARE_OF_DAMAGED_UTF8 * len(words):
        raise TilmachError(
            f"{name} is UTF-8 that is damaged, cut short or mixed with another encoding: mend line {line}"
        )
    if (page := _declared_page(declared)) and not _first_bad_line(stream, name, page):
        return page
    pages = [page for page in known_code_pages(languages) if not _first_bad_line(stream, name, page)]
    if not pages:
        raise TilmachError(f"{name} is in no encoding that is known here (see line {line}); save it as UTF-8")
    if page := clear_code_page(words, pages, languages):
        return page
    sample = b"\n".join(islice(_telling_lines(stream), PREVIEW_LINES))
    raise AmbiguousEncoding(name, {page: sample.decode(page, "replace") for page in pages})


def is_utf8(content: bytes) -> bool:
    try:
        content.decode(UTF8)
    except UnicodeError:
        return False
    return True


def _checked(encoding: str) -> str:
    try:
        io.TextIOWrapper(io.BytesIO(), encoding)  # Unlike a look-up, it refuses codecs that are not for text.
    except (LookupError, ValueError):
        raise TilmachError(f"unknown encoding {encoding!r}; use a name such as utf-8 or windows-1254") from None
    return "utf-16" if codecs.lookup(encoding).name == "utf-16" else encoding


def _declared_page(declared: str | None) -> str | None:
    try:
        page = codecs.lookup(_checked(declared or "")).name
    except TilmachError:
        return None
    return None if page.startswith("utf") else _SUPERSETS.get(page, page)


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    stream.seek(0)
    while block := stream.read(BLOCK_SIZE):
        yield block


def _unmarked_utf16(head: bytes) -> str | None:
    for label, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if _CONTROL.search(high) and sum(byte in _HIGH_BYTES for byte in high) >= 0.9 * len(high):
            text = head.decode(label, "ignore")
            if len(_CONTROL.findall(text.encode())) <= MOST_CONTROL_SHARE * len(text):
                return label
    return None


def _first_bad_line(stream: IO[bytes], name: str, encoding: str) -> int | None:
    line = 1
    try:
        for text in text_blocks(stream, encoding):
            if "\0" in text:
                raise _not_text(name)
            line += text.count("\n")
    except UnicodeDecodeError as error:
        return line + error.object.count(b"\n", 0, error.start)
    except UnicodeError:
        return line
    return None


def _not_text(name: str) -> TilmachError:
    return TilmachError(f"{name} is binary, not text; save it as plain text or DOCX")


def _sample_words(stream: IO[bytes]) -> list[bytes]:
    """Different words with bytes beyond ASCII, from all over the stream."""
    share = max(SAMPLE_WORDS // (stream.seek(0, io.SEEK_END) // BLOCK_SIZE + 1), 1)
    words: dict[bytes, None] = {}
    for block in _blocks(stream):
        if not block.isascii():
            found = (word[0] for word in _WORD.finditer(block))
            words |= dict.fromkeys(islice((w for w in found if not w.isascii() and w not in words), share))
    return list(words)


def _telling_lines(stream: IO[bytes]) -> Iterator[bytes]:
    for block in _blocks(stream):
        for line in block.splitlines():
            if first := re.search(rb"[\x80-\xff]", line):
                yield line[max(first.start() - PREVIEW_WIDTH // 4, 0) :][:PREVIEW_WIDTH]
