"""The cues of SRT and WebVTT: blocks of lines, each under its times."""

import re
from collections.abc import Callable, Iterator, Sequence

from ...errors import TilmachError
from .cues import Cue, Spoken

_TIME = r"(-?\d{1,4}(?::\d{1,2}){1,2}(?:[,.:]\d{1,9})?)"
TIMING = re.compile(rf"\s*{_TIME}\s*-{{1,2}}>\s*{_TIME}")
_BEGUN_TIMING = re.compile(r"\s*\d+:\d+\S*\s*-->|\s*\d\d:\d\d:[\d,. -]*$")


def spoken_lines(
    is_label: Callable[[str, bool], bool], aside: re.Pattern[str] | None, lines: Sequence[str], name: str
) -> Iterator[Spoken]:
    """`is_label` says whether the last text before a timing names its cue, given whether it stands alone right above.

    `aside` opens a block that is no cue.
    """
    filled = [(index, line) for index, line in enumerate(lines) if line.strip()]
    cue: Cue | None = None
    is_aside = False
    for (index, line), (below, following) in zip(filled, [*filled[1:], (0, "")], strict=False):
        opens_block = index == 0 or not lines[index - 1].strip()
        # A time right after a timing is what a cue says.
        may_be_timing = index == 0 or not TIMING.match(lines[index - 1])
        if timing := TIMING.match(line):
            cue, is_aside = Cue(index, timing[1], timing[2]), False
        elif opens_block and aside and aside.match(line):
            is_aside = True
        elif is_aside or (TIMING.match(following) and is_label(line, opens_block and below == index + 1)):
            continue
        elif _BEGUN_TIMING.match(line) and ("-->" in line or not following) and may_be_timing:
            raise TilmachError(f"{name} is damaged or cut short: mend the time on line {index + 1}")
        elif cue is not None:
            yield Spoken(index, cue)
    if cue is None:
        raise TilmachError(f"{name} has no subtitles: no line gives a start and an end time")
