"""Finds the standard spellings that a word may stand for. Ranking chooses among them.

A word that the analyser knows is only looked up in the table of shorthand. Any other is first mended in the ways that
need no search: a wrong code page, stretched letters, two letters typed for one. Each result is then walked through the
automaton of all forms, those of speech too, in which a plain letter may stand for a special one. A form of speech is
analysed and written again as a standard one. Only if all that fails is the word cut before a particle, or taken for
a slip.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import IntEnum
from functools import cached_property, lru_cache
from itertools import product
from math import inf, log
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.alphabet import setting_values
from ..morphology.analysis import Analysis
from ..morphology.language import Language
from ..morphology.shorthand import BEGINNING
from ..morphology.stems import RARE
from ..rules.tags import Tags
from ..text.casing import is_all_capitals
from ..text.normalise import plain_letter
from .automaton import Automaton, State
from .search import NO_SLIP, SLIP, Search
from .settings import SpellingSettings
from .slips import Slips

# The ways in which a word may differ from its standard spelling. Each is the name of a feature.
SPOKEN, SHORTHAND, STRETCHED = "spoken-form", "shorthand", "stretched-letters"
RESTORED, DAMAGED, JOINED, UNMARKED_NAME, SLIPPED = (
    "plain-letters",
    "code-page",
    "joined-particle",
    "plain-name",
    "slip",
)

LONGEST_RESPELLED = 40
MOST_SPELLINGS = 4
# An analysis that costs this much is as likely to be an accident.
FAR_FETCHED = 5.0
SHORTEST_SLIP, MOST_SLIP_COST, CLEAR_LEAD = 6, 7.2, 1.5
# Frequency classes. The second is for a language whose lexicon lacks many right words.
RAREST_CORRECTION, RAREST_AMONG_UNLISTED = 7, 10
# A double letter inside a word is more often the word's own.
_STRETCH = re.compile(r"(.)\1{2,}|(.)\2$")
_LAUGHTER = re.compile(r".{0,2}(..)\1{2,}.{0,2}|.?(h.|.h)\2+.?")
_FIGURE_AND_SUFFIX = re.compile(r"(\d+)([^\W\d_]{2,})")
_MOST_STRETCHES = 3


class Standing(IntEnum):
    """How well the analyser knows a word as it is typed."""

    UNKNOWN = 0
    DOUBTFUL = 1
    KNOWN = 2


class Spelling(NamedTuple):
    text: str
    """One word or several. It is empty for a word that stays as it is, such as laughter."""
    ways: tuple[str, ...]
    unlikeliness: float = 0
    """Beyond that of its ways."""
    tags: frozenset[Tags] = frozenset()
    """If there are any, only the main word's analyses with these tags are meant."""

    def then(self, other: "Spelling") -> "Spelling":
        ways = tuple(dict.fromkeys(self.ways + other.ways))
        return Spelling(other.text, ways, self.unlikeliness + other.unlikeliness, other.tags or self.tags)


def standing_of(analyses: Sequence[Analysis]) -> Standing:
    for analysis in analyses:
        if RARE not in analysis.stem.marks and analysis.cost - analysis.rarity < FAR_FETCHED:
            return Standing.KNOWN
    return Standing.DOUBTFUL if analyses else Standing.UNKNOWN


