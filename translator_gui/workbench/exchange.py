"""Brings other programs' files into the workbench, and takes the work out again."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..errors import TilmachError
from ..formats.plain import decode, write_text
from ..storage import read_file
from ..text.sentences import split_lines
from .document import Languages
from .saving import Original
from .segment import Segment
from .store import Pair, Store

FILE_SUFFIXES: tuple[str, ...] = (".txt",)


class AmbiguousEncoding(TilmachError):
    previews: dict[str, str]


class Imported(NamedTuple):
    source: str
    original: Original
    is_structured: bool


def import_file(path: Path, language: str, encoding: str | None = None) -> Imported:
    content = read_file(path)
    source = "\n".join(line for line, _ in split_lines(decode(content, str(path), encoding)))
    return Imported(source, Original(path.name, content, encoding), False)


def is_structured(original: Original) -> bool:
    return False


def export_file(path: Path, original: Original | None, segments: Sequence[Segment], languages: Languages) -> None:
    write_text(path, "".join(segment.text + segment.gap for segment in segments))


def import_words(path: Path, pair: Pair, store: Store) -> int:
    raise TilmachError("word tables cannot be read yet")


def export_words(path: Path, pair: Pair, store: Store) -> int:
    raise TilmachError("word tables cannot be written yet")


def import_memory(path: Path, store: Store) -> int:
    raise TilmachError("TMX cannot be read yet")


def export_memory(path: Path, store: Store) -> int:
    raise TilmachError("TMX cannot be written yet")
