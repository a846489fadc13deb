"""Learns from a person's old work: a file of pairs, or a text with its translation."""

import io
import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from ...errors import TilmachError
from ...formats.limits import read_limited
from ...formats.opening import identify
from ...morphology.stems import read_lemma
from ...parallel.crew import Crew
from ...text.sentences import split_lines, split_sentences
from ...text.tokens import tokenize
from ...translation.disambiguation.voting import winner
from ...translation.inner import route_of
from ...translation.lesson import ENDING, Lesson
from ...translation.resources.library import library_at
from ...translation.translator import PersonalTranslator
from ..document.document import Languages
from ..learning.corpus import learn_from
from ..learning.sentence_alignment import aligned_sentences
from ..learning.teaching import profile_of
from .bilingual_files import pairs_in
from .drafting import Drafting
from .folding import tidy
from .lesson_rows import insert_lessons
from .origins import Kind, Pair, now, require_pair
from .parts import translated_lines, whole_text
from .recalling import Recaller
from .store import Store
from .unit_rows import Unit, insert_units

SHARE_OF_ALIGNING = 0.3
Advance = Callable[[float], None]
"""Is told each share of the whole work that is done. It may raise, and then nothing is stored."""


class LearningReport(NamedTuple):
    pairs: int
    skipped: int
    """The pairs that are no translations of each other, and the sentences or rows that have no partner."""
    words: list[tuple[str, str, int]]
    """The words that now have another translation than before, each with its uses, the commonest first."""


def learn(
    paths: Sequence[Path],
    pair: Pair,
    store: Store,
    encoding: str | None = None,
    advance: Advance = lambda _: None,
    jobs: int = 1,
) -> LearningReport:
    """`paths` are one file of pairs, or a source text and its translation."""
    require_pair(pair)
    translator = PersonalTranslator(*pair)
    translator.use(profile_of(store.words(pair), (), {}, route_of(translator)))
    contents, names = list(map(read_limited, paths)), list(map(str, paths))
    share = 1 - SHARE_OF_ALIGNING * (len(paths) > 1)
    if len(paths) > 1:
        text, translation = [_sentences_of(*file, encoding) for file in zip(contents, names, pair, strict=True)]
        found = list(_aligned(text, translation, translator, lambda done: advance(done * SHARE_OF_ALIGNING), jobs))
    else:
        found = list(map(_tidied, pairs_in(contents[0], names[0], pair, encoding, with_drafts=False)))
    units = [unit for unit in found if unit]
    learned = learn_from([unit[2:4] for unit in units], translator, lambda done: advance(done * share), jobs)
    units = [unit for number, unit in enumerate(units) if number not in learned.skipped]
    if not units:
        languages = " into ".join(library_at().names[code] for code in pair)
        raise TilmachError(
            f"{' with '.join(names)} has no translation from {languages}; check the languages and their order"
        )
    digest = sha256(b"".join(sha256(content).digest() for content in contents)).hexdigest()
    with store.importing(Kind.LEARNED, " + ".join(path.name for path in paths), pair, digest) as (connection, origin):
        insert_units(connection, origin, units)
        insert_lessons(connection, origin, learned.lessons)
        familiarity = json.dumps(learned.familiarity, ensure_ascii=False)
        connection.execute("UPDATE origins SET familiarity = ? WHERE id = ?", (familiarity, origin))
    return LearningReport(len(units), len(found) - len(units), _changed_words(learned.lessons))


def _tidied(unit: Unit) -> Unit | None:
    """None if it lacks a side."""
    sentence, translation = tidy(unit.sentence), tidy(unit.translation)
    return unit._replace(sentence=sentence, translation=translation) if sentence and translation else None


def _sentences_of(content: bytes, name: str, code: str, encoding: str | None) -> list[str]:
    language = library_at().language(code)
    paragraphs = identify(io.BytesIO(content), name, code, encoding).read().paragraphs
    lines = (line for paragraph in paragraphs for line, _ in split_lines(paragraph))
    return [line[cut[0].start : cut[-1].end] for line in lines for cut in split_sentences(tokenize(line, language))]


def _aligned(
    sentences: list[str], translations: list[str], translator: PersonalTranslator, advance: Advance, jobs: int
) -> Iterator[Unit | None]:
    drafts = []
    drafting = Drafting(translator, Recaller([], Languages(translator.source, translator.target), translator))
    with Crew(drafting, jobs) as crew:
        for draft in translated_lines(sentences, whole_text, crew):
            drafts.append(draft)
            advance(0.5 / len(sentences))
    translator.use_survey(None)  # Each pair is learned from on its own.
    alone = len(sentences) + len(translations)
    for own, other in aligned_sentences(drafts, translations, lambda done: advance(done / 2)):
        alone -= len(own) + len(other)
        texts = " ".join(sentences[own.start : own.stop]), " ".join(translations[other.start : other.stop])
        yield _tidied(Unit(translator.source, translator.target, *texts, now()))
    yield from [None] * alone


def _changed_words(lessons: Iterable[Lesson]) -> list[tuple[str, str, int]]:
    by_word: dict[tuple[str, str], list[Lesson]] = {}
    for lesson in lessons:
        if lesson.word.part != ENDING:
            by_word.setdefault((lesson.word.source.lemma, lesson.word.part), []).append(lesson)
    uses: Counter[tuple[str, str]] = Counter()
    for lesson in filter(None, map(winner, by_word.values())):
        if 2 * lesson.corrections > lesson.votes:
            uses[read_lemma(lesson.word.source.lemma)[0], read_lemma(lesson.word.target.lemma)[0]] += round(
                lesson.votes
            )
    return [(*word, count) for word, count in uses.most_common()]
