"""Analysis and generation of single words."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from operator import attrgetter, itemgetter
from string import digits
from typing import NamedTuple

from .. import cache_sizes
from ..rules.syntax import Statement
from ..rules.tags import Tags, TagSet
from ..text.casing import is_all_capitals
from ..text.normalise import has_cyrillic
from ..text.script_names import LATIN
from ..text.tokens import FIGURE, ROMAN, Enclosed, Kind, enclosed, kind_of, protected_root
from .analysis import Analysis
from .frequencies import Frequencies, rarity_cost
from .graph import SuffixGraph
from .index import Spelled, table_by_lemma, table_by_surface
from .inflector import Inflector
from .orthography import Orthography
from .packed import PackedTable
from .prefix_table import PrefixTable
from .respelling import Respelling
from .scripts import Knowledge, Transliterator
from .sounds import Sounds
from .stems import READ_ONLY, Stem, StemMaker

LONGEST_WORD = 120
SHORTEST_GUESSED_ROOT = 3
# A guess is better for each letter that it explains as a suffix.
GUESSED_LETTER_COST = 0.3
UNSURE_SOUND_COST = 1.0
LONGEST_ABBREVIATION = 5
_COST = attrgetter("cost")
_FIGURE = re.compile(FIGURE)
_ROMAN = re.compile(ROMAN)
_WHOLE_NUMBER = re.compile(r"\D*\d+([.\s]\d{3})*\D*")
_SEPARATED = re.compile(r"(.+)['-][^\W\d_]+")


@dataclass
class Description:
    """A compiled language: plain data, so that it can be kept in the cache."""

    tags: TagSet
    orthography: Orthography
    sounds: Sounds
    graph: SuffixGraph
    maker: StemMaker
    clitics: dict[str, str]
    respellings: dict[str, Respelling]
    frequencies: Frequencies
    by_surface: PrefixTable[Spelled] = field(default_factory=table_by_surface)
    by_lemma: PackedTable[str, Stem] = field(default_factory=table_by_lemma)
    phrase_starts: set[str] = field(default_factory=set)
    settings: list[Statement] = field(default_factory=list)
    """As written, for the spell checker to read its own."""
    shorthand: dict[str, tuple[str, ...]] = field(default_factory=dict)
    # No Path: one that is pickled into a wheel would not load on another system.
    origin: tuple[str, str] = ("", "")
    """Its folder and its key in the cache, for what is compiled from it in turn."""


class Root(NamedTuple):
    """One spelling of a stem, ready to take suffixes."""

    tags: Tags
    cost: float
    letters: str
    node: int
    sound: int


class Language:
    def __init__(self, description: Description, base: "Language | None" = None) -> None:
        """A `base` has the same grammar and other stems. What either finds out about suffixes then serves both."""
        self.description = description
        self.orthography = description.orthography
        self.casing = description.orthography.casing
        self._inflector: Inflector = base._inflector if base else Inflector(description.graph, description.sounds)
        self.analyse = lru_cache(cache_sizes.RECENT)(self._analyse)
        self.guess = lru_cache(cache_sizes.RECENT)(self._guess)
        self.ends_a_name = lru_cache(cache_sizes.RECENT)(self._ends_a_name)
        self._unchanged = self.orthography.plain.union(digits, "'.,-")
        self._normalised = lru_cache(cache_sizes.WORDS)(self._normalise)
        self.transliterator = Transliterator(description.respellings, self.orthography, self._know)

    def read(self, text: str) -> str:
        """A token as the analyser expects it: normalised, and in Latin letters."""
        return text if self._unchanged.issuperset(text) else self._normalised(text)

    def _normalise(self, text: str) -> str:
        if not text.isalpha() and kind_of(text) is Kind.ADDRESS:
            root = protected_root(text)
            return root + self._normalise(text[len(root) :]) if root != text else text
        word = self.orthography.normalise(text)
        if has_cyrillic(word) and LATIN in self.transliterator.scripts:
            return self.transliterator.convert(word, LATIN)
        return word or text

    def _know(self, word: str) -> Knowledge:
        if analyses := self.analyse(word):
            return Knowledge(analyses[0].cost, len(analyses[0].root))
        lower = self.casing.lower(word)
        return Knowledge(None, next((n for n, _ in self.description.by_surface.beginnings(lower) if n > 2), 0))

    def _analyse(self, word: str) -> tuple[Analysis, ...]:
        """The analyses of a normalised word, figure, address or sign, cheapest first."""
        found = self._from_lists(word) if len(word) <= LONGEST_WORD else []
        if len(found) > 1:
            found = self._with_rarity(found)
        if not word.isalpha() or word.isupper():
            found += self._from_shape(word)
        return _ranked(found)

    def _guess(self, word: str) -> tuple[Analysis, ...]:
        """Analyses with a root that is in no list: a name, an abbreviation, or an unknown word."""
        if len(word) > LONGEST_WORD or not any(map(str.isalnum, word)):
            return ()
        if parts := enclosed(word):
            return self.analyse_verbatim(parts.head or parts.signs, parts.ending, self.kind_of_root(parts.head or "X"))
        if word[-1] == "." and word[:-1].isalpha():
            return tuple(self._open(word, word, "abbreviation"))
        separated = _SEPARATED.fullmatch(word)
        lengths = range(min(SHORTEST_GUESSED_ROOT, len(word)), len(word) + 1)
        if separated:
            root, sounds = separated[1], ["", *self.orthography.unsure]
            # Where names take their suffixes joined, a foreign one may still set them off as an abbreviation does.
            kinds = dict.fromkeys([self.kind_of_root(root, set_off=True), *["abbreviation"] * root[0].isupper()])
            readings = (self._open(word, root, kind, sound) for kind in kinds for sound in sounds)
            if found := next(filter(None, readings), None):
                return _ranked(found)
            lengths = lengths[-1:]
        found = []
        for length in lengths:
            # A word in capitals is one abbreviation, unless small letters follow them.
            if not word[length : length + 1].isupper():
                found += self._open(word, word[:length], self.kind_of_root(word[:length]))
        best = min(found, key=lambda a: a.cost + GUESSED_LETTER_COST * len(a.root), default=None)
        longer = (len(a.root) - len(best.root) for a in found if best)
        return _ranked([a.costing_more(GUESSED_LETTER_COST * n) for a, n in zip(found, longer, strict=True)])

    def analyse_verbatim(self, root: str, ending: str, kind: str = "address") -> tuple[Analysis, ...]:
        """Of a root that may sound like anything, with suffixes that may be set off in any way."""
        letters = ending.lstrip("'-")
        words = [root + sign + letters for sign in ("'", "-", "")] if letters else [root]
        sounds = [""] * (bool(self.orthography.sound_of(root)) or not letters) + self.orthography.unsure
        readings = (self._open(word, root, kind, sound) for sound in sounds for word in words)
        return _ranked(next(filter(None, readings), []))

    def _ends_a_name(self, ending: str, sounds: frozenset[str] = frozenset()) -> bool:
        """Whether these suffixes, with the sign before them, fit a name that ends in one of the sounds, or in any."""
        # A foreign name may set off its derivations too, as an abbreviation does.
        readings = product(("name", "abbreviation"), sounds or self.orthography.unsure)
        return any(self._open(f"X{ending}", "X", kind, sound) for kind, sound in readings)

    def generate(self, lemma: str, tags: Tags) -> list[str]:
        """The forms of an analysis, standard first. A figure or a name need not be in any list."""
        stems = self.description.by_lemma.get(lemma, [])
        if not any(stem.tags[:2] == tags[: len(stem.tags[:2])] for stem in stems):
            kind = self.kind_of_root(lemma)
            stems = self.description.maker.make_open(kind, lemma) if kind != "word" else []
        return self.inflect(self.roots(stems), tags)

    def roots(self, stems: Iterable[Stem]) -> list[Root]:
        return [
            Root(stem.tags, stem.cost, self._in_case_of(stem.lemma, surface), node, sound)
            for stem in stems
            if READ_ONLY not in stem.marks
            for surface, node, sound in self._inflector.starts(stem)
        ]

    def inflect(self, roots: Iterable[Root], tags: Tags) -> list[str]:
        forms = []
        for own_tags, own_cost, letters, node, sound in roots if len(tags) <= LONGEST_WORD else ():
            if tags[: len(own_tags)] == own_tags:
                for cost, ending in self._inflector.write(node, sound, tags[len(own_tags) :]):
                    forms.append((own_cost + cost, letters + ending))
        if len(forms) == 1:
            return [forms[0][1]]
        return list(dict.fromkeys([form for _, form in sorted(forms, key=itemgetter(0))]))

    def agree(self, clitic: str, part: str, previous: str) -> str:
        """The variant of a separately written particle that harmonises with the word before it."""
        form, sounds = self.description.clitics.get(clitic), self.description.sounds
        if form is None:
            return clitic
        spellings = sounds.spell_suffix(sounds.hear(self.orthography.sound_of(previous)), form)
        variant = next((text for text, state in spellings if sounds.can_end(state)), clitic)
        # A word of another kind may be spelled like the particle.
        return variant if any(stem.tags[0] == part for stem in self.description.by_lemma.get(variant, ())) else clitic

    def may_be_phrase(self, text: str) -> bool:
        """Whether a listed stem reaches into the last of these words; far quicker than an analysis."""
        lower, stems = self.casing.lower(text), self.description.by_surface
        shortest = lower.rindex(" ") + 2
        if stems.longest_beginning(lower) >= shortest:
            return True
        for other in (self.orthography.loosen(lower), lower.replace("'", "")):
            if other != lower and stems.longest_beginning(other) >= shortest:
                return True
        return False

    def is_word(self, text: str) -> bool:
        """Whether text with a hyphen, a closing sign or a final dot is one token."""
        word = self.read(text)
        if word[:-1].isalpha() and word[-1] == "." and not _ROMAN.fullmatch(word[:-1]):
            # Most words before a dot merely end a sentence, and need no analysis to show it.
            plain = self.orthography.loosen(self.casing.lower(word))
            if self.description.by_surface.longest_beginning(plain) == len(plain):
                return bool(self.analyse(word))
            vowels = self.orthography.vowels
            return bool(vowels) and vowels.isdisjoint(plain) and self.may_be_abbreviation(word[:-1])
        if (parts := enclosed(word)) and not parts.head:
            return parts.ending.islower() and bool(self._ending_alone(parts.ending))
        if self.analyse(word):
            return True
        return word[0].isupper() and "-" in word and any(word.startswith(f"{a.lemma}-") for a in self.guess(word))

    def is_caption(self, word: str) -> bool:
        return self.casing.lower(self.read(word)) in self.orthography.captions

    def may_be_abbreviation(self, word: str) -> bool:
        """Whether it is short and no word, so that a dot after it may be its own."""
        if not 1 < len(word) <= LONGEST_ABBREVIATION or not word[1:].islower() or not word.isalpha():
            return False
        return self.casing.lower(word) not in self.description.shorthand and not self.analyse(self.read(word))

    def _ending_alone(self, ending: str) -> tuple[Analysis, ...]:
        """After any root; the n of a possessed noun's cases is passed for by an owner's suffix."""
        return self.analyse_verbatim("X", ending, "abbreviation")

    def _in_case_of(self, lemma: str, surface: str) -> str:
        # A foreign name keeps its own letters, which this language's case pairs might not give back.
        if surface.startswith(self.casing.lower(lemma)):
            return lemma + surface[len(lemma) :]
        return self.casing.copy_capitals(lemma, surface)

    def weighed_together(self, analyses: Iterable[Analysis]) -> list[Analysis]:
        """The analyses of several words, in their order, with the rarity that they would have as those of one."""
        return self._with_rarity([analysis.costing_more(-analysis.rarity, as_rarity=True) for analysis in analyses])

    def _with_rarity(self, found: list[Analysis]) -> list[Analysis]:
        """Measured from the commonest root, so that a rare word does not lose to a guess, a name or a phrase."""
        roots = [(analysis.stem.lemma, analysis.tags[0]) for analysis in found]
        if not roots or roots.count(roots[0]) == len(roots):
            return found
        of = self.description.frequencies.of
        by_root = {root: of(*root) for root in set(roots) if root[0].islower()}
        classes = [(by_root[root], at) for at, root in enumerate(roots) if root in by_root]
        classes.sort(reverse=True)
        weighed = list(found)
        for own, at in classes:
            if own < (commonest := classes[0][0]):
                analysis = found[at]
                for shared, other in classes:
                    if shared == own or _shares_frequency(analysis, found[other]):
                        break
                weighed[at] = analysis.costing_more(rarity_cost(shared, commonest), as_rarity=True)
        return weighed

    def _from_lists(self, word: str) -> list[Analysis]:
        lower = self.casing.lower(word)
        found = self._look_up(word, lower)
        if not found and (loose := self.orthography.loosen(lower)) != lower:
            found = self._look_up(word, loose)
        if "'" in word and word[0].isupper():
            # A common noun that is part of a name sets its suffixes off too, at a morpheme's edge.
            head, _, tail = word.rpartition("'")
            alone = {analysis.stem for analysis in self._look_up(head, self.casing.lower(head))}
            for analysis in self._look_up(head + tail, self.casing.lower(head + tail)):
                if analysis.stem in alone and analysis.has_edge_at(len(head)):
                    found.append(analysis)
        return found

    def _look_up(self, word: str, lower: str) -> list[Analysis]:
        found = []
        by_surface, read = self.description.by_surface, self._inflector.read
        for length, stems in by_surface.beginnings(lower, lower.rfind(" ") + 1 or 1):
            rest = lower[length:]
            for stem, node, sound in stems:
                endings = read(node, sound, rest)
                if endings and (stem.lemma.islower() or _has_its_capitals(word, stem.lemma)):
                    root = word[:length]
                    for cost, tags, suffixes in endings:
                        found.append(Analysis(stem.cost + cost, stem, stem.tags + tags, root, suffixes))
        return found

    def _from_shape(self, word: str) -> list[Analysis]:
        if parts := enclosed(word):
            return self._from_enclosed(parts)
        kind = kind_of(word)
        if kind is Kind.PUNCTUATION:
            return self._open(word, word, "punctuation")
        if kind is Kind.ADDRESS:
            return list(self.analyse_verbatim(root := protected_root(word), word[len(root) :]))
        if kind is Kind.WORD:
            return self._open(word, numeral[0], "roman") if (numeral := _ROMAN.match(word)) else []
        return self._open(word, figure[0], self.kind_of_root(figure[0])) if (figure := _FIGURE.match(word)) else []

    def _from_enclosed(self, parts: Enclosed) -> list[Analysis]:
        """As if the signs were not there. A stem that is closed off keeps its last sound, which may hide it."""
        head, signs, ending = parts
        if not head:
            return list(self.analyse_verbatim(signs, ending))
        alone = self.analyse(head)
        stems = {analysis.stem.lemma for analysis in alone}
        if found := [a for sign in ("", "'", "-") for a in self.analyse(head + sign + ending) if a.lemma in stems]:
            return found
        return [
            Analysis(
                one.cost + rest.cost, one.stem, one.stem.tags + rest.tags[len(rest.stem.tags) :], head, rest.suffixes
            )
            for one in alone
            for rest in self._ending_alone(ending)
            if len(one.morphemes) == 1 and one.tags[0] == rest.tags[0]
        ]

    def kind_of_root(self, root: str, *, set_off: bool = False) -> str:
        if not root.isalpha():
            if _FIGURE.fullmatch(root):
                return "number" if _WHOLE_NUMBER.fullmatch(root) else "decimal"
            if (kind := kind_of(root)) in (Kind.ADDRESS, Kind.PUNCTUATION):
                return str(kind.value)
            if any(map(str.isdigit, root)):
                return "abbreviation"
        if is_all_capitals(root) or root.endswith("."):
            return "abbreviation"
        return "name" if set_off or not root.islower() else "word"

    def _open(self, word: str, root: str, kind: str, spoken: str = "") -> list[Analysis]:
        lower, inflector, found = self.casing.lower(word), self._inflector, []
        extra = UNSURE_SOUND_COST if spoken else 0
        for stem in self.description.maker.make_open(kind, root, spoken):
            for surface, node, sound in inflector.starts(stem):
                if lower.startswith(surface) and len(lower) - len(surface) <= LONGEST_WORD:
                    for cost, tags, suffixes in inflector.read(node, sound, lower[len(surface) :]):
                        total = stem.cost + cost + extra
                        found.append(Analysis(total, stem, stem.tags + tags, word[: len(surface)], suffixes))
        return found


def _shares_frequency(analysis: Analysis, other: Analysis) -> bool:
    """Counts of forms cannot tell a word's parts of speech apart, nor a listed word from its morphemes."""
    if len(analysis.root) != len(other.root):
        return analysis.is_built_on(other)
    return analysis.stem.lemma == other.stem.lemma and analysis.morphemes == other.morphemes


def _has_its_capitals(word: str, lemma: str) -> bool:
    if lemma[1:].islower():
        return word[0].isupper() or not lemma[0].isupper()
    return not any(wanted.isupper() and not given.isupper() for wanted, given in zip(lemma, word, strict=False))


def _ranked(analyses: list[Analysis]) -> tuple[Analysis, ...]:
    if len(analyses) < 2:
        return tuple(analyses)
    best: dict[tuple[str, Tags], Analysis] = {}
    for analysis in sorted(analyses, key=_COST):
        best.setdefault((analysis.stem.lemma, analysis.tags), analysis)
    return tuple(best.values())
