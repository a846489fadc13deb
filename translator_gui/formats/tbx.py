"""Termbases in TBX, of 2008 and of 2019."""

from collections.abc import Iterator
from typing import IO, NamedTuple

from ..errors import TilmachError
from .document import language_of
from .markup import XML, Element, local_name
from .xml_stream import elements_in

ROOTS = ("martif", "tbx")
_NOTES = ("note", "descrip")
_UNWANTED = ("deprecated", "superseded", "forbidden", "notrecommended", "obsolete")


class Concept(NamedTuple):
    terms: dict[str, list[str]]
    """By language code, the preferred ones first. Those that must not be used are left out."""
    part: str
    note: str


def read_concepts(stream: IO[bytes], name: str, encoding: str | None = None) -> Iterator[Concept]:
    refusal = TilmachError(f"{name} is not a TBX file")
    for entry in elements_in(
        stream, name, encoding, roots=ROOTS, wanted=("termEntry", "conceptEntry"), refusal=refusal
    ):
        terms: dict[str, list[str]] = {}
        for section in entry.iter("{*}langSet", "{*}langSec"):
            groups = [(group, _status(group)) for group in section.iter("{*}tig", "{*}ntig", "{*}termSec")]
            wanted = (one for one in groups if not one[1].startswith(_UNWANTED))
            best_first = sorted(wanted, key=lambda one: not one[1].startswith("preferred"))
            own = terms.setdefault(language_of(section.get(XML + "lang") or section.get("lang", "")), [])
            own += [text for group, _ in best_first for term in group.iter("{*}term") if (text := _text(term))]
        notes = [_text(one) for one in entry.iter() if local_name(one) in _NOTES]
        yield Concept(terms, _typed(entry, "partOfSpeech"), "; ".join(dict.fromkeys(filter(None, notes))))


def _status(group: Element) -> str:
    names = ("administrativeStatus", "normativeAuthorization", "usageStatus")
    return "".join(_typed(group, name) for name in names).lower().replace(" ", "")


def _typed(holder: Element, kind: str) -> str:
    """TBX names a field in an attribute, or in the element itself."""
    return next((_text(one) for one in holder.iter("{*}*") if kind in (one.get("type"), local_name(one))), "")


def _text(element: Element) -> str:
    return " ".join("".join(map(str, element.itertext())).split())
