"""The `.tilmach` file: a document with its picks, edits and states. docs/files.md describes the format."""

import base64
import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import TilmachError
from ...formats.document import Emphasis, Stretch
from ...storage import read_file
from ...writing.files import write_file
from .document import Document, Languages
from .paragraphs import apart_from_gap, margin, segments_of
from .segment import Basis, OwnEmphasis, Pending, Pick, Segment, Spot, State, new_id
from .shelf import Shelf
from .source_edits import edit_source
from .statistics import common_ends

SUFFIX = ".tilmach"
FORMAT, VERSION = "tilmach-document", 1
_FLAGS = {State.CHANGED: ("stale", "typed"), State.CONFIRMED: ("confirmed",), State.EDITED: ("typed",)}


class Original(NamedTuple):
    """The file that the source came from, which an export needs."""

    name: str
    content: bytes
    encoding: str | None = None
    format: str | None = None
    """Its key. Release 0.1.0 stored none."""
    language: str = ""
    """The source language that it was read for, which decided what is foreign in it."""


class Saved(NamedTuple):
    languages: Languages
    segments: tuple[Segment, ...]
    original: Original | None = None
    shelf: Shelf = Shelf()
    digest: bytes = b""
    """Of the file that it was read from."""


def saved_from(document: Document, original: Original | None) -> Saved:
    return Saved(document.languages, document.segments, original, document.shelf)


def save(path: Path, saved: Saved) -> bytes:
    """Returns the digest of what was written."""
    content: dict[str, object] = {"format": FORMAT, "version": VERSION, **saved.languages._asdict()}
    if saved.original:
        content["original"] = saved.original._asdict() | {"content": base64.b64encode(saved.original.content).decode()}
    # Deleted text stays out of the file, unless it is on its way back.
    uncut = "".join(segment.whole_source for segment in saved.segments if segment.pending >= Pending.RESEGMENTATION)
    if uncut and (shelf := saved.shelf.wanted_by(uncut)).segments:
        content["shelf"] = [_as_json(one) | {"offered": key in shelf.offered} for key, one in shelf.segments.items()]
    rows = ",\n".join(json.dumps(_as_json(segment), ensure_ascii=False) for segment in saved.segments)
    text = f'{json.dumps(content, ensure_ascii=False)[:-1]}, "segments": [\n{rows}\n]}}\n'
    written = text.encode("utf-8", "backslashreplace")
    write_file(path, written)
    return _digest(written)


def load(path: Path) -> Saved:
    return parse(read_file(path), str(path))


def parse(read: bytes, path: str) -> Saved:
    """Its segments wait for their analyses, and keep their text whatever those are."""
    try:
        content = json.loads(read)
        if content["format"] != FORMAT:
            raise ValueError
        if content["version"] > VERSION:
            raise TilmachError(f"{path} was saved by a newer Tilmach; upgrade to open it")
        languages = Languages(*(_text(({"profile": ""} | content)[key]) for key in Languages._fields))
        shelved = [(_from_json(row), row.get("offered")) for row in content.get("shelf", ())]
        shelf = Shelf({one.id: one for one, _ in shelved}, offered=tuple(one.id for one, offered in shelved if offered))
        segments = _with_own_ids(_in_order(one for row in content["segments"] for one in _segments_in(row)), shelf)
        original = content.get("original")
        if original is not None:
            encoding = original["encoding"] and _text(original["encoding"])
            data, key = base64.b64decode(original["content"], validate=True), original.get("format")
            language = _text(original.get("language", ""))
            original = Original(_text(original["name"]), data, encoding, key and _text(key), language)
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError):
        raise TilmachError(f"{path} is damaged, or is not a Tilmach document; it was left as it is") from None
    return Saved(languages, tuple(segments), original, shelf, _digest(read))


def has_changed(path: Path, digest: bytes) -> bool:
    """Whether something else has written the file since it had this digest. One that is gone holds nothing to lose."""
    try:
        return _digest(path.read_bytes()) != digest
    except OSError:
        return False


