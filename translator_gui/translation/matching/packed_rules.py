"""Compiled rules that stay in the cache's form until they are used. A short text needs a few of thousands."""

import pickle
from io import BytesIO
from typing import Any, Generic, TypeVar, cast

_Rule = TypeVar("_Rule")


class PackedRules(Generic[_Rule]):
    def __init__(self) -> None:
        self.shared: list[object] = []
        """What many rules refer to. It is not packed with each."""
        self._rules: list[_Rule | bytes] = []

    def __len__(self) -> int:
        return len(self._rules)

    def append(self, rule: _Rule) -> None:
        self._rules.append(rule)

    def __getitem__(self, number: int) -> _Rule:
        if isinstance(rule := self._rules[number], bytes):
            rule = self._rules[number] = cast(_Rule, _Unpacker(rule, self.shared).load())
        return rule

    def __getstate__(self) -> dict[str, Any]:
        numbers = {id(one): number for number, one in enumerate(self.shared)}
        packed = [rule if isinstance(rule, bytes) else _Packer(numbers).packed(rule) for rule in self._rules]
        return vars(self) | {"_rules": packed}


class _Packer(pickle.Pickler):
    def __init__(self, numbers: dict[int, int]) -> None:
        self._file, self._numbers = BytesIO(), numbers
        super().__init__(self._file, pickle.HIGHEST_PROTOCOL)

    def persistent_id(self, value: object) -> int | None:
        return self._numbers.get(id(value))

    def packed(self, rule: object) -> bytes:
        self.dump(rule)
        return self._file.getvalue()


class _Unpacker(pickle.Unpickler):
    def __init__(self, packed: bytes, shared: list[object]) -> None:
        super().__init__(BytesIO(packed))
        self._shared = shared

    def persistent_load(self, number: int) -> object:
        return self._shared[number]
