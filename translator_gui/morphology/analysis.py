"""One way to take a word apart."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..rules.tags import DERIVATION, Tags, write_analysis
from .graph import Arc
from .stems import RARE, Stem


@dataclass(slots=True)
class Analysis:
    cost: float
    stem: Stem
    tags: Tags
    root: str
    """The stem as this word spells it."""
    suffixes: tuple[tuple[str, Arc], ...]
    rarity: float = 0
    """The part of `cost` that is due to another analysis having a commoner root."""

    @property
    def lemma(self) -> str:
        return self.stem.lemma

    @property
    def morphemes(self) -> list[str]:
        return [self.root] + [text for text, _ in self.suffixes if text]

    def costing_more(self, extra: float, *, as_rarity: bool = False) -> "Analysis":
        rarity = self.rarity + extra if as_rarity else self.rarity
        return Analysis(self.cost + extra, self.stem, self.tags, self.root, self.suffixes, rarity)

    def is_built_on(self, other: "Analysis") -> bool:
        """Whether this has, as one listed stem, what `other` reads as a root and some of its suffixes."""
        is_longer = len(self.root) > len(other.root) and RARE not in self.stem.marks and not self.stem.open_kind
        return is_longer and other.has_edge_at(len(self.root))

    def has_edge_at(self, position: int) -> bool:
        """Whether a morpheme ends there."""
        end = len(self.root)
        for text, _ in self.suffixes:
            if end >= position:
                break
            end += len(text)
        return end == position

    def spelled_out(self, others: "Iterable[Analysis]") -> "Analysis | None":
        """The one that has from a list the stem which this derives suffix by suffix, and then inflects alike."""
        for whole in others:
            if len(self.root) < len(whole.root) and self._spells_out(whole):
                return whole
        return None

    def _spells_out(self, whole: "Analysis") -> bool:
        if RARE in whole.stem.marks or not whole.stem.lemma.islower():
            return False
        if self.tags[-1] != whole.tags[-1] and len(whole.tags) > len(whole.stem.tags):
            return False
        if self.tags.count(DERIVATION) <= whole.tags.count(DERIVATION):
            return False
        inflection, endings = whole.tags[len(whole.stem.tags) :], whole.morphemes[1:]
        derived = self.tags[: len(self.tags) - len(inflection)]
        return (
            self.tags[len(derived) :] == inflection
            and DERIVATION in derived
            and derived[-derived[::-1].index(DERIVATION)] == whole.tags[0]
            and self.morphemes[len(self.morphemes) - len(endings) :] == endings
        )

    def __str__(self) -> str:
        return write_analysis(self.lemma, self.tags)
