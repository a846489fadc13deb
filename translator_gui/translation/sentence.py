"""A translated sentence, with its units and their options."""

from array import array
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from sys import intern
from typing import NamedTuple

from ..rules.tags import Tags
from .decoding.alternatives import Stretch, find_stretches
from .decoding.hypothesis import Draft, Drafter, Picks
from .decoding.recipes import Recipe, Work
from .disambiguation.adaptation import Usage, usages_in
from .disambiguation.readings import Reading
from .explanation import Reason, find_reasons
from .status import SEVERITY, UNKNOWN, Status

MOST_OPTIONS = 12
# Under a synonym's cost, and over that of another sense which nothing speaks against.
CLOSE_MARGIN = 0.7


class Setting(NamedTuple):
    """What all of a translator's sentences share."""

    root: Path
    describe: Callable[[Tags], str]
    in_script: Callable[[str], str]


class Outline(NamedTuple):
    """What a document needs to know of a sentence that nobody has looked at."""

    text: str
    bounds: "array[int]"
    """Four for each block: where it starts and ends in the source, and in `text`."""
    lemmas: tuple[str, ...]


@dataclass(frozen=True)
class Option:
    """One translation of a unit."""

    text: str
    analysis: str
    """The analyses of the unit's words, with spaces between them; empty for a word that has none."""
    senses: tuple[str, ...]
    _stretch: Stretch = field(repr=False, compare=False)
    _drafter: Drafter = field(repr=False, compare=False)
    _setting: Setting = field(repr=False, compare=False)

    @property
    def reasons(self) -> tuple[Reason, ...]:
        """Its morphemes, its dictionary entries and the rules that had a part in it."""
        first, last, (draft,), _ = self._stretch
        return tuple(find_reasons(draft, first, last, self._setting.root))

    @property
    def _readings(self) -> list[Reading]:
        first, last, (draft,), _ = self._stretch
        return draft.readings(first, last)

    @property
    def _usages(self) -> list[Usage]:
        first, last, (draft,), _ = self._stretch
        return list(usages_in({at: draft.used[at] for at in draft.used if first <= at <= last}, self._drafter.readings))

    @property
    def _picks(self) -> Picks:
        return self._stretch.drafts[0].picks


@dataclass(frozen=True)
class Parse:
    """One analysis of one of a unit's words."""

    analysis: str
    morphemes: tuple[str, ...]
    description: str
    """Its grammar in plain words."""
    _picks: Picks = field(repr=False, compare=False)


@dataclass(frozen=True)
class Unit:
    """A stretch of source: usually one word, several where a phrase or a rule joins them."""

    source: str
    start: int
    end: int
    status: Status
    options: tuple[Option, ...]
    """The first is the one in the translation."""
    doubtful: bool
    """Worth a person's look: it is unknown or guessed, or another option is nearly as good."""
    _find_parses: Callable[[], tuple[tuple[Parse, ...], ...]] = field(repr=False, compare=False)

    @cached_property
    def parses(self) -> tuple[tuple[Parse, ...], ...]:
        """For each of its words that has any, the analyses, with the one in use first."""
        return self._find_parses()


