"""A translated sentence as programs see it: a result, with units, links and options that are worked out on demand."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property, partial
from operator import attrgetter
from typing import Any

from .decoding.alternatives import Alternatives, Offer
from .decoding.confidence import lemmas_of, model_of
from .decoding.doubts import Doubts, Rivals, Signs
from .decoding.hypothesis import Draft, Drafter, Picks
from .decoding.recipes import Recipe, Work
from .disambiguation.readings import Reading
from .explanation import Reason, find_reasons
from .generation.detokenizer import Block
from .result import Result
from .status import SEVERITY, Status

MOST_OPTIONS = 12


@dataclass(frozen=True)
class Option:
    """One translation of a unit."""

    text: str
    analysis: str
    """The analyses of the unit's words, with spaces between them; empty for a word that has none."""
    senses: tuple[str, ...]
    _draft: Draft = field(repr=False, compare=False)
    _tokens: range = field(repr=False, compare=False)
    _drafter: Drafter = field(repr=False, compare=False)
    _recipe: Recipe = field(repr=False, compare=False)

    @property
    def reasons(self) -> tuple[Reason, ...]:
        """Its morphemes, dictionary entries and rules, and how each of its readings ranks against another."""
        first, last = self._tokens[0], self._tokens[-1]
        return tuple(find_reasons(self._draft, first, last, self._drafter.readings, self._recipe.library.root))

    @property
    def _readings(self) -> list[Reading]:
        return self._draft.readings(self._tokens[0], self._tokens[-1])

    @property
    def _picks(self) -> Picks:
        return self._draft.picks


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
    """Worth a person's look: its confidence is low."""
    confidence: float
    """From 0 to 1: how likely the first option is to be right."""
    _signs: Signs | None = field(repr=False, compare=False)
    """What its confidence was worked out from."""
    _find_parses: Callable[[], tuple[tuple[Parse, ...], ...]] = field(repr=False, compare=False)

    @cached_property
    def parses(self) -> tuple[tuple[Parse, ...], ...]:
        """For each of its words that has any, the analyses, with the one in use first."""
        return self._find_parses()


@dataclass(frozen=True)
class Link(Unit):
    """A unit that other words may move past, so its translation may stand anywhere in the target."""

    target_spans: tuple[tuple[int, int], ...]
    """Each start and end in the sentence's `target`. A word that is left out has none."""


class Sentence:
    """Offsets count code points in the line that the sentence came from."""

    def __init__(self, result: Result, recipe: Recipe, work: Work | None = None) -> None:
        """The `work` that led to the result saves doing it again."""
        self._result, self._recipe, self._work = result, recipe, work
        self.source, self.target = result.source, result.target
        self.start, self.end = result.start, result.start + len(result.source)

    def __reduce__(self) -> tuple[type["Sentence"], tuple[Result, Recipe]]:
        return Sentence, (self._result, self._recipe)

    @cached_property
    def units(self) -> tuple[Unit, ...]:
        """Worked out on first use, since it costs many times what the translation alone does."""
        return self._offers.units()

    @cached_property
    def links(self) -> tuple[Link, ...]:
        """As `units`, and in source order too, but not fused by a move."""
        return self._offers.links()

    def choose(self, choice: Option | Parse) -> "Sentence":
        """The sentence with one of its own options or parses picked. Words that depend on it follow."""
        drafter, _ = self._worked_out()
        if not drafter.can_follow(choice._picks):
            raise ValueError("this choice belongs to another sentence")
        work = drafter, drafter.draft(choice._picks)
        return Sentence(self._recipe.result(work, self._result.in_text, choice._picks), self._recipe, work)

    @cached_property
    def _offers(self) -> "_Offers":
        return _Offers(self._result, self._recipe, self._worked_out())

    def _worked_out(self) -> Work:
        work = self._work = self._work or self._recipe.redo(self._result)
        return work

    def _shed(self) -> None:
        self._work = None
        for worked_out in ("units", "links", "_offers"):
            vars(self).pop(worked_out, None)


_FIELDS_OF_UNIT = attrgetter(*[one.name for one in fields(Unit)])


