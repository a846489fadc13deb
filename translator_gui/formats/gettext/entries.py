"""The syntax of a PO file. Each entry knows its lines, so that writing replaces only those that change."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ...errors import TilmachError

_STRING = r'"((?:[^"\\]|\\.)*+)"'
_KEYWORD = re.compile(r"(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*(\d{1,2})\s*\])?)\s*")
_DOMAIN = re.compile(r"domain\s")
_STRINGS = re.compile(rf"(?:{_STRING}\s*)++(?:#.*)?")
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "a": "\a", "b": "\b", "f": "\f", "v": "\v", "\\": "\\", '"': '"'}
_ESCAPE = re.compile(r"((?:\\[0-3]?[0-7]{1,2}|\\x[0-9A-Fa-f]{1,2})+)|\\(.)")
_ESCAPED = str.maketrans({sign: f"\\{letter}" for letter, sign in _ESCAPES.items()} | {"\0": ""})


@dataclass
class Entry:
    comments: list[int] = field(default_factory=list)
    """The numbers of their lines, from 0."""
    start: int = -1
    """The line of its first keyword."""
    texts: dict[str, str] = field(default_factory=dict)
    """`msgctxt`, `msgid` and `msgid_plural`."""
    translations: list[str] = field(default_factory=list)
    translation_lines: range = range(0)

    @property
    def is_header(self) -> bool:
        return self.texts == {"msgid": ""}


def entries_in(lines: Sequence[str], name: str) -> Iterator[Entry]:
    entry, keyword = Entry(), ""
    for number, line in enumerate(map(str.strip, lines)):
        if not line or _DOMAIN.match(line):
            continue
        found = _KEYWORD.match(line)
        if entry.translations and (line.startswith("#") or (found and not found[1].startswith("msgstr"))):
            yield entry
            entry, keyword = Entry(), ""
        if line.startswith("#"):
            # The comments before an obsolete entry are its own.
            entry.comments.append(number)
            if line.startswith("#~"):
                entry.comments.clear()
            continue
        strings = line[found.end() :] if found else line
        keyword = found[1] if found else keyword
        is_translation = keyword.startswith("msgstr")
        is_misplaced = ("msgid" not in entry.texts) if is_translation else (found and keyword in entry.texts)
        if not keyword or is_misplaced or (strings and not _STRINGS.fullmatch(strings)):
            raise _damaged(name, number)
        text = "".join(map(_unescaped, re.findall(_STRING, strings)))
        entry.start = number if entry.start < 0 else entry.start
        if is_translation:
            entry.translation_lines = range(entry.translation_lines.start if entry.translations else number, number + 1)
            entry.translations += [""] if found else []
            entry.translations[-1] += text
        else:
            entry.texts[keyword] = entry.texts.get(keyword, "") + text
    if entry.translations:
        yield entry
    elif keyword:
        raise _damaged(name, entry.start)


def lines_for(keyword: str, text: str) -> list[str]:
    parts = [f'"{part.translate(_ESCAPED)}"' for part in re.findall(r"[^\n]*\n|[^\n]+", text)] or ['""']
    return [f"{keyword} {parts[0]}"] if len(parts) == 1 else [f'{keyword} ""', *parts]


def _unescaped(text: str) -> str:
    def meant(found: re.Match[str]) -> str:
        if found[1]:
            return (
                found[1]
                .encode()
                .decode("unicode_escape", "replace")
                .encode("latin-1", "replace")
                .decode(errors="replace")
            )
        return _ESCAPES.get(found[2], found[0])

    return _ESCAPE.sub(meant, text)


def _damaged(name: str, line: int) -> TilmachError:
    return TilmachError(f"{name} is damaged, cut short or no PO file: mend line {line + 1}")
