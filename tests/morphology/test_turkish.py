import pytest

from translator_gui.rules.tags import read_analysis
from translator_gui.translation.resources.library import library_at


@pytest.fixture
def turkish():
    return library_at().language("tr")


@pytest.mark.parametrize(
    ("analysis", "right", "wrong"),
    [
        ("dolap+Noun+A3sg+Pnon+Acc", "dolabı", "dolapı"),
        ("sepet+Noun+A3sg+Pnon+Acc", "sepeti", "sepedi"),
        ("ahenk+Noun+A3sg+P3sg+Nom", "ahengi", "ahenği"),
        ("biyolog+Noun+A3sg+Pnon+Dat", "biyoloğa", "biyologa"),
        ("sır+Noun+A3sg+P1pl+Nom", "sırrımız", "sırrimiz"),
        ("his+Noun+A3sg+P3sg+Nom", "hissi", "hisi"),
        ("burun+Noun+A3sg+P1sg+Nom", "burnum", "burunumü"),
        ("vakit+Noun+A3sg+P3sg+Nom", "vakti", "vaktı"),
        ("rol+Noun+A3pl+Pnon+Loc", "rollerde", "rollarda"),
        ("meşgul+Adj^DB+Verb+Zero+Pres+A1sg", "meşgulüm", "meşgulum"),
        ("bol+Adj^DB+Verb+Zero+Past+A3sg", "boldu", "boldü"),
        ("su+Noun+A3sg+Pnon+Gen", "suyun", "sunün"),
        ("buzdolabı+Noun+A3pl+Pnon+Dat", "buzdolaplarına", "buzdolabılara"),
        ("buzdolabı+Noun+A3sg+P1sg+Nom", "buzdolabım", "buzdolapım"),
        ("ye+Verb+Pos+Fut+A1sg", "yiyeceğim", "yeyeceğim"),
        ("de+Verb+Pos+Prog1+A1pl", "diyoruz", "deyoruz"),
        ("git+Verb+Pos+Aor+A3sg", "gider", "giter"),
        ("al+Verb+Pos+Aor+A2sg", "alırsın", "alarsun"),
        ("oku+Verb+Neg+Aor+A1pl", "okumayız", "okumaziz"),
        ("bekle+Verb+Neg+Prog1+Past+A2pl", "beklemiyordunuz", "beklemeyordunuz"),
        ("çevir+Verb^DB+Verb+Pass+Pos+Past+A3sg", "çevrildi", "çevirildi"),
        ("anla+Verb^DB+Verb+Able+Neg+Narr+Past+A1sg", "anlayamamıştım", "anlaamamıştım"),
        ("bak+Verb+Pos^DB+Verb+Hastily+Pos+Imp+A2pl", "bakıverin", "bakıvarın"),
        ("gör+Verb+Pos^DB+Noun+PastPart+A3sg+P1pl+Abl", "gördüğümüzden", "gördükümüzden"),
        ("ev+Noun+A3sg+Pnon+Loc^DB+Adj+Rel^DB+Noun+Zero+A3sg+Pnon+Dat", "evdekine", "evdekiye"),
        ("öğrenci+Noun+A3sg+Pnon+Nom^DB+Verb+Zero+Past+A1pl", "öğrenciydik", "öğrencidik"),
        ("mu+Ques+Pres+A2pl", "musunuz", "musiniz"),
        ("ben+Pron+Pers+A1sg+Pnon+Ins", "benimle", "beninle"),
        ("dört+Num+Ord", "dördüncü", "dörtüncü"),
        ("40+Num+Card^DB+Noun+Zero+A3sg+Pnon+Loc", "40'ta", "40'da"),
        ("2000+Num+Card^DB+Noun+Zero+A3sg+Pnon+Abl", "2000'den", "2000'dan"),
        ("İstanbul+Noun+Prop+A3sg+Pnon+Dat", "İstanbul'a", "İstanbul'e"),
        ("Türkçe+Noun+Prop+A3sg+Pnon+Gen", "Türkçenin", "Türkçe'nın"),
        ("Eroğlu+Noun+Prop+A3sg+Pnon+Dat", "Eroğlu'na", "Eroğlu'ya"),
        ("bazı+Pron+Quant+A3pl+P1pl+Gen", "bazılarımızın", "bazılarımıznın"),
        ("TBMM+Noun+Prop+A3sg+Pnon+Gen", "TBMM'nin", "TBMM'ın"),
        ("Avrupa Birliği+Noun+Prop+A3sg+Pnon+Loc", "Avrupa Birliği'nde", "Avrupa Birlik'inde"),
    ],
)
def test_the_right_form_is_made_and_read_and_the_wrong_one_is_not(turkish, analysis, right, wrong):
    assert turkish.generate(*read_analysis(analysis))[0] == right
    assert analysis in map(str, turkish.analyse(right))
    assert analysis not in map(str, turkish.analyse(wrong))


def test_an_unlisted_name_is_only_guessed(turkish):
    assert turkish.analyse("Brumbek'ten") == ()
    assert str(turkish.guess("Brumbek'ten")[0]) == "Brumbek+Noun+Prop+A3sg+Pnon+Abl"
