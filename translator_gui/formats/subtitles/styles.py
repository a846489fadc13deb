"""The tags that style a subtitle's words, such as `<i>` and `{\\b1}`, for words that move to where others are open."""

import re
from collections.abc import Callable, Iterable
from itertools import groupby
from operator import itemgetter

from ..document import Emphasis
from ..limits import DEEPEST_XML

Styles = tuple[str, ...]
"""The opening tags that are in force, outermost first."""
_OPENING = r"<(?P<tag>[bius]|font|c|lang)(?:[\s.][^<>]*)?>|\{\\(?P<code>[bius])1\}"
_OPENS = re.compile(_OPENING, re.IGNORECASE)
_EMPTY = re.compile(rf"(?:{_OPENING})(?:</(?P=tag)>|\{{\\(?P=code)0\}})", re.IGNORECASE)
_LETTERS = {Emphasis.BOLD: "b", Emphasis.ITALIC: "i"}


def emphasis_of(styles: Styles) -> Emphasis:
    letters = {_name(style) for style in styles}
    return Emphasis(sum(one.value for one, letter in _LETTERS.items() if letter in letters))


def emphasised(styles: Styles, wanted: Emphasis, tag: str) -> Styles:
    """`tag` is the format of an opening tag."""
    kept = tuple(style for style in styles if emphasis_of((style,)) in wanted)
    return (*kept, *(tag.format(_LETTERS[one]) for one in wanted & ~emphasis_of(kept)))


def language_in(styles: Styles) -> str:
    return next((style[:-1].split()[-1] for style in reversed(styles) if _name(style) == "lang" and " " in style), "")


def after_tag(styles: Styles, markup: str) -> Styles:
    if _OPENS.fullmatch(markup):
        return (*styles[-DEEPEST_XML:], markup)
    for at in reversed(range(len(styles))):
        if _closing(styles[at]).lower() == markup.lower():
            return styles[:at] + styles[at + 1 :]
    return styles


def restyled(texts: Iterable[tuple[str, Styles]], around: Styles, escape: Callable[[str], str]) -> str:
    """The texts, each in its own styles, for a place where those `around` it are open."""
    written, present = "", around
    for styles, row in groupby(texts, itemgetter(1)):
        written += _switch(present, styles) + escape("".join(text for text, _ in row))
        present = styles
    return written + _switch(present, around)


def without_empty_styles(line: str) -> str:
    count = 1
    while count:
        line, count = _EMPTY.subn("", line)
    return line


def _switch(present: Styles, wanted: Styles) -> str:
    while present and wanted and present[0] == wanted[0]:
        present, wanted = present[1:], wanted[1:]
    return "".join(map(_closing, reversed(present))) + "".join(wanted)


def _name(opening: str) -> str:
    found = _OPENS.fullmatch(opening)
    return (found["tag"] or found["code"]).lower() if found else ""


def _closing(opening: str) -> str:
    found = _OPENS.fullmatch(opening)
    assert found is not None
    return f"</{found['tag']}>" if found["tag"] else f"{{\\{found['code']}0}}"
