"""Cuts a line into words, numbers, addresses and punctuation, keeping their places."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from sys import maxsize

from .normalise import APOSTROPHES, HYPHENS, INVISIBLE


class Kind(Enum):
    WORD = "word"
    NUMBER = "number"
    ADDRESS = "address"
    PUNCTUATION = "punctuation"


@dataclass(slots=True)
class Token:
    text: str
    start: int
    end: int
    kind: Kind


_LETTERS = rf"[^\W_](?:[^\W_]|[\u0300-\u036f{INVISIBLE}])*"
_ENDING = rf"(?:[{APOSTROPHES}][^\W\d_](?:{_LETTERS})?)"
FIGURE = r"[%‰]?[-+−]?\d+(?:[.,:/]\d+)*[%‰]?"
# The bounds keep a long run of letters from being scanned again at each of its positions.
ADDRESS = (
    rf"(?:https?://|ftp://|www\.)[^\s<>\"“”«»{APOSTROPHES}]*[\w/=#]"
    r"|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}"
    r"|[A-Za-z0-9-]{1,63}(?:\.[a-z0-9-]{1,63}){0,8}\.(?:com|org|net|edu|gov|info|io)(?:\.[a-z]{2})?(?:/[\w/.-]*\w)?\b"
    r"|[@#]\w+"
)
_TOKEN = re.compile(
    # Most tokens are of the first two kinds, and need no further look.
    r"(?P<PLAIN>[^\W\d_]++(?=,|[.;:!?)\"”]?(?: |$)))"
    r"|(?P<SIGN>[,;:!?()\"“”](?![\u0300-\u036f\ufe0f]))"
    rf"|(?P<ADDRESS>(?:{ADDRESS}){_ENDING}?)"
    rf"|(?P<NUMBER>(?:(?<![\w.,%)])|(?=[\d%‰])){FIGURE}(?:\.?{_ENDING}|[{HYPHENS}]?[^\W\d_]+{_ENDING}?)?)"
    rf"|(?P<WORD>(?:[^\W\d_]\.){{2,}}(?!\w){_ENDING}?|{_LETTERS}(?:[{HYPHENS}]{_LETTERS}|\.?{_ENDING})*)"
    r"|(?P<PUNCTUATION>\.{2,}|\S[\u0300-\u036f\ufe0f]*)"
)
_KINDS = {**Kind.__members__, "PLAIN": Kind.WORD, "SIGN": Kind.PUNCTUATION}
_IN_ORDER = tuple(Kind)
_HYPHEN = re.compile(f"([{HYPHENS}])")
_NEXT_WORD = re.compile(r"\s*(\w?)")
_LONGEST_ORDINAL_BEFORE_CAPITAL = 3


def tokenize(line: str, is_word: Callable[[str], bool], start: int = 0, end: int = maxsize) -> list[Token]:
    """`is_word` says whether the language knows a hyphenated or dotted form as one word."""
    tokens: list[Token] = []
    for found in _TOKEN.finditer(line, start, end):
        group = found.lastgroup or ""
        token = Token(found[0], found.start(), found.end(), _KINDS[group])
        if group == "PLAIN" or group == "SIGN":
            tokens.append(token)
        elif token.text == "." and tokens and _takes_dot(tokens, token, line, is_word):
            before = tokens.pop()
            tokens.append(Token(before.text + ".", before.start, token.end, before.kind))
        elif token.kind in (Kind.WORD, Kind.NUMBER) and _HYPHEN.search(token.text, 2) and not is_word(token.text):
            tokens.extend(_split_at_hyphens(token))
        else:
            tokens.append(token)
    return tokens


def pack(tokens: Iterable[Token]) -> "array[int]":
    """A tenth of their size, for a book's worth of sentences."""
    return array("I", [number for token in tokens for number in (token.start, token.end, _IN_ORDER.index(token.kind))])


def unpack(packed: "array[int]", line: str) -> list[Token]:
    places = zip(packed[::3], packed[1::3], packed[2::3], strict=True)
    return [Token(line[start:end], start, end, _IN_ORDER[kind]) for start, end, kind in places]


def split_at_spaces(line: str) -> list[Token]:
    return [Token(found[0], found.start(), found.end(), kind_of(found[0])) for found in re.finditer(r"\S+", line)]


def kind_of(text: str) -> Kind:
    found = _TOKEN.match(text)
    kind = _KINDS[found.lastgroup or ""] if found else Kind.PUNCTUATION
    return Kind.WORD if kind is Kind.PUNCTUATION and any(map(str.isalnum, text)) else kind


def _takes_dot(tokens: list[Token], dot: Token, line: str, is_word: Callable[[str], bool]) -> bool:
    before = tokens[-1]
    if before.end != dot.start:
        return False
    following = _NEXT_WORD.match(line, dot.end)
    letter = following[1] if following else ""
    if before.kind is Kind.NUMBER:
        # Before a capital, a number that opens the line counts a list's items, and a long one ends a sentence.
        counts_a_name = letter.isupper() and len(tokens) > 1 and len(before.text) <= _LONGEST_ORDINAL_BEFORE_CAPITAL
        listed = line.startswith(",", dot.end)
        return before.text.isdigit() and (letter.islower() or counts_a_name or listed) and is_word(before.text + ".")
    return before.kind is Kind.WORD and is_word(before.text + ".")


def _split_at_hyphens(token: Token) -> Iterator[Token]:
    start = token.start
    for piece in filter(None, _HYPHEN.split(token.text)):
        yield Token(piece, start, start + len(piece), kind_of(piece))
        start += len(piece)
