import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator_gui.checking.lexicons import check_folder
from translator_gui.cli import main
from translator_gui.normalisation.settings import SpellingSettings
from translator_gui.spelling.form_compiler import forms_of
from translator_gui.spelling.forms import COMMON, NAME, OTHER
from translator_gui.spelling.speller import Misspelling, Speller
from translator_gui.translation.lexical.user_dictionary import PersonalWord, PersonalWords, Side
from translator_gui.translation.resources.library import Library, library_at

_SPELLERS = {}


def speller(code="tr"):
    if code not in _SPELLERS:
        _SPELLERS[code] = Speller(library_at().language(code))
    return _SPELLERS[code]


@pytest.mark.parametrize(
    ("code", "wrong", "right"),
    [
        ("tr", "gormustum", "görmüştüm"),
        ("tr", "ogrencilerimizden", "öğrencilerimizden"),
        ("tr", "gelecwkler", "gelecekler"),
        ("tr", "yanlız", "yalnız"),
        ("tr", "arkadaşlaar", "arkadaşlar"),
        ("tr", "teşekürler", "teşekkürler"),
        ("tr", "ünivresiteelr", "üniversiteler"),
        ("tr", "yapmayacektınız", "yapmayacaktınız"),
        ("tr", "alkollu", "alkollü"),
        ("tr", "kitapı", "kitabı"),
        ("tr", "dikkadi", "dikkati"),
        ("tr", "yapıcam", "yapacağım"),
        ("tr", "koyunlarmı", "koyunlar mı"),
        ("tr", "geldimı", "geldi mi"),
        ("tr", "biliyormusun", "biliyor musun"),
        ("tr", "belkide", "belki de"),
        ("tr", "herşey", "her şey"),
        ("tr", "farketti", "fark etti"),
        ("tr", "orjinal", "orijinal"),
        ("tr", "öğr etmenler", "öğretmenler"),
        ("tr", "63'a", "63'e"),
        ("tr", "1990da", "1990'da"),
        ("tr", "Ankara’de", "Ankara’da"),
        ("tr", "Ankarada", "Ankara'da"),
        ("tr", "Turkiye'nin", "Türkiye'nin"),
        ("tr", "Başbalan'ın", "Başbakan'ın"),
        ("tr", "Lisesi'na", "Lisesi'ne"),
        ("tr", "Savasi'nin", "Savaşı'nın"),
        ("tr", "TTürkiye'deki", "Türkiye'deki"),
        ("tr", "100metre", "100 metre"),
        ("tr", "kitap1", "kitap"),
        ("tr", "inanışmaz", "inanılmaz"),
        ("tr", "TURKIYE", "TÜRKİYE"),
        ("tr", "geLiyor", "geliyor"),
        ("tr", "gel1yor", "geliyor"),
        ("tr", "GELYOR", "GELİYOR"),
        ("tr", "simdi", "şimdi"),
        ("tr", "sekilde", "şekilde"),
        ("tr", "insiyatif", "inisiyatif"),
        ("tr", "alınteri", "alın teri"),
        ("tr", "sosyaldır", "sosyaldir"),
        ("tr", "kazanasının", "kazanmasının"),
        ("tr", "izleyebiliriniz", "izleyebilirsiniz"),
        ("tr", "sonuçlanıştı", "sonuçlanmıştı"),
        ("tr", "Turkcenin", "Türkçenin"),
        ("tr", "Osman'e", "Osman'a"),
        ("tr", "Bilal'a", "Bilal'e"),
        ("tr", "transistor", "transistör"),
        ("tr", "istanbul", "İstanbul"),
        ("tr", "KAlem", "Kalem"),
        ("tr", "Gormustum", "Görmüştüm"),
        ("tr", "GORMUSTUM", "GÖRMÜŞTÜM"),
        ("tr", "ba\N{LATIN SMALL LETTER S WITH COMMA BELOW}ka", "başka"),
        ("tr", "kit\N{CYRILLIC SMALL LETTER A}p", "kitap"),
        ("az", "mekteblerde", "məktəblərdə"),
        ("az", "kitablər", "kitablar"),
        ("az", "5-cı", "5-ci"),
        ("az", "китаблр", "китаблар"),
        ("tk", "mekdeplar", "mekdepler"),
        ("tk", "yasayarlar", "ýaşaýarlar"),
        ("crh", "balalarnin", "balalarnıñ"),
        ("crh", "мектеплрде", "мектеплерде"),
    ],
)
def test_the_wrong_form_is_reported_and_the_right_one_comes_first(code, wrong, right):
    assert [found.word for found in speller(code).errors(wrong)] == [wrong]
    assert speller(code).check(right) == []
    assert speller(code).suggest(wrong)[0] == right


