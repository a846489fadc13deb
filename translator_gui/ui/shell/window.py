"""The main window: puts the parts together."""

from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QIcon
from PySide6.QtWidgets import QMainWindow, QWidget

from ...storage import data_folder
from ...text.script_names import CYRILLIC, LATIN
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.document.document import Languages
from ...workbench.settings import Settings
from ..controllers.editing import Editing
from ..controllers.files import Files
from ..controllers.job import Job
from ..controllers.language_choice import LanguageChoice
from ..controllers.looking_up import LookingUp
from ..controllers.profile_choice import ProfileChoice
from ..controllers.proofing import Proofing
from ..controllers.recovery import Recovery
from ..controllers.reviewing import Reviewing
from ..controllers.rows import Rows
from ..controllers.tools import Tools
from ..editor.bars import Notice
from ..editor.editor import Editor
from ..editor.find_bar import FindBar
from ..editor.view_bar import ViewBar
from ..session import CATCH_UP_SECONDS, Session
from ..toolkit.widgets import TITLE, ask, button, column, row
from ..toolkit.wording import tr, tr_message
from .appearance import Appearance
from .failures import FailureReporter
from .menus import Commands, Menus
from .status import StatusBar


class Window(QMainWindow):
    def __init__(self, settings: Settings, jobs: int = 1) -> None:
        super().__init__()
        self.settings = settings
        self.setWindowIcon(QIcon(str(data_folder("resources") / "tilmach.svg")))
        self.setAcceptDrops(True)
        self.session = Session(_last_languages(settings), self, jobs)
        self.session.recognises_source = settings.get("recognise", False)
        self.editor, self.notice, self._lock_notice = Editor(self.session), Notice(), Notice()
        self.failures = FailureReporter(self.notice)
        self.editing, self.finder = Editing(self.session, self.editor), FindBar(self.session, self.editor)
        self.languages, self.files = LanguageChoice(self.session, self), Files(self.session, settings, self)
        self.profiles = ProfileChoice(self.session, self.files, self)
        self.tools = Tools(self.session, self.editor, self.files, self)
        self.proofing = Proofing(self.session, self.editor)
        self.rows, self.reviewing = Rows(self.session, self.editor), Reviewing(self.session, self.editor)
        self.looking_up = LookingUp(self.session, self.editor, self.editing, self.tools.add_word)
        self.job = Job(self.session, self.editor, self.files)
        self.recovery = Recovery(self.session, self.files, self)
        self.status = StatusBar(self.session, self.editor)
        self._lay_out()
        self.appearance = Appearance(self, self.editor, settings)
        self.appearance.on_rewording = self._reword
        self.files.may_export, self.proofing.fill_menu = self.reviewing.may_export, self.looking_up.fill_menu
        self.editing.confirmed.connect(self.reviewing.after_confirming)
        self.menus = Menus(self, Commands(**{name: getattr(self, name) for name in Commands._fields}), settings)
        self.session.failed.connect(lambda message: self.notice.say(tr_message(message)))
        self.session.errands.locked.connect(self._show_lock)
        for signal in (self.editing.said, self.files.said, self.rows.said, self.reviewing.said, self.job.said):
            signal.connect(self.status.say)
        for signal in (self.session.changed, self.files.changed):
            signal.connect(self._show_state)
        for pane in (self.editor.source, self.editor.target):
            pane.file_dropped.connect(self._open_soon)
        self.editor.source.setFocus()

    def begin(self, path: Path | None = None) -> None:
        """Shows work that a crash left, or else the file, or else on the first start a sample."""
        self.files.show_text(_sample().read_text("utf-8").strip() if self.settings.is_first_start and not path else "")
        self._remember_languages()
        self.recovery.offer()
        if path:
            self.files.open(path)

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.files.may_leave() and self._may_leave_errands())
        if event.isAccepted():
            self.session.close()
            self.session.errands.stop()
            self.editor.checks.stop()
            self._remember_languages()
            self.appearance.remember_layout()
            self.recovery.close()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.session.take_in_personal_data()
            self.files.look_for_change()
            if self.session.assistant:
                self.profiles.look_for_profiles()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        for url in event.mimeData().urls()[:1]:
            self._open_soon(Path(url.toLocalFile()))

    def _may_leave_errands(self) -> bool:
        question = tr("Another program has locked your personal data, so your last changes are not in it yet.")
        return self.session.errands.finish(CATCH_UP_SECONDS) or ask(self, question, [tr("Quit")]) == 0

    def _show_lock(self, is_locked: bool) -> None:
        self._lock_notice.say(tr("Another program has locked your personal data. Your changes go in when it is free."))
        self._lock_notice.setVisible(is_locked)

    def _open_soon(self, path: Path) -> None:
        """After the drop has ended, since opening may ask a question."""
        QTimer.singleShot(0, self, lambda: self.files.open(path))

    def _lay_out(self) -> None:
        self.copy_button = button(tr("Copy"), self.editing.copy)
        buttons = (button(tr("Open…"), self.files.open), button(tr("Export…"), self.files.export), self.copy_button)
        for one in buttons:
            one.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        top = row(self.languages.bar, self.profiles.box, None, *buttons)
        second = row(ViewBar(self.editor), None, self.languages.letters)
        notices = (self.languages.notice, self.files.notice, self.editing.notice, self._lock_notice, self.notice)
        layout = column(top, second, *notices, self.finder, self.editor, self.reviewing.notice)
        layout.setSpacing(4)
        layout.setStretchFactor(self.editor, 1)
        layout.setContentsMargins(8, 6, 8, 0)
        centre = QWidget()
        centre.setLayout(layout)
        self.setCentralWidget(centre)
        self.setStatusBar(self.status)

    def _reword(self) -> None:
        """The texts that have values in them."""
        self.profiles.reword()
        self.editor.filters.apply()
        self.session.changed.emit()

    def _show_state(self) -> None:
        document, files = self.session.document, self.files
        self.setWindowTitle(f"{files.name}[*] – {TITLE}" if files.name else f"{TITLE}[*]")
        self.setWindowModified(files.is_modified)
        self.status.saved.setText(tr("not saved") if files.is_modified else tr("saved") if files.path else "")
        self.menus.undo.setEnabled(document.can_undo)
        self.menus.redo.setEnabled(document.can_redo)

    def _remember_languages(self) -> None:
        source, target, script, _, profile = self.session.document.languages
        self.settings.set(
            source=source, target=target, script=script, profile=profile, recognise=self.session.recognises_source
        )


def _sample() -> Path:
    """Its name gives the languages of the first start."""
    return next((data_folder("resources") / "samples").glob("*-*.txt"))


def _last_languages(settings: Settings) -> Languages:
    last = Languages(
        settings.get("source", ""),
        settings.get("target", ""),
        settings.get("script", ""),
        "",
        settings.get("profile", ""),
    )
    is_usable = len({last.source, last.target}.intersection(shipped_catalogue().codes)) == 2 and last.script in (
        LATIN,
        CYRILLIC,
    )
    return last if is_usable else Languages(*_sample().stem.split("-"))
