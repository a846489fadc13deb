"""A packed table that can be asked for the keys which a word begins with.

Its keys lie in a trie, stored flat. The nodes are numbered level by level, so the children of one node are a row of
numbers, and finding a letter among theirs gives the child's number.
"""

from array import array
from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple, Self, TypeVar

from .. import cache_sizes
from .packed import NO_BUCKETS, Buckets, PackedTable, Packing

_T = TypeVar("_T")
Beginnings = tuple[tuple[int, list[_T]], ...]


class _Trie(NamedTuple):
    letters: str
    """By node, the letter that leads to it."""
    first_children: "array[int]"
    is_key: bytes


def _trie_of(keys: Iterable[str]) -> _Trie:
    whole = set(keys)
    children = {"": 0}
    for key in whole:
        count = 0
        while key not in children:
            children[key], count, key = count, 1, key[:-1]
        children[key] += count
    prefixes = sorted(sorted(children), key=len)
    first_children = array("I", accumulate(map(children.__getitem__, prefixes), initial=1))
    letters = "".join([prefix[-1:] or " " for prefix in prefixes])
    return _Trie(letters, first_children, bytes(map(whole.__contains__, prefixes)))


_NO_KEYS = _trie_of(())


class PrefixTable(PackedTable[str, _T]):
    def __init__(self, packing: Packing[_T], buckets: Buckets = NO_BUCKETS, trie: _Trie = _NO_KEYS) -> None:
        super().__init__(packing, buckets)
        self._trie = trie
        self._chain = lru_cache(cache_sizes.ROOTS)(self._find_chain)
        self._added_branches: dict[str, str] | None = None

    def beginnings(self, word: str, shortest: int = 1) -> Beginnings[_T]:
        """The lengths at which the word's beginning is a key, each with its row, longest first."""
        longest = self.longest_beginning(word)
        if longest < shortest:
            return ()
        found = self._chain(word[:longest])
        return found if shortest == 1 else tuple([one for one in found if one[0] >= shortest])

    def longest_beginning(self, word: str) -> int:
        letters, first_children, is_key = self._trie
        node = longest = 0
        for length, letter in enumerate(word, 1):
            node = letters.find(letter, first_children[node], first_children[node + 1])
            if node < 0:
                break
            if is_key[node]:
                longest = length
        if self._added:
            return next((n for n in range(len(word), longest, -1) if word[:n] in self._added), longest)
        return longest

    def branches(self, prefix: str) -> tuple[bool, str]:
        """Whether it is a key, and the letters with which longer keys go on."""
        letters, first_children, is_key = self._trie
        node = 0
        for letter in prefix:
            node = letters.find(letter, first_children[node], first_children[node + 1])
            if node < 0:
                return prefix in self._added, self._added_letters(prefix)
        following = letters[first_children[node] : first_children[node + 1]]
        if self._added:
            following = "".join(sorted({*following, *self._added_letters(prefix)}))
        return bool(is_key[node]) or prefix in self._added, following

    def has_added_beginning(self, word: str) -> bool:
        return bool(self._added) and any(word[:length] in self._added for length in range(1, len(word) + 1))

    def __setitem__(self, key: str, items: list[_T]) -> None:
        super().__setitem__(key, items)
        self._chain.cache_clear()
        self._added_branches = None

    def as_packed(self) -> Self:
        return type(self)(self._packing, self._buckets, self._trie)

    def __reduce__(self) -> tuple[Any, ...]:
        return PrefixTable, (self._packing, self._packed(), _trie_of(self))

    def _find_chain(self, key: str) -> Beginnings[_T]:
        """All words that begin with a key share the shorter keys too."""
        return ((len(key), self[key]), *self.beginnings(key[:-1]))

    def _added_letters(self, prefix: str) -> str:
        if self._added_branches is None:
            branches: dict[str, str] = {}
            for longer in sorted({key[: at + 1] for key in self._added for at in range(len(key))}):
                branches[longer[:-1]] = branches.get(longer[:-1], "") + longer[-1]
            self._added_branches = branches
        return self._added_branches.get(prefix, "")
