"""The space between two target words, from how their tokens stood in the source.

Words that were neighbours keep the space that they had. Elsewhere one space parts two words, unless one of them is a
sign that clung to that side in the source, as a comma does to its left and an opening bracket to its right.
"""

from collections.abc import Sequence
from itertools import pairwise

from ...text.openings import openings
from ...text.tokens import Kind, Token
from ..lexical.words import HYPHENED, Placed


class Spacing:
    def __init__(self, line: str, tokens: Sequence[Token]) -> None:
        self._tokens = tokens
        self.gaps = ["", *[line[before.end : token.start] for before, token in pairwise(tokens)]]
        """What stands before each token."""
        self.opens = openings(tokens)

    def between(self, before: Placed, after: Placed, usual: str = " ") -> str:
        if HYPHENED in after.word.marks:
            return "-"
        token = after.sources[0]
        if before.sources[-1] == token - 1:
            return " " if self.lost_its_sign(before, after) else self.gaps[token]
        return "" if self._clings_left(after) or self._clings_right(before) else usual

    def lost_its_sign(self, before: Placed, after: Placed) -> bool:
        """Whether all that parted two words was a sign, which a rule dropped."""
        token = after.sources[0]
        if self.gaps[token] or len(before.sources) < 2 or before.sources[-1] != token - 1 or after.word.is_sign:
            return False
        return self._tokens[token - 1].kind is Kind.PUNCTUATION

    def _clings_left(self, placed: Placed) -> bool:
        token = placed.sources[0]
        # A sign that a rule put beside a word has no place in the source to go by.
        is_new = self._tokens[token].kind is not Kind.PUNCTUATION
        return placed.word.is_sign and (is_new or (token > 0 and not self.gaps[token]))

    def _clings_right(self, placed: Placed) -> bool:
        token = placed.sources[-1]
        if not placed.word.is_sign or token + 1 == len(self._tokens) or self.gaps[token + 1]:
            return False
        return not self._clings_left(placed) or self._tokens[token + 1].kind is not Kind.PUNCTUATION
