"""Finds sentences in a profile's translation memory, which is never loaded whole.

The same sentence is found by a hash. Like ones are found through a full-text index of word beginnings: the units that
share the sentence's rarest words are fetched, and ranked by edit distance.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .database import Database
from .folding import canonical, folded, hash_of, stems_of
from .origins import Pair
from .unit_rows import COLUMNS, Unit, unit_in

MOST_POSTINGS, MOST_CANDIDATES, MOST_STEMS = 1500, 60, 24
_BETWEEN = "is_on AND ((+source = :source AND +target = :target) OR (+source = :target AND +target = :source))"
_PREVIOUS = "prev"
"""The property in which OmegaT keeps the sentence before."""


class Match(NamedTuple):
    percent: int
    source: str
    translation: str


class Memory:
    """For one direction. Units of the other direction serve where this one has none."""

    def __init__(self, database: Database, pair: Pair) -> None:
        self._database, self._pair = database, pair
        self._languages = {"source": pair[0], "target": pair[1]}
        self._counts: dict[str, int] = {}

    def has_units(self) -> bool:
        query = "SELECT 1 FROM units WHERE source = ? AND target = ? LIMIT 1"
        return any(self._database.read(query, pair) for pair in (self._pair, self._pair[::-1]))

    def translation_of(self, sentence: str, previous: str = "") -> str | None:
        """The newest, but one that is meant for one place only after the others, unless this is that place."""
        wanted = canonical(sentence, self._pair[0])
        query = f"""SELECT {COLUMNS}, whole IS NULL FROM units
                    WHERE (sentence_hash = :hash OR translation_hash = :hash) AND {_BETWEEN}
                    ORDER BY date DESC, id DESC"""
        rows = self._database.read(query, self._languages | {"hash": hash_of(wanted)})

        def rank(item: tuple[Unit, bool]) -> tuple[bool, ...]:
            unit, is_whole = item
            is_in_place = bool(previous) and (_PREVIOUS, previous) in unit.properties
            return is_in_place, not unit.is_for_one_place, unit.source == self._pair[0], is_whole

        found = [(unit_in(row[:-1]), row[-1]) for row in rows]
        same = [item for item in found if canonical(self._turned(item[0])[0], self._pair[0]) == wanted]
        return self._turned(max(same, key=rank)[0])[1] if same else None

    def beginning_with(self, sentence: str) -> set[str]:
        """The canonical sources of the units of several sentences whose first one this is."""
        query = f"""SELECT {COLUMNS} FROM units
                    WHERE (sentence_opening = :hash OR translation_opening = :hash) AND {_BETWEEN}"""
        rows = self._database.read(query, self._languages | {"hash": hash_of(canonical(sentence, self._pair[0]))})
        return {canonical(self._turned(unit_in(row))[0], self._pair[0]) for row in rows}

    def like(self, sentence: str, least_percent: int) -> list[Match]:
        """The most alike first, and each source once."""
        from rapidfuzz import fuzz  # Large, and of no use without a memory.

        wanted = canonical(sentence, self._pair[0])
        with self._database.reading() as connection:
            query = connection and self._query(connection, stems_of(wanted, self._pair[0]))
            units = list(self._matching(connection, query, MOST_CANDIDATES)) if connection and query else []
        best: dict[str, Match] = {}
        for unit in sorted(
            units, key=lambda unit: (not unit.is_for_one_place, unit.source == self._pair[0], unit.date)
        ):
            source, translation = self._turned(unit)
            known = canonical(source, self._pair[0])
            percent = 100 if known == wanted else min(int(fuzz.ratio(folded(known), folded(wanted))), 99)
            best[known] = Match(percent, source, translation)
        return sorted((one for one in best.values() if one.percent >= least_percent), key=lambda one: -one.percent)

    def _query(self, connection: sqlite3.Connection, stems: Sequence[str]) -> str:
        for stem in stems[:MOST_STEMS]:
            if self._counts.get(stem, 0) < MOST_POSTINGS // 10:  # A large count is slow to get, and changes little.
                found = connection.execute("SELECT doc FROM stem_counts WHERE term = ?", (stem,)).fetchone()
                self._counts[stem] = found[0] if found else 0
        known = sorted(filter(self._counts.get, stems[:MOST_STEMS]), key=self._counts.__getitem__)
        rarest, postings = [], 0
        for stem in known:
            if (postings := postings + self._counts[stem]) <= MOST_POSTINGS:
                rarest.append(f'"{stem}"')
        if 2 * len(rarest) >= len(known):
            return " OR ".join(rarest)
        # Common words tell units apart only together: any two of three rows of them must all be there.
        thirds = [" AND ".join(f'"{stem}"' for at, stem in enumerate(known) if at % 3 != left) for left in range(3)]
        return " OR ".join([*rarest, *(f"({third})" for third in thirds if third)])

    def _matching(self, connection: sqlite3.Connection, query: str, most: int) -> Iterator[Unit]:
        found = f"""SELECT {COLUMNS} FROM (SELECT rowid FROM unit_stems(:query) ORDER BY rank LIMIT {most}) AS found
                    JOIN units ON units.id = found.rowid WHERE {_BETWEEN} ORDER BY id"""
        return map(unit_in, connection.execute(found, self._languages | {"query": query}))

    def _turned(self, unit: Unit) -> tuple[str, str]:
        return (unit.sentence, unit.translation) if unit.source == self._pair[0] else (unit.translation, unit.sentence)


def whole_memory(database: Database) -> Iterator[Unit]:
    """Oldest first, each once."""
    fields = "source, target, sentence_hash, translation_hash, properties"
    newest = f"SELECT max(id) FROM units WHERE is_on AND whole IS NULL GROUP BY {fields}"
    return map(unit_in, database.rows(f"SELECT {COLUMNS} FROM units WHERE id IN ({newest}) ORDER BY id"))


def units_with(database: Database, words: Iterable[Iterable[str]]) -> Iterator[Unit]:
    """Newest first: those that have, for each word, a stem that begins with one of its own."""
    query = " AND ".join(f"""({" OR ".join(f'"{stem}"*' for stem in stems)})""" for stems in words)
    found = f"SELECT {COLUMNS} FROM units WHERE id IN (SELECT rowid FROM unit_stems(?)) AND is_on AND whole IS NULL"
    return map(unit_in, database.rows(f"{found} ORDER BY id DESC", (query,)) if query else ())
