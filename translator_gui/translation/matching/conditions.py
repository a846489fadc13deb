"""Tests on one word, such as `[Noun case:Case !Prop]`.

Each test has a bit. A word's mask has the bits of the tests that it passes, and is put together from remembered
masks of its root and of its tag groups, so that a rule costs next to nothing where it does not apply.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from operator import or_
from typing import Any, NamedTuple

from ... import cache_sizes
from ...rules import syntax as s
from ...rules.faults import fault, unknown
from ...rules.sets import collect_definitions, collect_sets
from ...rules.tags import Tags, TagSet, group_bounds
from ..lexical.words import WORD_MARKS, Word

Bindings = dict[str, Any]
_GOVERNS = "governs"
# The lowest bits are kept for tests of tags alone, so that the mask of a root which no rule names is a short number.
_BITS_FOR_TAGS = 120
_LEMMA = re.compile(r"(=?)([^<]*)(<.+>)?")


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
        ways = _ways_to_pass(self, word.tags, word.entries[0].government if self.government else ())
        if not bindings:
            return ways
        return [(group, joined) for group, own in ways if (joined := own | bindings).items() >= own.items()]


@lru_cache(cache_sizes.TAG_RUNS)
def _ways_to_pass(condition: Condition, tags: Tags, cases: tuple[tuple[str, str], ...]) -> list[tuple[int, Bindings]]:
    groups = [(index, tags[start:end]) for index, (start, end) in enumerate(group_bounds(tags))]
    government, ways = condition.government, []
    for index, group in groups[::-1] if condition.any_group else groups[-1:]:
        if all(demand.holds(group) for demand in condition.on_tags):
            own = {name: next(tag for tag in group if tag in wanted) for name, wanted in condition.variables}
            if government:
                ways += [(index, own | {government.source_case: a, government.target_case: b}) for a, b in cases]
            else:
                ways.append((index, own))
    return ways


class Scope:
    """The names that one folder's rules may use."""

    def __init__(self, statements: list[s.Statement], tags: TagSet, marks: Iterable[str]) -> None:
        self.tags = tags
        self.sets = collect_sets(statements)
        self.patterns = collect_definitions(statements, over_words=True)
        self._marks = {*marks, *WORD_MARKS}

    def tags_named(self, name: s.Name) -> frozenset[str]:
        """A tag, a kind of tags, or a set of these."""
        members = self.sets.get(name.text, (name,))
        for member in members:
            if member.text not in self.tags.kinds and member.text not in self.tags.tags:
                raise unknown(member.place, "unknown tag", member.text, [*self.tags.tags, *self.tags.kinds, *self.sets])
        return frozenset(tag for member in members for tag in self.tags.kinds.get(member.text, [member.text]))

    def names_tags(self, name: s.Name) -> bool:
        return all(member.text[0].isupper() for member in self.sets.get(name.text, (name,)))

    def root_features(self, name: s.Name) -> frozenset[str]:
        """Of a lemma, a `=target`, a `<sense>`, a `{mark}` or a set of lemmas."""
        if name.text.startswith("{"):
            if name.text[1:-1] not in self._marks:
                raise unknown(name.place, "undefined mark", name.text[1:-1], self._marks)
            return frozenset([name.text])
        side, lemma, sense = _split_feature(name)
        if lemma[:1].isupper() and lemma not in self.sets:
            raise unknown(name.place, "undefined set", lemma, self.sets)
        members = [_split_feature(member) for member in self.sets[lemma]] if lemma in self.sets else [("", lemma, "")]
        return frozenset((side or own) + text.replace('"', "") + (sense or its) for own, text, its in members)


def _split_feature(name: s.Name) -> tuple[str, str, str]:
    found = _LEMMA.fullmatch(name.text)
    if found is None:
        raise fault(name.place, "expected a lemma, perhaps with a <sense>")
    return found[1], found[2], found[3] or ""


