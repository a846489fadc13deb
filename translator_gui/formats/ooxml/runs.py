"""The runs of slides and spreadsheets, which hold one text each and do not nest.

A run is written as copies of itself, or of the runs that its words came from, one for each stretch of its new text.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from functools import partial
from itertools import chain, groupby

from ..document import Emphasis
from ..inline.paragraphs import LINE_BREAK, Fragment, Piece
from ..markup import Element

RunWriter = Callable[[Element, str, Emphasis | None], Iterator[Element]]
"""Given a copy of a run, makes the elements that show a text like it."""
_LINE_END = re.compile(r"(\r\n|[\r\n])")


class Run:
    def __init__(self, element: Element, text: str, write: RunWriter) -> None:
        self._element, self._write = element, write
        self._parts: list[Sequence[Fragment]] = [[Fragment(part)] for part in _LINE_END.split(text)]
        self.is_changed = False

    @property
    def text(self) -> str:
        return "".join(fragment.text for part in self._parts for fragment in part)

    def pieces(self, depth: int, emphasis: Emphasis, mark: str = "") -> Iterator[Piece]:
        for at, (fragment,) in enumerate(self._parts):
            put = partial(self._put, at)
            yield LINE_BREAK if at % 2 else Piece(fragment.text, put, self._element, depth, emphasis, mark)

    def write(self) -> None:
        if not self.is_changed or (parent := self._element.getparent()) is None:
            return
        fragments = [one for one in chain.from_iterable(self._parts) if one.text] or [Fragment("")]
        for (look, emphasis), row in groupby(fragments, lambda one: (one.look, one.emphasis)):
            model = deepcopy(look if isinstance(look, Element) else self._element)
            for new in self._write(model, "".join(fragment.text for fragment in row), emphasis):
                self._element.addprevious(new)
        parent.remove(self._element)

    def _put(self, at: int, fragments: Sequence[Fragment]) -> None:
        self._parts[at], self.is_changed = fragments, True
