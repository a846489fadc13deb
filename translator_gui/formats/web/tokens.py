"""Cuts HTML into text and tags as a browser does, keeping the spelling of each so that it can be written back."""

import html
import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from ..inline.paragraphs import Piece
from ..markup import writable

VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())  # noqa: SIM905
_CODE_CONTENT = ("script", "style", "xmp", "iframe", "noembed")
_TEXT_CONTENT = ("title", "textarea")
_OPENING = re.compile(r"<(?:(/?)([A-Za-z][^\s/>]*)|!--|!\[CDATA\[|\?php|\?=|%|[!?/])")
_ENDS = {"<!--": "-->", "<![CDATA[": "]]>", "<?php": "?>", "<?=": "?>", "<%": "%>"}
_ATTRIBUTE = re.compile(r"""[\s/]*+([^\s/>][^\s/>=]*+)(?:\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s>]*+))?+""")
_TAG_END = re.compile(r"[\s/]*+>")


class Kind(Enum):
    TEXT = auto()
    START = auto()
    END = auto()
    CODE = auto()


class Token(NamedTuple):
    kind: Kind
    markup: object
    """Its `str` is how the file spells it."""
    name: str = ""
    text: str = ""
    shown: Piece | None = None
    """What a code is read as."""


class Spliced:
    """A string in which stretches are replaced, by objects whose `str` is taken when it is written."""

    def __init__(self, text: str) -> None:
        self.text = text
        self._changes: dict[tuple[int, int], object] = {}

    def replace(self, span: tuple[int, int], new: object) -> None:
        self._changes[span] = new

    def __str__(self) -> str:
        parts, at = [], 0
        for (start, end), new in sorted(self._changes.items(), key=lambda change: change[0]):
            parts += [self.text[at:start], str(new)]
            at = end
        return "".join(parts) + self.text[at:]


class Tag(Spliced):
    def __init__(self, text: str, spans: dict[str, tuple[int, int]]) -> None:
        super().__init__(text)
        self._spans = spans

    def get(self, name: str) -> str | None:
        if name not in self._spans:
            return None
        value = self.text[slice(*self._spans[name])]
        return html.unescape(value[1:-1] if value[:1] in "\"'" else value)

    def set(self, name: str, value: str) -> None:
        quote = "'" if self.text[self._spans[name][0] :].startswith("'") else '"'
        escaped = escape(value).replace(quote, html.escape(quote))
        self.replace(self._spans[name], quote + escaped + quote)


def escape(text: str) -> str:
    return html.escape(writable(text), quote=False).replace("\xa0", "&nbsp;")


def tokens_in(text: str) -> Iterator[Token]:
    at = 0
    while found := _OPENING.search(text, at):
        yield from _text(text[at : found.start()])
        name = (found[2] or "").lower()
        spans, end = _attributes(text, found) if name else ({}, _end_of(text, found))
        if not name or end is None:
            at = end or len(text)
            yield Token(Kind.CODE, text[found.start() : at])
            continue
        tag, at = Tag(text[found.start() : end], spans), end
        yield Token(Kind.END if found[1] else Kind.START, tag, name)
        if name in (*_CODE_CONTENT, *_TEXT_CONTENT) and not found[1] and not tag.text.endswith("/>"):
            closing = re.compile(rf"</{name}[\s/>]", re.IGNORECASE).search(text, at)
            at = closing.start() if closing else len(text)
            yield from _text(text[end:at]) if name in _TEXT_CONTENT else [Token(Kind.CODE, text[end:at])]
    yield from _text(text[at:])


def _text(spelling: str) -> Iterator[Token]:
    if spelling:
        yield Token(Kind.TEXT, spelling)


def _attributes(text: str, opening: re.Match[str]) -> tuple[dict[str, tuple[int, int]], int | None]:
    """Where each value stands in the tag, and where the tag ends if it does."""
    spans: dict[str, tuple[int, int]] = {}
    start, at = opening.span()
    while found := _ATTRIBUTE.match(text, at):
        at = found.end()
        spans.setdefault(found[1].lower(), (at - len(found[2] or "") - start, at - start))
    end = _TAG_END.match(text, at)
    return spans, end.end() if end else None


def _end_of(text: str, opening: re.Match[str]) -> int | None:
    closing = _ENDS.get(opening[0], ">")
    at = text.find(closing, opening.start() + 2)
    return None if at < 0 else at + len(closing)
