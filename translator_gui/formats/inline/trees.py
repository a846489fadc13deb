"""Writes words into a piece of an XML paragraph with the formatting of another piece.

A piece is a leaf element, and its formatting is the elements around it: runs, spans and links. Words that moved get a
leaf of their own beside the piece that they fell into. It is lifted out of the elements that their own piece is not in,
which are split where need be, and then wrapped in copies of those that only their own piece is in.
"""

from collections.abc import Callable, Iterable, Sequence
from copy import deepcopy
from itertools import takewhile
from typing import NamedTuple

from ..document import Emphasis
from ..markup import XML, Element, local_name, writable
from .paragraphs import Fragment


class InlineMarkup(NamedTuple):
    """What a format says of the elements in its paragraphs."""

    write: Callable[[Element, str], None]
    """Puts text into a leaf."""
    repeatable: frozenset[str]
    """The names of the elements that may be split and copied."""
    properties: frozenset[str]
    """The names of the children that describe their parent."""
    opens: Callable[[Element], bool]
    """Whether an element belongs to the text after it, as the start of a field does."""
    closes: Callable[[Element], bool]
    """Whether it belongs to the text before it, as a footnote mark does."""
    emphasise: Callable[[Element, Emphasis], None]
    """Makes a leaf just this bold and italic. It is alone in its run, where the format has runs."""


def _is_unchanged(fragment: Fragment) -> bool:
    return fragment.look is None and fragment.emphasis is None


class InlineWriter:
    def __init__(self, markup: InlineMarkup) -> None:
        self._markup = markup
        self._copied: dict[Element, None] = {}

    def put(self, leaf: Element, fragments: Sequence[Fragment]) -> None:
        if all(map(_is_unchanged, fragments)):
            self._markup.write(leaf, "".join(fragment.text for fragment in fragments))
            return
        self._markup.write(leaf, "")
        own = next((number for number, fragment in enumerate(fragments) if _is_unchanged(fragment)), -1)
        leaves = [leaf if number == own else leaf.makeelement(leaf.tag) for number in range(len(fragments))]
        for new, fragment in zip(leaves, fragments, strict=True):
            new.text = writable(fragment.text)
        leading, trailing = range(own), range(len(fragments) - 1, own, -1)
        for number in leading:
            leaf.addprevious(leaves[number])
        for number in trailing:
            leaf.addnext(leaves[number])
        # From the outside in, so that each is at the edge of its parent where it can be, and splits nothing.
        for number in (*leading, *trailing):
            if isinstance(model := fragments[number].look, Element):
                self._dress_like(leaves[number], model, is_leading=number < own)
        for new, fragment in zip(leaves, fragments, strict=True):
            if fragment.emphasis is not None:
                self._isolate(new)
                self._markup.emphasise(new, fragment.emphasis)
        for new, fragment in zip(leaves, fragments, strict=True):
            self._markup.write(new, fragment.text)

    def remove_emptied(self) -> None:
        """Takes away the runs and links whose words have all gone to copies of them."""
        for model in self._copied:
            element, is_empty = model, not model.text and not len(model)
            while is_empty and (parent := element.getparent()) is not None:
                parent.remove(element)
                element = parent
                is_empty = local_name(parent) in self._markup.repeatable and not self._has_content(parent)

    def _dress_like(self, leaf: Element, model: Element, *, is_leading: bool) -> None:
        self._copied[model] = None
        around_model = list(model.iterancestors())
        while True:
            self._step_over_marks(leaf, is_leading=is_leading)
            if leaf.getparent() in around_model or not self._lift(leaf):
                break
        around_leaf = list(leaf.iterancestors())
        for wrapper in takewhile(lambda one: one not in around_leaf, around_model):
            if local_name(wrapper) in self._markup.repeatable:
                leaf.addprevious(copy := self._empty_copy(wrapper))
                copy.append(leaf)
                leaf = copy

    def _isolate(self, leaf: Element) -> None:
        parent = leaf.getparent()
        assert parent is not None
        if local_name(parent) in self._markup.repeatable and self._has_content(set(parent) - {leaf}):
            self._lift(leaf)
            leaf.addprevious(copy := self._empty_copy(parent))
            copy.append(leaf)

    def _step_over_marks(self, leaf: Element, *, is_leading: bool) -> None:
        if is_leading:
            for mark in list(takewhile(self._markup.opens, leaf.itersiblings(preceding=True)))[-1:]:
                mark.addprevious(leaf)
        else:
            for mark in list(takewhile(self._markup.closes, leaf.itersiblings()))[-1:]:
                mark.addnext(leaf)

    def _lift(self, leaf: Element) -> bool:
        """Out of its parent. False if that would split an element that must stay whole."""
        parent = leaf.getparent()
        assert parent is not None
        if not self._has_content(leaf.itersiblings()):
            parent.addnext(leaf)
        elif not self._has_content(leaf.itersiblings(preceding=True)):
            parent.addprevious(leaf)
        elif local_name(parent) in self._markup.repeatable:
            parent.addnext(rest := self._empty_copy(parent))
            rest.extend(list(leaf.itersiblings()))
            parent.addnext(leaf)
        else:
            return False
        return True

    def _has_content(self, elements: Iterable[Element]) -> bool:
        return any(local_name(element) not in self._markup.properties for element in elements)

    def _empty_copy(self, element: Element) -> Element:
        copy = element.makeelement(
            element.tag, {str(key): str(value) for key, value in element.items() if key != XML + "id"}
        )
        copy.extend(deepcopy(child) for child in element if local_name(child) in self._markup.properties)
        return copy
