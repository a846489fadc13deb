"""The `.tilmach` file: a document with its picks, edits and states. docs/files.md describes the format."""

import base64
import json
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import TilmachError
from ...storage import read_file
from ...writing.files import write_file
from .document import Languages
from .pending import waiting_again
from .segment import Pick, Segment

SUFFIX = ".tilmach"
FORMAT, VERSION = "tilmach-document", 1
_FLAGS = ("typed", "confirmed", "stale")


class Original(NamedTuple):
    """The file that the source came from, which an export needs."""

    name: str
    content: bytes
    encoding: str | None = None


class Saved(NamedTuple):
    languages: Languages
    segments: tuple[Segment, ...]
    original: Original | None = None


def save(path: Path, saved: Saved) -> None:
    content = {"format": FORMAT, "version": VERSION, **saved.languages._asdict()}
    if saved.original:
        content["original"] = saved.original._asdict() | {"content": base64.b64encode(saved.original.content).decode()}
    rows = ",\n".join(json.dumps(_as_json(segment), ensure_ascii=False) for segment in saved.segments)
    text = f'{json.dumps(content, ensure_ascii=False)[:-1]}, "segments": [\n{rows}\n]}}\n'
    write_file(path, text.encode("utf-8", "backslashreplace"))


def load(path: Path) -> Saved:
    """Its segments wait for their analyses, and keep their text whatever those are."""
    try:
        content = json.loads(read_file(path))
        if content["format"] != FORMAT:
            raise ValueError
        if content["version"] > VERSION:
            raise TilmachError(f"{path} was saved by a newer Tilmach; upgrade to open it")
        languages = Languages(*(_text(content[key]) for key in Languages._fields))
        segments = tuple(waiting_again(map(_from_json, content["segments"])))
        original = content.get("original")
        if original is not None:
            encoding = original["encoding"] and _text(original["encoding"])
            original = Original(_text(original["name"]), base64.b64decode(original["content"], validate=True), encoding)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise TilmachError(f"{path} is damaged, or is not a Tilmach document; it was left as it is") from None
    return Saved(languages, segments, original)


def _as_json(segment: Segment) -> dict[str, Any]:
    row: dict[str, Any] = {"source": [segment.source, segment.source_gap], "target": [segment.text, segment.gap]}
    row |= {flag: True for flag in _FLAGS if getattr(segment, flag)}
    if segment.picks:
        row["picks"] = [pick._asdict() for pick in segment.picks]
    if segment.waiting is not None:
        row["waiting"] = [_as_json(old) for old in segment.waiting]
    return row


def _from_json(row: dict[str, Any]) -> Segment:
    source, source_gap = map(_text, row["source"])
    text, gap = map(_text, row["target"])
    picks = tuple(
        Pick(_text(p["source"]), int(p["occurrence"]), _text(p["text"]), _text(p["analysis"]))
        for p in row.get("picks", ())
    )
    typed, confirmed, stale = (row.get(flag) is True for flag in _FLAGS)
    waiting = tuple(map(_from_json, row["waiting"])) if "waiting" in row else None
    return Segment(source, source_gap, text, gap, None, picks, typed, confirmed, stale, kept=True, waiting=waiting)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value
