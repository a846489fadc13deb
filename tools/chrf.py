"""Measures translation by chrF2, against line-parallel files such as DATA/flores.tr and DATA/flores.az.

Tilmach             chrF2 of the first choice
Chosen              chrF2 after one pass that picks, box by box, the closest of the first five options
Known, %            the share of units that the dictionary has
Options             the mean number of options for a unit
Copying the source  chrF2 of the untranslated text

Known and Options count only units that start with a small letter, which leaves out names, numbers and punctuation.
"""

import argparse
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path

from sacrebleu.metrics.chrf import CHRF

from translator_gui import Sentence, Status, TilmachError, Translator

DIRECTIONS = ("tr-az", "az-tr", "tr-tk", "tk-tr", "tr-crh", "crh-tr")
OPTIONS_TRIED = 5
_CHRF = CHRF(char_order=6, word_order=0, beta=2)


class DataError(Exception):
    """The files cannot be measured against each other."""


def read_lines(path: Path) -> list[str]:
    try:
        text = path.read_text("utf-8-sig")
    except OSError as error:
        raise DataError(f"cannot read {path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise DataError(f"{path} is not in UTF-8") from None
    if not text.strip():
        raise DataError(f"{path} is empty")
    # Not splitlines(), which also cuts at separators that a sentence may contain.
    return text.removesuffix("\n").split("\n")


def read_parallel(folder: Path, name: str, direction: str) -> tuple[list[str], list[str]]:
    codes = direction.split("-")
    if len(codes) != 2 or not all(codes):
        raise DataError(f"{direction!r} is not a direction; write it as tr-az")
    source, target = (folder / f"{name}.{code}" for code in codes)
    lines, references = read_lines(source), read_lines(target)
    if len(lines) != len(references):
        raise DataError(f"the files differ in lines: {source} has {len(lines)}, and {target} has {len(references)}")
    return lines, references


def chrf(texts: Sequence[str], references: Sequence[str]) -> float:
    return float(_CHRF.corpus_score(texts, [references]).score)


def first_choice(line: str, sentences: Sequence[Sentence]) -> str:
    """The line as `tilmach translate` prints it."""
    pieces, position = [], 0
    for sentence in sentences:
        pieces += [line[position : sentence.start], unicodedata.normalize("NFC", sentence.target)]
        position = sentence.end
    return "".join(pieces) + line[position:]


def chosen(text: str, boxes: Iterable[Sequence[str]], reference: str) -> str:
    """Each box is a unit's options, the one in the text first. A box not found after the last one is left alone."""
    position = 0
    for options in boxes:
        start = text.find(options[0], position) if options else -1
        if start < 0:
            continue
        before, after = text[:start], text[start + len(options[0]) :]
        best = options[0]
        if len(options) > 1:
            scores = [chrf([before + option + after], [reference]) for option in options[:OPTIONS_TRIED]]
            best = options[scores.index(max(scores))]
        text, position = before + best + after, start + len(best)
    return text


def measure(translator: Translator, lines: Sequence[str], references: Sequence[str], quick: bool) -> dict[str, float]:
    """The file is translated as one text, so earlier lines help to choose senses."""
    firsts, bests = [], []
    words = known = options = 0
    for line, sentences, reference in zip(lines, translator.lines(lines), references, strict=True):
        firsts.append(first_choice(line, sentences))
        if quick:
            continue
        units = [unit for sentence in sentences for unit in sentence.units]
        bests.append(chosen(firsts[-1], ([option.text for option in unit.options] for unit in units), reference))
        counted = [unit for unit in units if unit.source[:1].islower()]
        words += len(counted)
        known += sum(unit.status in (Status.SURE, Status.AMBIGUOUS) for unit in counted)
        options += sum(len(unit.options) for unit in counted)
    figures = {"Tilmach": chrf(firsts, references)}
    if not quick:
        words = max(words, 1)
        figures |= {"Chosen": chrf(bests, references), "Known, %": 100 * known / words, "Options": options / words}
    return figures | {"Copying the source": chrf(lines, references)}


def table(columns: dict[str, dict[str, float]]) -> str:
    """In Markdown, laid out as in docs/figures.md."""
    names = next(iter(columns.values()))
    rows = [["", *columns], ["---"] * (len(columns) + 1)]
    rows += [[name, *(f"{figures[name]:.1f}" for figures in columns.values())] for name in names]
    width = max(map(len, names))
    return "\n".join(f"| {name:<{width}} | {' | '.join(f'{cell:>6}' for cell in cells)} |" for name, *cells in rows)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m tools.chrf", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of the files")
    parser.add_argument(
        "directions", nargs="*", default=DIRECTIONS, metavar="DIRECTION", help=f"by default {' '.join(DIRECTIONS)}"
    )
    parser.add_argument("--set", default="flores", metavar="NAME", help="the files' name before the language code")
    parser.add_argument("--quick", action="store_true", help="leave out the rows that need the options")
    options = parser.parse_intermixed_args(arguments)
    try:
        # Every file is read first, so that a fault in the last one does not show only after minutes of work.
        texts = {direction: read_parallel(options.data, options.set, direction) for direction in options.directions}
        columns = {}
        for direction, (lines, references) in texts.items():
            source, target = direction.split("-")
            columns[direction] = measure(Translator(source, target), lines, references, options.quick)
    except (DataError, TilmachError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    print(table(columns))
    return 0


if __name__ == "__main__":
    sys.exit(main())
