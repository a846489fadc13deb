"""Plain text files."""

import codecs
from pathlib import Path

from ..errors import TilmachError
from ..storage import read_file, write_file

# UTF-32's marks come first, since one of them begins with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


class EncodingError(TilmachError):
    """The bytes are text, but not in the encoding that was tried."""


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """UTF-8, unless the content begins with another encoding's mark or one is given. `name` is for messages."""
    used = encoding or next((label for marks, label in _MARKS if content.startswith(marks)), "utf-8")
    try:
        text = content.decode(used)
    except LookupError:
        raise TilmachError(f"unknown encoding {used!r}") from None
    except UnicodeError as error:
        if b"\0" in content and used == "utf-8":
            raise TilmachError(f"{name} is not plain text") from None
        line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise EncodingError(f"{name} is not {used.upper()} text (see line {line})") from None
    if "\0" in text:
        raise TilmachError(f"{name} is not plain text, or is UTF-16 with no byte order mark")
    return text.removeprefix("\ufeff")


def read_text(path: Path, encoding: str | None = None) -> str:
    return decode(read_file(path), str(path), encoding)


def write_text(path: Path, text: str) -> None:
    write_file(path, text.encode("utf-8", "replace"))
