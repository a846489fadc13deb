"""The list of findings."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QHeaderView, QTreeWidgetItem, QWidget

from ...workbench.finding import Finding, FindingKind
from ..toolkit.widgets import button, column, label, row, table, tooltip
from ..toolkit.wording import tr, tr_message

Placed = tuple[int, Finding]
"""With its segment's index."""


class ReviewPage(QWidget):
    chosen = Signal(int, object)
    dismissed = Signal(list)
    review_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.findings: list[Placed] = []
        self.rows, self.summary = table(tr("Findings"), ["№", tr("Kind"), tr("Details")]), label(name="quiet")
        self.rows.setHeaderHidden(True)
        for narrow in (0, 1):
            self.rows.header().setSectionResizeMode(narrow, QHeaderView.ResizeMode.ResizeToContents)
        self.setFocusProxy(self.rows)
        self.dismiss_button = button(tr("Dismiss"), self._dismiss)
        layout = column(
            self.rows, row(self.summary, None, button(tr("Review all"), self.review_asked.emit), self.dismiss_button)
        )
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(2)
        self.setLayout(layout)
        self.rows.itemActivated.connect(self._choose)
        self.rows.itemClicked.connect(self._choose)
        QShortcut(QKeySequence.StandardKey.Delete, self.rows, self._dismiss, context=Qt.ShortcutContext.WidgetShortcut)

    def show_findings(self, findings: Sequence[Placed], first_number: int, summary: str) -> None:
        self.summary.setText(summary)
        self.dismiss_button.setEnabled(bool(findings))
        if findings == self.findings:
            return
        current = max(self.rows.currentIndex().row(), 0)
        present = self.findings[current] if current < len(self.findings) else None
        self.findings, names = list(findings), _kind_names()
        self.rows.clear()
        for index, finding in findings:
            cells = [str(index + first_number), names[finding.kind], tr_message(finding.message)]
            QTreeWidgetItem(self.rows, cells).setToolTip(2, tooltip(cells[2]))
        current = findings.index(present) if present in findings else min(current, len(findings) - 1)
        if item := self.rows.topLevelItem(current):
            self.rows.setCurrentItem(item)

    def _choose(self, item: QTreeWidgetItem) -> None:
        self.chosen.emit(*self.findings[self.rows.indexOfTopLevelItem(item)])

    def _dismiss(self) -> None:
        self.dismissed.emit([self.findings[self.rows.indexOfTopLevelItem(item)] for item in self.rows.selectedItems()])


def _kind_names() -> dict[FindingKind, str]:
    return {
        FindingKind.NUMBER: tr("Number or date"),
        FindingKind.NEGATION: tr("Negation"),
        FindingKind.PERSON: tr("Person of the verb"),
        FindingKind.PLACEHOLDER: tr("Placeholder or tag"),
        FindingKind.UNTRANSLATED: tr("Untranslated"),
        FindingKind.TERM: tr("Term"),
        FindingKind.INCONSISTENT: tr("Inconsistent"),
        FindingKind.SPELLING: tr("Spelling"),
        FindingKind.DOUBLED: tr("Doubled"),
        FindingKind.SUBTITLE: tr("Subtitle"),
    }
