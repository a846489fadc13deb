"""All that a profile has learned, as one list whose items can be searched, changed, switched off and deleted."""

import sqlite3
from collections.abc import Callable, Collection, Iterator
from itertools import islice

from ...errors import TilmachError
from ...morphology.stems import read_lemma
from ...translation.personal_word import PersonalWord, Side
from ..learned_item import Item, ItemKind
from .folding import folded, stems_of, tidy
from .origins import IMPORTS, Kind, Pair, now
from .store import Store, delete_origin
from .termbase import checked
from .unit_rows import COLUMNS, Unit, delete_units, insert_units, unit_in

MOST_ITEMS = 1000
"""Of each kind. A search finds the others."""
_SAME_LESSON = "source = ? AND target = ? AND cell = ? AND part = ? AND translation = ?"


class Inventory:
    def __init__(self, store: Store, pair: Pair) -> None:
        self._store, self._database, self._pair = store, store.database, pair

    def items(self, query: str = "", kinds: Collection[ItemKind] = tuple(ItemKind)) -> list[Item]:
        """Newest first within each kind."""
        wanted = folded(query.strip())
        finders: dict[ItemKind, Callable[[], Iterator[Item]]] = {
            ItemKind.IMPORT: self._imports,
            ItemKind.WORD: self._words,
            ItemKind.SPELLING: self._spellings,
            ItemKind.SENTENCE: lambda: self._sentences(wanted),
        }

        def fits(item: Item) -> bool:
            text = folded(f"{item.source}\n{item.translation}\n{item.origin}")
            return all(word in text for word in wanted.split())

        return [
            item for kind, find in finders.items() if kind in kinds for item in islice(filter(fits, find()), MOST_ITEMS)
        ]

    def switch(self, items: Collection[Item], *, is_on: bool) -> None:
        with self._database.writing() as connection:
            for item in items:
                if item.kind is ItemKind.WORD:
                    connection.execute(f"UPDATE lessons SET is_on = ? WHERE {_SAME_LESSON}", (is_on, *item.key))
                elif item.kind is ItemKind.SENTENCE:
                    connection.execute("UPDATE units SET is_on = ?1 WHERE id = ?2 OR whole = ?2", (is_on, *item.key))
                elif item.kind is ItemKind.IMPORT:
                    for table in ("lessons", "units"):
                        connection.execute(f"UPDATE {table} SET is_on = ? WHERE origin = ?", (is_on, *item.key))

    def delete(self, items: Collection[Item]) -> None:
        """An import goes with all that it brought, and a confirmed sentence with what it taught."""
        with self._database.writing() as connection:
            for item in items:
                if item.kind is ItemKind.WORD:
                    connection.execute(f"DELETE FROM lessons WHERE {_SAME_LESSON}", item.key)
                elif item.kind is ItemKind.SPELLING:
                    connection.execute("DELETE FROM spellings WHERE rowid = ?", item.key)
                elif item.kind is ItemKind.IMPORT:
                    delete_origin(connection, int(item.key[0]))
                else:
                    _delete_sentence(connection, item)

    def change(self, item: Item, translation: str) -> None:
        if not (text := tidy(translation)):
            raise TilmachError("a translation cannot be empty; delete the item instead")
        if item.kind is ItemKind.WORD:
            source, target, cell, part, _ = map(str, item.key)
            side = checked(PersonalWord(Side(source, cell), Side(target, text), part)).target
            with self._database.writing() as connection:
                changes = "translation = ?, translation_marks = '', corrections = max(votes, 1), votes = max(votes, 1)"
                connection.execute(f"UPDATE lessons SET {changes} WHERE {_SAME_LESSON}", (side.lemma, *item.key))
        elif item.kind is ItemKind.SENTENCE:
            with self._database.writing() as connection:
                for origin, *row in connection.execute(
                    f"SELECT origin, {COLUMNS} FROM units WHERE id = ?", item.key
                ).fetchall():
                    unit = unit_in(row)
                    texts = (unit.sentence, text) if unit.source == self._pair[0] else (text, unit.translation)
                    delete_units(connection, "id = ?", item.key)
                    insert_units(connection, origin, [Unit(*unit[:2], *texts, now(), *unit[5:])])

    def _imports(self) -> Iterator[Item]:
        def count(table: str, more: str = "") -> str:
            return f"(SELECT count(*) FROM {table} WHERE origin = origins.id {more})"

        columns = f"{count('units', 'AND whole IS NULL')}, {count('words')}, {count('units', 'AND is_on')}"
        query = f"SELECT id, name, date, {columns} FROM origins WHERE kind IN (?,?,?) ORDER BY id DESC"
        for key, name, date, sentences, words, used in self._database.read(query, IMPORTS):
            yield Item(
                ItemKind.IMPORT,
                (key,),
                name,
                "",
                sentences + words,
                "",
                name,
                date,
                bool(used or not sentences),
                can_be_off=not words,
            )

    def _words(self) -> Iterator[Item]:
        """The example is that of the latest origin, which SQLite gives along with a lone `max`."""
        query = """SELECT cell, part, translation, sum(votes), sum(is_on), example, example_translation,
                          kind, name, date, max(origin)
                   FROM lessons JOIN origins ON origins.id = origin
                   WHERE lessons.source = ? AND lessons.target = ? AND translation != ''
                   GROUP BY cell, part, translation HAVING sum(corrections)
                   ORDER BY max(origin) DESC, sum(votes) DESC"""
        for cell, part, translation, votes, used, example, its_own, kind, name, date, _ in self._database.read(
            query, self._pair
        ):
            key, texts = (*self._pair, cell, part, translation), (read_lemma(cell)[0], read_lemma(translation)[0])
            evidence = " → ".join(filter(None, (example, its_own)))
            yield Item(ItemKind.WORD, key, *texts, votes, evidence, name * (kind in IMPORTS), date, bool(used))

    def _spellings(self) -> Iterator[Item]:
        query = "SELECT rowid, lemma FROM spellings WHERE language IN (?, ?) ORDER BY rowid DESC"
        for key, lemma in self._database.read(query, self._pair):
            yield Item(ItemKind.SPELLING, (key,), lemma, "", 1, "", "", "", True, can_be_off=False)

    def _sentences(self, wanted: str) -> Iterator[Item]:
        sides = (" AND ".join(f'"{stem}"*' for stem in stems_of(wanted, code)) for code in self._pair)
        match = " OR ".join(f"({side})" for side in sides if side)
        among = "AND units.id IN (SELECT rowid FROM unit_stems(:match))" if match else ""
        query = f"""SELECT units.id, units.source, sentence, translation, units.date, is_on, kind, name
                    FROM units JOIN origins ON origins.id = origin WHERE whole IS NULL {among}
                    AND +units.source IN (:one, :other) AND +units.target IN (:one, :other) ORDER BY units.id DESC"""
        values = {"match": match, "one": self._pair[0], "other": self._pair[1]}
        for key, source, *texts, date, is_on, kind, name in self._database.read(
            f"{query} LIMIT {5 * MOST_ITEMS}", values
        ):
            sentence, translation = texts if source == self._pair[0] else texts[::-1]
            yield Item(
                ItemKind.SENTENCE, (key,), sentence, translation, 1, "", name * (kind in IMPORTS), date, bool(is_on)
            )


def _delete_sentence(connection: sqlite3.Connection, item: Item) -> None:
    query = "SELECT origin FROM units JOIN origins ON origins.id = origin WHERE units.id = ? AND kind = ?"
    for (origin,) in connection.execute(query, (*item.key, Kind.CONFIRMATION)).fetchall():
        delete_origin(connection, origin)
    delete_units(connection, "id = ?", item.key)
