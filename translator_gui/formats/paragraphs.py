"""A paragraph as a file holds it: pieces of text between markup, which are read as one text and filled again."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, chain, groupby, pairwise
from sys import maxsize
from typing import NamedTuple

from .crossing import crosses, ordered_chain, origins
from .document import SpanPair, Translation
from .spreading import Places

FIELD_SIGN = "\N{WHITE SQUARE}"
_LINE_END = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


class Fragment(NamedTuple):
    text: str
    look: object = None
    """Of the piece that its words came from, if that is not the one that they are put in."""


class Piece(NamedTuple):
    text: str
    put: Callable[[Sequence[Fragment]], None] | None = None
    """Writes other text in its place. What has none stays as it is: a tab, a line break, a field."""
    look: object = None
    """What its format needs to give its formatting to words elsewhere."""
    depth: int = 0
    """How much formatting it has. The space between two words that were moved together takes the least."""
    is_pinned: bool = False
    """Its last word has a mark after it that cannot move, such as a footnote's, so other words move around it."""


LINE_BREAK = Piece("\n")


def field(shown: str) -> Piece:
    """A number helps to read its sentence. Words are hidden, since their translation would have nowhere to go."""
    return Piece(FIELD_SIGN if any(map(str.isalpha, shown)) else shown)


def pin_last(pieces: list[Piece]) -> None:
    if pieces and pieces[-1].put:
        pieces[-1] = pieces[-1]._replace(is_pinned=True)


class Paragraph:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        self._pieces = [piece._replace(text=_LINE_END.sub(" ", piece.text)) for piece in pieces if piece.text]
        self._whole = "".join(piece.text for piece in self._pieces)
        self.text = self._whole.strip()
        self.has_words = any(piece.put and any(map(str.isalnum, piece.text)) for piece in pieces)
        self.copies: list[Paragraph] = []
        """The same text again, for programs that cannot show this one."""

    def fill(self, translation: Translation) -> None:
        if translation.text != self.text:
            for piece, fragments in zip(self._pieces, self._fragments(self._with_margins(translation)), strict=True):
                if piece.put and fragments != [Fragment(piece.text)]:
                    piece.put(fragments)
            for copy in self.copies:
                copy.fill(translation)

    def _with_margins(self, translation: Translation) -> Translation:
        indent = len(self._whole) - len(self._whole.lstrip())
        text = self._whole[:indent] + translation.text + self._whole[indent + len(self.text) :]
        links = translation.links or [SpanPair(0, len(self.text), 0, len(translation.text))]
        return Translation(text, [SpanPair(*(offset + indent for offset in link)) for link in links])

    def _fragments(self, translation: Translation) -> list[list[Fragment]]:
        """For each piece, its share of the translation, cut where words come with another piece's formatting."""
        text, links = translation
        starts = [0, *accumulate(len(piece.text) for piece in self._pieces)]
        if len(self._pieces) == 1 or not crosses(links):
            shares = self._shares(Translation(text, () if len(self._pieces) == 1 else links), starts)
            return [[Fragment("".join([text[span.start : span.stop] for span in share]))] for share in shares]
        shares = self._shares(Translation(text, ordered_chain(links, partial(self._weight, starts))), starts)

        def piece_at(offset: int) -> int:
            return bisect_right(starts, offset) - 1

        def depth_at(offset: int) -> int:
            piece = self._pieces[piece_at(offset)]
            return piece.depth if piece.put else maxsize

        homes = list(map(piece_at, origins(self._whole, translation, starts, depth_at)))

        def look_in(host: int, at: int) -> object:
            return None if homes[at] == host else self._pieces[homes[at]].look

        return [
            [
                Fragment("".join([text[at] for at in row]), look)
                for look, row in groupby(chain.from_iterable(share), partial(look_in, host))
            ]
            for host, share in enumerate(shares)
        ]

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
            stop, resume = places.find(piece.text, starts[index], position)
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

    def parts() -> Iterator[Paragraph]:
        start = 0
        for index, (piece, following) in enumerate(pairwise(pieces)):
            if piece is LINE_BREAK and not following.text.lstrip()[:1].islower():
                yield Paragraph(pieces[start:index])
                start = index + 1
        yield Paragraph(pieces[start:])

    return [paragraph for paragraph in parts() if paragraph.has_words]


def fill_all(paragraphs: Sequence[Paragraph], translations: Iterable[Translation]) -> None:
    for paragraph, translation in zip(paragraphs, translations, strict=True):
        paragraph.fill(translation)
