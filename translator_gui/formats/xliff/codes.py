"""XLIFF's inline codes, of both versions: reads a source or target, and writes a target with its source's codes."""

import re
from collections.abc import Iterator
from copy import deepcopy

from ...text.protected import PLACEHOLDER
from ..document import Emphasis
from ..inline.nesting import Event, NestedText, Pair
from ..inline.paragraphs import GAP, OBJECT, WRAP, Paragraph, Piece, verbatim
from ..limits import DEEPEST_XML
from ..markup import Element, local_name, text_of, writable

_CONTAINERS = ("g", "pc", "mrk")
_CLOSED_BY = {"bpt": "ept", "bx": "ex", "sc": "ec", "sm": "em"}
_STANDALONE = ("x", "ph")
_LINE_END = re.compile(r"((?<![ \t])[ \t]*+[\r\n][ \t\r\n]*+)")
_PLACEHOLDER = re.compile(PLACEHOLDER)
_BREAK = re.compile(r"lb|xlf:lb|x-br|<br\s*/?>|\\n", re.IGNORECASE)
_BOLD = re.compile(r"bold|xlf:b|x-(b|strong)|<(b|strong)>", re.IGNORECASE)
_ITALIC = re.compile(r"italic|xlf:i|x-(i|em)|<(i|em)>", re.IGNORECASE)
BOLD_ITALIC, SHOWN = "x-bold-italic", "x-shown"
"""The `ctype`s of Tilmach's own exports. A code of the second kind is read as its `equiv-text`."""


class CodedText:
    def __init__(self, element: Element) -> None:
        self._text = NestedText[Element | str]([])
        self.protected: list[str] = []
        self._read(element)
        self.paragraph = Paragraph(self._text.pieces)

    def write(self, target: Element) -> None:
        target[:], target.text = [], None
        parents = [target]
        for event, item in self._text.events():
            parent = parents[-1]
            if isinstance(item, str):
                text = writable(item) if event is Event.TEXT else item
                if (last := next(parent.iterchildren(reversed=True), None)) is None:
                    parent.text = (parent.text or "") + text
                else:
                    last.tail = (last.tail or "") + text
            elif event is Event.CODE or local_name(item) not in _CONTAINERS:
                parent.append(copy := deepcopy(item))
                copy.tail = None
            elif event is Event.OPEN:
                parent.append(copy := parent.makeelement(item.tag, {str(k): str(v) for k, v in item.items()}))
                parents.append(copy)
            else:
                parents.pop()

    def spans(self) -> dict[str, tuple[int, int]]:
        """By the id of each outermost code, where it stands in the text."""
        spans: dict[str, tuple[int, int]] = {}
        for piece, start, end in self.paragraph.spans():
            codes = [pair.opening for pair in piece.look] if isinstance(piece.look, tuple) else [piece.look]
            keys = (one.get("id") for one in codes if isinstance(one, Element) and local_name(one) != "mrk")
            if key := next(keys, None):
                spans[key] = spans[key][0] if key in spans and spans[key][1] == start else start, end
        return spans

    def _read(self, parent: Element) -> None:
        ends = dict(_matched_codes(parent))
        closing = set(ends.values())
        self._add(parent.text)
        for child in parent:
            name = local_name(child)
            if name == "mrk" and (child.get("translate") == "no" or child.get("mtype") == "protected"):
                self.protected.append(text_of(child))
                self._text.code(child, verbatim(text_of(child)) if any(map(str.isalnum, text_of(child))) else None)
            elif name in _CONTAINERS:
                self._text.open(Pair(child, child, emphasis=_emphasis(child)))
                self._read(child)
                self._text.close()
            elif child in ends:
                self._text.open(Pair(child, ends[child], emphasis=_emphasis(child)))
            elif child in closing:
                self._text.close()
            else:
                self.protected += map(text_of, child.iter("{*}sub")) if name else ()
                self._text.code(child, _shown(child) if name in _STANDALONE else None)
            self._add(child.tail)

    def _add(self, text: str | None) -> None:
        for at, part in enumerate(_LINE_END.split(text or "")):
            if at % 2:
                self._text.code(part, WRAP)
            elif part.strip() and any(_is_protecting(pair.opening) for pair in self._text.open_pairs):
                self.protected.append(part)
                self._text.code(part, verbatim(part))
            else:
                self._text.text(part)


def _is_protecting(opening: Element | str) -> bool:
    return not isinstance(opening, str) and opening.get("translate") == "no"


def _matched_codes(parent: Element) -> Iterator[tuple[Element, Element]]:
    """The start and end codes among its children that nest, and so can be moved as pairs."""
    begun: list[Element] = []
    for child in parent:
        if (name := local_name(child)) in _CLOSED_BY:
            begun = [*begun[-DEEPEST_XML:], child]
        elif name in _CLOSED_BY.values():
            start = next((one for one in reversed(begun) if _key(one) == _key(child)), None)
            if start is not None and _CLOSED_BY[local_name(start)] == name:
                del begun[begun.index(start) :]
                yield start, child


def _key(code: Element) -> str | None:
    return code.get("startRef") or code.get("rid") or code.get("id")


def _hints(code: Element) -> list[str]:
    native = "" if local_name(code) in _CONTAINERS else code.text or ""
    return [native, *(code.get(name, "") for name in ("ctype", "subType", "equiv-text", "equiv", "disp", "dispStart"))]


def _emphasis(code: Element) -> Emphasis:
    if code.get("ctype") == BOLD_ITALIC:
        return Emphasis.BOLD | Emphasis.ITALIC
    kinds = ((Emphasis.BOLD, _BOLD), (Emphasis.ITALIC, _ITALIC))
    return next((one for one, pattern in kinds if any(map(pattern.fullmatch, _hints(code)))), Emphasis.NONE)


def _shown(code: Element) -> Piece:
    if code.get("ctype") == SHOWN:
        return Piece(code.get("equiv-text", ""), look=code)
    if any(map(_BREAK.fullmatch, hints := _hints(code))):
        return GAP
    return next((Piece(hint) for hint in hints if _PLACEHOLDER.fullmatch(hint)), OBJECT)
