"""The parts of an Office file, found through their relationships (ECMA-376, part 2)."""

import hashlib
import posixpath
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from ..archive import Archive
from ..markup import Element

CONTENT_TYPES = "[Content_Types].xml"
WORD, EXCEL, POWERPOINT = "word/document.xml", "xl/workbook.xml", "ppt/presentation.xml"
_MAIN_TYPES = {
    WORD: re.compile("wordprocessingml|ms-word"),
    EXCEL: re.compile("spreadsheetml|ms-excel"),
    POWERPOINT: re.compile("presentationml|ms-powerpoint"),
}


class Relationship(NamedTuple):
    id: str
    kind: str
    """The last word of its type, which the strict and the transitional form of the format share."""
    part: str


class Package:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self._names = {unquote(name).lower().replace("\\", "/"): name for name in archive.members}
        self._trees: dict[str, tuple[Element, bytes]] = {}
        self._relationships: dict[str, list[Relationship]] = {}
        self.replaced: dict[str, bytes] = {}

    def main(self, usual_name: str) -> str | None:
        """The main part, if it is of the kind that usually has this name."""
        for part in self.related("", "officeDocument"):
            if _MAIN_TYPES[usual_name].search(self._type_of(part)) and not part.endswith(".bin"):
                return part
        return self._names.get(usual_name) if CONTENT_TYPES in self.archive.members else None

    def tree(self, part: str) -> Element:
        if part not in self._trees:
            root = self.archive.parse(part)
            self._trees[part] = root, _digest(root)
        return self._trees[part][0]

    def relationships(self, part: str) -> list[Relationship]:
        """Those that lead to another part. A link to anything outside is never followed."""
        if part not in self._relationships:
            self._relationships[part] = list(self._read_relationships(part))
        return self._relationships[part]

    def related(self, part: str, *kinds: str) -> list[str]:
        return list(dict.fromkeys(one.part for one in self.relationships(part) if one.kind in kinds))

    def in_order(self, part: str, entries: str) -> Iterator[tuple[Element, str]]:
        """The entries of a list of sheets or slides, each with its part."""
        parts = {one.id: one.part for one in self.relationships(part)}
        for entry in self.tree(part).iterfind(entries):
            key = next((str(value) for name, value in entry.items() if str(name).endswith("}id")), "")
            if key in parts:
                yield entry, parts.pop(key)

    def named(self, pattern: str) -> list[str]:
        return sorted(name for key, name in self._names.items() if re.fullmatch(pattern, key))

    def written(self) -> bytes:
        changed = {part: root for part, (root, digest) in self._trees.items() if _digest(root) != digest}
        return self.archive.with_parts({**changed, **self.replaced})

    def _read_relationships(self, part: str) -> Iterator[Relationship]:
        folder, name = posixpath.split(part)
        if listing := self._names.get(posixpath.join(folder, "_rels", f"{name}.rels").lower()):
            for entry in self.archive.parse(listing).iter("{*}Relationship"):
                path = posixpath.normpath(posixpath.join("/", folder, unquote(entry.get("Target", ""))))
                if entry.get("TargetMode") != "External" and (target := self._names.get(path.lstrip("/").lower())):
                    yield Relationship(entry.get("Id", ""), entry.get("Type", "").rpartition("/")[2], target)

    def _type_of(self, part: str) -> str:
        entries = self.tree(CONTENT_TYPES) if CONTENT_TYPES in self.archive.members else ()
        types = {(one.get("PartName") or one.get("Extension", "")).lower(): one.get("ContentType") for one in entries}
        return types.get(f"/{part.lower()}") or types.get(part.rpartition(".")[2].lower()) or ""


def _digest(root: Element) -> bytes:
    """So that a part in which nothing changed is copied byte for byte."""
    return hashlib.sha256(etree.tostring(root, encoding="utf-8")).digest()
