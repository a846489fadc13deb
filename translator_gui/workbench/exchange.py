"""Brings other programs' files into the workbench, and takes the work out again."""

import io
from collections.abc import Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from ..errors import TilmachError
from ..formats import tables, tmx
from ..formats.conventions import locale_of
from ..formats.document import Locales, Translation
from ..formats.encodings import decode
from ..formats.limits import read_limited
from ..formats.opening import FORMATS, Source, identify
from ..formats.plain import PLAIN, PlainText
from ..translation.resources.library import library_at
from ..writing.files import write_file
from .document.alignment import aligned
from .document.document import Languages
from .document.paragraphs import PARAGRAPH_BREAK
from .document.project_file import Original
from .document.segment import Segment
from .memory.assistant import tidy
from .memory.store import Pair, Store
from .memory.word_table import as_row, words_in

FILE_SUFFIXES: tuple[str, ...] = tuple(suffix for one in FORMATS for suffix in one.suffixes)


class Imported(NamedTuple):
    source: str
    original: Original
    is_structured: bool
    """Its paragraphs have places in the file, so none may be added or removed."""


def import_file(path: Path, language: str, encoding: str | None = None) -> Imported:
    content = read_limited(path)
    source = identify(io.BytesIO(content), str(path), language, encoding)
    structured = source.format is not PLAIN
    text = (PARAGRAPH_BREAK if structured else "\n").join(source.read().paragraphs)
    if not text:
        raise TilmachError(f"{path} is empty; check that it was saved")
    return Imported(text, Original(path.name, content, source.content.encoding), structured)


def is_structured(original: Original) -> bool:
    return _source_of(original).format is not PLAIN


def export_file(path: Path, original: Original | None, segments: Sequence[Segment], languages: Languages) -> None:
    document = _source_of(original).read() if original else PlainText("")
    if isinstance(document, PlainText):
        translations = [Translation("".join(segment.whole_text for segment in segments))]
    else:
        groups = _by_paragraph(segments, len(document.paragraphs))
        translations = list(map(aligned, document.paragraphs, groups))
    write_file(path, document.write(translations, locales_of(languages)))


def locales_of(languages: Languages) -> Locales:
    return Locales(locale_of(languages.source), locale_of(languages.target, languages.script))


def import_words(path: Path, pair: Pair, store: Store, encoding: str | None = None) -> int:
    """All of the table's words, or none."""
    _require(pair)
    content = read_limited(path)
    tables.require_text_table(content, str(path))
    rows = tables.read_table(decode(content, str(path), pair, encoding), str(path))
    words = list(dict.fromkeys(words_in(rows, pair, str(path))))
    store.change_words(add=words)
    return len(words)


def export_words(path: Path, pair: Pair, store: Store) -> int:
    _require(pair)
    words = store.words(pair)
    write_file(path, tables.write_table(map(as_row, words), as_csv=path.suffix.lower() == ".csv"))
    return len(words)


def import_memory(path: Path, store: Store, encoding: str | None = None) -> int:
    """Counts pairs of sentences: a unit in three known languages gives three."""
    units, codes = list(tmx.read_units(read_limited(path), str(path), encoding)), library_at().codes
    rows = {
        (source, target, tidy(unit[source])): tidy(unit[target])
        for unit in units
        for source, target in combinations([code for code in unit if code in codes], 2)
    }
    if units and not rows:
        found = ", ".join(sorted({code for unit in units for code in unit})) or "none"
        raise TilmachError(f"{path} has no sentence in two of the languages {', '.join(codes)}; it has {found}")
    store.remember((*key, translation) for key, translation in rows.items())
    return len(rows)


def export_memory(path: Path, store: Store) -> int:
    rows = store.whole_memory()
    write_file(path, tmx.write_units({source: sentence, target: text} for source, target, sentence, text in rows))
    return len(rows)


def _require(pair: Pair) -> None:
    if library_at().require(pair[0]) == library_at().require(pair[1]):
        raise TilmachError(f"the source and the target are the same language, {pair[0]}")


def _source_of(original: Original) -> Source:
    """Its encoding was settled when it was imported, so no language is needed."""
    return identify(io.BytesIO(original.content), original.name, "", original.encoding or "utf-8")


def _by_paragraph(segments: Sequence[Segment], count: int) -> list[list[Segment]]:
    if any(segment.is_outdated for segment in segments):
        raise TilmachError("part of the text is not translated yet; export when it is done")
    groups: list[list[Segment]] = [[]]
    for segment in segments:
        if segment.source or segment.text:
            groups[-1].append(segment)
        groups += [[] for _ in range(segment.source_gap.count("\n") // len(PARAGRAPH_BREAK))]
    if len(groups) != count:
        raise TilmachError(f"the source now has {len(groups)} paragraphs and its file has {count}; undo that change")
    return groups
