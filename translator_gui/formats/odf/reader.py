"""Finds the text in one part of an OpenDocument file."""

from functools import partial
from typing import NamedTuple

from ..document import Reason, Role
from ..formulas import SoughtTexts
from ..inline.collector import Collector, Place
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, Piece, field, is_raised_mark
from ..inline.trees import InlineWriter
from ..inline.values import Value
from ..markup import Element, depth_of, number_in, set_attribute, set_text, text_of
from ..numbering import column_letters
from .names import DRAW, FORM, LOEXT, OFFICE, PARAGRAPHS, PRESENTATION, STYLE, SVG, TABLE, TEXT
from .spans import LEAF, WHITE_SPACE, cell_text, wrap_texts
from .styles import Look, Styles
from .tables import cells_of

_SPANS = ("span", "a", "meta", "meta-field", "ruby", "ruby-base", "text-input", "placeholder")
_REFERENCES = ("bookmark-ref", "reference-ref", "sequence-ref")
_INLINE = frozenset([*(TEXT + name for name in (*_SPANS, *_REFERENCES)), LOEXT + "content-control"])
_FIXED = {TEXT + "s": Piece(" "), TEXT + "tab": Piece("\t"), TEXT + "line-break": LINE_BREAK}
_ROLES = {TEXT + "note": Role.NOTE, OFFICE + "annotation": Role.NOTE, PRESENTATION + "notes": Role.NOTE}
_ROLES |= {OFFICE + "master-styles": Role.MARGIN}
# An update rebuilds an index's title from its template, so the two are one unit.
_INDEX_TITLE = Place(Role.HEADING, level=1, twins="index titles")
_LABEL, _DESCRIPTION = Place(Role.LABEL, twins="labels"), Place(Role.DESCRIPTION, twins="descriptions")
_TEXTS = {SVG + "title": _DESCRIPTION, SVG + "desc": _DESCRIPTION, TEXT + "index-title-template": _INDEX_TITLE}
_TEXTS |= dict.fromkeys([TEXT + "index-entry-span", TEXT + "ruby-text", FORM + "option"], _LABEL)
_TEXTS |= dict.fromkeys([PRESENTATION + "header-decl", PRESENTATION + "footer-decl"], Place(Role.MARGIN))
_ATTRIBUTES = dict.fromkeys([FORM + "label", FORM + "current-value"], _LABEL)
_ATTRIBUTES |= dict.fromkeys([FORM + "title", OFFICE + "title", TABLE + "title"], _DESCRIPTION)
_LIST_LEVELS = (TEXT + "list-level-style-number", TEXT + "outline-level-style")
# By drop-down: its choices, and the attribute that each shows.
_CHOICES = {
    TEXT + "drop-down": (TEXT + "label", TEXT + "value"),
    LOEXT + "content-control": (LOEXT + "list-item", LOEXT + "display-text"),
}


class _Around(NamedTuple):
    place: Place
    look: Look
    list_style: str | None = None
    numbers: tuple[int, ...] = ()


