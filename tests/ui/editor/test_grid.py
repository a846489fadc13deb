import docx
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from translator_gui.ui.editor.grid_cells import NUMBER, SOURCE, STATE, TARGET
from translator_gui.workbench.document import project_file

SENTENCES = ["Kedi geldi.", "Çocuklar okula gitti.", "Kediler 3 gün bekledi."]


@pytest.fixture
def grid(person):
    person.paste(" ".join(SENTENCES))
    person.target.setFocus()
    person.press("Ctrl+G")
    return person


def cell(person, row, column):
    person.wait()
    return person.editor.grid.cell(row, column).toPlainText()


def show(person, name):
    person.select(person.editor.filters.kind, name)
    person.checked()


def test_rows_are_edited_and_confirmed_from_the_keyboard_and_the_text_view_has_the_same(grid):
    grid.press("Down", "End")
    grid.type(" Və gəldi.")
    grid.press("Ctrl+Return")
    assert grid.editor.index == 2 and grid.editor.strip.cards[0].source.text() == "Kediler"
    assert [cell(grid, row, STATE) for row in (0, 1)] == ["draft", "✓ confirmed"]
    assert grid.status.endswith("6 words left")
    grid.press("Ctrl+G")
    assert grid.translation == "Pişik gəldi. Uşaqlar məktəbə getdi. Və gəldi. Pişiklər 3 gün gözlədi."


def test_an_emptied_row_takes_all_that_is_typed_in_it_and_markup_stays_text(grid):
    for _ in range(2):
        grid.press("Ctrl+A", "Delete", "Return")
    grid.press("Up")
    grid.type("<b>A</b>. B.")
    grid.press("Ctrl+Home")
    assert [cell(grid, row, TARGET) for row in (0, 1)] == ["", "<b>A</b>. B."]


def test_a_click_opens_its_row_and_the_next_row_stays_in_view(person):
    person.paste("\n".join(f"Çocuklar {n} gün bekledi." for n in range(2, 60)))
    person.press("Ctrl+G")
    view = person.editor.grid
    person.qtbot.mouseClick(view.viewport(), Qt.LeftButton, pos=view.visualRect(view.rows.index(2, TARGET)).center())
    assert person.editor.index == 2 and person.target.hasFocus()
    for _ in range(15):
        person.press("Down")
        following = view.visualRect(view.rows.index(person.editor.index + 1, TARGET))
        assert view.editor.y() >= 0 and following.bottom() <= view.viewport().height()


def test_filters_list_their_rows_and_keep_one_that_is_being_worked_on(grid):
    grid.press("Ctrl+Return")
    show(grid, "Unconfirmed")
    grid.target.setFocus()
    grid.press("Ctrl+Return")
    assert grid.rows == SENTENCES[1:]
    grid.paste("Pişiklər 4 gün gözlədi.", grid.target)
    show(grid, "With findings")
    assert grid.rows[-1:] == SENTENCES[2:] and SENTENCES[0] not in grid.rows
    show(grid, "All sentences")
    grid.editor.filters.word.setText("kedilerden")
    grid.editor.filters.apply()
    assert grid.rows == SENTENCES[::2]


def test_finding_goes_from_row_to_row(grid):
    grid.press("Ctrl+F")
    grid.type("gün")
    grid.press("Return")
    assert (grid.editor.index, grid.target.textCursor().selectedText()) == (2, "gün")


def test_split_and_joined_sentences_and_notes_survive_saving(grid, tmp_path):
    grid.press("Ctrl+J")
    assert grid.rows == [" ".join(SENTENCES[:2]), SENTENCES[2]]
    grid.press("Down")
    grid.click_on(grid.source, "3")
    grid.press("Ctrl+Shift+J")
    grid.in_dialog(lambda dialog: (dialog.findChild(QLineEdit).setText("Soruş"), dialog.accept()))
    grid.press("Ctrl+Shift+N")
    grid.will_name(tmp_path / "job.tilmach")
    grid.press("Ctrl+S", "Ctrl+N", "Ctrl+O", "Ctrl+G")
    assert grid.rows == [" ".join(SENTENCES[:2]), "Kediler", "3 gün bekledi."]
    assert "Soruş" in cell(grid, 1, SOURCE)
    assert [one.note for one in project_file.load(tmp_path / "job.tilmach").segments] == ["", "Soruş", ""]


def test_a_document_opens_in_the_grid_with_its_structure_and_bold_can_be_set(person, tmp_path):
    made = docx.Document()
    made.add_heading("Okul", 1)
    paragraph = made.add_paragraph("Çocuklar ", "List Number")
    paragraph.add_run("okula").italic = True
    paragraph.add_run(" gitti.")
    made.add_table(1, 1).cell(0, 0).text = "Kedi"
    made.save(tmp_path / "a.docx")
    person.will_name(tmp_path / "a.docx")
    person.press("Ctrl+O")
    assert [cell(person, row, NUMBER).split()[1] for row in range(3)] == ["heading", "list", "cell"]
    assert cell(person, 1, TARGET) == "1. Uşaqlar məktəbə getdi."

    person.press("Down", "Ctrl+B")
    person.will_name(tmp_path / "b.docx")
    person.press("Ctrl+Shift+E")
    runs = docx.Document(tmp_path / "b.docx").paragraphs[1].runs
    marked = [(run.text.strip(), bool(run.bold), bool(run.italic)) for run in runs if run.bold or run.italic]
    assert marked == [("Uşaqlar", True, False), ("məktəbə", False, True)]


def test_subtitles_show_their_cues_and_one_that_is_too_fast_is_found(person, tmp_path):
    cues = "1\n00:00:01,000 --> 00:00:03,000\nÇocuklar okula\n\n2\n00:00:03,000 --> 00:00:04,000\ngitti.\n"
    (tmp_path / "a.srt").write_text(cues, "utf-8")
    person.will_name(tmp_path / "a.srt")
    person.press("Ctrl+O")
    person.checked()
    assert "00:00:01,000 Uşaqlar məktəbə (15 characters, 8 a second)" in cell(person, 0, TARGET)
    assert not person.editor.checks.findings(0)
    person.press("End", "Left")
    person.type("lərmişlərmişlərmiş")
    person.checked()
    assert any("too fast" in finding.message for finding in person.editor.checks.findings(0))


def test_the_last_word_typed_into_the_filter_wins_and_enter_waits_for_it(grid):
    filters = grid.editor.filters
    filters.word.setFocus()
    for word in ("kedi", "okul"):
        filters.word.setText(word)
        filters.apply()
    grid.hurry("Return")
    assert (grid.editor.segment.source, grid.target.hasFocus()) == (SENTENCES[1], True)
    assert grid.rows == SENTENCES[1:2]


def test_the_filter_is_as_wide_as_its_hint(grid):
    field, hint = grid.editor.filters.word, "Sözcüğün herhangi bir biçimini içeren"
    grid.window.resize(1300, 700)
    field.setPlaceholderText(hint)
    grid.qtbot.waitUntil(lambda: field.width() > field.fontMetrics().horizontalAdvance(hint) + 20)
