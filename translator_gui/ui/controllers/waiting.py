"""Waits for the rest of some background work, for a command that needs all of it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from ..checks import Checks
from ..session import CATCH_UP_SECONDS, Session
from ..toolkit.widgets import TITLE
from ..toolkit.wording import tr

if TYPE_CHECKING:
    from ...workbench.memory.assistant import Assistant

REDRAW_MS = 50


def wait_for_translation(session: Session, parent: QWidget) -> bool:
    """False if the person would rather not wait. A translation that was stopped goes on."""
    if session.document.pending_indexes and session.is_paused:
        session.pause(False)
    return session.catch_up(lambda: not session.document.pending_indexes) or _wait(
        session, parent, tr("Translating the rest of the text…"), lambda: len(session.document.pending_indexes)
    )


def wait_for_assistant(session: Session, parent: QWidget) -> Assistant | None:
    if session.assistant is None and session.is_paused:
        session.pause(False)
    if not session.catch_up(lambda: session.assistant is not None):
        _wait(session, parent, tr("Loading the languages…"), lambda: int(session.assistant is None))
    return session.assistant


def wait_for_checks(session: Session, checks: Checks, parent: QWidget) -> bool:
    def left() -> int:
        return sum(not checks.is_checked(segment) for segment in session.document.segments)

    checks.want_all()
    checks.catch_up(CATCH_UP_SECONDS)
    return _wait(session, parent, tr("Reviewing…"), left)


def _wait(session: Session, parent: QWidget, text: str, count_left: Callable[[], int]) -> bool:
    total = count_left()
    dialog = QProgressDialog(text, tr("Cancel"), 0, total, parent)
    dialog.setWindowTitle(TITLE)
    dialog.setAutoReset(False)

    def follow() -> None:
        if (left := count_left()) and not session.is_paused:
            dialog.setValue(max(total - left, 0))
        else:
            dialog.accept()

    timer = QTimer(dialog, interval=REDRAW_MS)
    timer.timeout.connect(follow)
    timer.start()
    if total and not session.is_paused:
        dialog.exec()
    timer.stop()
    dialog.deleteLater()
    return not count_left()
