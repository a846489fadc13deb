"""Lemma frequencies and learned weights: what they decide, and what they must leave alone."""

from collections import Counter
from dataclasses import replace

import pytest

from tools.annotated import read_treebank
from tools.count_lemmas import count_lemmas
from translator_gui.morphology.frequencies import FREQUENCIES, Frequencies, read_frequencies
from translator_gui.morphology.language import Language
from translator_gui.rules.faults import LexiconError
from translator_gui.rules.features import FeatureTable
from translator_gui.rules.parser import parse_files
from translator_gui.rules.tags import read_analysis
from translator_gui.text.tokens import split_at_spaces
from translator_gui.translation.disambiguation.choices import Choices
from translator_gui.translation.disambiguation.perceptron import (
    AFTER,
    BEFORE,
    EDGE,
    NO_PERCEPTRON,
    PERCEPTRON_FILE,
    Perceptron,
    own_indicators,
    pair_indicators,
    read_perceptron,
)
from translator_gui.translation.disambiguation.ranker import Ranker
from translator_gui.translation.lexical.bilingual_dictionary import backward_entries, read_pairings
from translator_gui.translation.lexical.words import Word
from translator_gui.translation.matching.scope import Scope
from translator_gui.translation.reader import Reader
from translator_gui.translation.resources.library import library_at

HIS_HOUSE, THE_HOUSE = "ev+Noun+A3sg+P3sg+Nom", "ev+Noun+A3sg+Pnon+Acc"


@pytest.fixture
def library():
    return library_at()


@pytest.fixture
def turkish(library):
    """Turkish with other frequencies."""
    return lambda classes: Language(replace(library.language("tr").description, frequencies=Frequencies(classes)))


@pytest.fixture
def rank(library, tmp_path):
    """Each word's analyses, best first, under these weights and no rules but these."""

    def ranked(text, table, rules=""):
        path, language = tmp_path / "choices.rules", library.language("tr")
        path.write_text(rules + "\n", encoding="utf-8")
        statements = parse_files([path], tmp_path)
        scope = Scope(statements, library.tags, language.description.maker.marks)
        reader = Reader(
            language, Ranker(Choices([(statements, scope)], library.weights), Perceptron(table)), None, guess=False
        )
        return [[str(r.analysis) for r in found] for found in reader.rank(split_at_spaces(text), Counter()).readings]

    return ranked


@pytest.mark.parametrize(("word", "lemma"), [("komutan", "komutan"), ("alayı", "alay"), ("gözlük", "gözlük")])
def test_the_shipped_frequencies_put_the_usual_root_first(library, word, lemma):
    assert library.language("tr").analyse(word)[0].lemma == lemma


def rows_in(folder, library):
    no_features = FeatureTable(folder, library.tags)
    return read_pairings(folder, library.tags, no_features, no_features)


@pytest.mark.parametrize(("common", "rare"), [("kanat", "kanıt"), ("kanıt", "kanat")])
def test_the_commoner_lemma_is_the_first_way_back_in_any_order_of_rows(library, tmp_path, common, rare):
    frequencies = Frequencies({(common, "Noun"): 12, (rare, "Noun"): 5})
    for lemmas in ([common, rare], [rare, common]):
        (tmp_path / "words.tsv").write_text("".join(f"{lemma}\tNoun\t\tx\n" for lemma in lemmas), encoding="utf-8")
        entries = backward_entries(rows_in(tmp_path, library), frequencies)
        assert [entry.lemma for entry in entries["x", "Noun"]] == [common, rare]


def test_a_back_note_outranks_frequency(library, tmp_path):
    (tmp_path / "words.tsv").write_text("ev\tNoun\t\tx\nkonut\tNoun\t\tx\tback=1\n", encoding="utf-8")
    frequencies = Frequencies({("ev", "Noun"): 15, ("konut", "Noun"): 3})
    assert backward_entries(rows_in(tmp_path, library), frequencies)["x", "Noun"][0].lemma == "konut"


def test_a_rare_root_sinks_and_the_commonest_pays_nothing(turkish):
    classes = {("alay", "Noun"): 15, ("ala", "Adj"): 3}
    rarities = {a.lemma: a.rarity for a in turkish(classes).analyse("alayı")}
    assert rarities["ala"] > rarities["alay"] == 0


def test_a_listed_word_is_not_taken_apart_for_its_commoner_root(turkish):
    language = turkish({("göz", "Noun"): 18, ("gözlük", "Noun"): 1})
    assert language.analyse("gözlükler")[0].lemma == "gözlük"


def test_generation_ignores_frequencies(library, turkish):
    analysis = read_analysis("alay+Noun+A3pl+P1sg+Dat")
    assert turkish({("alay", "Noun"): 0}).generate(*analysis) == library.language("tr").generate(*analysis)


