"""Spell checking in both panes: wavy underlines, suggestions, and restoring accents."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QColor, QTextCharFormat
from PySide6.QtWidgets import QMenu

from ...translation.personal_word import Side
from ...workbench.document import picking
from ...workbench.document.diff import Span
from ...workbench.document.segment import Spot
from ..dialogs.word import SpellingWordDialog
from ..editor.editor import Editor
from ..editor.panes import Mark, Pane
from ..session import Session
from ..toolkit.background import Background
from ..toolkit.theme import colours
from ..toolkit.widgets import menu_text
from ..toolkit.wording import tr

if TYPE_CHECKING:
    from ...spelling.speller import Misspelling, Speller


class Proofing(QObject):
    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__(editor)
        self._session, self._editor = session, editor
        self._spellers: dict[str, Speller] = {}
        self._ignored: set[tuple[str, str]] = set()
        self._background = Background(self)
        self._is_outdated = False
        self.menu: QMenu | None = None
        self.fill_menu: Callable[[QMenu], None] = lambda menu: None
        editor.more_marks = self._marks
        editor.strip.suggest = lambda word: self._suggestions(editor.source, word)
        editor.strip.corrected.connect(self._correct_link)
        session.loaded.connect(self._load)
        for pane in (editor.source, editor.target):
            pane.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            pane.customContextMenuRequested.connect(partial(self._show_context_menu, pane))

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy

    def suggest(self) -> None:
        """For the misspelling at the cursor, or else the next one."""
        pane = self._editor.target if self._editor.target.hasFocus() else self._editor.source
        here, total = pane.spot(), len(self._session.document.segments)
        indexes = ((step, (here.segment + step) % total) for step in range(total + 1))
        found = ((i, m) for step, i in indexes for m in self._misspellings(pane, i) if step or m.end >= here.offset)
        if first := next(found, None):
            self._editor.select(pane, Spot(first[0], first[1].start), Spot(first[0], first[1].end))
            self._pop_up(pane, self._with_suggestions(QMenu(pane), pane, *first), pane.cursorRect().bottomLeft())

    def restore_accents(self) -> None:
        if speller := self._spellers.get(self._code(self._editor.source)):
            self._session.document.correct_source(speller.restore_accents)

    def _load(self) -> None:
        codes, service = self._session.document.languages[:2], self._session.service
        profile = self._session.document.languages.profile
        self._is_outdated = self._background.is_busy

        def load() -> dict[str, Speller]:
            return {code: service.speller(code, profile) for code in codes}

        def done(spellers: dict[str, Speller]) -> None:
            self._spellers = spellers
            self._editor.checks.forget()
            self._editor.refresh(anew=True)
            if self._is_outdated:
                self._load()

        if not self._is_outdated:
            self._background.run(load, done, lambda error: self._session.failed.emit(str(error)))

    def _code(self, pane: Pane) -> str:
        return self._session.document.languages[pane is self._editor.target]

    def _misspellings(self, pane: Pane, index: int) -> list[Misspelling]:
        code = self._code(pane)
        found = (
            self._spellers[code].check(pane.text_of(self._session.document.segments[index]))
            if code in self._spellers
            else []
        )
        return [one for one in found if (code, one.word) not in self._ignored]

    def _suggestions(self, pane: Pane, word: str) -> list[str]:
        speller = self._spellers.get(self._code(pane))
        return speller.suggest(word) if speller and speller.check(word) else []

    def _marks(self, pane: Pane, index: int) -> Iterator[Mark]:
        """A malformed word has a red wave, and one that is only not in the dictionary has quiet dots."""
        for misspelling in self._misspellings(pane, index):
            is_malformed = self._spellers[self._code(pane)].is_malformed(misspelling.word)
            if misspelling.looks_like_name and not is_malformed:
                continue
            look, style = QTextCharFormat(), QTextCharFormat.UnderlineStyle
            look.setUnderlineStyle(style.WaveUnderline if is_malformed else style.DotLine)
            look.setUnderlineColor(QColor(colours().fault if is_malformed else colours().quiet))
            yield index, Span(misspelling.start, misspelling.end), look

    def _show_context_menu(self, pane: Pane, point: QPoint) -> None:
        cursor, present = pane.cursorForPosition(point), pane.textCursor()
        if not present.selectionStart() < cursor.position() < present.selectionEnd():
            pane.setTextCursor(cursor)
        pane.moved.emit()
        spot, menu = pane.spot(), pane.createStandardContextMenu()
        standard = menu.actions()
        for action in standard:
            menu.removeAction(action)
        self.fill_menu(menu)
        menu.addActions(standard[3:])  # The pane's own Undo and Redo, which come first, are never in use.
        for found in self._misspellings(pane, spot.segment):
            if found.start <= spot.offset <= found.end:
                menu.insertSeparator(menu.actions()[0])
                self._with_suggestions(menu, pane, spot.segment, found)
        self._pop_up(pane, menu, point)

    def _pop_up(self, pane: Pane, menu: QMenu, point: QPoint) -> None:
        if self.menu:
            self.menu.deleteLater()
        self.menu = menu
        menu.popup(pane.viewport().mapToGlobal(point))
        menu.setActiveAction(menu.actions()[0])

    def _with_suggestions(self, menu: QMenu, pane: Pane, index: int, found: Misspelling) -> QMenu:
        others, cursor = menu.actions(), pane.cursor_over(index, Span(found.start, found.end))
        for suggestion in self._suggestions(pane, found.word):
            menu.addAction(menu_text(suggestion), partial(cursor.insertText, suggestion))
        menu.addSeparator()
        menu.addAction(tr("&Ignore"), lambda: self._ignore(pane, found.word))
        menu.addAction(tr("&Add to my words…"), lambda: self._add(pane, found.word))
        for action in others:
            menu.removeAction(action)
            menu.addAction(action)
        return menu

    def _ignore(self, pane: Pane, word: str) -> None:
        self._ignored.add((self._code(pane), word))
        self._editor.refresh()

    def _add(self, pane: Pane, word: str) -> None:
        service, code = self._session.service, self._code(pane)
        lemma, part = service.likely_root(word, code)
        dialog = SpellingWordDialog(pane, service, Side(code, lemma), part)
        if dialog.exec():
            change = partial(self._session.store.change_spelling_word, dialog.editor.side, dialog.part.currentData())
            self._session.errands.write(lambda: change(is_right=True), lambda _: self._load())

    def _correct_link(self, link: int, word: str) -> None:
        if self._editor.strip.segment is self._editor.segment:
            self._editor.source.cursor_over(
                self._editor.index, picking.source_span(self._editor.segment, link)
            ).insertText(word)
