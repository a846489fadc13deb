"""Puts what a step teaches into the profile, and takes it out again when the step is undone."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...workbench.document.document import Effect
from ...workbench.document.segment import Segment
from ..session import Session

if TYPE_CHECKING:
    from ...workbench.memory.assistant import Assistant
    from ...workbench.memory.store import Receipt

Taught = Callable[[Segment], bool]


class Teaching:
    def __init__(
        self, session: Session, store: Callable[[Assistant], Receipt | None], reach: Callable[[Assistant], Taught]
    ) -> None:
        """`reach` tells the segments whose drafts it may change."""
        self._session, self._languages = session, session.document.languages
        self._store, self._reach = store, reach
        self._receipt: Receipt | None = None
        self.effect = Effect(self.teach, self.retract)

    def teach(self) -> None:
        def job(assistant: Assistant) -> None:
            self._receipt = self._store(assistant)

        self._run(job)

    def retract(self) -> None:
        self._run(lambda assistant: assistant.retract(self._receipt) if self._receipt else None)

    def _run(self, job: Callable[[Assistant], None]) -> None:
        session = self._session

        def work() -> tuple[Assistant, Taught]:
            assistant = session.assistant
            if assistant is None or assistant.languages != self._languages:
                assistant, _ = session.service.assistant(self._languages)
            job(assistant)
            return assistant, self._reach(assistant)

        def done(result: tuple[Assistant, Taught]) -> None:
            if result[0] is session.assistant:
                session.document.translate_again(result[1], even_kept=True)
            elif session.document.languages[:2] == self._languages[:2]:
                session.reload()

        session.errands.write(work, done)


def confirmation_of(session: Session, segment: Segment) -> Teaching:
    return Teaching(
        session, lambda assistant: assistant.confirm(segment), lambda assistant: assistant.taught_by(segment)
    )