@pytest.mark.parametrize(
    ("right", "nonsense"),
    [
        ("gözlükçülük", "gözlükçülükçülükçülük"),
        ("hepimiz", "hepim"),
        ("okusaydı", "okusaysa"),
        ("gözyaşları", "gözyaşılar"),
        ("hâlâ", "kimdî"),
        ("resmî", "kîtap"),
        ("lâzım", "sorû"),
        ("dâhil", "arâba"),
        ("je", "jensen"),
        ("Mustafa'nın", "Mustafa'nxıö"),
        ("O'Hara", "Hara'qqx"),
        ("King's", "King'sss"),
        ("mp3", "müzik3"),
        ("adsorpsiyon", "döküman"),
        ("annemlere", "kalemimlere"),
        ("durdurulamaz", "durdurulama"),
        ("okuttukları", "okuttuklar"),
        ("göresim", "göresimden"),
        ("mafyavari", "mafyavarı"),
    ],
)
def test_nonsense_is_refused(right, nonsense):
    assert not speller().errors(right)
    assert speller().errors(nonsense)


def test_places_count_code_points():
    assert speller().check("🙂 Bu kitaplr\niyi.") == [Misspelling(5, 12, "kitaplr", True, False)]


def test_figures_addresses_and_abbreviations_are_left_alone():
    assert speller().check("Dr. Ali 5. katta, 10km ötede; %5'i ali@example.com ve TBMM'ye A4 yazdı.") == []


@pytest.mark.parametrize(
    ("text", "reported"),
    [
        ("Dün UNHCR ve eBaykal bir ZumbaTube kurdu.", []),
        ("BUGÜN ZUMBARAKLAR GELDİ", ["ZUMBARAKLAR"]),
        ("Dün zumBARak geldi.", ["zumBARak"]),
    ],
)
def test_capitals_show_an_abbreviation_or_a_brand_but_not_in_a_heading(text, reported):
    assert [found.word for found in speller().errors(text)] == reported


def test_a_name_needs_its_accents_but_may_resemble_another():
    text = "Dün Istanbul'da Feinstein'a ve Sanford'un oğluna ABDnin kararını anlattı."
    assert [found.word for found in speller().errors(text)] == ["Istanbul'da", "ABDnin"]


def test_a_capital_shows_a_name_except_where_a_sentence_begins():
    text = "Dün Brzezinski geldi. Brzezinski gitti. Brzezinski'nin evi var. Zbigniew Brzezinski döndü."
    assert not any(speller().is_malformed(found.word) for found in speller().check(text))
    assert [found.start for found in speller().errors(text)] == [22]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("Minneapols'te", "Minneapolis'te"),
        ("Berlin'dex", "Berlin'de"),
        ("Boston'dax", "Boston'da"),
        ("Ankra'da", "Ankara'da"),
        ("İzmur'de", "İzmir'de"),
        ("Mcksika'dan", "Meksika'dan"),
        ("Mhmet'i", "Mehmet'i"),
        ("Mısr'da", "Mısır'da"),
        ("lAmanya'ya", "Almanya'ya"),
        ("MMart'a", "Mart'a"),
        ("Mtahkemesi'nin", "Mahkemesi'nin"),
        ("Kupası'nad", "Kupası'nda"),
        ("Savaşı'ndda", "Savaşı'nda"),
        # The public list of names has these two as well.
        ("Erdogan'ın", "Erdoğan'ın"),
        ("Havalanı'nda", "Havaalanı'nda"),
    ],
)
def test_a_slip_in_a_known_name_is_found_before_its_suffix(wrong, right):
    assert not speller().check(f"Dün {right} oldu.")
    assert [found.word for found in speller().errors(f"Dün {wrong} oldu.")] == [wrong]
    assert speller().suggest(wrong)[0] == right


@pytest.mark.parametrize("name", ["Tellis'in", "Danielle'in", "Princesa'ya", "Jiménez'deki", "iPhone'un", "eBay'de"])
def test_an_unlisted_name_that_looks_like_one_is_no_slip_for_its_neighbour(name):
    assert not speller().errors(f"Dün {name} oldu.")


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("Zumbara'ye", "Zumbara'ya"),
        ("Zumbaro'nın", "Zumbaro'nun"),
        ("Grubu'un", "Grubu'nun"),
        ("Zumbare'ya", "Zumbare'ye"),
        ("Zumbara'b", "Zumbara's"),
        ("CHP'dan", "CHP'den"),
        ("TV'ya", "TV'ye"),
        ("ZZN'a", "ZZN'e"),
    ],
)
def test_a_last_letter_that_tells_its_sound_decides_the_suffix(wrong, right):
    assert not speller().errors(f"Dün {right} oldu.")
    assert [found.word for found in speller().errors(f"Dün {wrong} oldu.")] == [wrong]


