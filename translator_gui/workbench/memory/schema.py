"""The tables of a profile's file, as the steps from each version to the next. docs/learning.md describes them."""

import sqlite3
from collections.abc import Callable
from itertools import groupby

from ...translation.lesson import Lesson, contexts_of
from ...translation.personal_word import PersonalWord, Side
from .lesson_rows import insert_lessons
from .origins import Kind, new_origin
from .unit_rows import Unit, insert_units

_VERSION_1 = (
    """CREATE TABLE words (language1, lemma1, marks1, language2, lemma2, marks2, part, hidden,
                           UNIQUE (language1, lemma1, language2, lemma2, part))""",
    "CREATE TABLE spellings (language, lemma, marks, part, UNIQUE (language, lemma, part))",
    "CREATE TABLE usages (source, target, sentence, lemma, part, sense, translation, before, after, picked)",
    "CREATE TABLE memory (source, target, sentence, translation, UNIQUE (source, target, sentence))",
)
_VERSION_2 = (
    "CREATE TABLE settings (key PRIMARY KEY, value)",
    """CREATE TABLE origins (id INTEGER PRIMARY KEY AUTOINCREMENT, kind, name, date, source, target, digest,
                             familiarity)""",
    "CREATE INDEX origins_by_name ON origins (kind, name)",
    "ALTER TABLE words ADD COLUMN note DEFAULT ''",
    "ALTER TABLE words ADD COLUMN origin DEFAULT 0",
    """CREATE TABLE units (id INTEGER PRIMARY KEY AUTOINCREMENT, origin, source, target, sentence, translation, date,
                           properties, is_for_one_place, whole, is_on DEFAULT 1,
                           sentence_hash, translation_hash, sentence_opening, translation_opening)""",
    "CREATE INDEX units_by_origin ON units (origin)",
    "CREATE INDEX units_by_languages ON units (source, target)",
    "CREATE INDEX units_by_sentence ON units (sentence_hash)",
    "CREATE INDEX units_by_translation ON units (translation_hash)",
    "CREATE INDEX units_by_whole ON units (whole) WHERE whole IS NOT NULL",
    "CREATE INDEX units_by_sentence_opening ON units (sentence_opening) WHERE sentence_opening IS NOT NULL",
    "CREATE INDEX units_by_translation_opening ON units (translation_opening) WHERE translation_opening IS NOT NULL",
    "CREATE VIRTUAL TABLE unit_stems USING fts5(stems, content='', tokenize='ascii', detail=none)",
    "CREATE VIRTUAL TABLE stem_counts USING fts5vocab(unit_stems, 'row')",
    """CREATE TABLE lessons (origin, source, target, lemma, part, cell, marks, translation, translation_marks, sense,
                             votes, corrections, contexts, example, example_translation, rival, is_on DEFAULT 1)""",
    "CREATE INDEX lessons_by_lemma ON lessons (source, target, lemma)",
    "CREATE INDEX lessons_by_origin ON lessons (origin)",
)


def _to_version_1(connection: sqlite3.Connection) -> None:
    for statement in _VERSION_1:
        connection.execute(statement)


def _to_version_2(connection: sqlite3.Connection) -> None:
    """Version 1 kept no dates, and did not tell imported sentences from confirmed ones that taught nothing."""
    for statement in _VERSION_2:
        connection.execute(statement)
    usages = connection.execute("SELECT * FROM usages ORDER BY rowid").fetchall()
    translations = "SELECT translation FROM memory WHERE source = ? AND target = ? AND sentence = ?"
    origins = {}
    for key, rows in groupby(usages, lambda row: row[:3]):
        source, target, sentence = key
        origins[key] = new_origin(connection, Kind.CONFIRMATION, sentence, (source, target), date="")
        (text,) = connection.execute(translations, key).fetchone() or ("",)
        lessons = [
            Lesson(
                PersonalWord(Side(source, lemma), Side(target, translation), part),
                *(sense, 1, picked, dict.fromkeys(contexts_of(before, after), 1), sentence, text),
            )
            for *_, lemma, part, sense, translation, before, after, picked in rows
        ]
        insert_lessons(connection, origins[key], lessons)
    earlier = None
    for row in connection.execute("SELECT * FROM memory ORDER BY rowid"):
        if (origin := origins.get(row[:3])) is None:
            origin = earlier = earlier or new_origin(connection, Kind.EARLIER, "", ("", ""), date="")
        insert_units(connection, origin, [Unit(*row)])
    connection.execute("DROP TABLE usages")
    connection.execute("DROP TABLE memory")


_STEPS: tuple[Callable[[sqlite3.Connection], None], ...] = (_to_version_1, _to_version_2)
VERSION = len(_STEPS)


def upgrade(connection: sqlite3.Connection, version: int) -> None:
    for step in _STEPS[version:]:
        step(connection)
    connection.execute(f"PRAGMA user_version = {VERSION}")
