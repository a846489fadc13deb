"""The one list of all that a profile has learned: search it, and change, switch off or delete its items."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QComboBox, QDialog, QHeaderView, QLineEdit, QTreeWidgetItem, QWidget

from ...errors import TilmachError
from ...workbench.learned_item import Item, ItemKind
from ..toolkit.long_job import run_with_progress
from ..toolkit.widgets import ask, ask_for_text, button, column, label, row, table, tooltip
from ..toolkit.wording import tr, tr_message
from .file_chooser import FileChooser

if TYPE_CHECKING:
    from ...workbench.memory.store import Pair, Store
    from ...workbench.service import Service

SEARCH_DELAY_MS = 150


class LearnedDialog(QDialog):
    def __init__(self, parent: QWidget, service: Service, store: Store, pair: Pair, files: FileChooser) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What Tilmach has learned"))
        self._service, self._store, self._files = service, store, files
        self._inventory = service.inventory(store, pair)
        self._items: list[Item] = []
        self.has_changed = False
        self._kinds = {
            ItemKind.WORD: tr("Word"),
            ItemKind.SENTENCE: tr("Sentence"),
            ItemKind.IMPORT: tr("Imported file"),
            ItemKind.SPELLING: tr("Word called right"),
        }
        self.query, self.kind, self.message = QLineEdit(), QComboBox(), label(name="quiet")
        self.query.setAccessibleName(tr("Search"))
        self.query.setPlaceholderText(tr("Search"))
        self.kind.setAccessibleName(tr("Kind"))
        self.kind.addItem(tr("Everything"), "")
        for kind, name in self._kinds.items():
            self.kind.addItem(name, str(kind))
        headings = [tr("Kind"), tr("Source text"), tr("Translation"), tr("Times"), tr("Learned from"), tr("Date")]
        self.rows = table(tr("What Tilmach has learned"), headings)
        for narrow in (0, 3, 5):
            self.rows.header().setSectionResizeMode(narrow, QHeaderView.ResizeMode.ResizeToContents)
        self.change_button, self.forget_button = button(tr("C&hange…"), self.change), button(tr("&Delete"), self.forget)
        transfer = (button(tr("&Import TMX…"), self.import_memory), button(tr("&Export TMX…"), self.export_memory))
        actions = row(self.change_button, self.forget_button, None, *transfer, button(tr("Close"), self.accept))
        self.setLayout(column(row(self.query, self.kind), self.rows, self.message, actions))
        self.resize(980, 520)
        self._timer = QTimer(self, singleShot=True, interval=SEARCH_DELAY_MS)
        self._timer.timeout.connect(self.fill)
        self.query.textChanged.connect(lambda: self._timer.start())
        self.kind.currentIndexChanged.connect(lambda: self.fill())
        self.rows.itemChanged.connect(self._switch, Qt.ConnectionType.QueuedConnection)
        self.rows.itemSelectionChanged.connect(self._show_actions)
        self.rows.itemActivated.connect(lambda: self.change())
        self.message.setText(tr("An item that is not ticked is kept, but not used."))
        self.fill()

    def fill(self) -> None:
        kinds = [kind for kind in ItemKind if self.kind.currentData() in ("", kind)]
        try:
            items = self._inventory.items(self.query.text(), kinds)
        except TilmachError as error:  # A box at every key of a search would be worse.
            self.message.setText(tr_message(str(error)))
            return
        self.rows.clear()
        self._items = items
        self.rows.addTopLevelItems(list(map(self._row, items)))
        self._show_actions()

    def change(self) -> None:
        for item in self._changeable():
            if (text := ask_for_text(self, item.source, item.translation)) is not None:
                self._write(lambda: self._inventory.change(item, text))  # noqa: B023 (called at once)

    def forget(self) -> None:
        items = self._selected()
        files = ", ".join(item.source for item in items if item.kind is ItemKind.IMPORT)
        question = tr("Take back all that was learned from {name}?").format(name=files)
        if not files or ask(self, question, [tr("&Take it back")]) == 0:
            self._write(lambda: run_with_progress(self, tr("Deleting…"), lambda _: self._inventory.delete(items)))

    def import_memory(self) -> None:
        if path := self._files.ask_to_open("TMX (*.tmx)"):
            message = tr("Sentences imported: {count}")
            self._write(lambda: self._count(message, lambda: self._service.import_memory(path, self._store)))

    def export_memory(self) -> None:
        if path := self._files.ask_to_save("tilmach.tmx", "TMX"):
            message = tr("Sentences exported: {count}")
            self._files.attempt(lambda: self._count(message, lambda: self._service.export_memory(path, self._store)))

    def _count(self, message: str, job: Callable[[], int]) -> None:
        self.message.setText(message.format(count=run_with_progress(self, "TMX…", lambda _: job())))

    def _switch(self, changed: QTreeWidgetItem) -> None:
        item, is_on = (
            self._items[self.rows.indexOfTopLevelItem(changed)],
            changed.checkState(0) is Qt.CheckState.Checked,
        )
        self.has_changed = True
        is_done = self._files.attempt(lambda: self._inventory.switch([item], is_on=is_on))
        if not is_done or item.kind is ItemKind.IMPORT:
            self.fill()

    def _write(self, action: Callable[[], object]) -> None:
        self.has_changed = True
        self._files.attempt(action)
        self.fill()

    def _row(self, item: Item) -> QTreeWidgetItem:
        evidence = " · ".join(filter(None, (item.origin * (item.kind is not ItemKind.IMPORT), item.example)))
        cells = [self._kinds[item.kind], item.source, item.translation, f"{round(item.uses, 1):g}", evidence, item.day]
        made = QTreeWidgetItem(cells)
        for at in (1, 2, 4):
            made.setToolTip(at, tooltip(cells[at]))
        if item.can_be_off:
            made.setCheckState(0, Qt.CheckState.Checked if item.is_on else Qt.CheckState.Unchecked)
        return made

    def _selected(self) -> list[Item]:
        return [self._items[self.rows.indexOfTopLevelItem(one)] for one in self.rows.selectedItems()]

    def _changeable(self) -> list[Item]:
        items = self._selected()
        return items if len(items) == 1 and items[0].translation else []

    def _show_actions(self) -> None:
        self.change_button.setEnabled(bool(self._changeable()))
        self.forget_button.setEnabled(bool(self.rows.selectedItems()))
