"""Keeps compiled data in the user's cache folder, under a hash of its sources."""

import contextlib
import gc
import hashlib
import os
import pickle
import struct
import zlib
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from ..storage import PACKAGE, cache_folder, portable_name
from ..version import __version__
from ..writing.files import write_atomically

_T = TypeVar("_T")
SHIPPED = PACKAGE / "compiled"
"""Where an installer puts a copy of the cache, so that the first start need not compile."""
_ENGINE = ("text", "rules", "morphology", "normalisation", "translation")
_CHECKSUM = struct.Struct("<I")
_PROTOCOL = 5
# A few are kept, so that two installations do not rebuild in turns.
_COPIES_KEPT = 3
compiling_listeners: list[Callable[[str], None]] = []
"""Each is told the name of what is about to be compiled."""


def fingerprint(sources: Iterable[Path]) -> str:
    """Changes with the sources, with their names (faults give these) and with the engine's own code."""
    return _digest(_engine_digest(), sources)


@cache
def _engine_digest() -> str:
    code = [path for folder in _ENGINE for path in (PACKAGE / folder).rglob("*") if path.suffix in (".py", ".lark")]
    return _digest(__version__, code)


def _digest(seed: str, paths: Iterable[Path]) -> str:
    digest = hashlib.sha256(seed.encode())
    for name, path in sorted((portable_name(path), path) for path in paths):
        with contextlib.suppress(OSError):  # Whoever compiles the file reports that it cannot be read.
            digest.update(os.fsencode(name) + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()[:20]


def cached(name: str, key: str, build: Callable[[], _T]) -> _T:
    path = cache_folder() / f"{name}.{key}.pickle"
    with _collector_paused():
        payload = _read(SHIPPED / path.name) or _read(path)
        if not payload:
            for listener in compiling_listeners:
                listener(name)
            payload = pickle.dumps(build(), _PROTOCOL)
            _keep(payload, path, name)
        return cast(_T, pickle.loads(payload))


def _read(path: Path) -> bytes | None:
    """None if it is missing or damaged."""
    with contextlib.suppress(OSError), path.open("rb") as file:
        checksum, payload = file.read(_CHECKSUM.size), file.read()
        if checksum == _CHECKSUM.pack(zlib.crc32(payload)):
            return payload
    return None


def _keep(payload: bytes, path: Path, name: str) -> None:
    with contextlib.suppress(OSError):  # With no cache the program only starts more slowly.
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, [_CHECKSUM.pack(zlib.crc32(payload)), payload])
        for old in sorted(path.parent.glob(f"{name}.*.pickle"), key=lambda p: p.stat().st_mtime)[:-_COPIES_KEPT]:
            old.unlink()


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Making many small objects sets off collections that find nothing and double the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
