"""WebVTT subtitles."""

import html
import re
from functools import partial

from ..content import Content, Format
from .cues import Dialect, Subtitles

SIGNATURE = "WEBVTT"
_DIALECT = Dialect(
    markup=re.compile(r"(</?[A-Za-z0-9][^<>]*>)"),
    shown=lambda _: "",
    unescape=partial(re.compile(r"&#?\w{1,32};").sub, lambda found: html.unescape(found[0])),
    escape=lambda text: html.escape(text, quote=False).replace("\xa0", "&nbsp;"),
    is_label=lambda _, opens_block: opens_block,
    aside=re.compile(rf"({SIGNATURE}|NOTE|STYLE|REGION)(\s|$)"),
)


def _recognises(content: Content) -> bool:
    return content.start.split(maxsplit=1)[:1] == [SIGNATURE]


VTT = Format("vtt", "WebVTT", (".vtt",), lambda one: Subtitles(_DIALECT, one.markup(), one.name), _recognises)
