"""The dictionary editor: search either side, and add, change or hide entries."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QDialog, QLineEdit, QTreeWidgetItem, QWidget

from ...translation.lexical.user_dictionary import PersonalWord, Side
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench import exchange
from ...workbench.memory.store import Pair, Store
from ...workbench.memory.termbase import Found, open_parts, search
from ..controllers.files import Files
from ..toolkit.widgets import button, column, label, row, table
from ..toolkit.wording import tr
from .word import WordDialog, part_name


class DictionaryDialog(QDialog):
    def __init__(self, parent: QWidget, store: Store, pair: Pair, files: Files) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Dictionary"))
        self._store, self._pair, self._files = store, pair, files
        self._found: list[Found] = []
        self.query, self.message = QLineEdit(), label(name="quiet")
        self.query.setAccessibleName(tr("Search"))
        self.query.setPlaceholderText(tr("Search in either language. With nothing here, your own words are listed."))
        source, target = (tr(shipped_catalogue().names[code]) for code in pair)
        self.rows = table(tr("Entries"), [source, target, tr("Part of speech"), tr("Sense"), tr("Entry")])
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
        blank = PersonalWord(Side(self._pair[0], self.query.text().strip()), Side(self._pair[1], ""), open_parts()[0])
        if (dialog := WordDialog(self, blank)).exec():
            self._store_words([dialog.word], [])

    def change(self) -> None:
        """A shipped entry is hidden, and the changed one takes its place."""
        for found in self._selected()[:1]:
            if (dialog := WordDialog(self, found.word)).exec():
                hidden = [] if found.is_personal else [found.word._replace(hidden=True)]
                self._store_words([*hidden, dialog.word], [found.word] if found.is_personal else [])

    def remove(self) -> None:
        selected = self._selected()
        hidden = [found.word._replace(hidden=True) for found in selected if not found.is_personal]
        self._store_words(hidden, [found.word for found in selected if found.is_personal])

    def import_table(self) -> None:
        if path := self._files.ask_to_open(f"{tr('Tables')} (*.tsv *.csv *.txt)"):
            self._count(tr("Words imported: {count}"), lambda: exchange.import_words(path, self._pair, self._store))

    def export_table(self) -> None:
        if path := self._files.ask_to_save(f"{'-'.join(self._pair)}.tsv", tr("Tables")):
            self._count(tr("Words exported: {count}"), lambda: exchange.export_words(path, self._pair, self._store))

    def _count(self, message: str, action: Callable[[], int]) -> None:
        self._files.attempt(lambda: self.message.setText(message.format(count=action())))
        self._search()

    def _store_words(self, add: Sequence[PersonalWord], remove: Sequence[PersonalWord]) -> None:
        self._files.attempt(lambda: self._store.change_words(add, remove))
        self._search()

    def _selected(self) -> list[Found]:
        return [self._found[self.rows.indexOfTopLevelItem(item)] for item in self.rows.selectedItems()]

    def _search(self) -> None:
        self.rows.clear()
        self._found = search(self.query.text(), self._pair, self._store.words(self._pair))
        for word, sense, is_personal in self._found:
            origin = tr("hidden") if word.hidden else tr("yours") if is_personal else ""
            QTreeWidgetItem(self.rows, [word.source.lemma, word.target.lemma, part_name(word.part), sense, origin])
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
