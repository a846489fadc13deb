"""OpenDocument texts."""

import re
from collections.abc import Iterable
from functools import partial

from lxml import etree

from ..errors import TilmachError
from .archive import Archive, password_error
from .document import Format, Locales, Translation, language_of
from .inline import InlineMarkup, InlineWriter
from .markup import Element, depth_of, local_name, writable
from .paragraphs import LINE_BREAK, Paragraph, Piece, field, fill_all, paragraphs_in, pin_last

MEDIA_TYPE, _MANIFEST, _CONTENT, _STYLES = "mimetype", "META-INF/manifest.xml", "content.xml", "styles.xml"
_OFFICE, _TEXT, _STYLE, _FO = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "text", "style", "xsl-fo-compatible")
)
_PARAGRAPHS = (_TEXT + "p", _TEXT + "h")
_INLINE = frozenset(_TEXT + name for name in ("span", "a", "meta", "ruby", "ruby-base"))
_NOT_FIELDS = frozenset(_TEXT + name for name in ("note", "ruby-text", "number"))
_FIXED = {_TEXT + "s": Piece(" "), _TEXT + "tab": Piece("\t"), _TEXT + "line-break": LINE_BREAK}
# Comments, and text that a tracked change took away.
_PASSED_OVER = (_OFFICE + "annotation", _TEXT + "tracked-changes")
# While a document is open, each text in a paragraph has an element of its own, which is never written.
_LEAF = _TEXT + "piece-of-text"
_WHITE_SPACE = re.compile(r"[ \t\r\n]+")
# The format folds white space, so all but a single space is an element.
_SPECIAL = re.compile(r"(\n|\t|(?<= ) +)")
_ELEMENTS = {"\n": "line-break", "\t": "tab", " ": "s"}


class OpenDocument:
    def __init__(self, content: bytes, name: str) -> None:
        self._archive = archive = Archive(content, name)
        if _MANIFEST in archive.members and b"encryption-data" in archive.read(_MANIFEST):
            raise password_error(name)
        if b"opendocument.text" not in archive.read(MEDIA_TYPE):
            raise TilmachError(f"{name} is not a text document; save the text as DOCX or ODT")
        # Headers and footers are kept with the styles.
        self._parts = {part: archive.parse(part) for part in (_CONTENT, *{_STYLES} & archive.members.keys())}
        archive.verify()
        self._paragraphs: list[Paragraph] = []
        self._writer = InlineWriter(_MARKUP)
        for root in self._parts.values():
            self._find_paragraphs(root)
        self.paragraphs = [paragraph.text for paragraph in self._paragraphs]

    def write(self, translations: Iterable[Translation], locales: Locales) -> bytes:
        fill_all(self._paragraphs, translations)
        self._writer.remove_emptied()
        for root in self._parts.values():
            etree.strip_tags(root, _LEAF)
        self._mark_language(locales)
        return self._archive.with_parts(self._parts)

    def _find_paragraphs(self, element: Element) -> None:
        if element.tag in _PARAGRAPHS:
            place, pieces = len(self._paragraphs), list[Piece]()
            self._read_inline(element, pieces)
            self._paragraphs[place:place] = paragraphs_in([piece for piece in pieces if piece.text])
        elif element.tag not in _PASSED_OVER:
            for child in element:
                self._find_paragraphs(child)

    def _read_inline(self, parent: Element, pieces: list[Piece]) -> None:
        _wrap_texts(parent)
        for child in parent:
            if child.tag == _LEAF:
                text = _WHITE_SPACE.sub(" ", child.text or "")
                pieces.append(Piece(text, partial(self._writer.put, child), child, depth_of(child)))
            elif child.tag in _INLINE:
                self._read_inline(child, pieces)
            elif child.tag in _FIXED:
                pieces.append(_FIXED[child.tag])
            elif str(child.tag).startswith(_TEXT) and child.tag not in _NOT_FIELDS:
                pieces.append(field(etree.tostring(child, method="text", encoding="unicode", with_tail=False)))
            else:
                self._find_paragraphs(child)
            if child.tag == _TEXT + "note":
                pin_last(pieces)

    def _mark_language(self, locales: Locales) -> None:
        """The default is changed whatever it was, since few writers set it. A marked foreign passage keeps its mark."""
        outdated = {language_of(locales.source)}
        if (default := self._default_properties()) is not None:
            outdated.add(default.get(_FO + "language", language_of(locales.source)))
            _set_locale(default, locales.target)
        for root in self._parts.values():
            for properties in root.iter(_STYLE + "text-properties"):
                if properties.get(_FO + "language") in outdated:
                    _set_locale(properties, locales.target)

    def _default_properties(self) -> Element | None:
        styles = self._parts[_STYLES].find(_OFFICE + "styles") if _STYLES in self._parts else None
        if styles is None:
            return None
        if (style := styles.find(f"{_STYLE}default-style[@{_STYLE}family='paragraph']")) is None:
            style = etree.SubElement(styles, _STYLE + "default-style", {_STYLE + "family": "paragraph"})
        properties = style.find(_STYLE + "text-properties")
        return etree.SubElement(style, _STYLE + "text-properties") if properties is None else properties


def _set_locale(properties: Element, locale: str) -> None:
    language, *rest = locale.split("-")
    script, country = (next((part for part in rest if len(part) == length), None) for length in (4, 2))
    properties.set(_FO + "language", language)
    properties.set(_FO + "country", country or "none")
    for name, value in ((_FO + "script", script), (_STYLE + "rfc-language-tag", locale)):
        if script and value:
            properties.set(name, value)
        elif name in properties.attrib:
            del properties.attrib[name]


def _wrap_texts(parent: Element) -> None:
    for child in list(parent):
        if child.tail:
            leaf = parent.makeelement(_LEAF)
            leaf.text, child.tail = child.tail, None
            child.addnext(leaf)
    if parent.text:
        leaf = parent.makeelement(_LEAF)
        leaf.text, parent.text = parent.text, None
        parent.insert(0, leaf)


def _put(leaf: Element, text: str) -> None:
    leaf.text, *rest = _SPECIAL.split(writable(text))
    for special, following in zip(rest[::2], rest[1::2], strict=True):
        count = {_TEXT + "c": str(len(special))} if len(special) > 1 else {}
        etree.SubElement(leaf, _TEXT + _ELEMENTS[special[0]], count).tail = following


_MARKUP = InlineMarkup(
    write=_put,
    repeatable=frozenset(["span", "a"]),
    properties=frozenset(),
    opens=lambda element: local_name(element) in ("bookmark-start", "reference-mark-start"),
    closes=lambda element: local_name(element) in ("note", "bookmark-end", "reference-mark-end", "annotation-end"),
)
ODT = Format("ODT", (".odt", ".ott"), read_archive=OpenDocument)
