"""Translation units as the rows of their table and of its index.

A unit of several sentences is found by its first one. If both sides have as many, each pair is stored as a part too.
"""

import json
import re
import sqlite3
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...text.sentences import split_sentences
from ...text.tokens import tokenize
from ...translation.resources.library import library_at
from .folding import canonical, hash_of, stems_of

_INNER_STOP = re.compile(r"[.!?…]\W*\s")


class Unit(NamedTuple):
    source: str
    target: str
    """The two languages."""
    sentence: str
    translation: str
    date: str = ""
    properties: tuple[tuple[str, str], ...] = ()
    """As TMX has them. A note has an empty name."""
    is_for_one_place: bool = False


COLUMNS = ", ".join(f"units.{name}" for name in Unit._fields)


def unit_in(row: Sequence[object]) -> Unit:
    *texts, properties, is_for_one_place = row
    source, target, sentence, translation, date = map(str, texts)
    pairs = tuple((name, value) for name, value in json.loads(str(properties or "[]")))
    return Unit(source, target, sentence, translation, date, pairs, bool(is_for_one_place))


def insert_units(connection: sqlite3.Connection, origin: int, units: Iterable[Unit]) -> int:
    """Returns how many, without those that the origin already has."""
    count = 0
    for unit in units:
        texts = canonical(unit.sentence, unit.source), canonical(unit.translation, unit.target)
        sentences = _sentences(unit.sentence, unit.source), _sentences(unit.translation, unit.target)
        if whole := _insert(connection, origin, unit, texts, None, sentences):
            count += 1
            for sentence, translation in zip(*sentences, strict=True) if len({*map(len, sentences)}) == 1 else ():
                texts = canonical(sentence, unit.source), canonical(translation, unit.target)
                _insert(connection, origin, unit._replace(sentence=sentence, translation=translation), texts, whole)
    return count


def delete_units(connection: sqlite3.Connection, where: str, values: Sequence[object]) -> None:
    """With their parts. The index keeps no text, so it must be told what it holds."""
    wholes = f"SELECT id FROM units WHERE {where}"
    chosen = f"id IN ({wholes} UNION SELECT id FROM units WHERE whole IN ({wholes}))"
    rows = connection.execute(
        f"SELECT id, source, target, sentence, translation FROM units WHERE {chosen}", [*values] * 2
    )
    connection.executemany(
        "INSERT INTO unit_stems (unit_stems, rowid, stems) VALUES ('delete', ?, ?)",
        ((key, _stems(a, b, canonical(one, a), canonical(other, b))) for key, a, b, one, other in rows),
    )
    connection.execute(f"DELETE FROM units WHERE {chosen}", [*values] * 2)


def _insert(
    connection: sqlite3.Connection,
    origin: int,
    unit: Unit,
    texts: tuple[str, str],
    whole: int | None,
    sentences: tuple[list[str], list[str]] = ([], []),
) -> int | None:
    properties = json.dumps(unit.properties, ensure_ascii=False) if unit.properties else ""
    hashes = tuple(map(hash_of, texts))
    same = (
        "sentence_hash = ? AND +translation_hash = ? AND +origin = ? AND +source = ? AND +target = ? AND properties = ?"
    )
    found = connection.execute(
        f"SELECT id FROM units WHERE {same} AND whole IS NULL", (*hashes, origin, *unit[:2], properties)
    )
    if earlier := found.fetchone():
        connection.execute("UPDATE units SET date = max(date, ?) WHERE id = ?", (unit.date, *earlier))
        return None
    openings = [
        hash_of(canonical(own[0], code)) if own else None for own, code in zip(sentences, unit[:2], strict=True)
    ]
    row = (origin, *unit[:5], properties, unit.is_for_one_place, whole, *hashes, *openings)
    key = connection.execute("INSERT INTO units VALUES (NULL,?,?,?,?,?,?,?,?,?,1,?,?,?,?)", row).lastrowid
    connection.execute("INSERT INTO unit_stems (rowid, stems) VALUES (?, ?)", (key, _stems(*unit[:2], *texts)))
    return key


def _stems(source: str, target: str, sentence: str, translation: str) -> str:
    return " ".join([*stems_of(sentence, source), *stems_of(translation, target)])


def _sentences(text: str, code: str) -> list[str]:
    """Empty if it is only one."""
    if not _INNER_STOP.search(text):
        return []
    cut = split_sentences(tokenize(text, library_at().language(code)))
    sentences = [text[tokens[0].start : tokens[-1].end] for tokens in cut]
    return sentences if len(sentences) > 1 else []
