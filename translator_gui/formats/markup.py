"""XML, read without expanding or fetching anything."""

import io
import re
from functools import partial
from typing import IO, TypeAlias

from lxml import etree

from ..errors import TilmachError
from .limits import LARGEST_XML, require_size, too_deep

Element: TypeAlias = etree._Element
XML = "{http://www.w3.org/XML/1998/namespace}"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r\n|[\r\v\f\u2028\u2029]")
_OWN_DECLARATIONS = re.compile(rb"<!DOCTYPE[^<>\[]*\[")
DECLARED_ENCODING = re.compile(rb"""\A\s*<\?xml[^<>]*encoding\s*=\s*["']([\w.-]+)""")
_STATED_DECLARATION = re.compile(r"\A\s*<\?xml\s[^<>]*\?>")
_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^<>\[]*(?:\[.*?\]\s*)?>)*+<(?:[\w.-]+:)?([\w.-]+)", re.S | re.I
)
_BAD_CHARACTER = re.compile(r"(?:invalid (?:xmlChar|Char) value) (\d+)")


def parse(content: bytes, name: str) -> Element:
    require_size(len(content), LARGEST_XML, f"the XML in {name}")
    has_entities = TilmachError(f"{name} uses XML entities, which are never expanded; save it again without them")
    if b"<!ENTITY" in content and _OWN_DECLARATIONS.search(content):
        raise has_entities
    try:
        root = _tree(content)
    except etree.XMLSyntaxError as error:
        if "excessive depth" in str(error).lower():
            raise too_deep(name, "XML") from None
        if found := _BAD_CHARACTER.search(error.msg):
            sign = f"U+{int(found[1]):04X}"
            raise TilmachError(f"{name} has {sign} on line {error.lineno}, which XML forbids; remove it") from None
        raise TilmachError(f"{name} is damaged or cut short ({error.msg}); get a whole copy") from None
    if next(root.iter(etree.Entity), None) is not None:
        raise has_entities
    return root


def _tree(content: bytes) -> Element:
    new_parser = partial(etree.XMLParser, resolve_entities=False, load_dtd=False, no_network=True, strip_cdata=False)
    parser = new_parser()
    try:
        return etree.fromstring(content, parser)
    except etree.XMLSyntaxError:
        # A namespace's name need not be a valid address, though the parser asks for one.
        if {entry.type_name for entry in parser.error_log} != {"WAR_NS_URI"}:
            raise
        root = etree.fromstring(content, new_parser(recover=True))
        # But no element could be written in such a namespace.
        if not all(map(_is_usable, {name for one in root.iter("*") for name in (one.tag, *map(str, one.keys()))})):
            raise
        return root


def _is_usable(name: str) -> bool:
    try:
        etree.Element(name)
    except ValueError:
        return False
    return True


def parse_text(text: str, name: str) -> Element:
    """Its declaration is not believed: an editor that saves in another encoding leaves that as it was."""
    without_declaration = _STATED_DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text)
    return parse(without_declaration.encode("utf-8", "replace"), name)


def root_name(start: str) -> str:
    """Of the element that a text opens with, without its prefix; empty if the text is no markup."""
    found = _ROOT.match(start)
    return found[1] if found else ""


def as_file(root: Element, model: str) -> bytes:
    """With the line ends of the text `model`."""
    write_xml(root, output := io.BytesIO())
    written = output.getvalue() + b"\n"
    return written.replace(b"\n", b"\r\n") if "\r\n" in model else written


def write_xml(root: Element, stream: IO[bytes]) -> None:
    stream.write(_DECLARATION)
    root.getroottree().write(stream, encoding="UTF-8", xml_declaration=False)


def local_name(element: Element) -> str:
    """Empty for a comment or a processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def text_of(element: Element) -> str:
    return etree.tostring(element, method="text", encoding="unicode", with_tail=False)


def namespace_of(element: Element) -> str:
    """In braces, as a tag begins."""
    return element.tag.removesuffix(local_name(element))


def number_in(value: str | None, default: int = 0) -> int:
    return int(value) if value and value.isdecimal() and len(value) < 10 else default


def set_attribute(element: Element, name: str, value: str) -> None:
    element.set(name, writable(value))


def set_text(element: Element, text: str) -> None:
    element.text = writable(text)


def depth_of(element: Element) -> int:
    return len(list(element.iterancestors()))


def writable(text: str) -> str:
    """With one kind of line end, and without the characters that XML cannot hold."""
    return _FORBIDDEN.sub("", _LINE_END.sub("\n", text))
