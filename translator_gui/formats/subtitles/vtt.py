"""WebVTT subtitles."""

import html
import re
from functools import partial

from ..content import Content, Format
from .blocks import spoken_lines
from .cues import NEW_VOICE, Dialect, Subtitles

_SIGNATURE = "WEBVTT"
_ASIDE = re.compile(rf"({_SIGNATURE}|NOTE|STYLE|REGION)(\s|$)")


def _recognises(content: Content) -> bool:
    return content.start.split(maxsplit=1)[:1] == [_SIGNATURE]


_DIALECT = Dialect(
    spoken_lines=partial(spoken_lines, lambda _, stands_alone: stands_alone, _ASIDE),
    markup=re.compile(r"(</?[A-Za-z0-9][^<>]*>)"),
    shown=lambda markup: NEW_VOICE if markup.startswith(("<v ", "<v.")) else None,
    unescape=partial(re.compile(r"&#?\w{1,32};").sub, lambda found: html.unescape(found[0])),
    escape=lambda text: html.escape(text, quote=False).replace("\xa0", "&nbsp;"),
)
VTT = Format("vtt", "WebVTT", (".vtt",), partial(Subtitles, _DIALECT), _recognises)
