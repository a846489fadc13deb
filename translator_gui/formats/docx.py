"""Word documents."""

import re
from collections.abc import Iterable
from functools import partial

from lxml import etree

from ..errors import TilmachError
from .archive import Archive
from .document import Format, Locales, Translation, language_of
from .inline import InlineMarkup, InlineWriter
from .markup import XML, Element, depth_of, local_name, writable
from .paragraphs import LINE_BREAK, Paragraph, Piece, field, fill_all, paragraphs_in, pin_last

CONTENT_TYPES = "[Content_Types].xml"
# In the order in which they are shown.
_TEXT_KINDS = ("main", "footnotes", "endnotes", "header", "footer")
_KIND = re.compile(r"(?:wordprocessingml|ms-word)\.(?:.*\.)?(\w+)\+xml")
_USUAL_PART = re.compile(r"word/(document|footnotes|endnotes|header|footer|styles)\d*\.xml")
# Properties, and text that a tracked change took away.
_PASSED_OVER = frozenset(["pPr", "rPr", "sdtPr", "del", "moveFrom"])
# These fields show the writer's own words. Word computes the others.
_FIELD_OF_WORDS = re.compile(r"\s*(HYPERLINK|TOC)\b", re.IGNORECASE)
_HYPHENS = {"noBreakHyphen": "\u2011", "softHyphen": "\xad"}
_ELEMENTS = {"\n": "br", "\t": "tab"} | {sign: name for name, sign in _HYPHENS.items()}
_SPECIAL = re.compile(f"([{''.join(_ELEMENTS)}])")
_NOTE_MARKS = frozenset(["footnoteReference", "endnoteReference", "commentReference"])
# The schema fixes the order of a run's properties.
_AFTER_LANGUAGE = frozenset(["eastAsianLayout", "specVanish", "oMath", "rPrChange"])


class WordDocument:
    def __init__(self, content: bytes, name: str) -> None:
        self._archive = Archive(content, name)
        kinds = _kinds_of_parts(self._archive)
        if "main" not in kinds.values():
            raise TilmachError(f"{name} is an archive with no Word document in it; save the text as DOCX or ODT")
        self._texts = {p: self._archive.parse(p) for kind in _TEXT_KINDS for p in kinds if kinds[p] == kind}
        self._styles = {p: self._archive.parse(p) for p in kinds if kinds[p] == "styles"}
        self._archive.verify()
        self._writer = InlineWriter(_MARKUP)
        self._paragraphs = [one for root in self._texts.values() for one in _Reader(root, self._writer).paragraphs]
        self.paragraphs = [paragraph.text for paragraph in self._paragraphs]

    def write(self, translations: Iterable[Translation], locales: Locales) -> bytes:
        fill_all(self._paragraphs, translations)
        self._writer.remove_emptied()
        self._mark_language(locales)
        return self._archive.with_parts(self._texts | self._styles)

    def _mark_language(self, locales: Locales) -> None:
        """The default is changed whatever it was, since few writers set it. A marked foreign passage keeps its mark."""
        defaults = [
            locale
            for root in self._styles.values()
            for mark in root.iterfind("{*}docDefaults//{*}lang")
            if (locale := mark.get(_namespace(mark) + "val"))
        ]
        outdated = {language_of(locale) for locale in (locales.source, *defaults)}
        for root in (*self._texts.values(), *self._styles.values()):
            w = _namespace(root)
            for run in root.iter(w + "r") if not defaults else ():
                if run.find(w + "t") is not None:
                    mark = _language_mark(run, w)
                    mark.set(w + "val", mark.get(w + "val", locales.target))
            for mark in root.iter(w + "lang"):
                if language_of(mark.get(w + "val", "")) in outdated:
                    mark.set(w + "val", locales.target)


