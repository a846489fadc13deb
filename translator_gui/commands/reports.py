"""A translated line with its units and their options, for programs and for people."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..translation.sentence import Option
from ..translation.status import Status
from ..workbench.document.segment import Recall, Segment
from ..workbench.memory.parts import whole_text


def as_json(line: str, segments: Sequence[Segment], *, explain: bool) -> str:
    units = [unit for segment in segments for unit in _units(segment, explain)]
    links, offset = [], 0
    for segment in segments:
        links += _links(segment, offset, explain)
        offset += len(segment.text + segment.gap)
    report = {"source": line, "target": whole_text(line, segments), "units": units, "links": links}
    return json.dumps(report, ensure_ascii=False) + "\n"


def explained(line: str, segments: Sequence[Segment]) -> str:
    rows = [whole_text(line, segments)]
    for unit in (unit for segment in segments for unit in _units(segment, explain=True)):
        if any(map(str.isalnum, unit["source"])):
            rows.append(f"  {unit['source']} ({_origin(unit)})")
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
    if recall := segment.recalled:
        place = {"source": sentence.source, "start": sentence.start, "end": sentence.end}
        return [place | _trust(recall) | {"options": _recalled_options(segment, recall, explain)}]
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
    if recall := segment.recalled:
        place = {"start": sentence.start, "end": sentence.end, "target": [[offset, offset + len(segment.text)]]}
        return [place | {"options": _recalled_options(segment, recall, explain)}]
    return [
        {"start": link.start, "end": link.end}
        | {"target": [[offset + start, offset + end] for start, end in link.target_spans]}
        | {"options": [_option(option.text, option, explain) for option in link.options]}
        for link in sentence.links
    ]


def _trust(recall: Recall) -> dict[str, object]:
    terms = {"missing_terms": recall.missing_terms} if recall.missing_terms else {}
    if recall.percent == 100:
        status = Status.AMBIGUOUS if terms else Status.SURE
        return {"status": status, "doubtful": bool(terms), "confidence": 0.5 if terms else 1.0, "memory": True, **terms}
    repair = {"source": recall.source, "percent": recall.percent, "patched": recall.patched}
    return {"status": Status.AMBIGUOUS, "doubtful": True, "confidence": recall.percent / 100, "repair": repair, **terms}


def _recalled_options(segment: Segment, recall: Recall, explain: bool) -> list[dict[str, object]]:
    """Where the memory's text is in doubt, the machine's draft is offered after it."""
    is_sure = recall.percent == 100 and not recall.missing_terms
    texts = [segment.text] if is_sure or not segment.sentence else [segment.text, segment.sentence.target]
    return [_option(text, None, explain) for text in dict.fromkeys(texts)]


def _origin(unit: dict[str, Any]) -> str:
    notes = ["from the memory" if "memory" in unit else unit["status"]]
    if repair := unit.get("repair"):
        patched = ", ".join(unit["options"][0]["text"][start:end] for start, end in repair["patched"])
        notes = [f"repaired from {repair['source']!r}", f"patched: {patched}"]
    return "; ".join([*notes, *(f"against the glossary: {term}" for term in unit.get("missing_terms", ()))])


def _option(text: str, option: Option | None, explain: bool) -> dict[str, object]:
    reasons = {"reasons": [asdict(reason) for reason in (option.reasons if option else ())]} if explain else {}
    return {"text": text, "analysis": option.analysis if option else "", **reasons}
