"""A paragraph as a file holds it: pieces of text between markup, which are read as one text and filled again."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from .document import Link, Translation
from .spreading import Places

FIELD_SIGN = "\N{WHITE SQUARE}"
_LINE_END = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


class Piece(NamedTuple):
    text: str
    put: Callable[[str], None] | None = None
    """Writes other text in its place. What has none stays as it is: a tab, a line break, a field."""


LINE_BREAK = Piece("\n")


def field(shown: str) -> Piece:
    """A number helps to read its sentence. Words are hidden, since their translation would have nowhere to go."""
    return Piece(FIELD_SIGN if any(map(str.isalpha, shown)) else shown)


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
            for piece, text in zip(self._pieces, self._shares(self._with_margins(translation)), strict=True):
                if piece.put and text != piece.text:
                    piece.put(text)
            for copy in self.copies:
                copy.fill(translation)

    def _with_margins(self, translation: Translation) -> Translation:
        indent = len(self._whole) - len(self._whole.lstrip())
        text = self._whole[:indent] + translation.text + self._whole[indent + len(self.text) :]
        links = translation.links or [Link(0, len(self.text), 0, len(translation.text))]
        return Translation(text, [Link(*(offset + indent for offset in link)) for link in links])

    def _shares(self, translation: Translation) -> list[str]:
        places, target = Places(self._whole, translation), translation.text
        starts = [0, *accumulate(len(piece.text) for piece in self._pieces)]
        shares = [""] * len(self._pieces)
        waiting: list[int] = []
        position, homeless = 0, ""
        for index, piece in enumerate((*self._pieces, Piece(""))):
            if piece.put:
                waiting.append(index)
                continue
            stop, resume = places.find(piece.text, starts[index], position)
            inner = (min(places.of(starts[one]), stop) for one in waiting[1:])
            cuts = accumulate((position, *inner, stop), max)
            for one, (start, end) in zip(waiting, pairwise(cuts), strict=False):
                shares[one], homeless = homeless + target[start:end], ""
            if not waiting:
                # Text between two fixed pieces joins the next piece that can take any.
                homeless += target[position:stop]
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
