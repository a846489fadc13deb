"""Makes a Word document of bare paragraphs."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from ..document import Emphasis
from ..markup import writable
from .package import CONTENT_TYPES, WORD

_SCHEMAS = "http://schemas.openxmlformats.org"
_TYPE = "application/vnd.openxmlformats-"
_W = f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"'
_RELATIONSHIP = (
    f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{_SCHEMAS}/officeDocument/2006/relationships/{{}}" Target="{{}}"/></Relationships>'
)
_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
    f'<Override PartName="/{WORD}" ContentType="{_TYPE}officedocument.wordprocessingml.document.main+xml"/>'
    f'<Override PartName="/word/styles.xml" ContentType="{_TYPE}officedocument.wordprocessingml.styles+xml"/></Types>'
)
_HEADINGS = "".join(
    f'<w:style w:type="paragraph" w:styleId="Heading{level}"><w:name w:val="heading {level}"/>'
    f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr><w:keepNext/><w:outlineLvl w:val="{level - 1}"/></w:pPr>'
    f'<w:rPr><w:sz w:val="{half_points}"/></w:rPr></w:style>'
    for level, half_points in enumerate((36, 30, 26), 1)
)
_STYLES = (
    f'<w:styles {_W}><w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val="22"/><w:lang w:val="und"/></w:rPr></w:rPrDefault>'
    '<w:pPrDefault><w:pPr><w:spacing w:after="160"/></w:pPr></w:pPrDefault></w:docDefaults>'
    f'<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>{_HEADINGS}'
    "</w:styles>"
)
_FLAGS = {Emphasis.BOLD: "<w:b/>", Emphasis.ITALIC: "<w:i/>"}


class NewParagraph(NamedTuple):
    words: Sequence[tuple[str, Emphasis]]
    heading_level: int = 0


def new_document(paragraphs: Iterable[NewParagraph]) -> bytes:
    return new_package("".join(map(_paragraph, paragraphs)))


def new_package(body: str) -> bytes:
    parts = {
        CONTENT_TYPES: _TYPES,
        "_rels/.rels": _RELATIONSHIP.format("officeDocument", WORD),
        "word/_rels/document.xml.rels": _RELATIONSHIP.format("styles", "styles.xml"),
        WORD: f"<w:document {_W}><w:body>{body}</w:body></w:document>",
        "word/styles.xml": _STYLES,
    }
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(zipfile.ZipInfo(name), xml, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _paragraph(paragraph: NewParagraph) -> str:
    level = paragraph.heading_level
    runs = (_run(" ".join(text for text, _ in row), how) for how, row in groupby(paragraph.words, itemgetter(1)))
    style = f'<w:pPr><w:pStyle w:val="Heading{level}"/></w:pPr>' if level else ""
    return f"<w:p>{style}{_run(' ', Emphasis.NONE).join(runs)}</w:p>"


def _run(text: str, emphasis: Emphasis) -> str:
    properties = f"<w:rPr>{''.join(_FLAGS[one] for one in emphasis)}</w:rPr>" if emphasis else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(writable(text), quote=False)}</w:t></w:r>'
