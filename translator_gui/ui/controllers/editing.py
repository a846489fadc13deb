"""The commands that change the text, or move through it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication

from ...text.casing import Casing
from ...workbench.document import picking
from ...workbench.document.segment import Segment, Spot
from ...workbench.document.statistics import common_ends
from ...workbench.document.target_edits import Misaligned
from ..editor.bars import Notice
from ..editor.editor import Editor
from ..session import Session
from ..toolkit.widgets import shortened
from ..toolkit.wording import tr
from .teaching import Teaching, confirmation_of
from .waiting import wait_for_translation

if TYPE_CHECKING:
    from ...translation.sentence import Option, Parse


class Editing(QObject):
    said = Signal(str)
    confirmed = Signal(object)

    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__(editor)
        self._session, self._editor = session, editor
        self.notice = Notice()
        """Says why an edit was refused, until the next one."""
        self._refused_at: object = None
        editor.source.edited.connect(self._edit_source)
        editor.target.edited.connect(self._edit_target)
        editor.strip.chosen.connect(self.choose)
        editor.strip.typed.connect(self._type_in_card)
        editor.strip.kept.connect(self._keep)
        editor.panel.match_chosen.connect(self.use_match)
        session.changed.connect(self._drop_old_refusal)

    def choose(self, link: int, choice: Option | Parse) -> None:
        shown, document = self._editor.strip.segment, self._session.document
        # A card can outlive its sentence by a moment.
        index = document.index_of(shown.id) if shown else None
        if shown and index is not None and self._segment(index).sentence is shown.sentence:
            document.update({index: picking.with_choice(self._segment(index), link, choice, self._casing)})
            if index == self._editor.index:
                self._editor.keep_to(link)

    def choose_number(self, number: int) -> None:
        self._editor.settle()
        if card := self._editor.strip.card_of(self._editor.link_index):
            card.translations.choose_row(number - 1)

    def open_box(self) -> None:
        self._editor.settle()
        if card := self._editor.strip.card_of(self._editor.link_index):
            card.translations.setFocus()
            card.translations.showPopup()

    def apply_everywhere(self) -> None:
        """Confirmed sentences stay as they are."""
        self._editor.settle()
        link, document = self._editor.link_index, self._session.document
        if link is not None and not picking.is_shown(self._editor.segment, link):
            self._apply_typed(link)
            return
        wanted = (
            {} if link is None else picking.translations_in(picking.links_of(self._editor.segment)[link].options[0])
        )
        if wanted and not wait_for_translation(self._session, self._editor):
            return
        open_ones = ((index, segment) for index, segment in enumerate(document.segments) if not segment.is_confirmed)
        changed = {
            i: new for i, old in open_ones if (new := picking.with_translations(old, wanted, self._casing)) is not old
        }
        document.update(changed)
        self.said.emit(tr("Sentences changed: {count}").format(count=len(changed)))

    def _apply_typed(self, link: int) -> None:
        """A typed word is in no box, so it goes into the profile, from where it can be inflected."""
        session, model = self._session, self._editor.segment
        if not wait_for_translation(session, self._editor) or not (assistant := session.assistant):
            return
        if not (lessons := assistant.lessons_at(model, link)):
            self.said.emit(tr("What you typed here could not be read as this word's translation. F2 adds it."))
            return
        changed = assistant.with_lessons(session.document.segments, lessons, self._casing)
        teaching = Teaching(session, [lambda one: one.insist(lessons)], lambda _: lambda segment: False)
        count = sum(new.text != session.document.segments[at].text for at, new in changed.items())
        session.document.update(changed, effect=teaching.effect)
        teaching.teach()
        self.said.emit(tr("Sentences changed: {count}").format(count=count))

    def keep_as_written(self, *, throughout: bool) -> None:
        self._editor.settle()
        if (link := self._editor.link_index) is not None:
            self._keep(link, throughout)

    def _keep(self, link: int, throughout: bool) -> None:
        """Other sentences that are confirmed stay as they are."""
        shown, document = self._editor.strip.segment, self._session.document
        if throughout and not wait_for_translation(self._session, self._editor):
            return
        if (
            shown is None
            or (index := document.index_of(shown.id)) is None
            or self._segment(index).source != shown.source
        ):
            return
        model = picking.links_of(self._segment(index))[link]
        changed = {index: picking.with_word_kept(self._segment(index), link, self._casing)}
        for at, segment in enumerate(document.segments) if throughout else ():
            if at == index or not segment.is_confirmed:
                changed[at] = picking.with_word_kept_throughout(changed.get(at, segment), model, self._casing)
        count = sum(segment is not document.segments[at] for at, segment in changed.items())
        document.update(changed)
        self.said.emit(tr("Sentences changed: {count}").format(count=count))

    def go_to_doubt(self, step: int) -> None:
        self._editor.settle()
        found = next(self._doubts(step), None)
        if found is None:
            self.said.emit(tr("No other word needs checking."))
        else:
            self._go_to(*found)

    def go_to_sentence(self, step: int) -> None:
        self._go_to(next((index for index in self._others(step) if self._segment(index).source), self._editor.index))

    def confirm(self) -> None:
        editor, session = self._editor, self._session
        editor.settle()
        if editor.segment.is_outdated:
            self.said.emit(tr("This sentence is not translated yet."))
            return
        if editor.segment.source and not editor.segment.is_confirmed:
            confirmed = editor.segment.as_confirmed()
            confirmation = confirmation_of(session, [confirmed])
            session.document.update({editor.index: confirmed}, effect=confirmation.effect)
            confirmation.teach()
            self.confirmed.emit(confirmed)
        following = (i for i in self._others(1) if self._segment(i).source and not self._segment(i).is_confirmed)
        if (index := next(following, None)) is None:
            is_done = session.document.statistics.confirmed == session.document.statistics.sentences
            self.said.emit(tr("Every sentence is confirmed.") if is_done else tr("Every sentence shown is confirmed."))
        self._go_to(editor.index if index is None else index)

    def reset(self) -> None:
        self._editor.settle()
        self._session.document.reset(self._editor.index)

    def use_match(self, number: int = 0) -> None:
        self._editor.settle()
        segment = self._editor.segment
        for match in self._editor.panel.matches[number : number + 1]:
            self._session.document.update({self._editor.index: segment.with_text(match.translation + segment.gap)})

    def step_history(self, *, back: bool) -> None:
        """The cursor goes to the change, if that is elsewhere."""
        document = self._session.document
        before = [(segment.whole_source, segment.state, segment.text) for segment in document.segments]
        document.undo() if back else document.redo()
        after = [(segment.whole_source, segment.state, segment.text) for segment in document.segments]
        index, _ = common_ends(before, after)
        if len(before) == len(after) > index and abs(index - self._editor.index) > 1:
            self._editor.go_to(index)

    def copy(self) -> None:
        if wait_for_translation(self._session, self._editor):
            QApplication.clipboard().setText(self._session.document.target)
            self.said.emit(tr("The translation was copied."))

    def transliterate(self, script: str) -> None:
        document = self._session.document
        document.respell_source(self._session.service.respelling(document.languages.source, script))

    def _edit_source(self, start: Spot, end: Spot, text: str) -> None:
        if not self._session.document.edit_source(start, end, text):
            self.said.emit(tr("This file's paragraphs must stay as they are, so that it can be exported."))

    def _edit_target(self, start: Spot, end: Spot, text: str, *, as_one: bool = False) -> None:
        document = self._session.document
        if self._editor.is_grid:
            document.edit_row(start, end, text)
            return
        try:
            document.edit_target(start, end, text, as_one=as_one)
        except Misaligned as fault:
            self._refused_at = document.revision
            counts = tr("Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).")
            message = counts.format(given=fault.given, wanted=fault.wanted)
            if fault.wanted > 1:
                self.notice.say(
                    f"{message} {tr('The first difference is near: {text}').format(text=shortened(fault.near))}"
                )
            else:
                offer = tr("&Paste it all into this paragraph")
                self.notice.say(message, offer, lambda: self._paste_as_one(text))

    def _drop_old_refusal(self) -> None:
        if self._session.document.revision is not self._refused_at:
            self.notice.hide()

    def _paste_as_one(self, text: str) -> None:
        pane = self._editor.target
        place = pane.textCursor()
        end = pane.spot(place.selectionEnd(), leftwards=place.hasSelection())
        self._edit_target(pane.spot(place.selectionStart()), end, text, as_one=True)
        pane.setFocus()

    def _type_in_card(self, text: str) -> None:
        shown, document = self._editor.strip.segment, self._session.document
        if shown and (index := document.index_of(shown.id)) is not None:
            segment = self._segment(index)
            document.update({index: segment.with_text(text + segment.gap)}, burst=(shown.id, self._editor.link_index))

    def _go_to(self, index: int, link: int | None = None) -> None:
        editor = self._editor
        in_cards = editor.is_in_cards
        editor.go_to(index, link)
        if in_cards:
            card = editor.strip.card_of(editor.link_index)
            (card.translations if card else editor.target).setFocus()

    @property
    def _casing(self) -> Casing:
        return self._session.service.casing(self._session.document.languages.target)

    def _segment(self, index: int) -> Segment:
        return self._session.document.segments[index]

    def _others(self, step: int) -> Iterator[int]:
        """The other segments that are listed, in this direction and round the end of the document."""
        total = len(self._session.document.segments)
        indexes = ((self._editor.index + step * distance) % total for distance in range(1, total))
        return filter(self._editor.is_listed, indexes)

    def _doubts(self, step: int) -> Iterator[tuple[int, int]]:
        def doubts_in(index: int) -> list[int]:
            segment = self._segment(index)
            words = [] if segment.is_confirmed else picking.word_indexes(segment)
            return [word for word in words[::step] if picking.needs_attention(segment, word)]

        here, link = self._editor.index, self._editor.link_index
        own = doubts_in(here)
        yield from ((here, word) for word in own if link is None or (word - link) * step > 0)
        for index in self._others(step):
            yield from ((index, word) for word in doubts_in(index))
        yield from ((here, word) for word in own if word != link)
