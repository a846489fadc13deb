"""Finds the text in one part of a Word document."""

import re
from functools import partial
from typing import NamedTuple

from ..document import Emphasis, Reason, Role
from ..inline.collector import Collector, Place
from ..inline.foreign import NO_LANGUAGE
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, Piece, field, is_raised_mark, pin_last
from ..inline.trees import InlineWriter
from ..markup import XML, Element, depth_of, local_name, namespace_of, set_attribute
from .drawing import Drawings
from .word_runs import HYPHENS, NOTE_MARKS
from .word_styles import Lists, Properties, Styles, is_on

# Properties, and text that a tracked change took away.
_PASSED_OVER = frozenset(["pPr", "rPr", "sdtPr", "sectPr", "del", "moveFrom"])
# These fields show the writer's own words. Word computes the others.
_FIELD_OF_WORDS = re.compile(r"\s*(HYPERLINK|TOC|INDEX|REF|STYLEREF|FORMTEXT)\b", re.IGNORECASE)
_FIXED = {"tab": Piece("\t"), "ptab": Piece("\t"), "br": LINE_BREAK, "cr": LINE_BREAK, "sym": OBJECT}
_OTHER_OBJECTS = {"oMath": OBJECT, "oMathPara": OBJECT, "inline": OBJECT, "anchor": GAP}
# By element, the attributes that hold words.
_VALUES = {
    "textpath": ("string", Role.LABEL),
    "shape": ("alt", Role.DESCRIPTION),
    "listEntry": ("val", Role.LABEL),
    "default": ("val", Role.LABEL),
    "statusText": ("val", Role.DESCRIPTION),
    "helpText": ("val", Role.DESCRIPTION),
    "hyperlink": ("tooltip", Role.DESCRIPTION),
    "tblCaption": ("val", Role.DESCRIPTION),
    "tblDescription": ("val", Role.DESCRIPTION),
}


class _Around(NamedTuple):
    place: Place
    pieces: list[Piece]
    paragraph: Properties
    run: Properties


