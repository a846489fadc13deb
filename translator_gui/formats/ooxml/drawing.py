"""DrawingML: the text of slides, and of the shapes, diagrams and charts in any Office file."""

from collections.abc import Iterator
from copy import deepcopy
from functools import partial

from lxml import etree

from ..document import Emphasis, Locales, Reason, Role
from ..inline.collector import Collector, Place
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, Piece, field, is_raised_mark
from ..markup import Element, local_name, namespace_of, number_in, set_attribute, set_text, writable
from ..numbering import BULLET
from .package import Package
from .runs import Run

_NAMESPACES = ("http://schemas.openxmlformats.org/drawingml/2006/main", "http://purl.oclc.org/ooxml/drawingml/main")
_PARAGRAPHS = [f"{{{namespace}}}p" for namespace in _NAMESPACES]
_FLAGS = {Emphasis.BOLD: "b", Emphasis.ITALIC: "i"}
_TRUE = ("1", "true")
_DESCRIPTIONS = {"cNvPr": ("title", "descr"), "docPr": ("title", "descr"), "hlinkClick": ("tooltip",)}
_PLACEHOLDER_ROLES = {"title": Role.HEADING, "ctrTitle": Role.HEADING, "ftr": Role.MARGIN, "hdr": Role.MARGIN}
_GRAPHICS = ("drawing", "chart", "chartEx", "chartUserShapes", "diagramData", "diagramDrawing")
# A diagram is stored twice, as data and as drawn, and a chart repeats its categories for each series.
_IN_GRAPHIC = Place(Role.LABEL, twins="graphics")


class Drawings:
    def __init__(self, package: Package, collector: Collector) -> None:
        self._package, self._collector = package, collector
        self._runs: list[Run] = []
        self._roots: dict[str, Element] = {}
        self.chart_values: dict[str, list[Element]] = {}
        """By chart: the copies that it keeps of a workbook's cells."""

    def read(self, part: str, place: Place) -> None:
        """The part's own text, and that of the graphics in it."""
        if part in self._roots:
            return
        root = self._roots[part] = self._package.tree(part)
        for element in root.iter(*_PARAGRAPHS, *(f"{{*}}{name}" for name in _DESCRIPTIONS)):
            if element.tag in _PARAGRAPHS:
                self._read_paragraph(element, self._collector.begin(_place_of(element, place)))
            else:
                self.read_description(element, place.label)
        for value in root.iterfind(".//{*}tx/{*}v"):
            self._collector.add_value(value.text, partial(set_text, value), _IN_GRAPHIC)
        caches = root.iter("{*}strCache", "{*}multiLvlStrCache", "{*}strLit")
        if values := [value for cache in caches for value in cache.iter("{*}v")]:
            self.chart_values[part] = values
        if local_name(root) != "userShapes":
            self.read_graphics(part)

    def read_graphics(self, part: str) -> None:
        for graphic in self._package.related(part, *_GRAPHICS):
            self.read(graphic, _IN_GRAPHIC)
        for embedded in self._package.related(part, "oleObject", "package", "aFChunk"):
            if part not in self.chart_values:
                self._collector.leave(embedded.rpartition("/")[2], Reason.EMBEDDED)

    def read_description(self, element: Element, label: str = "") -> None:
        for name in _DESCRIPTIONS.get(local_name(element), ()):
            place = Place(Role.DESCRIPTION, label, twins="descriptions")
            self._collector.add_value(element.get(name), partial(set_attribute, element, name), place)

    def write(self, locales: Locales) -> None:
        for run in self._runs:
            run.write()
        for root in self._roots.values():
            self.mark_language(root, locales)

    def mark_language(self, root: Element, locales: Locales) -> None:
        for properties in root.iter("{*}rPr", "{*}endParaRPr", "{*}defRPr"):
            if self._collector.is_outdated(properties.get("lang", ""), locales):
                properties.set("lang", locales.target)

    def _read_paragraph(self, paragraph: Element, pieces: list[Piece]) -> None:
        for child in paragraph:
            name = local_name(child)
            if name == "r":
                found = child.find("{*}rPr")
                properties = {} if found is None else {str(key): str(value) for key, value in found.items()}
                emphasis = Emphasis(sum(one.value for one, flag in _FLAGS.items() if properties.get(flag) in _TRUE))
                depth = len(properties.keys() & {"b", "i", "u"}) + (0 if found is None else len(found))
                self._runs.append(run := Run(child, child.findtext("{*}t") or "", _written))
                if number_in(properties.get("baseline")) and is_raised_mark(run.text, pieces):
                    pieces.append(GAP)
                    continue
                pieces += run.pieces(depth, emphasis, properties.get("lang", ""))
            elif name == "br":
                pieces.append(LINE_BREAK)
            elif name == "fld":
                pieces.append(field(child.findtext("{*}t") or ""))
            elif name in ("m", "AlternateContent"):
                pieces.append(OBJECT)


def _place_of(paragraph: Element, around: Place) -> Place:
    both_copies = next(paragraph.iterancestors("{*}AlternateContent"), None)
    place = around.with_twins(both_copies)
    owner = next(paragraph.iterancestors("{*}sp", "{*}tc"), None)
    if owner is None or around.role is not Role.PARAGRAPH:
        return place
    if local_name(owner) == "tc":
        return place._replace(role=Role.CELL)
    placeholder, properties = owner.find("{*}nvSpPr/{*}nvPr/{*}ph"), paragraph.find("{*}pPr")
    kind = None if placeholder is None else placeholder.get("type", "body")
    if kind in _PLACEHOLDER_ROLES:
        return place._replace(role=_PLACEHOLDER_ROLES[kind], level=int(_PLACEHOLDER_ROLES[kind] is Role.HEADING))
    bullets = set() if properties is None else set(map(local_name, properties))
    if "buNone" not in bullets and (kind == "body" or bullets & {"buChar", "buAutoNum"}):
        level = 1 + (0 if properties is None else number_in(properties.get("lvl")))
        return place._replace(role=Role.LIST_ITEM, label=BULLET, level=level)
    return place


def _written(model: Element, text: str, emphasis: Emphasis | None) -> Iterator[Element]:
    a = namespace_of(model)
    if emphasis is not None:
        if (properties := model.find(a + "rPr")) is None:
            model.insert(0, properties := etree.SubElement(model, a + "rPr"))
        for one, flag in _FLAGS.items():
            properties.set(flag, str(int(one in emphasis)))
    for number, line in enumerate(writable(text).split("\n")):
        if number:
            yield model.makeelement(a + "br")
        run = deepcopy(model)
        for leaf in run.iterfind(a + "t"):
            leaf.text = line
        yield run
