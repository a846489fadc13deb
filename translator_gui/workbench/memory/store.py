"""One profile's glossary, lessons and translation memory."""

import json
import sqlite3
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...morphology.language import Language
from ...storage import personal_folder
from ...translation.disambiguation.familiarity import Familiarity
from ...translation.lesson import Lesson
from ...translation.lexical.user_dictionary import with_words
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at
from .database import LOCK_WAIT_SECONDS, Database
from .folding import tidy
from .lesson_rows import insert_lessons, lesson_in
from .origins import Kind, Pair, new_origin, now
from .unit_rows import COLUMNS, Unit, delete_units, insert_units, unit_in

__all__ = ["Pair", "Receipt", "Store"]

DEFAULT_FILE = "personal.sqlite3"
_SAME_WORD = "language1 = ? AND lemma1 = ? AND language2 = ? AND lemma2 = ? AND part = ?"


class _Taught(NamedTuple):
    """All that one origin brought."""

    row: Any
    units: list[Unit]
    lessons: list[Any]


class Receipt(NamedTuple):
    """Enough to take a confirmation back."""

    origin: int
    replaced: list[_Taught]


class Store:
    def __init__(self, path: Path | None = None, *, name: str = "", lock_wait: float = LOCK_WAIT_SECONDS) -> None:
        """With no path, the default profile's."""
        self.path, self.name = path or personal_folder() / DEFAULT_FILE, name
        self.database = Database(self.path, name, lock_wait)

    # The glossary

    def words(self, pair: Pair) -> list[PersonalWord]:
        """Oldest first. A word serves both directions."""
        rows = self.database.read(
            "SELECT * FROM words WHERE language1 = ? AND language2 = ? ORDER BY rowid", sorted(pair)
        )
        words = [PersonalWord(_side(*row[:3]), _side(*row[3:6]), row[6], bool(row[7]), row[8]) for row in rows]
        return [word if word.source.language == pair[0] else word.reversed() for word in words]

    def change_words(self, add: Iterable[PersonalWord] = (), remove: Iterable[PersonalWord] = ()) -> None:
        with self.database.writing() as connection:
            connection.executemany(f"DELETE FROM words WHERE {_SAME_WORD}", map(_word_key, remove))
            insert_words(connection, 0, add)

    def spelling_words(self, code: str) -> list[tuple[Side, str]]:
        """Words that the person called right, with no translation, each with its part of speech."""
        rows = self.database.read("SELECT lemma, marks, part FROM spellings WHERE language = ? ORDER BY rowid", (code,))
        return [(_side(code, lemma, marks), part) for lemma, marks, part in rows]

    def change_spelling_word(self, side: Side, part: str, *, is_right: bool) -> None:
        with self.database.writing() as connection:
            connection.execute("DELETE FROM spellings WHERE language = ? AND lemma = ? AND part = ?", (*side[:2], part))
            if is_right:
                connection.execute("INSERT INTO spellings VALUES (?,?,?,?)", (*side[:2], " ".join(side.marks), part))

    def language_with_own_words(self, code: str) -> Language:
        """With the words called right, and this language's side of every glossary."""
        library = library_at()
        translated = [word for other in library.codes for word in self.words((code, other)) if not word.hidden]
        sides = [*((word.source, word.part) for word in translated), *self.spelling_words(code)]
        return with_words(library.language(code), sides)

    # Lessons

    def lessons(self, pair: Pair, lemmas: Collection[str] | None = None) -> list[Lesson]:
        """Oldest first, of the words that were ever corrected, or taken for one that was."""
        among = "" if lemmas is None else "AND lemma IN (SELECT value FROM json_each(:lemmas))"
        own = f"FROM lessons WHERE source = :source AND target = :target AND is_on {among}"
        corrected = f"SELECT lemma {own} AND corrections UNION SELECT rival {own} AND corrections"
        values = {"source": pair[0], "target": pair[1], "lemmas": json.dumps([*(lemmas or ())])}
        rows = self.database.read(f"SELECT * {own} AND lemma IN ({corrected}) ORDER BY origin, rowid", values)
        return list(map(lesson_in, rows))

    def familiarities(self, pair: Pair) -> dict[int, Familiarity]:
        """Of the files that were learned from, by origin."""
        query = "SELECT id, familiarity FROM origins WHERE kind = ? AND source = ? AND target = ?"
        return {key: Familiarity(*json.loads(text)) for key, text in self.database.read(query, (Kind.LEARNED, *pair))}

    def confirm(self, pair: Pair, sentence: str, translation: str, lessons: Iterable[Lesson]) -> Receipt:
        """Confirming a sentence again replaces what it taught before."""
        sentence, translation = tidy(sentence), tidy(translation)
        with self.database.writing() as connection:
            query = "SELECT id FROM origins WHERE kind = ? AND name = ? AND source = ? AND target = ?"
            earlier = connection.execute(query, (Kind.CONFIRMATION, sentence, *pair)).fetchall()
            replaced = [_taught_by(connection, key) for (key,) in earlier]
            for (key,) in earlier:
                delete_origin(connection, key)
            origin = new_origin(connection, Kind.CONFIRMATION, sentence, pair)
            insert_units(connection, origin, [Unit(*pair, sentence, translation, now())])
            insert_lessons(connection, origin, lessons)
        return Receipt(origin, replaced)

    def insist(self, pair: Pair, lessons: Iterable[Lesson]) -> Receipt:
        """For translations that are to be used throughout."""
        with self.database.writing() as connection:
            origin = new_origin(connection, Kind.THROUGHOUT, "", pair)
            insert_lessons(connection, origin, lessons)
        return Receipt(origin, [])

    def retract(self, receipt: Receipt) -> None:
        """Puts back what a confirmation replaced, unless it has been replaced itself since."""
        with self.database.writing() as connection:
            for row, units, lessons in receipt.replaced if delete_origin(connection, receipt.origin) else ():
                connection.execute(f"INSERT INTO origins VALUES ({','.join('?' * len(row))})", row)
                insert_units(connection, row[0], units)
                for lesson in lessons:
                    connection.execute(f"INSERT INTO lessons VALUES ({','.join('?' * len(lesson))})", lesson)

    @contextmanager
    def importing(self, kind: Kind, name: str, pair: Pair, digest: str) -> Iterator[tuple[sqlite3.Connection, int]]:
        """Gives a new origin for a file's content. It replaces an earlier import of the same content."""
        with self.database.writing() as connection:
            query = "SELECT id FROM origins WHERE kind = ? AND source = ? AND target = ? AND digest = ?"
            for (key,) in connection.execute(query, (kind, *pair, digest)).fetchall():
                delete_origin(connection, key)
            yield connection, new_origin(connection, kind, name, pair, digest=digest)


