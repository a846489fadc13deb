"""The texts that a spreadsheet's formulas look for. A cell that holds one must stay, or the results would change."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase

_STRING = re.compile(r'"((?:[^"]|"")*+)"')
_COLUMN = re.compile(r"\[@?((?:[^\[\]']|'.)++)\]")
_SEARCH = re.compile(r'\b(?:SEARCH|FIND)\(\s*"((?:[^"]|"")*+)"', re.IGNORECASE)
_MOST_WILDCARDS = 200


class SoughtTexts:
    def __init__(self) -> None:
        self.literals: dict[str, None] = {}
        """As the formulas spell them."""
        self.has_indirect = False
        self._exact: set[str] = set()
        self._wildcards: set[str] = set()

    def add_formula(self, formula: str, *, is_list: bool = False) -> None:
        self.has_indirect |= "INDIRECT(" in formula
        for literal in (found.replace('""', '"') for found in _STRING.findall(formula)):
            self.literals[literal] = None
            self.add(literal.split(",") if is_list else [literal.lstrip("<>=")])
        self.add(f"*{found}*" for found in _SEARCH.findall(formula))
        self.add(re.sub("'(.)", r"\1", name) for name in _COLUMN.findall(formula))

    def add(self, texts: Iterable[str]) -> None:
        for key in map(_key, texts):
            self._exact.add(key)
            if "*" in key and any(map(str.isalpha, key)) and len(self._wildcards) < _MOST_WILDCARDS:
                self._wildcards.add(key.replace("[", "[[]"))

    def __contains__(self, text: str) -> bool:
        key = _key(text)
        return key in self._exact or any(fnmatchcase(key, pattern) for pattern in self._wildcards)


def _key(text: str) -> str:
    """Spreadsheets ignore letter case, each by the rules of the computer that it runs on."""
    return text.strip().upper().casefold().replace("\N{COMBINING DOT ABOVE}", "")
