"""Reads XML that is a long list of small records, one at a time, without expanding or fetching anything."""

import re
from collections.abc import Collection, Iterator
from typing import IO

from lxml import etree

from ..errors import TilmachError
from ..translation.resources.library import library_at
from .encodings import find_encoding, text_blocks
from .limits import DEEPEST_XML
from .markup import Element, local_name

_DECLARATION = re.compile(r"\A\s*<\?xml[^<>]*\?>")
_DECLARED_CODE_PAGE = re.compile(rb"\s*<\?xml[^<>]*encoding\s*=\s*[\"'](?!utf)([\w.-]+)", re.IGNORECASE)
# XML 1.0 forbids these, but other tools write them for Word's line and page breaks.
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&#(x0*1?[\da-f]|0*[12]?\d|0*3[01]);", re.IGNORECASE)
_LONGEST_REFERENCE, _HEAD = 12, 200


def elements_in(
    stream: IO[bytes],
    name: str,
    encoding: str | None,
    *,
    roots: Collection[str],
    wanted: Collection[str],
    refusal: Exception,
) -> Iterator[Element]:
    """The elements of the `wanted` names, each freed when the next is asked for. Another root raises the `refusal`."""
    has_entities = TilmachError(f"{name} uses XML entities, which are never expanded; save it again without them")
    tags = [f"{{*}}{tag}" for tag in (*roots, *wanted)]
    parser = etree.XMLPullParser(("start", "end"), tag=tags, resolve_entities=False, load_dtd=False, no_network=True)
    is_known, before_root = False, ""
    try:
        for block in _blocks(stream, name, encoding):
            if not is_known:
                before_root = (before_root + block).lstrip()
                if before_root[:1] not in "<":
                    raise refusal
                if re.search(r"<!DOCTYPE[^<>\[]*\[.*<!ENTITY", before_root, re.DOTALL):
                    raise has_entities
            parser.feed(block.encode("utf-8", "replace"))
            for event, element in parser.read_events():
                assert isinstance(element, Element)
                if not is_known and (element.getparent() is not None or local_name(element) not in roots):
                    raise refusal
                is_known = True
                if event == "end" and local_name(element) in wanted:
                    if next(element.iter(etree.Entity), None) is not None:
                        raise has_entities
                    yield element
                    _free(element)
        parser.close()
    except etree.XMLSyntaxError as error:
        if "excessive depth" in str(error).lower():
            raise TilmachError(f"{name} nests its XML over the limit of {DEEPEST_XML} levels; simplify it") from None
        raise TilmachError(f"{name} is damaged or cut short ({error.msg}); get a whole copy") from None
    if not is_known:
        raise refusal


def root_name(stream: IO[bytes]) -> str:
    """Of the first element, if the stream begins as XML in any encoding does."""
    stream.seek(0)
    head = stream.read(_HEAD * 20).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    found = re.match(rb"(?:\s|<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>\[]*(?:\[.*?\])?\s*>)*<(?:\w+:)?(\w+)", head, re.DOTALL)
    return found[1].decode() if found else ""


def _blocks(stream: IO[bytes], name: str, encoding: str | None) -> Iterator[str]:
    stream.seek(0)
    declared = _DECLARED_CODE_PAGE.match(stream.read(_HEAD))
    encoding = find_encoding(stream, name, library_at().codes, encoding, declared[1].decode() if declared else None)
    rest, is_first = "", True
    for block in text_blocks(stream, encoding):
        text, is_first = _DECLARATION.sub("", block) if is_first else rest + block, False
        # A reference must not be cut in two.
        cut = text.rfind("&", -_LONGEST_REFERENCE)
        text, rest = (text, "") if cut < 0 else (text[:cut], text[cut:])
        yield _CONTROL.sub(" ", text)
    yield _CONTROL.sub(" ", rest)


def _free(element: Element) -> None:
    element.clear()
    parent = element.getparent()
    while parent is not None and element.getprevious() is not None:
        del parent[0]
