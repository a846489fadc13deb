"""Spell checking as the window and the command line use it."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.language import LONGEST_WORD, Language
from ..normalisation.names import Names
from ..normalisation.settings import SpellingSettings
from ..normalisation.spellings import SHORTHAND, SPOKEN, Spellings, Standing
from ..text.batches import batches
from ..text.normalise import APOSTROPHES, has_cyrillic
from ..text.script_names import CYRILLIC
from ..text.tokens import Kind, Token, tokenize
from .corrections import MOST_SUGGESTIONS, Corrections
from .forms import COMMON
from .standard import Standard
from .verdicts import Judge, Verdict

LONGEST_PHRASE = 3
_BATCH_LETTERS = 60_000
_SIGNS = '.,;:!?()"“”«»…–—'
_ONE_WORD = re.compile(r"[^\W_]+(?:['’][^\W\d_]+)?")
_CHECKED = (Kind.WORD, Kind.NUMBER)


class Misspelling(NamedTuple):
    start: int
    end: int
    word: str
    """Two words, where a space has split one."""
    is_error: bool
    """Worth reporting where there is only one kind of mark."""
    looks_like_name: bool


class Speller:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._settings = SpellingSettings(language.description.settings)
        self._standard = Standard(language, self._settings)
        self._corrections = Corrections(language, self._settings, self._standard)
        self._judge = Judge(language, self._settings, self._standard, self._corrections)
        self._verdict = lru_cache(cache_sizes.VERDICTS)(self._judge.verdict)
        self._is_malformed = lru_cache(cache_sizes.VERDICTS)(self._judge.is_malformed)
        self._names, self._spellings = Names(language), Spellings(language)
        self._clean: set[str] = set()
        self._is_one_token = lru_cache(cache_sizes.RECENT)(self._find_if_one_token)
        self.is_caption, self.may_be_abbreviation = language.is_caption, language.may_be_abbreviation
        self._suggestions = lru_cache(cache_sizes.RECENT)(self._find_suggestions)
        language.description.by_surface.prepare()

    def check(self, text: str) -> list[Misspelling]:
        """Every word that is not known to be right."""
        return list(self._find(text, self._doubted_pieces(text)))

    def errors(self, text: str) -> list[Misspelling]:
        return [found for found in self.check(text) if found.is_error]

    def errors_by_line(self, lines: Iterable[str]) -> Iterator[list[Misspelling]]:
        """As `errors` gives them, but quicker for a long text."""
        for batch in batches(lines, _BATCH_LETTERS):
            doubted = self._doubted_pieces(" ".join(batch))
            yield from [[found for found in self._find(line, doubted) if found.is_error] for line in batch]

    def is_malformed(self, word: str) -> bool:
        """Of a misspelling's word. False if it may only be missing from the dictionary."""
        return " " in word or self._verdict(word) is Verdict.MALFORMED or self._is_malformed(word)

    def suggest(self, word: str) -> list[str]:
        """Best first, in the word's letter case and script."""
        return list(self._suggestions(word))

    def restore_accents(self, text: str) -> str:
        """As long as the text. A word that is right as it stands is left so, whatever else it might be."""
        letters = list(text)
        for tokens, at in self._doubtful(text, self._doubted_pieces(text)):
            written, start, end = tokens[at].text, tokens[at].start, tokens[at].end
            word = self._language.read(written)
            restored = None if has_cyrillic(written) else self._corrections.with_accents(word)
            if restored and len(restored) == len(written):
                letters[start:end] = self._written_like(written, restored)
        return "".join(letters)

    def _find(self, text: str, doubted: set[str]) -> Iterator[Misspelling]:
        reached = 0
        for tokens, at in self._doubtful(text, doubted):
            token = tokens[at]
            if token.start < reached:
                continue
            is_name = self._names.looks_like_name(tokens, at)
            is_error = (self._settings.reports_unlisted and not is_name) or self.is_malformed(token.text)
            split = self._split_word(text, tokens, at, reached) if is_error else None
            found = split or Misspelling(token.start, token.end, token.text, is_error, is_name)
            reached = found.end
            yield found

    def _doubtful(self, text: str, doubted: set[str]) -> Iterator[tuple[list[Token], int]]:
        pieces = list(filter(doubted.__contains__, text.split()))
        if not pieces:
            return
        start, end = _with_neighbours(text, text.find(pieces[0]), text.rfind(pieces[-1]) + len(pieces[-1]))
        tokens, joined = tokenize(text, self, start, end), " ".join(pieces)
        for at, token in enumerate(tokens):
            if token.text in joined and token.kind in _CHECKED and not self._is_right(tokens, at):
                yield tokens, at

    def _is_right(self, tokens: list[Token], at: int) -> bool:
        verdict = self._verdict(word := tokens[at].text)
        if verdict is Verdict.RIGHT_AS_NAME:
            is_name = self._names.looks_like_name(tokens, at)
            verdict = Verdict.RIGHT if is_name else self._verdict(self._language.casing.lower(word))
        return verdict is Verdict.RIGHT or self._is_in_phrase(tokens, at) or self._is_doubled(tokens, at)

    def _is_doubled(self, tokens: list[Token], at: int) -> bool:
        """A rare word that is written twice is meant (lime lime), unless both may lack their accents."""
        lower, written = self._language.casing.lower, tokens[at].text
        beside = [lower(token.text) for token in tokens[max(at - 1, 0) : at + 2]]
        if beside.count(lower(written)) < 2 or self._judge.has_lookalikes(written):
            return False
        word = self._language.read(written)
        return self._standard.accepts(word) and not self._corrections.with_accents(word)

    def _doubted_pieces(self, text: str) -> set[str]:
        """Of what stands between spaces. Most of it is plainly right, and never meets the tokeniser."""
        clean, roots_of = self._clean, self._standard.forms.roots_of
        if len(clean) > cache_sizes.VERDICTS:
            clean.clear()
        words = {piece: piece.strip(_SIGNS) for piece in set(text.split()) - clean}
        new = set(words.values()) - clean
        unusual = [word for word in new if len(word) > LONGEST_WORD or not roots_of(word) & COMMON]
        unusual += new & self._standard.joined
        # Words of a kind take the same way, and so are quicker one after another.
        doubted = set(filterfalse(self._is_right_alone, sorted(unusual)))
        pieces = {piece for piece, word in words.items() if word in doubted}
        clean.update(new - doubted, words.keys() - pieces)
        return pieces

    def _is_right_alone(self, word: str) -> bool:
        return not word or (_ONE_WORD.fullmatch(word) is not None and self._verdict(word) is Verdict.RIGHT)

    def is_word(self, text: str) -> bool:
        """For the tokeniser."""
        return self._is_one_token(text)

    def _find_if_one_token(self, text: str) -> bool:
        return self._language.is_word(text) or self._judge.is_misspelled_figure(self._language.read(text))

    def _is_in_phrase(self, tokens: list[Token], at: int) -> bool:
        """Some words are right only in a listed phrase."""
        language = self._language
        for first in range(max(at - LONGEST_PHRASE + 1, 0), at + 1):
            phrase = language.read(tokens[first].text)
            for last in range(first + 1, min(first + LONGEST_PHRASE, len(tokens))):
                if language.casing.lower(phrase) not in language.description.phrase_starts:
                    break
                phrase += " " + language.read(tokens[last].text)
                if last >= at and self._standard.accepts(phrase):
                    return not self._judge.has_lookalikes(tokens[at].text)
        return False

    def _split_word(self, text: str, tokens: list[Token], at: int, earliest: int) -> Misspelling | None:
        """The wrong word with its neighbour, if the two make a right one."""
        for place in range(max(at - 1, 0), min(at + 1, len(tokens) - 1)):
            first, second = tokens[place : place + 2]
            are_words = first.kind is second.kind is Kind.WORD and text[first.end : second.start] == " "
            joined = self._language.read(first.text + second.text)
            if are_words and first.start >= earliest and self._standard.accepts(joined):
                return Misspelling(first.start, second.end, text[first.start : second.end], True, False)
        return None

    def _find_suggestions(self, written: str) -> tuple[str, ...]:
        word = " ".join(map(self._language.read, written.split()))
        found = self._corrections.best(word) if word else []
        spoken = self._spellings.of(word, Standing.UNKNOWN) if word and " " not in word else []
        found = [*(one.text for one in spoken[:1] if one.text and {SPOKEN, SHORTHAND} & set(one.ways)), *found]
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


def _with_neighbours(text: str, start: int, end: int) -> tuple[int, int]:
    """As far to each side as a phrase can reach."""
    before, after = text[:start].rsplit(maxsplit=LONGEST_PHRASE), text[end:].split(maxsplit=LONGEST_PHRASE)
    left_out = len(after[-1]) if len(after) > LONGEST_PHRASE else 0
    return len(before[0]) if len(before) > LONGEST_PHRASE else 0, len(text) - left_out
