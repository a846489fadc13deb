"""Under the text: why an option was offered, what the memory has, and the pages for looking up and for review."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QWidget

from ..toolkit.markup import bold, differences, link, paragraphs, quiet
from ..toolkit.wording import tr
from .review_page import ReviewPage
from .search_pages import SearchPage
from .why import WhyPage

if TYPE_CHECKING:
    from ...formats.document import TextUnit
    from ...workbench.memory.units import Match


class SidePanel(QTabWidget):
    match_chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Details"))
        self.setDocumentMode(True)
        self.why, self.memory, self.notes, self.review = WhyPage(), QTextBrowser(), QTextBrowser(), ReviewPage()
        self.lookup, self.concordance = SearchPage(tr("Look up")), SearchPage(tr("Concordance"))
        self.matches: list[Match] = []
        pages: dict[QWidget, str] = {
            self.why: tr("Why"),
            self.memory: tr("Memory"),
            self.lookup: tr("Look up"),
            self.concordance: tr("Concordance"),
            self.review: tr("Review"),
            self.notes: tr("Notes"),
        }
        for page, name in pages.items():
            page.setAccessibleName(name)
            self.addTab(page, name)
        self.memory.setOpenLinks(False)
        self.memory.anchorClicked.connect(lambda target: self.match_chosen.emit(int(target.toString())))

    def show_notes(self, unit: TextUnit | None, own: str) -> None:
        """The person's note, and what the file says of the present paragraph."""
        tab, notes = self.indexOf(self.notes), list(filter(None, [own, *(unit.notes if unit else ())]))
        self.notes.setPlainText("\n\n".join(filter(None, (unit.label if unit else "", *notes))))
        self.setTabText(tab, tr("Notes") + (f" {len(notes)}" if notes else ""))
        self.setTabVisible(tab, unit is not None or bool(own))

    def show_matches(self, source: str, matches: Iterable[Match]) -> None:
        self.matches = list(matches)
        rows = (
            f"{link(str(number), tr('Use'))} {bold(f'{match.percent}%')} {differences(match.source, source)}"
            f"<br>{bold(match.translation)}"
            for number, match in enumerate(self.matches)
        )
        nothing = quiet(tr("Sentences that you confirm are remembered, and like ones are shown here."))
        self.memory.setHtml(paragraphs(rows) or nothing)
        self.setTabText(
            self.indexOf(self.memory), tr("Memory") + (f" {self.matches[0].percent}%" if self.matches else "")
        )

    def count_findings(self, count: int) -> None:
        """Of the present sentence."""
        self.setTabText(self.indexOf(self.review), tr("Review") + (f" !{count}" if count else ""))
