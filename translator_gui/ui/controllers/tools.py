"""Opens the editors of personal data, and translates again with what they changed."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...workbench.document import picking
from ..dialogs.dictionary import DictionaryDialog
from ..dialogs.learned import LearnedDialog
from ..dialogs.report import ReportDialog
from ..dialogs.word import WordDialog
from ..editor.editor import Editor
from ..session import CATCH_UP_SECONDS, Session
from ..toolkit.long_job import run_with_progress
from ..toolkit.widgets import ask
from ..toolkit.wording import tr
from .files import Files


class Tools:
    def __init__(self, session: Session, editor: Editor, files: Files, parent: QWidget) -> None:
        self._session, self._editor, self._files, self._parent = session, editor, files, parent

    @property
    def _pair(self) -> tuple[str, str]:
        return self._session.document.languages[:2]

    def add_word(self) -> None:
        self._editor.settle()
        service, store, index = self._session.service, self._session.store, self._editor.link_index
        link = None if index is None else picking.links_of(self._editor.segment)[index]
        dialog = WordDialog(self._parent, service, service.word_to_add(link, self._pair))
        if dialog.exec():
            word = dialog.word
            self._session.errands.write(lambda: store.change_words([word]), lambda _: self._session.reload())

    def edit_dictionary(self) -> None:
        session = self._session
        self._files.attempt(
            lambda: DictionaryDialog(self._parent, session.service, session.store, self._pair, self._files).exec()
        )
        session.take_in_personal_data()

    def show_learned(self) -> None:
        def show() -> None:
            dialog = LearnedDialog(self._parent, self._session.service, self._session.store, self._pair, self._files)
            dialog.exec()
            if dialog.has_changed:
                self._session.reload()

        self._session.errands.finish(CATCH_UP_SECONDS)
        self._files.attempt(show)

    def learn(self) -> None:
        answers = [tr("&One file with both languages"), tr("A &text and its translation")]
        kind = ask(self._parent, tr("In which form do you have your past translations?"), answers)
        if kind == 0:
            pairs = "*.tmx *.xlf *.xliff *.sdlxliff *.po *.tsv *.csv *.txt *.xlsx *.ods"
            paths = [self._files.ask_to_open(f"{tr('Pairs of sentences')} ({pairs})")]
        elif kind == 1 and (source := self._ask_for_text(tr("Source text"))):
            paths = [source, self._ask_for_text(tr("Translation"))]
        else:
            return
        if all(paths):
            self._files.attempt(lambda: self._learn_from(list(filter(None, paths))))

    def _ask_for_text(self, title: str) -> Path | None:
        suffixes = " ".join(f"*{suffix}" for suffix in self._session.service.file_suffixes)
        return self._files.ask_to_open(f"{tr('Documents')} ({suffixes})", title)

    def _learn_from(self, paths: list[Path]) -> None:
        service, pair, profile = self._session.service, self._pair, self._session.document.languages.profile
        report = run_with_progress(
            self._parent, tr("Learning…"), lambda tell: service.learn(paths, pair, profile, tell)
        )
        if report:
            self._session.reload()
            summary = [
                tr("Pairs learned: {count}").format(count=report.pairs),
                tr("Skipped, as no translations of each other: {count}").format(count=report.skipped),
                tr("Words with a new first translation: {count}").format(count=len(report.words)),
            ]
            rows = ((word, translation, str(uses)) for word, translation, uses in report.words)
            ReportDialog(self._parent, "\n".join(summary), [tr("Word"), tr("Translation"), tr("Times")], rows).exec()
