"""Converts between a language's Latin and Cyrillic spellings. The analyser settles what the letters leave open."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes
from ..rules import syntax as s
from ..rules.faults import unknown
from ..text.casing import is_all_capitals
from ..text.normalise import APOSTROPHES, INVISIBLE, has_cyrillic
from ..text.protected import MARKUP, PROTECTED
from ..text.script_names import CYRILLIC, LATIN
from .orthography import Orthography
from .respelling import ROOT_END, Pieces, Respelling

LONGEST_CONVERTED = 200
# What a spelling costs where the analyser does not know it, or knows only how it begins.
UNKNOWN_COST, KNOWN_LETTER_GAIN, ANALYSIS_WEIGHT = 10.0, 0.5, 0.25
LONGEST_ABBREVIATION = 4
_PIECE = rf"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f{INVISIBLE}])*"
_WORD = re.compile(rf"(?P<address>{MARKUP}|{PROTECTED})|{_PIECE}(?:[{APOSTROPHES}]{_PIECE})*")
_ROMAN = re.compile(r"(?=[MDCLXVI]{2})M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})|[IVX]")
# Typists make Roman numerals of the Cyrillic letters that look like X and I.
_ROMAN_TWINS = str.maketrans("\u0425\u0406", "XI")
_INITIAL = re.compile(r"\.\s?[^\W\d_]")


class Knowledge(NamedTuple):
    """What the analyser says of a Latin word."""

    cost: float | None
    """Of its best analysis, if it has one."""
    root_length: int
    """Of that analysis's root, or else of the longest root that the word begins with."""


def script_sections(statements: list[s.Statement]) -> dict[str, list[s.Statement]]:
    """The rules under a `script` line, up to the next one, write that script."""
    sections: dict[str, list[s.Statement]] = {}
    section: list[s.Statement] = []
    for statement in statements:
        if isinstance(statement, s.Script):
            if statement.name.text not in (LATIN, CYRILLIC):
                raise unknown(statement.name.place, "unknown script", statement.name.text, (LATIN, CYRILLIC))
            section = sections.setdefault(statement.name.text, [])
        section.append(statement)
    return sections


def script_respellings(statements: list[s.Statement], letters: Iterable[str]) -> dict[str, Respelling]:
    return {name: Respelling(rules, statements, letters) for name, rules in script_sections(statements).items()}


def _without_silent(pieces: Pieces) -> Pieces:
    """A letter that is not written passes its capital on to the next piece if it begins the word."""
    written = [piece for piece in pieces if piece[1]]
    return ((0, written[0][1]), *written[1:]) if written else pieces


class Transliterator:
    def __init__(
        self, respellings: dict[str, Respelling], orthography: Orthography, know: Callable[[str], Knowledge]
    ) -> None:
        self._respellings, self._orthography, self._know = respellings, orthography, know
        self.scripts = frozenset(respellings)
        self.convert_word = lru_cache(cache_sizes.WORDS)(self._convert_word)

    def convert(self, text: str, script: str) -> str:
        def convert(found: re.Match[str]) -> str:
            may_be_numeral = script == LATIN and len(found[0]) > 1 and has_cyrillic(found[0])
            if may_be_numeral and _ROMAN.fullmatch(numeral := found[0].translate(_ROMAN_TWINS)):
                return numeral
            is_initial = len(found[0]) == 1 and _INITIAL.match(text, found.end())
            is_numeral = _ROMAN.fullmatch(found[0]) and not is_initial and not self._is_common_word(found[0])
            return found[0] if found["address"] or is_numeral else self.convert_word(found[0], script)

        return _WORD.sub(convert, text)

    def _is_common_word(self, word: str) -> bool:
        return len(word) > 1 and not set(word) <= set("IVX") and self._know(word).cost is not None

    def _convert_word(self, written: str, script: str) -> str:
        word = self._orthography.normalise(written)
        if has_cyrillic(word) == (script == CYRILLIC) or len(word) > LONGEST_CONVERTED:
            return written
        lower = self._orthography.casing.lower(word)
        if script == LATIN:
            spellings = [(c, self._in_case(word, p)) for c, p in self._respellings[LATIN].spellings(lower)]
            best = spellings[0] if len(spellings) == 1 else min(spellings, key=self._cost)
            return best[1] or written
        cost, root_length = self._know(word)
        marked = f"{lower[:root_length]}{ROOT_END}{lower[root_length:]}" if cost is not None else lower
        converted = self._in_case(word, self._respellings[CYRILLIC].spellings(marked)[0][1])
        # A foreign word with letters that the rules do not cover is better left whole than mixed.
        return written if any("LATIN" in unicodedata.name(letter, "") for letter in converted) else converted

    def _cost(self, spelling: tuple[float, str]) -> float:
        cost, root_length = self._know(spelling[1])
        if cost is None:
            return spelling[0] + UNKNOWN_COST - KNOWN_LETTER_GAIN * root_length
        return spelling[0] + ANALYSIS_WEIGHT * cost

    def _in_case(self, model: str, pieces: Pieces) -> str:
        if model.islower():
            return "".join(text for _, text in pieces)
        casing = self._orthography.casing
        raise_case = casing.upper if is_all_capitals(model) and not self._is_abbreviation(model) else casing.capitalise
        pieces = _without_silent(pieces)
        ends: Sequence[int] = [*(place for place, _ in pieces[1:]), len(model)]
        return "".join(
            casing.upper(text)
            if end - place > 1 and model[place:end].isupper()
            else raise_case(text)
            if model[place : place + 1].isupper()
            else text
            for (place, text), end in zip(pieces, ends, strict=True)
        )

    def _is_abbreviation(self, word: str) -> bool:
        """In a Latin abbreviation, a letter that is written as two keeps the second one small."""
        if len(word) > LONGEST_ABBREVIATION or has_cyrillic(word):
            return False
        return self._know(self._orthography.casing.lower(word)).cost is None
