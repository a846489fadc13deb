"""A document stored by release 0.1.0 has the paragraphs that its readers found, and names no format."""

from pathlib import Path

from translator_gui.workbench import exchange
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.document.project_file import Original

FAULTS = Path(__file__).parent / "faults"


def exported(desk, original, source):
    exchange.export_file(path := desk.folder / original.name, original, desk.segments(source), Languages("tr", "az"))
    return path


def test_a_page_that_was_read_as_text_stays_text(desk):
    original = Original("a.html", "<html>çocuk".encode(), "utf-8")
    assert not exchange.file_facts(original, ()).is_structured
    assert exported(desk, original, "<html>çocuk\nkedi").read_text("utf-8") == "<html>uşaq\npişik"


def test_its_paragraphs_find_their_units(desk):
    original = Original("a.docx", (FAULTS / "inline-objects.docx").read_bytes())
    old = [
        "Adı: □",
        *["Çocuklar okula gitti."] * 3,
        "Çocuklar okulagizli açıklama gitti.",
        "Ço\xadcuklar e\u2011posta gönderdi.",
    ]
    old += ["Çocuk  lar geldi.", "Çocuklarokula gitti.", "Bu 'in değeri büyüktür.", "□'de çocuklar var."]
    old += ["Çocuklar okula gitti.", "Çocuklar okula gitti.", "Öğretmen"]
    new = desk.read(exported(desk, original, "\n\n".join(old))).paragraphs
    assert new[:4] == ["Adı: Çocuklar okula gitti.", *["Uşaqlar məktəbə getdi."] * 3]
    assert any(text.startswith("Şekil 1") and "uşaqlar" in text for text in new)
    assert new[-1] == "Müəllim"
