"""Brings other programs' files into the workbench, and takes the work out again."""

import io
import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from ..errors import TilmachError
from ..formats.content import Content
from ..formats.conventions import locale_of
from ..formats.document import Locales, ParsedFile, Role, TextUnit, Translation, UnitState, Untranslated, language_of
from ..formats.exporting import exported, output_named, outputs_for
from ..formats.gettext.catalogue import PO
from ..formats.inline.paragraphs import FIELD_SIGN
from ..formats.opening import FORMATS, Source, format_named, identify, open_source
from ..formats.plain import PLAIN, encode
from ..formats.subtitles.srt import SRT
from ..formats.subtitles.vtt import VTT
from ..formats.xliff.document import XLIFF
from ..translation.resources.library import library_at
from ..writing.files import write_file
from .document.alignment import aligned
from .document.cues import Cues
from .document.document import Languages
from .document.emphasis import paragraph_emphasis
from .document.paragraphs import PARAGRAPH_BREAK, segments_of, starts_paragraph
from .document.project_file import Original
from .document.segment import Segment
from .document.units import by_paragraph, matched_units, segments_of_units, source_of

FILE_SUFFIXES: tuple[str, ...] = tuple(suffix for one in FORMATS for suffix in one.suffixes)


class Imported(NamedTuple):
    source: str
    original: Original
    is_structured: bool
    """Its paragraphs have places in the file, so none may be added or removed."""
    segments: Sequence[Segment]
    languages: tuple[str, str]
    """The source and target that a bilingual file states, each empty unless it is one of ours."""
    offers_msgstr: bool
    """It is a catalogue whose translations are in one of our languages, and so may serve as a source."""


class FileFacts(NamedTuple):
    """What the file of an open document says of it."""

    is_structured: bool = False
    units: Sequence[TextUnit | None] = ()
    """For each paragraph."""
    untranslated: Sequence[Untranslated] = ()
    outputs: Sequence[tuple[str, str]] = ((PLAIN.name, PLAIN.suffixes[0]), (XLIFF.name, XLIFF.suffixes[0]))
    """The name and suffix of each format that it can be exported in, the usual one first."""
    cues: Cues | None = None


def import_file(path: Path, language: str, encoding: str | None = None, key: str | None = None) -> Imported:
    source = open_source(path, language, encoding, key)
    document, structured = source.read(), source.format is not PLAIN
    text = (PARAGRAPH_BREAK if structured else "\n").join(document.paragraphs)
    if not text and not structured:
        raise TilmachError(f"{path} is empty; check that it was saved")
    if not text:
        raise TilmachError(f"{path} has no text to translate: all of it is {document.untranslated[0].reason}")
    segments = segments_of_units(document.units, document.paragraphs) if structured else segments_of(text)
    stated, target = (code if code in library_at().codes else "" for code in map(language_of, document.locales))
    offers_msgstr = source.format is PO and bool(target) and any(document.pairs())
    original = Original(path.name, source.content.data(), source.content.encoding, source.format.key, language)
    return Imported(text, original, structured, segments, (stated, target), offers_msgstr)


def file_facts(original: Original | None, segments: Sequence[Segment]) -> FileFacts:
    if original is None:
        return FileFacts()
    try:
        document = (source := _source_of(original)).read()
    except TilmachError:  # The work must still open. Exporting it says what is wrong.
        return FileFacts(is_structured=True)
    outputs = [(one.format.name, one.suffix) for one in outputs_for(source, document)]
    if source.format is PLAIN:
        return FileFacts(outputs=outputs)
    units = [None if at is None else document.units[at] for at in _matches(original, by_paragraph(segments), document)]
    has_cues = len(units) == len(document.units) and any(unit.role is Role.CUE for unit in document.units)
    cues = Cues(document.cues_of) if has_cues else None  # Other formats' trees are large, and are let go.
    return FileFacts(True, units, document.untranslated, outputs, cues)


def export_file(path: Path, original: Original | None, segments: Sequence[Segment], languages: Languages) -> None:
    source = _source_of(original or Original(path.with_suffix(".txt").name, b"", format=PLAIN.key))
    document = source.read()
    output = output_named(path.name, source, document)
    translations: Sequence[Translation | None]
    if original is not None and source.format is not PLAIN:
        translations = _translations(original, segments, document)
    elif output is PLAIN:
        translations = [Translation("".join(segment.whole_text for segment in segments))]
    else:
        # The source may have been edited, so the job is made of it as it stands.
        lines = list(_plain_lines(segments))
        source = _source_of(
            Original(source.content.name, encode("\n".join(line for line, _ in lines)), format=PLAIN.key)
        )
        document, translations = source.read(), [translation for _, translation in lines]
    write_file(path, exported(source, document, translations, locales_of(languages), output))


