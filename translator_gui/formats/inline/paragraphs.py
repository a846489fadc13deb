"""A paragraph as a file holds it: pieces of text between markup, which are read as one text and filled again."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate, chain, groupby, pairwise
from sys import maxsize
from typing import NamedTuple

from ...text.normalise import APOSTROPHES
from ..document import Emphasis, InlineCode, SpanPair, Stretch, Translation
from .crossing import crosses, ordered_chain, origins
from .spreading import Places

FIELD_SIGN = "\N{WHITE SQUARE}"
_LINE_END = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")
_MARGIN = re.compile(r"[\s\ufeff]*")
_RAISED_MARK = re.compile(r"[\d\W]+|\w\)?")
# The tokeniser takes up to this much between backticks for code.
_LONGEST_VERBATIM = 200


class Fragment(NamedTuple):
    text: str
    look: object = None
    """Of the piece that its words came from, if that is not the one that they are put in."""
    emphasis: Emphasis | None = None
    """Set if it is to differ from what that piece has."""


class Piece(NamedTuple):
    text: str
    put: Callable[[Sequence[Fragment]], None] | None = None
    """Writes other text in its place. What has none stays as it is: a tab, a line break, a field."""
    look: object = None
    """What its format needs to give its formatting to words elsewhere."""
    depth: int = 0
    """How much formatting it has. The space between two words that were moved together takes the least."""
    emphasis: Emphasis = Emphasis.NONE
    mark: str = ""
    """The language that the file gives it."""
    is_pinned: bool = False
    """Its last word has a mark after it that cannot move, such as a footnote's, so other words move around it."""
    is_wrap: bool = False
    """It is a line's end that only serves the layout, so the line after it may be left with no words."""


LINE_BREAK = Piece("\n")
WRAP = Piece(" ", is_wrap=True)
GAP = Piece(" ")
"""For what is no word but parts two, such as a footnote mark. It is read as a space only where there is none."""
OBJECT = Piece(FIELD_SIGN)
"""For a formula, picture or placeholder. It is a word where it stands like one, and elsewhere a gap."""


def verbatim(text: str) -> Piece:
    """Words that stay as they are, but are shown for the sake of their sentence."""
    text = " ".join(text.split())
    return Piece(f"`{text}`" if "`" not in text and len(text) <= _LONGEST_VERBATIM else FIELD_SIGN)


def field(shown: str) -> Piece:
    """A number helps to read its sentence. Words are hidden, since their translation would have nowhere to go."""
    return Piece(FIELD_SIGN if any(map(str.isalpha, shown)) else shown)


def is_raised_mark(text: str, before: Sequence[Piece]) -> bool:
    """Whether raised text is a note's mark. After a figure it is a power or an ending, and is read with it."""
    last = before[-1].text[-1:] if before else " "
    is_attached = (before and before[-1] is GAP) or not (last.isspace() or last.isdigit())
    return bool(is_attached and not text.isspace() and _RAISED_MARK.fullmatch(text))


def pin_last(pieces: list[Piece]) -> None:
    if pieces and pieces[-1].put:
        pieces[-1] = pieces[-1]._replace(is_pinned=True)


def _resolved(pieces: Sequence[Piece]) -> list[Piece]:
    """With each gap and object as its neighbours need it."""
    pieces = [piece for piece in pieces if piece.text]
    following, letters = " ", []
    for piece in reversed(pieces):
        letters.append(following)
        following = following if piece is GAP or piece is OBJECT else piece.text[0]
    resolved: list[Piece] = []
    for piece, after in zip(pieces, reversed(letters), strict=True):
        before = resolved[-1].text[-1] if resolved else " "
        if piece is OBJECT and (
            after in APOSTROPHES or (not after.isalnum() and (before.isspace() or before in "(“«"))
        ):
            resolved.append(piece)
        elif piece is not GAP and piece is not OBJECT:
            resolved.append(piece._replace(text=_LINE_END.sub(" ", piece.text)))
        elif after.isalnum() and (before.isalnum() or before in ".,;:!?…"):
            resolved.append(GAP)
        elif not before.isspace():
            pin_last(resolved)
    return resolved


def _margin(text: str) -> int:
    found = _MARGIN.match(text)
    return found.end() if found else 0


