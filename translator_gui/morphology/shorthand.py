"""A language's table of words as they are typed in chat, and what each stands for."""

from pathlib import Path

from ..rules.faults import Faults
from ..rules.tables import read_rows

SHORTHAND = "shorthand.tsv"
BEGINNING = "-"
"""Ends both sides of a row that is for every word which begins so."""


def read_shorthand(folder: Path) -> dict[str, tuple[str, ...]]:
    """By what is typed. A row with no standard spelling is of a word that stays as it is."""
    path, faults = folder / SHORTHAND, Faults()
    table: dict[str, tuple[str, ...]] = {}
    for row in read_rows(path, ("as typed", "standard spelling"), 1, faults) if path.exists() else ():
        typed, standard = row.cells
        for word in typed.split():
            if word.endswith(BEGINNING) != standard.endswith(BEGINNING) or not word.islower():
                faults.add(row.place, f"write {word} in small letters, and end both sides or neither with {BEGINNING}")
            table[word] = (*table.get(word, ()), standard)
    faults.raise_any()
    return table
