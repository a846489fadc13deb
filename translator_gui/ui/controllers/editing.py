"""The commands that change the translation, or move through it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication

from ...errors import TilmachError
from ...workbench.document.segment import Segment, translations_in
from ..editor.editor import Editor
from ..session import Session
from ..toolkit.wording import tr

if TYPE_CHECKING:
    from ...translation.sentence import Option, Parse


class Editing(QObject):
    said = Signal(str)

    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__(editor)
        self._session, self._editor = session, editor
        editor.strip.chosen.connect(self.choose)
        editor.strip.typed.connect(lambda unit, word: self._change_word(unit, lambda s: s.with_word(unit, word)))
        editor.panel.match_chosen.connect(self.use_match)

    def choose(self, unit: int, choice: Option | Parse) -> None:
        self._change_word(unit, lambda segment: segment.with_choice(unit, choice))

    def choose_number(self, number: int) -> None:
        self._editor.settle()
        if card := self._editor.strip.card_of(self._editor.unit_index):
            card.translations.choose_row(number - 1)

    def open_box(self) -> None:
        self._editor.settle()
        if card := self._editor.strip.card_of(self._editor.unit_index):
            card.translations.setFocus()
            card.translations.showPopup()

    def apply_everywhere(self) -> None:
        """Confirmed sentences stay as they are."""
        self._editor.settle()
        unit, document = self._editor.unit_index, self._session.document
        wanted = translations_in(self._editor.segment.units[unit].options[0]) if unit is not None else {}
        open_ones = ((index, segment) for index, segment in enumerate(document.segments) if not segment.confirmed)
        changed = {i: new for i, old in open_ones if (new := old.with_translations(wanted)) is not old}
        document.update(changed)
        self.said.emit(tr("Sentences changed: {count}").format(count=len(changed)))

    def go_to_doubt(self, step: int) -> None:
        self._editor.settle()
        found = next(self._doubts(step), None)
        if found is None:
            self.said.emit(tr("No other word needs checking."))
        else:
            self._go_to(*found)

    def go_to_sentence(self, step: int) -> None:
        self._go_to(next((index for index in self._others(step) if self._segment(index).sentence), self._editor.index))

    def confirm(self) -> None:
        self.take_typed_word()
        editor, assistant = self._editor, self._session.assistant
        if editor.segment.sentence is None or assistant is None:
            return
        confirmed = editor.segment.as_confirmed()
        self._session.document.update({editor.index: confirmed})
        try:
            assistant.confirm(confirmed)
        except TilmachError as error:
            self._session.failed.emit(str(error))
        self._session.document.translate_again(only=confirmed.teaches)
        following = (i for i in self._others(1) if self._segment(i).source and not self._segment(i).confirmed)
        if (index := next(following, None)) is None:
            self.said.emit(tr("Every sentence is confirmed."))
        self._go_to(editor.index if index is None else index)

    def reset(self) -> None:
        self._session.document.update({self._editor.index: self._editor.segment.reset()})

    def use_match(self, number: int = 0) -> None:
        self._editor.settle()
        segment = self._editor.segment
        for match in self._editor.panel.matches[number : number + 1]:
            self._session.document.update({self._editor.index: segment.with_text(match.translation + segment.gap)})

    def step_history(self, *, back: bool) -> None:
        document = self._session.document
        before = document.segments
        document.undo() if back else document.redo()
        changed = (i for i, pair in enumerate(zip(before, document.segments, strict=False)) if pair[0] is not pair[1])
        index = next(changed, self._editor.index)
        if abs(index - self._editor.index) > 1 and len(before) == len(document.segments):
            self._editor.go_to(index)

    def copy(self) -> None:
        self.take_typed_word()
        QApplication.clipboard().setText(self._session.document.target)
        self.said.emit(tr("The translation was copied."))

    def transliterate(self, script: str) -> None:
        document = self._session.document
        transliterator = self._session.library.transliterator(document.languages.source)
        document.respell_source(lambda text: transliterator.convert(text, script))

    def _change_word(self, unit: int, change: Callable[[Segment], Segment]) -> None:
        segments, shown = self._session.document.segments, self._editor.strip.segment
        # A card can outlive its sentence by a moment.
        if shown is not None and shown in segments:
            index = segments.index(shown)
            self._session.document.update({index: change(shown)})
            if index == self._editor.index:
                self._editor.keep_to(unit)

    def take_typed_word(self) -> None:
        for card in self._editor.strip.cards:
            card.take_typed_word()

    def _go_to(self, index: int, unit: int | None = None) -> None:
        editor = self._editor
        in_cards = editor.strip.isAncestorOf(editor.window().focusWidget())
        self.take_typed_word()
        editor.go_to(index, unit)
        if in_cards:
            card = editor.strip.card_of(editor.unit_index)
            (card.translations if card else editor.target).setFocus()

    def _segment(self, index: int) -> Segment:
        return self._session.document.segments[index]

    def _others(self, step: int) -> Iterator[int]:
        """The other segments in this direction, round the end of the document."""
        total = len(self._session.document.segments)
        return ((self._editor.index + step * distance) % total for distance in range(1, total))

    def _doubts(self, step: int) -> Iterator[tuple[int, int]]:
        here, unit = self._editor.index, self._editor.unit_index
        own = [i for i in self._segment(here).word_indexes[::step] if self._segment(here).needs_attention(i)]
        yield from ((here, i) for i in own if unit is None or (i - unit) * step > 0)
        for index in self._others(step):
            segment = self._segment(index)
            if not segment.confirmed:
                yield from ((index, i) for i in segment.word_indexes[::step] if segment.needs_attention(i))
        yield from ((here, i) for i in own if i != unit)
