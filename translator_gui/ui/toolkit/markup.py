"""Builds rich text for labels and cells. Every text that goes in is escaped, so a user's `<b>` stays text."""

from collections.abc import Iterable
from html import escape
from itertools import pairwise

from ...workbench.document.diff import compare
from .theme import colours

BOLD, ITALIC = "font-weight: 600", "font-style: italic"
Styled = tuple[tuple[int, int], str]
"""A span of a text, and its CSS."""


def styled(text: str, spans: Iterable[Styled] = ()) -> str:
    """The spans may overlap."""
    spans = list(spans)
    cuts = sorted({0, len(text), *(min(edge, len(text)) for span, _ in spans for edge in span)})
    pieces = []
    for start, end in pairwise(cuts):
        piece, css = escape(text[start:end]).replace("\n", "<br>"), [css for (a, b), css in spans if a <= start < b]
        pieces.append(f'<span style="{"; ".join(css)}">{piece}</span>' if css else piece)
    return "".join(pieces)


def coloured(text: str, colour: str) -> str:
    return styled(text, [((0, len(text)), f"color: {colour}")])


def quiet(text: str) -> str:
    return coloured(text, colours().quiet)


def bold(text: str) -> str:
    return styled(text, [((0, len(text)), BOLD)])


def link(target: str, text: str) -> str:
    return f'<a href="{escape(target)}" style="text-decoration: none">{escape(text)}</a>'


def paragraphs(markups: Iterable[str]) -> str:
    return "".join(f'<p style="margin: 0 0 4px">{one}</p>' for one in markups if one)


def differences(old: str, new: str) -> str:
    """What only the old text has is struck out, and what the new one has instead is underlined."""
    pieces = []
    for hunk in compare(old, new):
        gone, come = styled(old[slice(*hunk.old)]), styled(new[slice(*hunk.new)])
        marked = f'<s style="color: {colours().fault}">{gone}</s><u style="color: {colours().accent}">{come}</u>'
        pieces.append(gone if hunk.is_equal else marked)
    return "".join(pieces)
