"""The list of scorers, and the guards on the perceptron."""

import textwrap

import pytest

from translator_gui import Translator
from translator_gui.rules.parser import parse_files
from translator_gui.text.tokens import split_at_spaces
from translator_gui.translation.disambiguation import scorer
from translator_gui.translation.disambiguation.choices import Choices
from translator_gui.translation.disambiguation.perceptron import Perceptron
from translator_gui.translation.disambiguation.ranker import Ranker
from translator_gui.translation.features import differences
from translator_gui.translation.matching.scope import Scope
from translator_gui.translation.reader import Reader
from translator_gui.translation.resources.library import library_at
from translator_gui.translation.weights import Weights

ACCUSATIVE = {("tag", "Acc", ""): 50.0}


@pytest.fixture
def ranker(tmp_path):
    def make(table, rules=""):
        library, path = library_at(), tmp_path / "choices.rules"
        path.write_text(rules + "\n", encoding="utf-8")
        statements = parse_files([path], tmp_path)
        scope = Scope(statements, library.tags, library.language("tr").description.maker.marks)
        return Ranker(Choices([(statements, scope)], library.weights), Perceptron(table))

    return make


def ranked(ranker, text):
    return Reader(library_at().language("tr"), ranker, None, guess=False).rank(split_at_spaces(text)).readings


def against(readings, is_other):
    other = next(filter(is_other, readings))
    return {name: advantage for name, _, advantage in differences(readings[0].features, other.features)}


def test_the_scorer_that_the_module_gives_as_an_example_works(ranker):
    names = {"Scorer": scorer.Scorer}
    exec(textwrap.dedent(scorer.__doc__[scorer.__doc__.index("    class ") :]), names)
    plain, extended = ranker({}), ranker({})
    extended.scorers.append(names["Repetition"](Weights({"repeated-lemma": -9})))

    assert ranked(plain, "ala alayı")[1][0].word.lemma == "alay"
    readings = ranked(extended, "ala alayı")[1]
    assert readings[0].word.lemma == "ala"
    assert against(readings, lambda reading: reading.word.lemma == "alay")["repeated-lemma"] == 9


def test_the_perceptron_s_limit_is_shown_with_what_it_withheld(ranker):
    parts = against(ranked(ranker(ACCUSATIVE), "evi")[0], lambda reading: "P3sg" in reading.word.tags)
    assert (parts["perceptron"], parts["perceptron-limit"]) == (50, -47)


@pytest.mark.parametrize(("by", "is_firm"), [(2, True), (1.5, False)])
def test_a_firm_rule_withholds_the_perceptron_s_gain_by_name(ranker, by, is_firm):
    readings = ranked(ranker(ACCUSATIVE, f'rule "Test"\nprefer [P3sg] before [Verb] by {by}'), "evi gördüm")[0]
    assert ("P3sg" in readings[0].word.tags) is is_firm
    parts = against(readings, lambda reading: "Acc" in reading.word.tags)
    assert parts.get("firm-evidence") == (50 if is_firm else None)


def test_a_listed_word_withholds_the_perceptron_s_gain_by_name(ranker):
    readings = ranked(ranker({("tag", "Noun", ""): 1.0}), "büyük")[0]
    parts = against(readings, lambda reading: reading.word.tags[0] == "Noun")
    assert (parts["perceptron"], parts["listed-word"]) == (-1, 1)


def test_a_word_is_decided_again_when_a_later_one_turns_out_to_be_an_unlikely_verb(ranker):
    rules = 'rule "r"\nprefer [Acc] before [Verb Imp] by 5\nprefer [Imp A2pl] by 9'
    assert "Acc" in ranked(ranker({}, rules), "kitabı sorun")[0][0].word.tags


@pytest.mark.parametrize(("test", "target"), [("Dat !Human", "kasaa"), ("!Human", "libe")])
def test_a_line_that_names_an_ending_leaves_the_order_of_translations(lexicons, test, target):
    root = lexicons(
        classes="Human\t\ta person\n",
        rules=f'rule "r"\nprefer [Noun {test}] by 2\n',
        rows="ula\tNoun\t\tkasa\tHuman\nula\tNoun\t\tlip\n",
    )
    assert Translator("aa", "bb", lexicons=root).translate("ulaa") == target


def test_a_phrase_gains_what_its_last_word_gains_from_its_first(lexicons):
    root = lexicons(rules='rule "r"\nprefer [Verb] after [Noun] by 5\n', rows="dom bere\tVerb\t\tmira\n")
    assert Translator("aa", "bb", lexicons=root).translate("dom berete") == "mirata"
