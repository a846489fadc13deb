"""A pair's dictionary: rows that serve both directions, each with its own order of preference."""

import re
import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ...morphology.frequencies import Frequencies
from ...morphology.packed import PackedTable, Packing, Plain
from ...morphology.stems import Lexeme, read_lemma
from ...rules.faults import Faults, LexiconError, Place, fault, unknown
from ...rules.tables import Row, read_rows
from ...rules.tags import Tags, TagSet

COLUMNS = ("lemma", "part of speech", "sense", "translation", "notes")
FORWARD_ONLY, BACKWARD_ONLY = ">", "<"
_GOVERNMENT = re.compile(r"([A-Z]\w*)=([A-Z]\w*)")
_BACKWARD_RANK = re.compile(r"back=([1-9])")
_NOTES = (FORWARD_ONLY, BACKWARD_ONLY, "back=1", "Dat=Abl")


class Pairing(NamedTuple):
    """One row, as written."""

    first: Lexeme
    second: Lexeme
    sense: str
    forward: bool
    backward: bool
    backward_rank: int | None
    government: tuple[tuple[str, str], ...]


class Entry(NamedTuple):
    """One translation of a lemma, in one direction."""

    lemma: str
    part: Tags
    sense: str
    government: tuple[tuple[str, str], ...]
    """Cases of this word's objects: in the source, and in the target."""
    place: Place


Entries = PackedTable[tuple[str, str], Entry]
"""By source lemma and part of speech, best first."""


def dictionary_files(folder: Path) -> list[Path]:
    return [*sorted(folder.glob("dictionary/*.tsv")), *sorted(folder.glob("*.tsv"))]


def read_pairings(folder: Path, tags: TagSet) -> list[Pairing]:
    faults = Faults()
    pairings = []
    for path in dictionary_files(folder):
        with faults.caught():
            for row in read_rows(path, COLUMNS, 4, faults):
                try:
                    pairings.append(_pairing(row, tags))
                except LexiconError as error:
                    faults.found += error.faults
    faults.raise_any()
    return pairings


def _pairing(row: Row, tags: TagSet) -> Pairing:
    first, part_name, sense, second, notes = row.cells
    try:
        part = tags.require_part(part_name, row.place)
    except LexiconError as error:
        raise fault(row.place_of(1), error.faults[0].message) from None
    if not first or not second:
        raise fault(row.place_of(3 if first else 0), "a lemma is missing")
    government, rank = [], None
    for note in notes.split():
        if cases := _GOVERNMENT.fullmatch(note):
            government.append((tags.require(cases[1], row.place_of(4)), tags.require(cases[2], row.place_of(4))))
        elif back := _BACKWARD_RANK.fullmatch(note):
            rank = int(back[1])
        elif note not in (FORWARD_ONLY, BACKWARD_ONLY):
            raise unknown(row.place_of(4), "unknown note", note, _NOTES)
    sides = [Lexeme(lemma, part, row.place, root) for lemma, root in map(read_lemma, (first, second))]
    forward, backward = BACKWARD_ONLY not in notes.split(), FORWARD_ONLY not in notes.split()
    return Pairing(sides[0], sides[1], sense, forward, backward, rank, tuple(government))


def forward_entries(pairings: Iterable[Pairing]) -> Entries:
    """In the order of the rows."""
    return _index((p.first, p.second, p.sense, p.government) for p in pairings if p.forward)


def backward_entries(pairings: Iterable[Pairing], frequencies: Frequencies) -> Entries:
    """Of lemmas with the same rank the commoner comes first, wherever their rows stand."""

    def order(item: tuple[float, Pairing]) -> tuple[float, int, int, str]:
        rank, lemma = item[0], item[1].first.lemma
        return rank, -frequencies.of(lemma, item[1].first.part[0]), len(lemma), lemma

    ranked = sorted(_with_backward_ranks(pairings), key=order)
    return _index((p.second, p.first, p.sense, tuple((b, a) for a, b in p.government)) for _, p in ranked)


def _with_backward_ranks(pairings: Iterable[Pairing]) -> Iterator[tuple[float, Pairing]]:
    """A word translates back first as the lemma whose own first translation it is. `back=1` comes before that."""
    seen: Counter[tuple[str, Tags]] = Counter()
    for pairing in pairings:
        key = (pairing.first.lemma, pairing.first.part)
        position = min(seen[key], 1) if pairing.forward else 0.5
        seen[key] += pairing.forward
        if pairing.backward:
            yield pairing.backward_rank or 1.25 + position, pairing


def _index(rows: Iterable[tuple[Lexeme, Lexeme, str, tuple[tuple[str, str], ...]]]) -> Entries:
    entries: Entries = PackedTable(Packing(_entry_apart, _entry_together))
    for source, target, sense, government in rows:
        entry = Entry(target.lemma, target.part, sense, government, target.place)
        entries.add((source.lemma, sys.intern("+".join(source.part))), entry)
    return entries


def _entry_apart(entry: Entry) -> tuple[Hashable, Plain]:
    return (entry.part, entry.government, entry.place.file), (entry.lemma, entry.sense, entry.place.line)


def _entry_together(common: Any, own: Plain) -> Entry:
    part, government, file = common
    return Entry(own[0], part, own[1], government, Place(file, own[2]))
