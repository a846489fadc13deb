"""Mistypes right words, to have something to measure a spell checker on."""

import random
from collections.abc import Iterator

from translator_gui.normalisation.settings import SpellingSettings

KINDS = ("accents", "key", "letter", "dropped", "added", "doubled", "swapped", "harmony", "two")


class Typist:
    def __init__(self, habits: SpellingSettings, letters: frozenset[str], seed: int = 1) -> None:
        self._random = random.Random(seed)
        self._plain = str.maketrans({right: typed for right, typed in habits.accents if not right.isascii()})
        self._pairs = {"key": sorted(habits.keyboards[0]), "harmony": sorted(habits.alternations)}
        self._letters = sorted(letters)

    def typos(self, words: list[str], count: int) -> Iterator[tuple[str, str, str]]:
        """The kind of slip, the word as typed, and the right word. Each kind has its turn."""
        for number, word in enumerate(self._random.sample(words, min(count, len(words)))):
            kind = KINDS[number % len(KINDS)]
            if (typed := self._mistype(word, kind)) != word:
                yield kind, typed, word

    def _mistype(self, word: str, kind: str) -> str:
        choose = self._random.choice
        at = self._random.randrange(len(word))
        head, letter, tail = word[:at], word[at], word[at + 1 :]
        match kind:
            case "accents":
                return word.translate(self._plain)
            case "key" | "harmony":
                return head + choose([b for a, b in self._pairs[kind] if a == letter] or [letter]) + tail
            case "letter":
                return head + choose(self._letters) + tail
            case "dropped":
                return head + tail
            case "added":
                return head + letter + choose(self._letters) + tail
            case "doubled":
                return head + letter * 2 + tail
            case "swapped":
                return head + tail[:1] + letter + tail[1:]
        return self._mistype(self._mistype(word, choose(KINDS[:-1])), choose(KINDS[:-1]))
