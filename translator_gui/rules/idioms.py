"""The two sides of an `idiom` line, with all that goes without saying filled in.

A side is a head, which is a verb unless its tags say otherwise, and perhaps a noun before it. The noun is bare of case
and has an owner unless its tags say otherwise. Both transfer and ranking look for the left side, by `word_tests`.
"""

from typing import NamedTuple

from . import syntax as s
from .faults import Place, fault
from .features import CASE
from .tags import PART, TagSet

NOUN, VERB, PERSON, POSSESSIVE = "Noun", "Verb", "Person", "Possessive"
NO_OWNER, BARE, GENITIVE, THIRD_PERSON = "Pnon", "Nom", "Gen", "A3sg"
# The patterns that a folder may define: what may stand between the two words, and before them.
GAP, SUBJECT, OWNER = "IdiomGap", "IdiomSubject", "IdiomOwner"


class IdiomWord(NamedTuple):
    lemma: s.LemmaSlot
    tags: s.Names
    """The first is its part of speech."""

    def of_kind(self, kind: str, tag_set: TagSet) -> str | None:
        return next((tag.text for tag in self.tags if kind in (tag_set.kind(tag.text), tag.text)), None)

    @property
    def run(self) -> s.Run:
        return (self.lemma, *(s.TagSlot(None, tag, False) for tag in self.tags))


class Side(NamedTuple):
    noun: IdiomWord | None
    head: IdiomWord


def side_of(run: s.Run, tag_set: TagSet, place: Place) -> Side:
    words: list[IdiomWord] = []
    for slot in run:
        if isinstance(slot, s.LemmaSlot):
            words.append(IdiomWord(slot, ()))
        elif words and isinstance(slot, s.TagSlot) and slot.name and not (slot.variable or slot.optional):
            words[-1] = words[-1]._replace(tags=(*words[-1].tags, slot.name))
        else:
            raise fault(place, "a word of an idiom is a lemma, perhaps with plain tags, as in: word+Dat")
    if len(words) > 2:
        raise fault(words[2].lemma.name.place, "a side of an idiom has one word or two; quote a listed phrase")
    noun = _with_part(words[0], NOUN, tag_set) if len(words) == 2 else None
    return Side(noun, _with_part(words[-1], VERB, tag_set))


def _with_part(word: IdiomWord, part: str, tag_set: TagSet) -> IdiomWord:
    if word.tags and tag_set.kind(word.tags[0].text) == PART:
        return word
    return word._replace(tags=(word.lemma.name._replace(text=part), *word.tags))


def word_tests(side: Side, tag_set: TagSet) -> tuple[s.WordTest | None, s.WordTest]:
    """Of the noun and of the head, labelled `noun` and `head`."""
    head = s.WordTest("head", (_lemma_test(side.head.lemma), s.Test(False, None, side.head.tags[:1])), any_group=True)
    if (noun := side.noun) is None:
        return None, head
    tests = [_lemma_test(noun.lemma), *(s.Test(False, None, (tag,)) for tag in noun.tags)]
    if noun.tags[0].text == NOUN:
        name = noun.lemma.name
        if not noun.of_kind(CASE, tag_set):
            tests.append(s.Test(False, None, (name._replace(text=BARE),)))
        if not noun.of_kind(POSSESSIVE, tag_set):
            tests.append(s.Test(True, None, (name._replace(text=NO_OWNER),)))
    return s.WordTest("noun", tuple(tests), any_group=False), head


def _lemma_test(lemma: s.LemmaSlot) -> s.Test:
    text = lemma.name.text if lemma.is_set else "=" * lemma.is_target + f'"{lemma.name.text}"'
    return s.Test(False, None, (lemma.name._replace(text=text),))
