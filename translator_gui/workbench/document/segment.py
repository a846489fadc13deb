"""One sentence of a document: its source, its translation, and what the person did to it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...translation.inner import result_of
from .diff import Span, carry_changes, carry_span, put

if TYPE_CHECKING:
    from ...translation.sentence import Option, Parse, Sentence, Unit


class Pick(NamedTuple):
    """A choice, in terms that outlast a change to the sentence or to the lexicons."""

    source: str
    occurrence: int
    """Which of the units with this source."""
    text: str
    analysis: str


@dataclass(frozen=True, eq=False)
class Segment:
    source: str
    source_gap: str
    """The spaces and line ends after the source; `gap` is the same for the translation."""
    text: str
    gap: str
    sentence: Sentence | None = None
    picks: tuple[Pick, ...] = ()
    typed: bool = False
    confirmed: bool = False
    stale: bool = False
    """Its source changed after the person had worked on it."""
    kept: bool = False
    """Its text came from a saved file or from the memory, and is not the machine's to change."""
    remembered: bool = False
    waiting: tuple[Segment, ...] | None = None
    """Set on a stretch of source that is not yet cut into sentences: the segments that stood there before."""

    @property
    def is_waiting(self) -> bool:
        return self.waiting is not None

    @property
    def is_protected(self) -> bool:
        return self.typed or self.confirmed or self.stale

    @property
    def has_work(self) -> bool:
        return self.is_protected or bool(self.picks) or any(old.has_work for old in self.waiting or ())

    @property
    def units(self) -> tuple[Unit, ...]:
        return self.sentence.units if self.sentence else ()

    @property
    def word_indexes(self) -> list[int]:
        """Of the units that are more than punctuation."""
        return [index for index, unit in enumerate(self.units) if any(map(str.isalnum, unit.source))]

    def needs_attention(self, index: int) -> bool:
        """A doubtful word that the person has not yet picked, typed over or confirmed."""
        if self.confirmed or not self.units[index].doubtful:
            return False
        return self.shows_unit(index) and all(pick[:2] != self._address(index) for pick in self.picks)

    def teaches(self, other: Segment) -> bool:
        """Whether confirming this segment may change how an untouched one is translated."""
        if other.has_work or other.sentence is None:
            return False
        return other.source == self.source or not set(self._picked_lemmas).isdisjoint(result_of(other.sentence).lemmas)

    def as_confirmed(self) -> Segment:
        return replace(self, confirmed=True, stale=False)

    @cached_property
    def _picked_lemmas(self) -> list[str]:
        return [usage.lemma for unit in self.units for usage in unit.options[0]._usages if usage.picked]

    def _address(self, index: int) -> tuple[str, int]:
        source = self.units[index].source
        return source, sum(earlier.source == source for earlier in self.units[:index])

    def source_span(self, index: int) -> Span:
        assert self.sentence is not None
        unit = self.units[index]
        return Span(unit.start - self.sentence.start, unit.end - self.sentence.start)

    def target_span(self, index: int) -> Span:
        """Where a unit's translation stands in the text, as far as typing has left it there."""
        assert self.sentence is not None
        return carry_span(self.sentence.target, self.text, _machine_span(self.sentence, index))

    def shows_unit(self, index: int) -> bool:
        """Whether the text has the unit's translation as it was offered."""
        return self.text[slice(*self.target_span(index))] == self.units[index].options[0].text

    def with_word(self, index: int, word: str) -> Segment:
        """With a typed word as a unit's translation."""
        start, end = self.target_span(index)
        return self.with_text(put(self.text, Span(start, end), word) + self.gap)

    def with_translations(self, wanted: dict[str, str]) -> Segment:
        """With these translations of these lemmas, each in its place's own inflection."""
        segment, index = self, 0
        if not self.sentence or wanted.keys().isdisjoint(result_of(self.sentence).lemmas):
            return self
        while index < len(segment.units):
            present, *others = segment.units[index].options
            goal = {lemma: wanted.get(lemma, text) for lemma, text in translations_in(present).items()}
            if goal != translations_in(present) and segment.shows_unit(index):
                fitting = sorted(
                    (o for o in others if translations_in(o) == goal), key=lambda o: o.analysis != present.analysis
                )
                segment = segment.with_choice(index, fitting[0]) if fitting else segment
            index += 1
        return segment

    def with_choice(self, index: int, choice: Option | Parse) -> Segment:
        """What the person typed stays, apart from the picked word itself."""
        assert self.sentence is not None
        chosen = self.sentence.choose(choice)
        text = carry_changes(self.sentence.target, chosen.target, self.text, _machine_span(self.sentence, index))
        pick = Pick(*self._address(index), getattr(choice, "text", ""), choice.analysis)
        picks = (*(old for old in self.picks if old[:2] != pick[:2] or not pick.text), pick)
        return replace(self, sentence=chosen, text=text, picks=picks, confirmed=False)

    def with_text(self, text_and_gap: str) -> Segment:
        if text_and_gap == self.text + self.gap:
            return self
        text = text_and_gap.rstrip()
        gap = text_and_gap[len(text) :]
        if self.waiting is not None:
            source = self.source.rstrip()
            typed = Segment(source, self.source[len(source) :], text, gap, typed=True)
            return replace(self, text=text, gap=gap, waiting=(typed,))
        is_machine = self.sentence is not None and (text, gap) == (self.sentence.target, self.source_gap)
        return replace(self, text=text, gap=gap, typed=not is_machine, confirmed=False)

    def reset(self) -> Segment:
        """With the machine's translation again, and the picks."""
        if self.sentence is None:
            return self
        return Segment(self.source, self.source_gap, self.sentence.target, self.source_gap, self.sentence, self.picks)


def translations_in(option: Option) -> dict[str, str]:
    """By source lemma, for the option's words that had a choice."""
    return {usage.lemma: usage.translation for usage in option._usages}


def replay(sentence: Sentence, picks: Iterable[Pick]) -> tuple[Sentence, tuple[Pick, ...]]:
    """The sentence with those of the picks that it still offers."""
    kept = []
    for pick in picks:
        for unit in [unit for unit in sentence.units if unit.source == pick.source][pick.occurrence :][:1]:
            options = (option for option in unit.options if option.text == pick.text)
            parses = (p for word in unit.parses for p in word if not pick.text and p.analysis == pick.analysis)
            choice: Option | Parse | None = next(options, None) or next(parses, None)
            if choice:
                sentence = sentence.choose(choice)
                kept.append(pick)
    return sentence, tuple(kept)


def _machine_span(sentence: Sentence, index: int) -> Span:
    unit = sentence.units[index]
    growth = sum(len(earlier.options[0].text) - len(earlier.source) for earlier in sentence.units[:index])
    start = unit.start - sentence.start + growth
    return Span(start, start + len(unit.options[0].text))
