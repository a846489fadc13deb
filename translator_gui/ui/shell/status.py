"""The status bar: where the person is, what is left to do, and whether it is saved."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar

from ...translation.resources.catalogue import shipped_catalogue
from ...translation.status import UNKNOWN
from ...workbench.document import picking
from ...workbench.document.pending import REQUEST_LENGTH
from ...workbench.document.segment import State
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
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.addWidget(self.summary, 1)
        for widget in (self.progress, self.stop, self.saved):
            self.addPermanentWidget(widget)
        editor.moved.connect(self.refresh)

    def say(self, text: str) -> None:
        self.showMessage(text, MESSAGE_MS)

    def refresh(self) -> None:
        session = self._session
        segments, pending = session.document.segments, session.document.pending_indexes
        left = sum(len(segments[index].source) for index in pending)
        is_long = left > 2 * REQUEST_LENGTH
        is_loading = session.assistant is None and not session.is_paused
        self.progress.setVisible(is_loading or is_long)
        self.stop.setVisible(is_long or session.is_paused)
        self.stop.setText(tr("Go on") if session.is_paused else tr("Stop"))
        self.progress.setRange(0, 0 if is_loading else 100)
        if is_long:
            self.progress.setValue(100 - 100 * left // sum(len(segment.source) for segment in segments))
        self.summary.setText(self._loading() if is_loading else " · ".join(self._facts()))

    def _loading(self) -> str:
        if not (code := self._session.compiling):
            return tr("Loading the languages…")
        text = tr("{language} is being prepared for its first use. This is done only once…")
        return text.format(language=tr(shipped_catalogue().names[code]))

    def _facts(self) -> list[str]:
        segments, index, segment = self._session.document.segments, self._editor.index, self._editor.segment
        statistics = self._session.document.statistics
        total = statistics.sentences
        if not total or segment.is_outdated:
            return [tr("Translating…")] if total else []
        links = picking.links_of(segment)
        marked = [links[i] for i in picking.word_indexes(segment) if picking.needs_attention(segment, i)]
        unknown = sum(link.status in UNKNOWN for link in marked)
        number = max(index + bool(segments[0].source), 1)
        facts = [
            tr("Sentence {number} of {total}").format(number=number, total=total),
            tr("{count} to choose").format(count=len(marked) - unknown),
            tr("{count} unknown").format(count=unknown),
            tr("{count} of {total} confirmed").format(count=statistics.confirmed, total=total),
            tr("{count} words left").format(count=statistics.words - statistics.confirmed_words),
        ]
        if self._session.document.is_locked(index):
            facts.append(tr("locked"))
        elif segment.state is State.CHANGED:
            facts.append(tr("The source changed after you edited this: confirm it, or reset it with Ctrl+R"))
        elif segment.state is State.REMEMBERED:
            facts.append(tr("from the memory"))
        elif segment.state is State.REPAIRED and segment.recall:
            facts.append(tr("repaired from a {percent}% match").format(percent=segment.recall.percent))
        elif segment.source and not segment.sentence and not segment.pending:
            facts.append(tr("This sentence could not be translated"))
        if (recall := segment.recalled) and recall.missing_terms:
            facts.append(tr("against the glossary: {terms}").format(terms=", ".join(recall.missing_terms)))
        return facts
