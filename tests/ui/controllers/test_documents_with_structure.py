import zipfile

import pytest
from PySide6.QtWidgets import QApplication

from translator_gui.workbench import exchange

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
PARAGRAPHS = ["Çocuk geldi. Ev yandı.", "Yol.", "Kedi uyudu.", "Öğretmen gitti."]


@pytest.fixture
def open_docx(person, tmp_path):
    def open_docx(paragraphs=PARAGRAPHS):
        body = "".join(f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>" for text in paragraphs)
        with zipfile.ZipFile(tmp_path / "in.docx", "w") as archive:
            archive.writestr("[Content_Types].xml", "<Types/>")
            archive.writestr("word/document.xml", f'<w:document xmlns:w="{WORD}"><w:body>{body}</w:body></w:document>')
        person.will_name(tmp_path / "in.docx")
        person.press("Ctrl+O", "Ctrl+G")  # From the grid to the text.

    return open_docx


def exported(person, folder):
    person.will_name(folder / "out.docx")
    person.press("Ctrl+Shift+E")
    return exchange.import_file(folder / "out.docx", "az").source.split("\n\n")


@pytest.mark.parametrize("line_break", ["\n\n", "\r\n"])
def test_a_translation_changed_in_another_program_is_exported_paragraph_by_paragraph(
    person, open_docx, tmp_path, line_break
):
    open_docx()
    changed = person.translation.replace("Uşaq", "Bala").replace("Müəllim", "Pedaqoq")
    person.paste(changed.replace("\n\n", line_break), person.target)

    assert person.translation == changed
    assert exported(person, tmp_path) == ["Bala gəldi. Ev yandı.", "Yol.", "Pişik yatdı.", "Pedaqoq getdi."]


@pytest.mark.parametrize(
    "selecting", [["Ctrl+A"], ["Ctrl+Home", "Ctrl+Right", "Shift+Down", "Shift+Down", "Shift+End"]]
)
def test_paragraphs_that_are_cut_from_the_translation_can_be_pasted_back(person, open_docx, selecting):
    open_docx()
    before = person.translation
    person.target.setFocus()
    person.press(*selecting, "Ctrl+X")
    assert "Yol." not in person.translation

    person.press("Ctrl+V")
    assert person.translation == before


def test_a_paste_that_cannot_be_aligned_says_so_and_changes_nothing(person, open_docx):
    open_docx()
    before, notice = person.translation, person.window.editing.notice
    person.paste(before.replace("Yol.\n\n", ""), person.target)

    assert (person.translation, person.window.isWindowModified()) == (before, False)
    assert notice.isVisible()
    assert "paragraphs (3) do not match this file's (4)" in notice.text.text()
    person.type("a")
    assert not notice.isVisible()


def test_several_lines_go_into_one_paragraph_on_request(person, open_docx):
    open_docx()
    person.click_on(person.target, "Yol.", after=True)
    QApplication.clipboard().setText(" Bir\niki")
    person.press("Ctrl+V")
    assert "Bir" not in person.translation

    person.click(person.window.editing.notice.offer)
    assert "\n\nYol. Bir\niki\n\n" in person.translation


def test_keys_that_would_add_or_remove_a_paragraph_leave_both_panes_as_they_were(person, open_docx):
    open_docx()
    before = person.translation
    person.click_on(person.source, "Yol")
    person.hurry("Return", "Backspace")
    person.click_on(person.target, "Yol")
    person.hurry("Backspace")
    person.type("A")

    assert person.translation == before.replace("Yol", "AYol")
    assert person.source.toPlainText() == "\n\n".join(PARAGRAPHS)


def test_a_byte_order_mark_at_the_start_shifts_no_position(person, open_docx):
    open_docx(["\ufeffÖğretmen geldi."])
    person.target.setFocus()
    person.press("Ctrl+End")
    person.type(" abc")

    assert person.document.target == "Müəllim gəldi. abc"
    assert person.target.toPlainText() == "Müəllim gəldi. abc"
