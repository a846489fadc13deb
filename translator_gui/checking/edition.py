"""Which edition of the rule language a lexicons folder is written in. Only `tilmach check` tells them apart."""

from pathlib import Path

from ..rules.faults import Place, fault
from ..rules.tables import read_lines

EDITION_FILE = "edition.txt"
FIRST_EDITION, LATEST_EDITION = 1, 2


def read_edition(root: Path) -> int:
    path = root / EDITION_FILE
    if not path.is_file():
        return FIRST_EDITION
    known = {str(edition): edition for edition in range(FIRST_EDITION, LATEST_EDITION + 1)}
    lines = [(number, line.partition("#")[0].strip()) for number, line in enumerate(read_lines(path), 1)]
    number, text = next(((number, text) for number, text in lines if text), (1, ""))
    if text not in known:
        raise fault(Place(str(path), number), f"this Tilmach knows the editions {' and '.join(known)}, not {text!r}")
    return known[text]
