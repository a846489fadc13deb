"""Text as people write it. Each case stands for a kind."""

import pickle
from functools import cache

import pytest

from translator_gui import Translator


@cache
def translator(direction, script="latin"):
    return Translator(*direction.split("-"), script=script)


def options(direction, text, word):
    units = [unit for sentence in translator(direction).sentences(text) for unit in sentence.units]
    return next([option.text for option in unit.options] for unit in units if unit.source == word)


def cases(table):
    return pytest.mark.parametrize(
        ("direction", "source", "target"), [row.split(" | ") for row in table.strip().split("\n")]
    )


@cases("""
tr-az | Barış Demir geldi. | Barış Demir gəldi.
tr-az | Barış herkes için iyi. | Sülh hamı üçün yaxşıdır.
tr-az | Yağmur kapıyı açtı. | Yağmur qapını açdı.
tr-az | Yağmur bütün gece yağdı. | Yağış bütün gecə yağdı.
tr-az | Deniz Kuvvetleri geldi. | Hərbi dəniz qüvvələri gəldi.
tr-az | Genel Müdür | Baş direktor
tr-az | Doktor Yıldız geldi. | Həkim Yıldız gəldi.
tr-az | Yağmur Hanım geldi. | Yağmur xanım gəldi.
tr-az | Bebek'te kaldık. | Bebekdə qaldıq.
tr-az | Kiracı'ya yazdık. | Kirayəçiyə yazdıq.
tr-az | Yıldız San. ve Tic. A.Ş. kuruldu. | Yıldız San. və Tic. A.Ş. quruldu.
tr-az | N. Wayne Hale geldi. | N. Wayne Hale gəldi.
tr-az | Google'a yazdı. | Google-a yazdı.
tr-tk | Barış Yılmaz geldi. | Baryş Ýylmaz geldi.
tk-tr | Düýn Bahar we Aman geldi. | Dün Bahar ve Aman geldi.
az-tr | Baharın anası gəldi. | Bahar'ın annesi geldi.
crh-tr | Tünevin Tom bizge keldi. | Dün Tom bize geldi.
""")
def test_a_name_stays_a_name_and_a_word_a_word(direction, source, target):
    assert translator(direction).translate(source) == target


def test_the_name_and_the_ordinary_word_are_both_offered():
    assert options("tr-az", "Dün Kartal geldi.", "Kartal") == ["Kartal", "Qartal"]
    assert options("tr-az", "Dün Kalem geldi.", "Kalem")[:2] == ["Qələm", "Kalem"]


def test_a_name_is_known_from_anywhere_in_the_text():
    assert translator("tr-az").translate("Demir burada değil.").startswith("Dəmir")
    assert translator("tr-az").translate("Demir burada değil.\n\nAhmet Demir gitti.").startswith("Demir")


@cases("""
tr-az | Seni çok seviyom. | Səni çox sevirəm.
tr-az | yarın ankaraya gidicem | sabah Ankaraya gedəcəyəm
tr-az | napıyosun? | nə edirsən?
tr-az | geliyomusun? | gəlirsən?
tr-az | slm, bende geldim | salam, mən də gəldim
tr-az | Bende para var. | Məndə pul var.
tr-az | çoook güzeeel hahaha 😀 | çox gözəl hahaha 😀
az-tr | Sabah işə getmiyəcəm. | Yarın işe gitmeyeceğim.
az-tr | Hara gedirsüz? Neynirsən? | Nereye gidiyorsunuz? Ne yapıyorsun?
tk-tr | Sen nädýäň? | Sen ne yapıyorsun?
crh-tr | Yarın kelcem. | Yarın geleceğim.
tr-az | Bu bir zrmpk. | Bu bir zrmpk.
""")
def test_speech_is_read_as_the_standard_language(direction, source, target):
    assert translator(direction).translate(source) == target


@cases("""
tr-az | Bugun cok calistim. | Bu gün çox işlədim.
tr-az | COCUKLAR OKULA GITMEDI. | UŞAQLAR MƏKTƏBƏ GETMƏDİ.
tr-az | su cocuk geldi | bu uşaq gəldi
tr-az | Su çok soğuk. | Su çox soyuqdur.
az-tr | men sene zeng edecem, cox yaxshi oldu | ben seni arayacağım, çok iyi oldu
tk-tr | men oye baryan | ben eve gidiyorum
tr-az | Öðretmen kapýyý açtý. | Müəllim qapını açdı.
tr-az | Ã–ÄŸretmen kapÄ±yÄ± aÃ§tÄ±. | Müəllim qapını açdı.
az-tr | Бу ҝyн бөјyк ев алдым. | Bugün büyük ev aldım.
tr-az | Öğretmen kitapalrı getirdi. | Müəllim kitabları gətirdi.
""")
def test_missing_and_damaged_letters_are_restored(direction, source, target):
    assert translator(direction).translate(source) == target


