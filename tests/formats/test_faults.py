"""Made-up files that once came back with text skipped or spoiled."""

import re
from pathlib import Path

import pytest

FAULTS = Path(__file__).parent / "faults"


def translated(desk, name):
    output = desk.command(name, (FAULTS / name).read_bytes())
    return output if isinstance(output, str) else b"".join(desk.parts(output).values()).decode(errors="ignore")


@pytest.mark.parametrize(
    ("name", "wanted", "unwanted"),
    [
        ("bound-control.docx", ["Uşaqlar məktəbə getdi.</w:t></w:r></w:sdtContent>"], ["dataBinding"]),
        ("content-control.odt", ["<loext:content-control>uşaqlar məktəbə</"], []),
        ("diagram.docx", ["<a:t>Uşaqlar məktəbə getdi."], []),
        ("fields.odt", [">məktəbə</text:text-input>", "uşaqlar məktəbə</text:meta-field>"], ["okula", "İçindekiler"]),
        ("flat.fodt", ["<office:text>", "Uşaqlar"], []),
        ("footnote-mark.docx", [">Uşaqlar məktəbə<", "<w:t>a</w:t>", ">Kitablar<"], []),
        (
            "foreign-default.docx",
            ['"en-GB"/></w:rPr><w:t xml:space="preserve">We can take the car'],
            ["tr-TR", "en-US"],
        ),
        ("foreign.docx", ["We can take the car to the park on Monday at ten.", "домой.", "git commit -m ben"], []),
        ("inline-objects.docx", ['displayText="Müəllim"', ">Şəkil 1<", ">-də uşaqlar"], ["okula", "Okula", "Çocuk"]),
        ("list-label.docx", ['w:val="Bölmə %1"'], []),
        ("list-label.odt", ['style:num-prefix="Bölmə "'], []),
        ("merging.srt", ["<Uşaqlar gəldi> <məktəbə getdi>", "</font> Gəldin"], ["\u2060"]),
        ("odd-namespace.docx", ["Uşaqlar gəldi."], []),
        ("other-main-part.docx", ["Uşaqlar məktəbə getdi."], []),
        ("spaces-line.vtt", ["Language: az", " \nuşaqlar<00:00:00.640><c> məktəbə</c>"], ["okula"]),
        ("spans.vtt", ["the car to", "<lang az>Uşaqlar", "<ruby>Uşaqlar<rt>", "Uşaqlar</v><v Can>gəldi"], ["öğrenci"]),
        ("string-cell.odt", ['office:string-value="Uşaqlar gəldi."'], []),
        ("watermark.docx", ["<v:textpath"], ["TASLAK"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_the_file_comes_back_whole(desk, name, wanted, unwanted):
    text = translated(desk, name)
    assert [one for one in wanted if one not in text] == []
    assert [one for one in unwanted if one in text] == []


def test_two_words_that_become_one_leave_no_cue_empty(desk):
    first, second, _ = re.findall(r"-->.*\n(.*)", translated(desk, "empty-cue.srt"))
    assert first == second
    assert first.startswith("Gəldin")


def test_foreign_passages_are_listed(desk, capsys):
    translated(desk, "foreign.docx")
    listed = capsys.readouterr().err
    assert "marked as another language: Мы идём домой." in listed
    assert "marked not to translate: git commit -m ben" in listed


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        ([("en-US", "Çocuklar okula gitti.")], "Çocuklar okula gitti."),
        ([("tr-TR", "Çocuk "), ("en-GB", "car park"), ("tr-TR", " dedi.")], "Çocuk `car park` dedi."),
        ([("tr-TR", "Ev yandı. "), ("en-US", "Öğretmen geldi.")], "Ev yandı. Öğretmen geldi."),
        ([("tr-TR", "Ço"), ("en-US", "cuk"), ("tr-TR", " geldi.")], "Çocuk geldi."),
    ],
)
def test_a_mark_counts_only_if_the_words_bear_it_out(desk, runs, expected):
    run = '<w:r><w:rPr><w:lang w:val="{}"/></w:rPr><w:t xml:space="preserve">{}</w:t></w:r>'
    path = desk.docx(f"<w:p>{''.join(run.format(*one) for one in runs)}</w:p>")
    assert desk.source(path) == expected
    assert (b'"en-' in desk.parts(desk.translate(path))["word/document.xml"]) == ("`" in expected)