class Sentence:
    """Offsets count code points in the line that the sentence came from."""

    def __init__(self, work: Work, setting: Setting, recipe: Recipe | None = None) -> None:
        """With a `recipe`, the work can be given up and done again."""
        self._kept: Work | None = work
        self._setting, self._recipe = setting, recipe
        drafter = self._drafter
        self._concepts = drafter.concepts
        self.start, self.end = drafter.tokens[0].start, drafter.tokens[-1].end
        self.source = drafter.line[self.start : self.end]
        self.target = setting.in_script(drafter.renderer.join(self._draft.blocks))

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        """Worked out on first use, since it costs many times what the translation alone does."""
        return tuple(map(self._unit, list(find_stretches(self._drafter, self._draft))))

    def choose(self, choice: Option | Parse) -> "Sentence":
        """The sentence with one of its own options or parses picked. Words that depend on it follow."""
        if len(choice._picks.readings) != len(self._drafter.tokens):
            raise ValueError("this choice belongs to another sentence")
        drafter = self._drafter
        return Sentence((drafter, drafter.draft(choice._picks)), self._setting)

    @property
    def _work(self) -> Work:
        if (work := self._kept) is None:
            assert self._recipe is not None
            work = self._kept = self._recipe.redo()
        return work

    @property
    def _drafter(self) -> Drafter:
        return self._work[0]

    @property
    def _draft(self) -> Draft:
        return self._work[1]

    @cached_property
    def _outline(self) -> Outline:
        drafter, text, bounds = self._drafter, "", array("I")
        for block in self._draft.blocks:
            text += drafter.renderer.gap_before(block.first)
            start, end = drafter.tokens[block.first].start, drafter.tokens[block.last].end
            written = self._setting.in_script(block.text)
            bounds.extend((start - self.start, end - self.start, len(text), len(text) + len(written)))
            text += written
        return Outline(text, bounds, tuple({intern(reading.word.lemma) for reading in self._draft.used.values()}))

    def _shed(self) -> None:
        """Frees the readings, of which a book has too many. They are ranked again if the units are asked for."""
        if "units" not in vars(self) and self._recipe:
            _ = self._outline  # Made while the readings are still here.
            self._kept = None
            self._recipe.shrink()

    def _unit(self, stretch: Stretch) -> Unit:
        first, last, drafts, costs = stretch
        options: dict[str, Option] = {}
        is_close, status = False, Status.KEPT
        present, renderer, in_script = self._draft, self._drafter.renderer, self._setting.in_script
        for draft, cost in zip(drafts, costs, strict=True):
            blocks = draft.between(first, last)
            worst = blocks[0].status if len(blocks) == 1 else max([b.status for b in blocks], key=SEVERITY.__getitem__)
            if draft is present:
                status = worst
            elif worst is Status.NO_FORM:
                continue
            text = in_script(renderer.join(blocks))
            if text not in options and len(options) < MOST_OPTIONS:
                is_close = is_close or (bool(options) and cost < CLOSE_MARGIN)
                options[text] = self._option(text, draft, first, last)
        if status is Status.SURE and len(options) > 1:
            status = Status.AMBIGUOUS
        start, end = self._drafter.tokens[first].start, self._drafter.tokens[last].end
        parses = partial(_parses, self._draft, self._drafter, self._setting, range(first, last + 1))
        source, is_doubtful = self._drafter.line[start:end], is_close or status in UNKNOWN
        return Unit(source, start, end, status, tuple(options.values()), is_doubtful, parses)

    def _option(self, text: str, draft: Draft, first: int, last: int) -> Option:
        readings = draft.readings(first, last)
        analysis = " ".join([str(reading.analysis) for reading in readings if reading.analysis])
        senses = tuple([entry.sense for reading in readings for entry in reading.word.entries[:1] if entry.sense])
        return Option(text, analysis, senses, Stretch(first, last, [draft]), self._drafter, self._setting)

    def _has_lemma(self, lemma: str) -> bool:
        return lemma in self._outline.lemmas


def _parses(draft: Draft, drafter: Drafter, setting: Setting, tokens: range) -> tuple[tuple[Parse, ...], ...]:
    def of_token(token: int) -> Iterator[Parse]:
        picks, readings = draft.picks, drafter.readings[token]
        seen: set[str] = set()
        for rank in (picks.readings[token], *range(len(readings))):
            analysis = readings[rank].analysis
            if analysis is not None and (name := str(analysis)) not in seen:
                seen.add(name)
                morphemes = tuple(analysis.morphemes)
                yield Parse(name, morphemes, setting.describe(analysis.tags), picks.with_reading(token, rank))

    return tuple(filter(None, (tuple(of_token(token)) for token in tokens if token in draft.used)))
