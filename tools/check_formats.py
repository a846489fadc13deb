"""Translates a folder, and has independent readers say whether each file kept its structure.

python -m tools.check_formats FOLDER OUTPUT

A file's structure is all that a reader finds in it but the text that is to be translated. Most public test files are
in English, which the engine leaves alone, so each unit is also given other words before the comparison.
"""

import argparse
import re
import sys
import zipfile
from collections.abc import Callable, Iterator
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import docx
import openpyxl
import polib
import pptx
from markdown_it import MarkdownIt

from translator_gui.formats.document import Locales, SpanPair, TextUnit, Translation, UnitState
from translator_gui.formats.opening import open_source
from translator_gui.workbench.batch import FolderJob
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.memory.assistant import Assistant
from translator_gui.workbench.outcome import Verdict

_WORDS_IN_ATTRIBUTES = re.compile(r"alt|title|content|value|summary|label|placeholder|(xml:)?lang|charset")
_CODES = ("g", "x", "bx", "ex", "ph", "bpt", "ept", "it", "pc", "sc", "ec")


class _Tags(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.found: list[object] = []
        self.feed(text)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.found.append(
            (tag, [(key, _WORDS_IN_ATTRIBUTES.fullmatch(key) is not None or value) for key, value in attrs])
        )

    def handle_endtag(self, tag: str) -> None:
        self.found.append(tag)

    def handle_data(self, data: str) -> None:
        self.found += [data] if self.cdata_elem in ("script", "style") else []

    def handle_comment(self, data: str) -> None:
        self.found.append(data)


def _text(path: Path) -> str:
    return path.read_bytes().decode("utf-8-sig", "ignore")


def _markdown(path: Path) -> object:
    html = MarkdownIt("commonmark").enable("table").render(_text(path))
    return _Tags(html).found, re.findall(r"(?s)<code.*?</code>", html)


def _catalogue(path: Path) -> object:
    data = path.read_bytes()
    encoding = "utf-16" if data.startswith((b"\xfe\xff", b"\xff\xfe")) else polib.detect_encoding(str(path))
    # polib knows no domains, and wants a space after a comment's sign.
    text = re.sub(r"(?m)^(?:#(?=[^\s.:,|~])|#~(?=\w)|(?=domain ))", "# ", data.decode(encoding).removeprefix("\ufeff"))
    entries = polib.pofile(text)
    return [(one.msgctxt, one.msgid, one.msgid_plural, one.comment, one.tcomment, one.occurrences) for one in entries]


def _name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _xliff(path: Path) -> object:
    """All but the targets and their states. A new target counts only if its codes are not its source's."""

    def shape(element: ElementTree.Element) -> Iterator[object]:
        yield _name(element), element.get("id"), (element.text or "").strip(), (element.tail or "").strip()
        for child in element:
            if _name(child) != "target":
                yield from shape(child)
            elif "needs-review" in child.get("state", "") + element.get("subState", ""):
                source = [one for one in element if _name(one) in ("source", "seg-source")][-1]
                codes = [sorted(str(c.attrib) for c in one.iter() if _name(c) in _CODES) for one in (source, child)]
                yield from codes if codes[0] != codes[1] else ()

    return list(shape(ElementTree.parse(path).getroot()))


def _workbook(path: Path) -> object:
    return [
        (
            sheet.title,
            [(c.coordinate, c.data_type == "s" or c.value, c.style_id, bool(c.comment)) for row in sheet for c in row],
            [(table.ref, table.name) for table in sheet.tables.values()],
        )
        for sheet in openpyxl.load_workbook(path)
    ]


def _slides(path: Path) -> object:
    return [
        [(one.name, one.left, one.has_text_frame and len(one.text_frame.paragraphs)) for one in slide.shapes]
        for slide in pptx.Presentation(str(path)).slides
    ]


def _word(path: Path) -> object:
    document = docx.Document(str(path))
    return [one.style and one.style.name for one in document.paragraphs], len(document.tables)


def _open_document(path: Path) -> object:
    with zipfile.ZipFile(path) as archive:
        elements = ElementTree.fromstring(archive.read("content.xml")).iter()
        marks = re.compile("string-value|language|country|script")
        return archive.namelist(), [
            (e.tag, [item for item in e.items() if not marks.search(item[0])]) for e in elements
        ]


_READERS: dict[str, Callable[[Path], object]] = {".html": lambda path: _Tags(_text(path)).found, ".md": _markdown}
_READERS |= {".po": _catalogue, ".xlf": _xliff, ".sdlxliff": _xliff, ".xlsx": _workbook, ".pptx": _slides}
_READERS |= {".docx": _word} | dict.fromkeys([".odt", ".ods", ".odp"], _open_document)


def _with_other_words(unit: TextUnit) -> Translation | None:
    """As long as the source, letter for letter."""
    fixed = {at for code in unit.codes if not code.is_paired for at in range(code.start, code.end)}
    text = "".join("ə" if sign in "aeio" and at not in fixed else sign for at, sign in enumerate(unit.source))
    links = [SpanPair(at, at + 1, at, at + 1) for at in range(len(text))]
    return Translation(text, links) if unit.state is UnitState.NEW else None


def check(folder: Path, output: Path) -> dict[str, str]:
    """By file: what is wrong, or nothing."""
    job, faults = FolderJob(folder, output / "engine"), {}
    for name, verdict, message, _ in job.run(Assistant(Languages("tr", "az"), None), lambda _: None):
        original, other = folder / name, output / "other-words" / name
        if verdict is not Verdict.TRANSLATED:
            faults[name] = f"refused: {message}"
        elif reader := _READERS.get(original.suffix):
            document = open_source(original, "tr").read()
            other.parent.mkdir(parents=True, exist_ok=True)
            other.write_bytes(document.write(map(_with_other_words, document.units), Locales("tr-TR", "az-Latn-AZ")))
            changed = [path for path in (output / "engine" / name, other) if reader(path) != reader(original)]
            faults[name] = f"changed: {changed[0]}" if changed else ""
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output", type=Path)
    options = parser.parse_args()
    faults = check(options.folder, options.output)
    print(*filter(None, faults.values()), sep="\n")
    print(f"{sum(not fault for fault in faults.values())} of {len(faults)} files are whole")
    return any(fault.startswith("changed") for fault in faults.values())


if __name__ == "__main__":
    sys.exit(main())