class Spellings:
    """Words come and go normalised and in Latin letters."""

    def __init__(self, language: Language) -> None:
        self._language, self._casing = language, language.casing
        self._settings = SpellingSettings(language.description.settings)
        self._shorthand = language.description.shorthand
        self.special = frozenset(right for right, _ in self._settings.accents if not right.isascii())
        """The letters that an English keyboard lacks."""
        self._code_pages = [
            "utf-8",
            *(name.text for name in setting_values(language.description.settings, "codepages")),
        ]
        self.missing_from = lru_cache(cache_sizes.RECENT)(self._find_missing)

    def of(self, word: str, standing: Standing, lacking: frozenset[str] = frozenset()) -> list[Spelling]:
        """`lacking` are the special letters that the writer is taken to have left out."""
        if word[0].isdigit():
            return self._set_off(word)
        lower = self._casing.lower(word)
        if standing is Standing.KNOWN and not lacking and lower not in self._shorthand:
            return []
        if len(word) > LONGEST_RESPELLED or any(map(str.isdigit, word)) or not word[0].isalpha():
            return []
        found = list(self._from_table(self._shorthand.get(lower, ())))
        if standing is Standing.KNOWN:
            found += [one for one in self._forms(lower, lacking) if one.ways == (RESTORED,)] if lacking else ()
        elif not found:
            found = self._mended(word, standing, lacking)
        best: dict[str, Spelling] = {}
        for one in sorted(found, key=lambda one: len(one.ways) + one.unlikeliness):
            first = best.setdefault(text := self._in_case_of(word, one.text), one)
            best[text] = first._replace(tags=first.tags and one.tags and first.tags | one.tags)
        return [one._replace(text=text) for text, one in best.items() if text != word][:MOST_SPELLINGS]

    def of_name(self, word: str, lacking: frozenset[str]) -> list[Spelling]:
        """Of an unknown word whose capital shows a name: only what no name's own spelling would explain."""
        if (repaired := self._repaired(word)) and self._language.orthography.plain.issuperset(
            repaired.replace("'", "")
        ):
            return [Spelling(repaired, (DAMAGED,))] if self._language.analyse(repaired.partition("'")[0]) else []
        found = self.of(word, Standing.UNKNOWN, lacking) if lacking else []
        return [one for one in found if {RESTORED, UNMARKED_NAME}.issuperset(one.ways)]

    def in_phrase(self, analyses: Iterable[Analysis | None]) -> tuple[str, ...]:
        """The same forms of the verb that listed phrases have in this one's place."""
        language, verbs = self._language, self._settings.light_verbs
        forms: list[str] = []
        for analysis in analyses if verbs else ():
            if analysis and analysis.lemma in verbs:
                bare = language.analyse(verbs[analysis.lemma])
                stems = [one.stem for one in bare if one.stem.tags == analysis.stem.tags]
                forms += language.inflect(language.roots(stems), analysis.tags)[:1]
        return tuple(dict.fromkeys(forms))

    def is_particle(self, word: str) -> bool:
        return any(analysis.lemma in self._settings.apart for analysis in self._language.analyse(word))

    def _find_missing(self, word: str) -> frozenset[str] | None:
        """The special letters that would make it a common word; None if none would."""
        if len(word) > LONGEST_RESPELLED:
            return None
        lower = self._casing.lower(word)
        for typed in self._without_digraphs(Spelling(lower, ())):
            for one in map(typed.then, self._forms(typed.text, self.special)):
                if RESTORED in one.ways and self._is_common(one.text):
                    return self.special.intersection(one.text).difference(lower)
        return None

    def _mended(self, word: str, standing: Standing, lacking: frozenset[str]) -> list[Spelling]:
        lower = self._casing.lower(word)
        is_unknown = standing is Standing.UNKNOWN
        if not is_unknown and not lacking:
            return list(self._as_standard(lower))
        if is_unknown and _LAUGHTER.fullmatch(lower):
            return [Spelling("", (SHORTHAND,))]
        repaired = self._repaired(word)
        start = Spelling(self._casing.lower(repaired), (DAMAGED,)) if repaired else Spelling(lower, ())
        letters = lacking or self.special
        finders = (self._listed, self._forms, self._names, self._split)
        for mended, find in product(([start], list(_unstretched(start))), finders):
            typed = (other for one in mended for other in self._without_digraphs(one))
            found = [one.then(other) for one in typed for other in find(one.text, letters)]
            if found := [one for one in found if one.ways and (lacking or self._is_likely_alone(one))]:
                return found
        return list(self._slipped(lower)) if is_unknown and word == lower else []

    def _set_off(self, word: str) -> list[Spelling]:
        """A figure whose suffix lacks its apostrophe or hyphen. One letter is more often part of a code, as in 6a."""
        parts = _FIGURE_AND_SUFFIX.fullmatch(word)
        texts = [sign.join(parts.groups()) for sign in "'-"] if parts else []
        numbers = (text for text in texts if any(one.lemma.isdigit() for one in self._language.analyse(text)))
        return [Spelling(text, (UNMARKED_NAME,)) for text in numbers][:1]

    def _is_likely_alone(self, spelling: Spelling) -> bool:
        """In a well-typed sentence, one word that lacks its letters must be a common one."""
        return self._is_frequent(spelling.text) if RESTORED in spelling.ways else self._is_common(spelling.text)

    def _listed(self, lower: str, letters: frozenset[str]) -> Iterator[Spelling]:
        """By the table, whichever of their special letters the word and the row have."""
        plain = _plain(lower)
        yield from self._from_table(self._plain_shorthand.get(plain, ()))
        for length in range(2, len(plain)):
            for standard in self._plain_shorthand.get(plain[:length] + BEGINNING, ()):
                *first, last = (standard.removesuffix(BEGINNING) + lower[length:]).split(" ")
                for one in self._forms(last, letters):
                    yield one._replace(text=" ".join([*first, one.text]), ways=(SHORTHAND,))

    def _from_table(self, standards: Iterable[str]) -> Iterator[Spelling]:
        for rank, text in enumerate(standards):
            is_joined = " " in text and self.is_particle(text.rpartition(" ")[2])
            yield Spelling(text, (JOINED if is_joined else SHORTHAND,), rank / 2)

    def _forms(self, lower: str, letters: frozenset[str]) -> Iterator[Spelling]:
        """The words that it is as it stands, or with some of these letters restored."""
        near = self._search.near(self._automaton.start(), lower, NO_SLIP) if letters else {lower: 0}
        for text in sorted(near, key=near.__getitem__):
            if letters.issuperset(self.special.intersection(text).difference(lower)):
                found = Spelling(text, () if text == lower else (RESTORED,))
                if self._language.analyse(text):
                    yield found
                elif self._language.analyse(name := self._casing.capitalise(text)):
                    yield found.then(Spelling(name, (UNMARKED_NAME,)))
                yield from map(found.then, self._as_standard(text))

    def _as_standard(self, lower: str) -> Iterator[Spelling]:
        language = self._language
        standard = {(analysis.lemma, analysis.tags) for analysis in language.analyse(lower)}
        spoken = [a for a in self._spoken.analyse(lower) if (a.lemma, a.tags) not in standard]
        for analysis in spoken:
            if RARE not in analysis.stem.marks and analysis.cost < spoken[0].cost + FAR_FETCHED / 2:
                for text in language.inflect(language.roots([analysis.stem]), analysis.tags)[:1]:
                    as_standard = next((a.cost for a in language.analyse(text) if a.tags == analysis.tags), 0)
                    yield Spelling(text, (SPOKEN,), max(analysis.cost - as_standard, 0), frozenset([analysis.tags]))

    def _names(self, lower: str, letters: frozenset[str]) -> Iterator[Spelling]:
        """A listed name whose suffixes lack their apostrophe."""
        for cut in range(len(lower) - 1, 3, -1) if "'" not in lower else ():
            for one in self._forms(f"{lower[:cut]}'{lower[cut:]}", letters):
                if UNMARKED_NAME in one.ways:
                    yield one

    def _split(self, lower: str, letters: frozenset[str]) -> Iterator[Spelling]:
        for cut in range(2, len(lower) - 1):
            if _plain(lower[cut:]).startswith(self._particles):
                particles = [one for one in self._forms(lower[cut:], letters) if self.is_particle(one.text)]
                heads = [*self._listed(lower[:cut], letters), *self._forms(lower[:cut], letters)] if particles else []
                for head, particle in product(heads, particles[:1]):
                    if self._may_be_joined(head, particle) and (
                        RESTORED not in head.ways or letters is not self.special
                    ):
                        yield particle.then(head).then(Spelling(f"{head.text} {particle.text}", (JOINED,)))

    def _may_be_joined(self, head: Spelling, particle: Spelling) -> bool:
        """An unknown word often looks like a bare root with a particle that does not inflect."""
        analyse = self._language.analyse
        is_inflected = any(a.morphemes[1:] for a in analyse(head.text)) or any(
            a.tags[1:] for a in analyse(particle.text)
        )
        return is_inflected and self._is_common(head.text)

    def _slipped(self, lower: str) -> Iterator[Spelling]:
        if len(lower) < SHORTEST_SLIP - self._settings.reports_unlisted or not lower.isalpha():
            return
        # Where so many right words are unlisted, only two letters in each other's place show a slip.
        only_swaps = not self._settings.reports_unlisted
        near = self._search.near(self._automaton.start(), lower, SLIP, MOST_SLIP_COST, keeps_letters=only_swaps)
        if only_swaps:
            near = {text: cost for text, cost in near.items() if sorted(text) == sorted(lower)}
        (best, text), (second, _), *_ = sorted(
            [(cost + self._oddity(t), t) for t, cost in near.items()] + [(inf, "")] * 2
        )
        if best + CLEAR_LEAD < second and self._is_frequent(text):
            yield Spelling(text, (SLIPPED,))

    def _oddity(self, text: str) -> float:
        analyses = self._language.analyse(text)
        if standing_of(analyses) is not Standing.KNOWN:
            return inf
        return analyses[0].cost - log(2) * self._frequency(analyses[0])

    def _frequency(self, analysis: Analysis) -> int:
        return self._language.description.frequencies.of(analysis.lemma, analysis.tags[0])

    def _is_frequent(self, text: str) -> bool:
        least = RAREST_CORRECTION if self._settings.reports_unlisted else RAREST_AMONG_UNLISTED
        best = [analysis for word in text.split() for analysis in self._language.analyse(word)[:1]]
        return self._is_common(text) and all(not a.lemma.islower() or self._frequency(a) >= least for a in best)

    def _is_common(self, text: str) -> bool:
        return all(standing_of(self._language.analyse(word)) is Standing.KNOWN for word in text.split())

    def _repaired(self, word: str) -> str | None:
        """As it was before Windows-1252 was taken for its encoding."""
        if not self._language.orthography.plain.issuperset(word.replace("'", "")):
            for code_page in self._code_pages:
                with suppress(UnicodeError, LookupError):
                    data = b"".join(c.encode("latin-1" if c < "\xa0" else "cp1252") for c in word)
                    if (text := self._language.read(data.decode(code_page))) != word:
                        return text
        return None

    def _without_digraphs(self, typed: Spelling) -> Iterator[Spelling]:
        yield typed
        text = typed.text
        for letter, digraph in self._settings.digraphs:
            text = text.replace(digraph, letter)
        if text != typed.text:
            yield typed.then(Spelling(text, (RESTORED,)))

    def _in_case_of(self, model: str, text: str) -> str:
        if is_all_capitals(model):
            return self._casing.upper(text)
        return self._casing.capitalise(text) if model[0].isupper() else text

    @cached_property
    def _plain_shorthand(self) -> dict[str, tuple[str, ...]]:
        return {_plain(typed): standard for typed, standard in self._shorthand.items()} | self._shorthand

    @cached_property
    def _particles(self) -> tuple[str, ...]:
        return tuple(map(_plain, self._settings.apart))

    @cached_property
    def _spoken(self) -> Language:
        description = self._language.description
        return Language(replace(description, graph=description.graph.with_speech()))

    @cached_property
    def _automaton(self) -> Automaton:
        return Automaton(self._spoken.description, cache_sizes.SPOKEN_STATES)

    @cached_property
    def _search(self) -> Search[State]:
        slips = Slips(self._settings, self._language.orthography.letters)
        return Search(self._automaton.moves, self._automaton.is_final, slips)


def _plain(lower: str) -> str:
    return lower if lower.isascii() else "".join(map(plain_letter, lower))


def _unstretched(typed: Spelling) -> Iterator[Spelling]:
    """With each run of one letter cut to one or two."""
    runs = list(_STRETCH.finditer(typed.text))
    for lengths in product((1, 2), repeat=len(runs)) if 0 < len(runs) <= _MOST_STRETCHES else ():
        text = typed.text
        for run, length in zip(runs[::-1], lengths, strict=True):
            text = text[: run.start() + length] + text[run.end() :]
        if text != typed.text:
            yield typed.then(Spelling(text, (STRETCHED,)))
