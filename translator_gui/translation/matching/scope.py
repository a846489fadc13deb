"""What the names in one folder's rules stand for: tags, sets, patterns, classes, marks and the parts of a clause."""

import re
from collections.abc import Iterable, Iterator, Mapping

from ...rules import syntax as s
from ...rules.faults import fault, unknown
from ...rules.features import CASE
from ...rules.ranges import blocks_of_range, is_range
from ...rules.sets import collect_definitions, collect_sets
from ...rules.tags import TagSet
from ..lexical.words import ENGINE_WORD_MARKS

_LEMMA = re.compile(r"(=?)([^<]*)(<.+>)?")
_GOVERNED_CASE = re.compile(r"[A-Z]\w*>|>[A-Z]\w*")
ClassMembers = Mapping[str, frozenset[str]]
"""For each class, the source language's words that have it even where they have no dictionary row."""


class Scope:
    def __init__(
        self, statements: list[s.Statement], tags: TagSet, marks: Iterable[str], classes: ClassMembers | None = None
    ) -> None:
        self.tags = tags
        self.sets = collect_sets(statements)
        self.patterns = collect_definitions(statements, over_words=True)
        self.classes = classes or {}
        self.clause_boundaries = s.of_type(s.ClauseBoundary, statements)
        self.clause_predicates = s.of_type(s.ClausePredicate, statements)
        given = (line for rule in s.of_type(s.Rule, statements) for line in s.of_type(s.Mark, rule.lines))
        self._marks = {*marks, *ENGINE_WORD_MARKS, *(line.mark.text for line in given)}
        self.compiled: dict[object, object] = {}
        """What has been made of its named patterns and `clause` lines, for the rules to share."""
        self._tags_named: dict[str, frozenset[str]] = {}
        self._root_features: dict[str, frozenset[str]] = {}

    def tags_named(self, name: s.Name) -> frozenset[str]:
        """A tag, a kind of tags, or a set of these."""
        if name.text not in self._tags_named:
            self._tags_named[name.text] = self._find_tags(name)
        return self._tags_named[name.text]

    def _find_tags(self, name: s.Name) -> frozenset[str]:
        members = self.sets.get(name.text, (name,))
        for member in members:
            if member.text not in self.tags.kinds and member.text not in self.tags.tags:
                known = [*self.tags.tags, *self.tags.kinds, *self.sets, *self.classes]
                raise unknown(member.place, "unknown tag", member.text, known)
        return frozenset(tag for member in members for tag in self.tags.kinds.get(member.text, [member.text]))

    def names_tags(self, name: s.Name) -> bool:
        return all(self._is_tag(member.text) for member in self.sets.get(name.text, (name,)))

    def root_features(self, name: s.Name) -> frozenset[str]:
        """Of a lemma, a `=target`, a `<sense>`, a `{mark}`, a range, a class, a governed case or a set of these."""
        if name.text not in self._root_features:
            self._root_features[name.text] = self._find_root_features(name)
        return self._root_features[name.text]

    def _find_root_features(self, name: s.Name) -> frozenset[str]:
        if name.text.startswith("{") and name.text[1:-1] not in self._marks:
            raise unknown(name.place, "undefined mark", name.text[1:-1], self._marks)
        if name.text.startswith("@"):
            raise fault(
                name.place, f"{name.text} cannot stand here; only [@predicate] is a test, and only in a pattern"
            )
        side, lemma, sense = _split_feature(name)
        if lemma in self.sets:
            return frozenset(one for member in self.sets[lemma] for one in self._features(member, side, sense))
        if lemma[:1].isupper() and self._is_tag(lemma):
            raise unknown(name.place, "undefined set", lemma, [*self.sets, *self.classes])
        return frozenset(self._features(name, side, sense))

    def _is_tag(self, text: str) -> bool:
        return text[0].isupper() and text not in self.classes and not text.endswith(">")

    def _features(self, member: s.Name, side: str, sense: str) -> Iterator[str]:
        """The side and the sense are those written around a set's name, and take the place of a member's own."""
        own_side, text, own_sense = _split_feature(member)
        side, sense = side or own_side, sense or own_sense
        if text in self.classes:
            if sense:
                raise fault(member.place, f"the class {text} cannot be given a sense")
            yield from (text, *self.classes[text])
        elif ">" in text and _GOVERNED_CASE.fullmatch(text):
            if (case := text.strip(">")) not in (cases := self.tags.kinds.get(CASE, set())):
                raise unknown(member.place, "unknown case", case, cases)
            yield text
        elif ".." in text and is_range(text):
            yield from blocks_of_range(member._replace(text=text))
        else:
            yield side + text.replace('"', "") + sense


def _split_feature(name: s.Name) -> tuple[str, str, str]:
    found = _LEMMA.fullmatch(name.text)
    if found is None:
        raise fault(name.place, "expected a lemma, perhaps with a <sense>")
    return found[1], found[2], found[3] or ""
