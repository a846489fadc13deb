"""Shows the findings: of a sentence that was just confirmed, of the whole document, and before an export."""

from dataclasses import replace
from itertools import islice

from PySide6.QtCore import QObject, QTimer, Signal

from ...workbench.document.segment import Segment, Spot
from ...workbench.finding import Finding
from ..editor.bars import Notice
from ..editor.editor import Editor
from ..editor.review_page import Placed
from ..session import Session
from ..toolkit.widgets import ask
from ..toolkit.wording import tr, tr_message
from .waiting import wait_for_checks

MOST_LISTED, REDRAW_MS = 500, 150


class Reviewing(QObject):
    said = Signal(str)

    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__(editor)
        self._session, self._editor, self._checks, self._page = session, editor, editor.checks, editor.panel.review
        self.notice = Notice()
        self._confirmed: list[str] = []
        """The ids of those whose findings are yet to be told."""
        self._told = ""
        self._timer = QTimer(self, singleShot=True, interval=REDRAW_MS)
        self._timer.timeout.connect(self.list_findings)
        self._checks.changed.connect(self._tell_of_confirmed)
        for signal in (self._checks.changed, editor.moved, editor.panel.currentChanged):
            signal.connect(lambda *_: self._timer.isActive() or self._timer.start())
        self._page.chosen.connect(self.go_to)
        self._page.dismissed.connect(self.dismiss)
        self._page.review_asked.connect(self.review_all)
        session.opened.connect(self.notice.hide)

    def review_all(self) -> None:
        self._checks.want_all()
        self._editor.show_page(self._page)
        self.list_findings()

    def after_confirming(self, segment: Segment) -> None:
        self._confirmed.append(segment.id)
        self._checks.want_now(segment)
        self._tell_of_confirmed()

    def may_export(self) -> bool:
        """A person who would rather not wait for the review goes on without it."""
        if not wait_for_checks(self._session, self._checks, self._editor) or not (count := len(self._all())):
            return True
        question = tr("The review has findings: {count}. Look at them before you export?").format(count=count)
        answer = ask(self._editor, question, [tr("&Show them"), tr("&Export anyway")])
        if answer == 0:
            self.review_all()
        return answer == 1

    def go_to_next(self) -> None:
        wait_for_checks(self._session, self._checks, self._editor)
        found = self._all()
        if following := next((one for one in found if one[0] > self._editor.index), next(iter(found), None)):
            self.go_to(*following)
            self.said.emit(tr_message(following[1].message))
        else:
            self.said.emit(tr("The review finds nothing."))

    def go_to(self, index: int, finding: Finding) -> None:
        if index < len(self._session.document.segments):
            start, end = finding.span or (0, 0)
            self._editor.select(self._editor.target, Spot(index, start), Spot(index, end))
            self._editor.target.setFocus()

    def dismiss(self, findings: list[Placed]) -> None:
        document, changed = self._session.document, dict[int, Segment]()
        for index, finding in findings:
            if index < len(document.segments) and finding in self._checks.findings(index):
                old = changed.get(index, document.segments[index])
                changed[index] = replace(old, dismissed=old.dismissed | {finding.key})
        document.update(changed)
        self.list_findings()

    def dismiss_here(self) -> None:
        self.dismiss([(self._editor.index, finding) for finding in self._checks.findings(self._editor.index)])

    def list_findings(self) -> None:
        document = self._session.document
        if self.notice.isVisible() and ((at := document.index_of(self._told)) is None or not self._checks.findings(at)):
            self.notice.hide()
        if self._page.isVisible():
            found, checked = self._all(), sum(map(self._checks.is_checked, document.segments))
            summary = tr("Findings: {count}").format(count=len(found))
            if checked < len(document.segments):
                summary += f" · {tr('{percent}% checked').format(percent=100 * checked // len(document.segments))}"
            self._page.show_findings(list(islice(found, MOST_LISTED)), bool(document.segments[0].source), summary)

    def _all(self) -> list[Placed]:
        indexes = range(len(self._session.document.segments))
        return [(index, finding) for index in indexes for finding in self._checks.findings(index)]

    def _tell_of_confirmed(self) -> None:
        document = self._session.document
        for key in list(self._confirmed):
            index = document.index_of(key)
            if index is None or self._checks.is_checked(document.segments[index]):
                self._confirmed.remove(key)
                if index is not None and (findings := self._checks.findings(index)):
                    self._tell(index, findings)

    def _tell(self, index: int, findings: list[Finding]) -> None:
        document = self._session.document
        self._told = key = document.segments[index].id
        number, messages = index + bool(document.segments[0].source), (tr_message(one.message) for one in findings)
        text = tr("Sentence {number}: {findings}").format(number=number, findings="; ".join(messages))
        self.notice.say(text, tr("Go &back to it"), lambda: self.go_to(document.index_of(key) or 0, findings[0]))
