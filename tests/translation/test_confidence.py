"""The confidence of a first option, and the mark that follows from it."""

import re

import pytest

from translator_gui import Status, Translator
from translator_gui.checking.lexicons import check_folder
from translator_gui.rules.faults import LexiconError
from translator_gui.storage import PACKAGE, data_folder
from translator_gui.translation.decoding.doubts import Doubts
from translator_gui.translation.inner import signs_of
from translator_gui.translation.weights import DOUBT_FILE, MARK_BELOW, read_doubt_weights

SYNONYM = "dom\tNoun\t\tlip\n"
SENSES = "dom\tNoun\troof\tlip\ndom\tNoun\twall\tmur\n"


def link_of(direction, line, word):
    (sentence,) = Translator(*direction.split("-")).sentences(line)
    return next(link for link in sentence.links if link.source == word)


def toy(root, table=None):
    if table is not None:
        (root / DOUBT_FILE).parent.mkdir(exist_ok=True)
        (root / DOUBT_FILE).write_text(table, "utf-8")
    return Translator("aa", "bb", lexicons=root).sentences("dom")[0].links[0]


@pytest.mark.parametrize(
    ("direction", "line", "word", "sign"),
    [
        ("tr-az", "Bu florizasyon.", "florizasyon", "unknown-word"),
        ("tr-az", "Bu kitapalrı aldım.", "kitapalrı", "mended-slip"),
        ("tr-az", "Alay büyük.", "Alay", "rival-sense"),
        ("tr-az", "Eve gidiyo.", "gidiyo", "respelled"),
        ("tr-az", "Yağmur geldi.", "Yağmur", "rival-name"),
        ("tr-az", "Bu bir elma ve o bir koyun.", "koyun", "last-may-be-verb"),
        ("az-tr", "Sabah gələcəyəm.", "Sabah", "false-friend"),
    ],
)
def test_a_word_has_the_sign_of_what_may_be_wrong_with_it(direction, line, word, sign):
    assert signs_of(link_of(direction, line, word))[sign] > 0


def test_another_sense_counts_for_more_than_a_synonym(lexicons):
    alone, synonym, senses = (toy(lexicons(rows=rows)) for rows in ("", SYNONYM, SENSES))
    assert 1 > alone.confidence > synonym.confidence > senses.confidence
    assert not synonym.doubtful


def test_evidence_for_a_sense_raises_the_confidence():
    chosen = link_of("tr-az", "Komutan ve asker alayda.", "alayda")
    assert chosen.confidence > link_of("tr-az", "Bu alayda.", "alayda").confidence


def test_a_guess_that_makes_a_word_of_the_target_is_marked(lexicons):
    (link,) = Translator("aa", "bb", lexicons=lexicons(stems="kasa\tNoun\n")).sentences("kasa")[0].links
    assert (link.status, link.doubtful, signs_of(link)["real-word-guess"]) == (Status.GUESSED, True, 1)


def test_signs_and_figures_are_beyond_doubt():
    assert [link_of("tr-az", "Saat 12.", word).confidence for word in ("12", ".")] == [1, 1]


def test_a_pick_settles_its_own_word_alone():
    (sentence,) = Translator("tr", "az").sentences("Bu florizasyon ve klorizasyon")
    _, first, _, second = sentence.choose(sentence.links[1].options[1]).links
    assert (first.confidence, first.doubtful, second.doubtful) == (1, False, True)


def test_a_picked_rule_settles_the_word_that_offered_it():
    (sentence,) = Translator("az", "tr").sentences("Qonaq gəlib.")
    switched = next(option for option in sentence.links[1].options if option._picks.thrown)
    noun, verb, _ = sentence.choose(switched).links
    assert (noun.confidence, verb.confidence) == (sentence.links[0].confidence, 1)


def test_a_plain_translation_weighs_no_doubts(lexicons, monkeypatch):
    root = lexicons(rows=SENSES)
    toy(root, "")
    (root / DOUBT_FILE).write_text("not a table", "utf-8")
    monkeypatch.delattr(Doubts, "signs")
    assert Translator("aa", "bb", lexicons=root).translate("dom") == "kasa"


@pytest.mark.parametrize(
    ("table", "doubtful"),
    [("", False), ("rival-synonym\t9", True), ("mark-below-aa-bb\t1", True), ("mark-below-bb-aa\t1", False)],
)
def test_a_folder_may_change_a_weight_or_a_threshold(lexicons, table, doubtful):
    assert toy(lexicons(rows=SYNONYM), table).doubtful is doubtful


def test_a_misspelled_sign_is_located(lexicons):
    root = lexicons()
    with pytest.raises(LexiconError, match=r"doubt-weights\.tsv:2.*did you mean false-friend") as raised:
        toy(root, "bias\t-3\nfalse-freind\t1\n")
    assert raised.value.faults[0] in check_folder(root)


def test_the_shipped_table_has_a_weight_for_each_sign_and_no_others():
    source = (PACKAGE / "translation" / "decoding" / "doubts.py").read_text("utf-8")
    weights = read_doubt_weights(data_folder("lexicons"))
    signs = {name for name in weights if name != "bias" and not name.startswith(MARK_BELOW)}
    assert set(re.findall(r'signs\["([\w-]+)"', source)) <= signs
    assert all(f'"{name}"' in source and weights[name] >= 0 for name in signs)
