"""Brings a glossary in from a table or a termbase, and writes it out as a table."""

import io
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from ...errors import TilmachError
from ...formats import tables, tbx
from ...formats.limits import read_limited
from ...formats.xml_stream import root_name
from ...morphology.stems import read_lemma
from ...translation.personal_word import PersonalWord
from ...writing.files import write_file
from .origins import Kind, Pair, require_pair
from .store import Store, insert_words
from .word_table import as_row, part_named, words_in, words_of


class Conflict(NamedTuple):
    place: str
    term: str
    translation: str
    earlier: str
    """The translation that came first until now. It is still offered."""


class GlossaryReport(NamedTuple):
    imported: int
    conflicts: list[Conflict]
    faults: list[str]
    """Each begins with its row."""


def import_words(path: Path, pair: Pair, store: Store, encoding: str | None = None) -> GlossaryReport:
    """Raises if no row is good."""
    require_pair(pair)
    content = read_limited(path)
    first = {_term(word): _translation(word) for word in store.words(pair) if not word.hidden}
    words: dict[PersonalWord, None] = {}
    conflicts, faults = [], []
    for place, found in _rows(content, str(path), pair, encoding):
        if isinstance(found, TilmachError):
            faults.append(f"{place}: {found}")
            continue
        for term, translation in {_term(word): _translation(word) for word in found if not word.hidden}.items():
            if first.get(term, translation) not in map(_translation, found):
                conflicts.append(Conflict(place, term[0], translation, first[term]))
            first[term] = translation
        for word in found:
            words[word] = words.pop(word, None)
    if not words:
        problem = f", {faults[0]}; nothing was imported" if faults else " has no rows of a term and its translation"
        raise TilmachError(f"{path}{problem}")
    with store.importing(Kind.GLOSSARY, path.name, pair, sha256(content).hexdigest()) as (connection, origin):
        insert_words(connection, origin, words)
    return GlossaryReport(len(words), conflicts, faults)


def export_words(path: Path, pair: Pair, store: Store) -> int:
    require_pair(pair)
    words = store.words(pair)
    write_file(path, tables.write_table(map(as_row, words), as_csv=path.suffix.lower() == ".csv"))
    return len(words)


def _rows(
    content: bytes, name: str, pair: Pair, encoding: str | None
) -> Iterator[tuple[str, list[PersonalWord] | TilmachError]]:
    if root_name(stream := io.BytesIO(content)) in tbx.ROOTS:
        for number, concept in enumerate(tbx.read_concepts(stream, name, encoding), 1):
            source, target = ("|".join(concept.terms.get(code, ())) for code in pair)
            cells = {"source": source, "target": target, "part": part_named(concept.part), "note": concept.note}
            try:
                yield f"entry {number}", words_of(cells, pair)
            except TilmachError as error:
                yield f"entry {number}", error
        return
    sheets = tables.read_tables(content, name, pair, encoding)
    for sheet, rows in sheets.items():
        before = f"sheet {sheet}, " if len(sheets) > 1 else ""
        try:
            yield from ((f"{before}row {number}", found) for number, found in words_in(rows, pair))
        except TilmachError as error:
            yield f"{before}header", error


def _term(word: PersonalWord) -> tuple[str, str]:
    return read_lemma(word.source.lemma)[0], word.part


def _translation(word: PersonalWord) -> str:
    return read_lemma(word.target.lemma)[0]
