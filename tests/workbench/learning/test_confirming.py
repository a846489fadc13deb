"""What a confirmed sentence teaches, whether its words were picked or typed."""

import pytest

from tests.documents import opened
from translator_gui.workbench.document import picking
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.memory.assistant import Assistant
from translator_gui.workbench.memory.profiles import Profiles


def fresh(pair="tr az"):
    return Assistant(Languages(*pair.split()), Profiles())


@pytest.fixture
def assistant():
    return fresh()


def typed(assistant, source, text):
    (segment,) = opened(source, assistant.languages, engine=assistant).segments
    return assistant.confirm(segment.with_text(text))


def picked(assistant, source, root):
    (segment,) = opened(source, engine=assistant).segments
    options = ((i, o) for i, link in enumerate(segment.sentence.links) for o in link.options)
    assistant.confirm(picking.with_choice(segment, *next((i, o) for i, o in options if o.text.startswith(root))))


def draft(assistant, text):
    """The same at once, and in a program that starts later."""
    later = Assistant(assistant.languages, Profiles()).translator.translate(text)
    assert assistant.translator.translate(text) == later
    return later


@pytest.mark.parametrize(
    ("source", "text", "other", "expected"),
    [
        ("Öğretmen geldi.", "Pedaqoq gəldi.", "Öğretmenlerimizi gördük!", "Pedaqoqlarımızı gördük!"),
        ("Öğretmenlerden korktu.", "Tərbiyəçilərdən qorxdu.", "Öğretmene yazdım.", "Tərbiyəçiyə yazdım."),
        ("Kediyi gördük.", "Məstanı gördük.", "Kediler geldi.", "Məstanlar gəldi."),
        ("Kediyi gördük.", "Şımbığı gördük.", "Kediler geldi.", "Şımbıqlar gəldi."),
        ("Zımbırtılar geldi.", "Şımbıqlar gəldi.", "Zımbırtıdan korktum.", "Şımbıqdan qorxdum."),
        ("Çocuklar eve gitti.", "Uşaqlar evə yollandı.", "Okula gideceğiz.", "Məktəbə yollanacağıq."),
        ("Mektubu dün yazdım.", "Məktubu dünən qələmə aldım.", "Kitap yazıyorlar.", "Kitab qələmə alırlar."),
        ("Öğretmen geldi.", "Sinif rəhbəri gəldi.", "Öğretmenlere yazdım.", "Sinif rəhbərlərinə yazdım."),
        ("İş sahibi geldi.", "Ağayan gəldi.", "İş sahiplerinden aldım.", "Ağayanlardan aldım."),
        ("Büyük ev yandı.", "Nəhəng ev yandı.", "Büyük kedileri gördüm.", "Nəhəng pişikləri gördüm."),
        ("Güneş geldi.", "Güneş gəldi.", "Güneş gitti.", "Güneş getdi."),
        ("Öğretmen geldi.", "Педагог ҝәлди.", "Öğretmenler gitti.", "Pedaqoqlar getdi."),
    ],
)
def test_a_typed_word_is_learned_in_every_form(assistant, source, text, other, expected):
    assert draft(assistant, other) != expected
    typed(assistant, source, text)
    assert draft(assistant, other) == expected


@pytest.mark.parametrize(
    ("pair", "source", "text", "other", "expected"),
    [
        ("az tr", "Müəllim gəldi.", "Eğitmen geldi.", "Müəllimlərə yazdım.", "Eğitmenlere yazdım."),
        ("az tk", "Müəllim gəldi.", "Halypa geldi.", "Müəllimlər getdi.", "Halypalar gitdi."),
        ("tr crh", "Öğretmen geldi.", "Muallim keldi.", "Öğretmenlere yazdım.", "Muallimlerge yazdım."),
    ],
)
def test_so_it_is_in_other_directions(pair, source, text, other, expected):
    typed(assistant := fresh(pair), source, text)
    assert draft(assistant, other) == expected


