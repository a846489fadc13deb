"""`tilmach review`, `count` and `lookup`, and `--from auto`."""

import io
import json
import zipfile

import pytest

from translator_gui.formats.ooxml.review_table import ReviewRow, read_table, write_table

FAULTS = [
    ("Bedel 30 gün içinde ödenir.", "Haqq 15 gün ərzində ödənilir.", "number"),
    ("Kedi otuz iki gün bekledi.", "Pişik otuz üç gün gözlədi.", "number"),
    ("Fiyat 1.500 lira.", "Qiymət 1 050 lirədir.", "number"),
    ("Kira 2 milyon lira.", "Kirayə 2 milyard lirədir.", "number"),
    ("Ders 3 Nisan'da başladı.", "Dərs 3 mayda başladı.", "number"),
    ("Çocuk salı günü geldi.", "Uşaq cümə günü gəldi.", "number"),
    ("Çocuk okula gitmedi.", "Uşaq məktəbə getdi.", "negation"),
    ("Çocuk okula gitti.", "Uşaq məktəbə getmədi.", "negation"),
    ("Bu ev büyük değil.", "Bu ev böyükdür.", "negation"),
    ("Kedi geldi, köpek gitmedi.", "Pişik gəlmədi, it getdi.", "negation"),
    ("İş bitirilmezse usta ceza öder.", "İş bitirilməsə, usta cərimə ödəmir.", "negation"),
    ("Okula gittim.", "Məktəbə getdin.", "person"),
    ("{name} okula gitti.", "{ad} məktəbə getdi.", "placeholder"),
    ("<b>Kedi</b> geldi.", "<b>Pişik gəldi.", "placeholder"),
    ("Köpek geldi.", "", "untranslated"),
    ("Çocuklar okula gitti.", "Çocuklar okula gitti.", "untranslated"),
    ("Çocuklar okula geldi.", "Uşaqlar okula gəldi.", "untranslated"),
    ("Öğretmenlere yazdım.", "Müəllimlərə yazdım.", "term"),
    ("Kitaplar geldi.", "Kitablər gəldi.", "spelling"),
    ("Kuş geldi.", "Quş quş gəldi.", "doubled"),
    ("Kız geldi.", "Qız  gəldi..", "doubled"),
]
SOUND = [
    ("Bedel otuz beş gün içinde ödenir.", "Haqq 35 gün ərzində ödənilir."),
    ("Fiyat 1.500,25 lira.", "Qiymət 1 500,25 lirədir."),
    ("Kira iki yüz elli bin lira.", "Kirayə 250 000 lirədir."),
    ("Ders 03.04.2024 tarihinde başladı.", "Dərs 3 aprel 2024-cü ildə başladı."),
    ("Tren 09.30'da kalktı.", "Qatar 9:30-da yola düşdü."),
    ("Bir kedi salı günü geldi.", "Pişik çərşənbə axşamı gəldi."),
    ("Yüzünü ona gösterdi.", "Üzünü ona göstərdi."),
    ("Parasız kaldı.", "Pulu qalmadı."),
    ("Mektubu okur okumaz ağladı.", "Məktubu oxuyan kimi ağladı."),
    ("Öğretmenlerden korktuk.", "Pedaqoqlardan qorxduq."),
    ("Sen geldin mi?", "Siz gəldinizmi?"),
    ("Yavaş yavaş yürüdü.", "Yavaş yavaş yeridi."),
]


def review(terminal, pairs, status):
    table = terminal.file("".join(f"{source}\t{text}\n" for source, text, *_ in pairs), ".tsv")
    return [line.split("\t") for line in terminal.with_pair("review", table, status=status).splitlines()]


def test_each_kind_of_fault_is_found_and_no_other(terminal):
    terminal.glossary("öğretmen\tpedaqoq")
    found = sorted({(int(number), kind) for number, kind, _ in review(terminal, FAULTS, 1)})
    assert found == [(number, kind) for number, (_, _, kind) in enumerate(FAULTS, 1)]


