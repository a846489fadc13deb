"""What the dictionary editor needs: looking words up, and the ways in which a new one might inflect."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ...errors import TilmachError
from ...morphology.stems import ENGINE_MARKS, read_lemma
from ...normalisation.settings import SpellingSettings
from ...rules.faults import Faults
from ...rules.tables import read_rows
from ...rules.tags import PART, Tags, read_analysis
from ...spelling.derivations import Derivations
from ...translation.inner import readings_of
from ...translation.lexical.user_dictionary import lexeme_of
from ...translation.personal_word import PersonalWord, Side
from ...translation.pipeline import find_route
from ...translation.resources.library import library_at
from ...translation.sentence import Unit
from ...translation.status import UNKNOWN
from .origins import Pair
from .term_shapes import shaped

MOST_RESULTS, MOST_PATTERNS = 300, 7
_BESIDE_LETTERS = frozenset(" -'.&")


class Found(NamedTuple):
    word: PersonalWord
    sense: str
    is_personal: bool


class Inflection(NamedTuple):
    marks: tuple[str, ...]
    forms: tuple[tuple[str, str], ...]
    """Each sample form, after its grammar in plain words."""


def search(text: str, pair: Pair, personal: list[PersonalWord]) -> list[Found]:
    """Entries with a lemma that begins with the text, or is its root, on either side. With none, the person's own."""
    library = library_at()
    starts = [library.language(code).casing.lower(library.language(code).read(text.strip())) for code in pair]

    languages = [library.language(code) for code in pair]
    roots = [{one.lemma for one in own.analyse(start)} for own, start in zip(languages, starts, strict=True) if start]

    def fits(side: int, lemma: str) -> bool:
        is_root = bool(roots) and read_lemma(lemma)[0] in roots[side]
        return is_root or library.language(pair[side]).casing.lower(lemma).startswith(starts[side])

    found = {_key(w): Found(w, "", True) for w in personal if fits(0, w.source.lemma) or fits(1, w.target.lemma)}
    for side, (source, target) in enumerate((pair, pair[::-1]) if starts[0] else ()):
        route = find_route(library, source, target)
        keys = sorted((key for key in route.lemmas if fits(side, key[0])), key=lambda key: len(key[0]))
        for lemma, part in keys[:MOST_RESULTS]:
            for entries in route.listed(lemma, tuple(part.split("+"))):
                word = PersonalWord(Side(source, lemma), Side(target, entries[-1].lemma), part)
                word = word.reversed() if side else word
                found.setdefault(_key(word), Found(word, entries[0].sense, False))

    def closeness(row: Found) -> tuple[int, str]:
        lemmas = (row.word.source.lemma, row.word.target.lemma)
        return min((len(lemma) if text else 0, lemma) for side, lemma in enumerate(lemmas) if fits(side, lemma))

    return sorted(found.values(), key=closeness)[:MOST_RESULTS]


def word_to_add(unit: Unit | None, pair: Pair) -> PersonalWord:
    """A unit's likely root and part of speech, with the translation that it has now."""
    lemma, part, translation = unit.source if unit else "", open_parts()[0], ""
    words = [
        reading.word for option in (unit.options if unit else ()) for reading in readings_of(option) if reading.analysis
    ]
    if words:
        word = max(words[: len(unit.parses) if unit else 1], key=lambda word: word.status in UNKNOWN)
        lemma, translation = word.lemma, word.entries[-1].lemma
        part = _open_part(word.tags)
    return PersonalWord(Side(pair[0], lemma), Side(pair[1], translation), part)


def likely_root(word: str, code: str) -> tuple[str, str]:
    """Of a word that the spell checker does not know, with its part of speech."""
    language = library_at().language(code)
    derivations = Derivations(language.description, SpellingSettings(language.description.settings))
    analyses = language.analyse(language.read(word))
    for analysis in analyses:
        if derived := derivations.refused_in(analysis, analyses):
            return language.casing.lower(derived.stem), derived.part
    best = next(iter(language.guess(language.read(word))), None)
    return (best.lemma, _open_part(best.tags)) if best else (word, open_parts()[0])


