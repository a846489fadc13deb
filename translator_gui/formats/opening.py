"""Tells which format a file has, by its content first and by its name second."""

from pathlib import PurePath
from typing import IO, NamedTuple

from ..errors import TilmachError
from .archive import Archive, password_error
from .document import Format, ParsedFile
from .docx import CONTENT_TYPES, DOCX
from .encodings import find_encoding, text_blocks
from .odt import MEDIA_TYPE, ODT
from .plain import PLAIN
from .srt import SRT
from .subtitles import TIMING
from .vtt import SIGNATURE, VTT

FORMATS = (PLAIN, DOCX, ODT, SRT, VTT)
_ZIP, _OLD_OFFICE = (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_ENCRYPTED_OFFICE = "EncryptedPackage".encode("utf-16-le")
_UNREAD = {_OLD_OFFICE: "an old Office file (.doc)", b"%PDF-": "a PDF", b"{\\rtf": "an RTF file"}


class Source(NamedTuple):
    stream: IO[bytes]
    name: str
    format: Format
    encoding: str | None
    """None for an archive."""

    def read(self) -> ParsedFile:
        if self.format.read_text and self.encoding:
            document = self.format.read_text("".join(text_blocks(self.stream, self.encoding)), self.name)
        else:
            assert self.format.read_archive
            self.stream.seek(0)
            document = self.format.read_archive(self.stream.read(), self.name)
        if not document.paragraphs:
            raise TilmachError(f"{self.name} has no text to translate; pictures of text are not read")
        return document


def identify(stream: IO[bytes], name: str, language: str, encoding: str | None = None) -> Source:
    stream.seek(0)
    head = stream.read(len(_OLD_OFFICE))
    if head.startswith(_ZIP):
        return Source(stream, name, _archive_format(Archive(head + stream.read(), name)), None)
    if head == _OLD_OFFICE and _ENCRYPTED_OFFICE in stream.read():
        raise password_error(name)
    if kind := next((kind for signature, kind in _UNREAD.items() if head.startswith(signature)), None):
        raise TilmachError(f"{name} is {kind}, which cannot be translated; save it as DOCX, ODT or plain text")
    named = format_named(name)
    if named and named.read_archive:
        raise TilmachError(f"{name} is damaged, or is no {named.name} file; get a whole copy, or correct its name")
    encoding = find_encoding(stream, name, [language], encoding)
    return Source(stream, name, _text_format(next(text_blocks(stream, encoding))) or named or PLAIN, encoding)


def format_named(name: str) -> Format | None:
    return next((one for one in FORMATS if PurePath(name).suffix.lower() in one.suffixes), None)


def _archive_format(archive: Archive) -> Format:
    if MEDIA_TYPE in archive.members:
        return ODT
    if CONTENT_TYPES in archive.members:
        return DOCX
    raise TilmachError(f"{archive.name} is an archive, not a document; unpack it and choose a file from it")


def _text_format(start: str) -> Format | None:
    first, second, *_ = [*filter(None, map(str.strip, start.splitlines())), "", ""]
    if first.split()[:1] == [SIGNATURE]:
        return VTT
    return SRT if first.isdigit() and TIMING.match(second) else None
