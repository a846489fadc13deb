"""Find and replace, in a language's own letter case."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...text.casing import Casing, is_all_capitals
from .diff import Span


class Search(NamedTuple):
    text: str
    casing: Casing
    match_case: bool = False
    whole_words: bool = False

    def spans(self, text: str) -> Iterator[Span]:
        fold = str if self.match_case else self.casing.lower
        pattern = re.escape(fold(self.text))
        for found in re.finditer(rf"(?<!\w){pattern}(?!\w)" if self.whole_words else pattern, fold(text)):
            if found[0]:
                yield Span(*found.span())

    def fitted(self, replacement: str, found: str) -> str:
        """With the capitals of what it replaces, unless they were typed on purpose."""
        if self.match_case or not replacement.islower():
            return replacement
        if is_all_capitals(found):
            return self.casing.upper(replacement)
        return self.casing.capitalise(replacement) if found[0].isupper() else replacement

    def replace_all(self, text: str, replacement: str) -> str:
        for start, end in reversed(list(self.spans(text))):
            text = text[:start] + self.fitted(replacement, text[start:end]) + text[end:]
        return text
