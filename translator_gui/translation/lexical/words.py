"""Words on their way from one language to the next."""

from dataclasses import dataclass, field

from ...morphology.graph import Marks
from ...morphology.stems import Stem
from ...normalisation.names import PEOPLE
from ...rules.faults import Place
from ...rules.tags import Tags
from ..status import Status
from .bilingual_dictionary import Entry

# Marks that the way a word is written gives it, for rules to test.
CAPITAL, SET_OFF, UNLISTED = "capital", "set-off", "unlisted"
WORD_MARKS = (CAPITAL, SET_OFF, UNLISTED)
# These say what a root is, or how its token was read.
UNKNOWN_ROOT, NAMED, JOINED_PARTICLE = "unknown", "named", "joined"
# Rules give these, and the target's writing follows them.
LOWER_CASE, UPPER_CASE, CLOCK_TIME, HYPHENED = "lower-case", "upper-case", "clock", "hyphened"
# Its translation is only on the way to another language.
ONWARD = "onward"
ENGINE_WORD_MARKS = (*WORD_MARKS, UNKNOWN_ROOT, NAMED, JOINED_PARTICLE, ONWARD, *PEOPLE)
UNMARKED = -1


@dataclass(slots=True)
class Word:
    lemma: str
    """In the source language; empty for a word that a rule made."""
    tags: Tags
    """Empty for a word that stays as it was written."""
    marks: Marks = frozenset()
    entries: tuple[Entry, ...] = ()
    """Its translation in each pair that is still ahead."""
    status: Status = Status.SURE
    stem: Stem | None = None
    root_mask: int = field(default=UNMARKED, compare=False)
    """The word tests that its root passes, among those of the transfer that it is in."""

    @property
    def target(self) -> str:
        return self.entries[0].lemma if self.entries else ""

    @property
    def is_sign(self) -> bool:
        return not any(map(str.isalnum, self.target or self.lemma))

    def with_tags(self, tags: Tags) -> "Word":
        return Word(self.lemma, tags, self.marks, self.entries, self.status, self.stem, self.root_mask)

    def translated(self, entries: tuple[Entry, ...], status: Status) -> "Word":
        return Word(self.lemma, self.tags, self.marks, entries, status, self.stem)


def made_word(target: str, tags: Tags, place: Place) -> Word:
    return Word("", tags, entries=(Entry(target, tags[:1], "", (), place),))


_NO_TOKENS = frozenset[int]()


@dataclass(slots=True, eq=False)
class Placed:
    """A word in a sentence. A sentence's drafts share it, so a rule that changes it makes a new one."""

    word: Word
    sources: tuple[int, ...]
    """The tokens that it stands for, in order."""
    key: object
    """Stays the same while rules change the word."""
    mask: int = UNMARKED
    """The word tests that it passes, among those of the transfer that it is in."""
    inside: bool = False
    """A particle that stood inside the phrase before it."""
    passed_on: "list[Placed] | None" = field(default=None, init=False)
    """What it is in the next pair, once that is known."""
    rivals: tuple[tuple[float, Word], ...] = ()
    """At a pivot, the readings of a word that no context has judged yet, each with its cost."""

    @property
    def words(self) -> tuple[Word, ...]:
        return (self.word,)

    def with_tags(self, tags: Tags, sources: tuple[int, ...] = ()) -> "Placed":
        return Placed(self.word.with_tags(tags), sources or self.sources, self.key, UNMARKED, self.inside)


def joined(*sources: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted(_NO_TOKENS.union(*sources)))
