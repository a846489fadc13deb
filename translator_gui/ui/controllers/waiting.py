"""Waits for the rest of the translation, for a command that needs all of it."""

from PySide6.QtWidgets import QProgressDialog, QWidget

from ..session import Session
from ..toolkit.widgets import TITLE
from ..toolkit.wording import tr


def wait_for_translation(session: Session, parent: QWidget) -> bool:
    """False if the person would rather not wait. A translation that was stopped goes on."""
    if session.document.pending_indexes and session.is_paused:
        session.pause(False)
    if session.catch_up(lambda: not session.document.pending_indexes):
        return True
    total = len(session.document.pending_indexes)
    dialog = QProgressDialog(tr("Translating the rest of the text…"), tr("Cancel"), 0, total, parent)
    dialog.setWindowTitle(TITLE)
    dialog.setAutoReset(False)

    def follow() -> None:
        left = len(session.document.pending_indexes)
        if left and not session.is_paused:
            dialog.setValue(max(total - left, 0))
        else:
            dialog.accept()

    session.changed.connect(follow)
    if not session.is_paused:
        dialog.exec()
    session.changed.disconnect(follow)
    dialog.deleteLater()
    return not session.document.pending_indexes
