"""Plain text, in which each line is a paragraph."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..text.sentences import split_lines
from .content import Format
from .document import Locales, ParsedFile, TextUnit, Translation


class PlainText(ParsedFile):
    def __init__(self, text: str) -> None:
        lines = list(split_lines(text))
        self.units = [TextUnit(str(number), line) for number, (line, _) in enumerate(lines, 1)]
        self._ends = [end for _, end in lines]

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        """Lines may have been added or removed: then all get the file's commonest line end."""
        texts = (new.text if new else unit.source for new, unit in zip(translations, self.units, strict=False))
        lines = [line for text in texts for line, _ in split_lines(text)]
        ends = self._ends
        if len(lines) != len(ends):
            ends = [commonest_line_end(ends)] * (len(lines) - 1) + [""]
        return encode("".join(line + end for line, end in zip(lines, ends, strict=False)))


def commonest_line_end(ends: Iterable[str]) -> str:
    return next((end for end, _ in Counter(ends).most_common() if end and end.isascii()), "\n")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "replace")


def lines_in(blocks: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each line with its line end, holding no more than one line at a time."""
    begun: list[str] = []
    held = ""
    for block in blocks:
        # A carriage return may be half of a line end.
        text = held + block
        held = "\r" if text.endswith("\r") else ""
        for line, end in split_lines(text.removesuffix(held)):
            begun.append(line)
            if end:
                yield "".join(begun), end
                begun = []
    if any(begun) or held:
        yield "".join(begun), held


PLAIN = Format("text", "plain text", (".txt",), lambda content: PlainText(content.text()))
