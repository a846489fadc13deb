"""Keeps what the spell checker compiles from a language."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

from ..morphology.cache import cached, fingerprint
from ..morphology.language import Description

_T = TypeVar("_T")


def compiled_once(name: str, description: Description, build: Callable[[Description], _T]) -> _T:
    """`build` must leave out a person's own words, so that one copy in the cache serves everybody."""
    folder, key = description.origin
    return cached(f"{Path(folder).name}-{name}", f"{key}-{_code_fingerprint()}", lambda: build(description))


@cache
def _code_fingerprint() -> str:
    return fingerprint(Path(__file__).parent.glob("*.py"))
