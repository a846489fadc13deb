"""The profiles of this computer: the default one, and a file for each that has a name."""

import json
import re
import sqlite3
import tempfile
import unicodedata
from contextlib import closing, suppress
from hashlib import sha256
from pathlib import Path

from ...errors import PersonalDataLocked, TilmachError
from ...formats.limits import open_file
from ...storage import is_same_file, personal_folder
from ...writing.files import write_file
from .database import LOCK_WAIT_SECONDS
from .store import Store

DEFAULT = ""
SUFFIX = ".sqlite3"
_SOURCES, _FORMER_NAMES = "sources", "former names"
_SQLITE = b"SQLite format 3\0"
_LONGEST_HINT, _BLOCK = 30, 1 << 20


def profile_name(text: str) -> str:
    """Any text is one. Bytes that a terminal could not decode are made harmless."""
    text = text.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")
    return " ".join(unicodedata.normalize("NFC", text).split())


class Profiles:
    def __init__(self, lock_wait: float = LOCK_WAIT_SECONDS) -> None:
        self._lock_wait, self._folder = lock_wait, personal_folder() / "profiles"
        self._stores: dict[str, Store] = {}

    def store(self, name: str) -> Store:
        """A new name is an empty profile, which has no file until something is stored."""
        name = profile_name(name)
        return self._stores.get(name) or self._stores.setdefault(name, self._open(name))

    def _open(self, name: str) -> Store:
        if name == DEFAULT:
            return Store(lock_wait=self._lock_wait)
        # The hint is for people, and the digest keeps names apart on any file system.
        hint = re.sub(r"[^a-z0-9]+", "-", unicodedata.normalize("NFKD", name).lower())[:_LONGEST_HINT].strip("-")
        path = self._folder / f"{hint or 'profile'}-{sha256(name.encode()).hexdigest()[:16]}{SUFFIX}"
        return Store(path, name=name, lock_wait=self._lock_wait)

    def names(self) -> list[str]:
        """The default first. A file that cannot be read now is left out."""
        found = []
        for path in self._folder.glob(f"*{SUFFIX}"):
            with suppress(TilmachError):
                name = Store(path, lock_wait=self._lock_wait).database.setting("name")
                found += [name] if name and self.store(name).path == path else []
        return [DEFAULT, *sorted(found, key=str.casefold)]

    def present_name(self, name: str) -> str:
        """Of the profile that a document names, which may have been renamed since."""
        if self._exists(name):
            return name
        return next((other for other in self.names() if name in self._list(other, _FORMER_NAMES)), name)

    def create(self, name: str) -> None:
        with self.store(self._free(name)).database.writing():
            pass

    def sources(self, name: str) -> list[str]:
        """The other profiles that this one reads, and never writes."""
        return [other for other in self._list(name, _SOURCES) if self._exists(other)]

    def set_sources(self, name: str, sources: list[str]) -> None:
        others = dict.fromkeys(map(self._existing, sources))
        self._set(self.store(name), _SOURCES, json.dumps([other for other in others if other != profile_name(name)]))

    def copy(self, name: str, new_name: str) -> None:
        self._put(self.store(self._existing(name)), self._free(new_name), {_FORMER_NAMES: "[]"})

    def rename(self, name: str, new_name: str) -> None:
        name, new_name = self._existing(name), self._free(new_name)
        if name == DEFAULT:
            raise TilmachError("the default profile cannot be renamed; copy it under the new name")
        former = json.dumps([*self._list(name, _FORMER_NAMES), name])
        self._put(self.store(name), new_name, {_FORMER_NAMES: former})
        self._remove(name, [new_name])

    def delete(self, name: str) -> None:
        """The default profile is emptied."""
        self._remove(self._existing(name), [])

    def export(self, name: str, path: Path) -> None:
        """The file says nothing of other profiles."""
        store = self.store(self._existing(name))
        if is_same_file(path, store.path) or is_same_file(path.parent, self._folder):
            raise TilmachError(f"{path} is where profiles are kept; name another file")
        self._write_copy(store, path, {_SOURCES: "[]", _FORMER_NAMES: "[]"})

    def take_in(self, path: Path, name: str) -> None:
        """An exported profile, or the personal data of another computer. The file is left as it is."""
        name = self._free(name)
        with open_file(path) as stream, tempfile.TemporaryDirectory() as folder:
            if stream.read(len(_SQLITE)) != _SQLITE:
                raise TilmachError(f"{path} is not a profile that Tilmach exported")
            (copy := Path(folder, path.name)).write_bytes(_SQLITE + stream.read())
            with (store := Store(copy)).database.reading() as connection:
                if connection is None:
                    raise TilmachError(f"{path} is a database, but not a profile that Tilmach exported")
            self._put(store, name, {_SOURCES: "[]", _FORMER_NAMES: "[]"})

    def _put(self, store: Store, name: str, settings: dict[str, str]) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        self._write_copy(store, self.store(name).path, settings | {"name": name})

    def _write_copy(self, store: Store, path: Path, settings: dict[str, str]) -> None:
        with tempfile.TemporaryDirectory() as folder:
            copy = Store(Path(folder, "copy"), name=store.name)
            with store.database.reading() as connection:
                if connection:
                    connection.execute("VACUUM INTO ?", (str(copy.path),))
            for key, value in settings.items():
                self._set(copy, key, value)
            # What was deleted must not travel in the index, or in the file's free pages.
            with closing(sqlite3.connect(copy.path, isolation_level=None)) as connection:
                connection.executescript("INSERT INTO unit_stems (unit_stems) VALUES ('optimize'); VACUUM")
            with copy.path.open("rb") as stream:
                write_file(path, iter(lambda: stream.read(_BLOCK), b""))

    def _remove(self, name: str, heirs: list[str]) -> None:
        for other in self.names():
            if name in (sources := self._list(other, _SOURCES)):
                self.set_sources(other, [new for old in sources for new in (heirs if old == name else [old])])
        path = self.store(name).path
        try:
            path.unlink(missing_ok=True)
        except PermissionError:
            raise PersonalDataLocked(f"cannot delete {path}: it is in use, or you may not change its folder") from None

    def _exists(self, name: str) -> bool:
        return name == DEFAULT or self.store(name).path.exists()

    def _existing(self, name: str) -> str:
        if not self._exists(name := profile_name(name)):
            raise TilmachError(f"there is no profile called {name!r}")
        return name

    def _free(self, name: str) -> str:
        if not (name := profile_name(name)):
            raise TilmachError("a profile needs a name")
        if self._exists(name):
            raise TilmachError(f"there is already a profile called {name!r}")
        return name

    def _list(self, name: str, key: str) -> list[str]:
        names: list[str] = json.loads(self.store(name).database.setting(key) or "[]")
        return names

    @staticmethod
    def _set(store: Store, key: str, value: str) -> None:
        with store.database.writing() as connection:
            connection.execute("REPLACE INTO settings VALUES (?, ?)", (key, value))
