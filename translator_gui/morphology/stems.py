"""Stems: from a lemma, a part of speech and marks to a lexical form and a place in the suffix graph."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from .. import cache_sizes
from ..rules import syntax as s
from ..rules.faults import Faults, LexiconError, Place, fault, unknown
from ..rules.tables import read_rows
from ..rules.tags import Tags, TagSet
from ..text.casing import Casing, is_all_capitals
from .alphabet import Alphabet
from .graph import Condition, Marks, Vocabulary
from .orthography import Orthography

# Marks that the engine gives or reads itself; a language declares the others.
COMPOUND, READ_ONLY, RARE = "compound", "read-only", "rare"
ENGINE_MARKS = (COMPOUND, READ_ONLY, RARE)
RARE_COST = 3.0
OPEN_KINDS = ("number", "decimal", "roman", "address", "punctuation", "name", "foreign-name", "abbreviation", "word")
# Tell apart lemmas that are spelled alike but inflect differently; they are never written.
HOMOGRAPH_NUMBERS = "²³"
_WITH_ROOT = re.compile(r"(.+?) \((\S+)\)")


class Lexeme(NamedTuple):
    """A row of a stem table, or one side of a dictionary row."""

    lemma: str
    part: Tags
    place: Place
    root: str = ""
    marks: Marks = frozenset()
    spoken: str = ""


Start = tuple[str, int, int]
"""One spelling of a stem, and where the graph and the sound rules stand after it."""


class Stem(NamedTuple):
    lemma: str
    tags: Tags
    state: str
    marks: Marks
    fixed: str
    """What is written as it stands: a phrase's first words, or the whole of a figure or a foreign name."""
    form: str
    """The lexical form of the rest, with the symbols of its marks."""
    spoken: str = ""
    """What `fixed` sounds like, where suffixes must agree with it."""
    cost: float = 0
    place: Place | None = None
    open_kind: str = ""
    """Set where the stem is in no list, but was taken from the text."""
    starts: tuple[Start, ...] = ()
    """Where they are known already, as they are in the table by lemma."""


def read_lemma(cell: str) -> tuple[str, str]:
    """The lemma, and the root in brackets after it, if any: what a compound inflects from."""
    found = _WITH_ROOT.fullmatch(cell)
    return (found[1], found[2]) if found else (cell, "")


def read_lexemes(path: Path, tags: TagSet, faults: Faults) -> Iterator[Lexeme]:
    for row in read_rows(path, ("lemma", "part of speech", "marks"), 2, faults):
        try:
            part = tags.require_part(row.cells[1], row.place)
        except LexiconError as error:
            faults.add(row.place_of(1), error.faults[0].message)
            continue
        lemma, root = read_lemma(row.cells[0])
        marks = row.cells[2].split()
        spoken = next((mark.partition("=")[2] for mark in marks if mark.startswith("spoken=")), "")
        yield Lexeme(lemma, part, row.place, root, frozenset(m for m in marks if not m.startswith("spoken=")), spoken)


class _Default(NamedTuple):
    marks: Marks
    conditions: tuple[Condition, ...]
    shape: re.Pattern[str]


class _Open(NamedTuple):
    part: Tags
    marks: Marks
    cost: float


