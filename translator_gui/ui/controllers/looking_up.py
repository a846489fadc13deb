"""Looks the word at the cursor up, in the dictionaries and in the concordance, and offers that in its context menu."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu

from ...errors import TilmachError
from ...workbench.document import picking
from ..editor.editor import Editor
from ..editor.search_pages import SearchPage
from ..session import Session
from ..toolkit.widgets import menu_text
from ..toolkit.wording import tr
from .editing import Editing

LONGEST_QUERY = 80


class LookingUp:
    def __init__(self, session: Session, editor: Editor, editing: Editing, add_word: Callable[[], None]) -> None:
        self._session, self._editor, self._editing, self._add_word = session, editor, editing, add_word
        self._is_in_target = False
        editor.panel.lookup.asked.connect(self._look_up)
        editor.panel.concordance.asked.connect(self._search)
        editor.panel.concordance.sentence_chosen.connect(self._go_to)

    def look_up(self) -> None:
        self._ask(self._editor.panel.lookup)

    def search(self) -> None:
        self._ask(self._editor.panel.concordance)

    def fill_menu(self, menu: QMenu) -> None:
        """With what can be done to the word at the cursor."""
        editor = self._editor
        editor.settle()
        if (index := editor.link_index) is None:
            return
        for option in picking.links_of(editor.segment)[index].options:
            senses = ", ".join(map(tr, option.senses))
            text = f"{option.text} — {senses}" if senses else option.text
            action = menu.addAction(menu_text(text), partial(self._editing.choose, index, option))
            action.setCheckable(True)
            action.setChecked(option.text == picking.shown_text(editor.segment, index))
        menu.addSeparator()
        menu.addAction(tr("Keep as written"), lambda: self._editing.keep_as_written(throughout=False))
        menu.addAction(tr("Look up"), self.look_up)
        menu.addAction(tr("Concordance"), self.search)
        menu.addAction(tr("Add this word to the dictionary…"), self._add_word)
        menu.addSeparator()

    def _ask(self, page: SearchPage) -> None:
        editor = self._editor
        editor.settle()
        self._is_in_target = editor.leader is editor.target and not editor.is_in_cards
        cursor = editor.leader.textCursor()
        if not cursor.hasSelection():
            cursor.select(cursor.SelectionType.WordUnderCursor)
        text = " ".join(cursor.selectedText().split())[:LONGEST_QUERY]
        if editor.link_index is not None and (editor.is_in_cards or not any(map(str.isalnum, text))):
            text, self._is_in_target = picking.links_of(editor.segment)[editor.link_index].source, False
        page.query.setText(text)
        editor.show_page(page)
        page.query.selectAll()
        page.asked.emit(text)
        self._is_in_target = False

    def _look_up(self, text: str) -> None:
        if text.strip() and (assistant := self._session.assistant):
            headwords = self._session.service.look_up(text, assistant, target_first=self._is_in_target)
            self._editor.panel.lookup.show_headwords(headwords)

    def _search(self, text: str) -> None:
        if text.strip() and (assistant := self._session.assistant):
            segments, page = self._session.document.segments, self._editor.panel.concordance
            try:
                page.show_occurrences(
                    self._session.service.occurrences(text, assistant, segments), bool(segments[0].source)
                )
            except TilmachError as error:
                self._session.failed.emit(str(error))

    def _go_to(self, index: int) -> None:
        self._editor.go_to(min(index, len(self._session.document.segments) - 1))
        self._editor.target.setFocus()
