"""OpenDocument's namespaces, and its parts."""

from ..archive import Archive, password_error
from ..content import Content
from ..markup import Element

OFFICE, TEXT, STYLE, TABLE, DRAW, FORM, PRESENTATION, FO, SVG = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in "office text style table drawing form presentation xsl-fo-compatible svg-compatible".split()  # noqa: SIM905
)
LOEXT = "{urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0}"
PARAGRAPHS = (TEXT + "p", TEXT + "h")
CONTENT, STYLES = "content.xml", "styles.xml"
_MEDIA_TYPE, _MANIFEST = "mimetype", "META-INF/manifest.xml"


def has_media_type(kind: str, content: Content) -> bool:
    """Only the manifest says it where an archive has no part for that."""
    part = next((part for part in (_MEDIA_TYPE, _MANIFEST) if part in content.archive.members), None)
    return part is not None and f"opendocument.{kind}".encode() in content.archive.read(part)


def is_flat(content: Content) -> bool:
    return content.root_name == "document" and OFFICE[1:-1] in content.start


def parts_of(archive: Archive) -> dict[str, Element]:
    """Headers and footers are kept with the styles, and each chart in a folder."""
    if _MANIFEST in archive.members and b"encryption-data" in archive.read(_MANIFEST):
        raise password_error(archive.name)
    others = [part for part in archive.members if part == STYLES or part.endswith(f"/{CONTENT}")]
    return {part: archive.parse(part) for part in (CONTENT, *sorted(others, key=STYLES.__ne__))}
