"""The job around the text: counts for a quote, a revised source, and a reviewer's table."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication

from ...workbench.document import project_file
from ...workbench.document.segment import State
from ..dialogs.report import ReportDialog
from ..editor.editor import Editor
from ..editor.filter_bar import CHANGED
from ..session import Session
from ..toolkit.long_job import run_with_progress
from ..toolkit.wording import tr
from .files import Files
from .waiting import wait_for_assistant, wait_for_translation


class Job(QObject):
    said = Signal(str)

    def __init__(self, session: Session, editor: Editor, files: Files) -> None:
        super().__init__(editor)
        self._session, self._editor, self._files = session, editor, files

    def count(self) -> None:
        self._files.attempt(self._count)

    def open_revision(self) -> None:
        suffixes = " ".join(f"*{suffix}" for suffix in self._session.service.file_suffixes)
        path = self._files.ask_to_open(f"{tr('Documents')} ({suffixes})", tr("Revised source"))
        if path and wait_for_translation(self._session, self._editor) and self._files.may_leave():
            self._files.attempt(lambda: self._revise(path))

    def export_table(self) -> None:
        document = self._session.document
        name = f"{Path(self._files.name or tr('Untitled')).stem}.review.docx"
        if wait_for_translation(self._session, self._editor) and (path := self._files.ask_for_output(name, "DOCX")):
            headings = ["№", tr("Source text"), tr("Translation"), tr("Note")]
            export = self._session.service.export_table
            if self._files.attempt(lambda: export(path, document.segments, document.languages, headings)):
                self.said.emit(tr("Exported to {name}").format(name=path.name))

    def import_table(self) -> None:
        if (path := self._files.ask_to_open("DOCX (*.docx)")) and wait_for_translation(self._session, self._editor):
            self._files.attempt(lambda: self._import_table(path))

    def translate_clipboard(self) -> None:
        """The open document is left alone."""
        session, text = self._session, QApplication.clipboard().text()
        languages, recognises = session.document.languages, session.recognises_source

        def translate() -> None:
            job = session.service.translate_text
            translation = run_with_progress(
                self._editor, tr("Translating…"), lambda tell: job(text, languages, recognises, tell)
            )
            if translation is not None:
                QApplication.clipboard().setText(translation)
                self.said.emit(f"{tr('The translation was copied.')} {' '.join(translation[:200].split())}")

        self._files.attempt(translate) if text.strip() else self.said.emit(tr("The clipboard has no text."))

    def _count(self) -> None:
        if not (assistant := wait_for_assistant(self._session, self._editor)):
            return
        paragraphs, count = self._session.document.source.split("\n"), self._session.service.count
        if counts := run_with_progress(self._editor, tr("Counting…"), lambda tell: count(paragraphs, assistant, tell)):
            rows = [
                (tr("Words"), counts.words),
                (tr("Repetitions"), counts.repeated),
                *((tr("{percent}% matches").format(percent=band), words) for band, words in counts.matches.items()),
                (tr("New words"), counts.new),
                (tr("Characters"), counts.characters),
                (tr("Characters without spaces"), counts.characters_without_spaces),
                (tr("Sentences"), counts.sentences),
            ]
            summary = tr("Repetitions, matches and new words add up to all the words of the source.")
            ReportDialog(self._editor, summary, [tr("Kind"), tr("Count")], [(name, str(n)) for name, n in rows]).exec()

    def _revise(self, path: Path) -> None:
        session, old = self._session, self._session.document
        assistant, imported = wait_for_assistant(session, self._editor), self._files.imported_from(path)
        if assistant is None or imported is None:
            return
        revise = session.service.revised
        segments = run_with_progress(
            self._editor, path.name, lambda tell: revise(old.segments, imported.segments, assistant, tell)
        )
        if segments is not None:
            saved = project_file.Saved(old.languages, tuple(segments), imported.original)
            self._files.show_imported(saved, path, is_modified=True)
            states = [one.state for one in segments]
            changed, new = states.count(State.CHANGED), states.count(State.UNTRANSLATED)
            summary = tr("Sentences unchanged: {same}, changed: {changed}, new: {new}")
            self._editor.show_grid(True)
            self._editor.go_to(states.index(State.CHANGED) if changed else 0)
            self._files.notice.say(summary.format(same=len(segments) - changed - new, changed=changed, new=new))

    def _import_table(self, path: Path) -> None:
        document = self._session.document
        changed, unplaced = self._session.service.import_table(path, document.segments)
        document.update(changed)
        count = sum(one.suggestion is not None for one in document.segments)
        if count:
            self._editor.show_grid(True)
            self._editor.filters.choose(CHANGED)
        summary = tr("The reviewer's changes: {count}. Ctrl+Shift+A accepts one, and Ctrl+Shift+R rejects it.")
        self._files.notice.say(summary.format(count=count))
        if unplaced:
            summary = tr("The document no longer has the source of these rows, so their changes have no place.")
            rows = [(row.source, row.translation, row.note) for row in unplaced]
            ReportDialog(self._editor, summary, [tr("Source text"), tr("Translation"), tr("Note")], rows).exec()