def test_right_translations_get_no_finding(terminal):
    terminal.glossary("öğretmen\tpedaqoq")
    assert review(terminal, SOUND, 0) == []


def test_one_source_in_two_translations_is_found(terminal):
    pairs = [("Kedi geldi.", "Pişik gəldi."), ("Ev.", "Ev."), ("Kedi geldi.", "Pişik çatdı.")]
    assert [row[:2] for row in review(terminal, pairs, 1)] == [["3", "inconsistent"]]


def test_subtitles_are_reviewed_against_their_source(terminal):
    source, text = (
        terminal.file(f"1\n00:00:01,000 --> 00:00:01,400\n{line}\n", ".srt") for line in ("Kedi geldi.", "Pişik gəldi.")
    )
    assert terminal.with_pair("review", source, text, status=1).startswith(
        "1\tsubtitle\tthe cue at 00:00:01,000 is too fast"
    )


def test_words_are_counted_by_repetition_and_match(terminal):
    terminal.remember(
        "Kedi geldi. = Pişik gəldi.", "Çocuklar dün akşam okula gitti. = Uşaqlar dünən axşam məktəbə getdi."
    )
    text = "Kedi geldi. Ev – 3 gün yandı.\n\nKedi geldi. Çocuklar dün akşam okula gitmedi.\nEv – 3 gün yandı."
    counts = json.loads(terminal.with_pair("count", terminal.file(text), "--json"))
    assert (counts["words"], counts["repeated"], counts["new"], counts["sentences"]) == (17, 6, 4, 5)
    assert counts["matches"] == {"100": 2, "95-99": 0, "85-94": 5, "75-84": 0}


@pytest.mark.parametrize(
    ("pair", "word", "expected"),
    [
        ("tk tr", "hatyňyzy", ["hat (noun)", "mektup", "hatlardan\tmektuplardan"]),
        ("tr az", "GELMEK", ["gelmek (verb)", "gəlmək", "geliyorum\tgəlirəm", " → "]),
        ("tr az", "yardım ettik", ["yardım etmek (verb)", "kömək etmək"]),
        ("az tk", "китаблар", ["kitab (noun)", "kitaplar"]),
    ],
)
def test_any_form_is_looked_up(terminal, pair, word, expected):
    output = terminal.with_pair("lookup", word, "--forms", pair=pair)
    assert all(text in output for text in expected), output


def test_a_word_that_is_not_known_is_said_so(terminal):
    assert terminal.with_pair("lookup", "xqzw", status=1) == "" and "xqzw" in terminal.said


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Çocuklar dün okula gitmedi.", "tr"),
        ("Çagalar düýn mekdebe gitmedi.", "tk"),
        ("Balalar tünevin mektepke barmadı.", "crh"),
        ("Балалар тюневин мектепке бармады.", "crh"),
    ],
)
def test_the_source_language_is_recognised(terminal, text, code):
    assert terminal.translate(text, pair="auto az") == terminal.translate(text, pair=f"{code} az")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("The children went to school yesterday.", "cannot be recognised"),
        ("12 345", "cannot be"),
        ("Uşaqlar məktəbə getdi.", "already"),
    ],
)
def test_where_it_cannot_be_a_message_says_so(terminal, text, cause):
    terminal.translate(text, pair="auto az", status=2)
    assert cause in terminal.said


def test_a_reviewer_s_tracked_changes_count_as_made():
    written = write_table([ReviewRow("1", "a < b", "bir iki", "", "ab12")], "1234", ("tr", "az"))
    tracked = "bir </w:t></w:r><w:del><w:r><w:delText>iki</w:delText></w:r></w:del>"
    tracked += "<w:ins><w:r><w:t>üç</w:t></w:r></w:ins><w:r><w:t>"
    with zipfile.ZipFile(io.BytesIO(written)) as old, zipfile.ZipFile(changed := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).decode().replace("bir iki", tracked))
    assert read_table(changed.getvalue(), "a.docx")[1] == ("1", "a < b", "bir üç", "", "ab12")
