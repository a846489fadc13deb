"""The translator that programs, the command line and the window share."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ..errors import TilmachError
from ..normalisation.survey import Survey
from ..runtime import is_collector_eager
from ..text.batches import batches
from ..text.script_names import CYRILLIC, LATIN
from ..text.sentences import split_lines
from ..text.tokens import Token
from .decoding.recipes import Recipe, best_drafts
from .disambiguation.domains import SENTENCES_REMEMBERED, active_in_text
from .profile import Profile
from .result import Result
from .sentence import Sentence

_BATCH_LETTERS = 6_000


class Translator:
    """Translates from one language to another, given by their codes."""

    def __init__(
        self, source: str, target: str, *, script: str = LATIN, subject: str | None = None, lexicons: Path | None = None
    ) -> None:
        self.source, self.target = source, target
        self._recipe = Recipe(source, target, script, Path(lexicons).absolute() if lexicons else None)
        self._route = self._recipe.route
        self.subjects = tuple(sorted(self._route.ranker.domains.names))
        if script not in (LATIN, CYRILLIC):
            raise TilmachError(f"unknown script {script!r}; the scripts are {LATIN} and {CYRILLIC}")
        if subject is not None and subject not in self.subjects:
            raise TilmachError(f"unknown subject {subject!r}; the subjects are {', '.join(self.subjects)}")
        self._subject = subject
        self._survey: Survey | None = None
        if script == CYRILLIC:
            self._recipe.library.transliterator(target)  # Refuses a language that has no such script.

    def translate(self, text: str) -> str:
        """The best translation, line for line, with the text's own line ends and spacing."""
        lines, ends = zip(*split_lines(text), strict=True)
        translated = zip(lines, self.lines(lines), ends, strict=True)
        return "".join(join_sentences(line, sentences) + end for line, sentences, end in translated)

    def lines(self, lines: Iterable[str]) -> Iterator[list[Sentence]]:
        """The sentences of each line of one text. It reads a few pages ahead.

        Names are known from all the lines if those are a sequence, and otherwise from those read so far.
        """
        return self._lines(lines, [])

    def _lines(self, lines: Iterable[str], before: Sequence[Sentence]) -> Iterator[list[Sentence]]:
        reader, so_far = self._route.reader, Survey()
        whole = self._survey or (reader.normaliser.survey(lines) if isinstance(lines, Sequence) else None)
        for batch in batches(lines, _BATCH_LETTERS):
            so_far = whole or reader.normaliser.survey(batch, so_far)
            for part in batches(batch, 1) if is_collector_eager() else [batch]:
                cuts = [reader.prepared(line, so_far) for line in part]
                pieces = [(line, tokens) for line, cut in zip(part, cuts, strict=True) for tokens in cut]
                made = deque(self._translated(pieces, before))
                before = [*before, *made][-SENTENCES_REMEMBERED:]
                for cut in cuts:
                    yield [made.popleft() for _ in cut]

    def sentences(self, line: str, before: Sequence[Sentence] = ()) -> list[Sentence]:
        """One line's sentences. Those that came `before` it in the text help to choose senses."""
        cut = self._route.reader.prepared(line, self._survey_around(line, before))
        return self._translated([(line, tokens) for tokens in cut], before)

    def _survey_around(self, line: str, before: Sequence[Sentence]) -> Survey:
        if self._survey:
            return self._survey
        recent = [sentence.source for sentence in before[-SENTENCES_REMEMBERED:]]
        return self._route.reader.normaliser.survey([*recent, line], remember=True)

    def _as_one_sentence(self, text: str, before: Sequence[Sentence]) -> Sentence | None:
        cut = self._route.reader.prepared(text, self._survey_around(text, before))
        tokens = [token for sentence in cut for token in sentence]
        return self._translated([(text, tokens)], before)[0] if tokens else None

    def _translated(self, pieces: list[tuple[str, Sequence[Token]]], before: Sequence[Sentence]) -> list[Sentence]:
        """Each piece is a sentence's tokens, with their line."""
        recipe = self._recipe
        concepts = [sentence._result.concepts for sentence in before[-SENTENCES_REMEMBERED:]]
        looked_up = self._route.reader.look_up([tokens for _, tokens in pieces])
        contexts, drafters = [], []
        for (line, tokens), cohorts in zip(pieces, looked_up, strict=True):
            contexts.append(in_text := active_in_text(concepts, self._subject))
            drafters.append(drafter := recipe.drafter(line, tokens, cohorts, in_text))
            concepts.append(drafter.concepts)
        works = zip(best_drafts(drafters), contexts, strict=True)
        return [Sentence(recipe.result(work, in_text), recipe, work) for work, in_text in works]

    def _adopt(self, result: Result) -> Sentence:
        return Sentence(result, self._recipe)


class PersonalTranslator(Translator):
    """The application's translator, which follows a person's profile. It is no part of the public API."""

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_route"}

    def __setstate__(self, state: dict[str, object]) -> None:
        """In a worker, this loads the engine."""
        vars(self).update(state)
        self._route = self._recipe.route

    def use(self, profile: Profile) -> None:
        """For what is translated from now on. This is quick if the profile has the same `words` as the last one."""
        self._recipe = self._recipe.with_profile(profile)
        self._route = self._recipe.route

    def survey(self, lines: Iterable[str], *, remember: bool = False) -> None:
        """Learns the names and the way of typing of the whole text that what is translated from now on belongs to."""
        self.use_survey(self.survey_of(lines, remember=remember))

    def survey_of(self, lines: Iterable[str], *, remember: bool = False) -> Survey:
        return self._route.reader.normaliser.survey(lines, remember=remember)

    @property
    def surveyed(self) -> Survey | None:
        return self._survey

    def use_survey(self, survey: Survey | None) -> None:
        self._survey = survey

    def lines_after(self, before: Sequence[Sentence], lines: Iterable[str]) -> Iterator[list[Sentence]]:
        """As `lines`, for a part of the surveyed text."""
        return self._lines(lines, before)

    def last_sentences(self, lines: Sequence[str]) -> list[Sentence]:
        """Those of these lines that bear on what follows, translated as if nothing stood before them."""
        pieces: list[tuple[str, Sequence[Token]]] = []
        for line in reversed(lines):
            if len(pieces) < SENTENCES_REMEMBERED:
                pieces[:0] = [(line, tokens) for tokens in self._route.reader.prepared(line, self._survey)]
        return self._translated(pieces[-SENTENCES_REMEMBERED:], [])


def join_sentences(line: str, sentences: list[Sentence]) -> str:
    """The line with each sentence replaced by its translation."""
    pieces, position = [], 0
    for sentence in sentences:
        pieces += [line[position : sentence.start], sentence.target]
        position = sentence.end
    return "".join(pieces) + line[position:]
