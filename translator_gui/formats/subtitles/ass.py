"""SubStation Alpha subtitles, and their advanced form."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from ...errors import TilmachError
from ..content import Content, Format
from ..inline.paragraphs import WRAP, Piece
from ..markup import writable
from .cues import NEW_VOICE, Cue, Dialect, Spoken, Subtitles
from .srt import JOINER

_USUAL_FIELDS = "layer, start, end, style, name, marginl, marginr, marginv, effect, text"
_TIME = re.compile(r"-?\d{1,4}:\d{1,2}:\d{1,2}(?:[.:,]\d{1,9})?")
# After \p1 the text is a drawing. A dash after a line break is another speaker's.
_MARKUP = re.compile(r"(\{(?=[^{}]*\\p[1-9])[^{}]*\}[^{]*|\{[^{}]*\}| ?\\N ?[-–—]| ?\\[Nn] ?|\\h)")
# Players do not agree on an escape for braces, so typed ones become their wide forms.
_WIDE, _NARROW = str.maketrans("{}", "｛｝"), str.maketrans("｛｝", "{}", JOINER)


def _spoken_lines(lines: Sequence[str], name: str) -> Iterator[Spoken]:
    section, names, has_events = "", _USUAL_FIELDS, False
    for index, line in enumerate(lines):
        kind, _, rest = line.partition(":")
        kind = kind.strip().lower()
        if kind.startswith("[") and kind.endswith("]"):
            section, has_events = kind, has_events or kind == "[events]"
        elif section == "[events]" and kind == "format":
            names = rest.lower()
        elif section == "[events]" and kind == "dialogue":
            keys = [key.strip() for key in names.split(",")]
            fields = dict(zip(keys, rest.split(",", len(keys) - 1), strict=False))
            start, end = (fields.get(key, "").strip() for key in ("start", "end"))
            if keys[-1] != "text" or "text" not in fields or not (_TIME.fullmatch(start) and _TIME.fullmatch(end)):
                raise TilmachError(f"{name} is damaged or cut short: mend the dialogue on line {index + 1}")
            speaker = ",".join(fields.get(key, "") for key in ("layer", "style", "name", "actor"))
            yield Spoken(index, Cue(index, start, end, speaker), len(line) - len(fields["text"]))
    if not has_events:
        raise TilmachError(f"{name} has no subtitles: it lacks the section [Events]")


def _shown(markup: str) -> Piece | None:
    if markup.startswith("{"):
        return None
    return NEW_VOICE if markup[-1] in "-–—" else Piece("\xa0") if markup == "\\h" else WRAP


def _escape(text: str) -> str:
    text = re.sub(r"\\(?=[Nnh]|$)", rf"\\{JOINER}", writable(text).translate(_WIDE))
    return text.replace("\n", "\\N")


def _recognises(content: Content) -> bool:
    return content.start.lstrip().lower().startswith("[script info]")


_DIALECT = Dialect(_spoken_lines, _MARKUP, _shown, lambda text: text.translate(_NARROW), _escape, "{{\\{}1}}")
ASS = Format("ass", "ASS", (".ass", ".ssa"), partial(Subtitles, _DIALECT), _recognises)
