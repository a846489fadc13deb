"""Measures the marks on doubtful words, and how well the confidence is calibrated.

python -m tools.measure_marks                            on the held-out graded drafts
python -m tools.measure_marks FOLDER                     on other graded drafts
python -m tools.measure_marks FROM TO SOURCE REFERENCE   against a reference translation
python -m tools.measure_marks fit DATA                   the same as python -m tools.fit_doubt DATA

`judging.py` says which words count as wrong. A reference judges only words that have a rival, so it gives no table of
calibration.
"""

import sys
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from statistics import fmean

from tools.judging import GRADED, Judged, by_grades, by_reference

HELD_OUT = GRADED / "held-out"
BANDS = (0, 0.6, 0.8, 0.9, 0.95, 1.01)


def marks(name: str, words: Sequence[Judged]) -> str:
    wrong = [word for word in words if word.is_wrong]
    marked, caught = (fmean([word.doubtful for word in some] or [0]) for some in (words, wrong))
    return f"{name}: marked {marked:.1%} of {len(words)} words; caught {caught:.1%} of {len(wrong)} wrong"


def report(words: Sequence[Judged]) -> Iterator[str]:
    for direction in dict.fromkeys(word.direction for word in words):
        yield marks(direction, [word for word in words if word.direction == direction])
    yield marks("all", words)
    for low, high in pairwise(BANDS):
        if band := [word for word in words if word.is_wrong is not None and low <= word.confidence < high]:
            expected, right = fmean(word.confidence for word in band), fmean(not word.is_wrong for word in band)
            yield f"confidence from {low:.2f}, mean {expected:.2f}: {right:.2f} of {len(band)} are right"


def main(arguments: list[str]) -> None:
    if arguments[:1] == ["fit"]:
        from tools import fit_doubt  # It imports this module.

        fit_doubt.main(arguments[1:])
    elif len(arguments) == 4:
        direction = "-".join(arguments[:2])
        print(marks(direction, list(by_reference(direction, *map(Path, arguments[2:])))))
    elif len(arguments) < 2 and (words := list(by_grades(Path(arguments[0]) if arguments else HELD_OUT))):
        print(*report(words), sep="\n")
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(sys.argv[1:])
