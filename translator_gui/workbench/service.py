"""All that the window asks of the engine, the spell checker, the formats and the personal data.

Importing this module loads them, which takes longer than opening the window. So the window imports it in one place,
on first use, and imports none of them itself.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from ..errors import PersonalDataLocked, TilmachError
from ..spelling.speller import Speller
from ..text.casing import Casing
from ..text.script_names import CYRILLIC
from ..translation.detection import SAMPLE_LENGTH, likelier_language
from ..translation.resources.library import library_at
from . import exchange
from .batch import FolderJob
from .document.document import Languages
from .memory import glossary_files, memory_files, past_translations, termbase
from .memory.assistant import Assistant
from .memory.inventory import Inventory
from .memory.profiles import Profiles
from .memory.store import Pair

# Longer than another window takes to write, and too short to be felt.
LOCK_WAIT_SECONDS = 0.25


class Service:
    file_suffixes = exchange.FILE_SUFFIXES
    import_file = staticmethod(exchange.import_file)
    export_file = staticmethod(exchange.export_file)
    file_facts = staticmethod(exchange.file_facts)
    folder_job = FolderJob

    search_words = staticmethod(termbase.search)
    word_to_add = staticmethod(termbase.word_to_add)
    likely_root = staticmethod(termbase.likely_root)
    open_parts = staticmethod(termbase.open_parts)
    inflections = staticmethod(termbase.inflections)
    checked_word = staticmethod(termbase.checked)

    inventory = Inventory
    import_words = staticmethod(glossary_files.import_words)
    export_words = staticmethod(glossary_files.export_words)
    import_memory = staticmethod(memory_files.import_memory)
    export_memory = staticmethod(memory_files.export_memory)

    def __init__(self) -> None:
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

    def likelier_language(self, sample: str, chosen: str) -> str | None:
        return likelier_language(sample, chosen, self._library)

    def casing(self, code: str) -> Casing:
        return self._library.language(code).casing

    def letters(self, code: str) -> set[str]:
        return set(self._library.language(code).orthography.letters)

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
        return past_translations.learn(paths, pair, Profiles().store(profile), None, advance)
