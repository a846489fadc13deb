import shutil
from pathlib import Path

import pytest

from translator_gui import Translator
from translator_gui.checking.lexicons import check_folder
from translator_gui.translation.lexical.user_dictionary import PersonalWord, PersonalWords, Side
from translator_gui.translation.profile import Profile
from translator_gui.translation.translator import PersonalTranslator

CLASSES = "Place\nHome\tPlace\twhere one lives\n"
FEATURES = "dom\tNoun\t\tHome\nsol\tNoun\tsoil\tPlace\nbere\tVerb\t\tDat\nmira\tVerb\t\tDat\n"
ROWS = "sol\tNoun\tsun\tuno\nsol\tNoun\tsoil\tdua\nmira\tVerb\t\tbide\tDat=Abl\nrus\tNoun\t\trus\tHome\n"
MARK_PLACES = 'rule "r"\nmatch n:[Place]\nset n Abl'


@pytest.fixture
def with_features(lexicons):
    return lambda **files: lexicons(**{"classes": CLASSES, "features": FEATURES, "rows": ROWS} | files)


def test_a_class_is_had_by_a_table_a_note_a_narrower_class_or_one_sense(with_features):
    translator = Translator("aa", "bb", lexicons=with_features(transfer=MARK_PLACES))
    (sentence,) = translator.sentences("dom lip rus sol")

    assert sentence.target == "kasasa lip russa uno"
    assert [option.text for option in sentence.units[3].options] == ["uno", "duasa"]


def test_the_other_side_of_a_row_has_the_class_too(with_features):
    translator = Translator("bb", "aa", lexicons=with_features(back=MARK_PLACES))
    assert translator.translate("kasa lip uno dua") == "domsa lip sol solsa"


@pytest.mark.parametrize("leg", ["aa-bb/to-aa.rules", "aa-cc/to-cc.rules"])
def test_a_class_holds_on_both_sides_of_a_pivot(with_features, leg):
    root = with_features()
    shutil.copytree(root / "bb", root / "cc")
    (root / "aa-cc").mkdir()
    (root / "aa-cc" / "words.tsv").write_text("dom\tNoun\t\ttalo\nlip\tNoun\t\tlip\n", "utf-8")
    (root / leg).write_text(MARK_PLACES, "utf-8")
    assert Translator("bb", "cc", lexicons=root).translate("kasa lip") == "talosa lip"


def test_a_word_with_no_row_keeps_the_classes_of_its_own_language(with_features):
    root = with_features(stems="mur\tNoun\n", features="mur\tNoun\t\tHome\n", transfer=MARK_PLACES)
    assert Translator("aa", "bb", lexicons=root).translate("mur lip") == "mursa lip"


def test_a_personal_translation_keeps_the_word_s_classes(with_features):
    translator = PersonalTranslator("bb", "aa", lexicons=with_features(back=MARK_PLACES))
    translator.use(Profile(words=PersonalWords([PersonalWord(Side("bb", "kasa"), Side("aa", "mur"), "Noun")])))
    assert translator.translate("kasa lip") == "mursa lip"


def test_a_rule_that_chooses_asks_for_a_class(with_features):
    root = with_features(rules='set Ground = Place ko\nrule "r"\nprefer [sol<soil>] after [Ground]')
    assert Translator("aa", "bb", lexicons=root).translate("dom sol lip sol ko sol") == "kasa dua lip uno ko dua"


@pytest.mark.parametrize(
    ("lines", "target"),
    [
        ("match n:[Noun] [Dat>]\nset n A3pl", "liple mudete liple bidete"),
        ("match n:[Noun] [>Dat]\nset n A3pl", "liple mudete lip bidete"),
        ("match n:[Noun] [>Abl]\nset n A3pl", "lip mudete liple bidete"),
        ("match n:[Noun] [Verb !>Abl]\nset n A3pl", "liple mudete lip bidete"),
        ("match n:[Noun] [Abl>]\nset n A3pl", "lip mudete lip bidete"),
        ("match n:[Noun] [c>]\nset n c", "libe mudete libe bidete"),
        ("match n:[Noun] [>c]\nset n c", "libe mudete lipse bidete"),
        ("match n:[Noun c:Case] [c>]\nset n A3pl", "lip mudete lip bidete"),
        ("match n:[Noun] [old>new]\nset n new", "lip mudete lipse bidete"),
    ],
)
def test_a_word_test_asks_for_the_governed_case_of_either_side(with_features, lines, target):
    translator = Translator("aa", "bb", lexicons=with_features(transfer=f'rule "r"\n{lines}'))
    assert translator.translate("lip berete lip mirata") == target


def test_governed_cases_turn_round_with_the_direction(with_features):
    translator = Translator("bb", "aa", lexicons=with_features(back='rule "r"\nmatch n:[Noun] [Abl> >c]\nset n c'))
    assert translator.translate("lip mudete lip bidete") == "lip berete libe mirata"


def test_an_edit_of_the_table_reaches_the_next_translator(with_features):
    root = with_features(back=MARK_PLACES)
    assert Translator("bb", "aa", lexicons=root).translate("lip") == "lip"
    (root / "aa" / "features.tsv").write_text("lip\tNoun\t\tPlace\n", "utf-8")
    assert Translator("bb", "aa", lexicons=root).translate("lip") == "lipse"


@pytest.mark.parametrize(
    ("files", "place", "message"),
    [
        ({"features": "dom\tNoun\t\tHmoe"}, "features:1:11", "unknown class or case Hmoe; did you mean Home?"),
        ({"features": "dom\tNuon\t\tHome"}, "features:1:5", "unknown part of speech Nuon"),
        ({"features": "dom Noun Home"}, "features:1:1", "with tabs between them"),
        ({"features": "dom\tVerb\t\tDat"}, "features:1:1", "aa has no such word: dom+Verb"),
        ({"features": "sol\tNoun\tsalt\tHome"}, "features:1:1", "sol has no sense salt"),
        ({"features": "dom\tNoun\t\tHome\ndom\tNoun\t\tPlace"}, "features:2:1", "already listed on line 1"),
        ({"classes": CLASSES + "Dat"}, "classes:3:1", "Dat is already a class, a tag"),
        ({"classes": CLASSES + "room"}, "classes:3:1", "begins with a capital"),
        ({"classes": CLASSES + "Room\tHouse"}, "classes:3:6", "no line above declares the class House"),
        ({"rows": ROWS + "mur\tNoun\t\tmur\tHmoe"}, "words:9:15", "unknown note Hmoe; did you mean Home?"),
        ({"transfer": 'rule "r"\nmatch n:[Plaze]\ndrop n'}, "to-bb:2:10", "did you mean Place?"),
        ({"transfer": 'rule "r"\nmatch n:[Noun>]\ndrop n'}, "to-bb:2:10", "unknown case Noun"),
        ({"transfer": 'rule "r"\nmatch n:[Home | Dat]\ndrop n'}, "to-bb:2:10", "cannot be alternatives"),
    ],
)
def test_misuse_is_reported_at_its_place(with_features, files, place, message):
    (fault,) = check_folder(with_features(**files))
    assert f"{Path(fault.place.file).stem}:{fault.place.line}:{fault.place.column}" == place
    assert message in fault.message
