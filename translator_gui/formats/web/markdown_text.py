"""One paragraph, heading or cell of Markdown: read as tokens, and spelled again so that its text stays text."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from markdown_it.common.utils import normalizeReference, unescapeAll

from ..document import Role
from ..inline.collector import Collector, Place
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, WRAP, Piece, verbatim
from ..markup import writable
from .flow import MARKDOWN_LINK, Flow, Written
from .markdown_inline import Mark, marks_in
from .tokens import Kind, Spliced, Token, tokens_in

_STYLES = {"em": "*", "strong": "**", "s": "~~"}
_TAGS = {"*": "em", "**": "strong", "~~": "del"}
_SHOWN = {"softbreak": WRAP, "hardbreak": LINE_BREAK, "footnote": GAP, "marker": None}
_SPECIAL = re.compile(
    r"\[(?P<label>[^\[\]\\`*_<^!]+)\](?=[^(\[:])|[\[\]`]|\\(?![^\W_]| )|<(?=[A-Za-z/!?]|\Z)|&(?=#?\w{1,32};)"
    r"|(?<! )\*|\*(?! )|(?<![^\W_])_|_(?![^\W_])|~(?=~)|(?<=~)~|\{(?=[#:.])"
)
_OPENS_BLOCK = re.compile(r"(?:\d{1,9}(?=[.)](?:\s|$))|(?=#{1,6}(?:\s|$)|[-+*](?:\s|$)|>|[-=]+\s*$))")
_TITLE = re.compile(r"""\s(?:"((?:[^"\\]|\\.)*+)"|'((?:[^'\\]|\\.)*+)')\s*+\)?\s*+\Z""")
_DELIMITER = re.compile("[*_~]")
_AS_TAGS = 2
_DESCRIPTION = Place(Role.DESCRIPTION, twins="descriptions")


class _Delimiter:
    """Emphasis is spelled as it was, or else in the first way that still is emphasis among its new neighbours."""

    def __init__(self, spelling: str, name: str, kind: Kind) -> None:
        self.way = 0
        self._spellings = [spelling, name, f"<{'/' * (kind is Kind.END)}{_TAGS[name]}>"]

    def __str__(self) -> str:
        return self._spellings[self.way]


class MarkdownText:
    def __init__(self, text: str, place: Place, flow: Flow, collector: Collector, references: dict[str, Any]) -> None:
        self._text, self._flow, self._collector, self._references = text, flow, collector, references
        self._delimiters: list[_Delimiter] = []
        self._shortcuts: list[tuple[Spliced, str]] = []
        """The ends of links whose text is also the name of their address, each with that name."""
        self._after_reading: list[partial[None]] = []
        self._parts = flow.read(self._tokens(), self._escape, place)
        for read in self._after_reading:
            read()

    def __str__(self) -> str:
        if not any(isinstance(part, Written) and part.text.is_changed for part in self._parts):
            return "".join(map(str, self._parts))
        for ending, label in self._shortcuts:
            ending.replace((0, len(ending.text)), f"][{label}]")
        return "\n".join(map(_not_a_block, self._with_working_delimiters().split("\n")))

    def _with_working_delimiters(self) -> str:
        """A delimiter that fails is left as text, so there are more such signs than with tags in their place."""
        safest = self._spelled(_AS_TAGS)
        if not self._delimiters:
            return safest
        least = self._loose_signs(safest)
        return next((one for one in map(self._spelled, range(_AS_TAGS)) if self._loose_signs(one) == least), safest)

    def _spelled(self, way: int) -> str:
        for delimiter in self._delimiters:
            delimiter.way = way
        return "".join(map(str, self._parts))

    def _loose_signs(self, text: str) -> int:
        in_marks = sum(len(_DELIMITER.findall(text, *mark[:2])) for mark in marks_in(text, self._references))
        return len(_DELIMITER.findall(text)) - in_marks

    def _tokens(self) -> Iterator[Token]:
        at, labels = 0, list[int]()
        for mark in (*marks_in(self._text, self._references), Mark(len(self._text), len(self._text), "")):
            if text := self._text[at : mark.start]:
                yield Token(Kind.TEXT, text, text=text)
            at, spelling = mark.end, self._text[mark.start : mark.end]
            if mark.kind == "link_open":
                labels.append(at)
                yield Token(Kind.START, spelling, MARKDOWN_LINK)
            elif mark.kind == "link_close" and labels:
                yield Token(Kind.END, self._link_end(spelling, self._text[labels.pop() : mark.start]), MARKDOWN_LINK)
            elif spelling:
                yield from self._as_tokens(mark, spelling)

    def _as_tokens(self, mark: Mark, spelling: str) -> Iterator[Token]:
        style, _, side = mark.kind.partition("_")
        if style in _STYLES:
            kind = Kind.START if side == "open" else Kind.END
            self._delimiters.append(_Delimiter(spelling, _STYLES[style], kind))
            yield Token(kind, self._delimiters[-1], _STYLES[style])
        elif mark.kind == "text_special":
            yield Token(Kind.TEXT, spelling, text=mark.content)
        elif mark.kind == "html_inline":
            yield from tokens_in(spelling)
        elif mark.kind == "image":
            self._after_reading.append(partial(self._read_picture, picture := Spliced(spelling), mark.content))
            yield Token(Kind.CODE, picture, shown=OBJECT)
        elif mark.kind in ("code_inline", "autolink"):
            yield Token(Kind.CODE, spelling, shown=verbatim(mark.content or spelling[1:-1]))
        else:
            shown = Piece(spelling) if mark.kind == "address" else _SHOWN.get(mark.kind, OBJECT)
            yield Token(Kind.CODE, spelling, shown=shown)

    def _link_end(self, spelling: str, label: str) -> Spliced:
        ending = Spliced(spelling)
        if spelling in ("]", "][]"):
            self._shortcuts.append((ending, " ".join(label.split())))
        elif spelling.endswith(")"):
            self._after_reading.append(partial(read_title, ending, self._collector))
        return ending

    def _read_picture(self, picture: Spliced, label: str) -> None:
        description = MarkdownText(label, _DESCRIPTION, self._flow, self._collector, self._references)
        end = len("![") + len(label)
        picture.replace((len("!["), end), description)
        picture.replace((end, len(picture.text)), description._link_end(picture.text[end:], label))
        if picture.text.endswith(")"):
            description._after_reading.pop()()

    def _escape(self, text: str) -> str:
        def escaped(found: re.Match[str]) -> str:
            if found["label"] and normalizeReference(found["label"]) not in self._references:
                return found[0]
            return f"\\[{found['label']}\\]" if found["label"] else f"\\{found[0]}"

        return _SPECIAL.sub(escaped, writable(text)).replace("\n", "<br>")


def read_title(markup: Spliced, collector: Collector) -> None:
    """The one at the end of a link or of its definition, if there is any."""
    if found := _TITLE.search(markup.text):
        group = found.lastindex or 1
        special = re.compile(rf"[\\{markup.text[found.end(group)]}]|&(?=#?\w+;)")

        def write(title: str) -> None:
            markup.replace(found.span(group), special.sub(r"\\\g<0>", " ".join(writable(title).split())))

        collector.add_value(unescapeAll(found[group]).replace("\n", " "), write, _DESCRIPTION)


def _not_a_block(line: str) -> str:
    line = line.lstrip(" \t")
    found = _OPENS_BLOCK.match(line)
    return f"{found[0]}\\{line[found.end() :]}" if found else line
