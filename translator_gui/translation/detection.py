"""Tells which of the library's languages a text is in.

Each word is evidence for each language by how common its root is there, and against one that has no analysis of it.
"""

import re

from ..morphology.language import Language
from ..morphology.stems import RARE
from .resources.library import Library

SAMPLE_LENGTH = 1500
FEWEST_WORDS = 3
# Only a poor fit makes it worth loading the other languages, and only a much better one is worth a word.
GOOD_FIT, CLEAR_LEAD, LEAST_FIT = 0.85, 0.2, 0.5
UNKNOWN_WORD, LEAST_LEAD = -8.0, 3.0
"""In frequency classes, which are doublings."""
_WORD = re.compile(r"[^\W\d_]{2,}(?:['’][^\W\d_]+)?")


def likelier_language(text: str, chosen: str, library: Library) -> str | None:
    words = _words_of(text)
    if len(words) < FEWEST_WORDS or (own := _fit(words, library.language(chosen))) >= GOOD_FIT:
        return None
    best_fit, best = max((_fit(words, library.language(code)), code) for code in library.codes)
    return best if best_fit >= max(own + CLEAR_LEAD, LEAST_FIT) else None


def likely_languages(text: str, library: Library) -> list[str]:
    """The likeliest, and those that the text does not tell from it. Empty if it is in none of them."""
    if not (words := _words_of(text)):
        return []
    scores = {code: sum(_evidence(word, library.language(code)) for word in words) for code in library.codes}
    ranked = sorted(scores, key=scores.__getitem__, reverse=True)
    if _fit(words, library.language(ranked[0])) < LEAST_FIT:
        return []
    return [code for code in ranked if scores[code] > scores[ranked[0]] - LEAST_LEAD]


def _words_of(text: str) -> list[str]:
    """Names belong to no language in particular."""
    words = _WORD.findall(text[:SAMPLE_LENGTH])
    small = [word for word in words if word.islower()]
    return small if len(small) >= 2 * FEWEST_WORDS or 2 * len(small) > len(words) > 2 * FEWEST_WORDS else words


def _fit(words: list[str], language: Language) -> float:
    analyses = (language.analyse(language.read(word)) for word in words)
    return sum(any(RARE not in one.stem.marks for one in found) for found in analyses) / len(words)


def _evidence(word: str, language: Language) -> float:
    of = language.description.frequencies.of
    analyses = language.analyse(language.read(word))
    return max((min(of(one.lemma, one.tags[0]), 12) / 2 - one.cost for one in analyses), default=UNKNOWN_WORD)
