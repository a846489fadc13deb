"""The open document and the translator that keeps it up to date.

The engine is imported where it is used, which is first in the background, so that the window opens without it.
"""

from __future__ import annotations

import threading
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from ..errors import TilmachError
from ..workbench.document.document import Document, Languages
from ..workbench.document.project_file import Original
from ..workbench.document.segment import Segment
from .toolkit.background import Background

if TYPE_CHECKING:
    from ..translation.resources.library import Library
    from ..workbench.memory.assistant import Assistant
    from ..workbench.memory.store import Store


class Session(QObject):
    changed = Signal()
    opened = Signal()
    loaded = Signal()
    """The translator for the document's languages is ready."""
    failed = Signal(str)
    language_suggested = Signal(str)
    """With an empty code, the text fits its language."""

    def __init__(self, languages: Languages, parent: QObject) -> None:
        super().__init__(parent)
        self.original: Original | None = None
        self.is_structured = False
        self.is_paused = False
        self.segment_in_view = 0
        self.foreground = threading.RLock()
        """Translation waits while this is held. Beside a busy thread, each call into Qt would wait for its turn."""
        self._assistant: Assistant | None = None
        self._background = Background(self)
        self._examined: tuple[str, str] | None = None
        self._edition = 0
        self.document = Document(languages)
        self.document.on_change = self._on_change

    @cached_property
    def store(self) -> Store:
        from ..workbench.memory.store import Store

        return Store()

    @property
    def library(self) -> Library:
        from ..translation.resources.library import library_at

        return library_at()

    @property
    def assistant(self) -> Assistant | None:
        """None while it is being loaded."""
        return self._assistant if self._assistant and self._assistant.languages == self.document.languages else None

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy

    def open(self, document: Document, original: Original | None = None, *, is_structured: bool = False) -> None:
        self.document, self.original, self.is_structured = document, original, is_structured
        self.segment_in_view, self.is_paused = 0, False
        document.on_change = self._on_change
        self._on_change()
        self.opened.emit()

    def pause(self, paused: bool) -> None:
        self.is_paused = paused
        self._on_change()

    def reload(self) -> None:
        """After the personal data changed. Sentences that the person has not worked on are translated again."""
        self._assistant = None
        self._edition += 1
        self.document.translate_again()

    def take_in_personal_data(self) -> None:
        """After a dialog, or another window, may have changed it."""
        if assistant := self.assistant:
            try:
                if self.store.words(assistant.pair) != assistant.words:
                    self.reload()
                else:
                    assistant.refresh()
            except TilmachError:
                pass  # It was reported when the translator was loaded.

    def _on_change(self) -> None:
        self._work()
        self.changed.emit()

    def _work(self) -> None:
        """Starts the most urgent job. A result that has been overtaken is dropped, so the newest input wins."""
        if self._background.is_busy or self.is_paused:
            return
        waiting = self.document.waiting_indexes
        if not (assistant := self.assistant):
            self._load(self.document.languages)
        elif waiting:
            at = next((index for index in waiting if index >= self.segment_in_view), waiting[0])
            self._translate(assistant, at)
        else:
            self._examine()

    def _load(self, languages: Languages) -> None:
        edition = self._edition

        def load() -> tuple[Assistant, str]:
            self._give_way()
            from ..workbench.memory.assistant import Assistant

            try:
                return Assistant(languages, self.store), ""
            except TilmachError as error:
                # Unreadable personal data, or a subject that no longer exists, must not stop translation.
                assistant = Assistant(languages._replace(subject=""), None)
                assistant.languages = languages
                return assistant, str(error)

        def done(result: tuple[Assistant, str]) -> None:
            if edition == self._edition:
                self._assistant = result[0]
                self.loaded.emit()
            if result[1]:
                self.failed.emit(result[1])
            self._on_change()

        self._background.run(load, done, self._stop)

    def _translate(self, assistant: Assistant, at: int) -> None:
        from ..translation.disambiguation.domains import SENTENCES_REMEMBERED
        from ..workbench.document.resegment import settle

        document, retired = self.document, self.document.retired
        stretch, before = document.segments[at], document.segments[max(at - SENTENCES_REMEMBERED, 0) : at]

        def done(segments: list[Segment]) -> None:
            if not (document is self.document and assistant is self.assistant and document.settle(stretch, segments)):
                self._work()

        sentences = [segment.sentence for segment in before if segment.sentence]
        self._background.run(lambda: settle(stretch, assistant, sentences, retired, self._give_way), done, self._stop)

    def _give_way(self) -> None:
        with self.foreground:
            pass

    def _examine(self) -> None:
        from ..translation.detection import SAMPLE_LENGTH, likelier_language

        language = self.document.languages.source
        sample = "".join(segment.source + " " for segment in self.document.segments[:40])[:SAMPLE_LENGTH]

        def done(code: str | None) -> None:
            self.language_suggested.emit(code or "" if language == self.document.languages.source else "")
            self._work()

        if self._examined != (language, sample):
            self._examined = (language, sample)
            self._background.run(lambda: likelier_language(sample, language, self.library), done, self._stop)

    def _stop(self, error: Exception) -> None:
        self.pause(True)
        if not isinstance(error, TilmachError):
            raise error
        self.failed.emit(str(error))
