"""Routes of any length, and the profile that lies over one."""

import pickle
import shutil

import pytest

from translator_gui import TilmachError, Translator
from translator_gui.translation.disambiguation.adaptation import Lessons
from translator_gui.translation.lesson import Lesson
from translator_gui.translation.lexical.user_dictionary import PersonalWord, PersonalWords, Side
from translator_gui.translation.profile import Profile
from translator_gui.translation.translator import PersonalTranslator


@pytest.fixture
def chain(lexicons):
    """aa, bb, cc and dd, each with a dictionary to the next only; and ee, with none."""
    root = lexicons()
    for code in ("cc", "dd", "ee"):
        shutil.copytree(root / "aa", root / code)
    for pair, rows in (
        ("bb-cc", "kasa\tNoun\t\tmur\nkasa\tNoun\t\ttor\n"),
        ("cc-dd", "mur\tNoun\t\tsel\ntor\tNoun\t\tbor\n"),
    ):
        (root / pair).mkdir()
        (root / pair / "words.tsv").write_text(rows, "utf-8")
    return root


def words(source, lemma, target, *translations):
    return PersonalWords([PersonalWord(Side(source, lemma), Side(target, one), "Noun") for one in translations[::-1]])


def first_unit(translator, line):
    return translator.sentences(line)[0].units[0]


def features(unit):
    return [reason.text.split()[1] for reason in unit.options[0].reasons if reason.kind == "feature"]


def test_a_route_crosses_three_pairs_both_ways_with_its_options(chain):
    unit = first_unit(Translator("aa", "dd", lexicons=chain), "domla")
    assert [option.text for option in unit.options] == ["selle", "borla"]
    entries = [reason.text for reason in unit.options[0].reasons if reason.kind == "entry"]
    assert entries == ["dom → kasa", "kasa → mur", "mur → sel"]
    assert Translator("dd", "aa", lexicons=chain).translate("borla") == "domla"


def test_the_rules_of_each_pair_on_the_way_apply(chain):
    (chain / "cc-dd" / "to-dd.rules").write_text('rule "No plural"\n    change +A3pl -> +A3sg\n', "utf-8")
    assert Translator("aa", "dd", lexicons=chain).translate("domla") == "sel"


@pytest.mark.parametrize("rules", ["bb/z.rules", "bb-cc/to-cc.rules"])
def test_the_second_dictionarys_translation_is_chosen_by_context(chain, rules):
    (chain / rules).write_text('rule "After a number"\n    prefer [kasa =tor] after [Num] by 2\n', "utf-8")
    translator = Translator("aa", "cc", lexicons=chain)
    assert translator.translate("dom 2 dom") == "mur 2 tor"
    unit = translator.sentences("2 dom")[0].units[1]
    assert [option.text for option in unit.options] == ["tor", "mur"]
    assert "onward-context" in features(unit)


def test_a_word_with_two_senses_of_the_word_between_gets_the_one_that_fits(chain):
    (chain / "aa-bb" / "more.tsv").write_text("lom\tNoun\tplain\tbak\nlom\tNoun\tcounted\tbak\n", "utf-8")
    (chain / "bb-cc" / "more.tsv").write_text("bak\tNoun\tplain\tmur\nbak\tNoun\tcounted\ttor\n", "utf-8")
    (chain / "bb" / "z.rules").write_text('rule "Counted"\n    prefer [bak<counted>] after [Num] by 2\n', "utf-8")
    assert Translator("aa", "cc", lexicons=chain).translate("lom 2 lom") == "mur 2 tor"


def test_a_sense_that_is_listed_only_towards_the_source_word_leads_onward_too(chain):
    (chain / "bb-cc" / "more.tsv").write_text("dom\tNoun\tplain\tlom\ndom\tNoun\tcounted\tlom\t>\n", "utf-8")
    (chain / "aa-bb" / "more.tsv").write_text("mur\tNoun\tplain\tdom\ntor\tNoun\tcounted\tdom\n", "utf-8")
    (chain / "bb" / "z.rules").write_text('rule "Counted"\n    prefer [dom<counted>] after [Num] by 2\n', "utf-8")
    assert Translator("cc", "aa", lexicons=chain).translate("lom 2 lom") == "mur 2 tor"


def test_a_phrase_that_the_second_dictionary_lacks_is_read_by_its_words_in_context(chain):
    (chain / "aa-bb" / "more.tsv").write_text("lom\tNoun\t\tkasa kasa\n", "utf-8")
    (chain / "bb" / "z.rules").write_text('rule "After a number"\n    prefer [kasa =tor] after [Num] by 2\n', "utf-8")
    assert Translator("aa", "cc", lexicons=chain).translate("lom 2 lom") == "mur mur 2 tor mur"


def test_a_word_that_a_dictionary_on_the_way_lacks_is_carried_on_and_marked(chain):
    unit = first_unit(Translator("aa", "dd", lexicons=chain), "berete")
    assert unit.options[0].text.startswith("mude")
    assert unit.doubtful


def test_the_shortest_route_is_taken(chain):
    (chain / "aa-dd").mkdir()
    (chain / "aa-dd" / "words.tsv").write_text("dom\tNoun\t\tnan\n", "utf-8")
    assert Translator("aa", "dd", lexicons=chain).translate("dom") == "nan"


