"""Fits the weights of the signs of doubt, and writes them into lexicons/common/doubt-weights.tsv.

python -m tools.fit_doubt DATA

It is a logistic regression of wrong against right words, with no weight below zero, solved one weight at a time by
Newton's method. The words are those of the drafts in `tools/graded`, and those of DATA/flores.CODE and
DATA/tatoeba-CODE.CODE that their references can judge. The second kind all have rivals and are judged less surely, so
they count for less and have a bias of their own. Each direction of a pair then gets the threshold that marks an
eighth of its graded words, and the other routes get one together. `tools/graded/held-out` takes no part.
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import log
from pathlib import Path

from tools.judging import Judged, by_grades, by_reference
from tools.measure_marks import report
from translator_gui.translation.decoding.confidence import BIAS, Model, logistic
from translator_gui.translation.decoding.doubts import MENDED_SLIP, NO_FORM, REAL_WORD_GUESS, UNKNOWN_WORD
from translator_gui.translation.resources.library import library_at
from translator_gui.translation.weights import DOUBT_FILE, MARK_BELOW, read_doubt_weights

REFERENCE_BIAS = "bias of references"
REFERENCE_WORTH = 0.3
SHRINKING = 0.3
ROUNDS = 150
# Some texts get more marks than the graded drafts do, and a page of marks is no help.
MOST_MARKED = 0.125
# The confidence that each of these signs leaves at most. Too few words have them to be sure of their marks by fitting.
CEILINGS = {NO_FORM: 0.01, UNKNOWN_WORD: 0.75, REAL_WORD_GUESS: 0.75, MENDED_SLIP: 0.75}

Example = tuple[tuple[tuple[str, float], ...], bool]
"""A word's signs with its bias, and whether it is wrong."""


def examples(words: Iterable[Judged], bias: str, worth: float) -> dict[Example, float]:
    """How much each counts."""
    found = Counter((((bias, 1.0), *word.signs.items()), word.is_wrong) for word in words)
    return {(signs, is_wrong): worth * count for (signs, is_wrong), count in found.items() if is_wrong is not None}


def fit(worths: Mapping[Example, float], names: Iterable[str]) -> dict[str, float]:
    weights = dict.fromkeys([BIAS, REFERENCE_BIAS, *names], 0.0)
    columns: dict[str, list[tuple[int, float, bool, float]]] = defaultdict(list)
    for number, ((signs, is_wrong), worth) in enumerate(worths.items()):
        for name, value in signs:
            columns[name].append((number, value, is_wrong, worth))
    log_odds = [0.0] * len(worths)
    for _ in range(ROUNDS):
        for name, weight in weights.items():
            is_bias = name in (BIAS, REFERENCE_BIAS)
            slope, curve = 0.0 if is_bias else -SHRINKING * weight, SHRINKING
            for number, value, is_wrong, worth in columns[name]:
                chance = logistic(log_odds[number])
                slope += worth * value * (is_wrong - chance)
                curve += worth * value * value * chance * (1 - chance)
            # A full step overshoots where the chances are near 0 or 1.
            wanted = weight + max(-1, min(slope / curve, 1))
            weights[name] = wanted if is_bias else max(wanted, _least(name, weights[BIAS]))
            for number, value, _, _ in columns[name]:
                log_odds[number] += value * (weights[name] - weight)
    return {name: round(weight, 2) for name, weight in weights.items() if name != REFERENCE_BIAS}


def _least(name: str, bias: float) -> float:
    return log(1 / CEILINGS[name] - 1) - bias if name in CEILINGS else 0


def thresholds(words: Iterable[Judged], directions: Sequence[str]) -> dict[str, float]:
    confidences: dict[str, list[float]] = defaultdict(list)
    for word in words:
        row = f"{MARK_BELOW}-{word.direction}" if word.direction in directions else MARK_BELOW
        confidences[row].append(word.confidence)
    return {row: sorted(found)[int(MOST_MARKED * len(found))] for row, found in confidences.items()}


def with_weights(table: str, weights: Mapping[str, float]) -> str:
    """Its comments stay, and a row that it lacks comes last."""
    for name, weight in weights.items():
        row = f"{name}\t{weight:g}"
        table, count = re.subn(rf"^{name}\t.*", row, table, flags=re.MULTILINE)
        table += "" if count else f"{row}\n"
    return table


def _parallel(data: Path, directions: Iterable[str]) -> Iterator[Judged]:
    for direction in directions:
        codes = direction.split("-")
        for name in ("flores", *(f"tatoeba-{code}" for code in codes)):
            source, reference = (data / f"{name}.{code}" for code in codes)
            if source.exists() and reference.exists():
                yield from by_reference(direction, source, reference)


def main(arguments: list[str]) -> None:
    if len(arguments) != 1:
        sys.exit(__doc__)
    library = library_at()
    directions = ["-".join(direction) for pair in library.pairs for direction in (pair, pair[::-1])]
    if not (parallel := examples(_parallel(Path(arguments[0]), directions), REFERENCE_BIAS, REFERENCE_WORTH)):
        sys.exit(f"{arguments[0]} has no parallel text, such as flores.tr and flores.az")
    graded = list(by_grades())
    model = Model(fit(examples(graded, BIAS, 1) | parallel, [*_signs(library.root)]))
    graded = [word._replace(confidence=model.confidence(word.signs)) for word in graded]
    model.weights.update(thresholds(graded, directions))
    path = library.root / DOUBT_FILE
    path.write_text(with_weights(path.read_text("utf-8"), model.weights), "utf-8", newline="\n")
    marked = [word._replace(doubtful=word.confidence < model.mark_below(word.direction)) for word in graded]
    print(*report(marked), sep="\n")


def _signs(root: Path) -> Iterator[str]:
    return (name for name in read_doubt_weights(root) if name != BIAS and not name.startswith(MARK_BELOW))


if __name__ == "__main__":
    main(sys.argv[1:])
