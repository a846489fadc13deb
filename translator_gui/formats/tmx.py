"""Translation memories in TMX, read and written as a stream."""

import re
from collections.abc import Iterable, Iterator
from typing import IO, NamedTuple

from lxml import etree

from ..errors import TilmachError
from ..text.protected import PROTECTED
from ..version import __version__
from .document import language_of
from .markup import XML, Element, local_name, writable
from .xml_stream import elements_in

# These hold the original file's markup, not words.
_CODES = frozenset(["bpt", "ept", "ph", "it", "ut"])
_BREAK_TYPES = frozenset(["lb", "cb", "pb", "x-lb", "x-br", "x-tab", "x-break", "x-newline", "x-linebreak"])
_BREAK = re.compile(
    r"</?(\w+:)?(br|cr|tab|p|li|div|td|hr|lb|line-break)\b|\\(n|r|t|line|par|tab)\b|^\s+$", re.IGNORECASE
)
_PLACEHOLDER = re.compile(rf"(?![<\\])(?:{PROTECTED})")
# OmegaT and its like write a letter and a number in place of a tag.
_SHORT_TAG = re.compile(r"</?(?!h[1-6]>)[a-z]\d+/?>")
_SHORT_BREAK = re.compile(r"<br\d+/?>")
_SINGLE_TAG_IN_A_WORD = re.compile(r"(?<=[^\W_])<[a-z]\d+/>(?=[^\W_])")
_DATE = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d):?(\d\d))?")
_OF_ONE_PLACE = frozenset(["file", "id", "path", "prev", "next"])
_ARABIC = re.compile("[\u0600-\u06ff]")
_CYRILLIC_LOCALE = re.compile("[-_]cyrl", re.IGNORECASE)


class TranslationUnit(NamedTuple):
    sentences: dict[str, str]
    """By language code, with the source first."""
    date: str = ""
    properties: tuple[tuple[str, str], ...] = ()
    """A note has an empty name."""

    @property
    def is_for_one_place(self) -> bool:
        """As OmegaT marks an alternative translation."""
        return any(name in _OF_ONE_PLACE for name, _ in self.properties)


def read_units(stream: IO[bytes], name: str, encoding: str | None = None) -> Iterator[TranslationUnit]:
    not_tmx = TilmachError(f"{name} is not a TMX file; export the memory as TMX from the program that has it")
    usual_source = ""
    for element in elements_in(stream, name, encoding, roots=("tmx",), wanted=("header", "tu"), refusal=not_tmx):
        if local_name(element) == "header":
            usual_source = element.get("srclang", "")
        else:
            yield _unit(element, language_of(element.get("srclang", usual_source)))


def write_units(units: Iterable[TranslationUnit], source: str) -> Iterator[bytes]:
    """`source` is the language that all the units begin with, or empty."""
    tool = {"creationtool": "Tilmach", "creationtoolversion": __version__, "o-tmf": "Tilmach"}
    kinds = {"segtype": "sentence", "adminlang": "en", "datatype": "plaintext", "srclang": source or "*all*"}
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n  '
    yield etree.tostring(etree.Element("header", tool | kinds)) + b"\n  <body>\n"
    for unit in units:
        element = etree.Element(
            "tu", {"changedate": unit.date} if unit.date else {}, srclang=next(iter(unit.sentences))
        )
        for kind, value in unit.properties:
            attributes = {"type": writable(kind)} if kind else {}
            etree.SubElement(element, "prop" if kind else "note", attributes).text = writable(value)
        for code, sentence in unit.sentences.items():
            etree.SubElement(etree.SubElement(element, "tuv", {XML + "lang": code}), "seg").text = writable(sentence)
        etree.indent(element, level=2)
        yield f"    {etree.tostring(element, encoding='unicode')}\n".encode()
    yield b"  </body>\n</tmx>\n"


def _unit(unit: Element, source: str) -> TranslationUnit:
    """Of a language's variants the Latin one is taken, and never one in a script that is not read here."""
    variants = [child for child in unit if local_name(child) == "tuv"]
    sentences: dict[str, tuple[bool, str]] = {}
    for variant in variants:
        locale = variant.get(XML + "lang") or variant.get("lang", "")
        text = "".join(_words_in(child) for child in variant if local_name(child) == "seg")
        if "<" in text:
            text = _SHORT_TAG.sub("", _SINGLE_TAG_IN_A_WORD.sub(" ", _SHORT_BREAK.sub(" ", text)))
        is_latin, code = not _CYRILLIC_LOCALE.search(locale), language_of(locale)
        is_read = 2 * len(_ARABIC.findall(text)) <= sum(map(str.isalpha, text)) if _ARABIC.search(text) else True
        if text.strip() and is_read and (code not in sentences or is_latin > sentences[code][0]):
            sentences[code] = is_latin, text
    texts = {code: sentences[code][1] for code in sorted(sentences, key=lambda code: code != source)}
    holders = [unit, *variants]
    dates = (_date(one.get("changedate") or one.get("creationdate", "")) for one in holders)
    notes = (child for one in holders for child in one if local_name(child) in ("prop", "note"))
    return TranslationUnit(texts, max(dates), tuple((note.get("type", ""), note.text or "") for note in notes))


def _date(text: str) -> str:
    found = _DATE.match(text.strip())
    return "{}{}{}T{}{}{}Z".format(*found.groups("00")) if found else ""


def _words_in(element: Element) -> str:
    def inner(child: Element) -> str:
        if local_name(child) not in _CODES:
            return _words_in(child) if local_name(child) else ""
        code = child.text or ""
        if child.get("type", "").lower() in _BREAK_TYPES or _BREAK.search(code):
            return " "
        return code if _PLACEHOLDER.fullmatch(code) else ""

    return (element.text or "") + "".join(inner(child) + (child.tail or "") for child in element)
