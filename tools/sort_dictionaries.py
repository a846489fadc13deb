"""Sorts every pair's rows by their first lemma, into files of a size that an editor opens easily.

python -m tools.sort_dictionaries

A row may be added to any file of a pair, or to a new one; this puts it in its place. Rows of one lemma and part of
speech keep their order, which is their order of preference. Each language's features.tsv is sorted too.
"""

from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path

from translator_gui.morphology.alphabet import setting_values
from translator_gui.morphology.stems import read_lemma
from translator_gui.rules.features import FEATURES_FILE
from translator_gui.rules.tables import read_lines
from translator_gui.translation.lexical.bilingual_dictionary import dictionary_files
from translator_gui.translation.resources.library import Library

HEADER = "# Model-labelled. Lemma, part of speech, sense, translation, notes; see docs/dictionaries.md.\n"
FUNCTION_PARTS = ("Pron", "Det", "Num", "Postp", "Conj", "Ques")
MOST_ROWS = 1500
Row = list[str]


def kind_of(row: Row) -> str:
    if row[1] in FUNCTION_PARTS:
        return "function-words"
    if row[1] == "Noun+Prop":
        return "names"
    return "phrases" if " " in read_lemma(row[0])[0] else "words"


def alphabetical_order(library: Library, code: str) -> tuple[list[str], Callable[[Row], list[int]]]:
    """A language's letters, and the key that sorts rows by them."""
    language = library.language(code)
    letters = [letter.text for letter in setting_values(library.statements(code), "letters")]

    def spelling(row: Row) -> list[int]:
        lemma = language.orthography.loosen(language.casing.lower(read_lemma(row[0])[0]))
        return [letters.index(letter) if letter in letters else -1 for letter in lemma]

    return letters, spelling


def rows_in(paths: list[Path]) -> list[Row]:
    lines = (line for path in paths for line in read_lines(path))
    return [line.rstrip().split("\t") for line in lines if line.strip() and not line.startswith("#")]


def sorted_features(library: Library, code: str) -> str:
    """The table's comments stay at its head."""
    path = library.root / code / FEATURES_FILE
    _, spelling = alphabetical_order(library, code)
    comments = [line for line in read_lines(path) if line.startswith("#")]
    rows = sorted(rows_in([path]), key=lambda row: (spelling(row), row))
    return "".join(f"{line}\n" for line in [*comments, *map("\t".join, rows)])


def sorted_files(library: Library, pair: tuple[str, str]) -> dict[Path, str]:
    folder = library.folder(pair)
    letters, spelling = alphabetical_order(library, pair[0])
    rows = rows_in(dictionary_files(folder))
    rows.sort(key=lambda row: (kind_of(row), spelling(row), read_lemma(row[0])[0], row[1]))
    files = {}
    for kind, of_kind in groupby(rows, kind_of):
        by_initial = [(letters[max(i[0], 0)], list(group)) for i, group in groupby(of_kind, lambda r: spelling(r)[:1])]
        for name, part in file_parts(kind, by_initial):
            files[folder / "dictionary" / f"{name}.tsv"] = HEADER + "".join("\t".join(row) + "\n" for row in part)
    return files


def file_parts(kind: str, by_initial: list[tuple[str, list[Row]]]) -> Iterator[tuple[str, list[Row]]]:
    """Whole initials, as many as fit. A file is named by its first initial, which is never one with an accent."""
    parts: list[tuple[str, list[Row]]] = []
    for initial, rows in by_initial:
        if parts and (len(parts[-1][1]) + len(rows) <= MOST_ROWS or not initial.isascii()):
            parts[-1][1].extend(rows)
        else:
            parts.append((initial, rows))
    return ((f"{kind}-{initial}" if len(parts) > 1 else kind, rows) for initial, rows in parts)


def main() -> None:
    library = Library()
    for pair in library.pairs:
        old, new = dictionary_files(library.folder(pair)), sorted_files(library, pair)
        for path, text in new.items():
            path.write_text(text, "utf-8", newline="\n")
        for path in set(old) - set(new):
            path.unlink()
    for code in library.codes:
        if (path := library.root / code / FEATURES_FILE).is_file():
            path.write_text(sorted_features(library, code), "utf-8", newline="\n")


if __name__ == "__main__":
    main()
