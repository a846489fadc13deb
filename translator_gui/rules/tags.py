"""The one tag set that all languages share, and the notation of analyses."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from sys import intern
from typing import NamedTuple

from .. import cache_sizes
from .faults import Faults, Place, unknown
from .tables import read_rows

Tags = tuple[str, ...]

DERIVATION = "^DB"
# The kinds of tag that the engine itself must tell apart.
PART, CLASS = "Part", "Class"
_ANALYSIS = re.compile(r"(.+?)((?:\+[A-Z][A-Za-z0-9]*|\^DB)+)")


def write_analysis(lemma: str, tags: Sequence[str]) -> str:
    return lemma + "+".join(("", *tags)).replace(f"+{DERIVATION}", DERIVATION)


def read_analysis(text: str) -> tuple[str, Tags] | None:
    found = _ANALYSIS.fullmatch(text)
    return (found[1], tuple(found[2].replace(DERIVATION, f"+{DERIVATION}").split("+")[1:])) if found else None


@lru_cache(cache_sizes.TAG_RUNS)
def group_bounds(tags: Tags) -> tuple[tuple[int, int], ...]:
    """Where each inflectional group starts and ends: a derivation begins a new one."""
    breaks = [index for index, tag in enumerate(tags) if tag == DERIVATION]
    return tuple(zip([0, *(index + 1 for index in breaks)], [*breaks, len(tags)], strict=True))


class Tag(NamedTuple):
    kind: str
    name: str
    name_in: dict[str, str]


class TagSet:
    def __init__(self, path: Path) -> None:
        faults = Faults()
        self.tags: dict[str, Tag] = {}
        self.kinds: dict[str, set[str]] = {}
        for row in read_rows(path, ("tag", "kind", "plain name", "names by part"), 3, faults):
            tag, kind, name, by_part = row.cells
            names = {part.strip(): n.strip() for part, _, n in (item.partition("=") for item in by_part.split(","))}
            if tag in self.tags:
                faults.add(row.place, f"the tag {tag} is already listed")
            self.tags[tag] = Tag(kind, name, names)
            self.kinds.setdefault(kind, set()).add(tag)
        faults.raise_any()
        self._classes = self.kinds.get(CLASS, set()) | self.kinds.get(PART, set())

    def kind(self, tag: str) -> str:
        return self.tags[tag].kind if tag in self.tags else ""

    def require(self, tag: str, place: Place) -> str:
        if tag not in self.tags and tag != DERIVATION:
            raise unknown(place, "unknown tag", tag, self.tags)
        return intern(tag)

    def require_part(self, text: str, place: Place) -> Tags:
        """`Noun` or `Noun+Prop`, as tables write a part of speech."""
        part = tuple(text.split("+"))
        if self.kind(part[0]) != PART:
            raise unknown(place, "unknown part of speech", part[0] or "(empty)", self.kinds.get(PART, ()))
        return tuple(self.require(tag, place) for tag in part)

    def head_length(self, tags: Tags) -> int:
        """How many tags name the root's part of speech and its class."""
        return 2 if len(tags) > 1 and tags[1] in self._classes else 1

    def describe(self, tags: Tags) -> str:
        """The tags in plain words, without those that go without saying."""
        groups = []
        for start, end in group_bounds(tags):
            known = [self.tags[tag] for tag in tags[start:end] if tag in self.tags]
            names = [tag.name_in.get(tags[start], tag.name_in.get("*", tag.name)) for tag in known]
            groups.append(", ".join(filter(None, names)))
        return " → ".join(filter(None, groups))
