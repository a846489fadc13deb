"""The forms of a sentence that the memory keeps, compares and indexes."""

import re
import unicodedata
from hashlib import blake2b

from ...text.normalise import APOSTROPHES, HYPHENS, INVISIBLE, has_cyrillic
from ...text.script_names import LATIN
from ...translation.resources.library import library_at

STEM_LENGTH = 5
"""So many letters of a word stand for all its forms in the index."""
_ORDINARY_SPACE = re.compile(r"[^\S\u00a0\u2007\u202f]+")
_PLAIN = str.maketrans(dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(HYPHENS, "-") | dict.fromkeys(INVISIBLE, ""))
_UNPLAIN = re.compile(f"[{APOSTROPHES[1:]}{HYPHENS[1:]}{INVISIBLE}]")
_WORD = re.compile(r"[^\W_]+")


def tidy(sentence: str) -> str:
    """As it is kept: composed accents and single spaces. A no-break space stays."""
    return _ORDINARY_SPACE.sub(" ", unicodedata.normalize("NFC", sentence)).strip()


def canonical(sentence: str, code: str) -> str:
    """Two sentences are the same if this is: whatever their script, apostrophes and spaces."""
    text = unicodedata.normalize("NFC", sentence)
    text = " ".join((text.translate(_PLAIN) if _UNPLAIN.search(text) else text).split())
    if has_cyrillic(text) and LATIN in (transliterator := library_at().language(code).transliterator).scripts:
        return transliterator.convert(text, LATIN)
    return text


def folded(text: str) -> str:
    """Without letter case. Which small letter a capital I has depends on the language, so all are taken for one."""
    return text.replace("İ", "i").lower().replace("ı", "i")


def hash_of(text: str) -> int:
    return int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest(), signed=True)


def stems_of(text: str, code: str) -> list[str]:
    """Each once. They begin with their language, so one index serves all."""
    return list({f"{code}0{word[:STEM_LENGTH]}": None for word in _WORD.findall(folded(text))})
