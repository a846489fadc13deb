"""Writes text and its properties into Word's runs."""

import re
from functools import partial

from lxml import etree

from ..document import Emphasis
from ..inline.trees import InlineMarkup
from ..markup import XML, Element, local_name, namespace_of, writable

HYPHENS = {"noBreakHyphen": "\u2011", "softHyphen": "\xad"}
NOTE_MARKS = frozenset(["footnoteReference", "endnoteReference", "commentReference"])
_ELEMENTS = {"\n": "br", "\t": "tab"} | {sign: name for name, sign in HYPHENS.items()}
_SPECIAL = re.compile(f"([{''.join(_ELEMENTS)}])")
# The schema fixes the order of a run's properties. All that are not named stand between `i` and `lang`.
_RANKS = {"rStyle": -5, "rFonts": -4, "b": -3, "bCs": -2, "i": -1, "lang": 1}
_RANKS |= dict.fromkeys(["eastAsianLayout", "specVanish", "oMath", "rPrChange"], 2)


def run_property(run: Element, name: str) -> Element:
    """It is added if the run lacks it."""
    w = namespace_of(run)
    if (properties := run.find(w + "rPr")) is None:
        run.insert(0, properties := etree.SubElement(run, w + "rPr"))
    if (found := properties.find(w + name)) is None:
        later = (at for at, one in enumerate(properties) if _RANKS.get(local_name(one), 0) > _RANKS[name])
        properties.insert(next(later, len(properties)), found := etree.SubElement(properties, w + name))
    return found


def _emphasise(leaf: Element, emphasis: Emphasis) -> None:
    for one, name in ((Emphasis.BOLD, "b"), (Emphasis.ITALIC, "i")):
        run_property(next(leaf.iterancestors()), name).set(namespace_of(leaf) + "val", str(int(one in emphasis)))


def _put(element: Element, text: str) -> None:
    w = namespace_of(element)
    element.tag = w + "t"
    for index, part in enumerate(_SPECIAL.split(writable(text))):
        if index:
            following = element.makeelement(w + _ELEMENTS.get(part, "t"))
            element.addnext(following)
            element = following
        if part not in _ELEMENTS:
            element.text = part
            element.set(XML + "space", "preserve")


def _marks_in(element: Element) -> set[str]:
    """The names of what a run holds, with the kind of a field's mark for its name; or another element's own name."""
    parts = list(element) if local_name(element) == "r" else [element]
    return {one.get(namespace_of(one) + "fldCharType", name) for one in parts if (name := local_name(one))} - {"rPr"}


def _is_one_of(names: set[str], element: Element) -> bool:
    return bool(marks := _marks_in(element)) and marks <= names


MARKUP = InlineMarkup(
    write=_put,
    repeatable=frozenset(["r", "hyperlink"]),
    properties=frozenset(["rPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr"]),
    opens=partial(_is_one_of, {"begin", "instrText", "separate", "bookmarkStart", "commentRangeStart"}),
    closes=partial(_is_one_of, {"end", "bookmarkEnd", "commentRangeEnd", *NOTE_MARKS}),
    emphasise=_emphasise,
)
