"""Reads a word as its writer meant it, whatever the keyboard or the editor made of it."""

import re
import unicodedata
from collections.abc import Mapping

APOSTROPHES = "'’‘ʼʻ`´′"
HYPHENS = "-\u2010\u2011"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\ufeff"
_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(HYPHENS, "-") | dict.fromkeys(INVISIBLE, ""))
_UNACCENTED_VARIANTS = {"\N{LATIN SMALL LETTER SCHWA}": "e", "\N{LATIN SMALL LETTER DOTLESS I}": "i"}
# Text copied from a PDF often has these.
_PLAIN |= {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
# Letters that look the same in the two scripts.
_CYRILLIC_TWINS, _LATIN_TWINS = "аеорсухіјәһАВЕКМНОРСТХІЈӘ", "aeopcyxijəhABEKMHOPCTXIJƏ"
_TO_LATIN = str.maketrans(_CYRILLIC_TWINS, _LATIN_TWINS)
_TO_CYRILLIC = str.maketrans(_LATIN_TWINS, _CYRILLIC_TWINS)
_FIRST_CYRILLIC, _LAST_CYRILLIC = "\u0400", "\u052f"
_CYRILLIC = re.compile(f"[{_FIRST_CYRILLIC}-{_LAST_CYRILLIC}]")


def is_cyrillic(letter: str) -> bool:
    return _FIRST_CYRILLIC <= letter <= _LAST_CYRILLIC


def has_cyrillic(text: str) -> bool:
    return not text.isascii() and _CYRILLIC.search(text) is not None


def strip_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def plain_letter(letter: str) -> str:
    """The letter of the English alphabet that a small letter is a variant of."""
    return _UNACCENTED_VARIANTS.get(letter) or strip_accents(letter)


def _in_one_script(word: str) -> str:
    latin = [c for c in word if c.isalpha() and not is_cyrillic(c)]
    cyrillic = [c for c in word if is_cyrillic(c)]
    if not latin:
        return word
    could_be_latin = all(c in _CYRILLIC_TWINS for c in cyrillic)
    could_be_cyrillic = all(c in _LATIN_TWINS for c in latin)
    if could_be_latin and (len(latin) >= len(cyrillic) or not could_be_cyrillic):
        return word.translate(_TO_LATIN)
    return word.translate(_TO_CYRILLIC) if could_be_cyrillic else word


class Normaliser:
    def __init__(self, lookalikes: Mapping[str, str]) -> None:
        self._lookalikes = str.maketrans(dict(lookalikes))

    def __call__(self, word: str) -> str:
        if word.isascii() and word.isalnum():
            return word
        # A dot above after i is what lowering a dotted capital with the wrong tool leaves.
        word = unicodedata.normalize("NFC", word.translate(_PLAIN)).replace("i\u0307", "i")
        if has_cyrillic(word):
            word = _in_one_script(word)
        return word if has_cyrillic(word) else word.translate(self._lookalikes)
