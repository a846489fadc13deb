"""What an edit of the translation does to the segments.

Within one segment there is nothing to decide. Text that replaces several, as when a translation comes back from another
program, has to be shared out among them. Its lines are paired with the old lines, unchanged ones first. Within a pair
of lines, a boundary between two sentences is carried over by the unchanged words on either side of it, and falls on the
start of a sentence if there is one between them.

In a file with structure each paragraph has its place, so the breaks between paragraphs cannot be edited, and text whose
lines do not pair up is refused whole.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate, pairwise
from typing import NamedTuple

from .diff import Span
from .paragraphs import PARAGRAPH_BREAK
from .segment import Segment, Spot

# Beyond this many words, comparing them would hold the window up, and the sentences alone decide.
MOST_WORDS_COMPARED = 3000
_LINE = re.compile(r"\S(?:[^\n]*\S)?")
_WORD = re.compile(r"\S+")
_SENTENCE_START = re.compile(r"(?:[.!?…][\"”»’')]*\s|\n)\s*(?=\S)")


class Misaligned(Exception):
    """The new text's paragraphs do not answer to those that it would replace."""

    def __init__(self, given: int, wanted: int, near: str) -> None:
        super().__init__(given, wanted, near)
        self.given, self.wanted, self.near = given, wanted, near


class _Block(NamedTuple):
    """Lines of the old text, and those that take their place."""

    old: Span
    new: Span


def edit_target(segments: Sequence[Segment], start: Spot, end: Spot, text: str) -> dict[int, Segment]:
    """The changed segments by their index. The translation becomes just what was typed."""
    if start == end and not start.offset:
        start, end = _over_emptied(segments, start.segment)
    olds = segments[start.segment : end.segment + 1]
    replaced = _replaced_parts([old.whole_text for old in olds], start.offset, end.offset)
    shares = _share_out(replaced, text, olds)
    shares[0] = olds[0].whole_text[: start.offset] + shares[0]
    shares[-1] += olds[-1].whole_text[end.offset :]
    return {at: segments[at].with_text(share) for at, share in enumerate(shares, start.segment)}


def edit_paragraphs(
    segments: Sequence[Segment], start: Spot, end: Spot, text: str, *, as_one: bool = False
) -> dict[int, Segment]:
    """Likewise for a file with structure. `as_one` lets several lines go into one paragraph."""
    lines = _LINE.findall(text)
    start, end = _before_break(segments, start), _before_break(segments, end)
    if len(lines) > 1 and not as_one:
        end = _over_empty_paragraphs(segments, start, end, len(lines))
    places = list(_by_paragraph(segments, start, end))
    if len(places) == 1 and (len(lines) < 2 or as_one):
        texts = [text]
    elif not lines:
        texts = [""] * len(places)
    else:
        texts = _by_place([_text_between(segments, *place) for place in places], text)
    changed: dict[int, Segment] = {}
    for place, share in zip(places, texts, strict=True):
        changed |= edit_target(segments, *place, share)
    return changed


def _replaced_parts(texts: list[str], start: int, end: int) -> list[str]:
    texts[-1] = texts[-1][:end]
    texts[0] = texts[0][start:]
    return texts


def _text_between(segments: Sequence[Segment], start: Spot, end: Spot) -> str:
    texts = [segment.whole_text for segment in segments[start.segment : end.segment + 1]]
    return "".join(_replaced_parts(texts, start.offset, end.offset))


def _over_emptied(segments: Sequence[Segment], index: int) -> tuple[Spot, Spot]:
    """Where translations were deleted whole, what is typed or pasted next is theirs."""
    first = last = index
    while first and segments[first - 1].source and not segments[first - 1].whole_text:
        first -= 1
    while last + 1 < len(segments) and not segments[last].whole_text:
        last += 1
    if last > first and segments[last].text:
        last -= 1
    return Spot(first, 0), Spot(last, 0)


