"""How much a run of letters looks like a name, going by the names that a language lists: Branstad does, Mcksika not."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import fsum, log
from pathlib import Path

from ..morphology.language import Description
from .caching import compiled_once
from .names import read_names

# Each letter is foreseen from the two before it.
CONTEXT = 2
# How many sightings of a context weigh as much as the estimate from a shorter one.
SMOOTHING = 8
UNSEEN_LETTER = 1 / 40
_EDGE = " "


class NameLetters:
    """Names come in small letters."""

    def __init__(self, names: Iterable[str]) -> None:
        self._runs: Counter[str] = Counter()
        self._contexts: Counter[str] = Counter()
        for run, count in Counter(run for name in names for run in _runs(name)).items():
            for start in range(len(run)):
                self._runs[run[start:]] += count
                self._contexts[run[start:-1]] += count

    def cost(self, name: str) -> float:
        """The negative logarithm of its probability, on the scale of a word's oddity."""
        return -fsum(log(self._chance(run)) for run in _runs(name))

    def _chance(self, run: str) -> float:
        shorter = self._chance(run[1:]) if len(run) > 1 else UNSEEN_LETTER
        return (self._runs[run] + SMOOTHING * shorter) / (self._contexts[run[:-1]] + SMOOTHING)


def name_letters_of(description: Description) -> NameLetters:
    return compiled_once("name-letters", description, _count)


def _count(description: Description) -> NameLetters:
    stems = (lemma for lemma in description.by_lemma.as_packed() if lemma.isalpha() and lemma.istitle())
    return NameLetters(map(description.orthography.casing.lower, {*stems, *read_names(Path(description.origin[0]))}))


def _runs(name: str) -> Iterator[str]:
    text = _EDGE * CONTEXT + name + _EDGE
    return (text[at : at + CONTEXT + 1] for at in range(len(name) + 1))
