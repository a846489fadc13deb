"""Groups a line's tokens into sentences."""

import re
from collections.abc import Iterator, Sequence

from .tokens import Kind, Token

# Options cost more than in proportion to a sentence's length, so text with no full stops is cut too.
LONGEST_SENTENCE = 120
_STOP = re.compile(r"[.!?…]+")
_LINE_END = re.compile(r"(\r\n|[\n\r\u2028\u2029])")
_ROMAN_OR_INITIAL = re.compile(r"[IVX]+|\w")


def split_lines(text: str) -> Iterator[tuple[str, str]]:
    """Each line with the line end that follows it; the last has none."""
    pieces = _LINE_END.split(text)
    return zip(pieces[::2], [*pieces[1::2], ""], strict=True)


def split_sentences(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    start, stopped = 0, False
    for index, token in enumerate(tokens):
        after_space = index > 0 and tokens[index - 1].end < token.start
        too_long = index - start >= LONGEST_SENTENCE
        if too_long or (stopped and after_space and _opens_sentence(tokens, index)):
            yield tokens[start:index]
            start, stopped = index, False
        if token.kind is not Kind.PUNCTUATION:
            stopped = False
        elif _STOP.fullmatch(token.text):
            stopped = index > start and not (token.text == "." and _is_label(tokens[index - 1], index - 1 == start))
    if tokens:
        yield tokens[start:]


def _is_label(token: Token, is_first: bool) -> bool:
    """An initial, a Roman numeral or a list's number: its dot ends nothing."""
    if token.kind is Kind.NUMBER:
        return is_first and token.text.isdigit()
    return token.text.isupper() and _ROMAN_OR_INITIAL.fullmatch(token.text) is not None


def _opens_sentence(tokens: Sequence[Token], index: int) -> bool:
    """After a bare full stop anything does. After `"Come!"` or `Why? —`, a small letter goes on with the sentence."""
    if tokens[index - 1].text == ".":
        return True
    word = next((t for t in tokens[index : index + 4] if t.kind is not Kind.PUNCTUATION), None)
    return word is not None and not word.text[0].islower()
