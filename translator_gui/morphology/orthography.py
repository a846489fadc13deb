"""How a language is written and read aloud: letter case, look-alikes, and the sound of digits and abbreviations."""

import re

from ..rules import syntax as s
from ..rules.faults import fault
from ..text.casing import Casing
from ..text.normalise import Normaliser, is_cyrillic, strip_accents
from ..text.tokens import ROMAN
from .alphabet import Alphabet, setting_pairs, setting_values

_PERCENT = re.compile(r"([%‰]?)(.*?)([%‰]?)")
_ROUND_HOUR = re.compile(r"[:.]00$")
_SEPARATORS = re.compile(r"[^\w%‰]|_")
_ROMAN = re.compile(ROMAN)
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10}
_CLOCK = re.compile(r"([01]?\d|2[0-4])[.:]([0-5]\d)")
_SPACES = " \u00a0\u202f"


class Orthography:
    def __init__(self, statements: list[s.Statement], alphabet: Alphabet) -> None:
        self.letters = alphabet.letters
        self.casing = Casing(dict(setting_pairs(statements, "capitals")))
        self.normalise = Normaliser(dict(setting_pairs(statements, "lookalikes")))
        both_cases = self.letters.union(map(self.casing.upper, self.letters))
        self.plain = frozenset(c for c in both_cases if self.normalise(c) == c and c.isalpha() and not is_cyrillic(c))
        """Letters that are read as they stand."""
        self._loose = str.maketrans(dict(setting_pairs(statements, "loose")))
        self._accented = frozenset(map(chr, self._loose))
        self._spoken = dict(setting_pairs(statements, "spoken", single=False))
        self._longest_spoken = max(map(len, self._spoken), default=0)
        self._spelled = [
            re.compile(alphabet.letter_regex(spelled.shape)) for spelled in s.of_type(s.Spelled, statements)
        ]
        self.unsure = [value.text for value in setting_values(statements, "unsure")]
        self.particles = frozenset(value.text for value in setting_values(statements, "particles"))
        self.captions = frozenset(value.text for value in setting_values(statements, "captions"))
        self.vowels = frozenset(value.text for value in setting_values(statements, "vowels"))
        self._foreign_spellings = [value.text for value in setting_values(statements, "foreign-spellings")]
        self._thousands, self._clock = (_sign(statements, key) for key in ("thousands", "clock"))
        separator = _SPACES if self._thousands == " " else _SPACES + self._thousands
        self._grouped = re.compile(rf"[1-9]\d{{0,2}}(?:[{separator}]\d{{3}}){{1,2}}(?:[{separator}]000)?(?:,\d+)?")
        self.percent_first = False
        for side in setting_values(statements, "percent"):
            if side.text not in ("before", "after"):
                raise fault(side.place, "the percent sign stands `before` or `after` its number")
            self.percent_first = side.text == "before"

    def loosen(self, text: str) -> str:
        """Without the accents that writers often leave out."""
        return text if self._accented.isdisjoint(text) else text.translate(self._loose)

    def write_figure(self, figure: str, source: "Orthography | None" = None) -> str:
        """With the percent sign on this language's side, and its thousands parted in its way if the source's are."""
        found = _PERCENT.fullmatch(figure)
        if found is None:
            return figure
        sign, number = found[1] + found[3], found[2]
        if source and self._thousands not in ("", source._thousands) and source._grouped.fullmatch(number):
            number = re.sub(r"[^\d,]", self._thousands, number)
        return sign + number if self.percent_first else number + sign

    def write_time(self, figure: str) -> str:
        found = _CLOCK.fullmatch(figure) if self._clock else None
        return found[1] + self._clock + found[2] if found else figure

    def looks_foreign(self, name: str) -> bool:
        """Whether it has a spelling that this language's own words lack."""
        marked = f"-{name.lower()}-"
        return name.isascii() and any(spelling in marked for spelling in self._foreign_spellings)

    def sound_of(self, written: str) -> str:
        """Letters that sound like the end of a figure, an abbreviation or a foreign word."""
        heard = _arabic(written) if _ROMAN.fullmatch(written) else self.casing.lower(written)
        if not self.plain.issuperset(heard):
            plain = _SEPARATORS.sub("", _ROUND_HOUR.sub("", heard))
            heard = "".join(letter if letter in self.letters else strip_accents(letter) for letter in plain)
        if heard[-1:].isalpha() and not self._is_spelled(written, heard):
            return heard
        endings = (heard[-length:] for length in range(self._longest_spoken, 0, -1))
        return next((self._spoken[ending] for ending in endings if ending in self._spoken), heard)

    def _is_spelled(self, written: str, heard: str) -> bool:
        looks_short = written[-1:].isupper() or len(heard) <= 2 or any(map(str.isdigit, written))
        return looks_short and any(shape.search(f"${''.join(filter(str.isalpha, heard))}$") for shape in self._spelled)


def _sign(statements: list[s.Statement], key: str) -> str:
    """Empty if the language has no such setting."""
    for value in setting_values(statements, key):
        if value.text not in ("space", ".", ":"):
            raise fault(value.place, "expected `space`, a dot or a colon")
        return " " if value.text == "space" else value.text
    return ""


def _arabic(roman: str) -> str:
    values = [_ROMAN_VALUES[letter] for letter in roman]
    return str(sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True)))
