import pytest
from hypothesis import given
from hypothesis import strategies as st

from translator_gui import Translator
from translator_gui.rules.faults import LexiconError, Place
from translator_gui.rules.ranges import blocks_of_number, blocks_of_range
from translator_gui.rules.syntax import Name

NUMBERS = st.integers(0, 3000)


@given(NUMBERS, NUMBERS, NUMBERS)
def test_a_number_shares_a_block_with_just_the_ranges_that_hold_it(one, other, number):
    low, high = sorted((one, other))
    blocks = set(blocks_of_range(Name(f"{low}..{high}", Place("", 1))))
    for tried in map(str, (number, low, high, max(low - 1, 0), high + 1)):
        assert bool(blocks & {tried, *blocks_of_number(tried)}) == (low <= int(tried) <= high)


@pytest.mark.parametrize("rules", ['rule "r"\nmatch [9..120] n:[Noun]', 'set S = 9..120\nrule "r"\nmatch [S] n:[Noun]'])
def test_a_word_test_asks_for_a_range(lexicons, rules):
    translator = Translator("aa", "bb", lexicons=lexicons(transfer=rules + "\nset n Abl"))
    fits = [n for n in ("8", "9", "57", "057", "120", "121", "1000") if "lipse" in translator.translate(f"{n} lip")]
    assert fits == ["9", "57", "120"]


@pytest.mark.parametrize(("text", "message"), [("20..3", "smaller end: 3..20"), ("1.." + "9" * 13, "at most 12")])
def test_a_bad_range_is_reported_at_its_place(lexicons, text, message):
    with pytest.raises(LexiconError, match=f"to-bb.rules:2:10: .*{message}"):
        Translator("aa", "bb", lexicons=lexicons(transfer=f'rule "r"\nmatch n:[{text}]\ndrop n'))


@pytest.mark.parametrize(
    ("text", "is_a_year"),
    [
        ("O 1683'te doğdu.", True),
        ("1071'den sonra geldiler.", True),
        ("1991'e kadar", True),
        ("1500'den fazla kişi", False),
        ("2000'den az", False),
        ("Sayı 1200'e çıktı.", False),
        ("1000'de bir", False),
        ("1250'de 3'ü", False),
        ("1500 yıl önce", False),
        ("Saat 10'da gel.", False),
    ],
)
def test_turkmen_makes_years_only_of_likely_numbers(text, is_a_year):
    translation = Translator("tr", "tk").translate(text)
    assert ("-nji ýyl" in translation or "-njy ýyl" in translation) == is_a_year
