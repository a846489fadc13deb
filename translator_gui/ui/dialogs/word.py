"""Adds or changes one word of the personal dictionary. It asks about irregularities by showing forms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QComboBox, QDialog, QLineEdit, QListWidget, QWidget

from ...errors import TilmachError
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.catalogue import shipped_catalogue
from ..toolkit.widgets import button, column, label, row
from ..toolkit.wording import tr, tr_grammar, tr_message

if TYPE_CHECKING:
    from ...workbench.memory.termbase import Inflection
    from ...workbench.service import Service


def _part_box(service: Service, chosen: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(tr("Part of speech"))
    for part in dict.fromkeys([*service.open_parts(), chosen]):
        box.addItem(tr(service.part_name(part)), part)
    box.setCurrentIndex(box.findData(chosen))
    return box


def _lay_out(dialog: QDialog, part: QComboBox, editors: Sequence[QWidget], *below: QWidget) -> None:
    dialog.setWindowTitle(tr("Word in your dictionary"))
    save = button(tr("Save"), dialog.accept)
    buttons = row(None, save, button(tr("Cancel"), dialog.reject))
    dialog.setLayout(column(row(label(tr("Part of speech")), part, None), row(*editors), *below, buttons))
    save.setDefault(True)
    dialog.resize(360 * len(editors), 420)


class SideEditor(QWidget):
    def __init__(self, service: Service, side: Side, part: QComboBox) -> None:
        super().__init__()
        self._service, self._side, self._part = service, side, part
        self._inflections: list[Inflection] = []
        name = tr(shipped_catalogue().names[side.language])
        self.lemma, self.patterns, self.preview = QLineEdit(side.lemma), QListWidget(), label(name="quiet", wraps=True)
        self.lemma.setAccessibleName(name)
        self.lemma.setPlaceholderText(tr("The root, with no suffixes"))
        self.patterns.setAccessibleName(tr("Which forms are right?"))
        layout = column(label(name), self.lemma, label(tr("Which forms are right?")), self.patterns, self.preview)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.lemma.textChanged.connect(self._offer)
        part.currentIndexChanged.connect(self._offer)
        self.patterns.currentRowChanged.connect(self._show_preview)
        self._offer()

    @property
    def side(self) -> Side:
        chosen = self._inflections[self.patterns.currentRow()].marks if self._inflections else ()
        return Side(self._side.language, self.lemma.text().strip(), chosen)

    def _offer(self) -> None:
        self.patterns.clear()
        self._inflections = self._service.inflections(
            self._side._replace(lemma=self.lemma.text()), self._part.currentData()
        )
        self.patterns.addItems([", ".join(form for _, form in one.forms) for one in self._inflections])
        self.patterns.setCurrentRow(
            next((n for n, one in enumerate(self._inflections) if one.marks == self._side.marks), 0)
        )

    def _show_preview(self, row: int) -> None:
        forms = self._inflections[row].forms if 0 <= row < len(self._inflections) else ()
        self.preview.setText("\n".join(f"{form}: {tr_grammar(grammar)}" for grammar, form in forms))


class WordDialog(QDialog):
    def __init__(self, parent: QWidget, service: Service, word: PersonalWord) -> None:
        super().__init__(parent)
        self._service, self.word = service, word
        self.part, self.problem = _part_box(service, word.part), label(wraps=True)
        self.source, self.target = (
            SideEditor(service, word.source, self.part),
            SideEditor(service, word.target, self.part),
        )
        self.note = QLineEdit(word.note)
        self.note.setAccessibleName(tr("Note"))
        self.note.setPlaceholderText(tr("Note"))
        _lay_out(self, self.part, (self.source, self.target), self.note, self.problem)
        first = self.target.lemma if word.source.lemma else self.source.lemma
        first.setFocus()
        first.selectAll()

    def accept(self) -> None:
        try:
            self.word = self._service.checked_word(
                PersonalWord(self.source.side, self.target.side, self.part.currentData(), note=self.note.text().strip())
            )
        except TilmachError as error:
            self.problem.setText(tr_message(str(error)))
        else:
            super().accept()


class SpellingWordDialog(QDialog):
    """A word with no translation, so that all its forms count as rightly spelled."""

    def __init__(self, parent: QWidget, service: Service, side: Side, part: str) -> None:
        super().__init__(parent)
        self.part = _part_box(service, part)
        self.editor = SideEditor(service, side, self.part)
        _lay_out(self, self.part, (self.editor,))
        self.editor.lemma.setFocus()

    def accept(self) -> None:
        if self.editor.patterns.count():
            super().accept()
