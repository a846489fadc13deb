"""Shows what was learned from confirmed sentences, and forgets it on request."""

from __future__ import annotations

from collections import Counter
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDialog, QLineEdit, QTabWidget, QTreeWidgetItem, QWidget

from ...translation.personal_word import Side
from ..toolkit.widgets import button, column, label, row, table
from ..toolkit.wording import tr
from .file_chooser import FileChooser

if TYPE_CHECKING:
    from ...workbench.memory.store import Pair
    from ...workbench.service import Service

MOST_ROWS = 2000


class LearnedDialog(QDialog):
    def __init__(self, parent: QWidget, service: Service, pair: Pair, files: FileChooser) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What Tilmach has learned"))
        self._service, self._store, self._pair, self._files = service, service.store, pair, files
        self._words: list[tuple[str, str]] = []
        self.has_changed = False
        self.query, self.tabs, self.message = QLineEdit(), QTabWidget(), label(name="quiet")
        self.query.setAccessibleName(tr("Search"))
        self.query.setPlaceholderText(tr("Search"))
        self.picks = table(tr("Picks"), [tr("Word"), tr("Translation"), tr("Sense"), tr("Beside"), tr("Times")])
        self.memory = table(tr("Memory"), [tr("Source text"), tr("Translation")])
        self.spellings = table(tr("Words called right"), [tr("Word"), tr("Part of speech")])
        self._spellings: list[tuple[Side, str]] = []
        for page in (self.picks, self.memory, self.spellings):
            self.tabs.addTab(page, page.accessibleName())
        self.forget_button = button(tr("&Forget"), self.forget)
        transfer = (button(tr("&Import TMX…"), self.import_memory), button(tr("&Export TMX…"), self.export_memory))
        actions = row(self.forget_button, None, *transfer, button(tr("Close"), self.accept))
        self.setLayout(column(self.query, self.tabs, self.message, actions))
        self.resize(820, 480)
        self.query.textChanged.connect(self._fill)
        self._read()

    def forget(self) -> None:
        if self.tabs.currentWidget() is self.picks:
            words = [self._words[self.picks.indexOfTopLevelItem(item)] for item in self.picks.selectedItems()]
            self._files.attempt(lambda: self._store.forget_picks(self._pair, words))
        elif self.tabs.currentWidget() is self.spellings:
            for item in self.spellings.selectedItems():
                side, part = self._spellings[self.spellings.indexOfTopLevelItem(item)]
                self._files.attempt(partial(self._store.change_spelling_word, side, part, is_right=False))
        else:
            sentences = [item.text(0) for item in self.memory.selectedItems()]
            self._files.attempt(lambda: self._store.forget_sentences(self._pair, sentences))
        self.has_changed = True
        self._files.attempt(self._read)

    def import_memory(self) -> None:
        if path := self._files.ask_to_open("TMX (*.tmx)"):
            message = tr("Sentences imported: {count}")
            self._files.attempt(lambda: self.message.setText(message.format(count=self._service.import_memory(path))))
            self.has_changed = True
            self._files.attempt(self._read)

    def export_memory(self) -> None:
        if path := self._files.ask_to_save("tilmach.tmx", "TMX"):
            message = tr("Sentences exported: {count}")
            self._files.attempt(lambda: self.message.setText(message.format(count=self._service.export_memory(path))))

    def _read(self) -> None:
        """Once, and not at each key of a search: another program may lock the file meanwhile."""
        self._all_spellings = [word for code in self._pair for word in self._store.spelling_words(code)]
        self._usages, self._sentences = self._store.usages(self._pair), self._store.memory(self._pair)
        self._fill()

    def _fill(self) -> None:
        query = self.query.text().strip()
        for page in (self.picks, self.memory, self.spellings):
            page.clear()
        self._spellings = [(side, part) for side, part in self._all_spellings if query in side.lemma]
        for side, part in self._spellings:
            QTreeWidgetItem(self.spellings, [side.lemma, tr(self._service.part_name(part))])
        usages = [usage for usage in self._usages if query in usage.lemma or query in usage.translation]
        times = Counter(usage[:4] for usage in usages)
        beside: dict[tuple[str, ...], dict[str, None]] = {}
        for usage in usages:
            beside.setdefault(usage[:4], {}).update(dict.fromkeys(filter(None, (usage.before, usage.after))))
        keys = sorted(times)[:MOST_ROWS]
        self._words = [(lemma, part) for lemma, part, _, _ in keys]
        for key in keys:
            QTreeWidgetItem(self.picks, [key[0], key[3], key[2], ", ".join(beside[key]), str(times[key])])
        sentences = [pair for pair in self._sentences.items() if query in pair[0] or query in pair[1]]
        for pair in sentences[::-1][:MOST_ROWS]:
            QTreeWidgetItem(self.memory, list(pair))
