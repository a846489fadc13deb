"""Runs one job off the interface thread, behind a progress dialog."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from .background import Background
from .widgets import TITLE
from .wording import tr

QUIET_SECONDS, REDRAW_MS, STEPS = 0.3, 100, 100
_T = TypeVar("_T")
Advance = Callable[[float], None]


class _Cancelled(Exception):
    pass


def run_with_progress(parent: QWidget, text: str, job: Callable[[Advance], _T]) -> _T | None:
    """None if it was cancelled, which it can be wherever it tells of its progress. Its error is raised here."""
    results: list[_T] = []
    errors: list[Exception] = []
    done, is_cancelled = 0.0, False

    def advance(share: float) -> None:
        nonlocal done
        done += share
        if is_cancelled:
            raise _Cancelled

    def follow() -> None:
        nonlocal is_cancelled
        is_cancelled = dialog.wasCanceled()
        if not background.is_busy:
            loop.quit()
        elif done and not is_cancelled:
            dialog.setMaximum(STEPS)
            dialog.setValue(min(int(done * STEPS), STEPS - 1))

    background = Background(parent)
    background.run(lambda: job(advance), results.append, errors.append)
    background.wait(QUIET_SECONDS)
    if background.is_busy:
        dialog, loop = QProgressDialog(text, tr("Cancel"), 0, 0, parent), QEventLoop()
        dialog.setWindowTitle(TITLE)
        dialog.setWindowModality(Qt.WindowModality.WindowModal)
        timer = QTimer(dialog, interval=REDRAW_MS)
        timer.timeout.connect(follow)
        timer.start()
        dialog.show()
        loop.exec()
        timer.stop()
        dialog.hide()
        dialog.deleteLater()
    background.deleteLater()
    if errors and not isinstance(errors[0], _Cancelled):
        raise errors[0]
    return results[0] if results else None
