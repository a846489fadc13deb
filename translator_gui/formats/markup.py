"""XML, read without expanding or fetching anything."""

import re
from typing import IO, TypeAlias

from lxml import etree

from ..errors import TilmachError
from .limits import DEEPEST_XML, LARGEST_XML, require_size

Element: TypeAlias = etree._Element
XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r\n|[\r\v\f\u2028\u2029]")
_OWN_DECLARATIONS = re.compile(rb"<!DOCTYPE[^<>\[]*\[")


def parse(content: bytes, name: str) -> Element:
    require_size(len(content), LARGEST_XML, f"the XML in {name}")
    has_entities = TilmachError(f"{name} uses XML entities, which are never expanded; save it again without them")
    if b"<!ENTITY" in content and _OWN_DECLARATIONS.search(content):
        raise has_entities
    parser = etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        if "excessive depth" in str(error).lower():
            raise TilmachError(f"{name} nests its XML over the limit of {DEEPEST_XML} levels; simplify it") from None
        raise TilmachError(f"{name} is damaged or cut short ({error.msg}); get a whole copy") from None
    if next(root.iter(etree.Entity), None) is not None:
        raise has_entities
    return root


def write_xml(root: Element, stream: IO[bytes]) -> None:
    stream.write(_DECLARATION)
    root.getroottree().write(stream, encoding="UTF-8", xml_declaration=False)


def local_name(element: Element) -> str:
    """Empty for a comment or a processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def depth_of(element: Element) -> int:
    return len(list(element.iterancestors()))


def writable(text: str) -> str:
    """With one kind of line end, and without the characters that XML cannot hold."""
    return _FORBIDDEN.sub("", _LINE_END.sub("\n", text))
