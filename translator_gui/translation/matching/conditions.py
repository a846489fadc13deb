"""Tests on one word, such as `[Noun case:Case !Prop]`.

Each test has a bit. A word's mask has the bits of the tests that it passes, and is put together from remembered
masks of its root and of its tag groups, so that a rule costs next to nothing where it does not apply.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from ... import cache_sizes
from ...rules import syntax as s
from ...rules.faults import fault
from ...rules.features import CASE
from ...rules.ranges import blocks_of_number
from ...rules.tags import Tags, group_bounds
from ..lexical.words import ONWARD, Word
from .scope import Scope

Bindings = dict[str, Any]
_CHANGES_A_CASE = "old>new"
# No word has these two bits. They say of a pattern that it may begin at the sentence's edge, or take no word.
AT_EDGE, EMPTY = 1, 2
# The next are kept for tests that most roots pass, so that the mask of a root which no rule names is a short number.
_FIRST_COMMON_BIT, _FIRST_RARE_BIT = 2, 450


class Demand(NamedTuple):
    wanted: bool
    features: frozenset[str]

    def holds(self, features: Iterable[str]) -> bool:
        return self.wanted != self.features.isdisjoint(features)


@dataclass(frozen=True, eq=False, slots=True)
class Condition:
    bit: int
    on_tags: tuple[Demand, ...]
    any_group: bool
    variables: tuple[tuple[str, frozenset[str]], ...]
    government: s.Government | None

    def bind(self, word: Word, bindings: Bindings) -> Sequence[tuple[int, Bindings]]:
        """For a word that has the bit: the group that passes, and the bindings with this test's variables."""
        cases = _governed_cases(word, self.government) if self.government else ()
        ways = _ways_to_pass(self, word.tags, cases)
        if not bindings:
            return ways
        agreeing = []
        for group, own in ways:
            joined = own | bindings
            if joined.items() >= own.items():  # No variable that was bound before has another value here.
                agreeing.append((group, joined))
        return agreeing


@lru_cache(cache_sizes.TAG_RUNS)
def _ways_to_pass(condition: Condition, tags: Tags, cases: tuple[tuple[str, str], ...]) -> list[tuple[int, Bindings]]:
    groups = [(index, tags[start:end]) for index, (start, end) in enumerate(group_bounds(tags))]
    government, ways = condition.government, []
    for index, group in groups[::-1] if condition.any_group else groups[-1:]:
        if all(demand.holds(group) for demand in condition.on_tags):
            own = {name: next(tag for tag in group if tag in wanted) for name, wanted in condition.variables}
            if government:
                ways += [(index, _with_cases(own, government, pair)) for pair in cases]
            else:
                ways.append((index, own))
    return ways


def _with_cases(bindings: Bindings, government: s.Government, cases: tuple[str, str]) -> Bindings:
    variables = (government.source_case, government.target_case)
    return bindings | {variable: case for variable, case in zip(variables, cases, strict=True) if variable}


def _governed_cases(word: Word, government: s.Government) -> tuple[tuple[str, str], ...]:
    """The values that the variables of `old>new`, `c>` or `>c` can take. An absent variable's is empty."""
    entry = word.entries[0]
    if not government.target_case:
        return tuple((feature[:-1], "") for feature in entry.features if feature.endswith(">"))
    if not government.source_case:
        return tuple(("", feature[1:]) for feature in entry.features if feature.startswith(">"))
    return entry.government


def root_features(word: Word) -> list[str]:
    """All that a word test can ask of a word's root, beside its marks."""
    lemma = word.lemma
    features = [lemma, f"{lemma}+{word.tags[0]}"] if word.tags else [lemma]
    if lemma.isdigit():
        features += blocks_of_number(lemma)
    if word.entries:
        entry = word.entries[0]
        features += (f"={entry.lemma}", f"{lemma}={entry.lemma}", *entry.features)
        if entry.government:
            features.append(_CHANGES_A_CASE)
        if len(word.entries) > 1:
            features.append(f"{{{ONWARD}}}")
        if entry.sense:
            features += (f"<{entry.sense}>", f"{lemma}<{entry.sense}>")
    return features


def _demand_of(government: s.Government, scope: Scope) -> Demand:
    if government.source_case and government.target_case:
        return Demand(True, frozenset([_CHANGES_A_CASE]))
    cases = scope.tags.kinds.get(CASE, ())
    return Demand(True, frozenset(f"{case}>" if government.source_case else f">{case}" for case in cases))


@dataclass
class _Round:
    wanting: int = 0
    """The tests that want one of the features which they name, rather than none."""
    naming: dict[str, int] = field(default_factory=dict)


