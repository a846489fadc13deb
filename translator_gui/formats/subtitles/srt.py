"""SubRip subtitles."""

import html
import re
from functools import partial

from ..content import Content, Format
from ..inline.paragraphs import WRAP, Piece
from .blocks import TIMING, spoken_lines
from .cues import NEW_VOICE, Dialect, Subtitles

JOINER = "\u2060"
"""The format has no escapes, so an invisible word joiner breaks up text that would read as markup."""
_ENTITY = r"#?\w{1,10};"
_TAG = r"/?(?i:[bius]|font|br|span|em|strong|c|v|lang|ruby|rt)(?=[\s./>]|$)"
_OPENS_MARKUP = rf"<(?={_TAG}|$)|\{{(?=\\|\w:|$)|\\(?=[Nnh])|-(?=>)|&(?={_ENTITY})"
_MARKUP = re.compile(rf"(<{_TAG}[^<>]*>|\{{(?:\\|\w:)[^{{}}]*\}}|\\[Nh]|&{_ENTITY})")


def _shown(markup: str) -> Piece | None:
    if markup.startswith("&"):
        return Piece(html.unescape(markup))
    if markup.startswith(("<v ", "<v.")):
        return NEW_VOICE
    return WRAP if markup.startswith("\\") or markup.lower().startswith("<br") else None


def _recognises(content: Content) -> bool:
    first, second, *_ = [*filter(None, map(str.strip, content.start.splitlines())), "", ""]
    return first.isdigit() and TIMING.match(second) is not None


_DIALECT = Dialect(
    spoken_lines=partial(spoken_lines, lambda line, _: line.strip().isdigit(), None),
    markup=_MARKUP,
    shown=_shown,
    unescape=partial(re.compile(rf"(?<=[-<{{\\&]){JOINER}").sub, ""),
    escape=partial(re.compile(_OPENS_MARKUP).sub, rf"\g<0>{JOINER}"),
)
SRT = Format("srt", "SRT", (".srt",), partial(Subtitles, _DIALECT), _recognises)
