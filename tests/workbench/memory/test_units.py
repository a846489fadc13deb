"""The translation memory, as TMX brings it in and takes it out."""

import pytest


def tu(*variants, attributes="", before=""):
    tuvs = (f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, _, text in (v.partition(":") for v in variants))
    return f"<tu {attributes}>{before}{''.join(tuvs)}</tu>"


BREAK = "<ph>&lt;br/&gt;</ph>"


@pytest.mark.parametrize(
    ("units", "source", "expected"),
    [
        ([f"Tren{BREAK}kalktı. = Ekspres{BREAK}tərpəndi."], "Tren kalktı.", "Ekspres tərpəndi."),
        (['Tren<ph type="lb"/>kalktı. = Ekspres\n  tərpəndi.'], "Tren kalktı.", "Ekspres tərpəndi."),
        (
            ["&lt;f0&gt;Köpek&lt;/f0&gt; havladı. = &lt;f0&gt;Alabaş&lt;/f0&gt;&lt;x1/&gt; hürdü."],
            "Köpek havladı.",
            "Alabaş hürdü.",
        ),
        (['K<bpt i="1">&lt;b&gt;</bpt>öpek<ept i="1">&lt;/b&gt;</ept> = Alabaş'], "Köpek", "Alabaş"),
        (["Selam <ph>{0}</ph> = Xoş gördük, <ph>{0}</ph>"], "Selam {0}", "Xoş gördük, {0}"),
        (["İzmir’e gittik. = İzmirə yollandıq."], "İzmir'e gittik.", "İzmirə yollandıq."),
        (["İzmir'e gittik. = İzmirə yollandıq."], "İzmir’e  gittik.", "İzmirə yollandıq."),
        (["Fiyat 10.000 lira. = Cəmi 10\u00a0000 lirə."], "Fiyat 10.000 lira.", "Cəmi 10\u00a0000 lirə."),
        (["Bir&#xB;iki = Tək\x0ccüt"], "Bir iki", "Tək cüt"),
        (
            ["Kapı açıldı. Çocuk girdi. = Qapı açılan kimi bala girdi."],
            "Ev. Kapı açıldı. Çocuk girdi. Ev.",
            "Ev. Qapı açılan kimi bala girdi. Ev.",
        ),
        (["Kapı açıldı. Çocuk girdi. = Darvaza açıldı. Bala keçdi."], "Çocuk girdi.", "Bala keçdi."),
        (
            ['"Yarın gel. Seni bekliyorum." dedi. = Sabah gəlməsini istədi.'],
            '"Yarın gel. Seni bekliyorum." dedi.',
            "Sabah gəlməsini istədi.",
        ),
        (
            [tu("tr:Ev büyük.", "az-Arab:ائو بؤیوکدور.", "az-Cyrl:Бина.", "az-Latn:Ev iridir.")],
            "Ev büyük.",
            "Ev iridir.",
        ),
        ([tu("tr:Ev büyük.", "az-Cyrl:Ев иридир.")], "Ev büyük.", "Ev iridir."),
        ([tu("az:Ев иридир.", "tr:Ev büyük.")], "Ev büyük.", "Ev iridir."),
        (
            [
                tu("tr:Kaydet", f"az:{text}", attributes=f'changedate="{year}0101T000000Z"')
                for text, year in (("Yeni", 2024), ("Köhnə", 2010))
            ],
            "Kaydet",
            "Yeni",
        ),
        (["Düzenle = Adi", tu("tr:Düzenle", "az:Xüsusi", before='<prop type="file">a.txt</prop>')], "Düzenle", "Adi"),
        (
            ["Düzenle = Adi", tu("tr:Düzenle", "az:Xüsusi", before='<prop type="prev">Ev</prop>')],
            "Ev\nDüzenle",
            "Ev\nXüsusi",
        ),
    ],
)
def test_a_unit_is_found_and_survives_an_export(terminal, units, source, expected):
    terminal.remember(*units)
    assert terminal.translate(source) == expected
    terminal.run("memory", "import", terminal.file(terminal.exported_memory(), ".tmx"), "--profile", "copy")
    assert terminal.translate(source, "--profile", "copy") == expected
    assert terminal.exported_memory("copy") == terminal.exported_memory()


def test_a_source_in_the_other_script_is_found(terminal):
    terminal.remember(tu("tr:Okul kapalı değil.", "az-Cyrl:Мәктәб ачыгдыр."))
    assert terminal.translate("Məktəb açıqdır.", pair="az tr") == "Okul kapalı değil."


def test_dates_properties_and_notes_are_exported(terminal):
    extras = '<note>a &lt; b</note><prop type="x-client">Acme</prop>'
    terminal.remember(tu("tr:Ev", "az:Bina", attributes='creationdate="2019-03-04T05:06:07Z"', before=extras))
    assert all(
        part in terminal.exported_memory() for part in ("20190304T050607Z", "<note>a &lt; b</note>", ">Acme</prop>")
    )


def test_a_file_that_is_cut_short_imports_nothing(terminal):
    terminal.remember("Ev = Bina")
    before = terminal.exported_memory()
    terminal.run("memory", "import", terminal.file(f"<tmx><body>{tu('tr:Yol', 'az:Cığır')}<tu>", ".tmx"), status=2)
    assert terminal.exported_memory() == before


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("kitap", [0, 1]),
        ("KİTAPLARDAN", [0, 1]),
        ("okumak", [0]),
        ("IŞIK", [2]),
        ("kitap okul", [1]),
        ("məktəb", [1]),
        ("kita", []),
        ('" OR * (', []),
    ],
)
def test_a_search_finds_any_form_of_its_words(terminal, query, found):
    pairs = [
        "Kitabı okudum. = Kitabı oxudum.",
        "Kitaplar okulda. = Kitablar məktəbdədir.",
        "Işığı yak. = İşığı yandır.",
    ]
    terminal.remember(*pairs, "Kitle geldi. = Kütlə gəldi.")
    assert sorted(terminal.run("memory", "search", query).splitlines()) == sorted(
        pairs[n].replace(" = ", "\t") for n in found
    )
