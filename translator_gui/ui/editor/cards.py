"""The strip of cards: one for each word, or link, of the sentence at the cursor."""

from __future__ import annotations

import textwrap
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QEvent, Qt, Signal
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QComboBox, QFrame, QMenu, QScrollArea, QToolButton, QWidget

from ...translation.inner import spelling_of
from ...translation.status import UNKNOWN, Status
from ...workbench.document import picking
from ...workbench.document.diff import Span, put
from ...workbench.document.segment import Segment
from ..toolkit.flow import FlowLayout
from ..toolkit.rewording import HAS_OWN_WORDS
from ..toolkit.widgets import button, column, label, menu_text, row, tooltip
from ..toolkit.wording import tr, tr_grammar
from .boxes import ChoiceBox

if TYPE_CHECKING:
    from ...translation.sentence import Link, Parse

_LONGEST_DESCRIPTION = 34
"""In letters, for each word of a card. A longer one takes more lines."""


def status_words(status: Status) -> str:
    return {
        Status.GUESSED: tr("guessed"),
        Status.NO_ROOT: tr("no root"),
        Status.NO_STEM: tr("no dictionary entry"),
        Status.NO_FORM: tr("no form"),
    }.get(status, "")


class Card(QFrame):
    chosen = Signal(int, object)
    typed = Signal(object)
    """The whole sentence, at each key, so that no typing is ever only in a card."""
    corrected = Signal(int, str)
    kept = Signal(int, bool)
    """A link that is to stay as it is written, and whether it is to do so throughout."""
    focused = Signal(int)
    previewed = Signal(int, int)
    """A link, and the option under the pointer in its open list."""

    def __init__(self) -> None:
        super().__init__()
        self.index = 0
        self.link: Link | None = None
        self._text, self._place = "", Span(0, 0)
        """The sentence before any typing in this card, and where the word stands in it."""
        self._typed_text: str | None = None
        self.source, self.badge, self.grammar = label(name="source"), label(name="badge"), label(name="quiet")
        self.analyses: list[ChoiceBox] = []
        self.translations = ChoiceBox()
        self.translations.setEditable(True)
        self.translations.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.translations.setCompleter(None)  # type: ignore[arg-type]
        self.translations.chosen.connect(lambda at: self.link and self.chosen.emit(self.index, self.link.options[at]))
        self.translations.focused.connect(lambda: self.focused.emit(self.index))
        self.translations.highlighted.connect(
            lambda at: self.previewed.emit(self.index, self.translations.choice_at(at) or 0)
        )
        if field := self.translations.lineEdit():
            field.textEdited.connect(self._type)
        for widget in (self.source, self.translations):
            widget.setProperty(HAS_OWN_WORDS, True)
        self._meant = ""
        self.correction = button("", lambda: self.corrected.emit(self.index, self._meant))
        self.keep = self._keep_button()
        self._analysis_row = row()
        layout = column(
            row(self.source, None, self.badge, self.keep),
            self._analysis_row,
            self.grammar,
            self.correction,
            None,
            self.translations,
        )
        layout.setContentsMargins(6, 4, 6, 5)
        layout.setSpacing(2)
        self.setLayout(layout)

    def show_link(self, segment: Segment, index: int, *, same_sentence: bool, as_tags: bool) -> None:
        link = picking.links_of(segment)[index]
        same_word = same_sentence and self.link is not None and self.link.source == link.source
        self.index, self.link = index, link
        written, read = " ".join(link.source.split()), spelling_of(link.options[0])
        self.source.setText(f"{written} → {read}" if read else written)
        self.source.setToolTip(tooltip(f"{tr('Read as')}: {read}") if read else "")
        self.keep.setAccessibleName(tr("Keep {word} as written").format(word=written))
        self._show_analyses(link, same_word=same_word, as_tags=as_tags)
        self.translations.setAccessibleName(tr("Translation of {word}").format(word=link.source))
        is_being_typed = same_word and self.has_typed(segment.text)
        if not is_being_typed:
            options = [(option.text, option.text, ", ".join(map(tr, option.senses))) for option in link.options]
            (self._text, self._place), self._typed_text = picking.place_for_typing(segment, index), None
            word = picking.shown_text(segment, index).replace("\n", " ")
            self.translations.show_choices(options, same_word=same_word, text=word)
        needs_attention = picking.needs_attention(segment, index)
        look, count = "plain", str(len(link.options)) if len(link.options) > 1 else ""
        if reason := status_words(link.status):
            look, badge = ("guessed", f"≈ {reason}") if link.status is Status.GUESSED else ("unknown", f"? {reason}")
        else:
            badge = f"◆ {count}" if needs_attention else count
            look = "doubtful"
        self.badge.setText(badge)
        self._restyle("look", look if needs_attention else "plain")

    def has_typed(self, text: str) -> bool:
        return text == self._typed_text and self.isAncestorOf(self.window().focusWidget())

    def offer_correction(self, word: str) -> None:
        self._meant = word
        self.correction.setText(tr("Did you mean {word}?").format(word=menu_text(word)))
        self.correction.setVisible(bool(word))

    def set_current(self, is_current: bool) -> None:
        self._restyle("current", is_current)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.translations.setFocus(Qt.FocusReason.MouseFocusReason)

    def _keep_button(self) -> QToolButton:
        keep = QToolButton()
        menu = QMenu(keep)
        menu.addAction(tr("Keep as written"), lambda: self.kept.emit(self.index, False))
        menu.addAction(tr("Keep as written throughout"), lambda: self.kept.emit(self.index, True))
        keep.setMenu(menu)
        keep.setText("=")
        keep.setToolTip(tooltip(tr("Keep as written")))
        keep.setObjectName("keep")
        keep.setAutoRaise(True)
        keep.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        keep.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return keep

    def _show_analyses(self, link: Link, *, same_word: bool, as_tags: bool) -> None:
        def grammar(parse: Parse) -> str:
            return parse.analysis if as_tags else tr_grammar(parse.description)

        while len(self.analyses) < len(link.parses):
            self._add_analysis_box(len(self.analyses))
        for number, box in enumerate(self.analyses):
            box.setVisible(number < len(link.parses))
        for box, parses in zip(self.analyses, link.parses, strict=False):
            box.show_choices([(p.analysis, "·".join(p.morphemes), grammar(p)) for p in parses], same_word=same_word)
            box.setToolTip(tooltip(parses[0].analysis))
            box.setAccessibleName(tr("Analysis of {word}").format(word="".join(parses[0].morphemes)))
            # Tab stops only where there is something to choose.
            box.setFocusPolicy(Qt.FocusPolicy.StrongFocus if len(parses) > 1 else Qt.FocusPolicy.ClickFocus)
        description = " + ".join(grammar(parses[0]) for parses in link.parses)
        width = _LONGEST_DESCRIPTION * max(len(link.parses), 1)
        self.grammar.setText(textwrap.fill(description, width, break_on_hyphens=False))

    def _add_analysis_box(self, number: int) -> None:
        box = ChoiceBox()
        box.chosen.connect(partial(self._choose_parse, number))
        box.focused.connect(lambda: self.focused.emit(self.index))
        self._analysis_row.addWidget(box)
        self.analyses.append(box)

    def _choose_parse(self, word: int, at: int) -> None:
        if self.link:
            self.chosen.emit(self.index, self.link.parses[word][at])

    def _type(self, word: str) -> None:
        text = put(self._text, self._place, word.strip())
        self._typed_text = text.rstrip()
        self.translations.updateGeometry()
        self.typed.emit(text)

    def _restyle(self, name: str, value: object) -> None:
        if self.property(name) != value:
            self.setProperty(name, value)
            for widget in (self, self.badge):
                widget.style().unpolish(widget)
                widget.style().polish(widget)
            self.update()


