"""Measures the marks on doubtful words against a reference translation, and fits the confidence to it.

python -m tools.measure_marks FROM TO SOURCE REFERENCE
python -m tools.measure_marks fit DATA

A first choice counts as right where the reference has it, and as wrong where the reference lacks it and has another of
the word's options. `fit` reads DATA/flores.CODE for each pair, both ways, and prints the parameters of confidence.toml:
a logistic regression of right against wrong on the margin, and for each unknown status how often the reference has its
words, as a share of how often it has those with one sure translation.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from translator_gui import Status, Translator
from translator_gui.translation.decoding.confidence import Calibration, logistic
from translator_gui.translation.inner import margin_of
from translator_gui.translation.resources.library import library_at
from translator_gui.translation.status import UNKNOWN

NEWTON_STEPS = 10
BANDS = 5


class Judged(NamedTuple):
    status: Status
    doubtful: bool
    margin: float | None
    is_right: bool
    is_wrong: bool


def judge(source: str, target: str, source_file: Path, reference_file: Path) -> Iterator[Judged]:
    lines, references = (path.read_text("utf-8").splitlines() for path in (source_file, reference_file))
    for sentences, reference in zip(Translator(source, target).lines(lines), references, strict=True):
        for link in (link for sentence in sentences for link in sentence.links):
            if link.source[0].isalpha() and link.target_spans:
                first, *others = (_is_in(reference, option.text) for option in link.options)
                yield Judged(link.status, link.doubtful, margin_of(link), first, not first and any(others))


def _is_in(reference: str, text: str) -> bool:
    return bool(text and re.search(rf"\b{re.escape(text)}\b", reference, re.IGNORECASE))


def measure(source: str, target: str, source_file: str, reference_file: str) -> None:
    words = list(judge(source, target, Path(source_file), Path(reference_file)))
    wrong = [word for word in words if word.is_wrong]
    marked, caught = (fmean(word.doubtful for word in some) for some in (words, wrong))
    print(f"{source}-{target}: marked {marked:.1%} of {len(words)} words; caught {caught:.1%} of {len(wrong)} wrong")


def fit(data: str) -> None:
    directions = [direction for pair in library_at().pairs for direction in (pair, pair[::-1])]
    words = [word for pair in directions for word in judge(*pair, *(Path(data, f"flores.{code}") for code in pair))]
    known = (word for word in words if word.status not in UNKNOWN and (word.is_right or word.is_wrong))
    choices = [(word.margin, word.is_right) for word in known if word.margin is not None]
    usual = fmean(word.is_right for word in words if word.status is Status.SURE)
    by_status = {status: [word.is_right for word in words if word.status is status] for status in UNKNOWN}
    shares = {status.value: min(fmean(found) / usual, 1) for status, found in by_status.items() if found}
    calibration = Calibration(*logistic_fit(choices), shares)
    print(f"bias = {calibration.bias:.2f}\nslope = {calibration.slope:.2f}\n\n[status]")
    print(*(f"{status} = {share:.2f}" for status, share in shares.items()), sep="\n")
    choices.sort(key=lambda choice: choice[0])
    for number in range(BANDS):
        band = choices[number * len(choices) // BANDS : (number + 1) * len(choices) // BANDS]
        expected = fmean(calibration.confidence(Status.AMBIGUOUS, margin) for margin, _ in band)
        print(f"# confidence {expected:.2f}: {fmean(right for _, right in band):.2f} of {len(band)} are right")


def logistic_fit(points: list[tuple[float, bool]]) -> tuple[float, float]:
    """The bias and the slope that make the outcomes likeliest, by Newton's method."""
    bias = slope = 0.0
    for _ in range(NEWTON_STEPS):
        chances = [(x, outcome, logistic(bias + slope * x)) for x, outcome in points]
        by_bias, by_slope = (sum((y - p) * x**power for x, y, p in chances) for power in (0, 1))
        weight, mixed, square = (sum(p * (1 - p) * x**power for x, _, p in chances) for power in (0, 1, 2))
        determinant = weight * square - mixed * mixed
        bias += (square * by_bias - mixed * by_slope) / determinant
        slope += (weight * by_slope - mixed * by_bias) / determinant
    return bias, slope


if __name__ == "__main__":
    if sys.argv[1:2] == ["fit"]:
        fit(*sys.argv[2:])
    else:
        measure(*sys.argv[1:])
