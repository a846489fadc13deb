"""Says which rows the grid shows."""

from collections.abc import Callable

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from ...workbench.document.segment import State
from ..checks import Checks
from ..session import Session
from ..toolkit.widgets import label, row
from ..toolkit.wording import tr
from .grid_model import GridModel

TYPING_DELAY_MS = 200
ALL, UNCONFIRMED, DOUBTFUL, FINDINGS, CHANGED, NOTES = "all", "unconfirmed", "doubtful", "findings", "changed", "notes"
_NEED_CHECKS = (DOUBTFUL, FINDINGS)


class FilterBar(QWidget):
    applied = Signal()
    left = Signal()

    def __init__(self, session: Session, checks: Checks, rows: GridModel) -> None:
        super().__init__()
        self._session, self._checks, self._rows = session, checks, rows
        self._unchecked: set[str] = set()
        """The ids of the rows that are hidden only until they have been checked."""
        self.kind, self.word, self.count = QComboBox(), QLineEdit(), label(name="quiet")
        self.kind.setAccessibleName(tr("Show"))
        self.kind.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        names = {
            ALL: tr("All sentences"),
            UNCONFIRMED: tr("Unconfirmed"),
            DOUBTFUL: tr("With doubtful words"),
            FINDINGS: tr("With findings"),
            CHANGED: tr("Changed in the source or by a reviewer"),
            NOTES: tr("With notes"),
        }
        for key, name in names.items():
            self.kind.addItem(name, key)
        self.word.setAccessibleName(tr("Holding any form of a word"))
        self.word.setPlaceholderText(tr("Holding any form of a word"))
        self.word.setMinimumWidth(34 * self.fontMetrics().averageCharWidth())
        self.word.setClearButtonEnabled(True)
        layout = row(self.kind, self.word, self.count, None)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self._timer = QTimer(self, singleShot=True, interval=TYPING_DELAY_MS)
        self._timer.timeout.connect(self.apply)
        self.kind.activated.connect(lambda: self.apply())
        self.word.textChanged.connect(lambda: self._timer.start())
        self.word.returnPressed.connect(self._leave)
        checks.changed.connect(self._take_in_checks)
        session.opened.connect(self.clear)

    @property
    def is_in_force(self) -> bool:
        return self.kind.currentData() != ALL or bool(self.word.text().strip())

    def choose(self, kind: str) -> None:
        self.kind.setCurrentIndex(self.kind.findData(kind))
        self.apply()

    def clear(self) -> None:
        if self.is_in_force:
            self.word.clear()
            self.choose(ALL)

    def apply(self) -> None:
        self._timer.stop()
        document, kind, word = self._session.document, self.kind.currentData(), self.word.text().strip()
        segments, passes = document.segments, self._test()
        among = (
            range(len(segments)) if not word else self._session.service.holding(word, document.languages[:2], segments)
        )
        shown = set(filter(passes, among))
        waits = kind in _NEED_CHECKS
        self._unchecked = {segments[at].id for at in among if waits and not self._checks.is_checked(segments[at])}
        self._rows.follow()
        self._rows.hide([one.id for at, one in enumerate(segments) if at not in shown])
        self._show_count(len(self._rows.indexes))
        if waits:
            self._checks.want_all()
        self.applied.emit()

    def _test(self) -> Callable[[int], bool]:
        segments, checks = self._session.document.segments, self._checks
        tests: dict[str, Callable[[int], bool]] = {
            ALL: lambda at: True,
            UNCONFIRMED: lambda at: not segments[at].is_confirmed,
            DOUBTFUL: lambda at: checks.is_doubtful(segments[at]),
            FINDINGS: lambda at: bool(checks.findings(at)),
            CHANGED: lambda at: segments[at].state is State.CHANGED or segments[at].suggestion is not None,
            NOTES: lambda at: bool(segments[at].note),
        }
        return tests[self.kind.currentData()]

    def _take_in_checks(self) -> None:
        if self._unchecked and self.isVisible():
            segments, passes = self._session.document.segments, self._test()
            waiting = [at for at, one in enumerate(segments) if one.id in self._unchecked]
            checked = [at for at in waiting if self._checks.is_checked(segments[at])]
            self._unchecked = {segments[at].id for at in set(waiting).difference(checked)}
            self._rows.unhide(list(filter(passes, checked)))
            self._show_count(sum(map(passes, self._rows.indexes)))

    def _show_count(self, count: int) -> None:
        text = tr("Sentences: {count}").format(count=count) if self.is_in_force else ""
        self.count.setText(f"{text} · {tr('still checking…')}" if self._unchecked else text)

    def _leave(self) -> None:
        self.apply()
        self.left.emit()
