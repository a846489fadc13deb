import io

import openpyxl
import pptx
import pytest
from openpyxl.worksheet.table import Table

from translator_gui.errors import TilmachError
from translator_gui.formats.document import Emphasis, Locales, Stretch, Translation
from translator_gui.formats.sheets import sheet_rows


def workbook(desk, rows, table=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if table:
        book.active.add_table(Table(displayName="T", ref=table))
    book.save(path := desk.folder / "made.xlsx")
    return path


def test_a_workbook_still_computes(desk):
    path = desk.translate(desk.samples / "school.xlsx")
    sheet, results = openpyxl.load_workbook(path)["Okul"], openpyxl.load_workbook(path, data_only=True)["Okul"]
    assert [cell.value for cell in sheet[2]] == ["Ağ pişik", 3, "Evet"]
    assert [cell.value for cell in sheet[5]] == ["Uşaqlar məktəbə getdi.", "=SUM(B2:B3)", '=COUNTIF(C2:C3,"Evet")']
    assert sheet["A7"].value == "Böyük şəhər\nYeni kitab"
    assert results["A6"].value == "Ağ pişik"
    assert "Çörək" in sheet["A2"].comment.text
    assert sheet.oddFooter.center.text == "Səhifə &P"
    assert sheet.tables["Liste"].column_names == [cell.value for cell in sheet[1]]
    assert "kedi" not in desk.parts(path)["xl/charts/chart1.xml"].decode()


def test_an_open_spreadsheet_still_computes(desk):
    parts = desk.parts(desk.translate(desk.samples / "school.ods"))
    content = parts["content.xml"].decode()
    assert 'office:string-value="Ağ pişik"' in content
    assert "<text:p>Evet</text:p>" in content
    assert "kedi" not in content
    assert b"Okul.A2:Okul.A3</svg:desc>" in parts["Object 1/content.xml"]


def test_what_a_formula_looks_for_stays_and_is_listed(desk):
    rows = [
        ["Çocuk", "Kedi", "Öğretmen"],
        ["Soğuk su", "KİTAP", "Ekmek"],
        ["=SUM(T[Çocuk])", '=COUNTIF(A:B,"soğuk*")&"kitap"'],
    ]
    document = desk.read(workbook(desk, rows, "A1:C2"))
    assert document.paragraphs == ["Kedi", "Öğretmen", "Ekmek"]
    assert {"Çocuk", "Soğuk su", "KİTAP"} < {text for text, _ in document.untranslated}


def test_two_columns_never_get_one_name_and_a_typed_formula_is_text(desk):
    document = desk.read(workbook(desk, [["Ev", "Konut"], ["Su", 1]], "A1:B2"))
    written = document.write(map(Translation, ["Mənzil", "Mənzil", "=1+1 _x0041_"]), Locales("tr", "az"))
    sheet = openpyxl.load_workbook(io.BytesIO(written)).active
    assert [cell.value for cell in sheet[1]] == sheet.tables["T"].column_names == ["Mənzil", "Konut"]
    assert sheet["A2"].data_type == "s"
    assert sheet_rows(written, "a")[0].rows[1] == (2, ["=1+1 _x0041_", "1"])


@pytest.mark.parametrize("name", ["school.xlsx", "school.ods"])
def test_a_sheet_is_read_as_rows(desk, name):
    (sheet,) = sheet_rows((desk.samples / name).read_bytes(), name)
    assert sheet.name == "Okul"
    assert sheet.rows[1] == (2, ["Beyaz kedi", "3", "Evet"])
    assert sheet.rows[3][0] == 5
    assert sheet_rows(b"ev\tsu", "a.tsv") is None


def test_a_cell_repeated_without_end_is_refused(desk):
    content = desk.parts(desk.samples / "school.ods")["content.xml"]
    content = content.replace(b"<table:table-row ", b'<table:table-row table:number-rows-repeated="999999999" ', 1)
    with pytest.raises(TilmachError, match="cells"):
        sheet_rows(desk.archive("a.ods", {"content.xml": content}, "school.ods").read_bytes(), "a.ods")


def test_slides_notes_tables_and_charts_are_translated(desk):
    (slide,) = pptx.Presentation(desk.translate(desk.samples / "school.pptx")).slides
    title, body, table, chart = slide.shapes
    runs = body.text_frame.paragraphs[0].runs
    assert [(run.text, run.font.bold) for run in runs] == [("Uşaqlar ", None), ("məktəbə", True), (" getdi.", None)]
    assert runs[0]._r.rPr.get("lang") == "az-Latn-AZ"
    assert (title.text, table.table.cell(0, 0).text) == ("Böyük şəhər", "Soyuq su")
    assert slide.notes_slide.notes_text_frame.text == "Müəllim gəldi."
    assert chart.chart.plots[0].categories[0] == "Ağ pişik"
    data = openpyxl.load_workbook(io.BytesIO(chart.chart.part.chart_workbook.xlsx_part.blob))
    assert data.active["A2"].value == "Ağ pişik"


@pytest.mark.parametrize("suffix", [".docx", ".odt", ".pptx", ".odp", ".html", ".md", ".pdf"])
def test_units_have_roles(desk, suffix):
    units = desk.read(desk.samples / f"school{suffix}").units
    assert (units[0].source, units[0].role) == ("Büyük şehir", "heading")
    assert any(unit.role == "list item" and unit.label for unit in units) == (suffix != ".pdf")
    assert Stretch(9, 14, Emphasis.BOLD) in next(unit.emphasis for unit in units if "okula" in unit.source)
