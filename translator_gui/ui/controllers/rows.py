"""The commands on one sentence as a whole: its ends, its note, its emphasis, and a reviewer's change to it."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from ...formats.document import Emphasis
from ...workbench.document import picking
from ...workbench.document.diff import Span
from ...workbench.document.emphasis import with_emphasis_toggled
from ...workbench.document.segment import Segment
from ..editor.editor import Editor
from ..editor.grid_cells import emphasis_in
from ..session import Session
from ..toolkit.widgets import ask_for_text
from ..toolkit.wording import tr
from .teaching import confirmation_of


class Rows(QObject):
    said = Signal(str)

    def __init__(self, session: Session, editor: Editor) -> None:
        super().__init__(editor)
        self._session, self._editor = session, editor

    def split(self) -> None:
        editor = self._editor
        editor.settle()
        index, offset = editor.index, editor.source.spot().offset
        if self._session.document.split(index, offset):
            editor.go_to(index)
        else:
            self.said.emit(tr("Put the cursor on the word that is to begin the second sentence."))

    def join(self) -> None:
        self._editor.settle()
        if not self._session.document.join(self._editor.index):
            self.said.emit(tr("Only sentences of one paragraph can be joined."))

    def edit_note(self) -> None:
        self._editor.settle()
        segment, document = self._editor.segment, self._session.document
        note = ask_for_text(self._editor, tr("Note on this sentence"), segment.note.replace("\n", " "))
        if note is not None and (index := document.index_of(segment.id)) is not None:
            document.update({index: replace(document.segments[index], note=note.strip())})

    def toggle(self, emphasis: Emphasis) -> None:
        """Of what is selected in the translation, or else of the word at the cursor."""
        editor, document = self._editor, self._session.document
        editor.settle()
        cursor = editor.target.textCursor()
        start, end = (
            editor.target.spot(cursor.selectionStart()),
            editor.target.spot(cursor.selectionEnd(), leftwards=True),
        )
        if not document.is_structured:
            self.said.emit(tr("Plain text has no bold or italics."))
        elif cursor.hasSelection():
            changed = {}
            for index in range(start.segment, end.segment + 1):
                length = len(document.segments[index].text)
                span = Span(
                    start.offset * (index == start.segment), min(end.offset, length) if index == end.segment else length
                )
                changed[index] = self._toggled(index, span, emphasis)
            document.update(changed)
        elif editor.link_index is not None:
            span = picking.target_spans(editor.segment, editor.link_index)[0]
            document.update({editor.index: self._toggled(editor.index, span, emphasis)})

    def settle_suggestion(self, *, accept: bool) -> None:
        """And goes on to the next one."""
        editor, document = self._editor, self._session.document
        editor.settle()
        if editor.segment.suggestion is not None:
            self._settle([editor.index], accept)
        waiting = [index for index, one in enumerate(document.segments) if one.suggestion is not None]
        if waiting:
            editor.go_to(next((index for index in waiting if index > editor.index), waiting[0]))
        else:
            self.said.emit(tr("None of the reviewer's changes is left."))

    def accept_all(self) -> None:
        self._settle([at for at, one in enumerate(self._session.document.segments) if one.suggestion is not None], True)

    def _settle(self, indexes: list[int], accept: bool) -> None:
        """An accepted change is confirmed, so it is learned."""
        segments, changed = self._session.document.segments, {}
        for index in indexes:
            old = replace(segments[index], suggestion=None)
            changed[index] = old.with_text(f"{segments[index].suggestion}{old.gap}").as_confirmed() if accept else old
        teaching = confirmation_of(self._session, list(changed.values()) * accept)
        self._session.document.update(changed, effect=teaching.effect)
        teaching.teach()

    def _toggled(self, index: int, span: Span, emphasis: Emphasis) -> Segment:
        document = self._session.document
        return with_emphasis_toggled(document.segments[index], emphasis_in(document, index)[1], span, emphasis)
