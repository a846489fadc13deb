"""A translator together with what the person has taught it."""

from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from copy import copy
from typing import TypeVar

from ...errors import PersonalDataLocked
from ...parallel.crew import Crew
from ...text.casing import Casing
from ...translation.disambiguation.adaptation import key_of_lesson
from ...translation.disambiguation.familiarity import Familiarity
from ...translation.inner import as_one_sentence, result_of, route_of, sentence_spans, shed_readings
from ...translation.lesson import Lesson
from ...translation.personal_word import PersonalWord
from ...translation.sentence import Sentence
from ...translation.translator import PersonalTranslator
from ..document import picking
from ..document.document import Languages
from ..document.pending import SEGMENTS_BEFORE
from ..document.segment import Recall, Segment
from ..learning.extraction import insisted, lessons_in
from ..learning.teaching import profile_of
from ..learning.word_alignment import Bitext
from .drafting import Drafting
from .folding import folded, tidy
from .profiles import Profiles
from .recalling import LEAST_REPAIRED, Recaller
from .store import Receipt, Store
from .units import Match, Memory

_T = TypeVar("_T")
_ORIGINS_OF_A_PROFILE = 1 << 40


class Assistant:
    def __init__(self, languages: Languages, profiles: Profiles | None, *, is_read: bool = True) -> None:
        """With no profiles, nothing personal is used or kept. Unless `is_read`, it is kept but not used."""
        self.languages, self._profiles, self._is_read = languages, profiles, is_read
        self.pair = (languages.source, languages.target)
        self.translator = PersonalTranslator(*self.pair, script=languages.script, subject=languages.subject or None)
        self.store = profiles.store(languages.profile) if profiles else None
        self.stores: list[Store] = []
        """Those that are read, the profile's own last."""
        self.words: list[PersonalWord] = []
        self._lessons: list[Lesson] = []
        self._imports: dict[int, Familiarity] = {}
        self._revisions: list[str] = []
        self._recaller = Recaller([], languages, self.translator)
        self.has_missed_memory = False
        if profiles and is_read:
            self._read(profiles)

    def refresh(self) -> bool:
        """Takes in what was learned or forgotten since, here or in another window.

        False if the drafts that were made so far may be out of date, and a new assistant should make them again.
        """
        if self._profiles is None:
            return True
        revisions = [store.database.revision for store in self._stores(self._profiles)]
        if not self._is_read or self.has_missed_memory:
            return False
        if revisions == self._revisions:
            return True
        words = self.words
        self._read(self._profiles)
        return self.words == words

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
        lessons = [lesson for _, lesson in self._taught(segment)]
        receipt = self.store.confirm(self.pair, segment.source, segment.text, lessons)
        self._catch_up(None if receipt.replaced else _lemmas_of(lessons))
        return receipt

    def lessons_at(self, segment: Segment, link: int) -> list[Lesson]:
        """What the person's text says of this link's words, as lessons that are to hold everywhere."""
        start, end = picking.source_span(segment, link)
        return [
            insisted(lesson)
            for (first, last), lesson in self._taught(segment)
            if first < end and start < last and lesson.word.target.lemma
        ][:1]

    def with_lessons(
        self, segments: Sequence[Segment], lessons: Sequence[Lesson], casing: Casing
    ) -> dict[int, Segment]:
        """By index, the unconfirmed segments that have these words, as the lessons would have them. Typing stays."""
        trial = PersonalTranslator(*self.pair, script=self.languages.script, subject=self.languages.subject or None)
        latest = [lesson._replace(origin=len(self.stores) * _ORIGINS_OF_A_PROFILE) for lesson in lessons]
        trial.use(profile_of(self.words, [*self._lessons, *latest], self._imports, route_of(trial)))
        has_word, changed = mentions(_lemmas_of(lessons)), {}
        for index, old in enumerate(segments):
            if old.sentence and not old.is_confirmed and has_word(old):
                before = [one.sentence for one in segments[max(index - SEGMENTS_BEFORE, 0) : index] if one.sentence]
                if sentence := as_one_sentence(trial, old.source, before):
                    changed[index] = picking.with_sentence(old, sentence, casing)
        return changed

    def insist(self, lessons: Sequence[Lesson]) -> Receipt | None:
        receipt = self.store.insist(self.pair, lessons) if self.store else None
        self._catch_up(_lemmas_of(lessons))
        return receipt

    def retract(self, receipt: Receipt) -> None:
        if self.store:
            self.store.retract(receipt)
            self._catch_up(None)

    def taught_by(self, segment: Segment) -> Callable[[Segment], bool]:
        """Tells the segments whose draft may change when this one is confirmed, or no longer is."""
        from rapidfuzz import fuzz

        corrected = _lemmas_of(lesson for _, lesson in self._taught(segment) if lesson.corrections)
        known = route_of(self.translator).profile.lessons.by_word
        own = result_of(segment.sentence).lemmas if segment.sentence else ()
        has_word = mentions(corrected | {lemma for lemma, _ in known if lemma in own})
        source = folded(segment.source)

        def is_taught(other: Segment) -> bool:
            if other.is_protected:
                return False
            return has_word(other) or bool(fuzz.ratio(folded(other.source), source, score_cutoff=LEAST_REPAIRED))

        return is_taught

    def _taught(self, segment: Segment) -> list[tuple[tuple[int, int], Lesson]]:
        """Each with its span in the source. A sentence may be confirmed before its turn to be translated has come."""
        if not (sentence := segment.sentence):
            if (sentence := self.translate(segment.source)) is None:
                return []
            sentence = picking.replay(sentence, segment.picks)[0]
        bitext = Bitext(sentence, tidy(segment.text))
        starts = [token.start - sentence.start for token in bitext.tokens]
        return [
            ((starts[tokens[0]], bitext.tokens[tokens[-1]].end - sentence.start), lesson)
            for tokens, lesson in lessons_in(bitext, tidy(segment.source))
        ]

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
        stores = self._stores(profiles)
        revisions = [store.database.revision for store in stores]
        words = [word for store in stores for word in store.words(self.pair)]
        lessons = [one for number, store in enumerate(stores) for one in _numbered(store.lessons(self.pair), number)]
        imports = {
            number * _ORIGINS_OF_A_PROFILE + origin: kind
            for number, store in enumerate(stores)
            for origin, kind in store.familiarities(self.pair).items()
        }
        self.stores, self._revisions, self.words, self._lessons, self._imports = (
            stores,
            revisions,
            words,
            lessons,
            imports,
        )
        self._use()

    def _catch_up(self, lemmas: Collection[str] | None) -> None:
        """After a write of its own, which changed only these words' lessons. If locked, the next refresh does it."""
        if not (self._profiles and self._is_read and self.store):
            return
        with suppress(PersonalDataLocked):
            if lemmas is None or self.store.database.setting("previous revision") != self._revisions[-1]:
                self._read(self._profiles)
                return
            number = len(self.stores) - 1
            fresh, revision = _numbered(self.store.lessons(self.pair, lemmas), number), self.store.database.revision
            is_own = (number * _ORIGINS_OF_A_PROFILE).__le__
            changed = {key_of_lesson(lesson)[0] for lesson in fresh}
            kept = [one for one in self._lessons if not is_own(one.origin) or key_of_lesson(one)[0] not in changed]
            self._lessons, self._revisions[-1] = [*kept, *fresh], revision
            self._use()

    def _use(self) -> None:
        memories = [Memory(store.database, self.pair) for store in reversed(self.stores)]
        self._recaller = Recaller([one for one in memories if one.has_units()], self.languages, self.translator)
        self.translator.use(profile_of(self.words, self._lessons, self._imports, route_of(self.translator)))


def mentions(lemmas: Collection[str]) -> Callable[[Segment], bool]:
    """Tells the segments that may have one of these words. A new word or phrase is none of their lemmas yet."""
    beginnings = [[folded(word)[: max(len(word) - 2, 2)] for word in lemma.split()] for lemma in lemmas]

    def has_word(segment: Segment) -> bool:
        source = folded(segment.source)
        return picking.has_any_lemma(segment, lemmas) or any(all(map(source.__contains__, one)) for one in beginnings)

    return has_word


def _lemmas_of(lessons: Iterable[Lesson]) -> set[str]:
    return {lemma for lesson in lessons for lemma in (key_of_lesson(lesson)[0], lesson.rival) if lemma}


def _numbered(lessons: list[Lesson], profile: int) -> list[Lesson]:
    """So that the origins of a later profile come after all those of an earlier one."""
    return (
        [one._replace(origin=profile * _ORIGINS_OF_A_PROFILE + one.origin) for one in lessons] if profile else lessons
    )
