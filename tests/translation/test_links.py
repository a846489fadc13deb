from itertools import pairwise

import pytest

from translator_gui import Status, Translator
from translator_gui.translation.decoding import alternatives
from translator_gui.translation.lexical.user_dictionary import PersonalWord, PersonalWords, Side
from translator_gui.translation.profile import Profile
from translator_gui.translation.translator import PersonalTranslator

REPORT = "Müəllim bildirib ki, imtahan sabah başlayacaq."


def link_of(sentence, source):
    (link,) = [link for link in sentence.links if link.source == source]
    return link


def shown(sentence, link):
    return " ".join(sentence.target[start:end] for start, end in link.target_spans)


def test_a_moved_verb_and_the_words_that_it_passes_keep_their_links():
    (sentence,) = Translator("az", "tr").sentences(REPORT)
    assert sentence.target == "Öğretmen, sınavın yarın başlayacağını belirtti."
    assert [(link.source, shown(sentence, link)) for link in sentence.links] == [
        ("Müəllim", "Öğretmen"),
        ("bildirib", "belirtti"),
        ("ki", ""),
        (",", ","),
        ("imtahan", "sınavın"),
        ("sabah", "yarın"),
        ("başlayacaq", "başlayacağını"),
        (".", "."),
    ]
    assert [unit.source for unit in sentence.units] == [REPORT[:-1], "."]


@pytest.mark.parametrize(
    ("source", "option", "target"),
    [
        ("bildirib", "bildirdi", "Öğretmen, sınavın yarın başlayacağını bildirdi."),
        ("imtahan", "imtihanın", "Öğretmen, imtihanın yarın başlayacağını belirtti."),
        ("bildirib", "şunu belirtti", "Öğretmen şunu belirtti: sınav yarın başlayacak."),
    ],
)
def test_each_link_of_a_move_has_its_own_options(source, option, target):
    (sentence,) = Translator("az", "tr").sentences(REPORT)
    (chosen,) = [one for one in link_of(sentence, source).options if one.text == option]
    assert sentence.choose(chosen).target == target


def test_a_moved_verb_obeys_the_personal_dictionary():
    translator = PersonalTranslator("az", "tr")
    words = [PersonalWord(Side("az", own), Side("tr", "duyur"), "Verb") for own in ("bildir", "de")]
    translator.use(Profile(words=PersonalWords(words)))
    assert translator.translate(REPORT) == "Öğretmen, sınavın yarın başlayacağını duyurdu."
    assert translator.translate("Dedi ki, pul yoxdur.") == "Para olmadığını duyurdu."


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("Dedi ki, pul yoxdur.", "Para olmadığını söyledi."),
        ("dedi ki, pul yoxdur", "para olmadığını söyledi"),
        ("Dedi ki, Bakı gözəldir.", "Bakü'nün güzel olduğunu söyledi."),
        ("DEDİ Kİ, PUL YOXDUR.", "PARA OLMADIĞINI SÖYLEDİ."),
        ("O dedi: «Bilirəm ki, gələcəksən».", "O dedi: «Geleceğini biliyorum»."),
        ('"Belə hesab edilir ki, körpü qədimdir."', '"Köprünün eski olduğu düşünülüyor."'),
        ("Bildirilir ki, 5 nəfər (iki uşaq) gəlib.", "5 kişinin (iki çocuk) geldiği belirtiliyor."),
        ("Dedi ki, bilirəm ki, gələcək.", "Şunu söyledi: geleceğini biliyorum."),
    ],
)
def test_capitals_and_spaces_follow_the_target(source, target):
    assert Translator("az", "tr").translate(source) == target


@pytest.mark.parametrize(
    ("source", "target", "script"),
    [("az", "tr", "latin"), ("az", "crh", "cyrillic"), ("tr", "az", "cyrillic"), ("crh", "tk", "latin")],
)
def test_units_and_links_cover_both_sides(source, target, script, request):
    files = sorted((request.config.rootpath / "tests" / "corpus" / source).glob("*.txt"))
    lines = [line for path in files for line in path.read_text("utf-8").splitlines() if line[:1] not in " #"]
    for sentences, line in zip(Translator(source, target, script=script).lines(lines), lines, strict=True):
        for sentence in sentences:
            units, links = sentence.units, sentence.links
            gaps = [line[one.end : following.start] for one, following in pairwise(units)]
            assert (
                "".join(u.options[0].text + gap for u, gap in zip(units, [*gaps, ""], strict=True)) == sentence.target
            )
            assert "".join("".join(link.source for link in links).split()) == "".join(sentence.source.split())
            in_target_order = sorted(span for link in links for span in link.target_spans)
            written = "".join(sentence.target[start:end] for start, end in in_target_order)
            assert "".join(written.split()) == "".join(sentence.target.split())
            assert all(link.options[0].text == shown(sentence, link) for link in links)


def test_an_initial_is_no_numeral_in_cyrillic():
    assert Translator("tr", "az", script="cyrillic").translate("V. Aliyev geldi.").startswith("В.")


def test_links_that_are_units_cost_no_further_drafts(monkeypatch):
    (sentence,) = Translator("tr", "az").sentences("Komutan yüz çocuk gördü.")
    units = sentence.units
    monkeypatch.delattr(alternatives, "_drafted")
    assert all(link.options is unit.options for link, unit in zip(sentence.links, units, strict=True))


def test_confidence_falls_with_rivals_and_with_the_status():
    (sentence,) = Translator("tr", "az").sentences("Soğuk komutan alay florizasyon")
    only, synonyms, senses, guess = sentence.links
    assert (only.status, guess.status) == (Status.SURE, Status.GUESSED)
    assert 1 >= only.confidence > synonyms.confidence > guess.confidence > 0
    assert 0 < senses.confidence < only.confidence


def test_a_word_that_is_changed_as_it_moves_keeps_its_link():
    (sentence,) = Translator("crh", "tr").sentences("yıl sayın")
    assert (sentence.target, link_of(sentence, "yıl").target_spans) == ("her yıl", ((4, 7),))


def test_a_switch_that_only_reorders_is_an_option_of_all_that_it_reorders(lexicons):
    root = lexicons()
    with (root / "aa-bb" / "to-bb.rules").open("a", encoding="utf-8") as rules:
        rules.write('\nrule "Swap" sometimes\n    match a:[Noun] b:[Noun]\n    move a after b\n')
    (sentence,) = Translator("aa", "bb", lexicons=root).sentences("Domla dom.")
    assert [option.text for option in sentence.links[0].options][:2] == ["Kasala kasa", "Kasa kasala"]
