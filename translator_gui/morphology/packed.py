"""Tables that lie in the cache as bytes. A text uses few of their rows, so each is unpacked on demand."""

import marshal
from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import cached_property, lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

from .. import cache_sizes

_K = TypeVar("_K")
_T = TypeVar("_T")
Plain = tuple[Any, ...]


class Packing(NamedTuple, Generic[_T]):
    """An item comes apart into what many items have in common, and its own strings and numbers."""

    take_apart: Callable[[_T], tuple[Hashable, Plain]]
    put_together: Callable[[Any, Plain], _T]


class PackedTable(Mapping[_K, list[_T]]):
    def __init__(self, packing: Packing[_T], packed: bytes = b"", common: tuple[Hashable, ...] = ()) -> None:
        self._packing, self._common = packing, common
        self._table: bytes | dict[_K, bytes | list[_T]] = packed
        self.row = lru_cache(cache_sizes.ROOTS)(self.__getitem__)
        """Remembers, for a caller that asks for the same rows again and again."""

    @cached_property
    def _rows(self) -> dict[_K, bytes | list[_T]]:
        """Read on first use: a source language needs other tables than a target does."""
        table = self._table
        if isinstance(table, bytes):
            self._table = table = marshal.loads(table) if table else {}
        return table

    def __getitem__(self, key: _K) -> list[_T]:
        row = self._rows[key]
        if not isinstance(row, bytes):
            return row
        put_together, common = self._packing.put_together, self._common
        return [put_together(common[number], own) for number, own in marshal.loads(row)]

    def get(self, key: _K, default: Any = None) -> list[_T] | Any:
        return self[key] if key in self._rows else default

    def __contains__(self, key: object) -> bool:
        return key in self._rows

    def __iter__(self) -> Iterator[_K]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def __setitem__(self, key: _K, items: list[_T]) -> None:
        self._rows[key] = items
        self.row.cache_clear()

    def add(self, key: _K, item: _T) -> None:
        """Makes a new row, since the old one may be a copy's too."""
        self[key] = [*self.get(key, ()), item]

    def beginnings(self: "PackedTable[str, _T]", word: str, shortest: int = 1) -> list[int]:
        """The lengths at which the word's beginning is a key, longest first."""
        rows = self._rows
        return [length for length in range(len(word), shortest - 1, -1) if word[:length] in rows]

    def copy(self) -> "PackedTable[_K, _T]":
        other: PackedTable[_K, _T] = PackedTable(self._packing, b"", self._common)
        other._rows.update(self._rows)
        return other

    def __reduce__(self) -> tuple[Any, ...]:
        numbers: dict[Hashable, int] = {}

        def packed(items: list[_T]) -> bytes:
            parts = map(self._packing.take_apart, items)
            return marshal.dumps([(numbers.setdefault(common, len(numbers)), own) for common, own in parts])

        rows = marshal.dumps({key: packed(items) for key, items in self.items()})
        return PackedTable, (self._packing, rows, tuple(numbers))
