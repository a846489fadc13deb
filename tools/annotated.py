"""Reads annotated Turkish, and says how well one of our analyses agrees with a word's annotation."""

import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from translator_gui.rules.tags import Tags, group_bounds, read_analysis

_INFLECTION = re.compile(
    r"[AP][123](sg|pl)|Acc|Dat|Loc|Abl|Gen|Ins|Equ|Past|Narr|Fut|Aor|Prog[12]|Cond|Desr|Neces|Opt|Imp"
)
_CASES = frozenset(["Acc", "Dat", "Loc", "Abl", "Gen", "Ins", "Equ"])
_OWNER = re.compile(r"P[123](sg|pl)")
_NUMBERS = {"Sing": "sg", "Plur": "pl"}
# The treebanks draw other lines between nouns, adjectives and adverbs, so these are not learned from them.
_OPEN_PARTS = ("Noun", "Adj", "Adverb")
_PARTS = {
    **dict.fromkeys(("NOUN", "PROPN", "ADJ", "ADV"), _OPEN_PARTS),
    **dict.fromkeys(("CCONJ", "SCONJ", "PART"), ("Conj",)),
    "VERB": ("Verb",),
    "AUX": ("Verb", "Ques"),
    "PRON": ("Pron",),
    "DET": ("Det",),
    "NUM": ("Num",),
    "ADP": ("Postp",),
    "INTJ": ("Interj",),
}


def last_group(tags: Tags) -> Tags:
    return tags[group_bounds(tags)[-1][0] :]


def inflection(tags: Tags) -> tuple[bool, frozenset[str]]:
    """Whether the last group is a verb, and its inflection other than a bare noun's."""
    group = last_group(tags)
    return group[:1] == ("Verb",), frozenset(filter(_INFLECTION.fullmatch, group)) - {"A3sg"}


def same_lemma(one: str, other: str) -> bool:
    plain = str.maketrans("İIâîû", "iıaiu")
    return one.translate(plain).lower() == other.translate(plain).lower()


class Tagged(NamedTuple):
    """A word of TrMor, whose tags are nearly ours."""

    form: str
    lemma: str
    tags: Tags

    def agreement(self, lemma: str, tags: Tags) -> int:
        """Zero for an analysis that is wrong."""
        if not self.tags or inflection(tags) != inflection(self.tags):
            return 0
        same_part, same_kind = last_group(tags)[0] == last_group(self.tags)[0], tags[:2] == self.tags[:2]
        return 1 + 4 * same_lemma(lemma, self.lemma) + 2 * same_part + same_kind


class Universal(NamedTuple):
    """A word of a treebank, with the features of its first piece."""

    form: str
    lemma: str
    part: str
    features: dict[str, str]
    clitics: tuple[str, ...] = ()
    """The parts of speech of the pieces that the treebank cuts off it."""

    def agreement(self, lemma: str, tags: Tags) -> int:
        feature, group = self.features.get, last_group(tags)
        same_root = 4 * same_lemma(lemma, self.lemma) + 2 * (tags[0] in _PARTS.get(self.part, ()))
        if self.clitics:
            return same_root if (group[0] == "Verb") == (self.clitics[-1] == "AUX") else 0
        if self.part == "AUX":
            return same_root
        finite = self.part == "VERB" and feature("VerbForm", "Fin") == "Fin"
        owner = f"P{feature('Person[psor]')}{_NUMBERS.get(feature('Number[psor]', ''))}"
        if (
            finite != (group[0] == "Verb")
            or _CASES.intersection(group) != _CASES.intersection([feature("Case")])
            or set(filter(_OWNER.fullmatch, group)) != set(filter(_OWNER.fullmatch, [owner]))
        ):
            return 0
        person = f"A{feature('Person', '3')}{_NUMBERS.get(feature('Number', 'Sing'))}"
        same_person = person in group or (person == "A3sg" and "A3pl" not in group and not finite)
        return same_root and same_root + same_person + (("Prop" in tags) == (self.part == "PROPN"))


Annotated = Tagged | Universal


def read_tagged(path: Path) -> Iterator[list[Annotated]]:
    for rows in _sentences(path):
        yield [Tagged(row[0], *(read_analysis(row[1]) or (row[0], ()))) for row in rows]


def read_treebank(path: Path) -> Iterator[list[Annotated]]:
    for rows in _sentences(path):
        words: list[Annotated] = []
        rest = (row for row in rows if not row[0].startswith("#") and "." not in row[0])
        for row in rest:
            start, _, end = row[0].partition("-")
            first, *others = [next(rest) for _ in range(int(start), int(end) + 1)] if end else [row]
            features = dict(item.split("=") for item in first[5].split("|") if "=" in item)
            words.append(Universal(row[1], first[2], first[3], features, tuple(other[3] for other in others)))
        yield words


def _sentences(path: Path) -> Iterator[list[list[str]]]:
    for filled, lines in groupby(path.read_text(encoding="utf-8").splitlines(), bool):
        if filled:
            yield [line.split("\t") for line in lines]
