"""The words that the checks compare, from `common/review-words.tsv`."""

from decimal import Decimal
from functools import cache

from ...rules.faults import Faults
from ...rules.tables import read_rows
from ...translation.resources.library import library_at


@cache
def words_of_kind(kind: str) -> dict[str, Decimal]:
    """By lemma, its value."""
    rows = read_rows(library_at().root / "common" / "review-words.tsv", ("kind", "value", "lemmas"), 3, Faults())
    return {
        lemma.strip(): Decimal(row.cells[1])
        for row in rows
        if row.cells[0] == kind
        for lemma in row.cells[2].split(",")
    }
