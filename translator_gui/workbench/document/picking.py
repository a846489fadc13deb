"""A segment word by word: where each word stands, and what a pick does to the text."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from ...text.casing import Casing
from ...translation.inner import is_worked_out, kept_root, readings_of, result_of, shed_readings
from .diff import Span, carry_changes, carry_span, follow_spans
from .segment import Pick, Segment, State

if TYPE_CHECKING:
    from ...translation.sentence import Link, Option, Parse, Sentence, Unit


# A sentence's options take fifty times the memory of its translation, so only the last few sentences keep theirs.
SENTENCES_KEPT_OPEN = 100
_opened: deque[Sentence] = deque()


def links_of(segment: Segment) -> tuple[Link, ...]:
    return _links(segment.sentence) if segment.sentence else ()


def word_indexes(segment: Segment) -> list[int]:
    """Of the links that are more than punctuation."""
    return [index for index, link in enumerate(links_of(segment)) if any(map(str.isalnum, link.source))]


def needs_attention(segment: Segment, index: int) -> bool:
    """A doubtful word that the person has not yet picked, typed over or confirmed."""
    if segment.is_confirmed or not links_of(segment)[index].doubtful:
        return False
    return is_shown(segment, index) and all(pick[:2] != _address(segment, index) for pick in segment.picks)


def source_span(segment: Segment, index: int) -> Span:
    assert segment.sentence is not None
    link = links_of(segment)[index]
    return Span(link.start - segment.sentence.start, link.end - segment.sentence.start)


def target_spans(segment: Segment, index: int) -> list[Span]:
    """Where a link's translation stands in the text, wherever typing has left it. If nowhere, the place for it."""
    assert segment.sentence is not None
    machine = segment.sentence.target
    found = follow_spans(machine, segment.text, links_of(segment)[index].target_spans)
    return found or [carry_span(machine, segment.text, _machine_span(segment.sentence, index))]


def shown_text(segment: Segment, index: int) -> str:
    return " ".join(segment.text[slice(*span)] for span in target_spans(segment, index))


def is_shown(segment: Segment, index: int) -> bool:
    """Whether the text has the link's translation as it was offered, but for the capital that a move gives or takes."""
    shown, offered = shown_text(segment, index), links_of(segment)[index].options[0].text
    return shown == offered or (shown[1:] == offered[1:] and shown[:1].swapcase()[:1] == offered[:1])


def place_for_typing(segment: Segment, index: int) -> tuple[str, Span]:
    """A text, and the span of it that a word typed for this link replaces. The link's other parts are taken out."""
    first, *others = target_spans(segment, index)
    text = segment.text
    for other in reversed(others):
        text = text[: other.start].rstrip() + text[other.end :]
    return text, first


def with_translations(segment: Segment, wanted: dict[str, str], casing: Casing | None = None) -> Segment:
    """With these translations of these lemmas, each in its place's own inflection."""
    if not has_any_lemma(segment, wanted):
        return segment
    index = 0
    while index < len(links_of(segment)):
        present, *others = links_of(segment)[index].options
        goal = {lemma: wanted.get(lemma, text) for lemma, text in translations_in(present).items()}
        if goal != translations_in(present) and is_shown(segment, index):
            fitting = [option for option in others if translations_in(option) == goal]
            fitting.sort(key=lambda option: option.analysis != present.analysis)
            segment = with_choice(segment, index, fitting[0], casing) if fitting else segment
        index += 1
    return segment


def with_word_kept(segment: Segment, index: int, casing: Casing | None = None) -> Segment:
    """With the link as a name if it is offered as one, so that its suffixes are translated; else letter for letter."""
    link = links_of(segment)[index]
    names = (one for one in link.options if (root := kept_root(one)) and link.source.startswith(root))
    if option := next(names, None) or next((one for one in link.options if one.text == link.source), None):
        is_in_use = option is link.options[0] and is_shown(segment, index)
        return segment if is_in_use else with_choice(segment, index, option, casing)
    text, place = place_for_typing(segment, index)
    return segment.with_text(text[: place.start] + link.source + text[place.end :] + segment.gap)


