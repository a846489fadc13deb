"""Which languages and pairs a lexicons folder has. It needs no engine, so the window can ask before that is loaded."""

from functools import cache, cached_property
from pathlib import Path

from ...errors import TilmachError
from ...morphology.cache import cached, fingerprint
from ...storage import data_folder, real_path

LANGUAGE_FILE = "language.rules"


class Catalogue:
    def __init__(self, root: Path | None = None) -> None:
        self.root = real_path(root or data_folder("lexicons"))
        if not (self.root / "tags.tsv").is_file():
            raise TilmachError(f"{self.root} is not a lexicons folder: it has no tags.tsv")
        self.codes = sorted(path.parent.name for path in self.root.glob(f"*/{LANGUAGE_FILE}"))
        self.pairs = [(a, b) for a in self.codes for b in self.codes if (self.root / f"{a}-{b}").is_dir()]

    @cached_property
    def names(self) -> dict[str, str]:
        """Each language's English name, by its code."""
        key = fingerprint(self.root / code / LANGUAGE_FILE for code in self.codes)
        return cached("names", key, lambda: {code: self._read_name(code) for code in self.codes})

    def require(self, code: str) -> str:
        if code not in self.codes:
            raise TilmachError(f"unknown language {code!r}; the languages are {', '.join(self.codes)}")
        return code

    def languages_between(self, source: str, target: str) -> list[str]:
        """The codes on the way through the fewest pairs, with both ends."""
        if self.require(source) == self.require(target):
            raise TilmachError(f"the source and the target are the same language, {source}")
        ways, reached = [[source]], {source}
        for way in ways:  # A breadth-first search: the list grows as it is read.
            if way[-1] == target:
                return way
            for code in self.codes:
                if code not in reached and ((way[-1], code) in self.pairs or (code, way[-1]) in self.pairs):
                    reached.add(code)
                    ways.append([*way, code])
        raise TilmachError(f"no dictionary leads from {source} to {target}")

    def folder(self, pair: tuple[str, str]) -> Path:
        return self.root / "-".join(pair)

    def _read_name(self, code: str) -> str:
        from ...morphology.alphabet import setting_values
        from ...rules.parser import parse_files

        found = setting_values(parse_files([self.root / code / LANGUAGE_FILE], self.root), "language")
        return found[0].text if found else code


@cache
def shipped_catalogue() -> Catalogue:
    return Catalogue()