def _open_part(tags: Tags) -> str:
    return next((part for part in ("+".join(tags[:2]), tags[0]) if part in open_parts()), open_parts()[0])


def open_parts() -> list[str]:
    """The parts of speech that a person may add words to."""
    return list(_samples())


def checked(word: PersonalWord) -> PersonalWord:
    """The word as it will be stored, with a part of speech if it had none. Raises if it could not be used."""
    library = library_at()
    part = word.part.split("+")
    if word.part and (library.tags.kind(part[0]) != PART or not all(tag in library.tags.tags for tag in part)):
        raise TilmachError(f"{word.part!r} is not a part of speech; use one of {', '.join(open_parts())}")
    word = word._replace(source=_as_read(word.source), target=_as_read(word.target))
    if word.hidden and word.part:
        return word
    word = shaped(word)
    for side in (word.source, word.target):
        if library.language(side.language).description.maker.state_of(tuple(word.part.split("+"))) is None:
            raise TilmachError(f"{library.names[side.language]} takes no new words as {word.part}")
    return word


def _as_read(side: Side) -> Side:
    side = side._replace(lemma=" ".join(map(library_at().language(side.language).read, side.lemma.split())))
    lemma = read_lemma(side.lemma)[0]
    if not any(map(str.isalpha, lemma)) or not all(c.isalnum() or c in _BESIDE_LETTERS for c in lemma):
        raise TilmachError(f"{lemma!r} is not a word of {library_at().names[side.language]}")
    return side


def inflections(side: Side, part: str) -> list[Inflection]:
    """The usual way first, and then each other way that some of the language's words have."""
    library = library_at()
    language = library.language(side.language)
    plain = side._replace(lemma=language.read(side.lemma.strip()), marks=())
    lexeme = lexeme_of(shaped(PersonalWord(plain, plain, part)).source, part)
    if not lexeme.lemma or language.description.maker.state_of(lexeme.part) is None:
        return []
    known = [s for s in language.description.by_lemma.get(lexeme.lemma, ()) if s.tags == lexeme.part]
    found: dict[tuple[str, ...], Inflection] = {}
    for marks in ((), side.marks, *_mark_sets(side.language, lexeme.part)):
        usable = frozenset(marks) & language.description.maker.marks
        stems = known if known and not marks else [language.description.maker.make(lexeme._replace(marks=usable))]
        roots = language.roots(stems)
        samples = [(tags, language.inflect(roots, tags)) for tags in _samples().get(part, [lexeme.part])]
        forms = tuple((library.tags.describe(tags), written[0]) for tags, written in samples if written)
        if forms and len(found) < MOST_PATTERNS:
            found.setdefault(tuple(form for _, form in forms), Inflection(marks, forms))
    return list(found.values())


def _key(word: PersonalWord) -> tuple[str, str, str]:
    return read_lemma(word.source.lemma)[0], word.part, read_lemma(word.target.lemma)[0]


@cache
def _mark_sets(code: str, part: Tags) -> list[tuple[str, ...]]:
    description = library_at().language(code).description
    own = description.maker.marks.difference(ENGINE_MARKS)
    stems = (stem for stems in description.by_lemma.values() for stem in stems if stem.tags == part and not stem.spoken)
    return [tuple(sorted(marks)) for marks, _ in Counter(stem.marks & own for stem in stems).most_common()]


@cache
def _samples() -> dict[str, list[Tags]]:
    def rows() -> Iterator[tuple[str, Tags]]:
        for row in read_rows(library_at().root / "common" / "sample-forms.tsv", ("part", "tags"), 1, Faults()):
            analysis = read_analysis(f"x+{row.cells[0]}{row.cells[1]}")
            yield row.cells[0], analysis[1] if analysis else ()

    samples: dict[str, list[Tags]] = {}
    for part, tags in rows():
        samples.setdefault(part, []).append(tags)
    return samples
