"""Sends a document's sentences to a reviewer as a Word table, and takes the reviewer's changes back as suggestions."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

from ..errors import TilmachError
from ..formats.conventions import locale_of
from ..formats.limits import read_limited
from ..formats.markup import writable
from ..formats.ooxml.review_table import ReviewRow, read_table, write_table
from ..writing.files import write_file
from .document.document import Languages
from .document.segment import Segment


class Reviewed(NamedTuple):
    changed: dict[int, Segment]
    """By index, those with a suggestion or a new note."""
    unplaced: list[ReviewRow]
    """Rows that were changed, and whose source the document no longer has."""


def export_table(path: Path, segments: Sequence[Segment], languages: Languages, headings: Sequence[str]) -> None:
    sentences = (one for one in segments if one.source)
    rows = [ReviewRow(str(n), one.source, one.text, one.note, _seal(one.text)) for n, one in enumerate(sentences, 1)]
    locales = locale_of(languages.source), locale_of(languages.target, languages.script)
    write_file(path, write_table(rows, headings, locales))


def import_table(path: Path, segments: Sequence[Segment]) -> Reviewed:
    """A row that the reviewer left alone suggests nothing, whatever has become of its sentence since."""
    numbered = [index for index, one in enumerate(segments) if one.source]
    by_source: dict[str, list[int]] = {}
    for index in numbered:
        by_source.setdefault(_plain(segments[index].source), []).append(index)
    rows = read_table(read_limited(path), str(path))
    if not any(_plain(row.source) in by_source for row in rows):
        raise TilmachError(f"{path} has no table with this document's sentences")
    changed, unplaced = {}, []
    for row in (row for row in rows if row.number.isdecimal() or row.seal):
        is_changed = row.seal != _seal(row.translation)
        if not (same := by_source.get(_plain(row.source))):
            unplaced += [row] * (is_changed or bool(row.note))
            continue
        numbered_so = numbered[int(row.number) - 1 :][:1] if row.number.isdecimal() else []
        index = min(same, key=lambda at: abs(at - numbered_so[0]) if numbered_so else 0)
        old = segments[index]
        suggestion = row.translation.strip() if is_changed and _plain(row.translation) != _plain(old.text) else None
        known, said = _plain(old.note), _plain(row.note)
        note = old.note if said in known else row.note if known in said else f"{old.note}\n{row.note}"
        if suggestion is not None or note != old.note:
            changed[index] = replace(old, suggestion=suggestion, note=note)
    return Reviewed(changed, unplaced)


def _plain(text: str) -> str:
    return " ".join(writable(text).split())


def _seal(text: str) -> str:
    return f"{crc32(_plain(text).encode()):08x}"
