"""Opens the editors of personal data, and translates again with what they changed."""

from PySide6.QtWidgets import QWidget

from ...workbench.document import picking
from ..dialogs.dictionary import DictionaryDialog
from ..dialogs.learned import LearnedDialog
from ..dialogs.word import WordDialog
from ..editor.editor import Editor
from ..session import CATCH_UP_SECONDS, Session
from .files import Files


class Tools:
    def __init__(self, session: Session, editor: Editor, files: Files, parent: QWidget) -> None:
        self._session, self._editor, self._files, self._parent = session, editor, files, parent

    @property
    def _pair(self) -> tuple[str, str]:
        return self._session.document.languages[:2]

    def add_word(self) -> None:
        self._editor.settle()
        service, index = self._session.service, self._editor.link_index
        link = None if index is None else picking.links_of(self._editor.segment)[index]
        dialog = WordDialog(self._parent, service, service.word_to_add(link, self._pair))
        if dialog.exec():
            word = dialog.word
            self._session.errands.write(lambda: service.store.change_words([word]), lambda _: self._session.reload())

    def edit_dictionary(self) -> None:
        self._files.attempt(
            lambda: DictionaryDialog(self._parent, self._session.service, self._pair, self._files).exec()
        )
        self._session.take_in_personal_data()

    def show_learned(self) -> None:
        def show() -> None:
            dialog = LearnedDialog(self._parent, self._session.service, self._pair, self._files)
            dialog.exec()
            if dialog.has_changed:
                self._session.reload()

        self._session.errands.finish(CATCH_UP_SECONDS)
        self._files.attempt(show)
