"""`change` lines: rewrite a run of lemmas and tags, across word breaks too, to join or split words.

Both sides are cut at their lemmas into one part for each word. The left side's tags are matched by backtracking over
the optional ones. The tags before the run stay on the first new word and those after it go to the last. A word whose
lemma both sides name is carried over with its translation; the source tokens of the others pass to what replaces them.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ... import cache_sizes
from ...rules import syntax as s
from ...rules.faults import Place, fault, unknown
from ...rules.tags import DERIVATION, PART, Tags
from ..lexical.words import Placed, joined, made_word
from ..matching.conditions import Bindings, Conditions, Demand, root_features
from ..matching.patterns import Landmark
from ..matching.scope import Scope


class _Slot(NamedTuple):
    variable: str | None
    tags: frozenset[str]
    optional: bool


class RunPart(NamedTuple):
    """The part of a run that lies in one word. Only the first may lack a lemma."""

    lemma: s.LemmaSlot | None
    tags: list[s.TagSlot]


class NewWords:
    """The right side of a `change`, or what an `insert` adds."""

    def __init__(self, run: s.Run, scope: Scope, variables: set[str], place: Place) -> None:
        self._place = place
        self.segments = _segments(run)
        if any(isinstance(slot, s.Edge) for slot in run):
            raise fault(place, "$ can only end the left side")
        for segment in self.segments:
            for slot in segment.tags:
                if slot.variable and (slot.name or slot.variable.text not in variables):
                    raise unknown(slot.variable.place, "undefined variable", slot.variable.text, variables)
                if slot.name:
                    scope.tags.require(*slot.name)

    def tags(self, segment: RunPart, bindings: Bindings) -> Tags:
        """A variable of an optional tag that was absent gives nothing."""
        tags = (
            bindings.get(slot.variable.text) if slot.variable else slot.name and slot.name.text for slot in segment.tags
        )
        return tuple(filter(None, tags))

    def make(self, segment: RunPart, tags: Tags, sources: tuple[int, ...]) -> Placed:
        assert segment.lemma is not None
        return Placed(made_word(segment.lemma.name.text, tags, self._place), sources, object())


def require_new_word(segment: RunPart, scope: Scope) -> None:
    assert segment.lemma is not None
    name = segment.lemma.name
    if segment.lemma.is_set:
        raise fault(name.place, "a set on the right must also stand on the left")
    if not segment.tags or (segment.tags[0].name and scope.tags.kind(segment.tags[0].name.text) != PART):
        raise fault(name.place, "a new word needs its part of speech, as in: word+Noun")


class Change:
    def __init__(self, change: s.Change, conditions: Conditions, scope: Scope, variables: set[str]) -> None:
        self._to_the_end = isinstance(change.old[-1], s.Edge)
        old = _segments(change.old[:-1] if self._to_the_end else change.old)
        if not old or any(isinstance(slot, s.Edge) for slot in change.old[:-1]):
            raise fault(change.place, "$ can only end the left side, after a lemma or a tag")
        self._lemmas = [_lemma_features(segment.lemma, scope) for segment in old]
        self._slots = [[_slot(slot, scope, variables) for slot in segment.tags] for segment in old]
        bound = variables | {slot.variable for slots in self._slots for slot in slots if slot.variable}
        self._new = NewWords(change.new, scope, bound, change.place)
        if old[0].lemma is None and (not change.new or self._new.segments[0].lemma is not None):
            self._new.segments.insert(0, RunPart(None, []))
        elif old[0].lemma is not None and (not change.new or self._new.segments[0].lemma is None):
            raise fault(change.place, "the left side begins with a lemma, so the right side must too")
        # A lemma that the left side names is the same word, and keeps its translation.
        named = {_identity(segment.lemma): index for index, segment in enumerate(old)}
        self._carried = [named.get(_identity(segment.lemma)) for segment in self._new.segments]
        self._gone = [index for index in range(len(old)) if index not in self._carried]
        self._variables = sorted(variables)
        self.made = [new for new, at in zip(self._new.segments, self._carried, strict=True) if at is None]
        for segment in self.made:
            require_new_word(segment, scope)
        bits = [_test(*pair, conditions) for pair in zip(self._lemmas, self._slots, strict=True)]
        self.required = sum(set(bits))
        self.landmarks = [Landmark(bit, range(at, at + 1)) for at, bit in enumerate(bits)]

    def apply(self, words: list[Placed], at: int, bindings: Bindings) -> list[Placed] | None:
        """The sentence after the first run that begins in the word at `at` is rewritten."""
        old = words[at : at + len(self._slots)]
        if len(old) < len(self._slots):
            return None
        for placed, lemma in zip(old, self._lemmas, strict=True):
            if lemma is not None and lemma.isdisjoint(root_features(placed.word)):
                return None
        given = tuple([(name, bindings[name]) for name in self._variables if name in bindings])
        new = _new_tags(self, tuple([placed.word.tags for placed in old]), given)
        return None if new is None else [*words[:at], *self._rewrite(old, new), *words[at + len(old) :]]

    def new_tags(self, old: tuple[Tags, ...], given: tuple[tuple[str, str], ...]) -> list[Tags] | None:
        """Of each word on the right, if the words on the left have these."""
        for start in range(len(old[0]) if self._lemmas[0] is None else 1):
            for end, bound in self._match(old, 0, start, dict(given)):
                new = [self._new.tags(segment, bound) for segment in self._new.segments]
                new[0] = old[0][:start] + new[0]
                new[-1] += old[-1][end:]
                return new
        return None

    def _match(self, old: Sequence[Tags], index: int, start: int, bindings: Bindings) -> Iterator[tuple[int, Bindings]]:
        tags, is_last = old[index], index == len(old) - 1
        for end, bound in _match_tags(self._slots[index], tags, start, bindings):
            if is_last and (end == len(tags) or not self._to_the_end):
                yield end, bound
            elif not is_last and end == len(tags):
                yield from self._match(old, index + 1, 0, bound)

    def _rewrite(self, old: list[Placed], new: list[Tags]) -> Iterator[Placed]:
        gone = joined(*[old[index].sources for index in self._gone]) if self._gone else ()
        for number, (segment, carried, tags) in enumerate(zip(self._new.segments, self._carried, new, strict=True)):
            if carried is None:
                yield self._new.make(segment, tags, gone or old[0].sources)
                continue
            placed = old[carried]
            inherits = gone and number == 0 and None not in self._carried
            sources = joined(placed.sources, gone) if inherits else placed.sources
            unchanged = tags == placed.word.tags and sources == placed.sources
            yield placed if unchanged else placed.with_tags(tags, sources)


_new_tags = lru_cache(cache_sizes.TAG_RUNS)(Change.new_tags)


def _segments(run: s.Run) -> list[RunPart]:
    segments: list[RunPart] = []
    for slot in run:
        if isinstance(slot, s.LemmaSlot) or not segments:
            segments.append(RunPart(slot if isinstance(slot, s.LemmaSlot) else None, []))
        if isinstance(slot, s.TagSlot):
            segments[-1].tags.append(slot)
    return segments


def _identity(lemma: s.LemmaSlot | None) -> tuple[str, bool] | None:
    return (lemma.name.text, lemma.is_target) if lemma else None


def _lemma_features(lemma: s.LemmaSlot | None, scope: Scope) -> frozenset[str] | None:
    if lemma is None:
        return None
    return scope.root_features(lemma.name) if lemma.is_set else frozenset(["=" * lemma.is_target + lemma.name.text])


def _slot(slot: s.TagSlot, scope: Scope, variables: set[str]) -> _Slot:
    variable = slot.variable.text if slot.variable else None
    if slot.name:
        tags = frozenset([DERIVATION]) if slot.name.text == DERIVATION else scope.tags_named(slot.name)
        return _Slot(variable, tags, slot.optional)
    assert slot.variable is not None
    if variable not in variables:
        raise fault(slot.variable.place, f"say which tags {variable} stands for, as in +{variable}:Case")
    return _Slot(variable, frozenset(scope.tags.tags), slot.optional)


def _test(lemma: frozenset[str] | None, slots: list[_Slot], conditions: Conditions) -> int:
    """A bit that every word which the segment fits has."""
    groups: list[list[Demand]] = [[]]
    for slot in slots:
        if DERIVATION in slot.tags:
            groups.append([])
        elif not slot.optional:
            groups[-1].append(Demand(True, slot.tags))
    fullest = max(groups, key=len)
    if lemma:
        return conditions.bit(tuple(fullest), (Demand(True, lemma),), any_group=True)
    return conditions.closer_bit(tuple(fullest), partial(_has_run, slots))


def _has_run(slots: Sequence[_Slot], tags: Tags) -> bool:
    return any(next(_match_tags(slots, tags, start, {}), None) for start in range(len(tags)))


def _match_tags(slots: Sequence[_Slot], tags: Tags, at: int, bindings: Bindings) -> Iterator[tuple[int, Bindings]]:
    if not slots:
        yield at, bindings
        return
    variable, allowed, optional = slots[0]
    if at < len(tags) and (tag := tags[at]) in allowed:
        agrees = not variable or bindings.get(variable, tag) == tag
        if agrees:
            bound = bindings | {variable: tag} if variable else bindings
            yield from _match_tags(slots[1:], tags, at + 1, bound)
    if optional:
        yield from _match_tags(slots[1:], tags, at, bindings)
