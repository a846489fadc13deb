import pytest

from translator_gui.translation.detection import likelier_language
from translator_gui.translation.resources.library import library_at


def cut(line):
    reader = library_at().analyser("tr", guess=False)
    return [[token.text for token in sentence] for sentence in reader.sentences(line)]


@pytest.mark.parametrize(
    ("line", "sentences"),
    [
        ("Geldi. Gitti mi? Evet!", [["Geldi", "."], ["Gitti", "mi", "?"], ["Evet", "!"]]),
        ("Dr. A. Kaya 3. gün geldi.", [["Dr.", "A", ".", "Kaya", "3.", "gün", "geldi", "."]]),
        ('"Gel!" dedi.', [['"', "Gel", "!", '"', "dedi", "."]]),
        ("Yıl 1990. Sonra -3,5 oldu", [["Yıl", "1990", "."], ["Sonra", "-3,5", "oldu"]]),
        ("anne-baba 10-15 a@b.org'a", [["anne", "-", "baba", "10", "-", "15", "a@b.org'a"]]),
        ("'Ali’nin' evi", [["'", "Ali’nin", "'", "evi"]]),
    ],
)
def test_tokens_and_sentences(line, sentences):
    assert cut(line) == sentences


@pytest.mark.parametrize(
    ("code", "typed", "meant"),
    [
        ("tr", "go\u0308z", "göz"),
        ("tr", "iș", "iş"),
        ("tr", "Ali`nin", "Ali'nin"),
        ("tr", "ki\u00adtap", "kitap"),
        ("tr", "k\u043el", "kol"),
        ("az", "g\u04d9l g\u01ddl", "gəl gəl"),
        ("az", "tərə\ufb01", "tərəfi"),
        ("tk", "öÿüñ", "öýüň"),
        ("crh", "коль", "köl"),
    ],
)
def test_text_is_read_as_it_was_meant(code, typed, meant):
    assert " ".join(map(library_at().language(code).read, typed.split())) == meant


TEXTS = {
    "tr": "Yarın akşam kardeşimle birlikte köye gideceğiz, çünkü annem bizi bekliyor.",
    "az": "Sabah axşam qardaşımla birlikdə kəndə gedəcəyik, çünki anam bizi gözləyir.",
    "tk": "Ertir agşam doganym bilen oba gideris, sebäbi ejem bize garaşýar.",
    "crh": "Yarın aqşam qardaşımnen beraber köyge ketecekmiz, çünki anam bizni bekley.",
}


@pytest.mark.parametrize("chosen", TEXTS)
@pytest.mark.parametrize("written", TEXTS)
def test_the_language_is_noticed_only_when_it_is_another(chosen, written):
    assert likelier_language(TEXTS[written], chosen, library_at()) == (None if written == chosen else written)
