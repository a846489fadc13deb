"""The translator that programs, the command line and the window share."""

from ..errors import TilmachError
from ..morphology.scripts import CYRILLIC, LATIN
from ..text.sentences import split_lines
from .drafts import Drafter
from .library import Library, shipped_library
from .sentence import Sentence


class Translator:
    """Translates from one language to another, given by their codes. Use each instance from one thread at a time."""

    def __init__(self, source: str, target: str, *, script: str = LATIN, library: Library | None = None) -> None:
        library = library or shipped_library()
        self.source, self.target = source, target
        self._route = library.route(source, target)
        self._tags = library.tags
        if script not in (LATIN, CYRILLIC):
            raise TilmachError(f"unknown script {script!r}; the scripts are {LATIN} and {CYRILLIC}")
        self._transliterator = library.transliterator(target) if script == CYRILLIC else None

    def translate(self, text: str) -> str:
        """The best translation, line for line, with the text's own line ends and spacing."""
        return "".join(join_sentences(line, self.sentences(line)) + end for line, end in split_lines(text))

    def sentences(self, line: str) -> list[Sentence]:
        """One line's sentences, each with its translation and its alternatives."""
        drafters = (Drafter(self._route, line, tokens) for tokens in self._route.reader.sentences(line))
        return [Sentence(drafter, drafter.best, self._tags, self._in_script) for drafter in drafters]

    def _in_script(self, text: str) -> str:
        return self._transliterator.convert(text, CYRILLIC) if self._transliterator else text


def join_sentences(line: str, sentences: list[Sentence]) -> str:
    """The line with each sentence replaced by its translation."""
    pieces, position = [], 0
    for sentence in sentences:
        pieces += [line[position : sentence.start], sentence.target]
        position = sentence.end
    return "".join(pieces) + line[position:]
