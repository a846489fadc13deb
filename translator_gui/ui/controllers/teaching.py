"""Puts what a step teaches into the profile, and takes it out again when the step is undone."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from operator import methodcaller
from typing import TYPE_CHECKING

from ...workbench.document.document import Effect
from ...workbench.document.segment import Segment
from ..session import Session

if TYPE_CHECKING:
    from ...workbench.memory.assistant import Assistant
    from ...workbench.memory.store import Receipt

    Write = Callable[[Assistant], Receipt | None]

Taught = Callable[[Segment], bool]


class Teaching:
    def __init__(self, session: Session, writes: Sequence[Write], reach: Callable[[Assistant], Taught]) -> None:
        """`reach` tells the segments whose drafts it may change."""
        self._session, self._languages = session, session.document.languages
        self._writes, self._reach = writes, reach
        self._receipts: list[Receipt | None] = []
        self.effect = Effect(self.teach, self.retract)

    def teach(self) -> None:
        """A job that meets a lock is run again, and goes on where it was."""

        def job(assistant: Assistant) -> None:
            for write in self._writes[len(self._receipts) :]:
                self._receipts.append(write(assistant))

        self._run(job)

    def retract(self) -> None:
        def job(assistant: Assistant) -> None:
            while self._receipts:
                if receipt := self._receipts[-1]:
                    assistant.retract(receipt)
                self._receipts.pop()

        self._run(job)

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


def confirmation_of(session: Session, segments: Sequence[Segment]) -> Teaching:
    def reach(assistant: Assistant) -> Taught:
        tests = list(map(assistant.taught_by, segments))
        return lambda segment: any(test(segment) for test in tests)

    return Teaching(session, [methodcaller("confirm", one) for one in segments], reach)
