"""Puts a confirmed sentence into the personal data, and takes it out again when the confirmation is undone."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...workbench.document.segment import Segment
from ..session import Session

if TYPE_CHECKING:
    from ...workbench.memory.assistant import Assistant
    from ...workbench.memory.store import Receipt

_Taught = Callable[[Segment], bool]


class Confirmation:
    def __init__(self, session: Session, segment: Segment) -> None:
        self._session, self._segment, self._languages = session, segment, session.document.languages
        self._receipt: Receipt | None = None

    def teach(self) -> None:
        def job(assistant: Assistant) -> None:
            self._receipt = assistant.confirm(self._segment)

        self._run(job)

    def retract(self) -> None:
        self._run(lambda assistant: assistant.retract(self._receipt) if self._receipt else None)

    def _run(self, job: Callable[[Assistant], None]) -> None:
        session = self._session

        def work() -> tuple[Assistant, _Taught]:
            assistant = session.assistant
            if assistant is None or assistant.languages != self._languages:
                assistant, _ = session.service.assistant(self._languages)
            job(assistant)
            return assistant, assistant.taught_by(self._segment)

        def done(result: tuple[Assistant, _Taught]) -> None:
            if result[0] is session.assistant:
                session.document.translate_again(result[1])
            elif session.document.languages[:2] == self._languages[:2]:
                session.reload()

        session.errands.write(work, done)