def root_features(word: Word) -> tuple[str, ...]:
    if not word.entries:
        return (word.lemma,)
    entry = word.entries[0]
    features = (word.lemma, f"={entry.lemma}", f"{word.lemma}={entry.lemma}", _GOVERNS if entry.government else "")
    return (*features, f"<{entry.sense}>", f"{word.lemma}<{entry.sense}>") if entry.sense else features


@dataclass
class _Round:
    wanting: int = 0
    """The tests that want one of the tags which they name, rather than none."""
    naming: dict[str, int] = field(default_factory=dict)


class Conditions:
    """All the tests of a set of rules. None may be added once masks have been asked for."""

    def __init__(self) -> None:
        self._bits: dict[object, int] = {}
        # Every test's first demand on tags is judged at once, then every second one, and so on.
        self._rounds: list[_Round] = []
        # Tests of the root are filed under the features of their first demand, or under None if it is negated.
        self._on_root: dict[str | None, list[tuple[int, tuple[Demand, ...]]]] = {}
        self._all = self._any_root = self._any_group = 0
        self._closer: dict[int, Callable[[Tags], bool]] = {}
        self.of_lemmas = 0
        """The tests that only a few roots pass."""
        self._group_mask = lru_cache(cache_sizes.TAG_RUNS)(self._test_group)
        self.tags_mask = lru_cache(cache_sizes.TAG_RUNS)(self._test_tags)
        self._root_mask = lru_cache(cache_sizes.ROOTS)(self._test_root)
        self._named: set[str] = set()

    def mask(self, word: Word) -> int:
        return self.tags_mask(word.tags) & self.root_mask(word)

    def root_mask(self, word: Word) -> int:
        """Most roots are named by no rule, and so share their masks."""
        return self._root_mask(tuple(filter(self._named.__contains__, root_features(word))), word.marks)

    def add(self, test: s.WordTest, scope: Scope) -> Condition:
        on_tags, on_root, variables, government = [], [], [], None
        for item in test.tests:
            if isinstance(item, s.Government):
                government = item
                on_root.append(Demand(True, frozenset([_GOVERNS])))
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
            free = ~self._all & -1 << (_BITS_FOR_TAGS if on_root else 0)
            bit = self._bits[key] = free & -free
            self._all |= bit
            self._rounds += [_Round() for _ in on_tags[len(self._rounds) :]]
            for demand, one in zip(on_tags, self._rounds, strict=False):
                one.wanting |= bit if demand.wanted else 0
                for tag in demand.features:
                    one.naming[tag] = one.naming.get(tag, 0) | bit
            self._any_group |= bit if any_group else 0
            self.of_lemmas |= bit if any(demand.wanted for demand in on_root) else 0
            self._named.update(*(demand.features for demand in on_root))
            self._any_root |= 0 if on_root else bit
            for feature in () if not on_root else on_root[0].features if on_root[0].wanted else (None,):
                self._on_root.setdefault(feature, []).append((bit, on_root))
        return self._bits[key]

    def _test_group(self, group: Tags) -> int:
        passing = self._all
        for one in self._rounds:
            passing &= ~(one.wanting ^ reduce(or_, [one.naming.get(tag, 0) for tag in group], 0))
        return passing

    def _test_tags(self, tags: Tags) -> int:
        *earlier, mask = (self._group_mask(tags[start:end]) for start, end in group_bounds(tags))
        for group in earlier:
            mask |= group & self._any_group
        for bit, test in self._closer.items():
            if mask & bit and not test(tags):
                mask ^= bit
        return mask

    def _test_root(self, own: tuple[str, ...], marks: frozenset[str]) -> int:
        features = {*own, *(f"{{{mark}}}" for mark in marks)}
        mask = self._any_root
        for feature in (None, *features):
            for bit, demands in self._on_root.get(feature, ()):
                if all(demand.holds(features) for demand in demands):
                    mask |= bit
        return mask
