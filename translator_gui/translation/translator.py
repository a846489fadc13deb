"""The translator that programs, the command line and the window share."""

from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path

from .. import cache_sizes
from ..errors import TilmachError
from ..text.script_names import CYRILLIC, LATIN
from ..text.sentences import split_lines
from ..text.tokens import Token, pack, unpack
from .concepts import SENTENCES_REMEMBERED, active_in_text
from .drafts import Drafter
from .habits import Habits
from .library import library_at
from .personal import PersonalWords
from .route import Route
from .sentence import Sentence, Setting


class Translator:
    """Translates from one language to another, given by their codes."""

    def __init__(
        self, source: str, target: str, *, script: str = LATIN, subject: str | None = None, lexicons: Path | None = None
    ) -> None:
        library = library_at(lexicons)
        self.source, self.target = source, target
        self._route = library.route(source, target)
        self.subjects = tuple(sorted(self._route.reader.choices.concepts.names))
        if script not in (LATIN, CYRILLIC):
            raise TilmachError(f"unknown script {script!r}; the scripts are {LATIN} and {CYRILLIC}")
        if subject is not None and subject not in self.subjects:
            raise TilmachError(f"unknown subject {subject!r}; the subjects are {', '.join(self.subjects)}")
        self._subject, self._habits = subject, Habits()
        in_script = partial(library.transliterator(target).convert, script=script) if script == CYRILLIC else str
        self._setting = Setting(library.root, lru_cache(cache_sizes.TAG_RUNS)(library.tags.describe), in_script)

    def translate(self, text: str) -> str:
        """The best translation, line for line, with the text's own line ends and spacing."""
        lines, ends = zip(*split_lines(text), strict=True)
        translated = zip(lines, self.lines(lines), ends, strict=True)
        return "".join(join_sentences(line, sentences) + end for line, sentences, end in translated)

    def lines(self, lines: Iterable[str]) -> Iterator[list[Sentence]]:
        """The sentences of each line of one text."""
        before: list[Sentence] = []
        for line in lines:
            sentences = self.sentences(line, before)
            before = [*before, *sentences][-SENTENCES_REMEMBERED:]
            yield sentences

    def sentences(self, line: str, before: Sequence[Sentence] = ()) -> list[Sentence]:
        """One line's sentences. Those that came `before` it in the text help to choose senses."""
        recent = list(before[-SENTENCES_REMEMBERED:])
        for tokens in self._route.reader.sentences(line):
            recent.append(self._sentence(line, tokens, recent))
        return recent[min(len(before), SENTENCES_REMEMBERED) :]

    def _sentence(self, line: str, tokens: Sequence[Token], before: Sequence[Sentence]) -> Sentence:
        active = active_in_text([sentence._concepts for sentence in before[-SENTENCES_REMEMBERED:]], self._subject)
        prepare = _Preparation(self._route, copy(self._habits), line, tokens, active)
        return Sentence(prepare, self._setting, shrink=prepare.shrink)

    def _as_one_sentence(self, text: str, before: Sequence[Sentence]) -> Sentence | None:
        tokens = [token for sentence in self._route.reader.sentences(text) for token in sentence]
        return self._sentence(text, tokens, before) if tokens else None

    def _personalise(self, words: PersonalWords, habits: Habits) -> None:
        self._habits = habits
        if words:
            self._route = self._route.personalised(words, self.source, self.target)


@dataclass(slots=True)
class _Preparation:
    """Makes a sentence's drafter."""

    route: Route
    habits: Habits
    line: str
    tokens: "Sequence[Token] | array[int]"
    active: Counter[str]

    def __call__(self) -> Drafter:
        tokens = unpack(self.tokens, self.line) if isinstance(self.tokens, array) else self.tokens
        ranking = self.route.reader.rank(tokens, self.active)
        return Drafter(self.route, self.line, tokens, ranking._replace(readings=self.habits.apply(ranking.readings)))

    def shrink(self) -> None:
        if not isinstance(self.tokens, array):
            self.tokens = pack(self.tokens)


def join_sentences(line: str, sentences: list[Sentence]) -> str:
    """The line with each sentence replaced by its translation."""
    pieces, position = [], 0
    for sentence in sentences:
        pieces += [line[position : sentence.start], sentence.target]
        position = sentence.end
    return "".join(pieces) + line[position:]