class StemMaker:
    def __init__(
        self, statements: list[s.Statement], vocabulary: Vocabulary, alphabet: Alphabet, orthography: Orthography
    ) -> None:
        faults = Faults()
        self._orthography, self.casing = orthography, orthography.casing
        self.marks = frozenset(vocabulary.marks)
        self._written_marks = [mark for mark in vocabulary.marks if vocabulary.sounds.knows(f"{{{mark}}}")]
        self.starts: dict[Tags, str] = {}
        self._defaults: dict[Tags, list[_Default]] = {}
        self.open: dict[str, list[_Open]] = {}
        self._shared_marks: dict[Marks, Marks] = {}
        for statement in statements:
            with faults.caught():
                self._declare(statement, vocabulary, alphabet)
        for statement in s.of_type(s.Open, statements):
            if self.state_of(s.texts(statement.part)) is None:
                faults.add(statement.part[0].place, "no `stem` line says where this part of speech starts")
        faults.raise_any()

    def _declare(self, statement: s.Statement, vocabulary: Vocabulary, alphabet: Alphabet) -> None:
        match statement:
            case s.StemStart(part=part, state=state):
                self.starts[vocabulary.tag_list(part)] = vocabulary.state(state)
            case s.Default(marks=marks, parts=parts, conditions=conditions, shape=shape):
                default = _Default(
                    frozenset(map(vocabulary.mark, marks)),
                    tuple(map(vocabulary.condition, conditions)),
                    re.compile(alphabet.letter_regex(shape)),
                )
                for tags in set(map(vocabulary.tag_list, parts)):
                    self._defaults.setdefault(tags, []).append(default)
            case s.Open(kind=kind, part=part, options=options):
                if kind.text not in OPEN_KINDS:
                    raise unknown(kind.place, "unknown kind of token", kind.text, OPEN_KINDS)
                given = frozenset(map(vocabulary.mark, options.gives))
                self.open.setdefault(kind.text, []).append(_Open(vocabulary.tag_list(part), given, options.cost))

    def state_of(self, part: Tags) -> str | None:
        return self.starts.get(part) or self.starts.get(part[:1])

    def make(self, lexeme: Lexeme) -> Stem:
        state = self.state_of(lexeme.part)
        if state is None:
            part = "+".join(lexeme.part)
            raise fault(lexeme.place, f"{lexeme.lemma} has no `word` line, and no `stem` line says where {part} starts")
        for mark in lexeme.marks - self.marks:
            raise unknown(lexeme.place, "undefined mark", mark, self.marks)
        lower = self.casing.lower
        cut = max(lexeme.lemma.rfind(" "), lexeme.lemma.rfind("-", 0, -1)) + 1
        fixed, last = lexeme.lemma[:cut], (lexeme.root or lexeme.lemma[cut:]).rstrip(HOMOGRAPH_NUMBERS)
        letters = lower(last)
        # The root of a compound name is a common noun, and changes as one does.
        marks = (
            self._with_defaults(lexeme.marks | {COMPOUND}, lexeme.part[:1], letters) if lexeme.root else lexeme.marks
        )
        if is_all_capitals(last):
            # It takes its suffixes as an unlisted abbreviation does.
            marks = marks.union(*(one.marks for one in self.open.get("abbreviation", [])[:1]))
        marks = self._with_defaults(marks, lexeme.part, letters)
        spoken = lexeme.spoken
        if spoken or last[-1:].isupper() or not self._orthography.letters.issuperset(letters):
            fixed, letters, spoken = fixed + last, "", spoken or self._orthography.sound_of(last)
        cost = RARE_COST if RARE in marks else 0
        form = letters + _symbols(self, marks)
        return Stem(lexeme.lemma, lexeme.part, state, marks, lower(fixed), form, spoken, cost, lexeme.place)

    def make_open(self, kind: str, written: str, spoken: str = "") -> list[Stem]:
        """Stems for a figure, an address, a name or an unknown word that stands in a text."""
        orthography = self._orthography
        sound, fixed = spoken or orthography.sound_of(written), orthography.casing.lower(written)
        stems = []
        for part, given, cost in self.open.get(kind, ()):
            marks = self._with_defaults(given, part, sound)
            state, form = self.state_of(part) or "", _symbols(self, marks)
            stems.append(Stem(written, part, state, marks, fixed, form, sound, cost, None, kind))
        return stems

    def _with_defaults(self, marks: Marks, part: Tags, letters: str) -> Marks:
        text = f"${letters}$"
        fits = [default.shape.search(text) is not None for default in self._defaults.get(part, ())]
        return _all_marks(self, marks, part, *fits)

    def all_marks(self, marks: Marks, part: Tags, *fits: bool) -> Marks:
        """`fits` says for each default of the part of speech whether the root has its shape."""
        for default, has_shape in zip(self._defaults.get(part, ()), fits, strict=True):
            if has_shape and all(condition.holds(marks, marks) for condition in default.conditions):
                marks |= default.marks
        marks = marks.union(part)
        return self._shared_marks.setdefault(marks, marks)

    def symbols(self, marks: Marks) -> str:
        return "".join(f"{{{mark}}}" for mark in self._written_marks if mark in marks)


_all_marks = lru_cache(cache_sizes.RECENT)(StemMaker.all_marks)
_symbols = lru_cache(cache_sizes.RECENT)(StemMaker.symbols)


def listed_stem(word: s.Word, vocabulary: Vocabulary) -> Stem:
    """A `word` line: a form that is written out because no regular stem gives it."""
    step = vocabulary.step(word.step)
    marks = step.gives | {READ_ONLY} if step.read_only else step.gives
    return Stem(word.lemma.text, step.tags, step.target, marks, "", step.form, "", step.cost, word.place)


def merge_lexemes(
    own: list[Lexeme], translated: Iterable[Lexeme], long_tail: Iterable[Lexeme], listed: list[Stem], casing: Casing
) -> Iterator[Lexeme]:
    """Each word once: `word` lines and stem tables say how it inflects, and a dictionary row says that it is common."""
    described: dict[str, list[Lexeme]] = {}
    for lexeme in own:
        described.setdefault(lexeme.lemma, []).append(lexeme)
    closed: dict[str, list[Tags]] = {}
    for stem in listed:
        closed.setdefault(stem.lemma, []).append(stem.tags)
    overridden = {(x.lemma, x.part) for x in own} | {(stem.lemma, stem.tags[:1]) for stem in listed}
    # A noun comes before a name that is spelled like it, whichever file has its row.
    in_order = sorted(translated, key=lambda x: (bool(x.root), len(x.part)))
    common = {(lexeme.lemma, lexeme.part): lexeme for lexeme in in_order}
    for lexeme in long_tail:
        key = (lexeme.lemma, lexeme.part)
        if key not in overridden:
            rows = described.setdefault(lexeme.lemma, [])
            is_usual = key in common and not any(row.part == lexeme.part for row in rows)
            rows.append(lexeme if is_usual else lexeme._replace(marks=lexeme.marks | {RARE}))
    for rows in described.values():
        yield from rows
    for (lemma, part), lexeme in common.items():
        known = [row.part for row in described.get(lemma, ())] + closed.get(lemma, [])
        if not any(tags[: len(part)] == part for tags in known):
            yield _like_its_last_word(lexeme, described, casing)


def _like_its_last_word(lexeme: Lexeme, described: dict[str, list[Lexeme]], casing: Casing) -> Lexeme:
    """A phrase inflects as its last word does."""
    rows = described.get(casing.lower(lexeme.root) or lexeme.lemma.rpartition(" ")[2], [])
    model = next((row for row in rows if row.part == (lexeme.part[:1] if lexeme.root else lexeme.part)), None)
    if model is None:
        return lexeme
    return lexeme._replace(root=lexeme.root or model.root, marks=model.marks - {RARE, READ_ONLY}, spoken=model.spoken)
