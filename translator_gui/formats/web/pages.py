"""HTML pages and fragments."""

import codecs
import re
from collections.abc import Iterable

from ..content import Content, Format
from ..document import Locales, ParsedFile, Translation
from ..inline.collector import Collector
from ..plain import encode
from .flow import Flow
from .tokens import escape, tokens_in

_DECLARED = r"""(?i)(?:<meta\s[^<>]{0,200}?charset|\A\s*<\?xml[^<>]{0,99}?encoding)\s*=\s*["']?([\w.-]+)"""
_DOCTYPE = re.compile(r"(?is)(?:\s|<\?.*?\?>|<!--.*?-->)*+<!doctype\s+html")
_BLOCKS = ("p", "div", "h1", "h2", "h3", "ul", "ol", "table", "section", "article", "main", "meta", "title", "form")


class Page(ParsedFile):
    def __init__(self, content: Content) -> None:
        text = content.markup()
        is_declared = re.search(_DECLARED, text) is not None
        is_utf8 = codecs.lookup(content.encoding or "utf-8").name == "utf-8"
        # Where nothing says that a page is UTF-8, a browser may guess otherwise.
        self._needs_mark = content.data(len(codecs.BOM_UTF8)) == codecs.BOM_UTF8 or not (is_declared or is_utf8)
        self._is_ascii = text.isascii() and not (is_declared or self._needs_mark) and "&#" in text
        self._collector = collector = Collector(content.language)
        self._flow = Flow(collector, content.name)
        self._parts = self._flow.read(tokens_in(text), lambda new: escape(new).replace("\n", "<br/>"))
        collector.finish(self._flow.default_mark)
        self.units, self.untranslated = collector.units, collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        self._flow.mark_language(locales)
        text = re.sub(_DECLARED, _as_utf8, "".join(map(str, self._parts)))
        if self._is_ascii:
            return text.encode("ascii", "xmlcharrefreplace")
        return codecs.BOM_UTF8 * self._needs_mark + encode(text)


def _as_utf8(declaration: re.Match[str]) -> str:
    is_right = declaration[1].lower() == "utf-8"
    return declaration[0] if is_right else declaration[0].removesuffix(declaration[1]) + "utf-8"


def _recognises(content: Content) -> bool:
    return content.root_name.lower() in ("html", "head", "body") or _DOCTYPE.match(content.start) is not None


def _resembles(content: Content) -> bool:
    return content.root_name.lower() in _BLOCKS and "</" in content.start


HTML = Format(
    "html",
    "HTML",
    (".html", ".htm", ".xhtml"),
    Page,
    _recognises,
    _resembles,
    declared_encoding=re.compile(_DECLARED.encode()),
)
