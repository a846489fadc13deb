"""A string that is written as a whole, though it is read as several pieces: lines, and codes that stay."""

import re
from collections.abc import Callable, Sequence
from functools import partial

from .paragraphs import LINE_BREAK, Fragment, Piece

_LINE_END = re.compile(r"(\r\n|[\r\n])")


def _as_line_break(_: str) -> Piece:
    return LINE_BREAK


class Value:
    def __init__(
        self,
        text: str,
        write: Callable[[str], object],
        codes: re.Pattern[str] = _LINE_END,
        shown: Callable[[str], Piece] = _as_line_break,
        escape: Callable[[str], str] = str,
    ) -> None:
        """`codes` has one group, around all of it."""
        self._parts, self._write, self._shown, self._escape = codes.split(text), write, shown, escape

    def pieces(self, mark: str = "") -> list[Piece]:
        return [
            self._shown(part) if at % 2 else Piece(part, partial(self._put, at), mark=mark)
            for at, part in enumerate(self._parts)
            if part
        ]

    def _put(self, at: int, fragments: Sequence[Fragment]) -> None:
        self._parts[at] = self._escape("".join(fragment.text for fragment in fragments))
        self._write("".join(self._parts))