def insert_words(connection: sqlite3.Connection, origin: int, words: Iterable[PersonalWord]) -> None:
    """A word that is there already becomes the newest, but keeps its origin, and its note if it is given none."""
    for word in words:
        earlier = connection.execute(f"SELECT note, origin FROM words WHERE {_SAME_WORD}", _word_key(word)).fetchone()
        note, own = earlier or ("", origin)
        cells = [cell for side in sorted((word.source, word.target)) for cell in (*side[:2], " ".join(side.marks))]
        row = (*cells, word.part, word.hidden, word.note or (note if origin else ""), own)
        connection.execute("REPLACE INTO words VALUES (?,?,?,?,?,?,?,?,?,?)", row)


def delete_origin(connection: sqlite3.Connection, origin: int) -> bool:
    """With all that it brought. False if there is none."""
    delete_units(connection, "origin = ?", (origin,))
    for table in ("lessons", "words"):
        connection.execute(f"DELETE FROM {table} WHERE origin = ?", (origin,))
    return bool(connection.execute("DELETE FROM origins WHERE id = ?", (origin,)).rowcount)


def _side(language: str, lemma: str, marks: str) -> Side:
    return Side(language, lemma, tuple(marks.split()))


def _word_key(word: PersonalWord) -> tuple[str, ...]:
    first, second = sorted((word.source, word.target))
    return *first[:2], *second[:2], word.part


def _taught_by(connection: sqlite3.Connection, origin: int) -> _Taught:
    units = connection.execute(f"SELECT {COLUMNS} FROM units WHERE origin = ? AND whole IS NULL", (origin,))
    return _Taught(
        connection.execute("SELECT * FROM origins WHERE id = ?", (origin,)).fetchone(),
        list(map(unit_in, units)),
        connection.execute("SELECT * FROM lessons WHERE origin = ?", (origin,)).fetchall(),
    )
