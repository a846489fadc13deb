"""Mistakes in the lexicons, each with its file, line and column."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path
from typing import NamedTuple

from ..errors import TilmachError
from ..storage import data_folder, portable_name


class FileName(str):
    """Compiled data names a shipped file by its place in the lexicons, so that it holds wherever they are installed."""

    def __reduce__(self) -> tuple[Callable[[str], "FileName"], tuple[str]]:
        return _located, (portable_name(Path(self)),)


def _located(name: str) -> FileName:
    return FileName(data_folder("lexicons") / name)


class Place(NamedTuple):
    file: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


class Fault(NamedTuple):
    place: Place
    message: str

    def __str__(self) -> str:
        head = f"{self.place}: {self.message}"
        try:
            line = Path(self.place.file).read_text("utf-8-sig", "replace").split("\n")[self.place.line - 1]
        except (OSError, IndexError):
            return head
        indent = "".join(c if c == "\t" else " " for c in line[: self.place.column - 1])
        return f"{head}\n    {line}\n    {indent}^"


class LexiconError(TilmachError):
    """One or more faults in rule files or tables."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = sorted(set(faults))

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def fault(place: Place, message: str) -> LexiconError:
    return LexiconError(Fault(place, message))


def unknown(place: Place, what: str, name: str, known: Iterable[str]) -> LexiconError:
    close = get_close_matches(name, list(known), n=1)
    return fault(place, f"{what} {name}" + (f"; did you mean {close[0]}?" if close else ""))


@contextmanager
def used_at(use: Place | None) -> Iterator[None]:
    """A shared rule may be at fault in one pair only, so a fault in its own file says which `use` led there."""
    try:
        yield
    except LexiconError as error:
        if use is None:
            raise
        note = f" (in the rule as it is used at {use.file}:{use.line})"
        noted = (Fault(place, message if place.file == use.file else message + note) for place, message in error.faults)
        raise LexiconError(*noted) from None


class Faults:
    """Gathers faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, place: Place, message: str) -> None:
        self.found.append(Fault(place, message))

    @contextmanager
    def caught(self) -> Iterator[None]:
        try:
            yield
        except LexiconError as error:
            self.found.extend(error.faults)

    def raise_any(self) -> None:
        if self.found:
            raise LexiconError(*self.found)
