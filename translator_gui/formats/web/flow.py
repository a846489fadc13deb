"""Reads HTML's tokens as paragraphs. Markdown's are read as tokens of the same kind.

A block's tag ends a paragraph. Inside one, tags that match are paired codes, and the others stay where they are. Apart
from that, a stack of open elements says what language a text has, and whether it is to be translated. The file is
never rebuilt from a tree, so what is not well formed comes back as it was.
"""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import NamedTuple

from ..document import Emphasis, Locales, Role, tag_like
from ..inline.collector import Collector, Place
from ..inline.foreign import PROTECTED
from ..inline.nesting import NestedText, Pair
from ..inline.paragraphs import GAP, LINE_BREAK, OBJECT, WRAP, is_raised_mark
from ..limits import DEEPEST_XML, too_deep
from ..markup import number_in
from ..numbering import BULLET, counted
from .tokens import VOID, Kind, Spliced, Tag, Token, escape

MARKDOWN_LINK, MARKDOWN_STYLES = "[", {"*": Emphasis.ITALIC, "**": Emphasis.BOLD, "~~": Emphasis.NONE}
"""The names of the tokens that stand for Markdown's pairs."""
_EMPHASES = dict.fromkeys(["b", "strong"], Emphasis.BOLD) | dict.fromkeys(["i", "em"], Emphasis.ITALIC)
_EMPHASES |= MARKDOWN_STYLES
_CODE = frozenset(["code", "kbd", "samp", "var", "tt", "pre", "math"])
_STYLING = "abbr acronym bdi bdo big cite del dfn font ins mark nobr s small span strike sub sup u"
_REPEATABLE = frozenset([*_STYLING.split(), *_EMPHASES, MARKDOWN_LINK, "a"])
_SHOWN = {"br": LINE_BREAK, "img": OBJECT, "input": OBJECT, "wbr": None}
_INLINE = _REPEATABLE | _SHOWN.keys() | (_CODE - {"pre"}) | {"q", "time", "data", "ruby", "rb", "rt", "rp"}
# By start tag, the open elements that it ends.
_ENDS = {name: {"p", *group} for group in (["li"], ["dt", "dd"], ["td", "th"], ["option"]) for name in group}
_ENDS |= {"tr": {"p", "td", "th", "tr"}, "rt": {"rt", "rb", "rp"}, "rp": {"rt", "rb", "rp"}}
_ROLES = {"td": Role.CELL, "th": Role.CELL, "title": Role.HEADING, "option": Role.LABEL, "button": Role.LABEL}
_ATTRIBUTES = ("alt", "title", "placeholder", "aria-label", "aria-description", "label", "summary")
_DESCRIPTION = re.compile(r"((og|twitter|dc)[:.])?(description|keywords|title|image:alt)", re.IGNORECASE)
_LINE_END = re.compile(r"((?<![ \t])[ \t]*+[\r\n][ \t\r\n]*+|\t+)")
_ID = re.compile(r"""\s(?:id|name)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE)
_BY_HAND = {Emphasis.BOLD: "b", Emphasis.ITALIC: "i"}


class _Scope(NamedTuple):
    name: str
    place: Place
    mark: str = ""
    is_protected: bool = False
    counter: list[int] | None = None
    """Of the nearest list, if that is numbered."""


class Written(NamedTuple):
    """A paragraph, which is spelled when the file is written."""

    text: NestedText[object]
    escape: Callable[[str], str]

    def __str__(self) -> str:
        return self.text.written(self.escape)


class Flow:
    def __init__(self, collector: Collector, name: str) -> None:
        self._collector, self._name = collector, name
        self._scopes = [_Scope("", Place())]
        self._marked: list[Tag] = []
        self.default_mark = ""

    def read(self, tokens: Iterable[Token], escape: Callable[[str], str], place: Place | None = None) -> list[object]:
        """The parts that spell the text again. With a `place`, it is a paragraph that closes all that it opens."""
        outer = self._scopes
        if place:
            self._scopes = [*outer, outer[-1]._replace(name="", place=place)]
        parts: list[object] = []
        for is_inline, row in groupby(tokens, lambda token: not token.name or token.name in _INLINE):
            if is_inline:
                is_bare = self._scopes[-1].name in ("title", "textarea")
                parts.append(self._read_paragraph(list(row), _without_tags if is_bare else escape))
            else:
                parts += map(self._follow, row)
        self._scopes = outer
        return parts

    def mark_language(self, locales: Locales) -> None:
        for tag in self._marked:
            for name in ("lang", "xml:lang", "content"):
                if (mark := tag.get(name)) and self._collector.is_outdated(mark, locales):
                    tag.set(name, tag_like(mark, locales.target))

    def _read_paragraph(self, tokens: Sequence[Token], escape: Callable[[str], str]) -> object:
        if all(token.kind is Kind.TEXT and str(token.markup).isspace() for token in tokens):
            return "".join(str(token.markup) for token in tokens)
        made = {one: Pair[object](f"<{tag}>", f"</{tag}>", f"<{tag}>", one) for one, tag in _BY_HAND.items()}
        text = NestedText(self._collector.begin(self._scopes[-1].place), {} if escape is _without_tags else made)
        ends = dict(_matches(tokens))
        closing, follows_link = set(ends.values()), False
        for at, token in enumerate(tokens):
            self._follow(token)
            if token.name in ("a", MARKDOWN_LINK) and token.kind is Kind.START and follows_link:
                text.pieces.append(LINE_BREAK)  # A row of links is a menu.
            if token.kind is Kind.TEXT:
                self._read_text(token, text)
            elif at in ends:
                text.open(_pair(token, tokens[ends[at]]))
            elif at in closing:
                text.close()
            else:
                text.code(token.markup, token.shown or _SHOWN.get(token.name))
            is_space = token.kind is Kind.TEXT and str(token.markup).isspace()
            follows_link = (token.kind is Kind.END and token.name in ("a", MARKDOWN_LINK)) or (
                follows_link and is_space
            )
        return Written(text, escape)

    def _read_text(self, token: Token, text: NestedText[object]) -> None:
        scope, spelling = self._scopes[-1], str(token.markup)
        mark = PROTECTED if scope.is_protected else scope.mark
        if scope.name in ("rt", "rp"):
            text.code(gloss := Spliced(spelling), GAP)
            span = 0, len(spelling)
            self._collector.add_value(
                html.unescape(spelling), lambda new: gloss.replace(span, escape(new)), Place(Role.NOTE), mark
            )
        elif any(one.name == "sup" for one in self._scopes[-2:]) and is_raised_mark(spelling, text.pieces):
            text.code(spelling, GAP)
        elif token.text:
            text.text(token.text, spelling, mark)
        else:
            for at, part in enumerate(_LINE_END.split(spelling)):
                if at % 2:
                    is_folded = not text.pieces or text.pieces[-1].text.endswith(" ")
                    text.code(part, None if is_folded else WRAP._replace(mark=mark))
                else:
                    text.text(html.unescape(part), part, mark)

    def _follow(self, token: Token) -> object:
        """Keeps the stack of open elements, and gives the token's markup."""
        scopes, tag = self._scopes, token.markup
        if isinstance(tag, Tag) and token.kind is Kind.END:
            opened = next((at for at in reversed(range(len(scopes))) if scopes[at].name == token.name), len(scopes))
            del scopes[opened:]
        elif isinstance(tag, Tag):
            self._end_implied(token.name)
            scope = self._scope_of(token.name, tag)
            self._read_attributes(token.name, tag, scope)
            if token.name not in VOID and not tag.text.endswith("/>"):
                scopes.append(scope)
            if len(scopes) > DEEPEST_XML:
                raise too_deep(self._name, "tags")
        return tag

    def _end_implied(self, name: str) -> None:
        ended = _ENDS.get(name, () if name in _INLINE or name in ("button", "label", "select") else {"p"})
        for at in reversed(range(1, len(self._scopes) if ended else 0)):
            if self._scopes[at].name in ended:
                del self._scopes[at:]
            elif self._scopes[at].name not in _INLINE:
                break

    def _scope_of(self, name: str, tag: Tag) -> _Scope:
        outer = self._scopes[-1]
        place, counter = outer.place, outer.counter
        if name in ("ul", "ol"):
            place = Place(level=place.level * (place.role is Role.LIST_ITEM) + 1)
            counter = [number_in(tag.get("start"), 1) - 1] if name == "ol" else None
        elif name == "li":
            if counter:
                counter[0] = number_in(tag.get("value"), counter[0] + 1)
            place = Place(Role.LIST_ITEM, f"{counted(counter[0], '1')}." if counter else BULLET, max(place.level, 1))
        elif re.fullmatch("h[1-6]", name):
            place = Place(Role.HEADING, level=int(name[1]))
        elif name in _ROLES:
            place = Place(_ROLES[name])
        if (mark := tag.get("lang") or tag.get("xml:lang")) or (
            tag.get("http-equiv") or ""
        ).lower() == "content-language":
            self._marked.append(tag)
            self.default_mark = (mark or "") if name in ("html", "body") else self.default_mark
        wish = "no" if "notranslate" in (tag.get("class") or "").split() else tag.get("translate")
        is_protected = outer.is_protected or name in _CODE if wish is None else wish.lower() == "no"
        # On the whole page it only asks browsers not to offer their own translation.
        return _Scope(name, place, mark or outer.mark, is_protected and name not in ("html", "body"), counter)

    def _read_attributes(self, name: str, tag: Tag, scope: _Scope) -> None:
        names = [] if name in ("link", "style") else list(_ATTRIBUTES)
        if name == "meta" and _DESCRIPTION.fullmatch(tag.get("name") or tag.get("property") or ""):
            names.append("content")
        if name == "input" and (tag.get("type") or "").lower() in ("button", "submit", "reset"):
            names.append("value")
        place, mark = Place(Role.DESCRIPTION, twins="attributes"), PROTECTED if scope.is_protected else scope.mark
        for one in names:
            self._collector.add_value(tag.get(one), partial(tag.set, one), place, mark)


def _without_tags(text: str) -> str:
    return escape(text)


def _matches(tokens: Sequence[Token]) -> Iterator[tuple[int, int]]:
    """The start and end tags that nest."""
    begun: list[int] = []
    for at, token in enumerate(tokens):
        if token.kind is Kind.START and token.name not in VOID:
            begun = [*begun[-DEEPEST_XML:], at]
        elif token.kind is Kind.END:
            start = next((one for one in reversed(begun) if tokens[one].name == token.name), None)
            if start is not None:
                del begun[begun.index(start) :]
                yield start, at


class _WithoutId(NamedTuple):
    tag: object

    def __str__(self) -> str:
        return _ID.sub("", str(self.tag))


def _pair(start: Token, end: Token) -> Pair[object]:
    reopening = _WithoutId(start.markup) if start.name in _REPEATABLE else None
    emphasis = _EMPHASES.get(start.name, Emphasis.NONE)
    return Pair(start.markup, end.markup, reopening, emphasis, is_tight=start.name in MARKDOWN_STYLES)
