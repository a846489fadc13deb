"""A segment word by word: where each word stands, and what a pick does to the text."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from ...translation.inner import result_of, usages_of
from .diff import Span, carry_changes, carry_span
from .segment import Pick, Segment, State

if TYPE_CHECKING:
    from ...translation.disambiguation.adaptation import Usage
    from ...translation.sentence import Option, Parse, Sentence, Unit


def units_of(segment: Segment) -> tuple[Unit, ...]:
    return segment.sentence.units if segment.sentence else ()


def word_indexes(segment: Segment) -> list[int]:
    """Of the units that are more than punctuation."""
    return [index for index, unit in enumerate(units_of(segment)) if any(map(str.isalnum, unit.source))]


def needs_attention(segment: Segment, index: int) -> bool:
    """A doubtful word that the person has not yet picked, typed over or confirmed."""
    if segment.is_confirmed or not units_of(segment)[index].doubtful:
        return False
    return is_shown(segment, index) and all(pick[:2] != _address(segment, index) for pick in segment.picks)


def accepted_usages(segment: Segment) -> list[Usage]:
    """A word that the person typed over was not accepted."""
    shown = (unit for index, unit in enumerate(units_of(segment)) if is_shown(segment, index))
    return [usage for unit in shown for usage in usages_of(unit.options[0])]


def taught_by(segment: Segment) -> Callable[[Segment], bool]:
    """Tells the untouched segments whose translation may change when this one is confirmed."""
    lemmas = {usage.lemma for unit in units_of(segment) for usage in usages_of(unit.options[0]) if usage.picked}

    def is_taught(other: Segment) -> bool:
        if other.has_work:
            return False
        return other.source == segment.source or _has_any(other, lemmas)

    return is_taught


def source_span(segment: Segment, index: int) -> Span:
    assert segment.sentence is not None
    unit = units_of(segment)[index]
    return Span(unit.start - segment.sentence.start, unit.end - segment.sentence.start)


def target_span(segment: Segment, index: int) -> Span:
    """Where a unit's translation stands in the text, as far as typing has left it there."""
    assert segment.sentence is not None
    return carry_span(segment.sentence.target, segment.text, _machine_span(segment.sentence, index))


def is_shown(segment: Segment, index: int) -> bool:
    """Whether the text has the unit's translation as it was offered."""
    return segment.text[slice(*target_span(segment, index))] == units_of(segment)[index].options[0].text


def with_translations(segment: Segment, wanted: dict[str, str]) -> Segment:
    """With these translations of these lemmas, each in its place's own inflection."""
    if not _has_any(segment, wanted):
        return segment
    index = 0
    while index < len(units_of(segment)):
        present, *others = units_of(segment)[index].options
        goal = {lemma: wanted.get(lemma, text) for lemma, text in translations_in(present).items()}
        if goal != translations_in(present) and is_shown(segment, index):
            fitting = [option for option in others if translations_in(option) == goal]
            fitting.sort(key=lambda option: option.analysis != present.analysis)
            segment = with_choice(segment, index, fitting[0]) if fitting else segment
        index += 1
    return segment


def with_choice(segment: Segment, index: int, choice: Option | Parse) -> Segment:
    """What the person typed stays, apart from the picked word itself."""
    assert segment.sentence is not None
    chosen = segment.sentence.choose(choice)
    text = carry_changes(segment.sentence.target, chosen.target, segment.text, _machine_span(segment.sentence, index))
    pick = Pick(*_address(segment, index), getattr(choice, "text", ""), choice.analysis)
    picks = (*(old for old in segment.picks if old[:2] != pick[:2] or not pick.text), pick)
    picked = replace(segment, sentence=chosen, picks=picks).with_text(text + segment.gap)
    is_draft = picked.text == chosen.target and picked.state is State.EDITED
    return replace(picked, state=State.DRAFT) if is_draft else picked


def translations_in(option: Option) -> dict[str, str]:
    """By source lemma, for the option's words that had a choice."""
    return {usage.lemma: usage.translation for usage in usages_of(option)}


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


def _has_any(segment: Segment, lemmas: Collection[str]) -> bool:
    return segment.sentence is not None and any(lemma in lemmas for lemma in result_of(segment.sentence).lemmas)


def _address(segment: Segment, index: int) -> tuple[str, int]:
    units = units_of(segment)
    return units[index].source, sum(earlier.source == units[index].source for earlier in units[:index])


def _machine_span(sentence: Sentence, index: int) -> Span:
    unit = sentence.units[index]
    growth = sum(len(earlier.options[0].text) - len(earlier.source) for earlier in sentence.units[:index])
    start = unit.start - sentence.start + growth
    return Span(start, start + len(unit.options[0].text))
