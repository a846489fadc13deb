"""The pages of the side panel that answer a word: what the dictionaries say of it, and where it occurs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QTextBrowser, QWidget

from ..toolkit.markup import bold, link, paragraphs, quiet, styled
from ..toolkit.theme import colours
from ..toolkit.widgets import column
from ..toolkit.wording import tr, tr_grammar

if TYPE_CHECKING:
    from ...workbench.lookup import Headword
    from ...workbench.occurrences import Occurrence


class SearchPage(QWidget):
    asked = Signal(str)
    sentence_chosen = Signal(int)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.query, self.answer = QLineEdit(), QTextBrowser()
        for widget in (self, self.query, self.answer):
            widget.setAccessibleName(name)
        self.query.setPlaceholderText(tr("Any form of a word, in either language"))
        self.answer.setOpenLinks(False)
        self.setFocusProxy(self.query)
        layout = column(self.query, self.answer)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.query.returnPressed.connect(lambda: self.asked.emit(self.query.text()))
        self.answer.anchorClicked.connect(lambda target: self.sentence_chosen.emit(int(target.toString())))

    def show_headwords(self, headwords: Sequence[Headword]) -> None:
        summaries = paragraphs(line for headword in headwords for line in _summary(headword))
        self._show(summaries + "".join(table for headword in headwords for table in _tables(headword)))

    def show_occurrences(self, found: Sequence[Occurrence], first_number: int) -> None:
        css = f"background: {colours().word}"
        rows = (
            (
                quiet(tr("Memory")) if one.segment is None else link(str(one.segment), str(one.segment + first_number)),
                styled(one.source, [(span, css) for span in one.in_source]),
                styled(one.translation, [(span, css) for span in one.in_translation]),
            )
            for one in found
        )
        self._show(_table(list(rows)))

    def _show(self, markup: str) -> None:
        self.answer.setHtml(markup or quiet(tr("Not found")))


def _summary(headword: Headword) -> Iterator[str]:
    senses = (
        f"{styled(', '.join(one.translations))} {quiet(tr('yours') if one.is_own else tr(one.label))}".strip()
        for one in headword.senses
    )
    yield f"{bold(headword.lemma)} {quiet(tr_grammar(headword.part))} &nbsp; {' · '.join(senses)}"
    yield "<br>".join(f"{styled(morphemes)} {quiet(tr_grammar(grammar))}" for morphemes, grammar in headword.analyses)


def _tables(headword: Headword) -> Iterator[str]:
    forms = [(styled(one.source), styled(one.target), quiet(tr_grammar(one.grammar))) for one in headword.forms]
    phrases = [(styled(phrase), styled(translation)) for phrase, translation in headword.phrases]
    for title, rows in ((tr("Phrases"), phrases), (tr("Forms"), forms)):
        if rows:
            yield paragraphs([f"{bold(headword.lemma)} {quiet(title)}"]) + _table(rows)


def _table(rows: Sequence[Sequence[str]]) -> str:
    lines = ("".join(f'<td style="padding: 1px 10px 2px 0">{cell}</td>' for cell in cells) for cells in rows)
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>" if rows else ""