class _Reader:
    def __init__(self, root: Element, writer: InlineWriter) -> None:
        self._put = writer.put
        # The strict and the transitional form of the format differ in their namespace.
        self._w = _namespace(root)
        self._open_fields: list[str] = []
        """The instructions of the fields around the present place, which may span paragraphs."""
        self.paragraphs: list[Paragraph] = []
        self._read(root, [])

    def _read(self, parent: Element, pieces: list[Piece]) -> None:
        first = len(self.paragraphs)
        for element in parent:
            name = local_name(element)
            if name == "Fallback":
                self._read_fallback(element, first)
            elif element.tag == self._w + name:
                self._read_own(element, name, pieces)
            elif name:
                self._read(element, pieces)

    def _read_own(self, element: Element, name: str, pieces: list[Piece]) -> None:
        if name == "p":
            place, own = len(self.paragraphs), list[Piece]()
            self._read(element, own)
            self.paragraphs[place:place] = paragraphs_in(own)
        elif name == "t" or name in _HYPHENS:
            text = _HYPHENS.get(name) or element.text or ""
            if all(map(_FIELD_OF_WORDS.match, self._open_fields)):
                pieces.append(Piece(text, partial(self._put, element), element, self._depth(element)))
            elif pieces[-1:] != [field(text)] or field(text).text == text:
                pieces.append(field(text))
        elif name in ("tab", "ptab"):
            pieces.append(Piece("\t"))
        elif name in ("br", "cr"):
            pieces.append(LINE_BREAK)
        elif name == "fldSimple":
            outer = self._open_fields
            self._open_fields = [*outer, element.get(self._w + "instr", "")]
            self._read(element, pieces)
            self._open_fields = outer
        elif name == "fldChar":
            if (kind := element.get(self._w + "fldCharType")) == "begin":
                self._open_fields.append("")
            elif kind == "end":
                del self._open_fields[-1:]
                pin_last(pieces)
        elif name in _NOTE_MARKS:
            pin_last(pieces)
        elif name == "instrText" and self._open_fields:
            self._open_fields[-1] += element.text or ""
        elif name not in _PASSED_OVER:
            self._read(element, pieces)

    def _depth(self, text: Element) -> int:
        first = next(iter(parent), None) if (parent := text.getparent()) is not None else None
        properties = len(first) if first is not None and first.tag == self._w + "rPr" else 0
        return depth_of(text) + properties + len(self._open_fields)

    def _read_fallback(self, element: Element, first: int) -> None:
        """Word stores a text box twice. It is shown once, and both get the same translation."""
        second = len(self.paragraphs)
        self._read(element, [])
        originals, copies = self.paragraphs[first:second], self.paragraphs[second:]
        if [one.text for one in originals] == [one.text for one in copies]:
            for original, copy in zip(originals, copies, strict=True):
                original.copies.append(copy)
            del self.paragraphs[second:]


def _kinds_of_parts(archive: Archive) -> dict[str, str]:
    kinds = {p: found[1].replace("document", "main") for p in archive.members if (found := _USUAL_PART.fullmatch(p))}
    for entry in archive.parse(CONTENT_TYPES).iter("{*}Override"):
        part, kind = entry.get("PartName", "").lstrip("/"), _KIND.search(entry.get("ContentType", ""))
        if kind and part in archive.members and "glossary/" not in part:
            kinds[part] = kind[1]
    return dict(sorted(kinds.items()))


def _namespace(element: Element) -> str:
    return element.tag.removesuffix(local_name(element))


def _put(element: Element, text: str) -> None:
    w = _namespace(element)
    element.tag = w + "t"
    for index, part in enumerate(_SPECIAL.split(writable(text))):
        if index:
            following = element.makeelement(w + _ELEMENTS.get(part, "t"))
            element.addnext(following)
            element = following
        if part not in _ELEMENTS:
            element.text = part
            element.set(XML + "space", "preserve")


def _marks_in(element: Element) -> set[str]:
    """The names of what a run holds, with the kind of a field's mark for its name; or another element's own name."""
    parts = list(element) if local_name(element) == "r" else [element]
    return {part.get(_namespace(part) + "fldCharType", name) for part in parts if (name := local_name(part))} - {"rPr"}


def _is_one_of(names: set[str], element: Element) -> bool:
    return bool(marks := _marks_in(element)) and marks <= names


def _language_mark(run: Element, w: str) -> Element:
    if (properties := run.find(w + "rPr")) is None:
        run.insert(0, properties := etree.SubElement(run, w + "rPr"))
    if (mark := properties.find(w + "lang")) is None:
        later = (at for at, one in enumerate(properties) if local_name(one) in _AFTER_LANGUAGE)
        properties.insert(next(later, len(properties)), mark := etree.SubElement(properties, w + "lang"))
    return mark


_MARKUP = InlineMarkup(
    write=_put,
    repeatable=frozenset(["r", "hyperlink"]),
    properties=frozenset(["rPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr"]),
    opens=partial(_is_one_of, {"begin", "instrText", "separate", "bookmarkStart", "commentRangeStart"}),
    closes=partial(_is_one_of, {"end", "bookmarkEnd", "commentRangeEnd", *_NOTE_MARKS}),
)
DOCX = Format("DOCX", (".docx", ".docm", ".dotx"), read_archive=WordDocument)
