"""All that the dictionaries say of a word in any form: its analyses, senses, phrases and tables of forms."""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ..morphology.analysis import Analysis
from ..morphology.stems import HOMOGRAPH_NUMBERS, RARE
from ..rules.faults import Faults
from ..rules.tables import read_rows
from ..rules.tags import Tags, read_analysis
from ..translation.disambiguation.readings import Reading
from ..translation.lexical.user_dictionary import LEARNED, PERSONAL
from ..translation.lexical.words import Placed, Word
from ..translation.pipeline import Route
from ..translation.resources.library import library_at
from ..translation.status import Status
from ..translation.transfer.engine import Trace
from .learning.citation import citation_forms

MOST_PHRASES, MOST_HEADWORDS = 60, 6


class Sense(NamedTuple):
    label: str
    translations: list[str]
    is_own: bool
    """From the person's glossary or lessons."""


class Form(NamedTuple):
    grammar: str
    source: str
    target: str


class Headword(NamedTuple):
    lemma: str
    """As it is cited: a verb is its infinitive."""
    part: str
    analyses: list[tuple[str, str]]
    """Of the form that was asked for: its morphemes, and its grammar in plain words."""
    senses: list[Sense]
    phrases: list[tuple[str, str]]
    forms: list[Form]


def look_up(text: str, route: Route) -> list[Headword]:
    """The likeliest first. A word that no list has gets none."""
    groups: dict[tuple[str, str], list[Reading]] = {}
    for reading in _readings(" ".join(text.split()), route):
        groups.setdefault((reading.word.lemma, reading.word.tags[0]), []).append(reading)
    listed = {key: found for key, found in groups.items() if any(one.word.status is Status.SURE for one in found)}
    return [_headword(readings, route) for readings in list((listed or groups).values())[:MOST_HEADWORDS]]


def _readings(text: str, route: Route) -> list[Reading]:
    reader, casing = route.reader, route.reader.language.casing
    found = []
    for spelling in dict.fromkeys((text, casing.lower(text), casing.capitalise(text))):
        tokens = [token for sentence in reader.sentences(spelling) for token in sentence]
        last = reader.look_up([tokens])[0][-1].readings if tokens else ()
        whole = (one for one in last if max(one.covers, default=0) == len(tokens) - 1)
        found += [one for one in whole if one.analysis and not one.analysis.stem.open_kind and one.word.entries]
    return [one for one in found if RARE not in one.word.marks] or found


def _headword(readings: Sequence[Reading], route: Route) -> Headword:
    describe, word = library_at().tags.describe, readings[0].word
    analyses = [one.analysis for one in readings if one.analysis]
    lower = route.reader.language.casing.lower if word.lemma.islower() else str
    senses: dict[tuple[str, bool], list[str]] = {}
    words = [one.word for one in readings if one.word.status is Status.SURE]
    for one in words:
        entry = one.entries[-1]
        texts = senses.setdefault((one.entries[0].sense, entry.place in (PERSONAL, LEARNED)), [])
        if (text := _cited(entry.lemma, one.tags[0], route.codes[-1])) not in texts:
            texts.append(text)
    return Headword(
        _cited(word.lemma, word.tags[0], route.codes[0]),
        describe(word.tags[:1]),
        list(dict.fromkeys((lower("·".join(one.morphemes)), describe(one.tags)) for one in analyses)),
        [Sense(label, texts, is_own) for (label, is_own), texts in senses.items()],
        _phrases(analyses[0], route),
        list(_forms(words[0] if words else word, route, is_translated=bool(words))),
    )


def _cited(lemma: str, part: str, code: str) -> str:
    infinitive = citation_forms().infinitive
    forms = library_at().language(code).generate(lemma, infinitive) if part == infinitive[0] else []
    return next(iter(forms), lemma.rstrip(HOMOGRAPH_NUMBERS))


def _phrases(analysis: Analysis, route: Route) -> list[tuple[str, str]]:
    language, lemma = route.reader.language, analysis.lemma
    by_beginning = _phrases_by_beginning(route.codes[0], route.codes[1])
    surfaces = {surface for stem in language.description.by_lemma.get(lemma, ()) for surface, _, _ in stem.starts}
    found = {}
    for word, phrase, part in (
        item for surface in {one[:2] for one in surfaces} for item in by_beginning.get(surface, ())
    ):
        is_own = word.startswith(tuple(surfaces)) and any(one.lemma == lemma for one in language.analyse(word)[:3])
        if is_own and (listed := route.listed(phrase, tuple(part.split("+")))):
            found[_cited(phrase, part, route.codes[0])] = _cited(listed[0][-1].lemma, part, route.codes[-1])
    return sorted(found.items(), key=lambda item: (len(item[0].split()), item[0]))[:MOST_PHRASES]


@lru_cache(2)
def _phrases_by_beginning(source: str, target: str) -> dict[str, list[tuple[str, str, str]]]:
    """Each word of each phrase, by its first two letters."""
    found: dict[str, list[tuple[str, str, str]]] = {}
    for lemma, part in library_at().direction(source, target).entries:
        for word in lemma.split() if " " in lemma else ():
            found.setdefault(word[:2], []).append((word, lemma, part))
    return found


def _forms(word: Word, route: Route, *, is_translated: bool) -> Iterator[Form]:
    language, tags = route.reader.language, library_at().tags
    roots = language.roots(
        one for one in language.description.by_lemma.get(word.lemma, ()) if one.tags[0] == word.tags[0]
    )
    for ending in _paradigms().get(word.tags[0], ()):
        # A pronoun has its person before the case.
        head = (
            word.tags[:-1]
            if tags.kind(ending[0] if ending else "") == "Case"
            else word.tags[: tags.head_length(word.tags)]
        )
        if written := language.inflect(roots, head + ending):
            words = (
                route.transfer([Placed(word.with_tags(head + ending), (0,), object())], Trace())
                if is_translated
                else []
            )
            target = [route.forms.write(placed.word) for placed in words]
            yield Form(tags.describe(head + ending), written[0], " ".join(filter(None, target)) if all(target) else "")


@cache
def _paradigms() -> dict[str, list[Tags]]:
    found: dict[str, list[Tags]] = {}
    for row in read_rows(library_at().root / "common" / "paradigms.tsv", ("part", "tags"), 1, Faults()):
        analysis = read_analysis(f"x+{row.cells[0]}{row.cells[1]}")
        found.setdefault(row.cells[0], []).append(analysis[1][1:] if analysis else ())
    return found
