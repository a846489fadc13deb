"""All that the window asks of the engine, the spell checker, the formats and the personal data.

Importing this module loads them, which takes longer than opening the window. So the window imports it in one place,
on first use, and imports none of them itself.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from ..errors import PersonalDataLocked, TilmachError
from ..morphology.cache import compiling_listeners
from ..spelling.speller import Speller
from ..text.casing import Casing
from ..text.normalise import has_cyrillic
from ..text.script_names import CYRILLIC
from ..translation.detection import SAMPLE_LENGTH, likelier_language, likely_languages
from ..translation.inner import route_of
from ..translation.resources.library import library_at
from . import counting, exchange, recognising, reviewers_table, revising
from .batch import FolderJob, translated_text
from .document.document import Languages
from .document.segment import Segment
from .document_review import DocumentReview
from .forecast import Forecast
from .lookup import Headword, look_up
from .memory import glossary_files, memory_files, past_translations, termbase
from .memory.assistant import Assistant
from .memory.inventory import Inventory
from .memory.profiles import Profiles
from .memory.store import Pair
from .occurrences import in_document, occurrences
from .review.reviewer import review_cues

# Longer than another window takes to write, and too short to be felt.
LOCK_WAIT_SECONDS = 0.25


class Service:
    file_suffixes = exchange.FILE_SUFFIXES
    import_file = staticmethod(exchange.import_file)
    export_file = staticmethod(exchange.export_file)
    file_facts = staticmethod(exchange.file_facts)
    folder_job = FolderJob
    forecast = Forecast

    search_words = staticmethod(termbase.search)
    word_to_add = staticmethod(termbase.word_to_add)
    likely_root = staticmethod(termbase.likely_root)
    open_parts = staticmethod(termbase.open_parts)
    inflections = staticmethod(termbase.inflections)
    checked_word = staticmethod(termbase.checked)

    count = staticmethod(counting.count)
    revised = staticmethod(revising.revised)
    export_table = staticmethod(reviewers_table.export_table)
    import_table = staticmethod(reviewers_table.import_table)
    review_cues = staticmethod(review_cues)
    occurrences = staticmethod(occurrences)

    inventory = Inventory
    import_words = staticmethod(glossary_files.import_words)
    export_words = staticmethod(glossary_files.export_words)
    import_memory = staticmethod(memory_files.import_memory)
    export_memory = staticmethod(memory_files.export_memory)

    def __init__(self, jobs: int = 1) -> None:
        self.jobs = jobs
        self.profiles = Profiles(LOCK_WAIT_SECONDS)
        self._library = library_at()

    def assistant(self, languages: Languages) -> tuple[Assistant, TilmachError | None]:
        """Unreadable personal data, or a subject that no longer exists, must not stop translation: it is returned."""
        try:
            return Assistant(languages, self.profiles), None
        except TilmachError as error:
            usable = languages if isinstance(error, PersonalDataLocked) else languages._replace(subject="")
            assistant = Assistant(usable, self.profiles, is_read=False)
            assistant.languages = languages
            return assistant, error

    @contextmanager
    def telling_of_compiling(self, tell: Callable[[str], None]) -> Iterator[None]:
        """`tell` is given the code of each language of which something is about to be compiled."""

        def listener(name: str) -> None:
            if (code := name.partition("-")[0]) in self._library.names:
                tell(code)

        compiling_listeners.append(listener)
        try:
            yield
        finally:
            compiling_listeners.remove(listener)

    def profile_name(self, saved: str) -> str:
        """Of the profile that a document was saved with. A locked one must not keep the document shut."""
        try:
            return self.profiles.present_name(saved)
        except TilmachError:
            return saved

    def speller(self, code: str, profile: str) -> Speller:
        try:
            return Speller(self.profiles.store(profile).language_with_own_words(code))
        except TilmachError:  # Loading the assistant has reported it.
            return Speller(self._library.language(code))

    def language_sample(self, sentences: Iterable[str]) -> str:
        sample = ""
        for sentence in sentences:
            if len(sample := f"{sample}{sentence} ") >= SAMPLE_LENGTH:
                break
        return sample[:SAMPLE_LENGTH]

    def likelier_language(self, sample: str, chosen: str, *, is_open: bool) -> str | None:
        """If the choice `is_open`, it has no lead over the other languages."""
        if not is_open:
            return likelier_language(sample, chosen, self._library)
        likely = likely_languages(sample, self._library)
        return likely[0] if likely and chosen not in likely else None

    def translate_text(
        self, text: str, languages: Languages, recognises: bool, advance: Callable[[float], None]
    ) -> str:
        if recognises:
            languages = languages._replace(
                source=recognising.recognised(text, languages.target, "the text"), subject=""
            )
        return translated_text(text, self.assistant(languages)[0], advance, self.jobs)

    def document_review(self, languages: Languages) -> DocumentReview:
        return DocumentReview(languages[:2], self.speller(languages.target, languages.profile))

    def look_up(self, text: str, assistant: Assistant, *, target_first: bool) -> list[Headword]:
        """In the one language, and only if that does not translate it, in the other."""
        source, target = assistant.pair
        ways: list[Callable[[], Assistant]] = [
            lambda: assistant,
            lambda: self.assistant(Languages(target, source, profile=assistant.languages.profile))[0],
        ]
        found = (look_up(text, route_of(way().translator)) for way in (ways[::-1] if target_first else ways))
        first = next(found)
        return first if any(one.senses for one in first) else next(found) or first

    def holding(self, text: str, pair: Pair, segments: Sequence[Segment]) -> list[int]:
        """The indexes of those that have any form of these words, on either side."""
        return [one.segment for one in in_document(text, pair, segments) if one.segment is not None]

    def casing(self, code: str) -> Casing:
        return self._library.language(code).casing

    def letters(self, code: str, script: str) -> set[str]:
        """Those that an English keyboard lacks, or in Cyrillic a Russian one."""
        language = self._library.language(code)
        if script != CYRILLIC or not self.has_cyrillic(code):
            return {letter for letter in language.orthography.letters if not letter.isascii()}
        written = (language.transliterator.convert(letter, CYRILLIC) for letter in language.orthography.letters)
        return {one for one in written if has_cyrillic(one) and (len(one) > 1 or not "\u0430" <= one <= "\u044f")}

    def has_cyrillic(self, code: str) -> bool:
        return CYRILLIC in self._library.language(code).transliterator.scripts

    def respelling(self, code: str, script: str) -> Callable[[str], str]:
        return partial(self._library.transliterator(code).convert, script=script)

    def part_name(self, part: str) -> str:
        return self._library.tags.describe(tuple(part.split("+"))[-1:])

    def learn(
        self, paths: Sequence[Path], pair: Pair, profile: str, advance: Callable[[float], None]
    ) -> past_translations.LearningReport:
        """So much work is worth a longer wait for a lock."""
        return past_translations.learn(paths, pair, Profiles().store(profile), None, advance, self.jobs)