def with_word_kept_throughout(segment: Segment, model: Link, casing: Casing | None = None) -> Segment:
    """Wherever the model's word stands, or a form of the name that it is, and the person has not typed over it."""
    roots = {root for option in model.options if (root := kept_root(option)) and model.source.startswith(root)}
    if not any(text in segment.source for text in (model.source, *roots)):
        return segment
    for index in range(len(links_of(segment)))[::-1]:
        link = links_of(segment)[min(index, len(links_of(segment)) - 1)]
        is_alike = link.source == model.source or any(kept_root(option) in roots for option in link.options)
        if is_alike and index < len(links_of(segment)) and is_shown(segment, index):
            segment = with_word_kept(segment, index, casing)
    return segment


def with_choice(segment: Segment, index: int, choice: Option | Parse, casing: Casing | None = None) -> Segment:
    """What the person typed stays, apart from the picked word itself."""
    assert segment.sentence is not None
    chosen = segment.sentence.choose(choice)
    picked_span = _machine_span(segment.sentence, index)
    text = carry_changes(segment.sentence.target, chosen.target, segment.text, picked_span, casing)
    pick = Pick(*_address(segment, index), getattr(choice, "text", ""), choice.analysis)
    picks = (*(old for old in segment.picks if old[:2] != pick[:2] or not pick.text), pick)
    picked = replace(segment, sentence=chosen, picks=picks).with_text(text + segment.gap)
    is_draft = picked.text == chosen.target and picked.state is State.EDITED
    return replace(picked, state=State.DRAFT) if is_draft else picked


def with_sentence(segment: Segment, sentence: Sentence, casing: Casing | None = None) -> Segment:
    """With another draft of its source. The picks that this offers stay, and so does what the person typed."""
    assert segment.sentence is not None
    sentence, picks = replay(sentence, segment.picks)
    text = carry_changes(segment.sentence.target, sentence.target, segment.text, Span(0, 0), casing)
    state = segment.state
    if not segment.is_protected and text != segment.text:
        state = State.DRAFT if text == sentence.target else State.KEPT
    return replace(segment, sentence=sentence, picks=picks, text=text, state=state)


def translations_in(option: Option) -> dict[str, str]:
    """By source lemma."""
    return {one.word.lemma: one.word.entries[-1].lemma for one in readings_of(option) if one.word.entries}


def replay(sentence: Sentence, picks: Iterable[Pick]) -> tuple[Sentence, tuple[Pick, ...]]:
    """The sentence with those of the picks that it still offers."""
    kept = []
    for pick in picks:
        # Release 0.1.0 made its picks in units, which a move may have fused.
        alike: list[Unit] = [link for link in _links(sentence) if link.source == pick.source]
        for link in (alike or [unit for unit in sentence.units if unit.source == pick.source])[pick.occurrence :][:1]:
            options = (option for option in link.options if option.text == pick.text)
            parses = (p for word in link.parses for p in word if not pick.text and p.analysis == pick.analysis)
            choice: Option | Parse | None = next(options, None) or next(parses, None)
            if choice:
                sentence = sentence.choose(choice)
                kept.append(pick)
    shed_readings(sentence)
    return sentence, tuple(kept)


def _links(sentence: Sentence) -> tuple[Link, ...]:
    if not is_worked_out(sentence):
        _opened.append(sentence)
        if len(_opened) > SENTENCES_KEPT_OPEN:
            shed_readings(_opened.popleft())
    return sentence.links


def has_any_lemma(segment: Segment, lemmas: Collection[str]) -> bool:
    return segment.sentence is not None and any(lemma in lemmas for lemma in result_of(segment.sentence).lemmas)


def _address(segment: Segment, index: int) -> tuple[str, int]:
    links = links_of(segment)
    return links[index].source, sum(earlier.source == links[index].source for earlier in links[:index])


def _machine_span(sentence: Sentence, index: int) -> Span:
    """Of the link's first part. A word that the machine left out has its place after the word before it."""
    if spans := _links(sentence)[index].target_spans:
        return Span(*spans[0])
    point = next((link.target_spans[-1][1] for link in reversed(_links(sentence)[:index]) if link.target_spans), 0)
    return Span(point, point)
