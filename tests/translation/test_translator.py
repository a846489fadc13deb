import gc
import subprocess
import sys
from itertools import permutations, repeat

import pytest

from translator_gui import Status, TilmachError, Translator
from translator_gui.translation.inner import shed_readings

CHILD_WENT = {
    "tr": "Çocuk evlere gitti.",
    "az": "Uşaq evlərə getdi.",
    "tk": "Çaga öýlere gitdi.",
    "crh": "Bala evlerge ketti.",
}


def units(source, target, line):
    return [unit for sentence in Translator(source, target).sentences(line) for unit in sentence.units]


@pytest.mark.parametrize(("source", "target"), list(permutations(CHILD_WENT, 2)))
def test_all_twelve_directions(source, target):
    assert Translator(source, target).translate(CHILD_WENT[source]) == CHILD_WENT[target]


@pytest.mark.parametrize(
    ("kind", "turkish", "tatar"),
    [
        ("no change", "evde", "evde"),
        ("root", "çocukta", "balada"),
        ("suffix", "evle", "evnen"),
        ("root and suffix", "çocuğun", "balanıñ"),
        ("a verb's object, far from it", "Komşuya dün akşam sordu.", "Qomşudan tünevin aqşam soradı."),
        ("a change that moves to a neighbour", "okuduğum kitap", "oquğan kitabım"),
        ("many words to one", "geldin mi", "keldiñmi"),
        ("one word to many", "yazmıştık", "yazğan edik"),
    ],
)
def test_each_kind_of_transfer_in_both_directions(kind, turkish, tatar):
    assert Translator("tr", "crh").translate(turkish) == tatar
    assert Translator("crh", "tr").translate(tatar) == turkish


@pytest.mark.parametrize(
    ("source", "target", "text", "translation"),
    [
        ("tr", "az", "ÇOCUK İKİ IŞIK GÖRDÜ!", "UŞAQ İKİ İŞIQ GÖRDÜ!"),
        ("tr", "tk", "İyi.", "Gowy."),
        ("tr", "az", "  Çocuk\t(evde)…  geldi ;\r\n\r\nEv\u00a0!", "  Uşaq\t(evdə)…  gəldi ;\r\n\r\nEv\u00a0!"),
        ("tr", "crh", "Brumbek'e 2019'da", "Brumbekke 2019-da"),
        ("tr", "az", "%40'ı www.example.org/a?b=1 12.05.2020", "40%-i www.example.org/a?b=1 12.05.2020"),
        ("az", "tr", "Brumbek-in evi", "Brumbek'in evi"),
        ("az", "tr", "O da dedi.", "O da dedi."),
        ("tr", "crh", "Bana dedi.", "Maña dedi."),
        ("az", "tr", "uşaq da, ev də", "çocuk da, ev de"),
        ("tr", "az", "C\u0327ocu\u00adklar", "Uşaqlar"),
        ("tr", "az", "yardım da etti", "kömək də etdi"),
        ("tk", "az", "Чагалар гелди.", "Uşaqlar gəldi."),
    ],
)
def test_case_spacing_names_and_figures_survive(source, target, text, translation):
    assert Translator(source, target).translate(text) == translation


def test_offsets_point_into_the_text_as_given():
    line = "😀 C\u0327ocu\u00adk  geldi."
    assert [line[unit.start : unit.end] for unit in units("tr", "az", line)] == [
        "😀",
        "C\u0327ocu\u00adk",
        "geldi",
        ".",
    ]


def test_readings_with_one_translation_merge():
    (unit,) = units("tr", "az", "evi")
    assert len(unit.parses[0]) > 1
    assert ([option.text for option in unit.options], unit.status) == (["evi"], Status.SURE)


def test_senses_survive_the_way_through_turkish():
    assert "polk" in [option.text for option in units("az", "tk", "alay")[0].options]
    assert "polk" not in [option.text for option in units("az", "tk", "lağ")[0].options]


def test_the_longest_stem_with_an_entry_wins_and_a_derived_word_falls_back_on_its_parts():
    assert Translator("tr", "az").translate("gözlük") == "eynək"
    assert Translator("tr", "az").translate("çocuksuzluk") == "uşaqsızlıq"


@pytest.mark.parametrize(
    ("target", "word", "guess"),
    [("az", "florizasyonlarda", "florizasiyalarda"), ("tk", "zimnolojiden", "zimnologiýadan")],
)
def test_an_unknown_root_is_carried_over_and_the_word_as_written_is_an_option(target, word, guess):
    (unit,) = units("tr", target, word)
    assert (unit.status, unit.options[0].text, unit.doubtful) == (Status.GUESSED, guess, True)
    assert word in [option.text for option in unit.options]


def test_a_choice_gives_a_new_sentence_and_leaves_the_old_one():
    (sentence,) = Translator("tr", "az").sentences("Alaydan geldi.")
    before, option = sentence.target, sentence.units[0].options[1]
    assert sentence.choose(option).target == f"{option.text} gəldi."
    assert sentence.target == before


