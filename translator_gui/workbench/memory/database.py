"""One profile's SQLite file, which several programs may share. Each call opens it anew; reading creates nothing."""

import os
import shutil
import sqlite3
import tempfile
import weakref
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from ...errors import PersonalDataLocked, TilmachError
from .schema import VERSION, upgrade

LOCK_WAIT_SECONDS = 10
Values = Sequence[object] | Mapping[str, object]


class Database:
    def __init__(self, path: Path, name: str = "", lock_wait: float = LOCK_WAIT_SECONDS) -> None:
        """`name` is the profile's, which a new file is given."""
        self.path, self._name, self._lock_wait = path, name, lock_wait
        self._upgraded_copy: Path | None = None

    def read(self, query: str, values: Values = ()) -> list[Any]:
        return list(self.rows(query, values))

    def rows(self, query: str, values: Values = ()) -> Iterator[Any]:
        with self.reading() as connection:
            yield from connection.execute(query, values) if connection else ()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection | None]:
        """None if nothing was ever stored."""
        with self._explained("read"):
            if not self.path.exists():
                yield None
                return
            with closing(self._connect(self._upgraded_copy or self.path)) as connection:
                version = self._version(connection)
                if version in (0, VERSION):
                    yield connection if version else None
                    return
            self._upgrade()
            with self.reading() as upgraded:
                yield upgraded

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """All of it is written, or none."""
        with self._explained("write"):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self._transaction(self.path) as connection:
                yield connection
                # By the previous one a writer can tell that nobody else wrote before it.
                connection.execute(
                    "REPLACE INTO settings SELECT 'previous revision', value FROM settings WHERE key = 'revision'"
                )
                connection.execute("REPLACE INTO settings VALUES ('revision', ?)", (os.urandom(8).hex(),))

    @property
    def revision(self) -> str:
        """Changes with every write."""
        return self.setting("revision")

    def setting(self, key: str) -> str:
        return next((value for (value,) in self.read("SELECT value FROM settings WHERE key = ?", (key,))), "")

    def _upgrade(self) -> None:
        """A file that may not be written is still read, through a copy."""
        try:
            with self._transaction(self.path):
                return
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode & 0xFF not in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN):
                raise
        folder = tempfile.mkdtemp(prefix="tilmach-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        copy = Path(shutil.copyfile(self.path, Path(folder, self.path.name)))
        with self._transaction(copy):
            self._upgraded_copy = copy

    @contextmanager
    def _transaction(self, path: Path) -> Iterator[sqlite3.Connection]:
        with closing(self._connect(path)) as connection:
            connection.execute("PRAGMA secure_delete = FAST")
            connection.execute("BEGIN IMMEDIATE")
            if (version := self._version(connection)) < VERSION:
                upgrade(connection, version)
                connection.execute("INSERT OR IGNORE INTO settings VALUES ('name', ?)", (self._name,))
            yield connection
            connection.execute("COMMIT")

    def _connect(self, path: Path) -> sqlite3.Connection:
        return sqlite3.connect(path, timeout=self._lock_wait, isolation_level=None)

    def _version(self, connection: sqlite3.Connection) -> int:
        version: int = connection.execute("PRAGMA user_version").fetchone()[0]
        if version > VERSION:
            raise TilmachError(f"{self.path} was written by a newer Tilmach; upgrade to use your personal data")
        return version

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError, UnicodeError) as error:
            if getattr(error, "sqlite_errorcode", 0) & 0xFF == sqlite3.SQLITE_BUSY:
                message = f"cannot {action} your personal data in {self.path} now: another program has locked it"
                raise PersonalDataLocked(message) from None
            raise TilmachError(f"cannot {action} your personal data in {self.path}: {error}") from None
