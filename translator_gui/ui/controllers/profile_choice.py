"""Chooses the document's profile."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QComboBox, QWidget

from ..dialogs.profiles import ProfilesDialog
from ..session import CATCH_UP_SECONDS, Session
from ..toolkit.rewording import HAS_OWN_WORDS
from ..toolkit.wording import profile_label, tr
from .files import Files

LETTERS_SHOWN = 12


class ProfileChoice(QObject):
    def __init__(self, session: Session, files: Files, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._files, self._parent = session, files, parent
        self._names, self._shown = [""], list[str]()
        self.box = QComboBox()
        self.box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.box.setMinimumContentsLength(LETTERS_SHOWN)
        self.box.setProperty(HAS_OWN_WORDS, True)
        self.box.activated.connect(self._activate)
        session.changed.connect(self._show)
        session.loaded.connect(self.look_for_profiles)
        self._show()

    def look_for_profiles(self) -> None:
        def done(names: list[str]) -> None:
            self._names = names
            self._show()

        self._session.errands.read(self._session.service.profiles.names, done)

    def choose(self, name: str) -> None:
        document = self._session.document
        if name != document.languages.profile:
            document.change_profile(name)

    def manage(self) -> None:
        session = self._session
        session.errands.finish(CATCH_UP_SECONDS)
        dialog = ProfilesDialog(self._parent, session.service.profiles, session.document.languages.profile, self._files)
        dialog.exec()
        self.choose(dialog.present)
        session.reload()

    def reword(self) -> None:
        self._shown = []
        self._show()

    def _activate(self, row: int) -> None:
        self.choose(self._shown[row]) if row < len(self._shown) else self.manage()
        self._show()

    def _show(self) -> None:
        present = self._session.document.languages.profile
        if (names := list(dict.fromkeys([*self._names, present]))) != self._shown:
            self._shown = names
            self.box.setAccessibleName(tr("Profile"))
            self.box.setToolTip(tr("The profile, whose glossary, memory and lessons this document uses"))
            self.box.clear()
            self.box.addItems(list(map(profile_label, names)))
            self.box.insertSeparator(len(names))
            self.box.addItem(tr("Profiles…"))
        self.box.setCurrentIndex(names.index(present))
