"""Cuts a line into words, numbers, protected tokens and punctuation, keeping their places."""

import re
from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from sys import maxsize
from typing import NamedTuple, Protocol

from .normalise import APOSTROPHES, HYPHENS, INVISIBLE
from .protected import MARKUP, PROTECTED


class Kind(Enum):
    WORD = "word"
    NUMBER = "number"
    ADDRESS = "address"
    """Or anything else that is protected: a file name, a placeholder, code."""
    PUNCTUATION = "punctuation"


# Hints are bits: what a token's surroundings say of it.
NAME = 1
IDLE_CAPITAL = 2
"""It stands in a heading, where a capital is no sign of a name."""
VERBATIM = 4
"""It stays as it is, though its shape does not show that: a passage in another language, say."""
PLAINLY_TYPED = 8
"""The text that it comes from has none of the language's special letters."""


@dataclass(slots=True)
class Token:
    text: str
    start: int
    end: int
    kind: Kind
    hints: int = 0


class Lexicon(Protocol):
    """What the tokeniser asks of a language."""

    def is_word(self, text: str) -> bool:
        """Whether text with a hyphen, a closing sign or a final dot is one token."""

    def is_caption(self, word: str) -> bool:
        """Whether a number after it is a label, as in "Table 3."."""

    def may_be_abbreviation(self, word: str) -> bool:
        """Whether it is short and no word, so that a dot after it may be its own."""


class Enclosed(NamedTuple):
    """A word whose suffixes stand outside its quotation marks, brackets or tags."""

    head: str
    signs: str
    ending: str


_LETTERS = rf"[^\W_](?:[^\W_]|[\u0300-\u036f{INVISIBLE}])*"
_ENDING = rf"(?:[{APOSTROPHES}][^\W\d_](?:{_LETTERS})?)"
_SPACED_FIGURE = r"(?<!\d[ \u00a0])[1-9]\d{0,2}(?:[ \u00a0\u202f]\d{3}){1,3}(?:,\d+)?(?![ \u00a0]?\d)"
FIGURE = rf"[%‰]?[-+−]?(?:{_SPACED_FIGURE}|\d+(?:[.,:/]\d+)*)[%‰]?"
ROMAN = r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})(?![^\W\d_])"
_CLOSERS = r"(?:[\"”»)\]*]|</\w+>)+"
# UTF-8 that was read as Windows-1252 has two of these for each special letter.
_DAMAGED = r"[^\W\d_]{0,40}(?:[ÃÄÅÆÉ][\x80-\xbf‡–œžŸ™ˆ][^\W\d_ÃÄÅÆÉ]*)+"
_TOKEN = re.compile(
    # No token begins with a space, and most are of the first two kinds, which need no further look.
    r"(?! )(?:(?P<PLAIN>[^\W\d_]++(?=,|[.;:!?)\"”]?(?: |$)))"
    r"|(?P<SIGN>[,!?(“](?![\u0300-\u036f\ufe0f]))"
    rf"|(?P<SUFFIX>(?<=[^\s(\[“«\"*])(?P<closers>{_CLOSERS})[{HYPHENS}{APOSTROPHES}]?[^\W\d_]+)"
    rf"|(?P<MARKUP>{MARKUP})"
    rf"|(?P<ADDRESS>(?P<root>{PROTECTED}|(?<!\w)[^\w\s{APOSTROPHES}\"“”«»()\[,.:;!?—–-](?={_ENDING}))"
    rf"(?:{_ENDING}|(?P<doubtful>[{HYPHENS}]?[^\W\d_]+))?)"
    rf"|(?P<NUMBER>(?:(?<![\w.,%)])|(?=[\d%‰])){FIGURE}(?:\.?{_ENDING}|[{HYPHENS}]?[^\W\d_]+{_ENDING}?)?)"
    rf"|(?P<WORD>{_DAMAGED}{_ENDING}?|(?:[^\W\d_]\.){{2,}}(?!\w){_ENDING}?|{_LETTERS}(?:[{HYPHENS}]{_LETTERS}|\.?{_ENDING})*)"
    r"|(?P<PUNCTUATION>\.{2,}|\S[\u0300-\u036f\ufe0f]*))"
)
_KINDS = {**Kind.__members__, "PLAIN": Kind.WORD} | dict.fromkeys(("SIGN", "MARKUP", "SUFFIX"), Kind.PUNCTUATION)
_IN_ORDER = tuple(Kind)
_HYPHEN = re.compile(f"([{HYPHENS}])")
_NEXT_WORD = re.compile(r"\s*(\w?)")
_ROMAN = re.compile(ROMAN)
_ENCLOSED = re.compile(rf"(.*?)({_CLOSERS})[{HYPHENS}{APOSTROPHES}]?([^\W\d_]+)")
_LONGEST_ORDINAL_BEFORE_CAPITAL = 3


