"""Tells which format a file has, by its content first and by its name second."""

import io
from pathlib import Path, PurePath
from typing import IO, NamedTuple

from ..errors import NoText, TilmachError
from .archive import password_error
from .content import Content, Format
from .document import ParsedFile
from .encodings import BLOCK_SIZE, find_encoding
from .gettext.catalogue import PO, PO_MSGSTR
from .limits import read_limited
from .odf.document import FLAT_ODF, ODP, ODS, ODT
from .ooxml.excel import XLSX
from .ooxml.package import CONTENT_TYPES
from .ooxml.powerpoint import PPTX
from .ooxml.word import DOCX
from .pdf.document import PDF, SIGNATURE
from .plain import PLAIN
from .subtitles.ass import ASS
from .subtitles.srt import SRT
from .subtitles.vtt import VTT
from .web.markdown import MARKDOWN
from .web.pages import HTML
from .xliff.document import XLIFF

FORMATS = (PLAIN, DOCX, XLSX, PPTX, ODT, ODS, ODP, FLAT_ODF, PDF, XLIFF, PO, HTML, MARKDOWN, SRT, VTT, ASS)
_BY_KEY = {one.key: one for one in (*FORMATS, PO_MSGSTR)}
_ZIP, _OLD_OFFICE = (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_ENCRYPTED_OFFICE = "EncryptedPackage".encode("utf-16-le")
_UNREAD = {_OLD_OFFICE: "an old Office file (.doc, .xls or .ppt)", b"{\\rtf": "an RTF file"}


class Source(NamedTuple):
    content: Content
    format: Format

    def read(self) -> ParsedFile:
        document = self.format.read(self.content)
        if not document.units and not document.untranslated:
            raise NoText(f"{self.content.name} has no text to translate; pictures of text are not read")
        return document


def identify(
    stream: IO[bytes], name: str, language: str, encoding: str | None = None, key: str | None = None
) -> Source:
    """`key` names the format, where the person has said which it is."""
    content, chosen = Content(stream, name, language), format_for(key) if key else None
    head, named = content.data(BLOCK_SIZE), chosen or format_named(name)
    if chosen is not PLAIN:
        if head.startswith(_ZIP):
            return Source(content, _archive_format(content))
        if head.lstrip().startswith(SIGNATURE) or (named is PDF and SIGNATURE in head):
            return Source(content, PDF)
        _refuse_unread(content, head)
        if named and not named.is_text:
            raise TilmachError(f"{name} is damaged, or is no {named.name} file; get a whole copy, or correct its name")
    declarations = (one.declared_encoding.search(head) for one in FORMATS if one.declared_encoding)
    declared = next((found[1].decode() for found in declarations if found), None)
    content.encoding = find_encoding(stream, name, [language], encoding, declared)
    return Source(content, chosen or _text_format(content, named))


def open_source(path: Path, language: str, encoding: str | None = None, key: str | None = None) -> Source:
    return identify(io.BytesIO(read_limited(path)), str(path), language, encoding, key)


def format_for(key: str) -> Format:
    if key not in _BY_KEY:
        raise TilmachError(f"unknown format {key!r}; use one of {', '.join(_BY_KEY)}")
    return _BY_KEY[key]


def format_named(name: str) -> Format | None:
    return next((one for one in FORMATS if PurePath(name).suffix.lower() in one.suffixes), None)


def _refuse_unread(content: Content, head: bytes) -> None:
    if head.startswith(_OLD_OFFICE) and _ENCRYPTED_OFFICE in content.data():
        raise password_error(content.name)
    if kind := next((kind for signature, kind in _UNREAD.items() if head.startswith(signature)), None):
        raise TilmachError(f"{content.name} is {kind}, which cannot be translated; save it as DOCX, XLSX or PPTX")


def _archive_format(content: Content) -> Format:
    if found := next((one for one in FORMATS if not one.is_text and one.recognises(content)), None):
        return found
    if CONTENT_TYPES in content.archive.members:
        raise TilmachError(f"{content.name} is an archive with no Word document, workbook or slides in it")
    raise TilmachError(f"{content.name} is an archive, not a document; unpack it and choose a file from it")


def _text_format(content: Content, named: Format | None) -> Format:
    texts = [one for one in FORMATS if one.is_text]
    if found := next((one for one in texts if one.recognises(content)), named):
        return found
    if content.start.lstrip().startswith("<?xml"):
        raise TilmachError(f"{content.name} is XML of a kind that cannot be translated; --format text reads it as text")
    return next((one for one in texts if one.resembles(content)), PLAIN)
