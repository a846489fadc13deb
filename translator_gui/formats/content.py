"""What a format is given to read, and what it says of itself."""

import re
from collections.abc import Callable
from functools import cached_property
from typing import IO, NamedTuple

from .archive import Archive
from .document import ParsedFile
from .encodings import text_blocks
from .limits import LARGEST_MARKUP, require_size, size_of
from .markup import Element, parse_text, root_name


class Content:
    def __init__(self, stream: IO[bytes], name: str, language: str, encoding: str | None = None) -> None:
        self.stream, self.name = stream, name
        self.language = language
        """The source language, which tells what is foreign in the file. If it is empty, nothing is."""
        self.encoding = encoding
        """None unless it is text."""

    def data(self, size: int = -1) -> bytes:
        self.stream.seek(0)
        return self.stream.read(size)

    def text(self) -> str:
        return "".join(text_blocks(self.stream, self.encoding or "utf-8"))

    def markup(self) -> str:
        """The text, for a format that takes many times its size to parse."""
        require_size(size_of(self.stream), LARGEST_MARKUP, self.name)
        return self.text()

    def xml(self) -> Element:
        return parse_text(self.markup(), self.name)

    @cached_property
    def start(self) -> str:
        """Enough of the text to recognise it by."""
        return next(text_blocks(self.stream, self.encoding)) if self.encoding else ""

    @cached_property
    def root_name(self) -> str:
        return root_name(self.start)

    @cached_property
    def archive(self) -> Archive:
        return Archive(self.data(), self.name)


class Format(NamedTuple):
    key: str
    """For `--format`, and for stored documents."""
    name: str
    suffixes: tuple[str, ...]
    read: Callable[[Content], ParsedFile]
    recognises: Callable[[Content], bool] = lambda _: False
    """Whether the content is surely of this format, whatever its name."""
    resembles: Callable[[Content], bool] = lambda _: False
    """Asked only if the name says nothing."""
    is_text: bool = True
    is_bilingual: bool = False
    declared_encoding: re.Pattern[bytes] | None = None
    """Finds the encoding that a file states for itself."""
