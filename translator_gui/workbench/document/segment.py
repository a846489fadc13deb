"""One sentence of a document: its source, its translation, and what the person did to it."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import IntEnum, StrEnum
from typing import TYPE_CHECKING, NamedTuple

from ...formats.document import Stretch
from .tracking import Span

if TYPE_CHECKING:
    from ...translation.sentence import Sentence


class State(StrEnum):
    """Where a segment's translation comes from."""

    UNTRANSLATED = "untranslated"
    DRAFT = "draft"
    REMEMBERED = "remembered"
    """From the translation memory."""
    REPAIRED = "repaired"
    """From a like sentence of the memory, with the words that differ translated."""
    KEPT = "kept"
    """A draft that the machine would not give now: it was saved earlier, or is wanted in place of the memory's."""
    EDITED = "edited"
    CONFIRMED = "confirmed"
    CHANGED = "changed"
    """It was edited or confirmed, and then its source changed."""


_PROTECTED = frozenset([State.EDITED, State.CONFIRMED, State.CHANGED])


class Pending(IntEnum):
    """What the engine has yet to do for a segment. Each value includes those before it."""

    NOTHING = 0
    TRANSLATION = 1
    RESEGMENTATION = 2
    """An edit in or beside it may have moved the ends of its sentence."""
    SEGMENTATION = 3
    """It is a new paragraph, which was never cut into sentences."""


class Pick(NamedTuple):
    """A choice, in terms that outlast a change to the sentence or to the lexicons."""

    source: str
    occurrence: int
    """Which of the sentence's words with this source."""
    text: str
    analysis: str


class Basis(NamedTuple):
    """The source that a translation was made for, and the state that it has again if that source comes back."""

    source: str
    state: State
    clipped: bool = False
    """Whether the person has deleted any of the source since. Only that can make it another sentence."""


class Recall(NamedTuple):
    """What the translation memory gives for a sentence."""

    text: str
    percent: int
    """How alike the stored `source` is; 100 only if it is the same."""
    source: str
    patched: tuple[Span, ...] = ()
    """The parts of the text that the person never wrote for these words."""
    missing_terms: tuple[str, ...] = ()
    """Those of the glossary that the text goes against."""

    @property
    def state(self) -> State:
        return State.REMEMBERED if self.percent == 100 else State.REPAIRED


class OwnEmphasis(NamedTuple):
    """Bold and italics as the person set them, in the text as it was then."""

    text: str
    stretches: tuple[Stretch, ...]


def new_id() -> str:
    return os.urandom(6).hex()


