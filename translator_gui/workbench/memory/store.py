"""The person's dictionary, learned picks and translation memory, in one SQLite file that several programs may share."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import PersonalDataLocked, TilmachError
from ...morphology.language import Language
from ...storage import personal_folder
from ...translation.disambiguation.adaptation import Usage
from ...translation.lexical.user_dictionary import with_words
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at

VERSION = 1
LOCK_WAIT_SECONDS = 10
_SCHEMA = (
    """CREATE TABLE words (language1, lemma1, marks1, language2, lemma2, marks2, part, hidden,
                           UNIQUE (language1, lemma1, language2, lemma2, part))""",
    "CREATE TABLE spellings (language, lemma, marks, part, UNIQUE (language, lemma, part))",
    "CREATE TABLE usages (source, target, sentence, lemma, part, sense, translation, before, after, picked)",
    "CREATE INDEX usages_by_sentence ON usages (source, target, sentence)",
    "CREATE TABLE memory (source, target, sentence, translation, UNIQUE (source, target, sentence))",
)
_OF_SENTENCE = "source = ? AND target = ? AND sentence = ?"
Pair = tuple[str, str]


class Lesson(NamedTuple):
    """What one confirmed sentence has taught."""

    translation: str | None
    usages: list[Usage]


class Receipt(NamedTuple):
    """Enough to take a confirmation back."""

    pair: Pair
    sentence: str
    translation: str
    replaced: Lesson


class Store:
    """Each call opens the file afresh, so it sees what other windows wrote. Reading creates nothing."""

    def __init__(self, path: Path | None = None, *, lock_wait: float = LOCK_WAIT_SECONDS) -> None:
        self._lock_wait = lock_wait
        self.path = path or personal_folder() / "personal.sqlite3"

    def words(self, pair: Pair) -> list[PersonalWord]:
        """Oldest first. A word serves both directions."""
        rows = self._read("SELECT * FROM words WHERE language1 = ? AND language2 = ? ORDER BY rowid", sorted(pair))
        words = [
            PersonalWord(Side(r[0], r[1], tuple(r[2].split())), Side(r[3], r[4], tuple(r[5].split())), r[6], bool(r[7]))
            for r in rows
        ]
        return [word if word.source.language == pair[0] else word.reversed() for word in words]

    def change_words(self, add: Iterable[PersonalWord] = (), remove: Iterable[PersonalWord] = ()) -> None:
        with self._writing() as database:
            for word in remove:
                first, second = sorted((word.source, word.target))
                where = "language1 = ? AND lemma1 = ? AND language2 = ? AND lemma2 = ? AND part = ?"
                database.execute(f"DELETE FROM words WHERE {where}", (*first[:2], *second[:2], word.part))
            for word in add:
                cells = [cell for s in sorted((word.source, word.target)) for cell in (*s[:2], " ".join(s.marks))]
                database.execute(
                    "INSERT OR REPLACE INTO words VALUES (?,?,?,?,?,?,?,?)", (*cells, word.part, word.hidden)
                )

    def spelling_words(self, code: str) -> list[tuple[Side, str]]:
        """Words that the person called right, with no translation, each with its part of speech."""
        rows = self._read("SELECT lemma, marks, part FROM spellings WHERE language = ? ORDER BY rowid", (code,))
        return [(Side(code, lemma, tuple(marks.split())), part) for lemma, marks, part in rows]

    def change_spelling_word(self, side: Side, part: str, *, is_right: bool) -> None:
        with self._writing() as database:
            database.execute("DELETE FROM spellings WHERE language = ? AND lemma = ? AND part = ?", (*side[:2], part))
            if is_right:
                database.execute("INSERT INTO spellings VALUES (?,?,?,?)", (*side[:2], " ".join(side.marks), part))

    def language_with_own_words(self, code: str) -> Language:
        """With the words called right, and this language's side of every personal dictionary."""
        library = library_at()
        translated = [word for other in library.codes for word in self.words((code, other)) if not word.hidden]
        sides = [*((word.source, word.part) for word in translated), *self.spelling_words(code)]
        return with_words(library.language(code), sides)

    def usages(self, pair: Pair) -> list[Usage]:
        """Oldest first, of the words that were ever picked."""
        rows = self._read(
            """SELECT lemma, part, sense, translation, before, after, picked FROM usages
               WHERE source = ?1 AND target = ?2
               AND lemma IN (SELECT lemma FROM usages WHERE source = ?1 AND target = ?2 AND picked) ORDER BY rowid""",
            pair,
        )
        return [Usage._make((*row[:-1], bool(row[-1]))) for row in rows]

    def confirm(self, pair: Pair, sentence: str, translation: str, usages: Iterable[Usage]) -> Receipt:
        """Confirming a sentence again replaces what it taught before."""
        with self._writing() as database:
            replaced = _lesson_of(database, pair, sentence)
            _put_lesson(database, pair, sentence, Lesson(translation, list(usages)))
        return Receipt(pair, sentence, translation, replaced)

    def retract(self, receipt: Receipt) -> None:
        """Puts back what a confirmation replaced, unless the sentence has been given another translation since."""
        with self._writing() as database:
            if _lesson_of(database, receipt.pair, receipt.sentence).translation == receipt.translation:
                _put_lesson(database, receipt.pair, receipt.sentence, receipt.replaced)

    def forget_picks(self, pair: Pair, words: Iterable[tuple[str, str]]) -> None:
        """`words` are lemmas with their parts of speech."""
        with self._writing() as database:
            where = "source = ? AND target = ? AND lemma = ? AND part = ?"
            database.executemany(f"DELETE FROM usages WHERE {where}", [(*pair, *word) for word in words])

    def memory(self, pair: Pair) -> dict[str, str]:
        """Translations by their source. Sentences of the other direction serve where this one has none."""
        query = "SELECT sentence, translation FROM memory WHERE source = ? AND target = ? ORDER BY rowid"
        return {b: a for a, b in self._read(query, pair[::-1])} | dict(self._read(query, pair))

    def whole_memory(self) -> list[tuple[str, str, str, str]]:
        return self._read("SELECT source, target, sentence, translation FROM memory ORDER BY rowid", ())

    def remember(self, rows: Iterable[tuple[str, str, str, str]]) -> None:
        """Rows as `whole_memory` gives them."""
        with self._writing() as database:
            database.executemany("INSERT OR REPLACE INTO memory VALUES (?,?,?,?)", rows)

    def forget_sentences(self, pair: Pair, sentences: Iterable[str]) -> None:
        where = "(source = ?1 AND target = ?2 AND sentence = ?3) OR (source = ?2 AND target = ?1 AND translation = ?3)"
        with self._writing() as database:
            database.executemany(f"DELETE FROM memory WHERE {where}", [(*pair, sentence) for sentence in sentences])

    def _read(self, query: str, values: Iterable[str]) -> list[Any]:
        with self._explained("read"):
            if not self.path.exists():
                return []
            with closing(sqlite3.connect(self.path, timeout=self._lock_wait)) as database:
                return database.execute(query, tuple(values)).fetchall() if self._version(database) else []

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with self._explained("write"):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self.path, timeout=self._lock_wait, isolation_level=None)) as database:
                database.execute("BEGIN IMMEDIATE")
                if not self._version(database):
                    for statement in (*_SCHEMA, f"PRAGMA user_version = {VERSION}"):
                        database.execute(statement)
                yield database
                database.execute("COMMIT")

    def _version(self, database: sqlite3.Connection) -> int:
        version: int = database.execute("PRAGMA user_version").fetchone()[0]
        if version > VERSION:
            raise TilmachError(f"{self.path} was written by a newer Tilmach; upgrade to use your personal data")
        return version

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError) as error:
            if getattr(error, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY:
                message = f"cannot {action} your personal data in {self.path} now: another program has locked it"
                raise PersonalDataLocked(message) from None
            raise TilmachError(f"cannot {action} your personal data in {self.path}: {error}") from None


def _lesson_of(database: sqlite3.Connection, pair: Pair, sentence: str) -> Lesson:
    key = (*pair, sentence)
    translation = database.execute(f"SELECT translation FROM memory WHERE {_OF_SENTENCE}", key).fetchone()
    rows = database.execute(f"SELECT * FROM usages WHERE {_OF_SENTENCE} ORDER BY rowid", key)
    return Lesson(translation and translation[0], [Usage._make(row[len(key) :]) for row in rows])


def _put_lesson(database: sqlite3.Connection, pair: Pair, sentence: str, lesson: Lesson) -> None:
    key = (*pair, sentence)
    for table in ("memory", "usages"):
        database.execute(f"DELETE FROM {table} WHERE {_OF_SENTENCE}", key)
    if lesson.translation is not None:
        database.execute("INSERT INTO memory VALUES (?,?,?,?)", (*key, lesson.translation))
    database.executemany("INSERT INTO usages VALUES (?,?,?,?,?,?,?,?,?,?)", [(*key, *one) for one in lesson.usages])
