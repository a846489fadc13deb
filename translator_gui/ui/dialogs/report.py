"""Says what a long job did, with a table of the details."""

from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import QDialog, QTreeWidgetItem, QWidget

from ..toolkit.widgets import TITLE, button, column, label, row, table, tooltip
from ..toolkit.wording import tr


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget, summary: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        super().__init__(parent)
        self.setWindowTitle(TITLE)
        self.summary, self.rows = label(summary, wraps=True), table(tr("Details"), headings)
        for cells in rows:
            item = QTreeWidgetItem(self.rows, list(cells))
            for at, cell in enumerate(cells):
                item.setToolTip(at, tooltip(cell))
        close = button(tr("Close"), self.accept)
        self.setLayout(column(self.summary, self.rows, row(None, close)))
        close.setDefault(True)
        self.resize(720, 440)