def _ends_paragraph(segment: Segment) -> bool:
    return PARAGRAPH_BREAK in segment.source_gap


def _editable_length(segment: Segment) -> int:
    fixed = segment.source_gap.count("\n")
    return len(segment.whole_text) - fixed if segment.gap.endswith("\n" * fixed) else len(segment.text)


def _before_break(segments: Sequence[Segment], spot: Spot) -> Spot:
    segment = segments[spot.segment]
    return Spot(spot.segment, min(spot.offset, _editable_length(segment))) if _ends_paragraph(segment) else spot


def _by_paragraph(segments: Sequence[Segment], start: Spot, end: Spot) -> Iterator[tuple[Spot, Spot]]:
    for index in range(start.segment, end.segment):
        if _ends_paragraph(segments[index]):
            yield start, Spot(index, _editable_length(segments[index]))
            start = Spot(index + 1, 0)
    yield start, end


def _over_empty_paragraphs(segments: Sequence[Segment], start: Spot, end: Spot, wanted: int) -> Spot:
    """Paragraphs that are pasted where the translation was deleted fill the empty places that follow."""
    breaks = sum(map(_ends_paragraph, segments[start.segment : end.segment]))
    reach = end
    for index in range(end.segment, len(segments)):
        segment = segments[index]
        if breaks >= wanted or segment.text[end.offset if index == end.segment else 0 :].strip():
            break
        reach = Spot(index, _editable_length(segment))
        breaks += _ends_paragraph(segment)
    return reach


def _by_place(olds: list[str], text: str) -> list[str]:
    """The text's share for each of these paragraphs. Blank lines count for nothing: programs differ about them."""
    lines, old_lines = list(_LINE.finditer(text)), [_LINE.findall(old) for old in olds]
    counts = [len(own) for own in old_lines]
    if len(lines) != sum(counts):
        counts = [1] * len(olds)
    known, given = [line for own in old_lines for line in own], [line[0] for line in lines]
    unpaired = [new.start for old, new in _pair_lines(known, given) if old.end - old.start != new.end - new.start]
    if len(lines) != sum(counts) or (unpaired and len(known) == len(given)):
        raise Misaligned(len(lines), len(olds), given[min(unpaired[0], len(given) - 1)] if unpaired else given[0])
    shares = []
    for old, (first, stop) in zip(olds, pairwise([0, *accumulate(counts)]), strict=True):
        lead, trail = old[: len(old) - len(old.lstrip())], old[len(old.rstrip()) :] if old.strip() else ""
        own = text[lines[first].start() : lines[stop - 1].end()] if first < stop else ""
        shares.append(lead + own + trail if old.strip() or not own else own)
    return shares


def _pair_lines(olds: list[str], news: list[str]) -> Iterator[_Block]:
    """By line numbers. A block is one line on each side, or else lines that do not pair up."""
    matcher = SequenceMatcher(None, olds, news, autojunk=False)
    opcodes = [opcode[1:] for opcode in matcher.get_opcodes()]
    unchanged = sum(block.size for block in matcher.get_matching_blocks())
    # Repeated lines can make a changed line look like a shift.
    if len(olds) == len(news) and sum(map(str.__eq__, olds, news)) >= unchanged:
        opcodes = [(0, len(olds), 0, len(news))]
    for old, old_end, new, new_end in opcodes:
        if old_end - old == new_end - new:
            yield from (_Block(Span(old + n, old + n + 1), Span(new + n, new + n + 1)) for n in range(old_end - old))
        else:
            yield _Block(Span(old, old_end), Span(new, new_end))


def _blocks(old: str, new: str) -> list[_Block]:
    """By offsets. Together they cover both texts."""
    old_lines, new_lines = list(_LINE.finditer(old)), list(_LINE.finditer(new))
    at_old = [0, *(line.start() for line in old_lines[1:]), len(old)]
    at_new = [0, *(line.start() for line in new_lines[1:]), len(new)]
    if len(old_lines) < 2 or len(new_lines) < 2:
        return [_Block(Span(0, len(old)), Span(0, len(new)))]
    pairs = _pair_lines([line[0] for line in old_lines], [line[0] for line in new_lines])
    return [_Block(Span(at_old[a], at_old[b]), Span(at_new[c], at_new[d])) for (a, b), (c, d) in pairs if a < b]