class CardStrip(QScrollArea):
    """Cards are reused, so a pick keeps the focus where it is and a book costs no more than a page."""

    chosen = Signal(int, object)
    typed = Signal(object)
    corrected = Signal(int, str)
    kept = Signal(int, bool)
    focused = Signal(int)
    previewed = Signal(int, int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Words of the sentence"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.segment: Segment | None = None
        self.cards: list[Card] = []
        self.is_redrawing = False
        """Hiding a box moves the focus, which is then not the person's doing."""
        self._pool: list[Card] = []
        self.suggest: Callable[[str], list[str]] = lambda word: []
        page = QWidget()
        self._flow = FlowLayout(page)
        self.setWidget(page)
        self._current: int | None = None
        # The scroll bar takes its width a moment later, and the cards then wrap anew.
        self.verticalScrollBar().rangeChanged.connect(self._show_current)

    def has_typed(self, segment: Segment) -> bool:
        """Whether the segment differs from the one shown only by what is being typed in a card."""
        is_same = self.segment is not None and self.segment.sentence is segment.sentence
        return is_same and any(card.has_typed(segment.text) for card in self.cards)

    def would_lose_focus(self, segment: Segment) -> bool:
        """Whether this segment has too few words for the card that has the focus to stay."""
        focus = self.window().focusWidget()
        return any(card.isAncestorOf(focus) for card in self.cards[len(picking.word_indexes(segment)) :])

    def show_segment(self, segment: Segment, *, as_tags: bool) -> None:
        self.is_redrawing = True
        try:
            self._fill(segment, as_tags)
        finally:
            self.is_redrawing = False

    def _fill(self, segment: Segment, as_tags: bool) -> None:
        same_sentence = self.segment is not None and self.segment.source == segment.source
        self.segment = segment
        indexes = picking.word_indexes(segment)
        while len(self._pool) < len(indexes):
            self._add_card()
        self.cards = self._pool[: len(indexes)]
        for card, index in zip(self.cards, indexes, strict=True):
            card.show_link(segment, index, same_sentence=same_sentence, as_tags=as_tags)
            link = picking.links_of(segment)[index]
            card.offer_correction(next(iter(self.suggest(link.source)), "") if link.status in UNKNOWN else "")
            card.show()
        for card in self._pool[len(indexes) :]:
            card.link = None
            card.hide()
        self._flow.invalidate()

    def height_for(self, width: int) -> int:
        return self._flow.heightForWidth(width)

    def card_of(self, index: int | None) -> Card | None:
        return next((card for card in self.cards if card.index == index), None)

    def set_current(self, index: int | None) -> None:
        for card in self.cards:
            card.set_current(card.index == index)
        self._current = index
        # The page would otherwise keep the last sentence's height until the next event.
        QCoreApplication.sendEvent(self, QEvent(QEvent.Type.LayoutRequest))
        self._show_current()

    def _show_current(self) -> None:
        if current := self.card_of(self._current):
            self._flow.activate()
            self.ensureWidgetVisible(current, 0, 0)

    def boxes(self) -> list[QWidget]:
        return [box for card in self.cards for box in (*card.analyses, card.correction, card.translations)]

    def _add_card(self) -> None:
        card = Card()
        for name in ("chosen", "typed", "corrected", "kept", "focused", "previewed"):
            getattr(card, name).connect(getattr(self, name))
        self._flow.addWidget(card)
        self._pool.append(card)
