"""How much is read. docs/files.md lists these limits."""

import io
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO

from ..errors import TilmachError

MEGABYTE = 1 << 20
LARGEST_FILE = 200 * MEGABYTE
LARGEST_UNPACKED = 500 * MEGABYTE
LARGEST_XML = 100 * MEGABYTE
LARGEST_MARKUP = 50 * MEGABYTE
"""Of a file that is markup as a whole, such as HTML, PO or XLIFF."""
DEEPEST_XML = 256
"""The parser's own limit, which holds for HTML and Markdown too."""
MOST_PARTS = 20_000
MOST_PAGES = 5_000
MOST_PDF_LETTERS = 20_000_000
MOST_CELLS = 5_000_000


def require_size(size: int, limit: int, what: str) -> None:
    if size > limit:
        raise TilmachError(f"{what} is over the limit of {limit // MEGABYTE} MB; split it into smaller files")


def require_count(count: int, limit: int, name: str, things: str) -> None:
    if count > limit:
        raise TilmachError(f"{name} is over the limit of {limit:,} {things}; split it into smaller files")


def too_deep(name: str, markup: str) -> TilmachError:
    return TilmachError(f"{name} nests its {markup} over the limit of {DEEPEST_XML} levels; simplify it")


@contextmanager
def open_file(path: Path) -> Iterator[IO[bytes]]:
    """A file that is neither empty nor too large."""
    with ExitStack() as stack:
        try:
            stream = stack.enter_context(rereadable(stack.enter_context(path.open("rb")), str(path)))
        except OSError as error:
            raise TilmachError(f"cannot read {path}: {error.strerror}; check the name and its permissions") from None
        if not size_of(stream):
            raise TilmachError(f"{path} is empty; check that it was saved")
        yield stream


def read_limited(path: Path) -> bytes:
    with open_file(path) as stream:
        return stream.read()


@contextmanager
def rereadable(stream: IO[bytes], name: str) -> Iterator[IO[bytes]]:
    """Finding an encoding takes a pass of its own, so a pipe is copied first."""
    if stream.seekable() and stream.tell() == 0 and (size := size_of(stream)):
        require_size(size, LARGEST_FILE, name)
        yield stream
        return
    with tempfile.SpooledTemporaryFile(MEGABYTE) as copy:
        while block := stream.read(MEGABYTE):
            copy.write(block)
            require_size(copy.tell(), LARGEST_FILE, name)
        copy.seek(0)
        yield copy


def size_of(stream: IO[bytes]) -> int:
    size = stream.seek(0, io.SEEK_END)
    stream.seek(0)
    return size