def test_reasons_point_at_the_lines_that_gave_the_option(request):
    reasons = {reason.kind: reason for reason in units("tr", "crh", "yazmıştık")[0].options[0].reasons}

    def line(reason):
        return (request.config.rootpath / "lexicons" / reason.file).read_text("utf-8").split("\n")[reason.line - 1]

    assert reasons["morphemes"].text.startswith("yaz·mış·tı·k")
    assert line(reasons["entry"]).startswith("yaz\tVerb")
    assert line(reasons["rule"]).startswith(f'rule "{reasons["rule"].text}"')


@pytest.mark.parametrize(
    ("arguments", "keywords", "cause"),
    [
        (("tr", "xx"), {}, "unknown language 'xx'"),
        (("tr", "tr"), {}, "the same language"),
        (("az", "tr"), {"script": "cyrillic"}, "Latin letters only"),
        (("tr", "az"), {"subject": "nothing"}, "unknown subject"),
    ],
)
def test_a_wrong_call_names_its_cause(arguments, keywords, cause):
    with pytest.raises(TilmachError, match=cause):
        Translator(*arguments, **keywords)


def test_a_damaged_cache_is_rebuilt(lexicons, home):
    root = lexicons()
    assert Translator("aa", "bb", lexicons=root).translate("domla") == "kasala"
    for path in (home / "cache").glob("aa*"):
        path.write_bytes(path.read_bytes()[:-20])
    assert Translator("aa", "bb", lexicons=root).translate("domla") == "kasala"


def test_translating_loads_no_qt():
    code = "import sys, translator_gui.cli, translator_gui as t\n"
    code += "t.Translator('tr', 'az').translate('ev'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "translator_gui.translation.transfer" in loaded
    assert not [name for name in loaded if name.startswith(("PySide6", "zeyrek"))]


def test_a_sentence_that_shed_its_readings_has_the_same_options():
    text = "Geldiğimiz köyde yüz çocuk bize yolu gösterdi."
    (kept,), (shed,) = (Translator("tr", "az").sentences(text) for _ in range(2))
    shed_readings(shed)
    assert [unit.options for unit in shed.units] == [unit.options for unit in kept.units]
    assert any(len(unit.options) > 1 for unit in shed.units)


@pytest.mark.parametrize("target", ["az", "tk", "crh"])
def test_an_option_is_what_translating_afresh_with_its_picks_gives(target):
    text = "Yüz yıl önce köyün başına geçen yazar, askerle alay ettiğini söyledi ama sonuç olarak kimseye sormadı."
    (sentence,) = Translator("tr", target).sentences(text)
    drafter = sentence.units[0].options[0]._drafter
    drafts = [option._draft for unit in sentence.units for option in unit.options[1:]]
    assert len(drafts) > 10
    assert [draft.blocks for draft in drafts] == [drafter.draft(draft.picks).blocks for draft in drafts]


def test_a_long_text_is_translated_as_it_is_line_by_line():
    lines = ["Komutan geldi. Asker gitti. Tabur döndü.", "", "Alay büyük.", "Ev güzel. " * 9, "Alay büyük."] * 120
    translator, before, expected = Translator("tr", "az"), [], []
    for line in lines:
        sentences = translator.sentences(line, before)
        before += sentences
        expected.append([(sentence.start, sentence.target) for sentence in sentences])
    assert [[(one.start, one.target) for one in line] for line in translator.lines(iter(lines))] == expected


def test_an_endless_text_is_read_only_a_little_ahead():
    assert next(Translator("tr", "az").lines(repeat(""))) == []
    assert next(Translator("tr", "az").lines(repeat("Geldim.")))[0].target == "Gəldim."


def test_the_collectors_settings_are_left_alone_and_change_no_translation():
    text = "Alay komutanı askerlere emir verdi.\nTabur ve tugay geldi.\n\nAlay bitti. Barış Demir güldü.\nBarış gitti."
    usual, translations = gc.get_threshold(), []
    try:
        for thresholds in ((700, 10, 10), (1_000_000, 50, 100)):
            gc.set_threshold(*thresholds)
            before = gc.get_threshold()
            translations.append(Translator("tr", "az").translate(text))
            assert (gc.get_threshold(), gc.isenabled()) == (before, True)
    finally:
        gc.set_threshold(*usual)
    assert translations[0] == translations[1]


def test_a_changed_choice_rule_is_not_taken_from_the_cache(lexicons):
    def translated(lemma):
        folder = lexicons(rows="dom\tNoun\t\tsalas\n", transfer=f'rule "r"\nprefer [={lemma}] after $ by 3')
        return Translator("aa", "bb", lexicons=folder).translate("dom")

    assert [translated("salas"), translated("kasa"), translated("salas")] == ["salas", "kasa", "salas"]
