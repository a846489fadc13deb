"""Markdown: CommonMark, with tables, front matter and footnotes. Only the stretches that hold text are replaced."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, Any, NamedTuple

from ..content import Content, Format
from ..document import Locales, ParsedFile, Reason, Role, Translation
from ..inline.collector import Collector, Place
from ..limits import DEEPEST_XML, too_deep
from ..numbering import BULLET
from ..plain import encode
from .flow import Flow
from .tokens import Spliced, escape, tokens_in

if TYPE_CHECKING:
    from markdown_it.token import Token

_LINE = re.compile(r"[^\r\n]*(?:\r\n|[\r\n]|\Z)")
_FRONT_MATTER = re.compile(
    r"(?s)(---|\+\+\+)[ \t]*[\r\n]+(?=[\w#\"'-]+ *[:= ]).*?[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|\Z)"
)
_PROPERTY = re.compile(r"(?m)^(?:title|description|summary) *[:=] *(.+)")
_SIGNS = (
    r"(?m)^#{1,6} \S",
    r"(?m)^(```|~~~)",
    r"\[[^\[\]\n]{1,200}\]\([^()\s]{1,400}[ )]",
    r"\*\*\w[^*\n]{0,200}\*\*",
    r"(?m)^\|? ?:?-{3,}:? ?\|",
)
# One sign alone may be chance.
_LEAST_SIGNS = 2


class _Block(NamedTuple):
    """The text of a block, whose lines stand apart in the file."""

    parts: Sequence[object]
    between_lines: Sequence[str]
    """Each line end, with the indentation and quotation signs after it."""
    kind: str

    def __str__(self) -> str:
        first, *lines = "".join(map(str, self.parts)).split("\n")
        if self.kind == "cell":
            return first.replace("|", "\\|")
        ends = [*self.between_lines, *[" "] * len(lines)]
        # A line that is left with no words would end the paragraph.
        rest = [(end, line) for end, line in zip(ends, lines, strict=False) if line.strip() or self.kind == "html"]
        text = first + "".join(end + line for end, line in rest)
        return text if first or not rest or self.kind == "html" else text.removeprefix(rest[0][0])


class Markdown(ParsedFile):
    def __init__(self, content: Content) -> None:
        self._name, self._file = content.name, Spliced(content.markup())
        self._collector = collector = Collector(content.language)
        self._flow = Flow(collector, content.name)
        front = _FRONT_MATTER.match(self._file.text)
        for value in _PROPERTY.findall(front[0] if front else ""):
            collector.leave(value, Reason.PROPERTY)
        self._position = front.end() if front else 0
        self._lines = _LINE.findall(self._file.text, self._position)
        self._starts = list(accumulate(map(len, self._lines), initial=self._position))
        self._read("\n".join(line.rstrip("\r\n") for line in self._lines))
        collector.finish()
        self.units, self.untranslated = collector.units, collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        self._flow.mark_language(locales)
        return encode(str(self._file))

    def _read(self, body: str) -> None:
        # The parser takes longer to import than a short text takes to translate.
        from markdown_it import MarkdownIt

        from .markdown_text import MarkdownText, read_title

        parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_XML, "inline_definitions": True})
        parser.enable("table").disable(["inline", "text_join"])
        found: dict[str, Any] = {}
        tokens = parser.parse(re.sub(r"(?m)^(\[\^[^\]\s]+\]):", "\\1\0", body), found)
        references = found.get("references", {})
        for token, place, lines in self._with_places(tokens):
            if token.type == "definition":
                span = self._starts[lines.start], self._starts[lines.stop]
                self._file.replace(span, definition := Spliced(self._file.text[slice(*span)]))
                read_title(definition, self._collector)
                continue
            kind = "html" if token.type == "html_block" else "cell" if place.role is Role.CELL else "text"
            content = re.sub("(?m)^(\\[\\^[^\\]\\s]+\\])\ufffd", r"\1:", token.content).rstrip("\n")
            texts = [line.lstrip(" \t") for line in content.split("\n")]
            spans = self._locate([text.replace("|", "\\|") for text in texts] if kind == "cell" else texts, lines, kind)
            if spans is None:
                self._collector.leave(content, Reason.UNREAD)
                continue
            if kind == "html":
                parts = self._flow.read(tokens_in("\n".join(texts)), lambda new: escape(new).replace("\n", "<br>"))
            else:
                parts = [MarkdownText("\n".join(texts), place, self._flow, self._collector, references)]
            between = [self._file.text[a[1] : b[0]] for a, b in zip(spans, spans[1:], strict=False)]  # noqa: RUF007
            self._file.replace((spans[0][0], spans[-1][1]), _Block(parts, between, kind))

    def _with_places(self, tokens: Sequence["Token"]) -> Iterator[tuple["Token", Place, range]]:
        places, lines = [Place()], range(0)
        for token in tokens:
            lines, place = range(*token.map) if token.map else lines, places[-1]
            if token.level >= DEEPEST_XML - 1:
                raise too_deep(self._name, "lists and quotations")
            if token.type == "heading_open":
                place = Place(Role.HEADING, level=int(token.tag[1]))
            elif token.type == "list_item_open":
                place = Place(Role.LIST_ITEM, token.info + token.markup if token.info else BULLET, place.level + 1)
            elif token.type in ("th_open", "td_open"):
                place = Place(Role.CELL)
            elif token.type == "definition" or (token.type in ("inline", "html_block") and token.content):
                yield token, place, lines
            places[len(places) + min(token.nesting, 0) :] = [place] * max(token.nesting, 0)

    def _locate(self, texts: Sequence[str], lines: range, kind: str) -> list[tuple[int, int]] | None:
        """Where each line of a block's text stands in the file. It ends its line, unless it is a cell."""
        spans, numbers = [], iter(lines)
        for text in texts:
            for number in numbers:
                start = max(self._starts[number], self._position)
                end = self._starts[number] + len(self._lines[number].rstrip("\r\n"))
                if (at := (self._file.text.find if kind == "cell" else self._file.text.rfind)(text, start, end)) >= 0:
                    self._position = at + len(text)
                    spans.append((at, self._position))
                    break
        return spans if len(spans) == len(texts) else None


def _resembles(content: Content) -> bool:
    return sum(re.search(sign, content.start) is not None for sign in _SIGNS) >= _LEAST_SIGNS


MARKDOWN = Format("markdown", "Markdown", (".md", ".markdown"), Markdown, resembles=_resembles)
