"""Notices that a text is in another of the library's languages than the one chosen."""

import re

from .resources.library import Library

SAMPLE_LENGTH = 1500
FEWEST_WORDS = 3
# Only a poor fit makes it worth loading the other languages, and only a much better one is worth a word.
GOOD_FIT, CLEAR_LEAD = 0.85, 0.2
_WORD = re.compile(r"[^\W\d_]{2,}")


def likelier_language(text: str, chosen: str, library: Library) -> str | None:
    words = _WORD.findall(text[:SAMPLE_LENGTH])
    # Names belong to no language in particular.
    small = [word for word in words if word.islower()]
    words = small if len(small) >= FEWEST_WORDS else words
    if len(words) < FEWEST_WORDS:
        return None

    def fit(code: str) -> float:
        language = library.language(code)
        return sum(bool(language.analyse(language.read(word))) for word in words) / len(words)

    own = fit(chosen)
    if own >= GOOD_FIT:
        return None
    best_fit, best = max((fit(code), code) for code in library.codes)
    return best if best_fit >= max(own + CLEAR_LEAD, 0.5) else None
