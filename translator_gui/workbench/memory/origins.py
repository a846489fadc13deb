"""Where and when each thing in a profile came from."""

import sqlite3
from datetime import UTC, datetime
from enum import StrEnum

from ...errors import TilmachError
from ...translation.resources.library import library_at

Pair = tuple[str, str]


class Kind(StrEnum):
    CONFIRMATION = "confirmation"
    """Its name is the sentence."""
    THROUGHOUT = "throughout"
    """A translation that was to be used throughout."""
    LEARNED = "learned"
    """This and the next two are files, by their names."""
    MEMORY = "memory"
    GLOSSARY = "glossary"
    EARLIER = "earlier"
    """The sentences that release 0.1.0 stored."""


IMPORTS = (Kind.LEARNED, Kind.MEMORY, Kind.GLOSSARY)


def require_pair(pair: Pair) -> None:
    if library_at().require(pair[0]) == library_at().require(pair[1]):
        raise TilmachError(f"the source and the target are the same language, {pair[0]}")


def now() -> str:
    """As TMX writes a date, which sorts by time."""
    return datetime.now(UTC).strftime("%Y%m%dT%H%M%SZ")


def new_origin(
    connection: sqlite3.Connection, kind: Kind, name: str, pair: Pair, *, date: str | None = None, digest: str = ""
) -> int:
    values = (kind, name, now() if date is None else date, *pair, digest)
    return connection.execute("INSERT INTO origins VALUES (NULL,?,?,?,?,?,?,NULL)", values).lastrowid or 0