class _Demands:
    """Of many tests. Every test's first demand is judged at once, then every second one, and so on."""

    def __init__(self) -> None:
        self._rounds: list[_Round] = []

    def add(self, bit: int, demands: tuple[Demand, ...]) -> None:
        self._rounds += [_Round() for _ in demands[len(self._rounds) :]]
        for demand, one in zip(demands, self._rounds, strict=False):
            if demand.wanted:
                one.wanting |= bit
            naming = one.naming
            for feature in demand.features:
                naming[feature] = naming[feature] | bit if feature in naming else bit

    def failed_by(self, features: Sequence[str]) -> int:
        failed = 0
        for one in self._rounds:
            naming, naming_one = one.naming, 0
            for feature in features:
                if feature in naming:
                    naming_one |= naming[feature]
            failed |= one.wanting ^ naming_one  # It wants a feature and finds none, or wants none and finds one.
        return failed


class Conditions:
    """All the tests of a set of rules. None may be added once masks have been asked for, or after pickling."""

    def __init__(self) -> None:
        self._bits: dict[object, int] = {}
        self._on_tags, self._on_root = _Demands(), _Demands()
        self._all = self._any_group = 0
        self._closer: dict[int, Callable[[Tags], bool]] = {}
        self.of_lemmas = 0
        """The tests that only a few roots pass."""
        self._named: set[str] = set()
        self._remember()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not callable(value)} | {"_bits": {}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._remember()

    def _remember(self) -> None:
        self._group_mask = lru_cache(cache_sizes.TAG_RUNS)(self._test_group)
        self.tags_mask = lru_cache(cache_sizes.TAG_RUNS)(self._test_tags)
        self._root_mask = lru_cache(cache_sizes.ROOTS)(self._test_root)

    def mask(self, word: Word) -> int:
        return self.tags_mask(word.tags) & self.root_mask(word)

    def root_mask(self, word: Word) -> int:
        return self.features_mask(root_features(word), word.marks)

    def features_mask(self, features: list[str], marks: frozenset[str]) -> int:
        """Most roots are named by no rule, and so share their masks."""
        return self._root_mask(tuple(filter(self._named.__contains__, features)), marks)

    def add(self, test: s.WordTest, scope: Scope) -> Condition:
        on_tags, on_root, variables, government = [], [], [], None
        for item in test.tests:
            if isinstance(item, s.Government):
                government = item
                on_root.append(_demand_of(item, scope))
            elif all(map(scope.names_tags, item.features)):
                on_tags.append(Demand(not item.negated, frozenset().union(*map(scope.tags_named, item.features))))
                if item.variable and item.negated:
                    raise fault(item.features[0].place, "a variable cannot stand for a tag that is absent")
                variables += [(item.variable, on_tags[-1].features)] if item.variable else []
            elif any(map(scope.names_tags, item.features)):
                raise fault(item.features[0].place, "tags and lemmas cannot be alternatives; write ([A] | [b])")
            elif item.variable:
                raise fault(item.features[0].place, "a variable stands for a tag, not for a lemma")
            else:
                on_root.append(Demand(not item.negated, frozenset().union(*map(scope.root_features, item.features))))
        bit = self.bit(tuple(on_tags), tuple(on_root), test.any_group)
        return Condition(bit, tuple(on_tags), test.any_group, tuple(variables), government)

    def closer_bit(self, on_tags: tuple[Demand, ...], test: Callable[[Tags], bool]) -> int:
        """For words that meet the demands in some group, and then pass a slower test of all their tags."""
        bit = self.bit(on_tags, (), any_group=True, apart=test)
        self._closer[bit] = test
        return bit

    def bit(self, on_tags: tuple[Demand, ...], on_root: tuple[Demand, ...], any_group: bool, apart: object = 0) -> int:
        key = (on_tags, on_root, any_group, apart)
        if key not in self._bits:
            wanted = [demand for demand in on_root if demand.wanted]
            is_rare = any(all(feature[0] != "{" for feature in demand.features) for demand in wanted)
            bit = self._bits[key] = self._take_bit(_FIRST_RARE_BIT if is_rare else _FIRST_COMMON_BIT)
            self._on_tags.add(bit, on_tags)
            self._on_root.add(bit, on_root)
            self._named.update(*(demand.features for demand in on_root))
            if wanted:
                self.of_lemmas |= bit
            if any_group:
                self._any_group |= bit
        return self._bits[key]

    def _take_bit(self, lowest: int) -> int:
        free = ~self._all >> lowest << lowest
        lowest_free = free & -free
        self._all |= lowest_free
        return lowest_free

    def _test_group(self, group: Tags) -> int:
        return self._all ^ self._on_tags.failed_by(group)

    def _test_tags(self, tags: Tags) -> int:
        *earlier, mask = (self._group_mask(tags[start:end]) for start, end in group_bounds(tags))
        for group in earlier:
            mask |= group & self._any_group
        for bit, test in self._closer.items():
            if mask & bit and not test(tags):
                mask ^= bit
        return mask

    def _test_root(self, own: tuple[str, ...], marks: frozenset[str]) -> int:
        return self._all ^ self._on_root.failed_by([*own, *[f"{{{mark}}}" for mark in marks]])
