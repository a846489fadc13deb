"""The data of the charts in a document or presentation. Each has a workbook of its own, which its labels come from."""

from functools import partial

from ...errors import TilmachError
from ..document import Locales, Reason, Role, Translation
from ..inline.collector import Collector, Place
from ..markup import set_text
from .drawing import Drawings
from .excel import Workbook
from .package import Package


class ChartData:
    def __init__(self, package: Package, collector: Collector, drawings: Drawings, language: str) -> None:
        self._package = package
        self._values = [(one.text or "", one) for values in drawings.chart_values.values() for one in values]
        for text, value in self._values:
            collector.add_value(text, partial(set_text, value), Place(Role.LABEL, twins="graphics"))
        self._workbooks: dict[str, Workbook] = {}
        for part in (part for chart in drawings.chart_values for part in package.related(chart, "package")):
            try:
                self._workbooks[part] = Workbook(package.archive.embedded(part), language)
            except TilmachError:
                collector.leave(part.rpartition("/")[2], Reason.EMBEDDED)

    def write(self, locales: Locales) -> None:
        """Otherwise the labels would turn back when somebody edits the chart."""
        new = {old.strip(): Translation((one.text or "").strip()) for old, one in self._values if one.text != old}
        for part, workbook in self._workbooks.items():
            if any(source in new for source in workbook.paragraphs):
                self._package.replaced[part] = workbook.write(map(new.get, workbook.paragraphs), locales)