def free_name_beside(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(name for name in names if not name.exists())


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()


def _as_json(segment: Segment) -> dict[str, Any]:
    row: dict[str, Any] = {"source": [segment.source, segment.source_gap], "target": [segment.text, segment.gap]}
    row |= dict.fromkeys(_FLAGS.get(segment.state, ()), True)
    if segment.picks:
        row["picks"] = [pick._asdict() for pick in segment.picks]
    if segment.basis:
        row["basis"] = segment.basis._asdict()
    if segment.pending and not segment.is_protected and segment.state is not State.KEPT:
        row["waiting"] = []
    if segment.pending >= Pending.RESEGMENTATION:
        row["pending"] = segment.pending.name.lower()
    extras = {
        "note": segment.note,
        "dismissed": sorted(segment.dismissed),
        "cut_by_hand": segment.is_cut_by_hand,
        "emphasis": segment.emphasis and _emphasis_as_json(segment.emphasis),
    }
    row |= {key: value for key, value in extras.items() if value}
    if segment.suggestion is not None:
        row["suggestion"] = segment.suggestion
    return row | {"id": segment.id}


def _emphasis_as_json(own: OwnEmphasis) -> dict[str, Any]:
    return {"text": own.text, "stretches": [(start, end, emphasis.value) for start, end, emphasis in own.stretches]}


def _emphasis(row: dict[str, Any]) -> OwnEmphasis:
    stretches = (Stretch(int(start), int(end), Emphasis(value)) for start, end, value in row["stretches"])
    return OwnEmphasis(_text(row["text"]), tuple(stretches))


def _from_json(row: dict[str, Any]) -> Segment:
    source, source_gap = map(_text, row["source"])
    text, gap = map(_text, row["target"])
    picks = tuple(
        Pick(_text(p["source"]), int(p["occurrence"]), _text(p["text"]), _text(p["analysis"]))
        for p in row.get("picks", ())
    )
    draft = State.KEPT if "waiting" not in row else State.DRAFT if text else State.UNTRANSLATED
    state = next((state for state, flags in _FLAGS.items() if row.get(flags[0]) is True), draft)
    basis = _basis(row["basis"]) if "basis" in row else None
    segment = Segment(source, source_gap, text, gap, None, picks, state, basis, id=_text(row.get("id") or new_id()))
    segment = replace(
        segment,
        note=_text(row.get("note", "")),
        emphasis=_emphasis(row["emphasis"]) if "emphasis" in row else None,
        suggestion=_text(row["suggestion"]) if "suggestion" in row else None,
        dismissed=frozenset(map(_text, row.get("dismissed", ()))),
        is_cut_by_hand=row.get("cut_by_hand") is True,
    )
    return segment.awaiting(Pending[_text(row.get("pending", "translation")).upper()])


def _basis(row: dict[str, Any]) -> Basis:
    return Basis(_text(row["source"]), State(row["state"]), row.get("clipped") is True)


def _segments_in(row: dict[str, Any]) -> list[Segment]:
    """Release 0.1.0 wrote no ids, and saved source that it had yet to cut as one row, around the rows it replaced."""
    if "id" in row or "waiting" not in row:
        return [_from_json(row)]
    source = "".join(map(_text, row["source"]))
    olds = [segment for inner in row["waiting"] for segment in _segments_in(inner)]
    before = "".join(old.whole_source for old in olds)
    if before == source:
        return olds
    if not olds:
        return segments_of(source)
    head, tail = common_ends(before, source)
    edit = edit_source(olds, _spot(olds, head), _spot(olds, len(before) - tail), source[head : len(source) - tail])
    segments = [*olds[: edit.replaced.start], *edit.segments, *olds[edit.replaced.stop :]]
    # That release showed all of the person's text, however little of its source was left.
    segments = [replace(one, basis=None) if one.is_protected else one for one in segments]
    if lost := " ".join(old.text for _, old in edit.removal.segments if old.is_protected):
        index = next((at for at, one in enumerate(segments) if one.is_outdated), len(segments) - 1)
        heir = segments[index]
        text = f"{heir.text} {lost}" if heir.is_protected else lost
        segments[index] = replace(heir, text=text, state=State.CHANGED, basis=None)
    return segments


def _spot(segments: list[Segment], position: int) -> Spot:
    for index, segment in enumerate(segments[:-1]):
        if position < len(segment.whole_source):
            return Spot(index, position)
        position -= len(segment.whole_source)
    return Spot(len(segments) - 1, position)


def _in_order(segments: Iterable[Segment]) -> list[Segment]:
    """White space before a sentence joins the gap before it, so that only the first segment has no source."""
    ordered = [margin("")]
    for segment in segments:
        source, source_gap = apart_from_gap(segment.whole_source.lstrip())
        space = segment.whole_source.removesuffix(source + source_gap)
        if space or not source:
            last = replace(ordered[-1], source_gap=ordered[-1].source_gap + space)
            ordered[-1] = last if source else last.with_text(last.whole_text + segment.whole_text)
        if source:
            ordered.append(replace(segment, source=source, source_gap=source_gap))
    return ordered if ordered[0].whole_source or ordered[0].whole_text else ordered[1:]


def _with_own_ids(segments: Iterable[Segment], shelf: Shelf) -> Iterator[Segment]:
    """A row that was copied in a text editor would share its id."""
    seen = set(shelf.segments)
    for segment in segments:
        yield replace(segment, id=new_id()) if segment.id in seen else segment
        seen.add(segment.id)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value