def _share_out(replaced: list[str], text: str, segments: Sequence[Segment]) -> list[str]:
    if len(replaced) == 1 or not text:
        return [text, *[""] * (len(replaced) - 1)]
    if not any(segment.text for segment in segments):
        # With no old text to compare, the machine's translation shows where the sentences end, or else the source.
        replaced = [(one.sentence.target if one.sentence else one.source) + one.source_gap for one in segments]
    old, boundaries = "".join(replaced), list(accumulate(map(len, replaced[:-1])))
    cuts: list[int] = []
    for block in _blocks(old, text):
        stop = bisect_left(boundaries, block.old.end) if block.old.end < len(old) else len(boundaries)
        inside = [at - block.old.start for at in boundaries[len(cuts) : stop]]
        cuts += [block.new.start + at for at in _carried(inside, old[slice(*block.old)], text[slice(*block.new)])]
    return [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]


def _carried(boundaries: list[int], old: str, new: str) -> list[int]:
    """Where these places of the old text lie in the new one."""
    if old == new or not any(boundaries):
        return boundaries
    old_words, new_words = list(_WORD.finditer(old)), list(_WORD.finditer(new))
    same = []
    if max(len(old_words), len(new_words)) <= MOST_WORDS_COMPARED:
        matcher = SequenceMatcher(None, [w[0] for w in old_words], [w[0] for w in new_words], autojunk=False)
        same = [
            (old_words[a + n], new_words[b + n]) for a, b, size in matcher.get_matching_blocks() for n in range(size)
        ]
    # Between two unchanged words lies a stretch of each text. The boundaries in one such stretch are placed together.
    old_ends, new_ends = ([0, *(pair[side].end() for pair in same)] for side in (0, 1))
    old_starts = [*(word.start() for word, _ in same), len(old)]
    new_starts = [*(word.start() for _, word in same), len(new)]
    by_stretch: dict[int, list[float]] = {}
    for at in filter(None, boundaries):
        n = bisect_right(old_ends, at) - 1
        by_stretch.setdefault(n, []).append(min((at - old_ends[n]) / max(old_starts[n] - old_ends[n], 1), 1))
    cuts = [0] * boundaries.count(0)
    for n, shares in by_stretch.items():
        cuts += _among_sentences(shares, new, Span(new_ends[n], new_starts[n]))
    return cuts


def _among_sentences(shares: list[float], text: str, stretch: Span) -> list[int]:
    """For each share of the stretch, the nearest start of a sentence; when these run out, the stretch's end."""
    found = _SENTENCE_START.finditer(text, len(text[: stretch.start].rstrip(".!?…\"”»’')")), stretch.end + 1)
    starts = [match.end() for match in found]
    if len(starts) <= len(shares):
        return starts + [stretch.end] * (len(shares) - len(starts))
    cuts, earliest = [], 0
    for left, share in zip(range(len(shares) - 1, -1, -1), shares, strict=True):
        wanted = stretch.start + share * (stretch.end - stretch.start)
        after = bisect_left(starts, wanted, earliest, len(starts) - left - 1)
        nearest = min(range(max(after - 1, earliest), after + 1), key=lambda n: abs(starts[n] - wanted))
        cuts.append(starts[nearest])
        earliest = nearest + 1
    return cuts


def sentences_in(text: str, most: int) -> list[str]:
    """Roughly, each with the white space after it. The last takes all that is left."""
    starts = [match.end() for match in _SENTENCE_START.finditer(text)][: most - 1]
    return [text[start:end] for start, end in pairwise([0, *starts, len(text)])]
