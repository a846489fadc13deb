"""Works on a document as the window does, with no window."""

from functools import cache

from translator_gui.workbench.document.answering import answer
from translator_gui.workbench.document.document import Document, Languages
from translator_gui.workbench.document.paragraphs import segments_of
from translator_gui.workbench.document.segment import Spot
from translator_gui.workbench.memory.assistant import Assistant

LANGUAGES = Languages("tr", "az")


@cache
def engine_for(languages):
    return Assistant(languages, None)


def translated(document, engine=None):
    while request := document.request():
        reply = answer(request, engine or engine_for(document.languages))
        assert not reply.errors
        assert document.take(reply)
    return document


def opened(text, languages=LANGUAGES, engine=None, **options):
    return translated(Document(languages, segments_of(text), **options), engine)


def spots(texts, start, end):
    """As a pane reports them."""

    def spot(position, leftwards):
        for index, text in enumerate(texts[:-1]):
            if position - leftwards < len(text):
                return Spot(index, position)
            position -= len(text)
        return Spot(len(texts) - 1, position)

    return spot(start, False), spot(end, end > start)


def edit_source(document, start, end, text):
    return document.edit_source(*spots([one.whole_source for one in document.segments], start, end), text)


def edit_target(document, start, end, text):
    document.edit_target(*spots([one.whole_text for one in document.segments], start, end), text)


def _marked(whole, edit):
    """`edit` is the text around the place, with the replaced part in brackets: "geldi[.] Ev"."""
    before, rest = edit.split("[")
    old, after = rest.split("]")
    start = whole.index(before + old + after) + len(before)
    return start, start + len(old)


def in_source(document, place, text):
    edit_source(document, *_marked(document.source, place), text)
    return translated(document)


def in_target(document, place, text):
    edit_target(document, *_marked(document.target, place), text)
    return document


def confirm(document, *indexes):
    document.update({index: document.segments[index].as_confirmed() for index in indexes})
    return document


def states(document):
    return [segment.state for segment in document.segments]
