"""`idiom` lines: replace a noun and its verb together, whoever owns the noun and whatever stands between them.

Where only one side has the noun and it is the verb's subject, the person moves: its owner becomes the subject of the
lone verb, or that verb's subject becomes the owner.
"""

from dataclasses import replace

from ...rules import idioms
from ...rules import syntax as s
from ...rules.features import CASE
from ...rules.idioms import BARE, GENITIVE, NO_OWNER, NOUN, PERSON, POSSESSIVE, THIRD_PERSON, VERB
from ...rules.tags import Tags, group_bounds
from ..lexical.words import Placed, joined, made_word
from ..matching.conditions import Conditions
from ..matching.matchers import label_key
from ..matching.patterns import Pattern, PatternMaker
from ..matching.scope import Scope
from .actions import Site, with_tag
from .rewrite import Change, RunPart


class Idiom:
    def __init__(self, line: s.Idiom, conditions: Conditions, scope: Scope) -> None:
        self._tag_set, self._place = scope.tags, line.place
        self._old, self._new = (idioms.side_of(run, scope.tags, line.place) for run in (line.old, line.new))
        noun, head = idioms.word_tests(self._old, scope.tags)
        words = s.Sequence((noun, scope.patterns.get(idioms.GAP, s.NOTHING), head)) if noun else head
        self.pattern = PatternMaker(conditions, scope).make(words)
        # As a translation, the new head is a new word even where it is spelled like the old one.
        lemma, *tags = self._new.head.run
        assert isinstance(lemma, s.LemmaSlot)
        change = s.Change(line.place, None, self._old.head.run, (replace(lemma, is_target=True), *tags))
        self._head = Change(change, conditions, scope, set())
        self.made = list(self._head.made)
        if new := self._new.noun:
            self.made.append(RunPart(new.lemma, [s.TagSlot(None, tag, False) for tag in new.tags]))
            for tag in new.tags:
                scope.tags.require(*tag)
        self._doer: Pattern | None = None
        if (noun is None) != (new is None) and (doer := scope.patterns.get(idioms.OWNER if noun else idioms.SUBJECT)):
            self._doer = PatternMaker(conditions, scope, step=-1).make(doer)

    def act(self, words: list[Placed], site: Site) -> list[Placed]:
        at = site.bindings[label_key("head")].position
        if (changed := self._head.apply(words, at, {})) is None:
            return words
        if self._old.noun is None:
            return self._with_noun(changed, at) if self._new.noun else changed
        first = site.bindings[label_key("noun")].position
        if self._new.noun is None:
            return self._without_noun(changed, first, at)
        changed[first] = self._noun(_last_group(words[first]), words[first].sources)
        return changed

    def _noun(self, old: Tags, sources: tuple[int, ...]) -> Placed:
        """With the number, owner and case that the line gives it, or else those among the old tags."""
        new, tag_set = self._new.noun, self._tag_set
        assert new is not None
        tags = s.texts(new.tags)
        if tags[0] == NOUN:
            defaults = {PERSON: THIRD_PERSON, POSSESSIVE: NO_OWNER, CASE: BARE}
            by_kind = defaults | {tag_set.kind(tag): tag for tag in (*old, *tags)}
            tags = (NOUN, *(by_kind[kind] for kind in defaults))
        return Placed(made_word(new.lemma.name.text, tags, self._place), sources, object())

    def _without_noun(self, words: list[Placed], first: int, at: int) -> list[Placed]:
        group, head = _last_group(words[first]), words[at]
        owner = self._of_kind(POSSESSIVE, group)
        if BARE in group and owner and owner != NO_OWNER:
            head = self._with_doer(head, owner)
            self._set_doer_case(words, first, BARE)
        if first == at - 1:
            head = replace(head, sources=joined(words[first].sources, head.sources))
        return [*words[:first], *words[first + 1 : at], head, *words[at + 1 :]]

    def _with_noun(self, words: list[Placed], at: int) -> list[Placed]:
        head = words[at]
        doer = self._doer_tag(head) or THIRD_PERSON
        noun = self._noun((self._same_person(doer, POSSESSIVE),), head.sources)
        if BARE in noun.word.tags and NO_OWNER not in noun.word.tags:
            head = self._with_doer(head, THIRD_PERSON)
            self._set_doer_case(words, at, GENITIVE)
        return [*words[:at], noun, head, *words[at + 1 :]]

    def _doer_tag(self, head: Placed) -> str | None:
        """A finite verb has a person; a participle or a verbal noun has its doer as its owner."""
        group = _last_group(head)
        tag = self._of_kind(PERSON if group[0] == VERB else POSSESSIVE, group)
        return None if tag == NO_OWNER else tag

    def _with_doer(self, head: Placed, doer: str) -> Placed:
        if (old := self._doer_tag(head)) is None:
            return head
        tags, new = head.word.tags, self._same_person(doer, self._tag_set.kind(old))
        return head.with_tags(with_tag(tags, len(tags), new, self._tag_set))

    def _set_doer_case(self, words: list[Placed], before: int, case: str) -> None:
        bindings = self._doer and self._doer.match(words, before - 1, {}, lambda _end, bound: bound)
        if bindings and (found := bindings.get(label_key("doer"))):
            doer = words[found.position]
            words[found.position] = doer.with_tags(with_tag(doer.word.tags, found.group, case, self._tag_set))

    def _of_kind(self, kind: str, tags: Tags) -> str | None:
        return next((tag for tag in reversed(tags) if self._tag_set.kind(tag) == kind), None)

    def _same_person(self, tag: str, kind: str) -> str:
        """The tags of one person, as subject and as owner, differ in their first letter."""
        return next((other for other in self._tag_set.kinds[kind] if other[1:] == tag[1:]), tag)


def _last_group(placed: Placed) -> Tags:
    tags = placed.word.tags
    return tags[group_bounds(tags)[-1][0] :]
