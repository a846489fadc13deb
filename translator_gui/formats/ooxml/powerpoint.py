"""PowerPoint presentations."""

from collections.abc import Iterable
from functools import partial

from ..content import Content, Format
from ..document import Locales, ParsedFile, Role, Translation
from ..inline.collector import Collector, Place
from ..markup import set_attribute, set_text
from .charts import ChartData
from .drawing import Drawings
from .package import POWERPOINT, Package


class Presentation(ParsedFile):
    def __init__(self, content: Content) -> None:
        self._package = package = Package(content.archive)
        self._collector = collector = Collector(content.language)
        self._drawings = Drawings(package, collector)
        main = package.main(POWERPOINT) or POWERPOINT
        self._root = package.tree(main)
        for number, (_, slide) in enumerate(package.in_order(main, "{*}sldIdLst/{*}sldId"), 1):
            self._read_slide(slide, str(number))
        for master in package.related(main, "slideMaster", "notesMaster", "handoutMaster"):
            for part in (master, *package.related(master, "slideLayout")):
                self._drawings.read(part, Place(Role.LABEL, twins="layouts"))
        for section in self._root.iter("{*}section"):
            collector.add_value(section.get("name"), partial(set_attribute, section, "name"), Place(Role.LABEL))
        self._charts = ChartData(package, collector, self._drawings, content.language)
        content.archive.verify()
        defaults = self._root.iterfind("{*}defaultTextStyle//{*}defRPr[@lang]")
        collector.finish(next((one.get("lang", "") for one in defaults), ""))
        self.units, self.untranslated = collector.units, collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        self._collector.fill(translations)
        self._drawings.write(locales)
        self._drawings.mark_language(self._root, locales)
        self._charts.write(locales)
        return self._package.written()

    def _read_slide(self, slide: str, number: str) -> None:
        self._drawings.read(slide, Place(label=number))
        for part in self._package.related(slide, "notesSlide", "comments"):
            self._drawings.read(part, Place(Role.NOTE, number))
            for text in self._package.tree(part).iterfind("{*}cm/{*}text"):
                self._collector.add_value(text.text, partial(set_text, text), Place(Role.NOTE, number))


def _recognises(content: Content) -> bool:
    return Package(content.archive).main(POWERPOINT) is not None


PPTX = Format("pptx", "PPTX", (".pptx", ".pptm", ".potx", ".ppsx"), Presentation, _recognises, is_text=False)
