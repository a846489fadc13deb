"""What OpenDocument's styles say of a text: its language, its emphasis, its list's labels."""

from collections.abc import Iterable
from typing import NamedTuple

from lxml import etree

from ..document import Emphasis
from ..markup import Element, local_name, number_in
from ..numbering import BULLET, counted
from .names import FO, OFFICE, STYLE, TEXT


class Look(NamedTuple):
    mark: str = ""
    emphasis: Emphasis = Emphasis.NONE
    is_raised: bool = False


class Styles:
    def __init__(self, roots: Iterable[Element]) -> None:
        """Later roots outrank earlier ones: each part names its automatic styles by itself."""
        self._styles: dict[tuple[str | None, str | None], Element] = {}
        self._lists: dict[str | None, Element] = {}
        self._looks: dict[tuple[Look, str, str], Look] = {}
        for root in roots:
            for style in root.iter(STYLE + "style"):
                self._styles[style.get(STYLE + "family"), style.get(STYLE + "name")] = style
            self._lists |= {one.get(STYLE + "name"): one for one in root.iter(TEXT + "list-style")}

    def inside(self, look: Look, family: str, name: str | None) -> Look:
        if name is None:
            return look
        if (key := (look, family, name)) not in self._looks:
            chain: list[Element] = []
            while (style := self._styles.get((family, name))) is not None and style not in chain:
                chain.append(style)
                name = style.get(STYLE + "parent-style-name")
            for properties in (one for style in reversed(chain) for one in style.iterfind(STYLE + "text-properties")):
                position = properties.get(STYLE + "text-position")
                is_raised = look.is_raised if position is None else not position.startswith(("0", "-", "sub"))
                look = Look(mark_of(properties) or look.mark, _emphasis(properties, look.emphasis), is_raised)
            self._looks[key] = look
        return self._looks[key]

    def label(self, list_style: str | None, numbers: list[int]) -> str:
        """`numbers` count the item and those around it, from the outside in."""
        levels = {number_in(one.get(TEXT + "level")): one for one in self._lists.get(list_style, ())}
        level = levels.get(len(numbers))
        if level is None or local_name(level) != "list-level-style-number":
            return BULLET
        shown = list(enumerate(numbers, 1))[-number_in(level.get(TEXT + "display-levels"), 1) :]
        counts = (_count(number, levels.get(at, level)) for at, number in shown)
        return level.get(STYLE + "num-prefix", "") + ".".join(counts) + level.get(STYLE + "num-suffix", "")


def _count(number: int, level: Element) -> str:
    return counted(number - 1 + number_in(level.get(TEXT + "start-value"), 1), level.get(STYLE + "num-format", "1"))


def _emphasis(properties: Element, around: Emphasis) -> Emphasis:
    for one, name, values in (
        (Emphasis.BOLD, "font-weight", ("bold", "600", "700", "800", "900")),
        (Emphasis.ITALIC, "font-style", ("italic", "oblique")),
    ):
        if value := properties.get(FO + name):
            around = around | one if value in values else around & ~one
    return around


def mark_of(properties: Element) -> str:
    parts = (properties.get(FO + name) for name in ("language", "script", "country"))
    return "-".join(part for part in parts if part and part != "none") if properties.get(FO + "language") else ""


def set_mark(properties: Element, locale: str) -> None:
    language, *rest = locale.split("-")
    script, country = (next((part for part in rest if len(part) == length), None) for length in (4, 2))
    properties.set(FO + "language", language)
    properties.set(FO + "country", country or "none")
    for name, value in ((FO + "script", script), (STYLE + "rfc-language-tag", locale)):
        if script and value:
            properties.set(name, value)
        elif name in properties.attrib:
            del properties.attrib[name]


def default_properties(roots: Iterable[Element], family: str) -> Element | None:
    """They are added if the styles lack them."""
    styles = next((one for root in roots for one in root.iterfind(OFFICE + "styles")), None)
    if styles is None:
        return None
    if (style := styles.find(f"{STYLE}default-style[@{STYLE}family='{family}']")) is None:
        style = etree.SubElement(styles, STYLE + "default-style", {STYLE + "family": family})
    properties = style.find(STYLE + "text-properties")
    return etree.SubElement(style, STYLE + "text-properties") if properties is None else properties


def emphasis_style(root: Element, emphasis: Emphasis) -> str:
    """The name of a style for it, which is added on first use."""
    name = f"Emphasis_{emphasis.value}"
    if (styles := root.find(OFFICE + "automatic-styles")) is None:
        later = (at for at, one in enumerate(root) if one.tag in (OFFICE + "master-styles", OFFICE + "body"))
        root.insert(next(later, 0), styles := root.makeelement(OFFICE + "automatic-styles"))
    if styles.find(f"*[@{STYLE}name='{name}']") is None:
        style = etree.SubElement(styles, STYLE + "style", {STYLE + "name": name, STYLE + "family": "text"})
        properties = etree.SubElement(style, STYLE + "text-properties")
        properties.set(FO + "font-weight", "bold" if Emphasis.BOLD in emphasis else "normal")
        properties.set(FO + "font-style", "italic" if Emphasis.ITALIC in emphasis else "normal")
    return name
