"""Where the inline markup of a Markdown paragraph stands.

markdown-it decides what is markup, but does not say where. So each of its inline rules is wrapped in one that notes
the stretch which it took. All between those stretches is text.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any, NamedTuple

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

# What common dialects add. None of it is text.
_EXTENSIONS = {
    "footnote": r"\[\^[^\[\]\s]{1,60}\]:?",
    "marker": r"\A\[[ xX]\](?= )|\A\[![A-Za-z]{3,12}\]|(?m:^:::.*|^!!! ?\w+)|\{[#:.][^{}\n]{1,200}\}",
    "object": r"\$\$[^$]{1,2000}\$\$|\$(?=[^\s\d])[^$\n]{1,200}(?<!\s)\$"
    r"|\{\{[<%].{1,400}?[>%]\}\}|\[\[[^\[\]\n]{1,200}\]\]",
    "address": r"(?<=[a-z]{3})://[^\s<>()\[\]]*[\w/=#]",
    "emoji": r"(?<!\w):[a-z_+]{2,30}:(?!\w)",
}
_EXTENSION = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _EXTENSIONS.items()))


class Mark(NamedTuple):
    start: int
    end: int
    kind: str
    """The type of markdown-it's token, or the name of an extension."""
    content: str = ""


def marks_in(text: str, references: dict[str, Any]) -> list[Mark]:
    tokens = _parser().inline.parse(text, _parser(), {"references": references}, [])
    marks, at = [], 0
    for mark in sorted(mark for token in tokens for mark in _marks(token, text)):
        if mark.start >= at:
            marks.append(mark)
            at = mark.end
    return marks


def _marks(token: Token, text: str) -> Iterator[Mark]:
    if "span" not in token.meta or token.type == "text":
        return
    start, end = token.meta["span"]
    if token.type.startswith(("em_", "strong_", "s_")):
        start, end = (end - len(token.markup), end) if token.nesting > 0 else (start, start + len(token.markup))
    elif token.type in ("softbreak", "hardbreak"):
        while text[start - 1 : start] == " ":
            start -= 1
    elif token.type == "address":
        while text[start - 1 : start].isalpha():
            start -= 1
    yield Mark(start, end, token.type, token.content)


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark").enable("strikethrough").disable("fragments_join")
    parser.validateLink = lambda url: True  # type: ignore[method-assign]  # An address is never opened.
    ruler = parser.inline.ruler
    ruler.after("text", "extension", _extension)
    for name, rule in zip(ruler.get_active_rules(), ruler.getRules(""), strict=True):
        if name != "text":
            ruler.at(name, partial(_noting, name, rule))
    return parser


def _extension(state: StateInline, silent: bool) -> bool:
    found = _EXTENSION.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push(found.lastgroup or "", "", 0)
    state.pos = found.end() if found else state.pos
    return found is not None


def _noting(name: str, rule: Callable[[StateInline, bool], bool], state: StateInline, silent: bool) -> bool:
    start, count, has_text = state.pos, len(state.tokens), bool(state.pending)
    if not rule(state, silent):
        return False
    new = [] if silent else state.tokens[count:]
    new = new[1:] if has_text and new and new[0].type == "text" else new
    if name in ("emphasis", "strikethrough"):
        for token in new:
            token.meta["span"] = start, (start := start + len(token.content))
    elif name == "link" and new:
        label_end = state.md.helpers.parseLinkLabel(state, start, True)
        new[0].meta["span"], new[-1].meta["span"] = (start, start + 1), (label_end, state.pos)
    elif new:
        new[-1].meta["span"] = start, state.pos
        new[-1].type = "autolink" if name == "autolink" else new[-1].type
    return True