class _Offers:
    """Writes out what a sentence's units and links offer, once for those that are the same."""

    def __init__(self, result: Result, recipe: Recipe, work: Work) -> None:
        self._target, self._recipe = result.target, recipe
        self._drafter, self._present = work
        self._spans = [(start, end) for _, _, start, end in result.span_pairs()]
        self._alternatives = Alternatives(*work)
        self._doubts = Doubts(*work, lemmas_of(recipe), recipe.profile, has_picks=result.picks is not None)
        self._model, self._doubt_margin = model_of(recipe), self._drafter.weights["doubt-margin"]
        self._mark_below = self._model.mark_below(f"{recipe.source}-{recipe.target}")
        self._written: dict[int, tuple[Offer, Unit]] = {}
        """By first token."""

    def units(self) -> tuple[Unit, ...]:
        return tuple(map(self._unit, self._alternatives.of_units()))

    def links(self) -> tuple[Link, ...]:
        return tuple(map(self._link, self._alternatives.of_links()))

    def _link(self, offer: Offer) -> Link:
        spans = self._target_spans(self._present.alignment.runs_of(offer.first, offer.last))
        values: tuple[Any, ...] = (*_FIELDS_OF_UNIT(self._unit(offer)), spans)
        return Link(*values)

    def _unit(self, offer: Offer) -> Unit:
        written = self._written.get(offer.first)
        if written is None or written[0] != offer:
            written = self._written[offer.first] = offer, self._write(offer)
        return written[1]

    def _write(self, offer: Offer) -> Unit:
        drafter, present, tokens = self._drafter, self._present, range(offer.first, offer.last + 1)
        runs = present.alignment.runs_of(offer.first, offer.last)
        if len(runs) == 1:
            text_start, text_end = self._spans[runs[0]]
            text, status = self._target[text_start:text_end], present.blocks[runs[0]].status
        else:
            text = " ".join([self._target[start:end] for start, end in self._target_spans(runs)])
            status = _worst([present.blocks[number] for number in runs])
        options, rivals = self._options(offer, tokens, text)
        signs = self._doubts.signs(tokens, status, rivals)
        confidence = self._model.confidence(signs)
        is_doubtful = confidence < self._mark_below
        if self._doubt_margin and rivals and signs is not None:
            is_doubtful = is_doubtful or rivals[0][0] < self._doubt_margin
        if rivals and status is Status.SURE:
            status = Status.AMBIGUOUS
        start, end = drafter.tokens[offer.first].start, drafter.tokens[offer.last].end
        parses = partial(_parses, present, drafter, self._recipe, tokens)
        return Unit(drafter.line[start:end], start, end, status, options, is_doubtful, confidence, signs, parses)

    def _target_spans(self, runs: Sequence[int]) -> tuple[tuple[int, int], ...]:
        """Runs that follow each other make one span."""
        spans: list[tuple[int, int]] = []
        previous = 0
        for number in runs:
            start, end = self._spans[number]
            goes_on = spans and number == previous + 1
            spans.append((spans.pop()[0] if goes_on else start, end))
            previous = number
        return tuple(spans)

    def _options(self, offer: Offer, tokens: range, in_use: str) -> tuple[tuple[Option, ...], Rivals]:
        """Each text once, with the costs and drafts of those after the first."""
        options = {in_use: self._option(in_use, self._present, tokens)}
        rivals = []
        for cost, draft in offer.rivals:
            blocks = draft.between(offer.first, offer.last)
            text = self._recipe.in_script(draft.renderer.join(blocks), self._drafter)
            if text not in options and _worst(blocks) is not Status.NO_FORM:
                options[text] = self._option(text, draft, tokens)
                rivals.append((cost, draft))
                if len(options) == MOST_OPTIONS:
                    break
        return tuple(options.values()), rivals

    def _option(self, text: str, draft: Draft, tokens: range) -> Option:
        analyses, senses, used = [], [], draft.used
        for token in tokens:
            if reading := used.get(token):
                if reading.analysis:
                    analyses.append(str(reading.analysis))
                if (entries := reading.word.entries) and entries[0].sense:
                    senses.append(entries[0].sense)
        return Option(text, " ".join(analyses), tuple(senses), draft, tokens, self._drafter, self._recipe)


def _worst(blocks: list[Block]) -> Status:
    if len(blocks) == 1:
        return blocks[0].status
    return max([block.status for block in blocks], key=SEVERITY.__getitem__, default=Status.SURE)


def _parses(draft: Draft, drafter: Drafter, recipe: Recipe, tokens: range) -> tuple[tuple[Parse, ...], ...]:
    def of_token(token: int) -> Iterator[Parse]:
        picks, readings = draft.picks, drafter.readings[token]
        seen: set[str] = set()
        for rank in (picks.readings[token], *range(len(readings))):
            analysis = readings[rank].analysis
            if analysis is not None and (name := str(analysis)) not in seen:
                seen.add(name)
                morphemes = tuple(analysis.morphemes)
                yield Parse(name, morphemes, recipe.describe(analysis.tags), picks.with_reading(token, rank))

    return tuple(filter(None, (tuple(of_token(token)) for token in tokens if token in draft.used)))
