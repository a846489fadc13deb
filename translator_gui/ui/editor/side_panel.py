"""Beside the cards: why an option was offered, and what the translation memory has."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QTabWidget, QTextBrowser

from ...translation.status import Status
from ...workbench.document.diff import compare
from ...workbench.document.segment import Recall
from ..toolkit.theme import colours
from ..toolkit.wording import tr

if TYPE_CHECKING:
    from ...formats.document import TextUnit
    from ...translation.sentence import Link, Option
    from ...workbench.memory.units import Match


class SidePanel(QTabWidget):
    match_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Details"))
        self.why, self.memory = QTextBrowser(), QTextBrowser()
        self.matches: list[Match] = []
        self._explanation = ""
        for page, name in ((self.why, tr("Why")), (self.memory, tr("Memory"))):
            page.setAccessibleName(name)
            page.setOpenLinks(False)
            self.addTab(page, name)
        self.notes = QTextBrowser()
        self.notes.setAccessibleName(tr("Notes"))
        self.setTabVisible(self.addTab(self.notes, tr("Notes")), False)
        self.memory.anchorClicked.connect(self._use_match)

    def explain(self, link: Link | None, option: Option | None) -> None:
        if link is None or option is None:
            self._show_explanation(_quiet(tr("Put the cursor on a word to see why it was translated so.")))
            return
        kinds = {
            "spelling": tr("Read as"),
            "morphemes": tr("Morphemes"),
            "entry": tr("Dictionary"),
            "personal": tr("Your dictionary"),
            "guess": tr("Carried over by its sounds"),
            "learned": tr("Learned from"),
            "choice": tr("Chosen by its neighbours"),
            "concept": tr("Chosen by the subject"),
            "rule": tr("Grammar rule"),
        }
        paragraphs = [f"<b>{escape(link.source)} → {escape(option.text)}</b>", escape(_advice(link.status))]
        for reason in (reason for reason in option.reasons if reason.kind in kinds):
            text = {"concept": tr(reason.text)}.get(reason.kind, reason.text)
            place = _quiet(f" {reason.file}:{reason.line}") if reason.file else ""
            # A zero-width space lets a long analysis wrap.
            body = escape(text).replace("+", "&#8203;+")
            paragraphs.append(f"{_quiet(kinds[reason.kind])}<br>{body}{place}")
        self._show_explanation("".join(f'<p style="margin: 0 0 5px">{one}</p>' for one in paragraphs if one))

    def explain_change(self, old_source: str, source: str) -> None:
        """Above what `explain` has shown, why the sentence is marked."""
        heading = _quiet(tr("Your translation was made for another source text:"))
        self.why.setHtml(f"<p>{heading}<br>{_differences(old_source, source)}</p>{self._explanation}")

    def show_notes(self, unit: TextUnit | None) -> None:
        """What the file says of the present paragraph: where it stands, and its notes for the translator."""
        tab, notes = self.indexOf(self.notes), unit.notes if unit else ()
        self.notes.setPlainText("\n\n".join(filter(None, (unit.label, *notes))) if unit else "")
        self.setTabText(tab, tr("Notes") + (f" {len(notes)}" if notes else ""))
        self.setTabVisible(tab, unit is not None)

    def explain_recall(self, recall: Recall, source: str) -> None:
        """Above what `explain` has shown, where the text comes from."""
        notes = []
        if recall.percent < 100:
            heading = _quiet(tr("Repaired from your sentence for this source. Check the marked words:"))
            notes.append(f"{heading}<br>{_differences(recall.source, source)}")
        if recall.missing_terms:
            terms = "<br>".join(map(escape, recall.missing_terms))
            notes.append(f"{_quiet(tr('The stored sentence goes against your glossary:'))}<br><b>{terms}</b>")
        self.why.setHtml("".join(f"<p>{note}</p>" for note in notes) + self._explanation)

    def show_matches(self, source: str, matches: Iterable[Match]) -> None:
        self.matches = list(matches)
        rows = [
            f'<p><a href="{number}">{escape(tr("Use"))}</a> <b>{match.percent}%</b><br>'
            f"{_differences(match.source, source)}<br><b>{escape(match.translation)}</b></p>"
            for number, match in enumerate(self.matches)
        ]
        self.memory.setHtml(
            "".join(rows) or _quiet(tr("Sentences that you confirm are remembered, and like ones are shown here."))
        )
        self.setTabText(1, tr("Memory") + (f" {self.matches[0].percent}%" if self.matches else ""))

    def _show_explanation(self, html: str) -> None:
        self._explanation = html
        self.why.setHtml(html)

    def _use_match(self, link: QUrl) -> None:
        self.match_chosen.emit(int(link.toString()))


def _advice(status: Status) -> str:
    return {
        Status.GUESSED: tr("The dictionary lacks this word, so its translation is a guess. F2 adds it."),
        Status.NO_ROOT: tr("No known root fits this word. Check its spelling, or add it with F2."),
        Status.NO_STEM: tr("This word's root is known, but has no dictionary entry. F2 adds one."),
        Status.NO_FORM: tr("The dictionary has this word, but this form of its translation could not be made."),
    }.get(status, "")


def _quiet(text: str) -> str:
    return f'<span style="color: {colours().quiet}">{escape(text)}</span>'


def _differences(remembered: str, present: str) -> str:
    """What the remembered sentence has is struck out, and what this one has instead is underlined."""
    pieces = []
    for hunk in compare(remembered, present):
        old, new = escape(remembered[slice(*hunk.old)]), escape(present[slice(*hunk.new)])
        marked = f'<s style="color: {colours().fault}">{old}</s><u style="color: {colours().accent}">{new}</u>'
        pieces.append(old if hunk.is_equal else marked)
    return "".join(pieces)
