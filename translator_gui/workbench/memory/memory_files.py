"""Brings a translation memory in from TMX, and writes it out."""

from collections.abc import Iterator
from hashlib import sha256
from itertools import combinations
from pathlib import Path

from ...errors import TilmachError
from ...formats import tmx
from ...formats.limits import MEGABYTE, open_file
from ...translation.resources.library import library_at
from ...writing.files import write_file
from .folding import tidy
from .origins import Kind, now
from .store import Store
from .unit_rows import Unit, insert_units
from .units import whole_memory


def import_memory(path: Path, store: Store, encoding: str | None = None) -> int:
    """Counts pairs of sentences: a unit in three known languages gives three. All of the file goes in, or none."""
    codes, found = library_at().codes, set[str]()

    def units() -> Iterator[Unit]:
        for unit in tmx.read_units(stream, str(path), encoding):
            found.update(unit.sentences or [""])
            for source, target in combinations([code for code in unit.sentences if code in codes], 2):
                yield _unit_of(unit, source, target, today)

    with open_file(path) as stream:
        today, digest = now(), sha256()
        while block := stream.read(MEGABYTE):
            digest.update(block)
        with store.importing(Kind.MEMORY, path.name, ("", ""), digest.hexdigest()) as (connection, origin):
            count = insert_units(connection, origin, units())
            if found and not count:
                has = ", ".join(sorted(filter(None, found))) or "none"
                raise TilmachError(f"{path} has no sentence in two of the languages {', '.join(codes)}; it has {has}")
    return count


def _unit_of(unit: tmx.TranslationUnit, source: str, target: str, today: str) -> Unit:
    """One with no date is as new as its import."""
    texts = tidy(unit.sentences[source]), tidy(unit.sentences[target])
    return Unit(source, target, *texts, unit.date or today, unit.properties, unit.is_for_one_place)


def export_memory(path: Path, store: Store) -> int:
    """Only the profile's own sentences, and none that is switched off."""
    count = 0

    def units() -> Iterator[tmx.TranslationUnit]:
        nonlocal count
        for unit in whole_memory(store.database):
            count += 1
            yield tmx.TranslationUnit({unit.source: unit.sentence, unit.target: unit.translation}, *unit[4:6])

    sources = store.database.read("SELECT DISTINCT source FROM units")
    write_file(path, tmx.write_units(units(), sources[0][0] if len(sources) == 1 else ""))
    return count
