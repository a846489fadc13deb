"""Joins a PDF's lines into paragraphs.

A PDF has only lines. One goes on with the paragraph before it unless something shows a break: another size of type, a
wider gap, a list's label, an indent after a full stop, or a last line that had room left for the next word. From one
page or column to the next, only a sentence that is not over goes on. Lines that recur at the head or foot of the pages
are taken out first, so that they break no sentence, and are given once.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from ..document import Emphasis
from ..ooxml.new_document import NewParagraph
from .lines import HYPHEN, Line, Word

# All are multiples of the size of the type, or of the usual distance between lines.
SIZE_CHANGE, WIDER_GAP, WIDEST_LEADING, INDENT, HEADING_SIZE = 1.1, 1.25, 2.6, 0.8, 1.15
MOST_HEADING_WORDS, LINES_AROUND = 20, 4
_LABEL = re.compile(r"[•◦▪‣●○■\uf0a7\uf0b7*–—-]|\(?\d{1,3}(?:\.\d{1,2})*[.)]|\(?[^\W\d_]\)")
_SENTENCE_END = re.compile(r"[.!?…:][\"”»’')\]]*$")


def paragraphs_of(pages: Sequence[list[Line]]) -> Iterator[NewParagraph]:
    margins = _take_margins(pages)
    lines = [line for page in pages for line in page]
    sizes = Counter[int]()
    for line in lines:
        sizes[round(line.size)] += len(line.words)
    body = max(sizes, key=sizes.__getitem__, default=1)
    larger = sorted((size for size in sizes if size >= body * HEADING_SIZE), reverse=True)
    for group in (*([line] for line in margins), *_groups(lines)):
        words, size = _joined(group), round(group[0].size)
        is_heading = size in larger and len(words) <= MOST_HEADING_WORDS
        yield NewParagraph(words, min(larger.index(size) + 1, 3) if is_heading else 0)


def _take_margins(pages: Sequence[list[Line]]) -> list[Line]:
    def key(line: Line) -> tuple[str, int]:
        return re.sub(r"\d+", "0", line.text), round(line.baseline / 3)

    def is_apart(line: Line, page: list[Line]) -> bool:
        return all(one is line or abs(one.baseline - line.baseline) > 1.5 * line.size for one in page)

    edges = [
        [line for line in (pick(page, key=lambda one: one.baseline) for pick in (max, min)) if is_apart(line, page)]
        for page in pages
        if len(page) > 1
    ]
    counts = Counter(key(line) for lines in edges for line in lines)
    recurring = [line for lines in edges for line in lines if counts[key(line)] >= max(2, len(edges) / 3)]
    taken = set(map(id, recurring))
    for page in pages:
        page[:] = [line for line in page if id(line) not in taken]
    # A line that differs in its figures may be a heading, and is not thrown away; a page's own number is.
    return list({line.text: line for line in recurring if sum(map(str.isalpha, line.text)) > 1}.values())


def _groups(lines: Sequence[Line]) -> Iterator[list[Line]]:
    gaps = [(a.baseline - b.baseline) / b.size for a, b in pairwise(lines) if not _SENTENCE_END.search(a.text)]
    leading = median([gap for gap in gaps if 0.8 < gap < WIDEST_LEADING] or [1.2])
    group: list[Line] = []
    for at, line in enumerate(lines):
        if group and _breaks(group[-1], line, lines[max(at - LINES_AROUND, 0) : at + LINES_AROUND], leading):
            yield group
            group = []
        group.append(line)
    if group:
        yield group


def _breaks(last: Line, line: Line, around: Sequence[Line], leading: float) -> bool:
    is_over, first = _SENTENCE_END.search(last.text) is not None, line.words[0].text
    is_continued = not is_over and first[0].islower() and not _LABEL.fullmatch(first)
    gap = (last.baseline - line.baseline) / line.size
    if max(last.size, line.size) > SIZE_CHANGE * min(last.size, line.size):
        return True
    if last.text.endswith(HYPHEN) or gap < 0:
        return not (is_continued or last.text.endswith(HYPHEN))
    if is_continued:
        return gap > WIDEST_LEADING
    if gap > WIDER_GAP * leading or _is_bold(last) != _is_bold(line):
        return True
    if _LABEL.fullmatch(first) and (is_over or not first[0].isdigit()):
        return True
    edge = max(one.right for one in around if one.left <= last.right or one is last)
    needed = (line.right - line.left) * (len(first) + 2) / len(line.text) + line.size
    is_narrow = max(len(one.words) for one in around) < 4 and first[0].isupper()
    return edge - last.right > needed or is_narrow or (is_over and line.left - last.left > INDENT * line.size)


def _is_bold(line: Line) -> bool:
    return all(Emphasis.BOLD in word.emphasis for word in line.words)


def _joined(lines: Sequence[Line]) -> list[tuple[str, Emphasis]]:
    words: list[Word] = []
    for word in (word for line in lines for word in line.words):
        if words and words[-1].text.endswith((HYPHEN, "\xad")):
            hyphen = "" if word.text[0].islower() or words[-1].text.isupper() else "-"
            word = word._replace(text=words.pop().text[:-1] + hyphen + word.text)
        words.append(word)
    return [(text.replace(HYPHEN, "-"), emphasis) for text, emphasis in words]
