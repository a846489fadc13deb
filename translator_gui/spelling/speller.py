"""Spell checking as the window and the command line use it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..morphology.inflector import CACHE_SIZE
from ..morphology.language import Language
from ..morphology.scripts import CYRILLIC
from ..text.normalise import APOSTROPHES, has_cyrillic
from ..text.tokens import Kind, Token, tokenize
from .corrections import MOST_SUGGESTIONS, Corrections
from .habits import Habits
from .standard import Standard
from .verdicts import Judge, Verdict

LONGEST_PHRASE = 3
_CHECKED = (Kind.WORD, Kind.NUMBER)


class Misspelling(NamedTuple):
    start: int
    end: int
    word: str
    """Two words, where a space has split one."""
    is_malformed: bool
    """False for a word that may only be missing from the dictionary."""


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._habits = Habits(language.description.settings)
        self._standard = Standard(language)
        self._corrections = Corrections(language, self._habits, self._standard)
        self._judge = Judge(language, self._habits, self._standard, self._corrections)
        self._verdict = lru_cache(CACHE_SIZE)(self._judge.verdict)
        self._is_one_token = lru_cache(CACHE_SIZE)(self._find_if_one_token)
        self._suggestions = lru_cache(CACHE_SIZE)(self._find_suggestions)

    def check(self, text: str) -> list[Misspelling]:
        """Every word that is not known to be right."""
        found: list[Misspelling] = []
        for tokens, at in self._doubtful(text):
            token = tokens[at]
            if found and token.start < found[-1].end:
                continue
            is_malformed = self._verdict(token.text) is Verdict.MALFORMED
            misspelling = Misspelling(token.start, token.end, token.text, is_malformed)
            if self.is_error(misspelling):
                misspelling = self._split_word(text, tokens, at, found[-1].end if found else 0) or misspelling
            found.append(misspelling)
        return found

    def is_error(self, found: Misspelling) -> bool:
        """Whether to report it: where the lexicon is large, a word in small letters that it lacks is taken as wrong."""
        return found.is_malformed or (self._habits.reports_unlisted and found.word.islower())

    def suggest(self, word: str) -> list[str]:
        """Best first, in the word's letter case and script."""
        return list(self._suggestions(word))

    def restore_accents(self, text: str) -> str:
        """As long as the text. A word that is right as it stands is left so, whatever else it might be."""
        letters = list(text)
        for tokens, at in self._doubtful(text):
            written, start, end, _ = tokens[at]
            word = self._language.read(written)
            if len(word) == len(written) and not has_cyrillic(written):
                if restored := self._corrections.with_accents(word):
                    letters[start:end] = self._written_like(written, restored)
        return "".join(letters)

    def _doubtful(self, text: str) -> Iterator[tuple[list[Token], int]]:
        tokens = tokenize(text, self._is_one_token)
        for at, token in enumerate(tokens):
            is_doubtful = token.kind in _CHECKED and self._verdict(token.text) is not Verdict.RIGHT
            if is_doubtful and not self._is_in_phrase(tokens, at):
                yield tokens, at

    def _find_if_one_token(self, text: str) -> bool:
        return self._language.is_word(text) or self._judge.is_misspelled_figure(self._language.read(text))

    def _is_in_phrase(self, tokens: list[Token], at: int) -> bool:
        """Some words are right only in a listed phrase."""
        language = self._language
        if self._judge.has_lookalikes(tokens[at].text):
            return False
        for first in range(max(at - LONGEST_PHRASE + 1, 0), at + 1):
            phrase = language.read(tokens[first].text)
            for last in range(first + 1, min(first + LONGEST_PHRASE, len(tokens))):
                if language.casing.lower(phrase) not in language.description.phrase_starts:
                    break
                phrase += " " + language.read(tokens[last].text)
                if last >= at and self._standard.accepts(phrase):
                    return True
        return False

    def _split_word(self, text: str, tokens: list[Token], at: int, earliest: int) -> Misspelling | None:
        """The wrong word with its neighbour, if the two make a right one."""
        for place in range(max(at - 1, 0), min(at + 1, len(tokens) - 1)):
            first, second = tokens[place : place + 2]
            are_words = first.kind is second.kind is Kind.WORD and text[first.end : second.start] == " "
            joined = self._language.read(first.text + second.text)
            if are_words and first.start >= earliest and self._standard.accepts(joined):
                return Misspelling(first.start, second.end, text[first.start : second.end], True)
        return None

    def _find_suggestions(self, written: str) -> tuple[str, ...]:
        word = " ".join(map(self._language.read, written.split()))
        found = self._corrections.best(word) if word else []
        if self._judge.has_lookalikes(written) and self._standard.accepts(word):
            found = [word, *found]
        texts = dict.fromkeys(self._written_like(written, text) for text in found)
        return tuple(text for text in texts if text != written)[:MOST_SUGGESTIONS]

    def _written_like(self, model: str, text: str) -> str:
        """In the model's script, and with its kind of apostrophe."""
        transliterator = self._language.transliterator
        if CYRILLIC in transliterator.scripts and has_cyrillic(self._language.orthography.normalise(model)):
            text = transliterator.convert(text, CYRILLIC)
        return text.replace("'", next((sign for sign in model if sign in APOSTROPHES), "'"))
