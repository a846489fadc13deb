"""The glossary as the rows of a table."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from ...errors import TilmachError
from ...formats.tables import Row
from ...rules.faults import Faults
from ...rules.tables import read_rows
from ...rules.tags import PART
from ...text.normalise import plain_letter
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at
from .origins import Pair
from .termbase import checked

COLUMNS = ("source", "target", "part", "source marks", "target marks", "hidden", "note")
_YES, _NO = ("hidden", "yes", "true", "1", "x"), ("", "no", "false", "0")
MOST_TITLE_ROWS, LONGEST_HEADING = 5, 4
_SYNONYMS = re.compile(r"\s*[;,|]\s*|\s+/\s+")
_REMARK = re.compile(r"(.+?)\s*\((.+)\)")


def as_row(word: PersonalWord) -> list[str]:
    optional = [" ".join(word.source.marks), " ".join(word.target.marks), _YES[0] * word.hidden]
    row = [word.source.lemma, word.target.lemma, word.part, *(optional if any(optional) or word.note else ())]
    return [*row, word.note] if word.note else row


def words_in(rows: Sequence[Row], pair: Pair) -> Iterator[tuple[int, list[PersonalWord] | TilmachError]]:
    """For each row its number, and its words with the preferred one last, or else what is wrong with it."""
    columns, first = _layout(rows, pair)
    for row in rows[first:]:
        cells: dict[str, str] = {}
        for column, cell in zip(columns, row.cells, strict=False):
            cells[column] = (
                "; ".join(filter(None, (cells.get(column), cell))) if column == "note" else cells.get(column) or cell
            )
        try:
            yield row.number, words_of(cells, pair)
        except TilmachError as error:
            yield row.number, error


def words_of(cells: dict[str, str], pair: Pair) -> list[PersonalWord]:
    """A cell may list synonyms, and a term may have a remark in brackets."""
    source, target, part, source_marks, target_marks, hidden, note = (cells.get(column, "") for column in COLUMNS)
    if not (source and target):
        raise TilmachError("a row needs a term and its translation")
    if _folded(hidden) not in (*_YES, *_NO):
        raise TilmachError(f"the sixth column says `hidden` or nothing, not {hidden!r}")
    marks = tuple(source_marks.split()), tuple(target_marks.split())
    for code, own in zip(pair, marks, strict=True):
        if unknown := set(own) - library_at().language(code).description.maker.marks:
            raise TilmachError(f"{min(unknown)!r} is not a mark of {library_at().names[code]} words")
    (sources, remarks), (targets, more) = _terms_in(source), _terms_in(target)
    note = "; ".join(filter(None, [*remarks, *more, note]))
    return [
        checked(
            PersonalWord(
                Side(pair[0], one, marks[0]),
                Side(pair[1], other, marks[1]),
                part_named(part) or part,
                _folded(hidden) in _YES,
                note,
            )
        )
        for one in sources[::-1]
        for other in targets[::-1]
    ]


def part_named(text: str) -> str:
    """Empty if it names no part of speech."""
    tags = "+".join(_tags().get(_folded(tag).rstrip("."), "?") for tag in text.split("+"))
    return tags if library_at().tags.kind(tags.partition("+")[0]) == PART and "?" not in tags else ""


def _terms_in(cell: str) -> tuple[list[str], list[str]]:
    """And the remarks. A compound's root in brackets begins as its last word does, and is none."""
    remarks = []
    if (found := _REMARK.fullmatch(cell)) and not _is_root(found[2], found[1]):
        cell, remarks = found[1], [found[2]]
    return list(filter(None, _SYNONYMS.split(cell))) or [cell], remarks


def _is_root(root: str, term: str) -> bool:
    return " " not in root and _folded(term.split()[-1]).startswith(_folded(root)[: max(len(root) - 2, 1)])


def _layout(rows: Sequence[Row], pair: Pair) -> tuple[Sequence[str], int]:
    """What each column holds, and where the words begin."""
    for index, row in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        if any(map(part_named, row.cells[2:3])):
            break
        named = [_column_named(cell, pair) for cell in row.cells]
        if {"source", "target"} <= set(named) or named[2:3] == ["part"]:
            if not {"source", "target"} <= set(named):
                named[:2] = COLUMNS[:2]
            return named if len(named) > 2 else [*named, *_after_terms(rows[index + 1 :])], index + 1
        if len(codes := [name for name in named if name in library_at().codes]) > 1 or (
            codes and any(name in COLUMNS[:2] for name in named)
        ):
            names = " and ".join(library_at().names[code] for code in pair)
            raise TilmachError(f"the header in row {row.number} does not name a column for each of {names}")
    first = next((index for index, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), len(rows))
    return [*COLUMNS[:2], *_after_terms(rows[first:])], first


def pair_columns(rows: Sequence[Row], pair: Pair) -> tuple[tuple[int, int], int]:
    """In a table of sentences, the columns of the source and the target, and the index of the first row of them."""
    for index, row in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        named = [_column_named(cell, pair) for cell in row.cells]
        if {"source", "target"} <= set(named):
            return (named.index("source"), named.index("target")), index + 1
    is_numbered = all(row.cells[0].isdigit() for row in rows) and any(len(row.cells) > 2 for row in rows)
    return (1, 2) if is_numbered else (0, 1), 0


def _after_terms(rows: Sequence[Row]) -> Sequence[str]:
    """With no header, the third column has parts of speech if any of its cells is one, and otherwise notes."""
    has_parts = any(part_named(row.cells[2]) for row in rows if len(row.cells) > 2)
    return COLUMNS[2:] if has_parts else ["note"] * len(COLUMNS)


def _column_named(heading: str, pair: Pair) -> str:
    """One of COLUMNS, or the code of a language that is not of the pair, or nothing."""
    words = re.findall(r"[^\W_]+", _folded(heading))
    if len(words) > LONGEST_HEADING:
        return ""
    text = f" {' '.join(words)} "
    kind = next(
        (kind for kind, names in _headings() if not kind[0].isupper() and any(f" {n} " in text for n in names)), ""
    )
    kind = COLUMNS[pair.index(kind)] if kind in pair else kind
    return f"{kind} marks" if "marks" in words and kind in COLUMNS[:2] else kind


@cache
def _headings() -> list[tuple[str, list[str]]]:
    rows = read_rows(library_at().root / "common" / "headings.tsv", ("kind", "headings"), 2, Faults())
    return [(row.cells[0], list(map(_folded, row.cells[1].split(",")))) for row in rows]


@cache
def _tags() -> dict[str, str]:
    tags = library_at().tags.tags
    found = {name: kind for kind, names in _headings() if kind[0].isupper() for name in names}
    return (
        {_folded(tag.name): key for key, tag in reversed(tags.items()) if tag.name}
        | found
        | {_folded(key): key for key in tags}
    )


def _folded(text: str) -> str:
    """A spreadsheet changes letter case by its own locale, which may add or drop the dot of an i."""
    return "".join(map(plain_letter, text.strip().lower()))
