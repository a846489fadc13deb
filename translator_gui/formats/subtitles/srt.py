"""SubRip subtitles."""

import html
import re
from functools import partial

from ..content import Content, Format
from .cues import TIMING, Dialect, Subtitles

# The format has no escapes, so an invisible word joiner breaks up text that would read as markup.
_JOINER = "\u2060"
_ENTITY = r"#?\w{1,10};"
_OPENS_MARKUP = rf"<(?=[A-Za-z/]|$)|\{{(?=\\|\w:|$)|\\(?=[Nnh])|-(?=>)|&(?={_ENTITY})"
_MARKUP = re.compile(rf"(</?[A-Za-z][^<>]*>|\{{(?:\\|\w:)[^{{}}]*\}}|\\[Nh]|&{_ENTITY})")


def _shown(markup: str) -> str:
    if markup.startswith("&"):
        return html.unescape(markup)
    return " " if markup.startswith("\\") or markup.lower().startswith("<br") else ""


_DIALECT = Dialect(
    markup=_MARKUP,
    shown=_shown,
    unescape=partial(re.compile(rf"(?<=[-<{{\\&]){_JOINER}").sub, ""),
    escape=partial(re.compile(_OPENS_MARKUP).sub, rf"\g<0>{_JOINER}"),
    is_label=lambda line, _: line.strip().isdigit(),
)


def _recognises(content: Content) -> bool:
    first, second, *_ = [*filter(None, map(str.strip, content.start.splitlines())), "", ""]
    return first.isdigit() and TIMING.match(second) is not None


SRT = Format("srt", "SRT", (".srt",), lambda one: Subtitles(_DIALECT, one.markup(), one.name), _recognises)
