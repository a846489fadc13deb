"""Changes the document's languages, never discarding work unasked."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ...text.script_names import LATIN
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.document.document import Languages
from ..editor.bars import LanguageBar, LetterBar, Notice
from ..session import Session
from ..toolkit.widgets import ask
from ..toolkit.wording import tr
from .waiting import wait_for_translation


class LanguageChoice(QObject):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._parent = session, parent
        self.bar, self.letters, self.notice = LanguageBar(shipped_catalogue().names), LetterBar(), Notice()
        self._suggested = self._declined = ""
        self.bar.requested.connect(self.request)
        self.bar.swap_requested.connect(self.swap)
        self.notice.dismissed.connect(self._decline)
        session.changed.connect(self._show)
        self.bar.recognition_requested.connect(session.recognise_source)
        session.loaded.connect(self._offer_what_they_have)
        session.language_suggested.connect(self._suggest)

    def request(self, wanted: Languages) -> None:
        document = self._session.document
        present = document.languages
        wanted = wanted._replace(profile=present.profile)
        if wanted.source == wanted.target:
            wanted = wanted._replace(source=present.target, target=present.source)
        if wanted[:2] != present[:2]:
            wanted = wanted._replace(script=wanted.script if wanted.target == present.target else LATIN, subject="")
        if wanted[:2] != present[:2]:
            self._start_over(wanted, document.source)
        elif wanted.script != present.script:
            if self._session.service.has_cyrillic(wanted.target):
                document.change_script(wanted, self._session.service.respelling(wanted.target, wanted.script))
        elif wanted != present:
            document.change_subject(wanted)
        self._show()

    def swap(self) -> None:
        """The translation becomes the source, so nothing of it is lost."""
        document = self._session.document
        swapped = Languages(document.languages.target, document.languages.source, profile=document.languages.profile)
        if document.is_structured:
            self._start_over(swapped, document.source)
        elif wait_for_translation(self._session, self._parent):
            self._start_over(swapped, document.target)

    def _show(self) -> None:
        self.bar.show_languages(self._session.document.languages, is_recognised=self._session.recognises_source)

    def _start_over(self, languages: Languages, source: str) -> None:
        question = tr(
            "Your picks and edits belong to the present translation. Translate afresh? Undo brings them back."
        )
        if not self._session.document.has_work or ask(self._parent, question, [tr("Translate afresh")]) == 0:
            self._session.is_paused = False
            self.notice.hide()
            self._session.document.start_over(languages, source)

    def _offer_what_they_have(self) -> None:
        if assistant := self._session.assistant:
            service, (source, target) = self._session.service, assistant.pair
            self.bar.offer(assistant.translator.subjects, has_scripts=service.has_cyrillic(target))
            letters = service.letters(source, LATIN) | service.letters(target, assistant.languages.script)
            self.letters.offer(letters, service.casing(target))

    def _suggest(self, code: str) -> None:
        self._suggested, document = code, self._session.document
        if code and self._session.recognises_source and not document.has_work:
            self.request(document.languages._replace(source=code))
            return
        if not code or code == self._declined:
            self.notice.hide()
            return
        name = tr(shipped_catalogue().names[code])
        self.notice.say(
            tr("This text looks like {language}.").format(language=name),
            tr("&Switch the source language"),
            lambda: self.request(self._session.document.languages._replace(source=code)),
        )

    def _decline(self) -> None:
        self._declined = self._suggested
