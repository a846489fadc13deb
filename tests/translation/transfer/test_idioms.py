import pytest

from translator_gui import Translator
from translator_gui.rules.faults import LexiconError

OWNERS_AND_PERSONS = """
state Number
    +A3sg+P1sg "+m"  -> Case
    +A3sg+P3sg "+z"  -> Case
state Case
    +Gen "+n"  -> End
state Tense
    +Pos+Past+A1sg "+tAm"  -> End
"""
PATTERNS = """
pattern IdiomGap = [Num]?
pattern IdiomOwner = doer:[Gen]
pattern IdiomSubject = doer:[Nom]
"""


@pytest.fixture
def translator(lexicons):
    def make(line):
        root = lexicons(transfer=f'{PATTERNS}rule "r" usually\n{line}\n', rows="ula\tNoun\t\tana\n")
        for code in ("aa", "bb"):
            suffixes = root / code / "suffixes.rules"
            text = suffixes.read_text("utf-8")
            for state, steps in (part.split("\n", 1) for part in OWNERS_AND_PERSONS.split("state ")[1:]):
                text = text.replace(f"state {state}\n", f"state {state}\n{steps}")
            suffixes.write_text(text, "utf-8")
        return Translator("aa", "bb", lexicons=root)

    return make


@pytest.mark.parametrize(
    ("line", "source", "target"),
    [
        ("idiom ula bere -> kasa bere", "Ulam berete.", "Kasam berete."),
        ("idiom ula bere -> kasa bere", "ulaz 2 berete", "kasaz 2 berete"),
        ("idiom ula bere -> kasa bere", "ula berete", "ana mudete"),
        ("idiom ula bere -> kasa bere", "ulamsa berete", "anamsa mudete"),
        ("idiom ula bere -> kasa bere", "ulam ko berete", "anam ko mudete"),
        ("idiom ula+Abl bere -> kasa bere", "ulamsa beretem", "kasamsa beretem"),
        ("idiom ula+Abl bere -> kasa+Dat bere", "ulamsa berete", "kasama berete"),
        ("idiom ula+Pnon bere -> kasa bere", "ula berete", "kasa berete"),
        ("idiom ula bere -> bere", "Ulam berete.", "Beretem."),
        ("idiom ula bere -> bere", "ulan ulaz berete", "ana berete"),
        ("idiom ula+Abl bere -> bere", "ulamsa berete", "berete"),
        ("idiom bere -> kasa mude", "Beretem.", "Kasam mudete."),
        ("idiom bere -> kasa mude", "ula berete", "anan kasaz mudete"),
        ("idiom bere -> kasa+Abl mude", "beretem", "kasamsa mudetem"),
    ],
)
def test_each_shape_of_idiom(translator, line, source, target):
    assert translator(line).translate(source) == target


def test_the_plain_words_are_offered(translator):
    (sentence,) = translator("idiom ula bere -> kasa bere").sentences("ulam berete")
    assert [option.text for option in sentence.units[0].options] == ["kasam berete", "anam mudete"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("idiom ula dom bere -> bere", "one word or two"),
        ("idiom ula+c:Case bere -> bere", "plain tags"),
        ("match [Noun]\nidiom ula bere -> bere", "no `match` line"),
    ],
)
def test_a_bad_idiom_is_reported(translator, line, message):
    with pytest.raises(LexiconError, match=message):
        translator(line).translate("ula")
