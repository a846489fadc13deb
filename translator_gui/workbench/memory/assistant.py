"""A translator together with what the person has taught it."""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from copy import copy
from typing import TypeVar

from ...errors import PersonalDataLocked
from ...parallel.crew import Crew
from ...text.casing import Casing
from ...translation.inner import as_one_sentence, route_of, sentence_spans, shed_readings
from ...translation.lesson import Lesson
from ...translation.sentence import Sentence
from ...translation.translator import PersonalTranslator
from ..document.document import Languages
from ..document.segment import Recall, Segment
from . import corrections
from .drafting import Drafting
from .knowledge import Knowledge, revisions_of
from .profiles import Profiles
from .recalling import Recaller
from .store import Receipt, Store
from .units import Match

_T = TypeVar("_T")


class Assistant:
    def __init__(self, languages: Languages, profiles: Profiles | None, *, is_read: bool = True) -> None:
        """With no profiles, nothing personal is used or kept. Unless `is_read`, it is kept but not used."""
        self.languages, self._profiles, self._is_read = languages, profiles, is_read
        self.pair = (languages.source, languages.target)
        self.translator = self._new_translator()
        self.store = profiles.store(languages.profile) if profiles else None
        self._knowledge = Knowledge(self.pair)
        self._recaller = Recaller([], languages, self.translator)
        self.has_missed_memory = False
        if profiles and is_read:
            self._read(profiles)

    @property
    def stores(self) -> Sequence[Store]:
        """Those that are read, the profile's own last."""
        return self._knowledge.stores

    def refresh(self) -> bool:
        """Takes in what was learned or forgotten since, here or in another window.

        False if the drafts that were made so far may be out of date, and a new assistant should make them again.
        """
        if self._profiles is None:
            return True
        revisions = revisions_of(self._stores(self._profiles))
        if not self._is_read or self.has_missed_memory:
            return False
        known = self._knowledge
        if revisions != known.revisions:
            self._read(self._profiles)
        return self._knowledge.words == known.words

    def sentence_spans(self, paragraph: str) -> list[tuple[int, int]]:
        spans = sentence_spans(self.translator, paragraph)
        return self._asking(lambda: self._recaller.joined(paragraph, spans), spans)

    def translate(self, source: str, before: Sequence[Sentence] = ()) -> Sentence | None:
        if sentence := as_one_sentence(self.translator, source, before):
            shed_readings(sentence)
        return sentence

    def recall(self, sentence: Sentence, previous: str = "") -> Recall | None:
        return self._asking(lambda: self._recaller.recall(sentence, previous), None)

    def matches(self, source: str) -> list[Match]:
        return self._asking(lambda: self._recaller.matches(source), [])

    def best_percent(self, source: str) -> int:
        """Of the memory's best match; 0 if it has none."""
        if self._recaller.translation_of(source):
            return 100
        return next((min(match.percent, 99) for match in self._recaller.matches(source)), 0)

    def crew(self, jobs: int = 1) -> Crew[Drafting]:
        """Its tool keeps the profile as it is now, and has a survey of its own."""
        translator = copy(self.translator)
        return Crew(Drafting(translator, self._recaller.with_translator(translator)), jobs)

    def confirm(self, segment: Segment) -> Receipt | None:
        """None if there is nothing to learn."""
        if not (self.store and segment.source and segment.text.strip()):
            return None
        lessons = corrections.lessons_of(segment, self.translator)
        receipt = self.store.confirm(self.pair, segment.source, segment.text, lessons)
        self._catch_up(None if receipt.replaced else corrections.lemmas_of(lessons))
        return receipt

    def lessons_at(self, segment: Segment, link: int) -> list[Lesson]:
        return corrections.lessons_at(segment, link, self.translator)

    def with_lessons(
        self, segments: Sequence[Segment], lessons: Sequence[Lesson], casing: Casing
    ) -> dict[int, Segment]:
        """The segments that these lessons would change, by index. Nothing is stored."""
        trial = self._new_translator()
        trial.use(self._knowledge.profile(route_of(trial), lessons))
        return corrections.redrafted(segments, corrections.lemmas_of(lessons), trial, casing)

    def insist(self, lessons: Sequence[Lesson]) -> Receipt | None:
        receipt = self.store.insist(self.pair, lessons) if self.store else None
        self._catch_up(corrections.lemmas_of(lessons))
        return receipt

    def retract(self, receipt: Receipt) -> None:
        if self.store:
            self.store.retract(receipt)
            self._catch_up(None)

    def taught_by(self, segment: Segment) -> Callable[[Segment], bool]:
        return corrections.taught_by(segment, self.translator)

    def _new_translator(self) -> PersonalTranslator:
        return PersonalTranslator(*self.pair, script=self.languages.script, subject=self.languages.subject or None)

    def _asking(self, ask: Callable[[], _T], otherwise: _T) -> _T:
        """A lock must hold the work up only once. The next refresh has the drafts made again."""
        try:
            return otherwise if self.has_missed_memory else ask()
        except PersonalDataLocked:
            self.has_missed_memory = True
            return otherwise

    def _stores(self, profiles: Profiles) -> list[Store]:
        return list(map(profiles.store, [*profiles.sources(self.languages.profile)[::-1], self.languages.profile]))

    def _read(self, profiles: Profiles) -> None:
        self._use(Knowledge.read(self.pair, self._stores(profiles)))

    def _catch_up(self, lemmas: Collection[str] | None) -> None:
        """After a write of its own, which changed only these words' lessons. If locked, the next refresh does it."""
        if self._profiles and self._is_read:
            with suppress(PersonalDataLocked):
                if lemmas is not None and (knowledge := self._knowledge.after_own_write(lemmas)):
                    self._use(knowledge)
                else:
                    self._read(self._profiles)

    def _use(self, knowledge: Knowledge) -> None:
        self._recaller = Recaller(knowledge.memories(), self.languages, self.translator)
        self._knowledge = knowledge
        self.translator.use(knowledge.profile(route_of(self.translator)))