class OpenDocumentReader:
    def __init__(self, collector: Collector, writer: InlineWriter, styles: Styles, sought: SoughtTexts | None) -> None:
        """`sought` is given for a spreadsheet."""
        self._collector, self._put, self._styles, self._sought = collector, writer.put, styles, sought
        self._translates_comments = True
        self._slides = 0
        self._list_counts: dict[str | None, int] = {}
        self.cells: dict[Element, str] = {}
        """Those with words of their own, each with its text as it was read."""
        self.results: list[Element] = []
        """The cells whose text a formula gives."""

    def read(self, root: Element, default_mark: str) -> None:
        self._translates_comments = root.find(f"{OFFICE}body/{OFFICE}text") is None
        # A flat file has its headers and footers before its body.
        for child in sorted(root, key=lambda one: one.tag != OFFICE + "body"):
            self._read(child, _Around(Place(), Look(default_mark)))

    def _read(self, element: Element, around: _Around) -> None:
        tag = element.tag
        self._read_values(element)
        if tag in PARAGRAPHS:
            self._read_paragraph(element, around)
        elif tag == TABLE + "table":
            self._read_table(element, around)
        elif tag == TEXT + "list":
            self._read_list(element, around)
        elif tag == OFFICE + "annotation" and not self._translates_comments:
            for paragraph in element.iter(*PARAGRAPHS):
                self._collector.leave(text_of(paragraph), Reason.COMMENT)
        elif tag == DRAW + "object-ole":
            self._collector.leave(next(element.iterancestors()).get(DRAW + "name", "OLE"), Reason.EMBEDDED)
        elif tag != TEXT + "tracked-changes" and len(element):
            around = around._replace(place=self._place_in(element, around.place))
            for child in element:
                self._read(child, around)

    def _place_in(self, element: Element, place: Place) -> Place:
        if element.tag == DRAW + "page":
            self._slides += 1
            return Place(label=str(self._slides))
        if element.tag in _ROLES:
            role = _ROLES[element.tag]
            return Place(role, place.label, twins=role if role is Role.MARGIN else None)
        if element.get(PRESENTATION + "class") == "title":
            return place._replace(role=Role.HEADING, level=1)
        return _INDEX_TITLE if element.tag == TEXT + "index-title" else place

    def _read_values(self, element: Element) -> None:
        if element.tag in _TEXTS:
            self._collector.add_value(element.text, partial(set_text, element), _TEXTS[element.tag])
        elif element.tag in _LIST_LEVELS:
            self._read_list_label(element)
        for name in filter(_ATTRIBUTES.__contains__, map(str, element.keys())):
            self._collector.add_value(element.get(name), partial(set_attribute, element, name), _ATTRIBUTES[name])

    def _read_list_label(self, level: Element) -> None:
        def write(name: str, text: str) -> None:
            # LibreOffice keeps the whole label a second time, and prefers that.
            if whole := level.get(LOEXT + "num-list-format"):
                set_attribute(level, LOEXT + "num-list-format", whole.replace(level.get(name, ""), text, 1))
            set_attribute(level, name, text)

        sides = [(level.get(name, ""), name) for name in (STYLE + "num-prefix", STYLE + "num-suffix")]
        if any(sign.isalpha() for text, _ in sides for sign in text):
            prefix, suffix = (Value(text, partial(write, name)).pieces() for text, name in sides)
            self._collector.begin(_LABEL).extend([*prefix, Piece("1"), *suffix])

    def _read_list(self, element: Element, around: _Around) -> None:
        style = element.get(TEXT + "style-name", around.list_style)
        goes_on = element.get(TEXT + "continue-numbering") == "true" or element.get(TEXT + "continue-list")
        number = self._list_counts.get(style, 0) if goes_on and not around.numbers else 0
        for item in element:
            number = number_in(item.get(TEXT + "start-value"), number + (item.tag == TEXT + "list-item"))
            numbers = [*around.numbers, number]
            label = self._styles.label(style, numbers)
            place = around.place._replace(role=Role.LIST_ITEM, label=label, level=len(numbers))
            self._read(item, _Around(place, around.look, style, tuple(numbers)))
        if not around.numbers:
            self._list_counts[style] = number

    def _read_table(self, table: Element, around: _Around) -> None:
        name, is_sheet = table.get(TABLE + "name", ""), self._sought is not None
        is_chart = name == "local-table"
        if is_sheet and not is_chart:
            self._collector.leave(name, Reason.SHEET_NAME)
        for child in table.iterchildren(TABLE + "shapes", OFFICE + "forms"):
            self._read(child, around)
        for row, column, cell, _, _ in cells_of(table):
            if len(cell):
                address = f"{name}!{column_letters(column)}{row}" if is_sheet else around.place.label
                place = Place(Role.CELL, address, twins="cells" if is_sheet or is_chart else around.place.twins)
                look = self._styles.inside(around.look, "table-cell", cell.get(TABLE + "style-name"))
                has_words = self._has_words(cell)
                for child in cell:
                    # A chart's cell has a description that is the address of its data.
                    if has_words if child.tag in PARAGRAPHS else not is_chart:
                        self._read(child, _Around(place, look))

    def _has_words(self, cell: Element) -> bool:
        """Whether its text is its own, and not a number's or a formula's."""
        text = cell_text(cell)
        if cell.get(TABLE + "formula"):
            self.results.append(cell)
        elif self._sought is not None and text in self._sought:
            self._collector.leave(text, Reason.FORMULA)
        elif cell.get(OFFICE + "value-type", "string") == "string":
            self.cells[cell] = text
            return self._sought is None or any(map(str.isalpha, text))
        return False

    def _read_paragraph(self, element: Element, around: _Around) -> None:
        place = around.place
        if element.tag == TEXT + "h":
            place = place._replace(role=Role.HEADING, level=number_in(element.get(TEXT + "outline-level"), 1))
        look = self._styles.inside(around.look, "paragraph", element.get(TEXT + "style-name"))
        self._read_inline(element, self._collector.begin(place), look, around)

    def _read_inline(self, parent: Element, pieces: list[Piece], look: Look, around: _Around) -> None:
        if parent.tag in _CHOICES and self._read_choices(parent):
            pieces.append(OBJECT)
            pieces = self._collector.begin(Place(Role.LABEL, twins=parent))
        wrap_texts(parent)
        for child in parent:
            tag = str(child.tag)
            if tag == LEAF and look.is_raised and is_raised_mark(child.text or "", pieces):
                pieces.append(GAP)
            elif tag == LEAF:
                text = WHITE_SPACE.sub(" ", child.text or "")
                pieces.append(Piece(text, partial(self._put, child), child, depth_of(child), look.emphasis, look.mark))
            elif tag in _INLINE or tag in _CHOICES:
                self._read_values(child)
                inner = self._styles.inside(look, "text", child.get(TEXT + "style-name"))
                self._read_inline(child, pieces, inner, around)
            elif tag in _FIXED:
                pieces.append(_FIXED[tag])
            elif tag.startswith(TEXT) and tag not in (TEXT + "note", TEXT + "ruby-text", TEXT + "number"):
                pieces.append(field(text_of(child)))
                if not tag.startswith((TEXT + "page-", TEXT + "sheet-name")):
                    self._collector.leave(text_of(child), Reason.FIELD)
            else:
                if tag.startswith(DRAW) or tag == TEXT + "note":
                    pieces.append(OBJECT if child.get(TEXT + "anchor-type") == "as-char" else GAP)
                self._read(child, _Around(Place(twins=around.place.twins), around.look))

    def _read_choices(self, control: Element) -> bool:
        """Whether it has any. It shows one of them, so both are one unit."""
        tag, name = _CHOICES[control.tag]
        place = Place(Role.LABEL, twins=control)
        for item in control.iterfind(tag):
            self._collector.add_value(item.get(name), partial(set_attribute, item, name), place)
        return control.find(tag) is not None
