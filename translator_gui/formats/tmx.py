"""Translation memories in TMX."""

import io
import re
from collections.abc import Iterable, Iterator

from lxml import etree

from ..errors import TilmachError
from ..translation.resources.library import library_at
from ..version import __version__
from .document import language_of
from .encodings import decode, is_utf8
from .markup import XML, Element, local_name, parse, writable, write_xml

TranslationUnit = dict[str, str]
"""One sentence by language code, with the source first."""

_DECLARATION = re.compile(r"\A\s*<\?xml[^<>]*\?>")
_DECLARED_CODE_PAGE = re.compile(rb"\s*<\?xml[^<>]*encoding\s*=\s*[\"'](?!utf)([\w.-]+)", re.IGNORECASE)
# These hold the original file's markup, not words.
_CODES = frozenset(["bpt", "ept", "ph", "it", "ut"])


def read_units(content: bytes, name: str, encoding: str | None = None) -> Iterator[TranslationUnit]:
    # An editor that saves in another encoding leaves the declaration as it was, so the bytes count first.
    if not encoding and not is_utf8(content) and (declared := _DECLARED_CODE_PAGE.match(content)):
        encoding = declared[1].decode()
    text = _DECLARATION.sub("", decode(content, name, library_at().codes, encoding))
    root = parse(text.encode("utf-8", "replace"), name) if text.lstrip().startswith("<") else None
    if root is None or local_name(root) != "tmx":
        raise TilmachError(f"{name} is not a TMX file; export the memory as TMX from the program that has it")
    usual_source = next((header.get("srclang", "") for header in root.iter("{*}header")), "")
    for unit in root.iter("{*}tu"):
        sentences: TranslationUnit = {}
        for variant in unit.iterfind("{*}tuv"):
            segment = variant.find("{*}seg")
            if segment is not None and (words := _words_in(segment)).strip():
                sentences.setdefault(language_of(variant.get(XML + "lang") or variant.get("lang", "")), words)
        source = language_of(unit.get("srclang", usual_source))
        yield {source: sentences[source]} | sentences if source in sentences else sentences


def write_units(units: Iterable[TranslationUnit]) -> bytes:
    root = etree.Element("tmx", version="1.4")
    tool = {"creationtool": "Tilmach", "creationtoolversion": __version__, "o-tmf": "Tilmach"}
    header = etree.SubElement(root, "header", tool, segtype="sentence", adminlang="en", datatype="plaintext")
    body, sources = etree.SubElement(root, "body"), set()
    for unit in units:
        sources.add(source := next(iter(unit)))
        element = etree.SubElement(body, "tu", srclang=source)
        for code, sentence in unit.items():
            etree.SubElement(etree.SubElement(element, "tuv", {XML + "lang": code}), "seg").text = writable(sentence)
    header.set("srclang", sources.pop() if len(sources) == 1 else "*all*")
    etree.indent(root)
    write_xml(root, output := io.BytesIO())
    return output.getvalue() + b"\n"


def _words_in(element: Element) -> str:
    def inner(child: Element) -> str:
        return _words_in(child) if local_name(child) and local_name(child) not in _CODES else ""

    return (element.text or "") + "".join(inner(child) + (child.tail or "") for child in element)
