"""Word documents."""

from collections.abc import Iterable
from functools import partial

from ..archive import Archive
from ..content import Content, Format
from ..document import Locales, ParsedFile, Reason, Role, Translation
from ..inline.collector import Collector, Place
from ..inline.paragraphs import Piece
from ..inline.trees import InlineWriter
from ..inline.values import Value
from ..markup import Element, namespace_of, set_attribute, text_of
from .charts import ChartData
from .drawing import Drawings
from .package import WORD, Package
from .word_reader import WordReader
from .word_runs import MARKUP, run_property
from .word_styles import LIST_NUMBER, Lists, Styles

# In the order in which they are shown, after the body.
_ROLES = {"footnotes": Role.NOTE, "endnotes": Role.NOTE, "header": Role.MARGIN, "footer": Role.MARGIN}


class WordDocument(ParsedFile):
    def __init__(self, archive: Archive, language: str) -> None:
        self._package = package = Package(archive)
        self._main = package.main(WORD) or WORD
        self._collector = collector = Collector(language)
        self._writer, self._drawings = InlineWriter(MARKUP), Drawings(package, collector)
        self._styles = Styles(self._trees("styles"))
        reader = WordReader(collector, self._writer, self._styles, Lists(self._trees("numbering")), self._drawings)
        roles = {self._main: Role.PARAGRAPH} | {part: _ROLES[kind] for kind in _ROLES for part in self._parts(kind)}
        self._texts = list(map(package.tree, roles))
        for part, role in roles.items():
            reader.read(package.tree(part), role)
        for part in roles:
            self._drawings.read_graphics(part)
        self._charts = ChartData(package, collector, self._drawings, language)
        self._read_list_labels()
        for paragraph in (one for root in self._trees("comments") for one in root.iter("{*}p")):
            collector.leave("".join(map(text_of, paragraph.iter("{*}t"))), Reason.COMMENT)
        self._bindings = {one: _shown_by(one) for root in self._texts for one in root.iter("{*}dataBinding")}
        archive.verify()
        collector.finish(self._styles.default_mark)
        self.units, self.untranslated = collector.units, collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        self._writer.remove_emptied()
        self._drawings.write(locales)
        self._charts.write(locales)
        # Word would put the value that a control is bound to in place of its translation.
        for binding, shown in self._bindings.items():
            if _shown_by(binding) != shown:
                next(binding.iterancestors()).remove(binding)
        self._mark_language(locales)
        return self._package.written()

    def _parts(self, kind: str) -> list[str]:
        return sorted({*self._package.related(self._main, kind), *self._package.named(rf"word/{kind}\d*\.xml")})

    def _trees(self, kind: str) -> list[Element]:
        return list(map(self._package.tree, self._parts(kind)))

    def _read_list_labels(self) -> None:
        for level in (one for root in self._trees("numbering") for one in root.iter("{*}lvl")):
            val, label = namespace_of(level) + "val", level.find("{*}lvlText")
            is_bullet = any(one.get(val) == "bullet" for one in level.iterfind("{*}numFmt"))
            if label is not None and not is_bullet and any(map(str.isalpha, label.get(val, ""))):
                value = Value(label.get(val, ""), partial(set_attribute, label, val), LIST_NUMBER, _as_number)
                self._collector.begin(Place(Role.LABEL, twins="lists")).extend(value.pieces())

    def _mark_language(self, locales: Locales) -> None:
        for root in (*self._texts, *self._trees("styles"), *self._trees("numbering")):
            w = namespace_of(root)
            for run in root.iter(w + "r") if not self._styles.default_mark else ():
                if run.find(w + "t") is not None:
                    mark = run_property(run, "lang")
                    mark.set(w + "val", mark.get(w + "val", locales.target))
            for mark in root.iter(w + "lang"):
                if self._collector.is_outdated(mark.get(w + "val", ""), locales):
                    mark.set(w + "val", locales.target)


def _as_number(code: str) -> Piece:
    return Piece(code[1])


def _shown_by(binding: Element) -> str:
    control = next(binding.iterancestors("{*}sdt"), binding)
    return "".join(map(text_of, control.iter("{*}t")))


def _recognises(content: Content) -> bool:
    return Package(content.archive).main(WORD) is not None


def _read(content: Content) -> WordDocument:
    return WordDocument(content.archive, content.language)


DOCX = Format("docx", "DOCX", (".docx", ".docm", ".dotx"), _read, _recognises, is_text=False)
