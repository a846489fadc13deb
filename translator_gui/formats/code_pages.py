"""Tells old code pages apart by which of them turns the bytes into words of the language."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ..morphology.language import Language
from ..text.normalise import has_cyrillic, is_cyrillic
from ..text.script_names import CYRILLIC
from ..translation.resources.library import library_at
from .conventions import code_pages

KNOWN, POSSIBLE, FOREIGN, IMPOSSIBLE = 1.0, 0.5, 0.25, 0.0
LEAST_FIT = 0.5
LEAST_LEAD = 0.2
"""For each word that two code pages read differently."""
_BETWEEN_WORDS = re.compile("[\xa0«»°·‘’“”„–—…•´]")
# Controls, and the frames that console code pages draw.
_NOT_IN_TEXT = re.compile("[\x80-\x9f\u2500-\u25a0]")


def known_code_pages(codes: Sequence[str]) -> list[str]:
    """Those of these languages first."""
    return list(dict.fromkeys(page for code in (*codes, *library_at().codes) for page in code_pages(code)))


def clear_code_page(words: Sequence[bytes], pages: Sequence[str], codes: Sequence[str]) -> str | None:
    """Which of `pages` the words are in, if the lexicons of the languages `codes` leave no doubt."""
    languages = [library_at().language(code) for code in codes]
    own = {page for code in codes for page in code_pages(code)}
    readings = {page: [word.decode(page, "replace") for word in words] for page in pages}
    scores = {page: [_score(text, languages) for text in texts] for page, texts in readings.items()}
    best = max((page for page in pages if page in own), key=lambda page: sum(scores[page]), default=None)
    if best is None:
        return None
    fit = sum(scores[best]) / max(len(words), 1)
    rivals = [page for page in pages if readings[page] != readings[best] and any(scores[page])]
    if not rivals:
        # A text whose only accents are in foreign names fits no lexicon, yet has one reading.
        return best if fit >= LEAST_FIT or min(scores[best], default=KNOWN) >= FOREIGN else None
    for rival in rivals:
        differences = sum(one != other for one, other in zip(readings[best], readings[rival], strict=True))
        lead = (sum(scores[best]) - sum(scores[rival])) / differences
        if lead < (LEAST_LEAD if rival in own else 0):
            return None
    return best if fit >= LEAST_FIT else None


def _score(text: str, languages: Sequence[Language]) -> float:
    if _NOT_IN_TEXT.search(text):
        return IMPOSSIBLE
    words = [word for word in _BETWEEN_WORDS.split(text) if not word.isascii()]
    return min((max(_word_score(word, language) for language in languages) for word in words), default=POSSIBLE)


def _word_score(word: str, language: Language) -> float:
    if not word.isalpha():
        return POSSIBLE if len(word) == 1 else IMPOSSIBLE
    if any(before.islower() and sign.isupper() and not sign.isascii() for before, sign in pairwise(word)):
        return IMPOSSIBLE
    if has_cyrillic(word):
        if not all(map(is_cyrillic, word)):
            return IMPOSSIBLE
        if CYRILLIC not in language.transliterator.scripts:
            return FOREIGN
    elif not set(language.casing.lower(language.read(word))) <= language.orthography.letters:
        return FOREIGN if 2 * sum(map(str.isascii, word)) >= len(word) else IMPOSSIBLE
    return KNOWN if len(word) > 1 and language.analyse(language.read(word)) else POSSIBLE
