"""Finds the passages of a sentence that are in another language, and makes each one token.

A word is foreign if a `foreign-words` line lists it and the language does not know it, or if it is unknown and in
another script than its sentence, or in camelCase. A passage grows from such a word over its neighbours, as long as they
are unknown or listed. At its ends it gives back the words that the language has too.
"""

import re
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache

from .. import cache_sizes
from ..morphology.alphabet import setting_values
from ..morphology.language import Language
from ..text.normalise import Normaliser, has_cyrillic
from ..text.tokens import VERBATIM, Kind, Token
from .spellings import Spellings, Standing, standing_of

_UNIFY_SIGNS = Normaliser({})
_CAMEL_CASE = re.compile(r"[a-z]{2,}[A-Z][a-z]")
_INNER_SIGNS = frozenset(",-&:;")


class _Origin(Enum):
    FOREIGN = 0
    UNKNOWN = 1
    EITHER = 2
    OWN = 3


class Passages:
    def __init__(self, language: Language, spellings: Spellings) -> None:
        self._language, self._spellings = language, spellings
        self._listed = frozenset(word.text for word in setting_values(language.description.settings, "foreign-words"))
        self._origin = lru_cache(cache_sizes.RECENT)(self._find_origin)
        self._is_foreign = lru_cache(cache_sizes.WORDS)(self._find_if_foreign)

    def joined(self, line: str, tokens: Sequence[Token]) -> Sequence[Token]:
        seeds = self._seeds(tokens)
        found: list[Token] = []
        reached = 0
        for seed in seeds:
            if seed >= reached:
                first, last = self._reach(tokens, seed, -1, reached - 1), self._reach(tokens, seed, 1, len(tokens))
                words = [token.text for token in tokens[first : last + 1] if token.kind is Kind.WORD]
                # A row of capitalised words is a name, which the dictionary may have.
                if has_cyrillic(words[0]) or not all(word[0].isupper() for word in words):
                    start, end = tokens[first].start, tokens[last].end
                    found += [*tokens[reached:first], Token(line[start:end], start, end, Kind.ADDRESS, VERBATIM)]
                    reached = last + 1
        return [*found, *tokens[reached:]] if found else tokens

    def _seeds(self, tokens: Sequence[Token]) -> list[int]:
        listed, is_plain = self._listed, self._language.orthography.plain.issuperset
        seeds, in_latin = [], None
        for at, token in enumerate(tokens):
            text = token.text
            if (text[1:].islower() and is_plain(text) and text.lower() not in listed) or token.kind is not Kind.WORD:
                continue
            if (is_cyrillic := has_cyrillic(text)) and in_latin is None:
                scripts = [has_cyrillic(token.text) for token in tokens if token.kind is Kind.WORD]
                in_latin = not all(scripts) or not self._language.transliterator.scripts
            if self._is_foreign(text, is_cyrillic and in_latin):
                seeds.append(at)
        return seeds

    def root_of(self, passage: str) -> str:
        """What stands before its suffixes."""
        last = _UNIFY_SIGNS(passage.rpartition(" ")[2])
        cut = max(last.rfind("'"), last.rfind("-"))
        has_suffix = cut > 0 and last.lower() not in self._listed and len(last) - cut > 1
        ending = last[cut:] if has_suffix and self._language.analyse_verbatim("X", last[cut:]) else ""
        return passage[: len(passage) - len(ending)]

    def _reach(self, tokens: Sequence[Token], seed: int, step: int, stop: int) -> int:
        reached = furthest = seed
        for at in range(seed + step, stop, step):
            token = tokens[at]
            if token.text in _INNER_SIGNS or token.kind is Kind.NUMBER:
                continue
            if token.kind is Kind.PUNCTUATION:
                break
            is_alike = token.kind is Kind.WORD and has_cyrillic(token.text) == has_cyrillic(tokens[seed].text)
            origin = self._origin(token.text) if is_alike else _Origin.OWN
            if origin is _Origin.OWN or self._has_suffix(tokens[min(at, furthest)].text):
                # Among Latin words, the other script shows where the passage ends.
                return reached if is_alike or not has_cyrillic(tokens[seed].text) else furthest
            furthest = at
            reached = reached if origin is _Origin.EITHER else at
        return furthest

    def _has_suffix(self, word: str) -> bool:
        return len(self.root_of(word)) < len(word)

    def _find_if_foreign(self, word: str, is_other_script: bool) -> bool:
        if _CAMEL_CASE.match(word) and not self._language.analyse(word):
            return True
        is_listed = _UNIFY_SIGNS(word).lower().partition("'")[0] in self._listed
        if not (is_listed or is_other_script):
            return False
        origin = self._origin(word)
        return origin is _Origin.FOREIGN or (origin is _Origin.UNKNOWN and is_other_script)

    def _find_origin(self, text: str) -> _Origin:
        language, lower = self._language, _UNIFY_SIGNS(text).lower()
        word = language.read(text)
        is_listed = lower in self._listed or lower.partition("'")[0] in self._listed
        analyses = language.analyse(word)
        is_known = standing_of(analyses) is Standing.KNOWN or lower in language.description.shorthand
        if is_known or (not is_listed and self._spellings.missing_from(word) is not None):
            is_name = bool(analyses) and not analyses[0].lemma.islower() and "'" not in word
            return _Origin.EITHER if is_listed or is_name else _Origin.OWN
        if not (word.isascii() or has_cyrillic(text) or is_listed):
            return _Origin.OWN
        if is_listed and (analyses or self._spellings.missing_from(word) is not None):
            return _Origin.EITHER if analyses else _Origin.UNKNOWN
        return _Origin.FOREIGN if is_listed else _Origin.UNKNOWN