def tokenize(line: str, lexicon: Lexicon, start: int = 0, end: int = maxsize) -> list[Token]:
    tokens: list[Token] = []
    for found in _TOKEN.finditer(line, start, end):
        group = found.lastgroup or ""
        token = Token(found[0], found.start(), found.end(), _KINDS[group])
        if group == "PLAIN" or group == "SIGN":
            tokens.append(token)
        elif token.text == "." and tokens and _takes_dot(tokens, token, line, lexicon):
            before = tokens.pop()
            tokens.append(Token(before.text + ".", before.start, token.end, before.kind))
        elif group == "SUFFIX":
            _add_suffix(tokens, found, lexicon)
        elif found["doubtful"] and not lexicon.is_word(token.text):
            tokens.append(Token(found["root"], token.start, found.end("root"), Kind.ADDRESS))
            tokens += tokenize(line, lexicon, found.end("root"), token.end)
        elif group in ("WORD", "NUMBER") and _HYPHEN.search(token.text, 2) and not lexicon.is_word(token.text):
            tokens.extend(_split_at_hyphens(token))
        else:
            tokens.append(token)
    return tokens


def pack(tokens: Iterable[Token]) -> "array[int]":
    """A tenth of their size, for a book's worth of sentences."""
    kinds, number = len(_IN_ORDER), _IN_ORDER.index
    return array("I", [n for t in tokens for n in (t.start, t.end, t.hints * kinds + number(t.kind))])


def unpack(packed: "array[int]", line: str) -> list[Token]:
    places = zip(packed[::3], packed[1::3], packed[2::3], strict=True)
    return [Token(line[start:end], start, end, _IN_ORDER[n % len(Kind)], n // len(Kind)) for start, end, n in places]


def split_at_spaces(line: str) -> list[Token]:
    return [Token(found[0], found.start(), found.end(), kind_of(found[0])) for found in re.finditer(r"\S+", line)]


def kind_of(text: str) -> Kind:
    found = _TOKEN.match(text)
    if found is None or (found.lastgroup == "MARKUP" and found.end() == len(text)):
        return Kind.PUNCTUATION
    kind = _KINDS[found.lastgroup or ""]
    return Kind.WORD if kind is Kind.PUNCTUATION and any(map(str.isalnum, text)) else kind


def protected_root(text: str) -> str:
    """Of a token of the kind `ADDRESS`: what stands before its suffixes."""
    found = _TOKEN.match(text)
    return (found and found["root"]) or text


def enclosed(text: str) -> Enclosed | None:
    found = None if text.isalpha() else _ENCLOSED.fullmatch(text)
    is_protected = found and kind_of(text) is Kind.ADDRESS and len(protected_root(text)) > found.end(1)
    return Enclosed(*found.groups()) if found and not is_protected else None


def _add_suffix(tokens: list[Token], found: re.Match[str], lexicon: Lexicon) -> None:
    """Closing signs with letters after them belong to the word before, if the letters are a suffix."""
    line, (start, end) = found.string, found.span()
    if not lexicon.is_word(found[0]):
        signs_end = found.end("closers")
        tokens += tokenize(line, lexicon, start, signs_end) + tokenize(line, lexicon, signs_end, end)
    elif tokens and tokens[-1].kind is not Kind.PUNCTUATION:
        before = tokens.pop()
        tokens.append(Token(line[before.start : end], before.start, end, before.kind))
    else:
        tokens.append(Token(found[0], start, end, Kind.ADDRESS))


def _takes_dot(tokens: list[Token], dot: Token, line: str, lexicon: Lexicon) -> bool:
    before = tokens[-1]
    if before.end != dot.start:
        return False
    following = _NEXT_WORD.match(line, dot.end)
    letter = following[1] if following else ""
    is_listed = line.startswith(",", dot.end)
    if before.kind is Kind.NUMBER or _ROMAN.fullmatch(before.text):
        is_ordinal = letter.islower() or is_listed or (letter.isupper() and _counts_a_name(tokens, line, lexicon))
        return is_ordinal and before.text.isalnum() and lexicon.is_word(before.text + ".")
    if before.kind is not Kind.WORD:
        return False
    # In a text with no capitals, a small letter after a dot shows nothing.
    goes_on = is_listed or letter.isdigit() or (letter.islower() and not line.islower())
    return lexicon.is_word(before.text + ".") or (goes_on and lexicon.may_be_abbreviation(before.text))


def _counts_a_name(tokens: list[Token], line: str, lexicon: Lexicon) -> bool:
    """Whether the last token, a number before a dot and a capital, is an ordinal: no label, initial or year."""
    number = tokens[-1].text
    if len(tokens) > 1 and lexicon.is_caption(tokens[-2].text):
        return False
    if number.isdigit():
        return len(tokens) > 1 and len(number) <= _LONGEST_ORDINAL_BEFORE_CAPITAL
    is_heading = len(tokens) == 1 and not line.rstrip().endswith(".")
    return number not in ("V", "X") and not is_heading


def _split_at_hyphens(token: Token) -> Iterator[Token]:
    start = token.start
    for piece in filter(None, _HYPHEN.split(token.text)):
        yield Token(piece, start, start + len(piece), kind_of(piece))
        start += len(piece)