@pytest.mark.parametrize(
    ("source", "text", "other"),
    [
        ("Öğretmen dün eve gitti.", "Artıq heç kəs qalmayıb orada.", "Öğretmenler okula gitti."),
        ("Öğretmen geldi.", "O gəldi.", "Öğretmenler gitti."),
        ("Öğretmen geldi.", "Əziz müəllim gəldi.", "Öğretmenler gitti."),
        ("Öğretmen geldi.", "Gəldi.", "Öğretmenler gitti."),
        ("Kedi eve geldi.", "Heyvan daxmaya soxuldu.", "Kediler okula geldi."),
        ("Okulun kapısı açıldı.", "Məktəbin qapısı açıqdır.", "Pencereyi açtım."),
        ("Okul kapısı yandı.", "Məktəb darvazası yandı.", "Kapılar yandı."),
    ],
)
def test_a_rewording_becomes_no_rule(assistant, source, text, other):
    before = draft(assistant, other)
    typed(assistant, source, text)
    assert draft(assistant, other) == before


def test_a_rewording_that_comes_again_is_learned(assistant):
    typed(assistant, "Kedi eve geldi.", "Heyvan daxmaya soxuldu.")
    typed(assistant, "Kedi okula gitti.", "Heyvan gimnaziyaya cumdu.")
    assert draft(assistant, "Kedileri gördüm.") == "Heyvanları gördüm."


def test_a_later_correction_wins_and_each_keeps_its_own_context(assistant):
    for source, text in (("İki öğretmen geldi.", "İki pedaqoq gəldi."), ("Öğretmen gitti.", "Pedaqoq getdi.")):
        typed(assistant, source, text)
    typed(assistant, "Üç öğretmen yazdı.", "Üç tərbiyəçi yazdı.")
    assert draft(assistant, "Öğretmenleri gördüm.") == "Tərbiyəçiləri gördüm."
    assert draft(assistant, "İki öğretmeni gördüm.") == "İki pedaqoqu gördüm."


def test_a_correction_back_to_the_dictionary_s_word_wins_too(assistant):
    typed(assistant, "Öğretmen geldi.", "Pedaqoq gəldi.")
    typed(assistant, "Öğretmen gitti.", "Müəllim getdi.")
    assert draft(assistant, "Öğretmenleri gördüm.") == "Müəllimləri gördüm."


def test_a_settled_habit_gives_way_only_to_a_second_correction(assistant):
    for source in ("Kedi geldi.", "Kedi gitti.", "Kedi öldü.", "Kedi geliyor.", "Kedi gidiyor."):
        typed(assistant, source, draft(assistant, source))
    typed(assistant, "İki kedi yedi.", "İki məstan yedi.")
    assert [draft(assistant, text) for text in ("kedileri gördüm", "iki kediden")] == [
        "pişikləri gördüm",
        "iki məstandan",
    ]
    typed(assistant, "Üç kedi içti.", "Üç məstan içdi.")
    assert draft(assistant, "kedileri gördüm") == "məstanları gördüm"


def test_one_pick_passes_the_dictionary_s_order_in_every_form(assistant):
    assert draft(assistant, "bir komutanla") == "bir komandirlə"
    picked(assistant, "iki komutan geldi", "komandan")
    assert draft(assistant, "bir komutanla") == "bir komandanla"


def test_one_pick_does_not_upset_a_sense_that_the_context_chose(assistant):
    picked(assistant, "bu alaydan bıktım", "lağ")
    typed(assistant, "şu alaydan bıktım", draft(assistant, "şu alaydan bıktım").replace("lağ", "istehza"))
    assert "alayı" in draft(assistant, "Komutan alayı gördü.")


def test_a_retracted_confirmation_teaches_nothing_and_puts_back_what_it_replaced(assistant):
    typed(assistant, "Öğretmen geldi.", "Pedaqoq gəldi.")
    assistant.retract(typed(assistant, "Öğretmen geldi.", "Tərbiyəçi gəldi."))
    assert draft(assistant, "Öğretmenler gitti.") == "Pedaqoqlar getdi."
    assert opened("Öğretmen geldi.", engine=assistant).target == "Pedaqoq gəldi."


def test_why_names_the_sentence(assistant):
    typed(assistant, "Öğretmen geldi.", "Pedaqoq gəldi.")
    typed(assistant, "Öğretmen gitti.", "Pedaqoq getdi.")
    reasons = assistant.translate("Öğretmenleri gördüm.").units[0].options[0].reasons
    assert [one.text for one in reasons if one.kind == "learned"] == ["Öğretmen geldi. → Pedaqoq gəldi."]