@dataclass(frozen=True, eq=False, slots=True)
class Segment:
    source: str
    source_gap: str
    """The spaces and line ends after the source; `gap` is the same for the translation."""
    text: str
    gap: str
    sentence: Sentence | None = None
    """The machine's translation of this very source, once there is one."""
    picks: tuple[Pick, ...] = ()
    state: State = State.DRAFT
    basis: Basis | None = None
    """Set while the source differs from the one that the text was made for."""
    pending: Pending = Pending.NOTHING
    id: str = field(default_factory=new_id)
    recall: Recall | None = None
    """Counts only while the text is its own."""
    note: str = ""
    emphasis: OwnEmphasis | None = None
    suggestion: str | None = None
    """A reviewer's text, which is yet to be accepted or rejected."""
    dismissed: frozenset[str] = frozenset()
    """The keys of the findings that are no faults."""
    is_cut_by_hand: bool = False

    @property
    def whole_source(self) -> str:
        return self.source + self.source_gap

    @property
    def whole_text(self) -> str:
        return self.text + self.gap

    @property
    def is_protected(self) -> bool:
        """Whether the text is the person's, which the machine never changes."""
        return self.state in _PROTECTED

    @property
    def has_work(self) -> bool:
        return self.is_protected or bool(self.picks or self.note or self.emphasis or self.suggestion)

    @property
    def is_confirmed(self) -> bool:
        return self.state is State.CONFIRMED

    @property
    def recalled(self) -> Recall | None:
        """If its text is the memory's."""
        may_be = self.state in (State.REMEMBERED, State.REPAIRED, State.CHANGED)
        return self.recall if may_be and self.recall and self.recall.text == self.text else None

    @property
    def is_outdated(self) -> bool:
        """Whether the machine has yet to give a text for this source."""
        return not self.is_protected and (self.state is State.UNTRANSLATED or self.basis is not None)

    def awaiting(self, pending: Pending) -> Segment:
        return replace(self, pending=pending) if self.source and pending > self.pending else self

    def as_open_draft(self) -> Segment:
        """A draft that was kept as it was saved takes the machine's next answer."""
        return replace(self, state=State.DRAFT) if self.state is State.KEPT else self

    def as_confirmed(self) -> Segment:
        return replace(self, state=State.CONFIRMED, basis=None)

    def with_source(self, source: str, source_gap: str) -> Segment:
        """The text stays, and remembers what it translates. Its gap follows, unless the person gave it another."""
        has_own_gap = self.gap != self.source_gap and source_gap.count("\n") == self.source_gap.count("\n")
        moved = replace(self, source=source, source_gap=source_gap, gap=self.gap if has_own_gap else source_gap)
        if source == self.source or self.state is State.UNTRANSLATED:
            return moved
        basis = self.basis or Basis(self.source, self.state)
        if source == basis.source:
            return replace(moved, sentence=None, state=basis.state, basis=None)
        return replace(moved, sentence=None, state=State.CHANGED if self.is_protected else State.DRAFT, basis=basis)

    def as_it_was(self) -> Segment:
        """With the source that its text was made for."""
        return self.with_source(self.basis.source, self.source_gap) if self.basis else self

    def as_clipped(self) -> Segment:
        return replace(self, basis=self.basis._replace(clipped=True)) if self.basis else self

    def with_text(self, whole_text: str) -> Segment:
        """As the person typed it. White space after the sentence changes no state."""
        text = whole_text.rstrip()
        gap = whole_text[len(text) :]
        if text == self.text:
            return self if gap == self.gap else replace(self, gap=gap)
        if self.basis or self.state is State.CHANGED:
            basis = self.basis and self.basis._replace(state=State.EDITED)
            return replace(self, text=text, gap=gap, state=State.CHANGED, basis=basis)
        if not text and self.pending is Pending.SEGMENTATION:
            return replace(self, text=text, gap=gap, state=State.UNTRANSLATED)
        is_draft = text == self.sentence.target if self.sentence else not (text or self.source)
        return replace(self, text=text, gap=gap, state=State.DRAFT if is_draft else State.EDITED)

    def with_translation(self, sentence: Sentence, picks: tuple[Pick, ...], recall: Recall | None) -> Segment:
        """With the engine's answer. `picks` are those that the sentence has taken."""
        answered = replace(self, sentence=sentence, picks=picks, pending=Pending.NOTHING)
        if self.is_protected:
            return answered
        text, state = (recall.text, recall.state) if recall and not picks else (sentence.target, State.DRAFT)
        if self.state is State.KEPT and text != self.text:
            return answered
        return replace(answered, text=text, state=state, basis=None, recall=recall)

    def without_translation(self) -> Segment:
        """For a sentence that the engine failed on: its source stands in for a draft, so that no word is dropped."""
        given_up = replace(self, sentence=None, pending=Pending.NOTHING)
        if self.is_protected or self.state is State.KEPT:
            return given_up
        return replace(given_up, text=self.source, state=State.DRAFT, basis=None)

    def reset(self) -> Segment:
        """With the machine's translation again, and the picks."""
        if self.sentence:
            return replace(self, text=self.sentence.target, gap=self.source_gap, state=State.KEPT, basis=None)
        state = State.UNTRANSLATED if self.source else State.DRAFT
        return replace(self, text="", gap=self.source_gap, state=state, basis=None)

    def with_target_respelled(self, respell: Callable[[str], str]) -> Segment:
        """In another script. A draft is translated again, which is the surer way."""
        picks = tuple(pick._replace(text=respell(pick.text)) for pick in self.picks)
        is_machine = self.state in (State.DRAFT, State.REMEMBERED, State.REPAIRED)
        text = self.text if is_machine else respell(self.text)
        return replace(self, text=text, picks=picks, sentence=None).awaiting(Pending.TRANSLATION)

    def with_source_respelled(self, respell: Callable[[str], str]) -> Segment:
        """In another script, in which it says what it said."""
        picks = tuple(pick._replace(source=respell(pick.source)) for pick in self.picks)
        basis = self.basis and self.basis._replace(source=respell(self.basis.source))
        respelled = replace(self, source=respell(self.source), picks=picks, basis=basis, sentence=None)
        return respelled.awaiting(Pending.TRANSLATION)


class Spot(NamedTuple):
    """A place in the source or in the translation."""

    segment: int
    offset: int