class WordReader:
    def __init__(self, collector: Collector, writer: InlineWriter, styles: Styles, lists: Lists, drawings: Drawings):
        self._collector, self._put, self._drawings = collector, writer.put, drawings
        self._styles, self._lists = styles, lists
        self._w = ""
        self._open_fields: list[str] = []
        """The instructions of the fields around the present place, which may span paragraphs."""
        self._hidden: list[Piece] | None = None
        self._mark_follows = False

    def read(self, root: Element, role: Role) -> None:
        # The strict and the transitional form of the format differ in their namespace.
        self._w, self._open_fields = namespace_of(root), []
        self._read(root, _Around(Place(role, twins=role if role is Role.MARGIN else None), [], {}, {}))

    def _read(self, parent: Element, around: _Around) -> None:
        for element in parent:
            name = local_name(element)
            if name in _VALUES:
                self._read_value(element, *_VALUES[name])
            if element.tag == self._w + name:
                self._read_own(element, name, around)
            elif name:
                self._read_other(element, name, around)

    def _read_other(self, element: Element, name: str, around: _Around) -> None:
        if name in _OTHER_OBJECTS:
            around.pieces.append(_OTHER_OBJECTS[name])
        if name == "AlternateContent":  # Word stores a text box twice.
            around = around._replace(place=around.place.with_twins(element))
        elif name == "Fallback":
            around = around._replace(pieces=self._collector.begin(around.place))
        self._drawings.read_description(element)
        self._read(element, around)

    def _read_own(self, element: Element, name: str, around: _Around) -> None:
        if name == "r":
            self._read(element, around._replace(run=self._styles.of_run(element, around.paragraph)))
        elif name == "t" or name in HYPHENS:
            self._read_text(element, HYPHENS.get(name) or _significant(element), around)
        elif name == "p":
            self._hidden, properties = None, self._styles.of_paragraph(element)
            pieces = self._collector.begin(self._lists.place(properties, around.place))
            self._read(element, _Around(around.place, pieces, properties, properties))
        elif name in _FIXED:
            around.pieces.append(_FIXED[name])
        elif name in NOTE_MARKS:
            self._mark_follows = element.get(self._w + "customMarkFollows") in ("1", "true", "on")
            if name == "commentReference":  # A comment may end inside a word.
                pin_last(around.pieces)
            else:
                around.pieces.append(GAP)
        elif name in ("fldSimple", "fldChar", "instrText"):
            self._read_field(element, name, around)
        elif name == "sdt":
            self._read_control(element, around)
        elif name == "tc" and around.place.role is Role.PARAGRAPH:
            self._read(element, around._replace(place=around.place._replace(role=Role.CELL)))
        elif name == "rt":
            self._read(element, around._replace(pieces=self._collector.begin(Place(Role.NOTE))))
        elif name not in _PASSED_OVER:
            around.pieces.extend([GAP] if name == "pict" else [OBJECT] if name == "object" else [])
            self._read(element, around)

    def _read_text(self, element: Element, text: str, around: _Around) -> None:
        pieces, run = around.pieces, around.run
        is_mark, self._mark_follows = self._mark_follows, False
        if not all(map(_FIELD_OF_WORDS.match, self._open_fields)):
            self._collector.leave(text, Reason.FIELD)
            if pieces[-1:] != [field(text)] or field(text).text == text:
                pieces.append(field(text))
        elif is_mark or (run.get("vertAlign") == "superscript" and is_raised_mark(text, pieces)):
            pieces.append(GAP)
        elif is_on(run, "vanish"):
            if self._hidden is None:
                self._hidden = self._collector.begin(Place(Role.NOTE))
                pieces.append(GAP)
            self._hidden.append(self._piece(element, text, run))
        else:
            self._hidden = None
            pieces.append(self._piece(element, text, run))

    def _piece(self, element: Element, text: str, run: Properties) -> Piece:
        emphasis = Emphasis(is_on(run, "b") * Emphasis.BOLD.value + is_on(run, "i") * Emphasis.ITALIC.value)
        # Word turns proofing off in the contents and cross-references that it builds.
        is_code = is_on(run, "noProof") and not self._open_fields
        mark = NO_LANGUAGE if is_code else run.get("lang", self._styles.default_mark)
        own = next(element.iterancestors()).find(self._w + "rPr")
        formatting = 0 if own is None else sum(one.tag != self._w + "lang" for one in own)
        depth = depth_of(element) + formatting + len(self._open_fields)
        return Piece(text, partial(self._put, element), element, depth, emphasis, mark)

    def _read_field(self, element: Element, name: str, around: _Around) -> None:
        if name == "fldSimple":
            outer = self._open_fields
            self._open_fields = [*outer, element.get(self._w + "instr", "")]
            self._read(element, around)
            self._open_fields = outer
        elif name == "instrText":
            self._open_fields[-1:] = [code + (element.text or "") for code in self._open_fields[-1:]]
        elif (kind := element.get(self._w + "fldCharType")) == "begin":
            self._open_fields.append("")
            self._read(element, around)
        elif kind == "end":
            del self._open_fields[-1:]
            pin_last(around.pieces)

    def _read_control(self, control: Element, around: _Around) -> None:
        """A drop-down shows one of its choices, so both are one unit."""
        place, choices = Place(Role.LABEL, twins=control), set[str]()
        for item in control.iterfind("{*}sdtPr/*/{*}listItem"):
            choices.add(text := item.get(self._w + "displayText") or item.get(self._w + "value", ""))
            self._collector.add_value(text, partial(set_attribute, item, self._w + "displayText"), place)
        if choices and "".join(one.text or "" for one in control.iter(self._w + "t")) in choices:
            around.pieces.append(OBJECT)
            around = around._replace(place=place, pieces=self._collector.begin(place))
        self._read(control, around)

    def _read_value(self, element: Element, name: str, role: Role) -> None:
        name = name if name in element.attrib else self._w + name
        self._collector.add_value(element.get(name), partial(set_attribute, element, name), Place(role, twins="values"))


def _significant(leaf: Element) -> str:
    text = leaf.text or ""
    if leaf.get(XML + "space") == "preserve" or (stripped := text.strip(" \t\r\n")) == text:
        return text
    inherited = next(filter(None, (one.get(XML + "space") for one in leaf.iterancestors())), None)
    return text if inherited == "preserve" else stripped
