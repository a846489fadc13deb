"""Brings resources/translations/*.ts up to date with the interface's texts, and compiles them.

python -m tools.update_translations [CODE ...]    a code starts a translation into that language
"""

import ast
import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

from translator_gui.formats.document import Reason
from translator_gui.rules import syntax as s
from translator_gui.storage import PACKAGE, data_folder
from translator_gui.translation.resources.library import library_at
from translator_gui.ui.toolkit.wording import CONTEXT, MESSAGES

FOLDER = data_folder("resources") / "translations"
_SPEAKING = ("formats", "translation", "workbench", "writing", "errors.py", "storage.py")
"""The parts whose messages reach the window."""
_MESSAGE_AT = {"TilmachError": 0, "NoText": 0, "PersonalDataLocked": 0, "Finding": 1, "Outcome": 2}
_PUT_TOGETHER = (
    "cannot read your personal data in {0} now: another program has locked it",
    "cannot read your personal data in {0}: {1}",
    "cannot write your personal data in {0} now: another program has locked it",
    "cannot write your personal data in {0}: {1}",
    "{0} has no rows of a term and its translation",
    "{0} has no translation from {1} into {2}; check the languages and their order",
    "{0}, {1}: {2}; nothing was imported",
)
"""Messages with words of their own among their values. Being longer, these are tried before the collected forms."""


def interface_texts() -> list[str]:
    """What the window passes to `tr`, and the names that it takes from the lexicons."""
    texts = [
        call.args[0].value
        for path in sorted((PACKAGE / "ui").rglob("*.py"))
        for call in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(call, ast.Call) and isinstance(call.func, ast.Name) and call.func.id == "tr"
        if isinstance(call.args[0], ast.Constant) and isinstance(call.args[0].value, str)
    ]
    library = library_at()
    texts += message_templates()
    texts += [reason.value for reason in Reason]
    texts += [row.sense for pair in library.pairs for row in library.pairings(pair)]
    texts += library.names.values()
    texts += [c.name.text for code in library.codes for c in s.of_type(s.Concept, library.statements(code))]
    names = (name for tag in library.tags.tags.values() for name in (tag.name, *tag.name_in.values()))
    texts += [piece for name in names for piece in name.split(", ")]
    return sorted(set(filter(None, texts)))


def message_templates() -> list[str]:
    """The messages of errors and findings, with `{0}`, `{1}` … where their values stand."""
    return sorted(
        {
            template
            for path in PACKAGE.rglob("*.py")
            if path.relative_to(PACKAGE).parts[0] in _SPEAKING
            for text in _messages_in(ast.parse(path.read_text("utf-8")))
            if (template := _template(text))
        }.union(_PUT_TOGETHER)
    )


def _messages_in(module: ast.AST) -> Iterator[ast.expr]:
    for node in ast.walk(module):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _MESSAGE_AT:
            yield from node.args[_MESSAGE_AT[node.func.id] :][:1]
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "message":
            yield node.value
        elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "_UNREAD":
            yield from node.value.values if isinstance(node.value, ast.Dict) else ()
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "super().__init__":
            yield from (text for text in node.args[:1] if isinstance(text, ast.JoinedStr))
        elif isinstance(node, ast.FunctionDef) and node.name == "warnings_about":
            yield from (one.value for one in ast.walk(node) if isinstance(one, ast.Yield) and one.value)


def _template(text: ast.expr) -> str:
    """Empty if it has too few words of its own to be known by."""
    numbers = count()
    parts = text.values if isinstance(text, ast.JoinedStr) else [text]
    pieces = [str(part.value) if isinstance(part, ast.Constant) else f"{{{next(numbers)}}}" for part in parts]
    own = "".join(str(part.value) for part in parts if isinstance(part, ast.Constant))
    return "".join(pieces) if sum(map(str.isalpha, own)) > 3 and "{" not in own else ""


def read_translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else iter(())
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_translations(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in interface_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        known = translations.get(text)
        ElementTree.SubElement(message, "translation", {} if known else {"type": "unfinished"}).text = known
    ElementTree.indent(root)
    ElementTree.ElementTree(root).write(path, "utf-8", xml_declaration=True)
    lrelease = shutil.which("pyside6-lrelease", path=Path(sys.executable).parent) or "pyside6-lrelease"
    subprocess.run([lrelease, "-silent", path], check=True)


if __name__ == "__main__":
    (FOLDER / MESSAGES).write_text(json.dumps(message_templates(), ensure_ascii=False, indent=0) + "\n", "utf-8")
    for file in {*FOLDER.glob("*.ts"), *(FOLDER / f"{code}.ts" for code in sys.argv[1:])}:
        write_translations(file, read_translations(file))
