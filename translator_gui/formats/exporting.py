"""Writes a translation in the format that the output's name asks for: the file's own, or one that it can become."""

import io
from collections.abc import Iterable
from pathlib import PurePath
from typing import NamedTuple

from ..errors import TilmachError
from .content import Content, Format
from .document import Locales, ParsedFile, Translation
from .ooxml.word import DOCX
from .opening import Source, format_for, format_named, identify
from .pdf.document import PDF
from .plain import PLAIN, encode
from .xliff.document import XLIFF, Xliff
from .xliff.jobs import Skeleton, as_job, skeleton_of, translations_in


class Output(NamedTuple):
    format: Format
    suffix: str


def outputs_for(source: Source, document: ParsedFile | None = None) -> list[Output]:
    """The usual one first. A job's original is among them only if the job has been read."""
    if source.format is PDF:
        return [Output(one, one.suffixes[0]) for one in (DOCX, PLAIN, XLIFF)]
    own = _output(source.format, source.content.name)
    if source.format is not XLIFF:
        return [own, Output(XLIFF, XLIFF.suffixes[0])]
    skeleton = skeleton_of(document, source.content.name) if isinstance(document, Xliff) else None
    if skeleton is None:
        return [own]
    return [own, _output(DOCX if skeleton.format == PDF.key else format_for(skeleton.format), skeleton.name)]


def output_named(name: str, source: Source, document: ParsedFile | None = None) -> Format:
    outputs, suffix = outputs_for(source, document), PurePath(name).suffix.lower()
    if found := next((one.format for one in outputs if suffix in (one.suffix.lower(), *one.format.suffixes)), None):
        return found
    usual, named = outputs[0], format_named(name)
    # Plain text may be a page's or a catalogue's, and any text may be named as plain.
    if named is None or (usual.format.is_text and named.is_text and PLAIN in (named, usual.format)):
        return usual.format
    raise TilmachError(f"the translation is {usual.format.name}; end the name {name} with {usual.suffix}")


def exported(
    source: Source, document: ParsedFile, translations: Iterable[Translation | None], locales: Locales, output: Format
) -> bytes:
    content = source.content
    if output is XLIFF and source.format is not XLIFF:
        skeleton = Skeleton(content.name, content.data(), source.format.key, content.encoding, content.language)
        return as_job(skeleton, document.units, list(translations), locales)
    if output is PLAIN and source.format is PDF:
        texts = (new.text if new else unit.source for new, unit in zip(translations, document.units, strict=True))
        return encode("\n\n".join(texts) + "\n")
    written = document.write(translations, locales)
    if output is XLIFF or source.format is not XLIFF:
        return written
    return _merged(Xliff(Content(io.BytesIO(written), content.name, "", "utf-8")), content.name, locales)


def _merged(job: Xliff, name: str, locales: Locales) -> bytes:
    skeleton = skeleton_of(job, name)
    assert skeleton is not None
    original = identify(
        io.BytesIO(skeleton.data), skeleton.name, skeleton.language, skeleton.encoding, skeleton.format
    ).read()
    return original.write(translations_in(job, original.units, name), locales)


def _output(kind: Format, name: str) -> Output:
    suffix = PurePath(name).suffix
    is_fitting = suffix.lower() in kind.suffixes or (
        suffix and kind.is_text and (kind is PLAIN or not format_named(name))
    )
    # A template that is filled in is a catalogue.
    return Output(kind, suffix if is_fitting and suffix.lower() != ".pot" else kind.suffixes[0])