def test_a_lemma_added_after_the_count_is_neither_common_nor_unseen():
    frequencies = Frequencies({("a", "Noun"): 0, ("b", "Noun"): 4, ("c", "Noun"): 7, ("d", "Noun"): 15})
    for lemma in ("new", "new phrase"):
        assert frequencies.of("a", "Noun") < frequencies.of(lemma, "Noun") < frequencies.of("d", "Noun")


def test_faulty_tables_are_reported_by_line(tmp_path):
    path = tmp_path / FREQUENCIES
    path.write_text("# credit\nev\tNoun\toften\n", encoding="utf-8")
    for read in (lambda: read_frequencies(tmp_path), lambda: read_perceptron(path, "tr")):
        with pytest.raises(LexiconError) as raised:
            read()
        assert raised.value.faults[0].place.line == 2


def test_an_ambiguous_form_is_counted_for_the_lemma_that_other_forms_attest(library):
    counts = count_lemmas(library.language("tr"), {"komutan": 50, "komutanlar": 50})
    assert counts["komutan", "Noun"] > 95


def test_weights_choose_by_the_next_word_and_lose_no_reading(rank):
    table = {("after", "…Pnon+Acc", "Verb>Verb"): 3.0, ("tag", "P3sg", ""): 1.0}
    before_verb, alone = rank("evi gördüm", table)[0], rank("evi", table)[0]
    assert (before_verb[0], alone[0]) == (THE_HOUSE, HIS_HOUSE)
    assert sorted(before_verb) == sorted(rank("evi", {})[0])


@pytest.mark.parametrize("line", ["prefer [P3sg] before [Verb]", "avoid [Acc] before [Verb]"])
def test_a_rule_of_default_weight_beats_any_weights(rank, line):
    table = {("tag", "Acc", ""): 50.0}
    assert rank("evi gördüm", table)[0][0] == THE_HOUSE
    assert rank("evi gördüm", table, f'rule "Test"\n{line}')[0][0] == HIS_HOUSE


def test_a_concept_beats_any_weights(rank):
    table = {("lemma", "ala+Adj", ""): 50.0}
    assert rank("asker alayı", table)[1][0].startswith("ala+")
    assert rank("asker alayı", table, "concept army = asker alay")[1][0].startswith("alay+")


def test_weights_do_not_take_a_listed_word_apart(rank):
    assert rank("gözlük", {("tag", "^DB", ""): 50.0})[0][0].startswith("gözlük+")


def test_the_file_says_which_languages_each_kind_of_weight_serves(tmp_path):
    path = tmp_path / "weights.tsv"
    path.write_text(
        "serves\ttags\taa bb\nserves\tlemmas\taa\ntag\tAcc\t\t-50\nlemma\tev+Noun\t\t20\n", encoding="utf-8"
    )
    assert read_perceptron(path, "aa") == {("tag", "Acc", ""): -0.5, ("lemma", "ev+Noun", ""): 0.2}
    assert read_perceptron(path, "bb") == {("tag", "Acc", ""): -0.5}
    assert read_perceptron(path, "cc") == {}


def test_the_shipped_weights_are_small_and_used(library):
    assert (library.root / PERCEPTRON_FILE).stat().st_size < 2_000_000
    assert library.perceptron("tr") is not NO_PERCEPTRON


def test_treebank_features_pick_out_our_analysis(tmp_path):
    path = tmp_path / "sample.conllu"
    path.write_text("# text = evi\n1\tevi\tev\tNOUN\t_\tCase=Acc|Number=Sing\t0\troot\t_\t_\n", encoding="utf-8")
    ((word,),) = read_treebank(path)
    assert word.agreement(*read_analysis(THE_HOUSE)) > word.agreement(*read_analysis(HIS_HOUSE)) == 0


def test_a_score_is_the_sum_of_the_weights_that_training_sees(library):
    table = read_perceptron(library.root / PERCEPTRON_FILE, "tr")
    weights, language = Perceptron(table), library.language("tr")
    words = ["bu", "yıl", "okulun", "için", "geldiği", "bir", "yüz", "oldu", "."]
    shapes = [weights.shape(Word(a.lemma, a.tags, stem=a.stem)) for word in words for a in language.analyse(word)]
    scores = set()
    for before, shape, after in zip(shapes[::-1], shapes, [*shapes[3:], EDGE, EDGE, EDGE], strict=True):
        features = [
            *own_indicators(shape),
            *pair_indicators(BEFORE, shape, before),
            *pair_indicators(AFTER, shape, after),
        ]
        score = weights.shape_weights(*shape).score(weights.shape_weights(*before), weights.shape_weights(*after))
        assert score == pytest.approx(sum(table.get(feature, 0) for feature in features))
        scores.add(score)
    assert len(scores) > 10
