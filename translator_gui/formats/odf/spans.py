"""Writes text into OpenDocument's paragraphs.

While a document is open, each text in a paragraph has an element of its own, a leaf, which is never written.
"""

import re

from lxml import etree

from ..document import Emphasis
from ..inline.trees import InlineMarkup
from ..markup import Element, local_name, writable
from .names import OFFICE, PARAGRAPHS, TEXT
from .styles import emphasis_style

LEAF = TEXT + "piece-of-text"
WHITE_SPACE = re.compile(r"[ \t\r\n]+")
# The format folds white space, so all but a single space is an element.
_SPECIAL = re.compile(r"(\n|\t|(?<= ) +)")
_ELEMENTS = {"\n": "line-break", "\t": "tab", " ": "s"}
_SIGNS = {TEXT + name: sign for sign, name in _ELEMENTS.items()}
_RICH = (*PARAGRAPHS, TEXT + "span", TEXT + "a")


def wrap_texts(parent: Element) -> None:
    for child in list(parent):
        if child.tail:
            leaf = parent.makeelement(LEAF)
            leaf.text, child.tail = child.tail, None
            child.addnext(leaf)
    if parent.text:
        leaf = parent.makeelement(LEAF)
        leaf.text, parent.text = parent.text, None
        parent.insert(0, leaf)


def cell_text(cell: Element) -> str:
    return "\n".join(_shown(child) for child in cell if child.tag in PARAGRAPHS)


def set_cell_text(cell: Element, text: str) -> None:
    for number, paragraph in enumerate(cell.findall(TEXT + "p")):
        paragraph[:] = []
        _put(paragraph, "" if number else text)


def _shown(element: Element) -> str:
    if element.tag in _SIGNS or element.tag == OFFICE + "annotation" or not local_name(element):
        return _SIGNS.get(element.tag, "")
    texts = [WHITE_SPACE.sub(" ", element.text or "")]
    for child in element:
        texts += [_shown(child), WHITE_SPACE.sub(" ", child.tail or "")]
    return "".join(texts)


def _put(leaf: Element, text: str) -> None:
    leaf.text, *rest = _SPECIAL.split(writable(text))
    for special, following in zip(rest[::2], rest[1::2], strict=True):
        count = {TEXT + "c": str(len(special))} if len(special) > 1 else {}
        etree.SubElement(leaf, TEXT + _ELEMENTS[special[0]], count).tail = following


def _emphasise(leaf: Element, emphasis: Emphasis) -> None:
    if next(leaf.iterancestors()).tag in _RICH:
        style = emphasis_style(leaf.getroottree().getroot(), emphasis)
        leaf.addprevious(span := leaf.makeelement(TEXT + "span", {TEXT + "style-name": style}))
        span.append(leaf)


MARKUP = InlineMarkup(
    write=_put,
    repeatable=frozenset(["span", "a"]),
    properties=frozenset(["list-item"]),
    opens=lambda element: local_name(element) in ("bookmark-start", "reference-mark-start"),
    closes=lambda element: local_name(element) in ("note", "bookmark-end", "reference-mark-end", "annotation-end"),
    emphasise=_emphasise,
)