def warnings_about(source: Source, document: ParsedFile, languages: Languages) -> Iterator[str]:
    name, (stated, target) = source.content.name, map(language_of, document.locales)
    if source.format is PO and target == languages.source:
        yield f"the msgstr of {name} are in {target} and were kept; --msgstr translates them"
    elif target and target != languages.target and any(unit.target for unit in document.units):
        yield f"{name} has translations into {target}, which were kept"
    if stated and stated != languages.source:
        yield f"{name} says that its source language is {stated}, not {languages.source}"


def locales_of(languages: Languages) -> Locales:
    return Locales(locale_of(languages.source), locale_of(languages.target, languages.script))


def _source_of(original: Original) -> Source:
    """Its format and encoding were settled when it was imported."""
    stream, encoding = io.BytesIO(original.content), original.encoding or "utf-8"
    if original.format is None and original.encoding:
        # Release 0.1.0 read all text but subtitles as plain.
        content = Content(stream, original.name, "", encoding)
        kind = next((one for one in (VTT, SRT) if one.recognises(content)), format_named(original.name))
        return Source(content, kind if kind in (VTT, SRT) else PLAIN)
    return identify(stream, original.name, original.language, encoding, original.format)


def _matches(original: Original, groups: Sequence[Sequence[Segment]], document: ParsedFile) -> Sequence[int | None]:
    if original.format and len(groups) == len(document.units):
        return range(len(groups))
    return matched_units(list(map(source_of, groups)), document.units)


def _translations(original: Original, segments: Sequence[Segment], document: ParsedFile) -> list[Translation | None]:
    _require_translated(segments)
    groups, units = by_paragraph(segments), document.units
    matches = _matches(original, groups, document)
    if any(
        at is None and (original.format or any(one.has_work for one in group))
        for at, group in zip(matches, groups, strict=True)
    ):
        raise TilmachError(
            f"the source now has {len(groups)} paragraphs and its file has {len(units)}; undo that change"
        )
    translations: list[Translation | None] = [None] * len(units)
    for at, group in zip(matches, groups, strict=True):
        if at is not None:
            translation = _translation(units[at], group)
            translations[at] = translation if original.format else _with_fields_shown(units[at], group, translation)
    return translations


def _translation(unit: TextUnit, group: Sequence[Segment]) -> Translation | None:
    translation = aligned(unit.source, group)._replace(state=_state_of(group), emphasis=paragraph_emphasis(unit, group))
    is_newly_confirmed = unit.state is UnitState.DRAFT and translation.state is UnitState.TRANSLATED
    is_as_it_was = (
        unit.target and translation.text == unit.target and not is_newly_confirmed and translation.emphasis is None
    )
    return None if unit.state is UnitState.LOCKED or is_as_it_was else translation


def _with_fields_shown(unit: TextUnit, group: Sequence[Segment], translation: Translation | None) -> Translation | None:
    """Release 0.1.0 showed a sign for a cross-reference or form field, whose words are now part of the unit."""
    parts = source_of(group).split(FIELD_SIGN)
    if translation is None or len(parts) - 1 <= unit.source.count(FIELD_SIGN):
        return translation
    found = re.fullmatch(
        "".join(f"(?>(.+?){re.escape(part)})" if part else "(.+)" for part in parts[1:]),
        unit.source.removeprefix(parts[0]),
    )
    words = iter(found.groups() if found else ())
    return Translation(re.sub(FIELD_SIGN, lambda _: next(words, FIELD_SIGN), translation.text), (), translation.state)


def _state_of(group: Sequence[Segment]) -> UnitState:
    return UnitState.TRANSLATED if group and all(one.is_confirmed for one in group) else UnitState.DRAFT


def _plain_lines(segments: Sequence[Segment]) -> Iterator[tuple[str, Translation | None]]:
    """Each sentence that was wrapped is joined, so that a line is a unit."""
    _require_translated(segments)
    group: list[Segment] = []
    for segment, following in zip_longest(segments, segments[1:]):
        group.append(segment)
        if following is None or starts_paragraph(segment, following):
            source, text = source_of(group), "".join(one.whole_text for one in group)
            if source:
                yield " ".join(source.split()), Translation(" ".join(text.split()), state=_state_of(group))
            yield from [("", None)] * (segment.source_gap.count("\n") - (bool(source) and following is not None))
            group = []


def _require_translated(segments: Sequence[Segment]) -> None:
    if any(segment.is_outdated for segment in segments):
        raise TilmachError("part of the text is not translated yet; export when it is done")
