"""What a whole text shows that one of its sentences may not: its names, and whether it has its special letters."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.language import Language
from ..text.normalise import has_cyrillic
from ..text.sentences import split_sentences
from ..text.tokens import PLAINLY_TYPED, VERBATIM, Token, tokenize
from .names import Names
from .passages import Passages
from .spellings import Spellings

# Well-typed text has a special letter in every word or two.
FEWEST_CHARACTERS, CHARACTERS_TO_A_SPECIAL_LETTER = 120, 200
_ARGUMENT = re.compile(r"%[1-9](?![\d]|[.,]\d)")


class Survey(NamedTuple):
    names: frozenset[str] = frozenset()
    """Those that are everyday words too."""
    characters: int = 0
    special_letters: int = 0

    @property
    def is_plainly_typed(self) -> bool:
        return self.characters >= max(FEWEST_CHARACTERS, CHARACTERS_TO_A_SPECIAL_LETTER * self.special_letters)

    def acts_like(self, other: "Survey") -> bool:
        return self.names == other.names and self.is_plainly_typed == other.is_plainly_typed

    def joined(self, other: "Survey") -> "Survey":
        """Of the lines of both."""
        special_letters = self.special_letters + other.special_letters
        return Survey(self.names | other.names, self.characters + other.characters, special_letters)


class Normaliser:
    """All that is done to a language's tokens before their readings are looked up."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self.spellings, self.names = Spellings(language), Names(language)
        self.passages = Passages(language, self.spellings)
        self._of_line = lru_cache(cache_sizes.LINES)(self._survey_line)

    def survey(self, lines: Iterable[str], so_far: Survey | None = None, *, remember: bool = False) -> Survey:
        """`remember` makes it quick to survey nearly the same lines again."""
        known, characters, special = so_far or Survey()
        names = set(known)
        for one in map(self._of_line if remember else self._survey_line, lines):
            names |= one.names
            characters, special = characters + one.characters, special + one.special_letters
        return Survey(frozenset(names), characters, special)

    def prepared(self, line: str, tokens: Sequence[Token], survey: Survey) -> Sequence[Token]:
        """A sentence's tokens with their hints, and with each foreign passage as one."""
        tokens = self.passages.joined(line, tokens)
        self.names.mark(tokens, survey.names)
        if "%" in line:
            self._mark_arguments(tokens)
        for token in tokens if survey.is_plainly_typed else ():
            token.hints |= PLAINLY_TYPED
        return tokens

    def _mark_arguments(self, tokens: Sequence[Token]) -> None:
        """%1 is a placeholder, unless the language writes percentages so and there is no %2 beside it."""
        arguments = [token for token in tokens if _ARGUMENT.match(token.text)]
        if not self._language.orthography.percent_first or {"%1", "%2"} <= {token.text[:2] for token in arguments}:
            for token in arguments:
                token.hints |= VERBATIM

    def _survey_line(self, line: str) -> Survey:
        special = sum(map(line.count, self.spellings.special))
        names: list[str] = []
        if self.names.may_have_names(line):
            for tokens in split_sentences(tokenize(line, self._language)):
                names += self.names.roots_in(tokens)
        return Survey(frozenset(names), 0 if not special and has_cyrillic(line) else len(line), special)
