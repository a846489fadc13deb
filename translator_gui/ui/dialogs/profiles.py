"""Makes, renames, copies, exports and deletes profiles, and says which others a profile reads."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QListWidget, QListWidgetItem, QWidget

from ..toolkit.widgets import ask, ask_for_text, button, column, label, row
from ..toolkit.wording import profile_label, tr
from .file_chooser import FileChooser

if TYPE_CHECKING:
    from ...workbench.memory.profiles import Profiles

SUFFIX = ".sqlite3"


class ProfilesDialog(QDialog):
    def __init__(self, parent: QWidget, profiles: Profiles, present: str, files: FileChooser) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Profiles"))
        self._profiles, self._files = profiles, files
        self.present = present
        """The document's profile, under the name that it has now."""
        self._names: list[str] = []
        self.list, self.sources = QListWidget(), QListWidget()
        self.list.setAccessibleName(tr("Profiles"))
        self.sources.setAccessibleName(tr("It also reads, and never changes:"))
        self.rename_button, self.delete_button = button(tr("&Rename…"), self.rename), button(tr("&Delete"), self.delete)
        actions = column(
            button(tr("&New…"), self.create_profile),
            self.rename_button,
            button(tr("C&opy…"), self.copy),
            self.delete_button,
            button(tr("&Import…"), self.take_in),
            button(tr("&Export…"), self.export),
            None,
        )
        about = label(tr("Each profile has its own glossary, memory and lessons."), "quiet", wraps=True)
        lists = column(self.list, label(self.sources.accessibleName()), self.sources)
        use = button(tr("&Use for this document"), self.use)
        self.setLayout(column(about, row(lists, actions), row(None, use, button(tr("Close"), self.accept))))
        self.resize(560, 460)
        self.list.currentRowChanged.connect(self._show_sources)
        self.list.itemActivated.connect(self.use)
        self.sources.itemChanged.connect(self._store_sources)
        self._fill(present)

    @property
    def chosen(self) -> str:
        return self._names[max(self.list.currentRow(), 0)]

    def use(self) -> None:
        self.present = self.chosen
        self.accept()

    def create_profile(self) -> None:
        self._with_new_name("", self._profiles.create)

    def rename(self) -> None:
        old = self.chosen
        if self._with_new_name(old, lambda name: self._profiles.rename(old, name)) and old == self.present:
            self.present = self.chosen

    def copy(self) -> None:
        self._with_new_name(profile_label(self.chosen), lambda name: self._profiles.copy(self.chosen, name))

    def delete(self) -> None:
        name = self.chosen
        question = tr("Delete the profile {name}, with its glossary, memory and lessons? This cannot be undone.")
        is_wanted = ask(self, question.format(name=name), [tr("&Keep it"), tr("&Delete")], may_cancel=False) == 1
        if is_wanted and self._files.attempt(lambda: self._profiles.delete(name)):
            self.present = "" if name == self.present else self.present
            self._fill(self.present)

    def export(self) -> None:
        if path := self._files.ask_to_save(f"tilmach-profile{SUFFIX}", tr("Profiles")):
            self._files.attempt(lambda: self._profiles.export(self.chosen, path))

    def take_in(self) -> None:
        if path := self._files.ask_to_open(f"{tr('Profiles')} (*{SUFFIX})"):
            self._with_new_name(path.stem, lambda name: self._profiles.take_in(path, name))

    def _with_new_name(self, suggested: str, action: Callable[[str], None]) -> bool:
        name = ask_for_text(self, tr("Name of the profile"), suggested)
        if name is None or not self._files.attempt(lambda: action(name)):
            return False
        self._fill(self._profiles.store(name).name)
        return True

    def _fill(self, chosen: str) -> None:
        self.list.clear()
        self._names = list(dict.fromkeys([*self._profiles.names(), self.present]))
        self.list.addItems(list(map(profile_label, self._names)))
        self.list.setCurrentRow(self._names.index(chosen) if chosen in self._names else 0)

    def _show_sources(self) -> None:
        self.sources.clear()
        for one in (self.rename_button, self.delete_button):
            one.setEnabled(bool(self.chosen))
        read: list[str] = []
        self._files.attempt(lambda: read.extend(self._profiles.sources(self.chosen)))
        for name in self._others():
            item = QListWidgetItem(profile_label(name))
            item.setCheckState(Qt.CheckState.Checked if name in read else Qt.CheckState.Unchecked)
            self.sources.addItem(item)

    def _store_sources(self) -> None:
        ticks = (self.sources.item(at).checkState() is Qt.CheckState.Checked for at in range(self.sources.count()))
        names = [name for name, is_ticked in zip(self._others(), ticks, strict=True) if is_ticked]
        self._files.attempt(lambda: self._profiles.set_sources(self.chosen, names))

    def _others(self) -> list[str]:
        return [name for name in self._names if name != self.chosen]
