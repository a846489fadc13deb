"""Says which rows the grid shows."""

from collections.abc import Callable, Collection

from PySide6.QtCore import QSize, QTimer, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QWidget

from ...workbench.document.segment import State
from ..checks import Checks
from ..session import Session
from ..toolkit.background import Background
from ..toolkit.widgets import label, row
from ..toolkit.wording import tr
from .grid_model import GridModel

TYPING_DELAY_MS = 200
ALL, UNCONFIRMED, DOUBTFUL, FINDINGS, CHANGED, NOTES = "all", "unconfirmed", "doubtful", "findings", "changed", "notes"
_NEED_CHECKS = (DOUBTFUL, FINDINGS)


class _WordField(QLineEdit):
    """As wide as its hint, in whichever language and font that is."""

    def sizeHint(self) -> QSize:
        usual, metrics = super().sizeHint(), self.fontMetrics()
        return usual.expandedTo(QSize(metrics.horizontalAdvance(self.placeholderText()) + 3 * metrics.height(), 0))

    def setPlaceholderText(self, text: str) -> None:
        super().setPlaceholderText(text)
        self.updateGeometry()


class FilterBar(QWidget):
    applied = Signal()
    left = Signal()

    def __init__(self, session: Session, checks: Checks, rows: GridModel) -> None:
        super().__init__()
        self._session, self._checks, self._rows = session, checks, rows
        self._unchecked: set[str] = set()
        """The ids of the rows that are hidden only until they have been checked."""
        self._background, self._is_overtaken = Background(self), False
        self.kind, self.word, self.count = QComboBox(), _WordField(), label(name="quiet")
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
        self.word.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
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

    @property
    def is_idle(self) -> bool:
        return not self._background.is_busy

    def choose(self, kind: str) -> None:
        self.kind.setCurrentIndex(self.kind.findData(kind))
        self.apply()

    def clear(self) -> None:
        if self.is_in_force:
            self.word.clear()
            self.choose(ALL)

    def apply(self) -> None:
        """A word is searched for in the background, and the rows follow when it has been."""
        self._timer.stop()
        self._is_overtaken = self._background.is_busy
        if not (word := self.word.text().strip()):
            self._show_rows(())
        elif not self._is_overtaken:
            self._search(word)

    def _search(self, word: str) -> None:
        session = self._session
        segments, pair = session.document.segments, session.document.languages[:2]

        def lacking() -> set[str]:
            holding = set(session.service.holding(word, pair, segments))
            return {one.id for at, one in enumerate(segments) if at not in holding}

        def done(ids: set[str]) -> None:
            self.apply() if self._is_overtaken else self._show_rows(ids)

        def failed(error: Exception) -> None:
            raise error

        self._background.run(lacking, done, failed)

    def _show_rows(self, lacking_the_word: Collection[str]) -> None:
        segments, kind, passes = self._session.document.segments, self.kind.currentData(), self._test()
        among = [at for at, one in enumerate(segments) if one.id not in lacking_the_word]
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
        """The next key must go to a row that is listed."""
        if self._timer.isActive() or self.is_idle:
            self.apply()
        while not self.is_idle:
            self._background.wait()
        self.left.emit()
