"""Converts word lists in Zemberek's format to tables of stems and names, following a `long-tail.toml` recipe."""

import re
import sys
import tomllib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

LINE = re.compile(r"(?P<word>[^\s\[#]+)\s*(?:\[(?P<fields>.*)\])?")


@dataclass
class Item:
    word: str
    fields: dict[str, list[str]]
    file: str

    def get(self, field: str) -> list[str]:
        return self.fields.get(field, [])


def read_items(path: Path, respell: dict[str, str]) -> Iterator[Item]:
    text = path.read_text(encoding="utf-8")
    for pattern, replacement in respell.items():
        text = re.sub(pattern, replacement, text)
    for line in text.splitlines():
        if found := LINE.fullmatch(line.strip()):
            fields = (field.split(":", 1) for field in (found["fields"] or "").split(";") if ":" in field)
            yield Item(
                found["word"], {name.strip(): value.replace(",", " ").split() for name, value in fields}, path.name
            )


def to_row(item: Item, recipe: dict[str, Any], attributes_of: dict[str, list[str]]) -> tuple[str, str, str] | None:
    attributes = item.get("A")
    kind = ",".join(item.get("P"))
    kinds = (k for k in recipe["kinds"] if k["given"] == kind and re.search(k.get("word", ""), item.word))
    rule = next(kinds, None)
    if rule is None or set(attributes) & set(recipe["skip"]) or not re.fullmatch(recipe["words"], item.word):
        return None
    lemma = re.sub(rule.get("strip", "$^"), "", item.word)
    if rule.get("capitals"):
        lemma = lemma.translate(str.maketrans(recipe["capitals"])).upper()
    marks = list(rule.get("marks", []))
    if roots := item.get("Roots"):
        parts = roots[0].split("-")
        root = "".join(parts)
        root = lemma[0] + root[1:]
        changes = not lemma.startswith(root)
        attributes = attributes + (attributes_of.get(parts[-1], []) if changes else [])
        marks += recipe["changed-root" if changes else "unchanged-root"]
        lemma = f"{lemma} ({root})"
    names = recipe["marks"] | rule.get("attributes", {})
    marks += [names[attribute] for attribute in attributes if attribute in names]
    if re.search(rule.get("inherits-like", "$^"), item.word):
        marks += [names[attribute] for attribute in rule["inherits"] if attribute in attributes_of[item.word]]
    if item.get("Ref") and item.get("Index"):
        marks.append("read-only")
    marks += [f"spoken={sound}" for sound in item.get("Pr")[:1]]
    return lemma, rule["part"], " ".join(dict.fromkeys(marks))


def convert(recipe_path: Path) -> None:
    recipe = tomllib.loads(recipe_path.read_text(encoding="utf-8"))
    package = distribution(recipe["package"])

    def items_of(key: str) -> list[Item]:
        paths = (Path(str(package.locate_file(name))) for name in recipe.get(key, ()))
        return [item for path in paths for item in read_items(path, recipe["respell"])]

    def write(name: str, rows: Iterable[str]) -> None:
        lines = [f"# {recipe['credit']}", *rows]
        recipe_path.with_name(name).write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")

    names = {item.word for item in items_of("names")} - {item.word for item in items_of("not-names")}
    names.difference_update(recipe.get("misspellings", "").split())
    write("names-long-tail.tsv", sorted(filter(str.isalpha, names)))
    items = items_of("files")
    # Homographs carry an index; the one without is the usual word and must come first.
    items.sort(key=lambda item: item.get("Index"))
    attributes_of = {item.word: item.get("A") for item in reversed(items)}
    file_marks = recipe.get("file-marks", {})
    elsewhere = {item.word for item in items if item.file not in file_marks}
    familiar = {kind: set(recipe.get("familiar", {}).get(kind, "").split()) for kind in ("verbs", "others")}
    rows: dict[tuple[str, ...], None] = {}
    for item in items:
        if row := to_row(item, recipe, attributes_of):
            more = file_marks[item.file] if item.word not in elsewhere else []
            if row[0].partition(" ")[0] in familiar["verbs" if row[1] == "Verb" else "others"]:
                more = ["familiar"]
            rows[(*row[:2], " ".join([*row[2].split(), *more]))] = None
    write("long-tail.tsv", map("\t".join, rows))


if __name__ == "__main__":
    convert(Path(sys.argv[1]))
