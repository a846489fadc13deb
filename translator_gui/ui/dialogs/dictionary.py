"""The dictionary editor: search either side, and add, change or hide entries."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDialog, QLineEdit, QTreeWidgetItem, QWidget

from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.catalogue import shipped_catalogue
from ..toolkit.long_job import run_with_progress
from ..toolkit.widgets import button, column, label, row, table
from ..toolkit.wording import tr, tr_message
from .file_chooser import FileChooser
from .report import ReportDialog
from .word import WordDialog

if TYPE_CHECKING:
    from ...workbench.memory.store import Pair, Store
    from ...workbench.memory.termbase import Found
    from ...workbench.service import Service


class DictionaryDialog(QDialog):
    def __init__(self, parent: QWidget, service: Service, store: Store, pair: Pair, files: FileChooser) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Dictionary"))
        self._service, self._store, self._pair, self._files = service, store, pair, files
        self._own_words = store.words(pair)
        self._found: list[Found] = []
        self.query, self.message = QLineEdit(), label(name="quiet")
        self.query.setAccessibleName(tr("Search"))
        self.query.setPlaceholderText(tr("Search in either language. With nothing here, your own words are listed."))
        source, target = (tr(shipped_catalogue().names[code]) for code in pair)
        self.rows = table(tr("Entries"), [source, target, tr("Part of speech"), tr("Sense"), tr("Entry"), tr("Note")])
        self.add_button, self.change_button = button(tr("&Add…"), self.add), button(tr("C&hange…"), self.change)
        self.remove_button = button("", self.remove)
        transfer = (button(tr("&Import…"), self.import_table), button(tr("&Export…"), self.export_table))
        actions = row(
            self.add_button, self.change_button, self.remove_button, None, *transfer, button(tr("Close"), self.accept)
        )
        self.setLayout(column(self.query, self.rows, self.message, actions))
        self.resize(820, 480)
        self.query.textChanged.connect(self._search)
        self.rows.itemSelectionChanged.connect(self._show_actions)
        self.rows.itemActivated.connect(self.change)
        self._search()

    def add(self) -> None:
        blank = PersonalWord(
            Side(self._pair[0], self.query.text().strip()), Side(self._pair[1], ""), self._service.open_parts()[0]
        )
        if (dialog := WordDialog(self, self._service, blank)).exec():
            self._store_words([dialog.word], [])

    def change(self) -> None:
        """A shipped entry is hidden, and the changed one takes its place."""
        for found in self._selected()[:1]:
            if (dialog := WordDialog(self, self._service, found.word)).exec():
                hidden = [] if found.is_personal else [found.word._replace(hidden=True)]
                self._store_words([*hidden, dialog.word], [found.word] if found.is_personal else [])

    def remove(self) -> None:
        selected = self._selected()
        hidden = [found.word._replace(hidden=True) for found in selected if not found.is_personal]
        self._store_words(hidden, [found.word for found in selected if found.is_personal])

    def import_table(self) -> None:
        if path := self._files.ask_to_open(f"{tr('Tables')} (*.xlsx *.ods *.csv *.tsv *.txt *.tbx)"):
            self._attempt(lambda: self._import(path))

    def export_table(self) -> None:
        if path := self._files.ask_to_save(f"{'-'.join(self._pair)}.csv", tr("Tables")):
            self._count(
                tr("Words exported: {count}"), lambda: self._service.export_words(path, self._pair, self._store)
            )

    def _import(self, path: Path) -> None:
        service, pair, store = self._service, self._pair, self._store
        if report := run_with_progress(self, path.name, lambda _: service.import_words(path, pair, store)):
            self.message.setText(summary := tr("Words imported: {count}").format(count=report.imported))
            conflict = tr("{term} was {earlier} until now; {translation} comes first.")
            rows = [(tr("Left out"), ": ".join(map(tr_message, fault.split(": ", 1)))) for fault in report.faults]
            rows += [(tr("Conflict"), f"{one.place}: {conflict.format(**one._asdict())}") for one in report.conflicts]
            if rows:
                ReportDialog(self, summary, [tr("Kind"), tr("Details")], rows).exec()

    def _count(self, message: str, action: Callable[[], int]) -> None:
        self._attempt(lambda: self.message.setText(message.format(count=action())))

    def _store_words(self, add: Sequence[PersonalWord], remove: Sequence[PersonalWord]) -> None:
        self._attempt(lambda: self._store.change_words(add, remove))

    def _attempt(self, action: Callable[[], None]) -> None:
        def act_and_read() -> None:
            action()
            self._own_words = self._store.words(self._pair)

        self._files.attempt(act_and_read)
        self._search()

    def _selected(self) -> list[Found]:
        return [self._found[self.rows.indexOfTopLevelItem(item)] for item in self.rows.selectedItems()]

    def _search(self) -> None:
        self.rows.clear()
        self._found = self._service.search_words(self.query.text(), self._pair, self._own_words)
        for word, sense, is_personal in self._found:
            origin = tr("hidden") if word.hidden else tr("yours") if is_personal else ""
            QTreeWidgetItem(
                self.rows,
                [
                    word.source.lemma,
                    word.target.lemma,
                    tr(self._service.part_name(word.part)),
                    tr(sense),
                    origin,
                    word.note,
                ],
            )
        if first := self.rows.topLevelItem(0):
            self.rows.setCurrentItem(first)
        self._show_actions()

    def _show_actions(self) -> None:
        first = next(iter(self._selected()), None)
        self.change_button.setEnabled(first is not None)
        self.remove_button.setEnabled(first is not None)
        own = first is not None and first.is_personal
        self.remove_button.setText(
            tr("&Show again") if first and first.word.hidden else tr("&Remove") if own else tr("Hi&de")
        )
