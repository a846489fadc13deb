"""The personal dictionary as the rows of a table."""

import re
from collections.abc import Iterator, Sequence

from ...errors import TilmachError
from ...formats.tables import Row
from ...rules.tags import PART
from ...text.normalise import plain_letter
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at
from .store import Pair
from .termbase import checked

COLUMNS = ("source", "target", "part", "source marks", "target marks", "hidden")
_PART_HEADINGS = frozenset(["part", "pos", "class", "type", "tag", "category"])
_YES, _NO = ("hidden", "yes", "true", "1", "x"), ("", "no", "false", "0")
MOST_TITLE_ROWS = 5


def as_row(word: PersonalWord) -> list[str]:
    optional = [" ".join(word.source.marks), " ".join(word.target.marks), _YES[0] * word.hidden]
    return [word.source.lemma, word.target.lemma, word.part, *(optional if any(optional) else ())]


def words_in(rows: Sequence[Row], pair: Pair, name: str) -> Iterator[PersonalWord]:
    tags = {_folded(tag.name): key for key, tag in reversed(library_at().tags.tags.items())}
    tags |= {_folded(key): key for key in library_at().tags.tags}
    columns, first = _layout(rows, pair, tags)
    if first == len(rows):
        raise TilmachError(f"{name} has no rows of source lemma, target lemma and part of speech")
    for row in rows[first:]:
        try:
            yield _word(dict(zip(columns, row.cells, strict=False)), pair, tags)
        except TilmachError as error:
            raise TilmachError(f"{name}, row {row.number}: {error}; nothing was imported") from None


def _layout(rows: Sequence[Row], pair: Pair, tags: dict[str, str]) -> tuple[Sequence[str], int]:
    """What each column holds, and where the words begin."""
    for index, row in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        if any(library_at().tags.kind(tags.get(_folded(cell), "")) == PART for cell in row.cells[2:3]):
            break
        named = [_column_named(cell, pair) for cell in row.cells]
        if set(COLUMNS[:3]) <= set(named):
            return named, index + 1
        if named[:2] == ["target", "source"]:
            return ("target", "source", *COLUMNS[2:]), index + 1
        if named[:2] == ["source", "target"] or named[2:3] == ["part"]:
            return COLUMNS, index + 1
    return COLUMNS, next((index for index, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), len(rows))


def _column_named(heading: str, pair: Pair) -> str:
    words = re.findall(r"[^\W_]+", _folded(heading))
    for side, code in zip(COLUMNS, pair, strict=False):
        if side in words or code in words or _folded(library_at().names[code]) in " ".join(words):
            return f"{side} marks" if "marks" in words else side
    return "hidden" if "hidden" in words else "part" if _PART_HEADINGS.intersection(words) else ""


def _folded(text: str) -> str:
    """A spreadsheet changes letter case by its own locale, which may add or drop the dot of an i."""
    return "".join(map(plain_letter, text.strip().lower()))


def _word(cells: dict[str, str], pair: Pair, tags: dict[str, str]) -> PersonalWord:
    source, target, part, source_marks, target_marks, hidden = (cells.get(column, "") for column in COLUMNS)
    if not (source and target and part):
        raise TilmachError("a row needs a source lemma, a target lemma and a part of speech")
    if _folded(hidden) not in (*_YES, *_NO):
        raise TilmachError(f"the last column says `hidden` or nothing, not {hidden!r}")
    sides = Side(pair[0], source, tuple(source_marks.split())), Side(pair[1], target, tuple(target_marks.split()))
    for side in sides:
        if unknown := set(side.marks) - library_at().language(side.language).description.maker.marks:
            raise TilmachError(f"{min(unknown)!r} is not a mark of {library_at().names[side.language]} words")
    part = "+".join(tags.get(_folded(tag), tag) for tag in part.split("+"))
    return checked(PersonalWord(*sides, part, _folded(hidden) in _YES))
