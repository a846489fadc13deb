"""Translates every file of a folder into another, and says what became of each."""

from collections import Counter
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QFormLayout,
    QHeaderView,
    QLineEdit,
    QProgressBar,
    QTreeWidgetItem,
    QWidget,
)

from ...errors import TilmachError
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.outcome import Outcome, Stopped, Verdict
from ..session import Session
from ..toolkit.background import Background
from ..toolkit.widgets import ask, button, column, label, row, table, tooltip
from ..toolkit.wording import tr, tr_message
from .untranslated import untranslated_row

_STEPS = 1000


class FolderDialog(QDialog):
    _advanced = Signal(int)
    _finished_file = Signal(object)

    def __init__(self, parent: QWidget, session: Session, folder: Path, *, is_chosen: bool) -> None:
        super().__init__(parent)
        self._session, self._languages, self._start_folder = session, session.document.languages, folder
        self._background, self._is_stopping = Background(self), False
        self._counts = Counter[Verdict]()
        self.setWindowTitle(tr("Translate a folder"))
        self.source, self.output = QLineEdit(), QLineEdit()
        self.from_msgstr = QCheckBox(tr("In &PO files, translate the existing translations"))
        self.progress, self.summary = QProgressBar(maximum=_STEPS), label(wraps=True)
        self.progress.setAccessibleName(tr("Progress of the translation"))
        self.results = table(tr("Files"), [tr("File"), tr("Result")])
        self.start = button(tr("&Translate"), self._start_or_stop)
        self._lay_out()
        self._advanced.connect(self.progress.setValue)
        self._finished_file.connect(self._show_outcome)
        self.source.textChanged.connect(self._suggest_output)
        self.source.setText(str(folder) if is_chosen else "")

    @property
    def is_running(self) -> bool:
        return self._background.is_busy

    def done(self, result: int) -> None:
        self._is_stopping = True
        self._background.wait()
        super().done(result)

    def _lay_out(self) -> None:
        names = shipped_catalogue().names
        form = QFormLayout()
        form.addRow(tr("Languages"), label(" → ".join(tr(names[code]) for code in self._languages[:2])))
        for text, field in ((tr("&Folder"), self.source), (tr("&Save the translations in"), self.output)):
            form.addRow(caption := label(text), row(field, button(tr("Choose…"), partial(self._choose, field))))
            caption.setBuddy(field)
        self.results.setRootIsDecorated(True)
        self.results.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        self.results.setColumnWidth(0, 260)
        buttons = row(None, self.start, button(tr("Close"), self.reject))
        self.setLayout(column(form, self.from_msgstr, self.progress, self.results, self.summary, buttons))
        self.start.setDefault(True)
        self.resize(900, 520)

    def _choose(self, field: QLineEdit) -> None:
        start = field.text() or str(self._start_folder)
        if chosen := QFileDialog.getExistingDirectory(self, self.windowTitle(), start):
            field.setText(str(Path(chosen)))

    def _suggest_output(self, folder: str) -> None:
        if not self.output.isModified():
            self.output.setText(f"{Path(folder)}.{self._languages.target}" if Path(folder).name else "")

    def _start_or_stop(self) -> None:
        folder, output = Path(self.source.text()), Path(self.output.text())
        question = tr("{name} has files already. Replace those of the same names?").format(name=output.name)
        if self.is_running:
            self._is_stopping = True
        elif not (self.source.text() and self.output.text() and folder.is_dir()):
            self.summary.setText(tr("Choose the folder to translate, and another for the translations."))
        elif folder == output or not any(output.glob("*")) or ask(self, question, [tr("Replace")]) == 0:
            self._is_stopping = False
            self._counts.clear()
            self.results.clear()
            self.progress.setValue(0)
            self.summary.setText(tr("Translating…"))
            self.start.setText(tr("Stop"))
            work = partial(self._work, folder, output, self.from_msgstr.isChecked())
            self._background.run(work, self._finish, self._fail)

    def _work(self, folder: Path, output: Path, from_msgstr: bool) -> bool:
        """On its own thread. False if it was stopped."""
        service, shown = self._session.service, 0
        job = service.folder_job(folder, output, from_msgstr=from_msgstr)
        assistant, problem = service.assistant(self._languages)
        if problem:
            raise problem

        def advance(files: float) -> None:
            nonlocal shown
            if self._is_stopping:
                raise Stopped
            if shown != (shown := int(_STEPS * files / len(job.files))):
                self._advanced.emit(shown)

        try:
            for outcome in job.run(assistant, advance, service.jobs):
                self._finished_file.emit(outcome)
        except Stopped:
            return False
        return True

    def _show_outcome(self, outcome: Outcome) -> None:
        self._counts[outcome.verdict] += 1
        verdicts = {Verdict.TRANSLATED: tr("Translated"), Verdict.SKIPPED: tr("Skipped"), Verdict.FAILED: tr("Failed")}
        left = tr("Passages of this file that stay untranslated: {count}").format(count=len(outcome.untranslated))
        facts = filter(
            None, (verdicts[outcome.verdict], tr_message(outcome.message), left * bool(outcome.untranslated))
        )
        item = QTreeWidgetItem(self.results, [outcome.name, " · ".join(facts)])
        item.setToolTip(1, tooltip(item.text(1)))
        item.addChildren(list(map(untranslated_row, outcome.untranslated)))

    def _finish(self, is_whole: bool) -> None:
        counts = {verdict.value: self._counts[verdict] for verdict in Verdict}
        summary = tr("{translated} translated, {skipped} skipped, {failed} failed.").format(**counts)
        self.summary.setText(summary if is_whole else f"{tr('Stopped.')} {summary}")
        self.start.setText(tr("&Translate"))

    def _fail(self, error: Exception) -> None:
        self.start.setText(tr("&Translate"))
        self.summary.setText(tr_message(str(error)))
        if not isinstance(error, TilmachError):
            raise error
