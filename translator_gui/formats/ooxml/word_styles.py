"""What a Word document's styles and lists say of a paragraph or run."""

import re
from collections.abc import Iterable

from ..document import Role
from ..inline.collector import Place
from ..markup import Element, local_name, namespace_of, number_in
from ..numbering import BULLET, counted

Properties = dict[str, str]
"""By the name of each element, its `val`."""
LIST_NUMBER = re.compile(r"(%[1-9])")
_OFF = ("0", "false", "off")
_HEADING = re.compile(r"heading ?([1-9])|title", re.IGNORECASE)
_COUNTING = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_LEVELS = 9


def properties_in(parents: Iterable[Element]) -> Properties:
    values = ((local_name(one), one.get(namespace_of(one) + "val")) for p in parents for one in p.iterfind("*"))
    # A mark with no value is for other scripts than the Latin and Cyrillic.
    return {name: value or "" for name, value in values if value or name != "lang"}


def is_on(properties: Properties, name: str) -> bool:
    return properties.get(name, _OFF[0]) not in _OFF


class Styles:
    def __init__(self, roots: Iterable[Element]) -> None:
        self._own: dict[str, Properties] = {}
        self._inherited: dict[str, Properties] = {}
        self.default_mark = self._default_style = ""
        for root in roots:
            w = namespace_of(root)
            self.default_mark = properties_in(root.iterfind("{*}docDefaults//{*}rPr")).get("lang", "")
            for style in root.iterfind("{*}style"):
                parents = (style, *style.iterfind("{*}pPr"), *style.iter("{*}numPr"), *style.iterfind("{*}rPr"))
                self._own[style.get(w + "styleId", "")] = properties_in(parents)
                if style.get(w + "type") == "paragraph" and style.get(w + "default", "0") not in _OFF:
                    self._default_style = style.get(w + "styleId", "")
        self.default_mark = self._of_style(self._default_style).get("lang", self.default_mark)

    def of_paragraph(self, paragraph: Element) -> Properties:
        own = properties_in((*paragraph.iterfind("{*}pPr"), *paragraph.iterfind("{*}pPr/{*}numPr")))
        return self._of_style(own.get("pStyle", self._default_style)) | own

    def of_run(self, run: Element, paragraph: Properties) -> Properties:
        own = properties_in(run.iterfind("{*}rPr"))
        return paragraph | self._of_style(own.get("rStyle")) | own if own else paragraph

    def _of_style(self, key: str | None) -> Properties:
        if key is not None and key not in self._inherited:
            chain: dict[str, Properties] = {}
            at: str | None = key
            while at in self._own and at not in chain:
                chain[at] = self._own[at]
                at = chain[at].get("basedOn")
            self._inherited[key] = {name: value for one in reversed(chain.values()) for name, value in one.items()}
        return {} if key is None else self._inherited[key]


class Lists:
    """Counts the items of each list, in the order in which it is shown them."""

    def __init__(self, roots: Iterable[Element]) -> None:
        self._levels: dict[str, dict[int, Properties]] = {}
        self._counts: dict[str, dict[int, int]] = {}
        self._restarts: dict[str, dict[int, int]] = {}
        for root in roots:
            w = namespace_of(root)
            abstract = {one.get(w + "abstractNumId"): _levels_in(one) for one in root.iterfind("{*}abstractNum")}
            counts: dict[str | None, dict[int, int]] = {}
            for one in root.iterfind("{*}num"):
                key, model = one.get(w + "numId", ""), properties_in([one]).get("abstractNumId")
                self._levels[key] = abstract.get(model, {}) | _levels_in(one)
                self._counts[key] = counts.setdefault(model, {})
                self._restarts[key] = {
                    number_in(override.get(w + "ilvl")): number_in(start.get(w + "val"), 1)
                    for override in one.iterfind("{*}lvlOverride")
                    for start in override.iterfind("{*}startOverride")
                }

    def place(self, paragraph: Properties, around: Place) -> Place:
        level = min(number_in(paragraph.get("ilvl")), _LEVELS - 1)
        label = self._next_label(paragraph.get("numId", ""), level)
        outline = number_in(paragraph.get("outlineLvl"), _LEVELS)
        named = _HEADING.fullmatch(paragraph.get("name") or paragraph.get("pStyle", ""))
        if outline < _LEVELS or named:
            rank = number_in(named[1], 1) if named else outline + 1
            return around._replace(role=Role.HEADING, label=label or "", level=rank)
        return around if label is None else around._replace(role=Role.LIST_ITEM, label=label, level=level + 1)

    def _next_label(self, key: str, level: int) -> str | None:
        levels = self._levels.get(key, {})
        if level not in levels:
            return None
        counts = self._counts[key]
        following = counts[level] + 1 if level in counts else number_in(levels[level].get("start"), 1)
        counts[level] = self._restarts[key].pop(level, following)
        for deeper in range(level + 1, _LEVELS):
            counts.pop(deeper, None)

        def number(found: re.Match[str]) -> str:
            at = int(found[0][1]) - 1
            return counted(counts.get(at, 1), _COUNTING.get(levels.get(at, {}).get("numFmt", ""), "1"))

        is_bullet = levels[level].get("numFmt") == "bullet"
        return BULLET if is_bullet else LIST_NUMBER.sub(number, levels[level].get("lvlText", ""))


def _levels_in(parent: Element) -> dict[int, Properties]:
    return {number_in(one.get(namespace_of(one) + "ilvl")): properties_in([one]) for one in parent.iter("{*}lvl")}
