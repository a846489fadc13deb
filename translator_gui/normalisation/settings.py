"""What a language's `spelling.rules` says: its keyboards, the letters that its writers mix up, and its syllables."""

from collections.abc import Iterator
from itertools import permutations

from ..morphology.alphabet import setting_pairs, setting_values
from ..rules import syntax as s
from ..rules.faults import fault


class SpellingSettings:
    """Every line is optional: a language with none is checked by its analyser alone."""

    def __init__(self, settings: list[s.Statement]) -> None:
        def texts(key: str) -> list[str]:
            return [value.text for value in setting_values(settings, key)]

        def lines(key: str) -> list[list[str]]:
            return [list(s.texts(line.values)) for line in s.of_type(s.Setting, settings) if line.key == key]

        def groups(key: str) -> dict[str, frozenset[str]]:
            pairs = list(setting_pairs(settings, key, single=False))
            return {left: frozenset(right for other, right in pairs if other == left) for left, _ in pairs}

        self.keyboards = [frozenset(_neighbours(rows)) for rows in lines("keyboard")]
        """Pairs of neighbouring keys, the commonest layout first."""
        self.accents = list(setting_pairs(settings, "accents"))
        """A letter, and what is typed for it on a keyboard that lacks it."""
        self.digraphs = list(setting_pairs(settings, "digraphs", single=False))
        """Likewise, where it is another letter or two."""
        self.light_verbs = dict(setting_pairs(settings, "light-verbs", single=False))
        """A verb, and the one that it may stand for at the end of a phrase."""
        self.alternations = frozenset(pair for group in texts("alternations") for pair in permutations(group, 2))
        self.confusions = frozenset(pair for group in texts("confusions") for pair in permutations(group, 2))
        self.rewrites = list(setting_pairs(settings, "misspelled", single=False))
        """Right letters, and what is written for them by ear."""
        self.vowels, self.onsets, self.codas = texts("vowels"), texts("onsets"), texts("codas")
        self.apart = frozenset(texts("apart"))
        self.nonstandard = frozenset(texts("nonstandard"))
        """Lemmas that the analyser reads, so that they can be translated, but that are misspellings."""
        self.accented = tuple(texts("accented"))
        """Where a root may have an optional accent that its lemma lacks; `-` is its edge. With none, anywhere."""
        self.restricted = groups("restricted")
        """By part of speech, the derivations that only some of its roots take."""
        self.final_sounds = groups("final-sounds")
        """What a name may sound like at its end, by its last letter."""
        self.foreign_endings = frozenset(texts("foreign-endings"))
        """What may follow an apostrophe though it is no suffix. With none, any one letter."""
        self.reports_unlisted = False
        for value in setting_values(settings, "unlisted"):
            if value.text not in ("wrong", "allowed"):
                raise fault(value.place, "a word that is in no list is `wrong` or `allowed`")
            self.reports_unlisted = value.text == "wrong"


def _neighbours(rows: list[str]) -> Iterator[tuple[str, str]]:
    """Each row begins half a key to the right of the one above it."""
    keys = {(y, x): key for y, row in enumerate(rows) for x, key in enumerate(row)}
    for (y, x), key in keys.items():
        for place in ((y, x + 1), (y + 1, x), (y + 1, x - 1)):
            if place in keys:
                yield from ((key, keys[place]), (keys[place], key))
