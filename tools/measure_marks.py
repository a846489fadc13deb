"""Measures the marks on doubtful words, against a reference translation.

python -m tools.measure_marks FROM TO SOURCE REFERENCE

A first choice counts as wrong where the reference lacks it and has another of the unit's options.
"""

import re
import sys
from pathlib import Path

from translator_gui import Translator


def main(source: str, target: str, source_file: str, reference_file: str) -> None:
    lines, references = (Path(name).read_text("utf-8").splitlines() for name in (source_file, reference_file))
    words = marked = wrong = caught = 0
    for sentences, reference in zip(Translator(source, target).lines(lines), references, strict=True):
        for unit in (unit for sentence in sentences for unit in sentence.units if unit.source[0].isalpha()):
            found = [
                bool(re.search(rf"\b{re.escape(option.text)}\b", reference, re.IGNORECASE)) for option in unit.options
            ]
            is_wrong = not found[0] and any(found)
            words, marked = words + 1, marked + unit.doubtful
            wrong, caught = wrong + is_wrong, caught + (is_wrong and unit.doubtful)
    print(
        f"{source}-{target}: marked {marked / words:.1%} of {words} units; caught {caught / wrong:.1%} of {wrong} wrong"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
