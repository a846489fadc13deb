"""Glossaries as people have them."""

import csv
import io

import pytest

TBX = """<?xml version="1.0"?><martif type="TBX"><text><body><termEntry><descrip type="definition">bir kişi</descrip>
<langSet xml:lang="tr-TR"><tig><term>iş sahibi</term></tig></langSet><langSet xml:lang="az">
<tig><term>patron</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
<tig><term>sifarişçi</term></tig></langSet></termEntry></body></text></martif>"""


@pytest.mark.parametrize(
    ("row", "source", "expected"),
    [
        ("koşmak\tyüyürmək", "Çocuklar koştu.", "Uşaqlar yüyürdü."),
        ("koşmak\tyüyürmək\tVerb", "Çocuklar koştu.", "Uşaqlar yüyürdü."),
        ("zımbırdamak\tqələmə almaq", "Zımbırdıyoruz.", "Qələmə alırıq."),
        ("ekmek\tkömbə", "Ekmekleri yedim.", "Kömbələri yedim."),
        ("iş sahibi\tsifarişçi", "iş sahibinden", "sifarişçidən"),
        ("İş Sahibi\tSifarişçi", "Mektubu iş sahiplerine yazdım.", "Məktubu sifarişçilərə yazdım."),
        ("İş Sahibi\tSifarişçi", "Mektubu İş Sahibi'ne yazdım.", "Məktubu Sifarişçiyə yazdım."),
        ("geçici kabul tutanağı\tilkin təhvil aktı", "geçici kabul tutanaklarına", "ilkin təhvil aktlarına"),
        ("hesap makinesi\tkalkulyator\tNoun", "Hesap makinesi geldi.", "Kalkulyator gəldi."),
        ("öğretmen\tsinif rəhbəri", "Öğretmenlere yazdım.", "Sinif rəhbərlərinə yazdım."),
        ("genel şartlar\tümumi müddəalar", "genel şarttan", "ümumi müddəadan"),
        ("kullanım koşulları\tistifadə qaydası", "kullanım koşullarından", "istifadə qaydasından"),
        ("büyük\tnəhəng", "büyük ev", "nəhəng ev"),
        ("Zırvan\tZirvan", "Zırvan'a gittim.", "Zirvana getdim."),
        ("kedi (evcil)\tməstan, mırmır", "kedilerden", "məstanlardan"),
    ],
)
def test_a_term_inflects_by_its_own_shape_and_survives_an_export(terminal, row, source, expected):
    terminal.glossary(row)
    assert terminal.translate(source) == expected
    terminal.with_pair("words", "export", terminal.folder / "out.csv")
    terminal.glossary((terminal.folder / "out.csv").read_bytes(), ".csv", profile="copy")
    assert terminal.translate(source, "--profile", "copy") == expected


@pytest.mark.parametrize(
    ("suffix", "content"),
    [
        (".csv", "Kaynak terim;Hedef terim;Açıklama\niş sahibi;sifarişçi;bir kişi"),
        (".csv", "sep=,\nQeyd,Azərbaycan dili,Türk dili\nbir kişi,sifarişçi,iş sahibi"),
        (".tsv", "Adalga\tTerjime\tBellik\niş sahibi\tsifarişçi\tbir kişi"),
        (".tsv", "No\tTürkçe\tEnglish\tAzerbaycanca\tNotlar\n1\tiş sahibi\temployer\tsifarişçi\tbir kişi"),
        (".txt", "iş sahibi\tsifarişçi\tbir kişi"),
        (".tbx", TBX),
        (
            ".xml",
            TBX.replace("martif", "tbx")
            .replace("termEntry", "conceptEntry")
            .replace("langSet", "langSec")
            .replace("tig", "termSec"),
        ),
    ],
)
def test_headers_notes_and_termbases_are_read(terminal, suffix, content):
    terminal.glossary(content, suffix)
    terminal.with_pair("words", "export", terminal.folder / "out.csv")
    exported = (terminal.folder / "out.csv").read_text("utf-8")
    row = ["\ufeffiş sahibi (sahip)", "sifarişçi", "Noun", "", "", "", "bir kişi"]
    assert list(csv.reader(io.StringIO(exported), delimiter=";")) == [row]


def test_a_workbook_is_read(terminal):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    for row in (["Sözlük"], [], [None, "Türkçe", "Azerbaycanca"], [None, "kedi", "məstan"]):
        book.active.append(row)
    book.save(content := io.BytesIO())
    terminal.glossary(content.getvalue(), ".xlsx")
    assert terminal.translate("kediler") == "məstanlar"


@pytest.mark.parametrize("row", ["ev\tev\tNuon", "ev", "ev\t\tNoun", "=A1\tev\tNoun", "ev\tev\tNoun\tnonsense"])
def test_a_bad_row_is_reported_and_the_rest_go_in(terminal, row):
    terminal.glossary(f"kedi\tməstan\tNoun\n\n{row}\nköpek\talabaş\tNoun")
    assert "row 3: " in terminal.said and "Words imported: 2" in terminal.said
    assert terminal.translate("kediler, köpekler") == "məstanlar, alabaşlar"


@pytest.mark.parametrize(("content", "cause"), [("=A1\tev", "row 1: "), ("Türkçe\tTürkmence\nev\töý", "does not name")])
def test_a_table_with_no_good_row_is_refused(terminal, content, cause):
    terminal.glossary(content, status=2)
    assert cause in terminal.said


def test_a_conflict_with_an_earlier_term_is_shown(terminal):
    terminal.glossary("kedi\tməstan\nköpek\talabaş")
    terminal.glossary("köpek\talabaş\nkedi\tmırmır")
    assert terminal.said.count("conflict:") == 1 and "row 2: conflict: kedi was məstan" in terminal.said
    assert terminal.translate("kediler") == "mırmırlar"