def test_a_last_letter_that_may_be_silent_or_foreign_leaves_the_suffix_open():
    assert not speller().errors("Dün Zumbarke'a, Zumbarsea'ye, Zumbault'ya, ZZK'ya, ZZK'ye ve Zumbaroğlu'na yazdı.")


@pytest.mark.parametrize(
    ("text", "reported"),
    [("Simdi geldi.", ["Simdi"]), ("Dün Simdi geldi.", []), ("Mutasarrıflık kuruldu.", []), ("Şimdi geldi.", [])],
)
def test_a_sentences_capital_does_not_excuse_a_slip_that_a_rare_root_hides(text, reported):
    assert [found.word for found in speller().errors(text)] == reported


def test_a_familiar_rare_root_is_trusted_beside_a_common_word_and_an_obscure_one_is_not():
    assert not speller().errors("koşuşturarak kanmadın postallarda azdırıyor")
    assert [found.word for found in speller().errors("kelecilerin")] == ["kelecilerin"]


@pytest.mark.parametrize(
    ("text", "reported"),
    [("Lime lime oldu.", []), ("Bunu lime verdin?", ["lime"]), ("Buraya sik sik gelir.", ["sik", "sik"])],
)
def test_a_rare_word_that_is_written_twice_is_meant_unless_it_lacks_accents(text, reported):
    assert [found.word for found in speller().errors(text)] == reported


def test_a_well_known_name_may_open_a_sentence():
    assert not speller().check("Osman geldi. Berlin uzak. Sibel Berlinli. İngilizceyi sever.")


def test_halves_of_a_pair_are_right_only_together():
    assert not speller().errors("Apar topar geldi, açık seçik konuştu ve tir tir titredi.")
    assert [found.word for found in speller().errors("Onu seçik.")] == ["seçik"]


def test_a_known_name_is_suggested_but_makes_no_foreign_word_right():
    assert [speller().suggest(word)[0] for word in ("Minneapols", "Berlın")] == ["Minneapolis", "Berlin"]
    assert [found.word for found in speller().errors("History güzel.")] == ["History"]


def test_a_known_name_with_a_turkish_letter_may_open_a_sentence_unless_it_is_a_slip():
    text = "Çilingiroğlu geldi. Ulubatlı gitti. Lıverpool kazandı."
    assert [found.word for found in speller().errors(text)] == ["Lıverpool"]


@pytest.mark.parametrize("code", ["az", "tk", "crh"])
def test_a_small_lexicon_reports_only_malformed_words(code):
    found = speller(code).check("zumbaraklar, zmbrklar")
    assert [speller(code).is_malformed(one.word) for one in found] == [False, True]
    assert [found.word for found in speller(code).errors("zumbaraklar, zmbrklar")] == ["zmbrklar"]


def test_accents_are_restored_only_in_wrong_words():
    typed = "Bugun Istanbul'da COK guzel bir  kus gordum, ama su xqzt degil."
    assert speller().restore_accents(typed) == "Bugün İstanbul'da ÇOK güzel bir  kus gördüm, ama su xqzt değil."


def test_an_own_word_is_right_in_all_its_forms():
    own = PersonalWords([PersonalWord(Side("tr", "zımbalak"), Side("az", "zımbalaq"), "Noun")])
    taught = Speller(own.extend(library_at().language("tr"), "tr"))
    assert speller().errors("zımbalağımızdan")
    assert not taught.check("zımbalağımızdan")
    assert taught.suggest("zimbalagimizdan")[0] == "zımbalağımızdan"


@settings(max_examples=60)
@given(st.text("aeıİIklmşß'’-. 5%\u0301\u00adаб\n", max_size=14), st.sampled_from(["tr", "az"]))
def test_any_text_is_safe(text, code):
    assert len(speller(code).restore_accents(text)) == len(text)
    assert len(speller(code).suggest(text)) <= 6
    assert all(text[found.start : found.end] == found.word for found in speller(code).check(text))


def test_suffixes_that_may_repeat_do_not_make_an_endless_word_right():
    assert not speller().errors("evdekindeki")
    assert speller().errors("evdeki" + "ndeki" * 30)


def test_an_endless_word_has_no_suggestions():
    assert speller().errors("la" * 5000)
    assert speller().suggest("la" * 5000) == []


