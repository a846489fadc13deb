"""Where a sentence or a quotation begins."""

from collections.abc import Sequence

from .tokens import Kind, Token

_OPENERS = frozenset("\"“„«‘'(:—–-•")


def openings(tokens: Sequence[Token]) -> list[bool]:
    """For each token, whether a capital on it may only mean that a sentence or a quotation begins."""
    opens, found = True, []
    for index, token in enumerate(tokens):
        found.append(opens)
        if token.kind is Kind.PUNCTUATION:
            # A sign that touches the word before it closes a quotation, or joins two words.
            stands_apart = index == 0 or tokens[index - 1].end < token.start
            opens = opens or token.text in ":.!?…" or (token.text in _OPENERS and stands_apart)
        else:
            opens = False
    return found
