"""Shows how the translations of the corpus in tests/corpus differ from the accepted ones, or accepts them.

The corpus has a folder for each source language, and in it a .txt file for each kind of text. A source line starts
at the margin, and its accepted translations are indented under it:

    Yarın geleceğim.
      az: Sabah gələcəyəm.

To add a line, write only the source and run `accept`. Empty lines and lines that start with # are kept as they are.
"""

import argparse
import io
import re
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import permutations
from pathlib import Path

from translator_gui import TilmachError, Translator

CORPUS = Path(__file__).parent.parent / "tests" / "corpus"
_TRANSLATION = re.compile(r"\s+(\w+):(?: (.*))?")


class CorpusError(Exception):
    """The corpus cannot be read, or lacks what was asked for."""


@dataclass
class Entry:
    """A line at the margin, with the accepted translations under it by target language."""

    number: int
    text: str
    accepted: dict[str, str] = field(default_factory=dict)

    @property
    def is_source(self) -> bool:
        return bool(self.text) and not self.text.startswith("#")


@dataclass(frozen=True)
class Difference:
    path: Path
    entry: Entry
    target: str
    accepted: str | None
    new: str

    @property
    def direction(self) -> str:
        return f"{self.path.parent.name}-{self.target}"


class Corpus:
    def __init__(self, folder: Path = CORPUS) -> None:
        paths = sorted(folder.glob("*/*.txt"))
        self.languages = sorted({path.parent.name for path in paths})
        if len(self.languages) < 2:
            raise CorpusError(f"{folder} needs .txt files in the folders of two languages or more, such as tr and az")
        self.directions = [f"{source}-{target}" for source, target in permutations(self.languages, 2)]
        self.files = {path: self._read(path) for path in paths}

    def _read(self, path: Path) -> list[Entry]:
        targets = [language for language in self.languages if language != path.parent.name]
        try:
            lines = path.read_text("utf-8-sig").removesuffix("\n").split("\n")
        except UnicodeDecodeError:
            raise CorpusError(f"{path} is not in UTF-8") from None
        entries: list[Entry] = []
        for number, line in enumerate(lines, 1):
            if not line.strip() or not line[0].isspace():
                entries.append(Entry(number, line.rstrip()))
                continue
            match = _TRANSLATION.fullmatch(line)
            if not match or match[1] not in targets:
                labels = " or ".join(f"'{target}:'" for target in targets)
                raise CorpusError(f"{path}:{number}: an indented line is a translation, and starts with {labels}")
            if not entries or not entries[-1].is_source:
                raise CorpusError(f"{path}:{number}: this translation has no source line above it")
            if match[1] in entries[-1].accepted:
                raise CorpusError(f"{path}:{number}: a second translation into {match[1]}")
            entries[-1].accepted[match[1]] = match[2] or ""
        return entries

    def sources(self, language: str) -> list[tuple[Path, Entry]]:
        files = [(path, entries) for path, entries in self.files.items() if path.parent.name == language]
        return [(path, entry) for path, entries in files for entry in entries if entry.is_source]

    def differences(self, directions: Sequence[str]) -> list[Difference]:
        for direction in directions:
            if direction not in self.directions:
                raise CorpusError(f"unknown direction {direction!r}; the directions are {', '.join(self.directions)}")
        found = []
        for direction in dict.fromkeys(directions):
            source, target = direction.split("-")
            translator = Translator(source, target)
            for path, entry in self.sources(source):
                # One call a line: within a call, earlier sentences sway the senses of later ones.
                try:
                    new = translator.translate(entry.text)
                except Exception as error:
                    error.add_note(f"while translating {path}:{entry.number} into {target}: {entry.text}")
                    raise
                if new != entry.accepted.get(target):
                    found.append(Difference(path, entry, target, entry.accepted.get(target), new))
        return found

    def accept(self, differences: Sequence[Difference]) -> None:
        for difference in differences:
            difference.entry.accepted[difference.target] = difference.new
        for path in {difference.path for difference in differences}:
            lines = []
            for entry in self.files[path]:
                lines.append(entry.text)
                # The labels are aligned to the right, so that the translations start in one column.
                lines += [f" {target:>3}: {text}" for target, text in sorted(entry.accepted.items())]
            path.write_text("\n".join(lines) + "\n", "utf-8", newline="\n")


def describe(difference: Difference) -> str:
    path, entry = difference.path, difference.entry
    return (
        f"{path.parent.name}/{path.name}:{entry.number} {difference.direction}\n"
        f"  source:   {entry.text}\n"
        f"  accepted: {'(nothing yet)' if difference.accepted is None else difference.accepted}\n"
        f"  new:      {difference.new}\n"
    )


def counts(corpus: Corpus, directions: Sequence[str], differences: Sequence[Difference]) -> str:
    changed = Counter(difference.direction for difference in differences)
    totals = {direction: len(corpus.sources(direction.split("-")[0])) for direction in directions}
    rows = [f"{direction:<7}{changed[direction]:>5} of {total}" for direction, total in totals.items()]
    return "\n".join([*rows, f"{'all':<7}{len(differences):>5} of {sum(totals.values())} translations differ"])


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m tools.corpus",
        usage="%(prog)s [accept] [DIRECTION ...] [--corpus FOLDER]",
        description=__doc__,
        epilog="The exit status is 1 if a difference is not accepted, and 2 if the corpus cannot be read.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("words", nargs="*", metavar="DIRECTION", help="such as az-tr; all of them by default")
    parser.add_argument("--corpus", type=Path, default=CORPUS, metavar="FOLDER", help="another corpus")
    options = parser.parse_intermixed_args(arguments)
    accepting = "accept" in options.words
    try:
        corpus = Corpus(options.corpus)
        directions = [word for word in options.words if word != "accept"] or corpus.directions
        differences = corpus.differences(directions)
    except (CorpusError, TilmachError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    if accepting:
        corpus.accept(differences)
        print(f"{counts(corpus, directions, differences)}{', and are now accepted' if differences else ''}")
        return 0
    print(*map(describe, differences), counts(corpus, directions, differences), sep="\n")
    if differences:
        print("If the new translations are better, run the same command with `accept`.")
    return 1 if differences else 0


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # A pipe on Windows has no ə or ň otherwise.
    sys.exit(main())
