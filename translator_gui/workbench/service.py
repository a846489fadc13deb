"""All that the window asks of the engine, the spell checker, the formats and the personal data.

Importing this module loads them, which takes longer than opening the window. So the window imports it in one place,
on first use, and imports none of them itself.
"""

from collections.abc import Callable, Iterable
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
from .memory import termbase
from .memory.assistant import Assistant
from .memory.store import Pair, Store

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

    def __init__(self) -> None:
        self.store = Store(lock_wait=LOCK_WAIT_SECONDS)
        self._library = library_at()

    def assistant(self, languages: Languages) -> tuple[Assistant, TilmachError | None]:
        """Unreadable personal data, or a subject that no longer exists, must not stop translation: it is returned."""
        try:
            return Assistant(languages, self.store), None
        except TilmachError as error:
            usable = languages if isinstance(error, PersonalDataLocked) else languages._replace(subject="")
            assistant = Assistant(usable, self.store, is_read=False)
            assistant.languages = languages
            return assistant, error

    def speller(self, code: str) -> Speller:
        try:
            return Speller(self.store.language_with_own_words(code))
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

    def import_words(self, path: Path, pair: Pair) -> int:
        return exchange.import_words(path, pair, self.store)

    def export_words(self, path: Path, pair: Pair) -> int:
        return exchange.export_words(path, pair, self.store)

    def import_memory(self, path: Path) -> int:
        return exchange.import_memory(path, self.store)

    def export_memory(self, path: Path) -> int:
        return exchange.export_memory(path, self.store)
