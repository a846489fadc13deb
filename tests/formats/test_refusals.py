"""Files that cannot be read, and the limits."""

import pypdfium2
import pytest

from translator_gui.errors import TilmachError
from translator_gui.formats import archive, content, limits

OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)
PARAGRAPH = "<w:p><w:r><w:t>ev</w:t></w:r></w:p>"


def refusal(desk, path):
    with pytest.raises(TilmachError) as error:
        desk.source(path)
    assert path.name in str(error.value)
    return str(error.value)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.txt", b"", "empty"),
        ("a.txt", b"\xef\xbb\xbf", "empty"),
        ("a.docx", b"", "empty"),
        ("a.txt", b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "binary"),
        ("a.txt", b"ev\0ev ve okul", "binary"),
        ("a.txt", "ev".encode("utf-16")[:-1], "cut short"),
        ("a.doc", OLD_OFFICE, "old Office file"),
        ("a.docx", OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.pdf", b"%PDF-1.7\n", "damaged"),
        ("a.xlsx", b"ev", "no XLSX file"),
        ("a.xlf", b"<xliff><file>", "damaged"),
        ("a.xlf", b"<tmx/>", "no XLIFF"),
        ("a.xlf", b"<xliff>&#xB;</xliff>", "U+000B"),
        ("a.xlf", b'<!DOCTYPE xliff [<!ENTITY a "ev">]><xliff>&a;</xliff>', "entities"),
        ("a.xml", b'<?xml version="1.0"?><a>ev</a>', "--format text"),
        ("a.po", b'msgid "ev"\nmsgstr "', "line 2"),
        ("a.po", b'msgid "ev"\nmsgstr ""\n\nmsgid "su"', "line 4"),
        ("a.ass", b"[Script Info]\n[Events]\nDialogue: 0,0:00:01.00,0:0", "line 3"),
        ("a.html", b"<div>" * 300 + b"ev", "256 levels"),
        ("a.md", b">" * 300 + b" ev", "256 levels"),
        ("a.html", b"<p><script>ev</script>", "no text"),
        ("a.rtf", b"{\\rtf1 ev}", "RTF"),
        ("a.docx", b"ev", "no DOCX file"),
        ("a.srt", b"ev", "no subtitles"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_message_names_the_cause(desk, name, data, cause):
    assert cause in refusal(desk, desk.file(name, data))


def test_what_is_no_file_is_refused(desk):
    assert "cannot read" in refusal(desk, desk.folder / "missing.txt")
    assert "cannot read" in refusal(desk, desk.folder)


@pytest.mark.parametrize(
    "name", ["school.docx", "school.odt", "school.xlsx", "school.pptx", "school.ods", "school.pdf"]
)
def test_a_truncated_document_is_refused(desk, name):
    assert "cut short" in refusal(desk, desk.file(name, (desk.samples / name).read_bytes()[:4000]))


def test_archives_without_readable_text_are_refused(desk):
    locked = {"META-INF/manifest.xml": "<manifest><encryption-data/></manifest>"}
    assert "password" in refusal(desk, desk.archive("a.odt", locked, "school.odt"))
    assert "not a document" in refusal(desk, desk.archive("a.zip", {"a.txt": "ev"}))
    assert "no Word document" in refusal(desk, desk.archive("a.xlsx", {"[Content_Types].xml": "<Types/>"}))
    assert "no text" in refusal(desk, desk.docx("<w:p/>"))


def test_the_limits_on_size(desk, monkeypatch):
    with (path := desk.folder / "large.txt").open("wb") as file:
        file.truncate(limits.LARGEST_FILE + 1)
    assert "limit of 200 MB" in refusal(desk, path)
    monkeypatch.setattr(archive, "LARGEST_UNPACKED", limits.MEGABYTE)
    padded = desk.archive("a.docx", {"padding": bytes(limits.MEGABYTE)}, "school.docx")
    assert "unpacked, is over the limit" in refusal(desk, padded)


def test_the_limits_on_markup_and_parts(desk, monkeypatch):
    monkeypatch.setattr(content, "LARGEST_MARKUP", limits.MEGABYTE)
    for name in ("a.html", "a.md", "a.po", "a.xlf", "a.ass", "a.fodt"):
        assert "limit of 1 MB" in refusal(desk, desk.file(name, b"ev\n" * limits.MEGABYTE))
    monkeypatch.setattr(archive, "MOST_PARTS", 3)
    assert "limit of 3 parts" in refusal(desk, desk.samples / "school.xlsx")


def test_a_scan_and_a_locked_pdf_are_refused(desk):
    scan = pypdfium2.PdfDocument.new()
    scan.new_page(100, 100)
    scan.save(desk.folder / "scan.pdf")
    assert "no text layer" in refusal(desk, desk.folder / "scan.pdf")
    lock = b"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O(%s)/U(%s)>>/Root" % (b"o" * 32, b"u" * 32)
    locked = (desk.folder / "scan.pdf").read_bytes().replace(b"/Root", lock)
    assert "password" in refusal(desk, desk.file("locked.pdf", locked))


def test_the_limit_on_depth(desk):
    def nested(depth):
        return desk.docx("<w:sdt>" * depth + PARAGRAPH + "</w:sdt>" * depth)

    assert desk.source(nested(limits.DEEPEST_XML - 10)) == "ev"
    assert "limit of 256 levels" in refusal(desk, nested(limits.DEEPEST_XML))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("value", ['"okul"', 'SYSTEM "{}"'])
def test_entities_are_never_expanded(desk, value, encoding):
    declaration = f"<!DOCTYPE a [<!ENTITY e {value.format(desk.file('other.txt', 'okul').as_uri())}>]>"
    xml = f"{declaration}<a><p><r><t>&e;</t></r></p></a>".encode(encoding)
    assert "entities" in refusal(desk, desk.archive("a.docx", {"word/document.xml": xml}, "school.docx"))