class Paragraph:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        self._pieces = _resolved(pieces)
        self._whole = "".join(piece.text for piece in self._pieces)
        self._indent = _margin(self._whole)
        self.text = self._whole[self._indent :].rstrip()
        self.has_words = any(piece.put and any(map(str.isalnum, piece.text)) for piece in pieces)
        self.copies: list[Paragraph] = []
        """The same text again, for programs that cannot show this one."""

    def spans(self) -> Iterator[tuple[Piece, int, int]]:
        """Each piece, with where it stands in the text."""
        ends = accumulate((len(piece.text) for piece in self._pieces), initial=-self._indent)
        for piece, (start, end) in zip(self._pieces, pairwise(ends), strict=True):
            yield piece, max(start, 0), min(end, len(self.text))

    def codes(self) -> tuple[InlineCode, ...]:
        plainest = min((piece.depth for piece in self._pieces if piece.put), default=0)
        codes = []
        for _, group in groupby(self.spans(), lambda one: (one[0].depth, one[0].emphasis) if one[0].put else object()):
            (first, start, _), (_, _, end) = (row := list(group))[0], row[-1]
            if start < end and (not first.put or first.emphasis or first.depth > plainest):
                codes.append(InlineCode(start, end, first.put is not None, first.emphasis))
        return tuple(codes)

    def fill(self, translation: Translation) -> None:
        if translation.text != self.text or translation.emphasis is not None:
            for piece, fragments in self.shared_out(translation):
                if piece.put and fragments != [Fragment(piece.text)]:
                    piece.put(fragments)
            for copy in self.copies:
                copy.fill(translation)

    def shared_out(self, translation: Translation) -> Iterator[tuple[Piece, list[Fragment]]]:
        """Each piece, with what it would be given."""
        return zip(self._pieces, self._fragments(self._with_margins(translation)), strict=True)

    def _with_margins(self, translation: Translation) -> Translation:
        indent = self._indent
        text = self._whole[:indent] + translation.text + self._whole[indent + len(self.text) :]
        links = translation.links or [SpanPair(0, len(self.text), 0, len(translation.text))]
        emphasis = translation.emphasis and [Stretch(a + indent, b + indent, how) for a, b, how in translation.emphasis]
        return Translation(text, [SpanPair(*(at + indent for at in link)) for link in links], emphasis=emphasis)

    def _fragments(self, translation: Translation) -> list[list[Fragment]]:
        """For each piece, its share of the translation, cut where words come with another piece's formatting."""
        text, links = translation.text, translation.links
        starts = [0, *accumulate(len(piece.text) for piece in self._pieces)]
        homes: list[int] = []
        if len(self._pieces) == 1 or not crosses(links):
            shares = self._shares(Translation(text, () if len(self._pieces) == 1 else links), starts)
            if translation.emphasis is None:
                return [[Fragment("".join([text[span.start : span.stop] for span in share]))] for share in shares]
        else:
            shares = self._shares(Translation(text, ordered_chain(links, partial(self._weight, starts))), starts)
            homes = self._homes(translation, starts)
        wanted = [Emphasis.NONE] * len(text)
        for start, end, emphasis in translation.emphasis or ():
            wanted[start:end] = [one | emphasis for one in wanted[start:end]]

        def formatting(host: int, at: int) -> tuple[object, Emphasis | None]:
            home = self._pieces[homes[at] if homes else host]
            differs = translation.emphasis is not None and wanted[at] != home.emphasis
            return None if home is self._pieces[host] else home.look, wanted[at] if differs else None

        return [
            [
                Fragment("".join([text[at] for at in row]), *how)
                for how, row in groupby(chain.from_iterable(share), partial(formatting, host))
            ]
            for host, share in enumerate(shares)
        ]

    def _homes(self, translation: Translation, starts: list[int]) -> list[int]:
        """For each letter of the translation, the piece whose formatting it has."""

        def piece_at(offset: int) -> int:
            return bisect_right(starts, offset) - 1

        def depth_at(offset: int) -> int:
            piece = self._pieces[piece_at(offset)]
            return piece.depth if piece.put else maxsize

        return list(map(piece_at, origins(self._whole, translation, starts, depth_at)))

    def _weight(self, starts: list[int], link: SpanPair) -> int:
        """How much it matters that a link's words stay in their own pieces. What cannot move outweighs all else."""
        for number in range(bisect_right(starts, link.start) - 1, bisect_left(starts, link.end)):
            piece, ends_inside = self._pieces[number], starts[number + 1] <= link.end
            if not piece.put or (piece.is_pinned and ends_inside):
                return len(self._whole)
        return link.end - link.start

    def _shares(self, translation: Translation, starts: list[int]) -> list[list[range]]:
        """For each piece, the spans of the translation that it takes. The links are in order on both sides."""
        places = Places(self._whole, translation)
        shares: list[list[range]] = [[] for _ in self._pieces]
        waiting: list[int] = []
        homeless: list[range] = []
        position = 0
        for index, piece in enumerate((*self._pieces, Piece(""))):
            if piece.put:
                waiting.append(index)
                continue
            stop, resume = places.find(piece.text, starts[index], position, is_wrap=piece.is_wrap)
            inner = (min(places.of(starts[one], clings=self._pieces[one - 1].is_pinned), stop) for one in waiting[1:])
            cuts = accumulate((position, *inner, stop), max)
            for one, (start, end) in zip(waiting, pairwise(cuts), strict=False):
                shares[one], homeless = [*homeless, range(start, end)], []
            if not waiting:
                # Text between two fixed pieces joins the next piece that can take any.
                homeless.append(range(position, stop))
            waiting, position = [], resume
        shares[max(index for index, piece in enumerate(self._pieces) if piece.put)] += homeless
        return shares


def paragraphs_in(pieces: Sequence[Piece]) -> list[Paragraph]:
    """A line break parts two paragraphs, unless a small letter shows that the sentence goes on."""
    pieces = [piece for piece in pieces if piece.text]

    def parts() -> Iterator[Paragraph]:
        start = 0
        for index, (piece, following) in enumerate(pairwise(pieces)):
            if piece is LINE_BREAK and not following.text.lstrip()[:1].islower():
                yield Paragraph(pieces[start:index])
                start = index + 1
        yield Paragraph(pieces[start:])

    return [paragraph for paragraph in parts() if paragraph.has_words]
