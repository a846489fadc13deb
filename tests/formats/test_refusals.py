"""Files that cannot be read, and the limits."""

import pytest

from translator_gui.errors import TilmachError
from translator_gui.formats import archive, limits

OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)
PARAGRAPH = "<w:p><w:r><w:t>ev</w:t></w:r></w:p>"


def refusal(desk, path):
    with pytest.raises(TilmachError) as error:
        desk.source(path)
    assert path.name in str(error.value)
    return str(error.value)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.txt", b"", "empty"),
        ("a.txt", b"\xef\xbb\xbf", "empty"),
        ("a.docx", b"", "empty"),
        ("a.txt", b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "binary"),
        ("a.txt", b"ev\0ev ve okul", "binary"),
        ("a.txt", "ev".encode("utf-16")[:-1], "cut short"),
        ("a.doc", OLD_OFFICE, "old Office file"),
        ("a.docx", OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "password"),
        ("a.pdf", b"%PDF-1.7\n", "PDF"),
        ("a.rtf", b"{\\rtf1 ev}", "RTF"),
        ("a.docx", b"ev", "no DOCX file"),
        ("a.srt", b"ev", "no subtitles"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_message_names_the_cause(desk, name, content, cause):
    assert cause in refusal(desk, desk.file(name, content))


def test_what_is_no_file_is_refused(desk):
    assert "cannot read" in refusal(desk, desk.folder / "missing.txt")
    assert "cannot read" in refusal(desk, desk.folder)


@pytest.mark.parametrize("name", ["school.docx", "school.odt"])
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
