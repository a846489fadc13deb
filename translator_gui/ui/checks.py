"""Reviews the document's sentences in the background: those in view by itself, and all of them on request."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ..workbench.document.segment import Segment
from ..workbench.finding import Finding
from .session import Session
from .toolkit.background import Background

if TYPE_CHECKING:
    from ..formats.document import CueText
    from ..workbench.document_review import DocumentReview

SENTENCES_IN_A_JOB = 25
# A word that is half typed is no fault.
PAUSE_MS = 400


class _Checked(NamedTuple):
    segment: Segment
    findings: list[Finding]
    is_doubtful: bool


class Checks(QObject):
    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._background = session, Background(self)
        self._results: dict[str, _Checked] = {}
        self._inconsistent: dict[str, Finding] = {}
        self._review: DocumentReview | None = None
        self._wanted: Sequence[int] = ()
        self._urgent: list[str] = []
        self.wants_all = False
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self._work)
        session.changed.connect(lambda: self._timer.start())
        session.loaded.connect(self.forget)
        session.opened.connect(self._start_afresh)

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy

    def want(self, indexes: Sequence[int]) -> None:
        self._wanted = indexes
        if not self._timer.isActive():
            self._timer.start()

    def want_now(self, segment: Segment) -> None:
        self._urgent.append(segment.id)
        self._work()

    def want_all(self) -> None:
        """From now on, until another document is opened."""
        self.wants_all = True
        self._work()

    def catch_up(self, seconds: float) -> None:
        """Checks what is wanted, for at most this long."""
        deadline = time.monotonic() + seconds
        self._timer.stop()
        self._work()
        while self._background.is_busy and (left := deadline - time.monotonic()) > 0:
            self._background.wait(left)

    def forget(self) -> None:
        """After the glossary or the words called right have changed."""
        self._results, self._review = {}, None
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self.wants_all, self._wanted = False, ()

    def is_checked(self, segment: Segment) -> bool:
        return not segment.source or self._result(segment) is not None

    def is_doubtful(self, segment: Segment) -> bool:
        return (result := self._result(segment)) is not None and result.is_doubtful and not segment.is_confirmed

    def findings(self, index: int) -> list[Finding]:
        """Those that are known so far, and not dismissed."""
        segment = self._session.document.segments[index]
        if (result := self._result(segment)) is None or self._session.document.is_locked(index):
            return []
        found = [*result.findings, *filter(None, [self._inconsistent.get(segment.id)])]
        if cues := self.cues(index):
            found += self._session.service.review_cues(cues)
        return [finding for finding in found if finding.key not in segment.dismissed]

    def cues(self, index: int) -> list[CueText]:
        """Of subtitles. They are shown with the last sentence of their unit."""
        return self._session.cues.of(self._session.document, index) if self._session.cues else []

    def _result(self, segment: Segment) -> _Checked | None:
        result = self._results.get(segment.id)
        is_same = result is not None and (
            result.segment is segment or _as_checked(result.segment) == _as_checked(segment)
        )
        return result if is_same else None

    def _start_afresh(self) -> None:
        self._results, self._inconsistent, self.wants_all = {}, {}, False

    def _unchecked(self, segments: Sequence[Segment]) -> Iterator[Segment]:
        urgent = (one for one in segments if one.id in self._urgent) if self._urgent else ()
        wanted = (segments[index] for index in self._wanted if index < len(segments))
        asked: Iterable[Segment] = chain(urgent, wanted, segments if self.wants_all else ())
        return (one for one in asked if not one.pending and not self.is_checked(one))

    def _work(self) -> None:
        session, segments, results = self._session, self._session.document.segments, self._results
        if self._background.is_busy or not (assistant := session.assistant):
            return
        if not (batch := list(dict.fromkeys(islice(self._unchecked(segments), SENTENCES_IN_A_JOB)))):
            return

        def work() -> tuple[DocumentReview, list[_Checked], dict[str, Finding]]:
            review = self._review or session.service.document_review(assistant.languages)
            checked = []
            for segment in batch:
                session.give_way()
                checked.append(_Checked(segment, review.findings(segment), review.is_doubtful(segment)))
            return review, checked, review.inconsistent(segments)

        def done(outcome: tuple[DocumentReview, list[_Checked], dict[str, Finding]]) -> None:
            if results is self._results:
                self._review, checked, self._inconsistent = outcome
                results.update((one.segment.id, one) for one in checked)
                self._urgent = [key for key in self._urgent if key not in results]
            if not self._timer.isActive():
                self._work()
            self.changed.emit()

        def failed(error: Exception) -> None:
            """These are passed over, or it would be tried for ever."""
            results.update((one.id, _Checked(one, [], False)) for one in batch)
            self._timer.start()
            raise error

        self._background.run(work, done, failed)


def _as_checked(segment: Segment) -> object:
    """All that a review depends on."""
    return segment.source, segment.text, segment.sentence, segment.picks
