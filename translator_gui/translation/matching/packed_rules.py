"""Compiled rules that stay in the cache's form until they are used. A short text needs a few of thousands."""

import pickle
from io import BytesIO
from typing import Any, Generic, TypeVar, cast

from .conditions import Conditions

_Rule = TypeVar("_Rule")


class PackedRules(Generic[_Rule]):
    def __init__(self, conditions: Conditions) -> None:
        """The rules' patterns refer to the conditions, which are not packed with each."""
        self._conditions = conditions
        self._rules: list[_Rule | bytes] = []

    def __len__(self) -> int:
        return len(self._rules)

    def append(self, rule: _Rule) -> None:
        self._rules.append(rule)

    def __getitem__(self, number: int) -> _Rule:
        if isinstance(rule := self._rules[number], bytes):
            rule = self._rules[number] = cast(_Rule, _Unpacker(rule, self._conditions).load())
        return rule

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_rules": [rule if isinstance(rule, bytes) else _packed(rule) for rule in self._rules]}


class _Packer(pickle.Pickler):
    def persistent_id(self, value: object) -> bool | None:
        return True if isinstance(value, Conditions) else None


class _Unpacker(pickle.Unpickler):
    def __init__(self, packed: bytes, conditions: Conditions) -> None:
        super().__init__(BytesIO(packed))
        self._conditions = conditions

    def persistent_load(self, _name: object) -> Conditions:
        return self._conditions


def _packed(rule: object) -> bytes:
    _Packer(file := BytesIO(), pickle.HIGHEST_PROTOCOL).dump(rule)
    return file.getvalue()
