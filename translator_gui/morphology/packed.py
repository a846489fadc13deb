"""Tables that stay in memory as bytes. A text uses few of their rows, so each is unpacked on demand."""

import marshal
from array import array
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, Generic, NamedTuple, Self, TypeVar
from zlib import compress, crc32, decompress

_K = TypeVar("_K", bound=str | tuple[str, ...])
_T = TypeVar("_T")
Plain = tuple[Any, ...]
_Bucket = dict[Any, list[tuple[int, Plain]]]


class Packing(NamedTuple, Generic[_T]):
    """An item comes apart into what many items have in common, and its own strings and numbers."""

    take_apart: Callable[[_T], tuple[Hashable, Plain]]
    put_together: Callable[[Any, Plain], _T]


class _Zipped(bytes):
    """A direction reads by one of a language's tables and writes by another, so half of them stay like this."""


@dataclass(slots=True)
class Buckets:
    """A hash table that needs no loading: each bucket is a marshalled dict, of about one row."""

    content: bytes
    bounds: "array[int]"
    zipped_keys: bytes
    common: tuple[Hashable, ...]

    def unzipped(self) -> bytes:
        if type(content := self.content) is _Zipped:
            content = self.content = decompress(content)
        return content


NO_BUCKETS = Buckets(b"", array("I", [0, 0]), compress(marshal.dumps(())), ())


class PackedTable(Mapping[_K, list[_T]]):
    def __init__(self, packing: Packing[_T], buckets: Buckets = NO_BUCKETS) -> None:
        self._packing, self._buckets = packing, buckets
        self._added: dict[_K, list[_T]] = {}

    def prepare(self) -> None:
        """Does now what the first look-up would, for a caller that loads in the background."""
        self._buckets.unzipped()

    def get(self, key: _K, default: Any = None) -> list[_T] | Any:
        if key in self._added:
            return self._added[key]
        buckets = self._buckets
        content, bounds = buckets.unzipped(), buckets.bounds
        at = _bucket_of(key, len(bounds) - 1)
        bucket = content[bounds[at] : bounds[at + 1]]
        if bucket and (row := marshal.loads(bucket).get(key)) is not None:
            put_together, common = self._packing.put_together, buckets.common
            return [put_together(common[number], own) for number, own in row]
        return default

    def __getitem__(self, key: _K) -> list[_T]:
        if (row := self.get(key)) is None:
            raise KeyError(key)
        return row

    def __iter__(self) -> Iterator[_K]:
        return iter(dict.fromkeys([*marshal.loads(decompress(self._buckets.zipped_keys)), *self._added]))

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __setitem__(self, key: _K, items: list[_T]) -> None:
        self._added[key] = items

    def add(self, key: _K, item: _T) -> None:
        """Makes a new row, since the old one may be a copy's too."""
        self[key] = [*self.get(key, ()), item]

    def as_packed(self) -> Self:
        """Without what was added since."""
        return type(self)(self._packing, self._buckets)

    def copy(self) -> Self:
        other = self.as_packed()
        other._added.update(self._added)
        return other

    def __reduce__(self) -> tuple[Any, ...]:
        return PackedTable, (self._packing, self._packed())

    def _packed(self) -> Buckets:
        numbers: dict[Hashable, int] = {}
        rows = dict(self.items())
        buckets: list[_Bucket] = [{} for _ in range(2 * len(rows) + 1)]
        for key, items in rows.items():
            # A text that a row has several times is then stored, and unpacked, once.
            once = dict[Any, Any]({key: key}).setdefault
            row = [
                (numbers.setdefault(common, len(numbers)), tuple([once(x, x) if type(x) is str else x for x in own]))
                for common, own in map(self._packing.take_apart, items)
            ]
            buckets[_bucket_of(key, len(buckets))][key] = row
        packed = [marshal.dumps(bucket) if bucket else b"" for bucket in buckets]
        bounds = array("I", accumulate(map(len, packed), initial=0))
        content, keys = _Zipped(compress(b"".join(packed))), compress(marshal.dumps(tuple(rows)))
        return Buckets(content, bounds, keys, tuple(numbers))


def _bucket_of(key: str | tuple[str, ...], count: int) -> int:
    """Python's own hash of a string changes from run to run."""
    return crc32((key if isinstance(key, str) else key[0]).encode("utf-8", "surrogatepass")) % count
