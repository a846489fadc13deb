"""Why a word was translated as it was: in plain words, and on request with its tags, rules, files and lines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QTextBrowser

from ...translation.status import Status
from ...workbench.document.segment import Segment, State
from ..toolkit.markup import bold, differences, link, paragraphs, quiet, styled
from ..toolkit.wording import tr, tr_grammar

if TYPE_CHECKING:
    from ...translation.sentence import Link, Option


class WhyPage(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.shows_details = False
        self._shown: tuple[Segment, Link | None, Option | None] | None = None
        self.anchorClicked.connect(self.toggle_details)

    def explain(self, segment: Segment, word: Link | None, option: Option | None) -> None:
        self._shown = segment, word, option
        if word is None or option is None:
            about_word = [quiet(tr("Put the cursor on a word to see why it was translated so."))]
        else:
            more = link("details", tr("Hide the details") if self.shows_details else tr("Details"))
            about_word = [f"{bold(f'{word.source} → {option.text}')} &nbsp; {more}", styled(_advice(word.status))]
            about_word += _details(option) if self.shows_details else dict.fromkeys(_plain(word, option))
        self.setHtml(paragraphs([*_about_sentence(segment), *about_word]))

    def toggle_details(self) -> None:
        self.shows_details = not self.shows_details
        if self._shown:
            self.explain(*self._shown)


def _about_sentence(segment: Segment) -> Iterator[str]:
    recall = segment.recalled
    if segment.state is State.CHANGED and segment.basis:
        heading = quiet(tr("Your translation was made for another source text:"))
        yield f"{heading}<br>{differences(segment.basis.source, segment.source)}"
    elif recall and recall.percent < 100:
        heading = quiet(tr("Repaired from your sentence for this source. Check the marked words:"))
        yield f"{heading}<br>{differences(recall.source, segment.source)}"
    if recall and recall.missing_terms:
        yield f"{quiet(tr('The stored sentence goes against your glossary:'))} {bold(', '.join(recall.missing_terms))}"
    if segment.suggestion is not None:
        yield f"{quiet(tr('Reviewer:'))} {differences(segment.text, segment.suggestion)}"


def _plain(word: Link, option: Option) -> Iterator[str]:
    fitting = ([one for one in parses if one.analysis in option.analysis] for parses in word.parses)
    for parse in (max(parses, key=lambda one: len(one.analysis)) for parses in fitting if parses):
        yield f"{styled('·'.join(parse.morphemes))} {quiet(tr_grammar(parse.description))}"
    sentences = {
        "choice": tr("The words around it speak for this reading."),
        "rule": tr("The two languages say this differently, so a grammar rule changed its form or place."),
    }
    for reason in option.reasons:
        if reason.kind in sentences:
            yield quiet(sentences[reason.kind])
        elif reason.kind == "entry":
            row, _, sense = reason.text.removesuffix(")").partition(" (")
            yield f"{quiet(_kinds()['entry'])} {styled(row)} {quiet(tr(sense))}"
        elif reason.kind in _kinds() and reason.kind != "morphemes":
            text = tr(reason.text) if reason.kind == "concept" else reason.text
            yield f"{quiet(_kinds()[reason.kind])} {styled(text)}"


def _details(option: Option) -> Iterator[str]:
    for reason in (reason for reason in option.reasons if reason.kind in _kinds()):
        place = quiet(f" {reason.file}:{reason.line}") if reason.file else ""
        # A zero-width space lets a long analysis wrap.
        yield f"{quiet(_kinds()[reason.kind])} {styled(reason.text).replace('+', '&#8203;+')}{place}"


def _kinds() -> dict[str, str]:
    names = {
        "spelling": tr("Read as"),
        "morphemes": tr("Morphemes"),
        "entry": tr("Dictionary"),
        "personal": tr("Your dictionary"),
        "guess": tr("Carried over by its sounds"),
        "learned": tr("Learned from"),
        "choice": tr("Chosen by its neighbours"),
        "concept": tr("Chosen by the subject"),
        "rule": tr("Grammar rule"),
    }
    return {kind: f"{name}:" for kind, name in names.items()}


def _advice(status: Status) -> str:
    return {
        Status.GUESSED: tr("The dictionary lacks this word, so its translation is a guess. F2 adds it."),
        Status.NO_ROOT: tr("No known root fits this word. Check its spelling, or add it with F2."),
        Status.NO_STEM: tr("This word's root is known, but has no dictionary entry. F2 adds one."),
        Status.NO_FORM: tr("The dictionary has this word, but this form of its translation could not be made."),
    }.get(status, "")
