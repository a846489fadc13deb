"""Opens the editors of personal data, and translates again with what they changed."""

from PySide6.QtWidgets import QWidget

from ..editor.editor import Editor
from ..session import Session
from .files import Files


class Tools:
    def __init__(self, session: Session, editor: Editor, files: Files, parent: QWidget) -> None:
        self._session, self._editor, self._files, self._parent = session, editor, files, parent

    @property
    def _pair(self) -> tuple[str, str]:
        return self._session.document.languages[:2]

    def add_word(self) -> None:
        from ...workbench.memory.termbase import word_to_add
        from ..dialogs.word import WordDialog

        self._editor.settle()
        index = self._editor.unit_index
        dialog = WordDialog(
            self._parent, word_to_add(None if index is None else self._editor.segment.units[index], self._pair)
        )
        if dialog.exec() and self._files.attempt(lambda: self._session.store.change_words([dialog.word])):
            self._session.reload()

    def edit_dictionary(self) -> None:
        from ..dialogs.dictionary import DictionaryDialog

        self._files.attempt(lambda: DictionaryDialog(self._parent, self._session.store, self._pair, self._files).exec())
        self._session.take_in_personal_data()

    def show_learned(self) -> None:
        from ..dialogs.learned import LearnedDialog

        def show() -> None:
            dialog = LearnedDialog(self._parent, self._session.store, self._pair, self._files)
            dialog.exec()
            if dialog.has_changed:
                self._session.reload()

        self._files.attempt(show)
