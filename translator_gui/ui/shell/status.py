"""The status bar: where the person is, what is left to do, and whether it is saved."""

from PySide6.QtWidgets import QProgressBar, QStatusBar

from ...translation.status import UNKNOWN
from ..editor.editor import Editor
from ..session import Session
from ..toolkit.widgets import button, label
from ..toolkit.wording import tr

MESSAGE_MS = 6000


class StatusBar(QStatusBar):
    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__()
        self._session, self._editor = session, editor
        self.summary, self.saved, self.progress = label(), label(name="quiet"), QProgressBar()
        self.progress.setAccessibleName(tr("Progress of the translation"))
        self.progress.setMaximumSize(180, 16)
        self.stop = button("", lambda: session.pause(not session.is_paused))
        self.addWidget(self.summary, 1)
        for widget in (self.progress, self.stop, self.saved):
            self.addPermanentWidget(widget)
        editor.moved.connect(self.refresh)

    def say(self, text: str) -> None:
        self.showMessage(text, MESSAGE_MS)

    def refresh(self) -> None:
        session = self._session
        segments, waiting = session.document.segments, session.document.waiting_indexes
        is_loading = session.assistant is None and not session.is_paused
        self.progress.setVisible(is_loading or len(waiting) > 1)
        self.stop.setVisible(len(waiting) > 1 or session.is_paused)
        self.stop.setText(tr("Go on") if session.is_paused else tr("Stop"))
        self.progress.setRange(0, 0 if is_loading else 100)
        if len(waiting) > 1:
            left = sum(len(segments[index].source) for index in waiting)
            self.progress.setValue(100 - 100 * left // max(self._editor.source.document().characterCount(), 1))
        self.summary.setText(tr("Loading the languages…") if is_loading else " · ".join(self._facts()))

    def _facts(self) -> list[str]:
        segments, index, segment = self._session.document.segments, self._editor.index, self._editor.segment
        survey = self._session.document.survey
        total = survey.sentences
        if not total or segment.is_waiting:
            return [tr("Translating…")] if total else []
        marked = [segment.units[i] for i in segment.word_indexes if segment.needs_attention(i)]
        unknown = sum(unit.status in UNKNOWN for unit in marked)
        number = max(index + bool(segments[0].source), 1)
        facts = [
            tr("Sentence {number} of {total}").format(number=number, total=total),
            tr("{count} to choose").format(count=len(marked) - unknown),
            tr("{count} unknown").format(count=unknown),
            tr("{count} of {total} confirmed").format(count=survey.confirmed, total=total),
        ]
        if segment.stale:
            facts.append(tr("The source changed after you edited this: confirm it, or reset it with Ctrl+R"))
        elif segment.remembered and not segment.typed:
            facts.append(tr("from the memory"))
        return facts
