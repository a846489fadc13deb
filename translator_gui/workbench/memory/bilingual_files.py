"""Reads the pairs of any file that has two languages: a table, TMX, XLIFF, PO, or a Tilmach document."""

import io
from collections.abc import Iterator

from ...errors import TilmachError
from ...formats import tables, tmx
from ...formats.document import ParsedFile, UnitState, language_of
from ...formats.opening import identify
from ...formats.plain import PLAIN
from ...formats.xml_stream import root_name
from ...translation.resources.library import library_at
from ..document import project_file
from .origins import Pair, now
from .unit_rows import Unit
from .word_table import pair_columns


def pairs_in(content: bytes, name: str, pair: Pair, encoding: str | None, *, with_drafts: bool) -> Iterator[Unit]:
    """A unit for each of the file's, as it is written there. A side that is missing is empty."""
    stream, today = io.BytesIO(content), now()
    if root_name(stream) == "tmx" or name.lower().endswith(".tmx"):
        for unit in tmx.read_units(stream, name, encoding):
            sentence, translation = (unit.sentences.get(code, "") for code in pair)
            yield Unit(*pair, sentence, translation, unit.date or today, unit.properties, unit.is_for_one_place)
    elif name.lower().endswith(project_file.SUFFIX):
        saved = project_file.parse(content, name)
        _require_languages(name, saved.languages[:2], pair)
        sentences = (one for one in saved.segments if one.source and (with_drafts or one.is_confirmed))
        yield from (Unit(*pair, one.source, one.text, today) for one in sentences)
    elif (source := identify(stream, name, pair[0], encoding)).format.is_bilingual:
        yield from (Unit(*pair, *texts, today) for texts in _of_document(source.read(), name, pair, with_drafts))
    elif source.format is PLAIN or tables.is_spreadsheet(content, name):
        for rows in tables.read_tables(content, name, pair, encoding, columns=2).values():
            if not any(len(row.cells) > 1 for row in rows) and not (with_drafts and b"\t" in content):
                raise TilmachError(f"{name} has one column; name a second file, with the translation of this text")
            columns, first = pair_columns(rows, pair)
            for row in rows[first:]:
                sentence, translation = ("".join(row.cells[at : at + 1]) for at in columns)
                yield Unit(*pair, sentence, translation, today)
    else:
        raise TilmachError(f"{name} is {source.format.name}; name a second file, with the translation of this text")


def _of_document(document: ParsedFile, name: str, pair: Pair, with_drafts: bool) -> Iterator[tuple[str, str]]:
    source, target = map(language_of, document.locales)
    is_turned = (target, source) == pair
    _require_languages(name, (target, source) if is_turned else (source, target), pair)
    texts = (("", "") if one.state is UnitState.LOCKED else (one.source, one.target) for one in document.units)
    return ((b, a) if is_turned else (a, b) for a, b in (texts if with_drafts else document.pairs()))


def _require_languages(name: str, stated: Pair, pair: Pair) -> None:
    if any(code in library_at().codes and code != own for code, own in zip(stated, pair, strict=True)):
        raise TilmachError(
            f"{name} says that it is from {stated[0] or '?'} into {stated[1] or '?'}; name those languages"
        )
