"""What a transfer rule does to the words that its pattern labelled.

An action is a function from a sentence's words to new ones. It changes no word in place, since drafts share them, and
gives back the very list that it got if it has nothing to do. An earlier action may have moved a labelled word, so each
finds it again by its key. "Adding an action" in docs/rules.md lists the steps to a new one.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ...rules import syntax as s
from ...rules.faults import fault, unknown
from ...rules.tags import Tags, TagSet, group_bounds
from ..lexical.words import HYPHENED, UNMARKED, Placed, joined, made_word
from ..matching.conditions import Bindings, Conditions
from ..matching.matchers import label_key
from ..matching.patterns import PatternMaker
from ..matching.scope import Scope
from .rewrite import Change, NewWords, RunPart, require_new_word


class Site(NamedTuple):
    """Where a pattern matched."""

    original: list[Placed]
    bindings: Bindings

    def find(self, label: s.Name, words: list[Placed]) -> int | None:
        """Where a labelled word is now; None if it was optional and absent, or is gone."""
        found = self.bindings.get(label_key(label.text))
        if found is None or words is self.original:
            return found.position if found else None
        key = self.original[found.position].key
        return next((index for index, placed in enumerate(words) if placed.key is key), None)


Action = Callable[[list[Placed], Site], list[Placed]]


class ActionMaker:
    def __init__(self, conditions: Conditions, scope: Scope, names: PatternMaker) -> None:
        self._conditions, self._scope, self._names = conditions, scope, names
        self.made: list[RunPart] = []
        """The target words that the actions bring in."""

    def make(self, action: s.Action) -> list[Action]:
        match action:
            case s.SetTags(assignments=assignments):
                return [self._set_tags(self._label(label), tags) for label, tags in assignments]
            case s.Change(label=s.Name() as label):
                change = Change(action, self._conditions, self._scope, self._names.variables)
                self.made += change.made
                return [_change(self._label(label), change)]
            case s.Drop(label=label):
                return [_drop(self._label(label))]
            case s.Insert():
                return [self._insert(action)]
            case s.Move(label=label, before=before, anchor=anchor, last=last):
                return [_move(self._label(label), self._label(last or label), before, self._label(anchor))]
            case s.Copy():
                return [self._copy(action)]
            case s.Mark(label=label, mark=mark):
                return [_mark(self._label(label), mark.text)]
            case s.Idiom():
                raise fault(action.place, "an idiom finds its own words; put it in a rule with no `match` line")
        raise fault(action.place, "under a `match`, say which word changes, as in: change v: +Past -> +Narr")

    def _label(self, label: s.Name) -> s.Name:
        if label.text not in self._names.labels:
            raise unknown(label.place, "undefined label", label.text, self._names.labels)
        return label

    def _set_tags(self, label: s.Name, names: s.Names) -> Action:
        tag_set = self._scope.tags
        for name in names:
            if name.text[0].isupper():
                tag_set.require(*name)
            elif name.text not in self._names.variables:
                raise unknown(name.place, "undefined variable", name.text, self._names.variables)

        def act(words: list[Placed], site: Site) -> list[Placed]:
            if (at := site.find(label, words)) is None:
                return words
            placed = words[at]
            tags = placed.word.tags
            for name in names:
                if tag := name.text if name.text[0].isupper() else site.bindings.get(name.text):
                    tags = with_tag(tags, site.bindings[label_key(label.text)].group, tag, tag_set)
            if tags == placed.word.tags:
                return words
            return [*words[:at], placed.with_tags(tags), *words[at + 1 :]]

        return act

    def _insert(self, insert: s.Insert) -> Action:
        label = self._label(insert.label)
        new = NewWords(insert.new, self._scope, self._names.variables, insert.place)
        if new.segments[0].lemma is None:
            raise fault(insert.place, "a new word begins with its lemma")
        for segment in new.segments:
            require_new_word(segment, self._scope)
        self.made += new.segments

        def act(words: list[Placed], site: Site) -> list[Placed]:
            if (at := site.find(label, words)) is None:
                return words
            made = [new.make(segment, new.tags(segment, site.bindings), words[at].sources) for segment in new.segments]
            cut = at if insert.before else at + 1
            return [*words[:cut], *made, *words[cut:]]

        return act

    def _copy(self, copy: s.Copy) -> Action:
        label, anchor = self._label(copy.label), self._label(copy.anchor)
        change = Change(copy.change, self._conditions, self._scope, self._names.variables)
        self.made += change.made

        def act(words: list[Placed], site: Site) -> list[Placed]:
            at, beside = site.find(label, words), site.find(anchor, words)
            if at is None or beside is None:
                return words
            word = words[at].word
            twin = made_word(word.target.rpartition(" ")[2], word.tags, copy.place) if " " in word.target else word
            made = change.apply([Placed(twin, words[at].sources, object())], 0, site.bindings)
            cut = beside if copy.before else beside + 1
            return [*words[:cut], *made, *words[cut:]] if made else words

        return act


def with_tag(tags: Tags, group: int, tag: str, tag_set: TagSet) -> Tags:
    """The tag in place of the group's last one of its kind, or else at the group's end."""
    bounds = group_bounds(tags)
    start, end = bounds[min(group, len(bounds) - 1)]
    at = next((i for i in range(end - 1, start - 1, -1) if tag_set.kind(tags[i]) == tag_set.kind(tag)), None)
    return (*tags[:end], tag, *tags[end:]) if at is None else (*tags[:at], tag, *tags[at + 1 :])


def _change(label: s.Name, change: Change) -> Action:
    def act(words: list[Placed], site: Site) -> list[Placed]:
        at = site.find(label, words)
        return words if at is None else change.apply(words, at, site.bindings) or words

    return act


def _drop(label: s.Name) -> Action:
    def act(words: list[Placed], site: Site) -> list[Placed]:
        if (at := site.find(label, words)) is None or len(words) == 1:
            return words
        dropped, rest, heir = words[at], [*words[:at], *words[at + 1 :]], max(at - 1, 0)
        if _can_stand_for(rest[heir], dropped, is_before=at > 0):
            rest[heir] = replace(rest[heir], sources=joined(rest[heir].sources, dropped.sources))
        return rest

    return act


def _can_stand_for(heir: Placed, dropped: Placed, *, is_before: bool) -> bool:
    """A neighbour stands for a dropped word too, unless only a move made them neighbours or it is a mere sign."""
    if heir.word.is_sign and not dropped.word.is_sign:
        return False
    were_neighbours = heir.sources[0] <= dropped.sources[-1] + 1 and dropped.sources[0] <= heir.sources[-1] + 1
    return were_neighbours and (is_before or dropped.sources[0] == 0)


def _move(first: s.Name, last: s.Name, before: bool, anchor: s.Name) -> Action:
    def act(words: list[Placed], site: Site) -> list[Placed]:
        ends = [at for label in (first, last) if (at := site.find(label, words)) is not None]
        if not ends:
            return words
        start, end = min(ends), max(ends) + 1
        rest = [*words[:start], *words[end:]]
        if (beside := site.find(anchor, rest)) is None:
            return words
        rest[beside] = replace(rest[beside])
        cut = beside if before else beside + 1
        return [*rest[:cut], *(replace(placed) for placed in words[start:end]), *rest[cut:]]

    return act


def _mark(label: s.Name, mark: str) -> Action:
    def act(words: list[Placed], site: Site) -> list[Placed]:
        if (at := site.find(label, words)) is None or mark in words[at].word.marks:
            return words
        word = replace(words[at].word, marks=words[at].word.marks | {mark}, root_mask=UNMARKED)
        marked = [*words[:at], replace(words[at], word=word, mask=UNMARKED), *words[at + 1 :]]
        if mark == HYPHENED and at:  # The two are written as one, so they are offered as one.
            marked[at - 1] = replace(words[at - 1], sources=joined(words[at - 1].sources, words[at].sources))
        return marked

    return act
