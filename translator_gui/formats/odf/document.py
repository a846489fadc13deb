"""OpenDocument files, in an archive or flat."""

from collections.abc import Iterable
from functools import partial

from lxml import etree

from ..content import Content, Format
from ..document import Locales, ParsedFile, Reason, Translation
from ..formulas import SoughtTexts
from ..inline.collector import Collector
from ..inline.trees import InlineWriter
from ..markup import DECLARED_ENCODING, Element, as_file, local_name, set_attribute
from .names import CONTENT, OFFICE, STYLE, STYLES, TABLE, has_media_type, is_flat, parts_of
from .reader import OpenDocumentReader
from .spans import LEAF, MARKUP, cell_text, set_cell_text
from .styles import Styles, default_properties, mark_of, set_mark

_DEFAULT_FAMILIES = {"spreadsheet": "table-cell", "presentation": "graphic", "drawing": "graphic"}
_STRING_VALUE = OFFICE + "string-value"


class OpenDocument(ParsedFile):
    def __init__(self, content: Content) -> None:
        self._content = content
        self._parts = parts = {CONTENT: content.xml()} if content.encoding else parts_of(content.archive)
        kind = next(map(local_name, parts[CONTENT].iterfind(OFFICE + "body/*")), "")
        self._default = default_properties(parts.values(), _DEFAULT_FAMILIES.get(kind, "paragraph"))
        default_mark = "" if self._default is None else mark_of(self._default)
        self._collector, self._writer = Collector(content.language), InlineWriter(MARKUP)
        sought = _sought_texts(parts[CONTENT]) if kind == "spreadsheet" else None
        self._readers: list[OpenDocumentReader] = []
        for root in parts.values():
            styles = Styles([parts.get(STYLES, root), root])
            self._readers.append(OpenDocumentReader(self._collector, self._writer, styles, sought))
            self._readers[-1].read(root, default_mark)
        for literal in sought.literals if sought else ():
            self._collector.leave(literal, Reason.FORMULA)
        if not content.encoding:
            content.archive.verify()
        self._collector.finish(default_mark)
        self.units, self.untranslated = self._collector.units, self._collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        self._writer.remove_emptied()
        for root in self._parts.values():
            etree.strip_tags(root, LEAF)
            for properties in root.iter(STYLE + "text-properties"):
                mark = mark_of(properties)
                if self._collector.is_outdated(mark, locales) or (properties is self._default and not mark):
                    set_mark(properties, locales.target)
        for reader in self._readers:
            _update_cell_values(reader.cells, reader.results)
        if self._content.encoding:
            return as_file(self._parts[CONTENT], self._content.start)
        return self._content.archive.with_parts(self._parts)


def _sought_texts(root: Element) -> SoughtTexts:
    sought = SoughtTexts()
    for element in root.iter("*"):
        if local_name(element) in ("filter-condition", "filter-set-item"):
            sought.add([element.get(TABLE + "value", "")])
        elif element.tag == TABLE + "data-pilot-field":
            sought.add([element.get(TABLE + "source-field-name", "")])
        for name, value in element.items():
            if '"' in str(value) and str(name).endswith(("}formula", "}condition", "}expression", "}value")):
                sought.add_formula(str(value))
    if sought.has_indirect:
        sought.add(one.get(TABLE + "name", "") for one in root.iter(TABLE + "table", TABLE + "named-range"))
    return sought


def _update_cell_values(cells: dict[Element, str], results: list[Element]) -> None:
    """A stored value outranks its cell's text. A formula's last result follows the cell that it repeats."""
    new = {old: text for cell, old in cells.items() if (text := cell_text(cell)) != old}
    for cell in results:
        if (old := cell_text(cell)) in new:
            set_cell_text(cell, new[old])
            cells[cell] = old
    for cell, old in cells.items():
        if _STRING_VALUE in cell.attrib and (text := cell_text(cell)) != old:
            set_attribute(cell, _STRING_VALUE, text)


def _in_archive(name: str, kind: str, *suffixes: str) -> Format:
    return Format(name.lower(), name, suffixes, OpenDocument, partial(has_media_type, kind), is_text=False)


ODT = _in_archive("ODT", "text", ".odt", ".ott")
ODS = _in_archive("ODS", "spreadsheet", ".ods", ".ots")
ODP = _in_archive("ODP", "presentation", ".odp", ".otp")
FLAT_ODF = Format(
    "flat-odf", "flat ODF", (".fodt", ".fods", ".fodp"), OpenDocument, is_flat, declared_encoding=DECLARED_ENCODING
)
