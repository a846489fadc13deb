"""`tilmach learn`."""

import random

import pytest

PAIRS = ("Öğretmen geldi. = Pedaqoq gəldi.", "Kedi süt içti. = Məstan süd içdi.")
NOUNS = {"kedi": "pişik", "çocuk": "uşaq", "köpek": "it", "kuş": "quş", "kız": "qız", "at": "at", "balık": "balıq"}
VERBS = {"geldi": "gəldi", "gitti": "getdi", "öldü": "öldü", "geliyor": "gəlir", "gidecek": "gedəcək"}


def is_learned(terminal):
    return terminal.translate("Öğretmenler kedileri gördü.") == "Pedaqoqlar məstanları gördü."


@pytest.mark.parametrize(
    ("suffix", "content"),
    [
        (".tsv", "Öğretmen geldi.\tPedaqoq gəldi.\nKedi süt içti.\tMəstan süd içdi."),
        (
            ".txt",
            '"Gel, dedi.\t"Gəl, dedi.\r\nÖğretmen geldi.\tPedaqoq gəldi.\r\n\r\nKedi süt içti.\tMəstan süd içdi.\r\n',
        ),
        (".csv", "\ufeffAzərbaycanca;Türkçe\nPedaqoq gəldi, yazdı.;Öğretmen geldi, yazdı.\nMəstan içdi.;Kedi içti."),
        (".csv", '1,"Öğretmen geldi, yazdı.","Pedaqoq gəldi, yazdı."\n2,Kedi süt içti.,Məstan süd içdi.'),
        (
            ".tmx",
            '<tmx><body><tu><tuv lang="az"><seg>Pedaqoq gəldi. Məstan süd içdi.</seg></tuv>'
            '<tuv lang="tr"><seg>Öğretmen geldi. Kedi süt içti.</seg></tuv></tu></body></tmx>',
        ),
        (".po", 'msgid "Öğretmen geldi."\nmsgstr "Pedaqoq gəldi."\n\nmsgid "Kedi içti."\nmsgstr "Məstan içdi."\n'),
        (
            ".xlf",
            '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2"><file source-language="az" '
            'target-language="tr"><body><trans-unit id="1"><source>Pedaqoq gəldi. Məstan içdi.</source>'
            "<target>Öğretmen geldi. Kedi içti.</target></trans-unit></body></file></xliff>",
        ),
    ],
)
def test_pairs_are_read_in_every_form(terminal, suffix, content):
    terminal.with_pair("learn", terminal.file(content, suffix))
    assert is_learned(terminal)


def test_pairs_that_are_no_translations_are_skipped_and_counted(terminal):
    wrong = ("Çocuk okula gitti. = Hava çox soyuqdur.", "Kitabı okudum. = Kitabı okudum.", "Ev yandı. = ")
    terminal.learn(*PAIRS, *wrong)
    assert "Pairs learned: 2\nSkipped, as no translations of each other: 3" in terminal.said
    assert "öğretmen → pedaqoq (1)" in terminal.said
    assert terminal.translate("Çocuk okula gitti.") == "Uşaq məktəbə getdi."


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Öğretmen geldi.\nKedi içti.", "has one column"),
        ("Çocuk okula gitti.\tIt is very cold.", "no translation from"),
    ],
)
def test_a_file_with_nothing_to_learn_is_refused(terminal, content, cause):
    terminal.with_pair("learn", terminal.file(content), status=2)
    assert cause in terminal.said


def test_within_a_file_the_majority_wins_and_a_later_file_corrects_it(terminal):
    terminal.learn(
        *(f"Öğretmen {a}. = Pedaqoq {b}." for a, b in list(VERBS.items())[:3]), "Öğretmen içti. = Usta içdi."
    )
    assert terminal.translate("Öğretmenleri gördüm.") == "Pedaqoqları gördüm."
    terminal.learn("Öğretmen yazdı. = Tərbiyəçi yazdı.")
    assert terminal.translate("Öğretmenleri gördüm.") == "Tərbiyəçiləri gördüm."


def test_an_import_is_taken_back_whole(terminal):
    terminal.learn("Köpek geldi. = Alabaş gəldi.")
    terminal.learn(*PAIRS)
    terminal.learn(*PAIRS)
    newest, older = terminal.run("profile", "imports", "").splitlines()
    terminal.run("profile", "take-back", "", newest.split("\t")[0])
    assert terminal.run("profile", "imports", "") == older
    assert terminal.translate("Öğretmen geldi. Köpekler gitti.") == "Müəllim gəldi. Alabaşlar getdi."


def test_a_file_s_lessons_never_pass_the_glossary(terminal):
    terminal.glossary("öğretmen\ttərbiyəçi")
    terminal.learn(*PAIRS)
    assert terminal.translate("Öğretmenler gitti.") == "Tərbiyəçilər getdi."


def test_a_large_file_s_lessons_hold_only_in_text_of_its_kind(terminal):
    things = {"dosyayı": "faylı", "sayfayı": "səhifəni", "pencereyi": "pəncərəni", "listeyi": "siyahını"}
    counts = range(2, 30)
    terminal.learn(*(f"{a} {n} kez yazdım = {b} {n} dəfə cızdım" for a, b in things.items() for n in counts))
    assert terminal.translate("Dosyaları yazdık.") == "Faylları cızdıq."
    assert "yazdı" in terminal.translate("Annem dün akşam kardeşime uzun bir mektup yazdı.")


def test_a_text_and_its_translation_are_aligned_despite_gaps_and_joined_sentences(terminal):
    chance = random.Random(1)
    words = [(chance.choice([*NOUNS]), chance.choice([*VERBS]), chance.randrange(10, 99)) for _ in range(60)]
    pairs = [(f"Dün {n} {noun} eve {verb}.", f"Dünən {n} {NOUNS[noun]} evə {VERBS[verb]}.") for noun, verb, n in words]
    pairs[10] = ("Öğretmen okula geldi. Kapıyı açtı.", "Pedaqoq məktəbə gəlib qapını açdı.")
    pairs[20] = ("Bu cümleyi hiç kimse çevirmemiş.", "")
    pairs[30] = ("", "Tərcüməçinin qeydi burada yerləşir.")
    source, translation = (
        terminal.file(" ".join(side[:40]) + "\n\n" + "\n".join(side[40:])) for side in zip(*pairs, strict=True)
    )
    terminal.with_pair("learn", source, translation)

    assert "Pairs learned: 58\nSkipped, as no translations of each other: 2" in terminal.said
    assert terminal.translate(pairs[10][0]) == pairs[10][1]
    assert terminal.translate("Dün öğretmenler eve geldi.") == "Dünən pedaqoqlar evə gəldi."