def test_a_well_typed_word_is_offered_in_no_other_spelling():
    assert "öldü" not in options("tr-az", "Dün öyle oldu.", "oldu")
    assert "öldü" in options("tr-az", "Dun oyle oldu.", "oldu")


def test_a_mended_slip_is_marked_and_says_how_it_was_read():
    (sentence,) = translator("tr-az").sentences("Öğretmen kitapalrı getirdi.")
    unit = pickle.loads(pickle.dumps(sentence)).units[1]
    assert (unit.source, unit.doubtful) == ("kitapalrı", True)
    assert [reason.text for reason in unit.options[0].reasons if reason.kind == "spelling"] == ["kitapları"]
    assert "kitapalrı" in [option.text for option in unit.options]


@cases("""
tr-az | Tablo 3. Yıllık gelir | Cədvəl 3. İllik gəlir
tr-az | Dün 3. Ordu geldi. | Dünən 3-cü Ordu gəldi.
tr-az | Eser çev. Ali Demir tarafından yazıldı. | Əsər çev. Əli Demir tərəfindən yazıldı.
tr-az | Bunun için krt. Ali geldi. | Bunun üçün krt. Əli gəldi.
tr-az | XIX. yüzyılda yaşadı. | XIX əsrdə yaşadı.
az-tr | XX əsrdə yaşadı. | XX. yüzyılda yaşadı.
tr-az | Ders 4 Mayıs Perşembe günü başladı. | Dərs 4 may cümə axşamı günü başladı.
tr-az | Saat 14.30'da 1.250,50 TL verdi. | Saat 14:30-da 1 250,50 TL verdi.
az-tr | 10 000 manat verdi. | 10.000 manat verdi.
az-tr | 3.141 və 192.168.100.200 gəldi. | 3.141 ve 192.168.100.200 geldi.
tr-az | Hükümet AB'ye yazdı. | Hökumət Aİ-yə yazdı.
tr-az | "Sefiller"den söz etti. | "Səfillər"dən bəhs etdi.
tr-az | Onu <b>Ankara</b>'da (5)'te gördük. | Onu <b>Ankara</b>da (5)-də gördük.
tr-az | Onu □'in yanında gördük. | Onu □-in yanında gördük.
az-tr | Ayın 20-dək gözləyin. | Ayın 20'sine kadar bekleyin.
tr-az | Hesap makineleri geldi. | Kalkulyatorlar gəldi.
""")
def test_abbreviations_figures_and_enclosed_words_follow_the_target(direction, source, target):
    assert translator(direction).translate(source) == target


PROTECTED = [
    *["%3$d", "%(isim)s", "%s", "{file}", "{0}", "${ev}", "{{isim}}", "<ev/>", '<a href="ev">', "&amp;", "%1 %2"],
    *[
        "okul.az/ev",
        "https://okul.az/ev?su=1",
        "kitap.docx",
        "resim/kedi.png",
        "C:\\Ev\\su",
        "/ev/kedi",
        "@kedi",
        "#ev",
    ],
    *["`git al`", "--kedi", "kedi_adı", "evAl()", "getName", "we can take the car to the house", "Мы идём домой"],
]


@pytest.mark.parametrize("token", PROTECTED)
@pytest.mark.parametrize(("script", "frame"), [("latin", "Uşaq {} yazdı."), ("cyrillic", "Ушаг {} јазды.")])
def test_what_is_protected_stays_in_either_script(token, script, frame):
    assert translator("tr-az", script).translate(f"Çocuk {token} yazdı.") == frame.format(token)


@cases("""
tr-az | {name}'in kitabı geldi. | {name}-in kitabı gəldi.
tr-az | Onu kitap.docx'te gördük. | Onu kitap.docx-də gördük.
tr-az | Bunu machine learning'den aldık. | Bunu machine learning-dən aldıq.
az-tr | Bunu {file}-də gördük. | Bunu {file}'de gördük.
tr-az | %1 arttı. | 1% artdı.
""")
def test_a_suffix_on_a_protected_token_is_translated(direction, source, target):
    assert translator(direction).translate(source) == target


@cases("""
tr-az | 8de gel | 8-də gəl
tr-az | 6a kapısı | 6a qapısı
tr-az | geç kalcam yol uzun | gecikəcəyəm yol uzun
az-tr | Mənə kömək elədi. | Bana yardım etti.
az-tr | Elə dedi. | Öyle dedi.
""")
def test_chat_that_leaves_out_signs_or_changes_a_light_verb_is_read_as_meant(direction, source, target):
    assert translator(direction).translate(source) == target
