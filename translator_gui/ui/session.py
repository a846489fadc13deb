"""The open document, and the background work that keeps its translation up to date."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from ..errors import PersonalDataLocked, TilmachError
from ..workbench.document.document import Document, Languages
from ..workbench.document.pending import Answer, Request
from ..workbench.document.project_file import Original
from .errands import Errands
from .toolkit.background import Background

if TYPE_CHECKING:
    from ..workbench.document.cues import Cues
    from ..workbench.forecast import Forecast
    from ..workbench.memory.assistant import Assistant
    from ..workbench.memory.store import Store
    from ..workbench.service import Service

# How long a command may hold the window up, to act on a translation that is nearly there.
CATCH_UP_SECONDS = 1.0


class Session(QObject):
    changed = Signal()
    opened = Signal()
    loaded = Signal()
    """The translator for the document's languages is ready."""
    failed = Signal(str)
    language_suggested = Signal(str)
    """With an empty code, the text fits its language."""

    _began_compiling = Signal(str)

    def __init__(self, languages: Languages, parent: QObject, jobs: int = 1) -> None:
        """`jobs` is the most processes that translate at once."""
        super().__init__(parent)
        self.compiling = ""
        """The code of the language that is being compiled for its first use, if any."""
        self._began_compiling.connect(self._show_compiling)
        self._jobs = jobs
        self._forecast: Forecast | None = None
        self._surveyed: tuple[Assistant, object] | None = None
        self.original: Original | None = None
        self.cues: Cues | None = None
        self.recognises_source = False
        """Whether the source language is to follow the text."""
        self.is_paused = False
        self.segment_in_view = 0
        self.foreground = threading.RLock()
        """Translation waits while this is held. Beside a busy thread, each call into Qt would wait for its turn."""
        self.errands = Errands(self)
        self.errands.failed.connect(self.failed)
        self._assistant: Assistant | None = None
        self._locked_out: Assistant | None = None
        self._background = Background(self)
        self._examined: tuple[str, str, bool] | None = None
        self._edition = 0
        self.document = Document(languages)
        self.document.on_change = self._on_change

    @cached_property
    def service(self) -> Service:
        """Its first use, which is as a rule in the background, loads the engine."""
        from ..workbench.service import Service

        return Service(self._jobs)

    @property
    def assistant(self) -> Assistant | None:
        """None while it is being loaded."""
        return self._assistant if self._assistant and self._assistant.languages == self.document.languages else None

    @property
    def store(self) -> Store:
        """Of the document's profile."""
        return self.service.profiles.store(self.document.languages.profile)

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy and self.errands.is_idle

    def open(self, document: Document, original: Original | None = None, cues: Cues | None = None) -> None:
        self.document, self.original, self.cues = document, original, cues
        self.segment_in_view, self.is_paused = 0, False
        document.on_change = self._on_change
        self._end_forecast()
        self._on_change()
        self.opened.emit()

    def close(self) -> None:
        self.is_paused = True
        self._end_forecast()

    def recognise_source(self, is_wanted: bool) -> None:
        self.recognises_source = is_wanted
        self._on_change()

    def pause(self, paused: bool) -> None:
        self.is_paused = paused
        self._on_change()

    def catch_up(self, is_done: Callable[[], bool], seconds: float = CATCH_UP_SECONDS) -> bool:
        """Takes in translations until the condition holds or the time is up. Keys wait meanwhile, and none is lost."""
        deadline = time.monotonic() + seconds
        while not is_done() and self._background.is_busy and (left := deadline - time.monotonic()) > 0:
            self._background.wait(left)
        return is_done()

    def reload(self) -> None:
        """After the personal data changed. Sentences that the person has not worked on are translated again."""
        self._assistant = None
        self._edition += 1
        self.document.translate_again()

    def take_in_personal_data(self) -> None:
        """After a dialog, or another window, may have changed it."""
        if assistant := self.assistant:
            self.errands.read(assistant.refresh, lambda is_fresh: self._reload_if_stale(assistant, is_fresh))

    def _reload_if_stale(self, assistant: Assistant, is_fresh: bool) -> None:
        if not is_fresh and assistant is self._assistant:
            self.reload()

    def _on_change(self) -> None:
        self._work()
        self.changed.emit()

    def _work(self) -> None:
        """Starts the most urgent job. A result that has been overtaken is dropped, so the newest input wins."""
        is_wanted = self.document.pending_indexes and not self.is_paused
        if self._forecast and not (is_wanted and self._forecast.is_for(self.assistant)):
            self._end_forecast()
        if self._background.is_busy or self.is_paused:
            return
        if (assistant := self.assistant) and assistant.has_missed_memory and assistant is not self._locked_out:
            self._locked_out = assistant
            self.take_in_personal_data()
        if not assistant:
            self._load(self.document.languages)
        elif request := self.document.request(self.segment_in_view):
            self._translate(assistant, request)
        else:
            self._examine()

    def _load(self, languages: Languages) -> None:
        edition = self._edition

        def load() -> tuple[Assistant, TilmachError | None]:
            self.give_way()
            with self.service.telling_of_compiling(self._began_compiling.emit):
                return self.service.assistant(languages)

        def done(result: tuple[Assistant, TilmachError | None]) -> None:
            assistant, problem = result
            self.compiling = ""
            if edition == self._edition:
                self._assistant = assistant
                self.loaded.emit()
            if isinstance(problem, PersonalDataLocked):
                self.take_in_personal_data()
            if problem:
                self.failed.emit(str(problem))
            self._on_change()

        self._background.run(load, done, self._stop)

    def _show_compiling(self, code: str) -> None:
        if code != self.compiling and not self.assistant:
            self.compiling = code
            self.changed.emit()

    def _translate(self, assistant: Assistant, request: Request) -> None:
        document, segments, pending = self.document, self.document.segments, self.document.pending_indexes
        forecast = self._forecast = self._forecast or self.service.forecast(assistant, self._jobs)
        revision = document.revision

        def done(result: Answer | None) -> None:
            if not (result and document is self.document and document.take(result)):
                self._work()
            # The next job is under way, so an error costs no more than its own sentence.
            for error in result.errors[:1] if result else ():
                self._report(error)

        def work() -> Answer | None:
            if self._surveyed != (assistant, revision):
                assistant.translator.survey((segment.source for segment in segments), remember=True)
                self._surveyed = (assistant, revision)
            if result := forecast.answer(request, segments, pending, self.give_way):
                # Otherwise the survey after the first key would meet all of a book's sentences as new.
                assistant.translator.survey_of((piece.whole_source.rstrip() for piece in result.pieces), remember=True)
            return result

        self._background.run(work, done, self._stop)

    def _end_forecast(self) -> None:
        """With it, its workers."""
        if self._forecast:
            self._forecast.close()
            self._forecast = None

    def give_way(self) -> None:
        with self.foreground:
            pass

    def _examine(self) -> None:
        language = self.document.languages.source
        sample = self.service.language_sample(segment.source for segment in self.document.segments)

        def done(code: str | None) -> None:
            self._work()
            self.language_suggested.emit(code or "" if language == self.document.languages.source else "")

        def failed(error: Exception) -> None:
            self._work()
            self._report(error)

        if self._examined != (language, sample, is_open := self.recognises_source):
            self._examined = (language, sample, is_open)
            self._background.run(
                lambda: self.service.likelier_language(sample, language, is_open=is_open), done, failed
            )

    def _stop(self, error: Exception) -> None:
        """Trying again at once would fail again, so the person decides when."""
        self.compiling = ""
        self.pause(True)
        self._report(error)

    def _report(self, error: Exception) -> None:
        if not isinstance(error, TilmachError):
            raise error
        self.failed.emit(str(error))
