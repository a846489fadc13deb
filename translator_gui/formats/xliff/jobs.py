"""Any file as an XLIFF job, and back.

The job is XLIFF 1.2, which every tool reads. Its skeleton is the whole original file, and its inline codes are numbered
as the unit's own are. So the codes in a target that comes back say which words of it stand for which of the source.
"""

import base64
import binascii
import io
from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import NamedTuple

from lxml import etree

from ...errors import TilmachError
from ..content import Content
from ..document import Emphasis, Locales, SpanPair, TextUnit, Translation, UnitState
from ..limits import MEGABYTE
from ..markup import XML, Element, as_file, text_of, writable
from .codes import BOLD_ITALIC, SHOWN, CodedText
from .document import ROLE_TYPES, Xliff

_X = "{urn:oasis:names:tc:xliff:document:1.2}"
_OWN = "{urn:tilmach:xliff:1}"
_CODE_TYPES = {Emphasis.BOLD: "bold", Emphasis.ITALIC: "italic", Emphasis.BOLD | Emphasis.ITALIC: BOLD_ITALIC}
_CHUNK = 3 * MEGABYTE


class Skeleton(NamedTuple):
    name: str
    data: bytes
    format: str
    encoding: str | None
    language: str


def as_job(
    skeleton: Skeleton, units: Sequence[TextUnit], translations: Sequence[Translation | None], locales: Locales
) -> bytes:
    root = etree.Element(_X + "xliff", version="1.2", nsmap={None: _X[1:-1], "tilmach": _OWN[1:-1]})  # type: ignore[dict-item]
    facts = {"original": writable(PurePath(skeleton.name).name), "datatype": f"x-{skeleton.format}"}
    facts |= {"source-language": locales.source, "target-language": locales.target}
    facts |= {_OWN + "encoding": skeleton.encoding or "", _OWN + "language": skeleton.language}
    file = etree.SubElement(root, _X + "file", facts)
    holder = etree.SubElement(etree.SubElement(file, _X + "header"), _X + "skl")
    stored = etree.SubElement(holder, _X + "internal-file", form="base64")
    # XML parsers limit the length of one text, so comments part it.
    stored.text = base64.encodebytes(skeleton.data[:_CHUNK]).decode()
    for start in range(_CHUNK, len(skeleton.data), _CHUNK):
        stored.append(comment := etree.Comment(""))
        comment.tail = base64.encodebytes(skeleton.data[start : start + _CHUNK]).decode()
    body = etree.SubElement(file, _X + "body")
    for number, unit in enumerate(units, 1):
        if unit.source.strip():
            _add_unit(body, number, unit)
    for element in (root, file, body, *body):
        element.text, element.tail = "\n", None if element is root else "\n"
    job = Xliff(Content(io.BytesIO(as_file(root, "")), skeleton.name, "", "utf-8"))
    numbers = [int(unit.id) - 1 for unit in job.units]
    return job.write(
        (_for_job(units[at], translations[at], one) for at, one in zip(numbers, job.units, strict=True)), locales
    )


def skeleton_of(job: Xliff, name: str) -> Skeleton | None:
    """None unless Tilmach made the job."""
    file = job.root.find(f"{{*}}file[@{_OWN}language]")
    stored = None if file is None else file.find("{*}header/{*}skl/{*}internal-file")
    if file is None or stored is None:
        return None
    try:
        data = base64.b64decode(text_of(stored))
    except (binascii.Error, ValueError):
        raise TilmachError(f"the original file inside {name} is damaged; export the job again") from None
    key, encoding = file.get("datatype", "").removeprefix("x-"), file.get(_OWN + "encoding") or None
    return Skeleton(file.get("original", ""), data, key, encoding, file.get(_OWN + "language", ""))


def translations_in(job: Xliff, units: Sequence[TextUnit], name: str) -> list[Translation | None]:
    """For the `units` of the job's skeleton. Another tool may have cut them into segments."""
    found: list[Translation | None] = [None] * len(units)
    states = {segment.unit: unit.state for (segment, _), unit in zip(job.segments, job.units, strict=True)}
    for element, state in states.items():
        source, target = element.find("{*}source"), element.find("{*}target")
        at = int(element.get("id", "")) - 1 if element.get("id", "").isdecimal() else -1
        if (
            source is None
            or not 0 <= at < len(units)
            or _letters(CodedText(source).paragraph.text) != _letters(units[at].source)
        ):
            raise TilmachError(
                f"unit {element.get('id')} of {name} is not as it was exported; undo the change to its source"
            )
        if target is not None and (text := CodedText(target)).paragraph.text:
            links = list(_links(units[at], text))
            found[at] = Translation(
                text.paragraph.text, links, state if state is UnitState.DRAFT else UnitState.TRANSLATED
            )
    return found


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text))


def _add_unit(body: Element, number: int, unit: TextUnit) -> None:
    facts = {"id": str(number), "restype": ROLE_TYPES.get(unit.role, f"x-{unit.role}".replace(" ", "-"))}
    facts |= {"resname": writable(unit.label)} if unit.label else {}
    element = etree.SubElement(body, _X + "trans-unit", facts | {XML + "space": "preserve"})
    source = etree.SubElement(element, _X + "source")
    starts = [*(code.start for code in unit.codes), len(unit.source)]
    source.text = writable(unit.source[: starts[0]])
    for key, (code, following) in enumerate(zip(unit.codes, starts[1:], strict=True), 1):
        text = writable(unit.source[code.start : code.end])
        inline = etree.SubElement(source, _X + ("g" if code.is_paired else "x"), id=str(key))
        inline.tail = writable(unit.source[code.end : following])
        if code.is_paired:
            inline.text = text
            inline.attrib.update({"ctype": _CODE_TYPES[code.emphasis]} if code.emphasis else {})
        else:
            inline.attrib.update({"ctype": SHOWN, "equiv-text": text})
    for note in unit.notes:
        etree.SubElement(element, _X + "note").text = writable(note)


def _for_job(unit: TextUnit, translation: Translation | None, in_job: TextUnit) -> Translation | None:
    if translation is None:
        return Translation(unit.target, state=unit.state) if unit.target else None
    # A line of plain text may have spaces around it, which a unit has not.
    return translation if in_job.source == unit.source else Translation(translation.text.strip(), (), translation.state)


def _links(unit: TextUnit, target: CodedText) -> Iterator[SpanPair]:
    for key, (start, end) in sorted(target.spans().items(), key=lambda item: item[1]):
        if key.isdecimal() and 0 < int(key) <= len(unit.codes) and start < end:
            yield SpanPair(*unit.codes[int(key) - 1][:2], start, end)
