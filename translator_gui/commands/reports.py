"""A translated line with its units and their options, for programs and for people."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..translation.sentence import Option
from ..translation.status import Status
from ..workbench.document.segment import Segment, State


def target_of(segments: Sequence[Segment]) -> str:
    return "".join(segment.text + segment.gap for segment in segments)


def as_json(line: str, segments: Sequence[Segment], *, explain: bool) -> str:
    units = [unit for segment in segments for unit in _units(segment, explain)]
    links, offset = [], 0
    for segment in segments:
        links += _links(segment, offset, explain)
        offset += len(segment.text + segment.gap)
    report = {"source": line, "target": target_of(segments), "units": units, "links": links}
    return json.dumps(report, ensure_ascii=False) + "\n"


def explained(segments: Sequence[Segment]) -> str:
    rows = [target_of(segments)]
    for unit in (unit for segment in segments for unit in _units(segment, explain=True)):
        if any(map(str.isalnum, unit["source"])):
            rows.append(f"  {unit['source']} ({'from the memory' if 'memory' in unit else unit['status']})")
            for number, option in enumerate(unit["options"], 1):
                rows.append(f"    {number}. {option['text']}")
                rows += [
                    f"       {r['kind']}: {r['text']}" + (f"  [{r['file']}:{r['line']}]" if r["file"] else "")
                    for r in option["reasons"]
                ]
    return "\n".join(rows) + "\n"


def _units(segment: Segment, explain: bool) -> list[dict[str, Any]]:
    sentence = segment.sentence
    if sentence is None:
        return []
    if segment.state is State.REMEMBERED:
        place = {"source": sentence.source, "start": sentence.start, "end": sentence.end}
        trust = {"status": Status.SURE, "doubtful": False, "confidence": 1.0, "memory": True}
        return [place | trust | {"options": [_option(segment.text, None, explain)]}]
    return [
        {"source": unit.source, "start": unit.start, "end": unit.end}
        | {"status": unit.status, "doubtful": unit.doubtful, "confidence": unit.confidence}
        | {"options": [_option(option.text, option, explain) for option in unit.options]}
        for unit in sentence.units
    ]


def _links(segment: Segment, offset: int, explain: bool) -> list[dict[str, Any]]:
    """`offset` is where the segment's translation starts in the line's."""
    sentence = segment.sentence
    if sentence is None:
        return []
    if segment.state is State.REMEMBERED:
        place = {"start": sentence.start, "end": sentence.end, "target": [[offset, offset + len(segment.text)]]}
        return [place | {"options": [_option(segment.text, None, explain)]}]
    return [
        {"start": link.start, "end": link.end}
        | {"target": [[offset + start, offset + end] for start, end in link.target_spans]}
        | {"options": [_option(option.text, option, explain) for option in link.options]}
        for link in sentence.links
    ]


def _option(text: str, option: Option | None, explain: bool) -> dict[str, object]:
    reasons = {"reasons": [asdict(reason) for reason in (option.reasons if option else ())]} if explain else {}
    return {"text": text, "analysis": option.analysis if option else "", **reasons}
