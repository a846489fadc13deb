"""A pair's dictionary: rows that serve both directions, each with its own order of preference.

A row is read once, takes the features that its two lemmas have in their languages' tables, and becomes an entry in each
direction that it serves. Forwards, entries keep the order of the rows. Backwards, a row that is its first lemma's own
first translation comes before the others, and the commoner lemma breaks a tie.
"""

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
from ...rules.features import NO_FEATURES, Classes, FeatureTable
from ...rules.tables import Row, read_rows
from ...rules.tags import Tags, TagSet

COLUMNS = ("lemma", "part of speech", "sense", "translation", "notes")
FORWARD_ONLY, BACKWARD_ONLY = ">", "<"
_GOVERNMENT = re.compile(r"([A-Z]\w*)=([A-Z]\w*)")
_BACKWARD_RANK = re.compile(r"back=([1-9])")
_NOTES = (FORWARD_ONLY, BACKWARD_ONLY, "back=1", "Dat=Abl")
_NO_CLASSES, _NO_FRAME = frozenset[str](), frozenset[tuple[str, str]]()

_Words = tuple[str, str, Tags]
"""A lemma, its translation, and their part of speech."""


class Pairing(NamedTuple):
    """One row, as written."""

    first: Lexeme
    second: Lexeme
    sense: str
    forward: bool
    backward: bool
    backward_rank: int | None
    government: tuple[tuple[str, str], ...]
    """The cases of objects that differ: on the first side, and on the second."""
    classes: frozenset[str]
    frame: frozenset[tuple[str, str]]
    """All the governed cases that are known, those that are the same on both sides too."""


class Entry(NamedTuple):
    """One translation of a lemma, in one direction."""

    lemma: str
    part: Tags
    sense: str
    government: tuple[tuple[str, str], ...]
    """The cases of this word's objects that differ: in the source, and in the target."""
    place: Place
    features: tuple[str, ...] = ()
    """As word tests write them: `Human`, `Dat>` for a case that the source governs, `>Abl` for the target's."""
    shared_senses: tuple[str, ...] = ()
    """The other senses that the two words share, by rows that serve only the opposite direction."""


Entries = PackedTable[tuple[str, str], Entry]
"""By source lemma and part of speech, best first."""


def source_features(entry: Entry) -> tuple[str, ...]:
    """Those that still hold when a person gives the word a translation of their own."""
    return tuple(feature for feature in entry.features if not feature.startswith(">"))


def dictionary_files(folder: Path) -> list[Path]:
    return [*sorted(folder.glob("dictionary/*.tsv")), *sorted(folder.glob("*.tsv"))]


def read_pairings(folder: Path, tags: TagSet, first: FeatureTable, second: FeatureTable) -> list[Pairing]:
    """The tables are those of the pair's two languages."""
    faults = Faults()
    pairings = []
    for path in dictionary_files(folder):
        with faults.caught():
            for row in read_rows(path, COLUMNS, 4, faults):
                try:
                    pairings.append(_with_features(_pairing(row, tags, first.classes), first, second))
                except LexiconError as error:
                    faults.found += error.faults
    faults.raise_any()
    return pairings


def _pairing(row: Row, tags: TagSet, classes: Classes) -> Pairing:
    first, part_name, sense, second, notes = row.cells
    try:
        part = tags.require_part(part_name, row.place)
    except LexiconError as error:
        raise fault(row.place_of(1), error.faults[0].message) from None
    if not first or not second:
        raise fault(row.place_of(3 if first else 0), "a lemma is missing")
    government, rank, own_classes = [], None, _NO_CLASSES
    for note in notes.split():
        if cases := _GOVERNMENT.fullmatch(note):
            government.append((tags.require(cases[1], row.place_of(4)), tags.require(cases[2], row.place_of(4))))
        elif back := _BACKWARD_RANK.fullmatch(note):
            rank = int(back[1])
        elif note in classes.implied:
            own_classes |= classes.implied[note]
        elif note not in (FORWARD_ONLY, BACKWARD_ONLY):
            raise unknown(row.place_of(4), "unknown note", note, [*_NOTES, *classes.implied])
    sides = [Lexeme(lemma, part, row.place, root) for lemma, root in map(read_lemma, (first, second))]
    forward, backward = BACKWARD_ONLY not in notes.split(), FORWARD_ONLY not in notes.split()
    return Pairing(sides[0], sides[1], sense, forward, backward, rank, tuple(government), own_classes, _NO_FRAME)