def test_a_language_that_no_route_reaches_is_refused(chain):
    with pytest.raises(TilmachError, match="no dictionary leads from aa to ee"):
        Translator("aa", "ee", lexicons=chain)


@pytest.mark.parametrize("target", ["bb", "cc", "dd"])
def test_a_personal_word_is_read_and_written_on_a_route_of_any_length(chain, target):
    translator = PersonalTranslator("aa", target, lexicons=chain)
    translator.use(Profile(words("aa", "zuz", target, "tit")))
    assert translator.translate("zuzla") == "title"
    translator.use(Profile())
    assert translator.translate("zuzla") == "zuzla"


def test_personal_words_stay_ahead_of_a_sense_that_a_rule_prefers(lexicons):
    root = lexicons(rows="dom\tNoun\thut\tlip\n", transfer='rule "Huts"\n    prefer [dom<hut>] before [Postp] by 5\n')
    translator = PersonalTranslator("aa", "bb", lexicons=root)
    assert translator.translate("dom ko") == "lip ko"
    translator.use(Profile(words("aa", "dom", "bb", "tit", "tat")))
    unit = first_unit(translator, "dom ko")
    assert [option.text for option in unit.options][:3] == ["tit", "tat", "lip"]
    translator.use(Profile(words("aa", "dom", "bb", "tit")))
    assert "personal-word" in features(first_unit(translator, "dom ko"))
    assert features(first_unit(translator, "dom")) == ["personal"]
    assert (unit.confidence, unit.doubtful) == (1, False)


def test_learned_picks_override_by_name_and_only_for_their_own_translator():
    translator = PersonalTranslator("tr", "az")
    (earlier,) = translator.sentences("Komutan gitti.")
    word = PersonalWord(Side("tr", "komutan"), Side("az", "komandan"), "Noun")
    translator.use(Profile(lessons=Lessons([Lesson(word, "", 1, 1, {">gel": 1})])))

    beside, elsewhere = first_unit(translator, "Komutan geldi."), first_unit(translator, "Komutan gitti.")
    assert beside.options[0].text == elsewhere.options[0].text == "Komandan"
    assert features(beside) == ["learned-in-context", "synonym"]
    assert beside.confidence == elsewhere.confidence == 1 > earlier.units[0].confidence
    assert features(elsewhere) == ["learned-favourite", "synonym"]
    assert pickle.loads(pickle.dumps(earlier)).units[0].options[0].text == "Komandir"
    assert Translator("tr", "az").translate("Komutan geldi.") == "Komandir gəldi."


def test_a_phrase_that_the_second_dictionary_lacks_keeps_the_form_of_its_last_word(chain):
    (chain / "aa-bb/dictionary/phrases.tsv").write_text("dom bere\tVerb\t\tkasa mude\n", "utf-8")
    rows = "kasa\tNoun\t\tmur\nmudete\tNoun\t\ttor\nmude\tVerb\t\tsel\n"
    (chain / "bb-cc/words.tsv").write_text(rows, "utf-8")
    assert Translator("aa", "cc", lexicons=chain).translate("dom berete") == "mur selte"


@pytest.fixture
def phrase_beyond(chain):
    rows = "kasa\tNoun\t\tmur\nlip\tNoun\t\ttor\nmude\tVerb\t\tsel\nkasa mude\tVerb\t\tbor\n"
    (chain / "bb-cc/words.tsv").write_text(rows, "utf-8")
    return PersonalTranslator("aa", "cc", lexicons=chain)


def test_the_second_dictionarys_phrase_is_found_in_the_language_between(phrase_beyond):
    assert phrase_beyond.translate("lip dom berete") == "tor borta"
    assert phrase_beyond.translate("dom lip berete, domsa berete") == "mur tor selte, mursa selte"
    (sentence,) = phrase_beyond.sentences("dom berete")
    (unit,) = sentence.units
    assert [option.text for option in unit.options] == ["borta", "mur selte"]
    assert sentence.choose(unit.options[1]).target == "mur selte"
    assert ("rule", "bb-cc/words.tsv", 4) in [(one.kind, one.file, one.line) for one in unit.options[0].reasons]


def test_a_persons_own_word_is_not_taken_into_such_a_phrase(phrase_beyond):
    phrase_beyond.use(Profile(words("aa", "dom", "cc", "kasa")))
    assert phrase_beyond.translate("dom berete") == "kasa selte"


def test_a_rule_can_leave_alone_what_goes_on_to_another_language(chain):
    (chain / "aa-bb/to-bb.rules").write_text('rule "r"\nmatch n:[Noun !{onward}]\nset n Abl\n', "utf-8")
    assert [Translator("aa", target, lexicons=chain).translate("dom") for target in ("bb", "cc")] == ["kasasa", "mur"]


def test_a_word_that_stays_as_written_is_tested_afresh_by_the_second_pairs_rules(chain):
    (chain / "aa-bb/to-bb.rules").write_text('rule "r"\nmatch [!{named}] n:[Verb]\ndrop n\n', "utf-8")
    (chain / "bb-cc/to-cc.rules").write_text(
        'rule "s"\nmatch n:[{named}]\ninsert after n: tor+Noun+A3sg+Pnon+Nom\n', "utf-8"
    )
    assert Translator("aa", "cc", lexicons=chain).translate("dom 😀 " + "x" * 130) == "mur 😀 " + "x" * 130
