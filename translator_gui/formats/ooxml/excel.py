"""Excel workbooks.

Equal texts are one unit, so that a formula which compares two cells still finds them equal. A text that a formula
spells out stays as it is. What copies a cell's text, as a table's column or a chart does, follows the cell.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial

from lxml import etree

from ..archive import Archive
from ..content import Content, Format
from ..document import Emphasis, Locales, ParsedFile, Reason, Role, Translation
from ..formulas import SoughtTexts
from ..inline.collector import Collector, Place
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, Piece, is_raised_mark
from ..inline.values import Value
from ..markup import XML, Element, local_name, namespace_of, set_text
from ..numbering import column_letters
from .cells import Sheets, escaped, runs_in, unescaped
from .drawing import Drawings
from .package import EXCEL, Package
from .runs import Run

_FORMULAS = ("f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "totalsRowFormula")
_SOUGHT_ATTRIBUTES = {"filter": "val", "customFilter": "val", "cacheField": "name"}
_FLAGS = {Emphasis.BOLD: "b", Emphasis.ITALIC: "i"}
# Each with the most letters that Excel allows in it.
_MESSAGES = {"promptTitle": 32, "prompt": 255, "errorTitle": 32, "error": 255, "tooltip": 255}
_MARGIN_CODE = re.compile(r'(&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d+|.)|\n)')


class Workbook(ParsedFile):
    def __init__(self, archive: Archive, language: str) -> None:
        self._package = package = Package(archive)
        self._collector = collector = Collector(language)
        self._drawings, self._sheets = Drawings(package, collector), Sheets(package)
        self._tables = [package.tree(one) for part in self._sheets.parts for one in package.related(part, "table")]
        self._pivots = list(map(package.tree, package.related(self._sheets.main, "pivotCacheDefinition")))
        self._sought = self._sought_texts()
        self._strings: dict[str, dict[Element, list[Run]]] = defaultdict(dict)
        """By text: the strings that hold it, with their runs."""
        self._seen: set[Element] = set()
        self._comments: list[Run] = []
        self._results: list[Element] = []
        for part, name in self._sheets.parts.items():
            self._read_cells(part, name)
            self._read_around_cells(part, name)
            collector.leave(name, Reason.SHEET_NAME)
        for literal in self._sought.literals:
            collector.leave(literal, Reason.FORMULA)
        archive.verify()
        collector.finish()
        self.units, self.untranslated = collector.units, collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        new = {old: "".join(run.text for run in next(iter(runs.values()))) for old, runs in self._strings.items()}
        new = {old: new[old] for old, strings in self._strings.items() if _is_changed(strings.values())}
        self._rename_columns(new)
        for run in (*self._comments, *(run for old in new for runs in self._strings[old].values() for run in runs)):
            run.write()
        for string in (string for old in new for string in self._strings[old]):
            _wrap_bare_texts(string)
        for value in (*self._results, *(one for values in self._drawings.chart_values.values() for one in values)):
            if (old := unescaped(value.text or "")) in new:
                value.text = escaped(new[old])
        if new:
            self._ask_to_recalculate()
        self._drawings.write(locales)
        return self._package.written()

    def _sought_texts(self) -> SoughtTexts:
        sought, sheets = SoughtTexts(), self._sheets
        for root in (*map(self._package.tree, (sheets.main, *sheets.parts)), *self._tables, *self._pivots):
            for element in root.iter(*(f"{{*}}{name}" for name in (*_FORMULAS, *_SOUGHT_ATTRIBUTES))):
                if (name := local_name(element)) in _SOUGHT_ATTRIBUTES:
                    sought.add([element.get(_SOUGHT_ATTRIBUTES[name], "")])
                else:
                    sought.add_formula(element.text or "", is_list=name == "formula1")
        if sought.has_indirect:
            names = self._package.tree(sheets.main).iter("{*}definedName")
            sought.add([*sheets.parts.values(), *(one.get("name", "") for one in names)])
        return sought

    def _read_cells(self, part: str, sheet: str) -> None:
        for row, column, cell, string in self._sheets.cells(part):
            if string is None:
                self._results += cell.iterfind("{*}v") if cell.get("t") == "str" else ()
                continue
            if string in self._seen:
                continue
            self._seen.add(string)
            text = "".join(text for _, text in runs_in(string))
            if text in self._sought:
                self._collector.leave(text, Reason.FORMULA)
            elif any(map(str.isalpha, text)):
                place = Place(Role.CELL, f"{sheet}!{column_letters(column)}{row}", twins="cells")
                self._strings[text][string] = self._read_string(string, place)

    def _read_string(self, string: Element, place: Place) -> list[Run]:
        pieces, runs = self._collector.begin(place), list[Run]()
        for element, text in runs_in(string):
            flags = {local_name(one) for one in element.iterfind("{*}rPr/*") if one.get("val") not in ("0", "false")}
            emphasis = Emphasis(sum(one.value for one, flag in _FLAGS.items() if flag in flags))
            runs.append(Run(element, text, _written))
            is_mark = element.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None and is_raised_mark(
                text, pieces
            )
            pieces += [GAP] if is_mark else runs[-1].pieces(len(flags & {"b", "i", "u"}), emphasis)
        return runs

    def _read_around_cells(self, part: str, sheet: str) -> None:
        package, collector, root = self._package, self._collector, self._package.tree(part)
        for comments in map(package.tree, package.related(part, "comments", "threadedComment")):
            for text in comments.iter("{*}text"):
                cell = next(text.iterancestors()).get("ref", "")
                place = Place(Role.NOTE, f"{sheet}!{cell}", twins=(part, cell))
                self._comments += self._read_string(text, place)
                collector.add_value(text.text, partial(set_text, text), place)
        for element in root.iter("{*}dataValidation", "{*}hyperlink"):
            for name in _MESSAGES:
                place = Place(Role.DESCRIPTION, sheet, twins="messages")
                collector.add_value(unescaped(element.get(name, "")), partial(_set_message, element, name), place)
        for margin in root.iterfind("{*}headerFooter/*"):
            value = Value(margin.text or "", partial(set_text, margin), _MARGIN_CODE, _margin_code, _in_margin)
            collector.begin(Place(Role.MARGIN, sheet, twins="margins")).extend(value.pieces())
        self._drawings.read_graphics(part)

    def _rename_columns(self, new: dict[str, str]) -> None:
        """A column is named as its first cell reads, and no two alike. One that would be is taken out of `new`."""
        tables = [list(table.iter("{*}tableColumn")) for table in self._tables]
        for columns in tables:
            names = [unescaped(column.get("name", "")) for column in columns]
            taken = {name.casefold() for name in names}
            for name in filter(new.__contains__, names):
                if not new[name] or new[name].casefold() in taken - {name.casefold()}:
                    del new[name]
                taken.add(new.get(name, name).casefold())
        for column in (column for columns in tables for column in columns):
            for attribute in ("name", "totalsRowLabel"):
                if (old := unescaped(column.get(attribute, ""))) in new:
                    column.set(attribute, escaped(new[old]).replace("\n", "_x000a_"))

    def _ask_to_recalculate(self) -> None:
        for pivot in self._pivots:
            pivot.set("refreshOnLoad", "1")
        for settings in self._package.tree(self._sheets.main).iterfind("{*}calcPr") if self._results else ():
            settings.set("fullCalcOnLoad", "1")


def _is_changed(strings: Iterable[list[Run]]) -> bool:
    return any(run.is_changed for runs in strings for run in runs)


def _written(model: Element, text: str, emphasis: Emphasis | None) -> Iterator[Element]:
    x = namespace_of(model)
    if model.tag == x + "t" and emphasis is not None:
        leaf, model = model, model.makeelement(x + "r")
        model.append(leaf)
    if emphasis is not None:
        if (properties := model.find(x + "rPr")) is None:
            model.insert(0, properties := etree.SubElement(model, x + "rPr"))
        etree.strip_elements(properties, *(x + flag for flag in _FLAGS.values()))
        properties[:0] = [model.makeelement(x + _FLAGS[one]) for one in emphasis]
    for leaf in model.iter(x + "t"):
        leaf.text = escaped(text)
        if text != text.strip() or "\n" in text:
            leaf.set(XML + "space", "preserve")
    yield model


def _wrap_bare_texts(string: Element) -> None:
    """A string is one text, or else runs."""
    for leaf in string.findall("{*}t") if string.find("{*}r") is not None else ():
        leaf.addprevious(run := string.makeelement(namespace_of(leaf) + "r"))
        run.append(leaf)


def _set_message(element: Element, name: str, text: str) -> None:
    element.set(name, escaped(text[: _MESSAGES[name]]).replace("\n", "_x000a_"))


def _margin_code(code: str) -> Piece:
    if code in ("&L", "&C", "&R", "\n"):
        return LINE_BREAK
    return Piece("&") if code == "&&" else OBJECT if code[1] in "PNDTFAZG" else GAP


def _in_margin(text: str) -> str:
    return text.replace("&", "&&")


def _recognises(content: Content) -> bool:
    return Package(content.archive).main(EXCEL) is not None


def _read(content: Content) -> Workbook:
    return Workbook(content.archive, content.language)


XLSX = Format("xlsx", "XLSX", (".xlsx", ".xlsm", ".xltx"), _read, _recognises, is_text=False)
