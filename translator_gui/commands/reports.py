"""A translated line with its units and their options, for programs and for people."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..translation.sentence import Option
from ..translation.status import Status
from ..workbench.document.segment import Segment


def target_of(segments: Sequence[Segment]) -> str:
    return "".join(segment.text + segment.gap for segment in segments)


def as_json(line: str, segments: Sequence[Segment], *, explain: bool) -> str:
    units = [unit for segment in segments for unit in _units(segment, explain)]
    return json.dumps({"source": line, "target": target_of(segments), "units": units}, ensure_ascii=False) + "\n"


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
    def as_option(text: str, option: Option | None) -> dict[str, object]:
        reasons = {"reasons": [asdict(reason) for reason in (option.reasons if option else ())]} if explain else {}
        return {"text": text, "analysis": option.analysis if option else "", **reasons}

    if segment.remembered and (sentence := segment.sentence):
        place = {"source": sentence.source, "start": sentence.start, "end": sentence.end}
        return [place | {"status": Status.SURE, "memory": True, "options": [as_option(segment.text, None)]}]
    return [
        {"source": unit.source, "start": unit.start, "end": unit.end, "status": unit.status}
        | {"options": [as_option(option.text, option) for option in unit.options]}
        for unit in segment.units
    ]
