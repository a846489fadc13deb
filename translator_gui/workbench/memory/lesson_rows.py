"""Lessons as the rows of their table."""

import json
import sqlite3
from collections.abc import Iterable
from typing import Any

from ...morphology.stems import read_lemma
from ...translation.lesson import Lesson
from ...translation.personal_word import PersonalWord, Side


def insert_lessons(connection: sqlite3.Connection, origin: int, lessons: Iterable[Lesson]) -> None:
    def row(lesson: Lesson) -> tuple[object, ...]:
        source, target, part = lesson.word[:3]
        word = (read_lemma(source.lemma)[0], part, source.lemma, " ".join(source.marks))
        votes = (lesson.votes, lesson.corrections, json.dumps(lesson.contexts, ensure_ascii=False))
        translation, example = (target.lemma, " ".join(target.marks)), (lesson.sentence, lesson.translation)
        return (
            origin,
            source.language,
            target.language,
            *word,
            *translation,
            lesson.sense,
            *votes,
            *example,
            lesson.rival,
        )

    connection.executemany(f"INSERT INTO lessons VALUES ({'?,' * 16}1)", map(row, lessons))


def lesson_in(row: Any) -> Lesson:
    origin, source, target, _, part, cell, marks, translation, its_marks, sense, votes, corrections, *rest = row
    word = PersonalWord(
        Side(source, cell, tuple(marks.split())), Side(target, translation, tuple(its_marks.split())), part
    )
    contexts, example, example_translation, rival, _ = rest
    return Lesson(word, sense, votes, corrections, json.loads(contexts), example, example_translation, rival, origin)
