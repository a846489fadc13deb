import pytest

from translator_gui import Translator


@pytest.fixture
def translator(lexicons):
    return lambda rules, **more: Translator("aa", "bb", lexicons=lexicons(transfer=rules, **more))


def options(sentence):
    return [(unit.source, [option.text for option in unit.options]) for unit in sentence.units]


@pytest.mark.parametrize(
    ("lines", "source", "target"),
    [
        ("change +Dat -> +Abl", "libe dom", "lipse kasa"),
        ("change +Abl -> +Nom ko+Postp", "Domsa berete.", "Kasa ko mudete."),
        ("change +Nom ko+Postp -> +Abl", "dom ko berete", "kasasa mudete"),
        ("change dom+Noun+A3pl -> lip+Noun+A3sg", "domlasa domsa", "lipse kasasa"),
        ("change +n:Person+Pnon+Dat -> +n+Pnon+Nom lip+Noun+n+Pnon+Dat", "domlaa", "kasala liplee"),
        ("match a:[Noun c:Case] [Num]* b:[Noun Nom]\nset a Nom, b c", "domsa 2 3 lip", "kasa 2 3 lipse"),
        ("match n:[Noun Dat]\nunless [Num] n\nset n Abl", "2 libe libe", "2 libe lipse"),
        ("match [Noun] p:[Postp]\ndrop p", "dom ko berete", "kasa mudete"),
        ("match v:[Verb]\ninsert before v: lip+Noun+A3sg+Pnon+Nom", "Berete.", "Lip mudete."),
        ("match n:[Noun] v:[Verb]\nmove v before n", "Dom berete.", "Mudete kasa."),
        ("match a:[Num] []* b:[Noun] v:[Verb]\nmove a through b after v", "2 3 dom berete", "mudete 2 3 kasa"),
        ("match n:[Noun] v:[Verb]\ncopy n after v: +Nom -> +Abl", "Dom berete.", "Kasa mudete kasasa."),
        ("match n:[Noun] v:[Verb]\ncopy n before n: +Dat -> +Abl", "dom berete", "kasa mudete"),
        ("match [Noun] n:[Noun]\nmark n hyphened", "Dom dom berete.", "Kasa-kasa mudete."),
        ('match [Noun] p:[","]\ndrop p', "dom,dom berete", "kasa kasa mudete"),
        ("match [Noun] @echo n:[Noun]\nset n Abl", "lip dom dom", "lip kasa kasasa"),
        ("match $ n:[Prop] [Num]\ndrop n", "A 12 berete", "12 mudete"),
        ("match $ n:[Noun]\nset n Abl", "dom dom", "kasasa kasa"),
        ("match n:[Noun c:Case] [Noun c:Case]\nset n A3pl", "domsa lip lip", "kasasa liple lip"),
        (
            "match ![Punc] n:[Noun] [Num]? [ko]\nset n Abl",
            "dom ko 2 dom ko lip dom 2 ko dom 2 3 ko",
            "kasa ko 2 kasasa ko lip kasasa 2 ko kasa 2 3 ko",
        ),
        ("change +A3sg+Pnon+Dat -> +A3pl+Pnon+Abl", "libe liplee dom", "liplese liplee kasa"),
    ],
)
def test_each_kind_of_line(translator, lines, source, target):
    assert translator(f'rule "r"\n{lines}').translate(source) == target


def test_a_rule_cannot_feed_itself(translator):
    rules = 'rule "r"\nmatch n:[Noun]\ninsert after n: lip+Noun+A3sg+Pnon+Nom'
    assert translator(rules).translate("dom") == "kasa lip"


@pytest.mark.parametrize(
    ("frequency", "texts"), [("usually", ["kasasa", "kasa ko"]), ("sometimes", ["kasa ko", "kasasa"])]
)
def test_an_optional_rule_gives_an_option_and_joins_its_words(translator, frequency, texts):
    (sentence,) = translator(f'rule "r" {frequency}\nchange +Nom ko+Postp -> +Abl').sentences("dom ko berete")
    assert options(sentence) == [("dom ko", texts), ("berete", ["mudete"])]


def test_picking_a_verb_changes_its_object(translator):
    rules = 'rule "r"\nmatch o:[Noun old:Case] []* [Verb old>new]\nset o new'
    (sentence,) = translator(rules, rows="bere\tVerb\t\tmira\tDat=Abl\n").sentences("libe 2 berete")

    assert sentence.target == "libe 2 mudete"
    assert sentence.choose(sentence.units[2].options[1]).target == "lipse 2 mirata"


def test_a_form_that_the_target_lacks_leaves_the_word_as_written(translator):
    (sentence,) = translator('rule "r"\nchange +Dat -> +Loc').sentences("Doma berete")
    assert (sentence.target, sentence.units[0].status) == ("Doma mudete", "no-form")


def test_an_optional_rule_is_left_out_where_the_target_lacks_its_form(translator):
    assert translator('rule "r" usually\nchange +Dat -> +Loc').translate("Doma berete") == "Kasaa mudete"


SENSES = "sol\tNoun\tsun\tuno\nsol\tNoun\tsoil\tdua\nsol\tNoun\tnote\ttre\n"
CHOICES = """
concept farm = dom sol<soil>
concept music = lip sol<note>
rule "r"
    prefer [sol<sun>] before [Verb]
"""


@pytest.mark.parametrize(
    ("text", "subject", "sense"),
    [
        ("sol.", None, "uno"),
        ("dom sol.", None, "dua"),
        ("dom sol berete.", None, "uno"),
        ("lip lip lip.\nsol.", None, "tre"),
        ("lip lip lip.\ndom sol.", None, "dua"),
        ("sol.", "music", "tre"),
        ("dom sol.", "music", "dua"),
    ],
)
def test_collocation_then_sentence_then_text_then_default(lexicons, text, subject, sense):
    translator = Translator("aa", "bb", subject=subject, lexicons=lexicons(rules=CHOICES, rows=SENSES))
    assert sense in translator.translate(text)
