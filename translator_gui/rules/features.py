"""The features of dictionary rows: classes such as Human, and the cases that a word governs.

`classes.tsv` declares the classes. A language's `features.tsv` gives features to its lemmas, and every row of every
pair that has the lemma takes them from there.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from .faults import Faults, Place, fault, unknown
from .tables import read_rows
from .tags import TagSet

CLASSES_FILE, FEATURES_FILE = "classes.tsv", "features.tsv"
CASE = "Case"


class Classes:
    """Each class with the wider ones that it implies: what is Kinsfolk is Human too."""

    def __init__(self, root: Path, tags: TagSet) -> None:
        self.implied: dict[str, frozenset[str]] = {}
        faults = Faults()
        path = root / CLASSES_FILE
        for row in read_rows(path, ("class", "wider class", "meaning"), 1, faults) if path.is_file() else ():
            name, wider, _ = row.cells
            with faults.caught():
                if not (name.isascii() and name.isalnum() and name[0].isupper()):
                    raise fault(row.place, "the name of a class is one word that begins with a capital")
                if name in self.implied or name in tags.tags or name in tags.kinds:
                    raise fault(row.place, f"{name} is already a class, a tag or a kind of tags")
                if wider and wider not in self.implied:
                    raise unknown(row.place_of(1), "no line above declares the class", wider, self.implied)
                self.implied[name] = self.implied.get(wider, frozenset()) | {name}
        faults.raise_any()


class Features(NamedTuple):
    classes: frozenset[str] = frozenset()
    """They belong to the meaning, and so hold on both sides of a row."""
    cases: frozenset[str] = frozenset()
    """Those that the word governs in its own language."""

    def joined(self, other: "Features") -> "Features":
        return Features(self.classes | other.classes, self.cases | other.cases)


class Listing(NamedTuple):
    """One line of a language's table."""

    lemma: str
    part: str
    sense: str
    """Empty for every sense."""
    features: Features
    place: Place


class FeatureTable:
    """One language's `features.tsv`; empty if it has none."""

    def __init__(self, folder: Path, tags: TagSet) -> None:
        self.classes = Classes(folder.parent, tags)
        self._by_word: dict[tuple[str, str], list[Listing]] = {}
        faults = Faults()
        path, columns = folder / FEATURES_FILE, ("lemma", "part of speech", "sense", "features")
        for row in read_rows(path, columns, len(columns), faults) if path.is_file() else ():
            lemma, part, sense, names = row.cells
            with faults.caught():
                part = tags.require_part(part, row.place_of(1))[0]
                features = self._read_features(names.split(), tags.kinds.get(CASE, set()), row.place_of(3))
                self._by_word.setdefault((lemma, part), []).append(Listing(lemma, part, sense, features, row.place))
        faults.raise_any()

    @property
    def listings(self) -> Iterable[Listing]:
        return (listing for listings in self._by_word.values() for listing in listings)

    def of(self, lemma: str, part: str, sense: str) -> Features:
        found = NO_FEATURES
        for listing in self._by_word.get((lemma, part), ()):
            if listing.sense in ("", sense):
                found = found.joined(listing.features)
        return found

    def members(self) -> dict[str, frozenset[str]]:
        """For each class, the words that have it in every sense, as `lemma+Part`."""
        members: dict[str, set[str]] = {name: set() for name in self.classes.implied}
        for listing in self.listings:
            for name in () if listing.sense else listing.features.classes:
                members[name].add(f"{listing.lemma}+{listing.part}")
        return {name: frozenset(words) for name, words in members.items()}

    def _read_features(self, names: list[str], cases: set[str], place: Place) -> Features:
        implied = self.classes.implied
        for name in names:
            if name not in implied and name not in cases:
                raise unknown(place, "unknown class or case", name, [*implied, *cases])
        classes = frozenset(wider for name in names for wider in implied.get(name, ()))
        return Features(classes, frozenset(cases.intersection(names)))


NO_FEATURES = Features()