def _with_features(row: Pairing, first: FeatureTable, second: FeatureTable) -> Pairing:
    """A case that one side governs is governed by the other too, unless a note on the row changes it."""
    of_first = first.of(row.first.lemma, row.first.part[0], row.sense)
    of_second = second.of(row.second.lemma, row.second.part[0], row.sense)
    if of_first is of_second is NO_FEATURES and not row.government:
        return row
    kept_from_first = of_first.cases - {old for old, _ in row.government}
    kept_from_second = of_second.cases - {new for _, new in row.government}
    frame = frozenset(row.government).union((case, case) for case in kept_from_first | kept_from_second)
    return row._replace(classes=row.classes | of_first.classes | of_second.classes, frame=frame)


def forward_entries(pairings: Iterable[Pairing]) -> Entries:
    """In the order of the rows."""
    return _index((pairing for pairing in pairings if pairing.forward), {})


def backward_entries(pairings: Iterable[Pairing], frequencies: Frequencies) -> Entries:
    """Of lemmas with the same rank the commoner comes first, wherever their rows stand."""

    def order(item: tuple[float, Pairing]) -> tuple[float, int, int, str]:
        rank, lemma = item[0], item[1].first.lemma
        return rank, -frequencies.of(lemma, item[1].first.part[0]), len(lemma), lemma

    pairings, shared = list(pairings), dict[_Words, tuple[str, ...]]()
    for row in pairings:
        if row.sense and not row.backward:
            words = (row.second.lemma, row.first.lemma, row.first.part)
            shared[words] = (*shared.get(words, ()), row.sense)
    ranked = sorted(_with_backward_ranks(pairings), key=order)
    return _index((_turned_round(pairing) for _, pairing in ranked), shared)


def _turned_round(row: Pairing) -> Pairing:
    government = tuple((new, old) for old, new in row.government)
    frame = frozenset((new, old) for old, new in row.frame)
    return row._replace(first=row.second, second=row.first, government=government, frame=frame)


def _with_backward_ranks(pairings: Iterable[Pairing]) -> Iterator[tuple[float, Pairing]]:
    """A word translates back first as the lemma whose own first translation it is. `back=1` comes before that."""
    seen: Counter[tuple[str, Tags]] = Counter()
    for pairing in pairings:
        key = (pairing.first.lemma, pairing.first.part)
        position = min(seen[key], 1) if pairing.forward else 0.5
        seen[key] += pairing.forward
        if pairing.backward:
            yield pairing.backward_rank or 1.25 + position, pairing


def _index(rows: Iterable[Pairing], shared_senses: dict[_Words, tuple[str, ...]]) -> Entries:
    """From each row's first side to its second."""
    entries: Entries = PackedTable(Packing(_entry_apart, _entry_together))
    for row in rows:
        source, target = row.first, row.second
        governed = {feature for old, new in row.frame for feature in (f"{old}>", f">{new}")}
        features = tuple(sorted(row.classes | governed))
        shared = shared_senses.get((source.lemma, target.lemma, target.part), ())
        entry = Entry(target.lemma, target.part, row.sense, row.government, target.place, features, shared)
        entries.add((source.lemma, sys.intern("+".join(source.part))), entry)
    return entries


def _entry_apart(entry: Entry) -> tuple[Hashable, Plain]:
    common = (entry.part, entry.government, entry.place.file, entry.features, entry.shared_senses)
    return common, (entry.lemma, entry.sense, entry.place.line)


def _entry_together(common: Any, own: Plain) -> Entry:
    part, government, file, features, shared_senses = common
    return Entry(own[0], part, own[1], government, Place(file, own[2]), features, shared_senses)