@pytest.mark.parametrize("code", ["tr", "az", "tk", "crh"])
def test_the_table_of_forms_agrees_with_the_analyser(code):
    language, chance = library_at().language(code), random.Random(1)
    forms, letters = forms_of(language.description), sorted(language.orthography.letters)
    stems = sorted(surface for surface in language.description.by_surface if surface.isalpha())
    taken = refused = 0
    for word in chance.sample(stems, 300):
        for _ in range(12):
            word += chance.choice(
                [x for x in letters if not forms.rules_out(word + x + "a") or forms.roots_of(word + x)] or letters
            )
            if language.orthography.loosen(word) == word:
                has_analysis = bool(language.analyse(language.casing.upper(word)))
                is_form = bool(forms.roots_of(word) & (COMMON | NAME | OTHER))
                assert has_analysis if is_form else not (has_analysis and forms.rules_out(word)), word
                taken, refused = taken + is_form, refused + forms.rules_out(word)
    assert taken > 300
    assert refused > 300


def test_a_derivation_too_long_for_the_table_is_still_right():
    word = "tuzsuzlaştırıcılardan"
    assert not forms_of(library_at().language("tr").description).roots_of(word) & COMMON
    assert speller().check(word) == []


def test_a_word_is_judged_by_the_same_neighbours_in_a_long_line():
    before, after = "Bu ev çok güzel ve büyük ", " dün akşam bize geldi ve gitti."
    assert speller().errors(f"{before}Brzezinski{after}") == []
    assert [found.start for found in speller().errors(f"{before}idi. Brzezinski{after}")] == [len(before) + 5]
    assert speller().check(f"{before}Hong Kong'da{after}") == []


def test_a_long_text_is_checked_as_it_is_line_by_line():
    lines = ["Onu gormustum.", "", "Dün Brzezinski geldi.", "Brzezinski geldi.", "apar topar", "açık", "seçik"] * 700
    assert list(speller().errors_by_line(lines)) == list(map(speller().errors, lines))
    assert [len(errors) for errors in speller().errors_by_line(lines[:7])] == [1, 0, 0, 1, 0, 0, 1]


def test_a_language_needs_no_spelling_rules(lexicons):
    assert Speller(Library(lexicons()).language("aa")).suggest("dmo")[0] == "dom"


def test_a_faulty_setting_is_reported(lexicons):
    assert any("`wrong` or `allowed`" in fault.message for fault in check_folder(lexicons(rules="unlisted maybe\n")))


def test_a_faulty_name_is_reported(lexicons):
    root = lexicons()
    (root / "aa" / "names.tsv").write_text("Domo\nDo mo\n", "utf-8")
    assert [(fault.place.line, "one word" in fault.message) for fault in check_folder(root)] == [(2, True)]


def test_the_command_gives_places_and_a_status(tmp_path, capsys):
    path = tmp_path / "text.txt"
    path.write_text("Bu iyi.\nOnu gormustum.\n", "utf-8")
    assert main(["spell", "--lang", "tr", str(path)]) == 1
    assert capsys.readouterr().out.split("\t")[:3] == ["2:5", "gormustum", "görmüştüm"]
    path.write_text("Onu görmüştüm.\n", "utf-8")
    assert main(["spell", "--lang", "tr", str(path)]) == 0


@pytest.mark.parametrize("source", ["az", "tk", "crh"])
def test_no_dictionary_translates_into_a_known_misspelling(source):
    library = library_at()
    misspellings = SpellingSettings(library.language("tr").description.settings).nonstandard
    translations = {entry.lemma for entries in library.direction(source, "tr").entries.values() for entry in entries}
    assert "mahçup" in misspellings
    assert "mahcup" in translations
    assert not translations & misspellings


@pytest.mark.parametrize(
    ("code", "wrong", "right"),
    [
        ("tr", "84ü", "84'ü"),
        ("tr", "Almanca'dan", "Almancadan"),
        ("tr", "şuan", "şu an"),
        ("tr", "şuanda", "şu anda"),
        ("tr", "ardarda", "art arda"),
        ("tr", "birarada", "bir arada"),
        ("tr", "beklicem", "bekleyeceğim"),
        ("tr", "okuycaz", "okuyacağız"),
        ("tr", "odunsı", "odunsu"),
        ("az", "5-da", "5-də"),
        ("az", "10-də", "10-da"),
    ],
)
def test_a_wrong_form_is_reported_and_the_right_one_passes_and_is_suggested(code, wrong, right):
    checker = Speller(library_at().language(code))
    assert [found.word for found in checker.errors(f"Bu {wrong} var.")] == [wrong]
    assert not checker.errors(f"Bu {right} var.")
    assert right in checker.suggest(wrong)[:3]
