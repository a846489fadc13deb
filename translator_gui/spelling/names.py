"""Names that are known only as spellings. Nothing says how they sound, so the analyser does not have them."""

from pathlib import Path

from ..rules.faults import Faults
from ..rules.tables import read_rows


def read_names(folder: Path) -> list[str]:
    faults, names = Faults(), []
    for path in sorted(folder.glob("names*.tsv")):
        for row in read_rows(path, ("name",), 1, faults):
            if row.cells[0].isalpha():
                names.append(row.cells[0])
            else:
                faults.add(row.place, "a name here is one word, of letters only")
    faults.raise_any()
    return names
