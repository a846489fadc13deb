"""Keeps compiled data in the user's cache folder, under a hash of its sources."""

import contextlib
import gc
import hashlib
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from ..storage import PACKAGE, cache_folder, write_atomically
from ..version import __version__

_T = TypeVar("_T")
_CHECKSUM_SIZE = hashlib.sha256().digest_size
# A few are kept, so that two installations do not rebuild in turns.
_COPIES_KEPT = 3


def fingerprint(sources: Iterable[Path]) -> str:
    """Changes with the sources, with where they lie (faults name their files) and with the engine's own code."""
    return _digest(_engine_digest(), sources)


@cache
def _engine_digest() -> str:
    return _digest(f"{__version__} {sys.version}", [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.lark")])


def _digest(seed: str, paths: Iterable[Path]) -> str:
    digest = hashlib.sha256(seed.encode())
    for path in sorted(paths):
        with contextlib.suppress(OSError):  # Whoever compiles the file reports that it cannot be read.
            digest.update(bytes(path) + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()[:20]


def cached(name: str, key: str, build: Callable[[], _T]) -> _T:
    path = cache_folder() / f"{name}.{key}.pickle"
    with _collector_paused():
        with contextlib.suppress(OSError):
            content = path.read_bytes()
            payload = content[_CHECKSUM_SIZE:]
            if content[:_CHECKSUM_SIZE] == hashlib.sha256(payload).digest():
                return cast(_T, pickle.loads(payload))
        value = build()
        payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    with contextlib.suppress(OSError):  # With no cache the program only starts more slowly.
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, hashlib.sha256(payload).digest() + payload)
        for old in sorted(path.parent.glob(f"{name}.*.pickle"), key=lambda p: p.stat().st_mtime)[:-_COPIES_KEPT]:
            old.unlink()
    return value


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
