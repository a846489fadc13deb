"""Placeholders, text that is left untranslated, terms, spelling, and what is doubled."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...formats.inline.paragraphs import FIELD_SIGN
from ...spelling.speller import Speller
from ...text.protected import PLACEHOLDER, TAG
from ...text.tokens import Kind, protected_root
from ..finding import Finding, FindingKind
from ..memory.recalling import terms_missing
from .sides import Compared, Word

_CODE = re.compile(rf"{TAG}|{PLACEHOLDER}|{FIELD_SIGN}")
_SPACES = re.compile(r"(?<=\S) {2,}(?=\S)")
_STOPS = re.compile(r"(?<![.?!])\.\.(?![.?!/\\])|[,;:]{2}(?![/:\w])|,\.|\.,,")
_SPACE_BEFORE_STOP = re.compile(r"(?<=\w) +[,.;](?= |$)")


def check_placeholders(compared: Compared) -> Iterator[Finding]:
    source, target = _codes(compared.source, compared.source_words), _codes(compared.translation, compared.target_words)
    for code in source - target:
        yield Finding(FindingKind.PLACEHOLDER, f"{code} is not in the translation")
    for code in target - source:
        start = max(compared.translation.rfind(code), 0)
        yield Finding(FindingKind.PLACEHOLDER, f"{code} is not in the source", (start, start + len(code)))


def check_untranslated(compared: Compared) -> Iterator[Finding]:
    """A word of the source that the target language does not have, and that the draft translates."""
    drafted = set(re.findall(r"[\w']+", compared.bitext.typed.language.casing.lower(compared.sentence.target)))
    own = {
        word.key
        for word in compared.source_words
        if word.token.kind is Kind.WORD and any(one.lemma.islower() and not one.stem.open_kind for one in word.likely)
    }
    typed = compared.bitext.typed
    copied = [
        word.token
        for at, word in enumerate(compared.target_words)
        if word.key in own - drafted and not typed.listed(at)
    ]
    is_copy = compared.translation.split() == compared.source.split() and len(own - drafted) > bool(not copied)
    if is_copy:
        yield Finding(FindingKind.UNTRANSLATED, "the translation is a copy of the source")
    for token in () if is_copy else copied:
        if token.text.islower() or len(copied) > 1 or not token.start:
            yield Finding(FindingKind.UNTRANSLATED, f"{token.text} is left untranslated", (token.start, token.end))


def check_terms(compared: Compared) -> Iterator[Finding]:
    for term in terms_missing(compared.sentence, compared.translation):
        yield Finding(FindingKind.TERM, f"the glossary has {term}")


def check_spelling(compared: Compared, speller: Speller) -> Iterator[Finding]:
    """Not of words that are copied from the source, which have a finding of their own if they are no names."""
    for found in speller.errors(compared.translation):
        if found.word not in compared.source:
            yield Finding(FindingKind.SPELLING, f"{found.word} may be misspelled", (found.start, found.end))


def check_doubling(compared: Compared) -> Iterator[Finding]:
    """These languages double words on purpose too, and then the source does."""
    for first, second in () if any(_doubled(compared.source_words)) else _doubled(compared.target_words):
        if f"{first.key} {second.key}" not in compared.sentence.target.lower():
            yield Finding(
                FindingKind.DOUBLED, f"{second.token.text} stands twice", (first.token.start, second.token.end)
            )
    for found in () if _SPACES.search(compared.source) else _SPACES.finditer(compared.translation):
        yield Finding(FindingKind.DOUBLED, "there are two spaces in a row", found.span())
    for found in (
        () if _SPACE_BEFORE_STOP.search(compared.source) else _SPACE_BEFORE_STOP.finditer(compared.translation)
    ):
        yield Finding(FindingKind.DOUBLED, "there is a space before a stop or a comma", found.span())
    for found in _STOPS.finditer(compared.translation):
        if found[0] not in compared.source:
            yield Finding(FindingKind.DOUBLED, f"{found[0]} is one sign too many", found.span())


def _codes(text: str, words: Sequence[Word]) -> Counter[str]:
    """Tags and placeholders, and addresses and the like that have none in them."""
    roots = (protected_root(word.token.text) for word in words if word.token.kind is Kind.ADDRESS)
    return Counter(
        [
            *(found[0] for found in _CODE.finditer(text)),
            *(root for root in roots if len(root) > 1 and not _CODE.search(root)),
        ]
    )


def _doubled(words: Sequence[Word]) -> Iterator[tuple[Word, Word]]:
    return ((one, other) for one, other in pairwise(words) if one.key == other.key and one.token.kind is Kind.WORD)
