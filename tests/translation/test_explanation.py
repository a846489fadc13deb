"""Why one reading beat another: the features in which they differ make up the margin."""

from collections import Counter
from decimal import Decimal
from pathlib import Path

import pytest

from translator_gui import Translator
from translator_gui.translation.inner import readings_of

CORPUS = Path(__file__).parent.parent / "corpus"


def margins(option):
    """Each margin as it is printed, with the printed features under it by name."""
    found = []
    for reason in option.reasons:
        number, _, rest = reason.text.partition(" ")
        if reason.kind == "margin":
            found.append((Decimal(number), Counter()))
        elif reason.kind == "feature":
            found[-1][1][rest.partition(" ")[0]] += Decimal(number)
    return found


def unit_of(word, line, source="tr", target="az"):
    return next(unit for unit in Translator(source, target).sentences(line)[0].units if unit.source == word)


@pytest.mark.parametrize(("source", "target"), [("tr", "az"), ("tr", "tk"), ("az", "crh"), ("tk", "tr"), ("crh", "tr")])
def test_the_features_sum_to_the_margin_and_to_the_cost(source, target):
    lines = [line for path in sorted((CORPUS / source).glob("*.txt")) for line in path.read_text("utf-8").splitlines()]
    sample = [line for line in lines if line[:1].isalpha()][::4]
    sentences = [sentence for line in Translator(source, target).lines(sample) for sentence in line]
    names = Counter()
    for unit in (unit for sentence in sentences for unit in sentence.units):
        assert all(margin >= 0 for margin, _ in margins(unit.options[0]))
        for option in unit.options:
            for margin, features in margins(option):
                assert sum(features.values()) == margin, (unit.source, option.text)
                names.update(features.keys())
            for reading in readings_of(option):
                assert reading.cost == pytest.approx(sum(feature.cost for feature in reading.features))
    assert names.total() > 500
    assert names.keys() >= {"morphology", "rarity", "synonym", "other-sense", "phrase", "selection-rule"}


def test_the_winner_and_the_loser_give_the_same_account():
    regiment, mockery, *_ = unit_of("alayı", "Komutan alayı gördü.").options
    parts = {"concept-in-sentence": Decimal("1.3"), "concept-word": Decimal("0.1"), "other-sense": Decimal("0.6")}
    assert margins(regiment) == [(2, parts)]
    assert margins(mockery) == [(-2, {name: -value for name, value in parts.items()})]


def test_a_feature_points_at_the_line_that_gave_it(request):
    reasons = unit_of("alayı", "Komutan alayı gördü.").options[0].reasons
    reason = next(reason for reason in reasons if "concept-in-sentence" in reason.text)
    lines = (request.config.rootpath / "lexicons" / reason.file).read_text("utf-8").split("\n")
    assert lines[reason.line - 1].startswith("concept military")


def test_a_word_with_one_reading_has_no_margin():
    assert margins(unit_of(".", "Geldi.").options[0]) == []


def test_a_concept_that_a_collocation_silences_is_shown_and_withheld(lexicons):
    rows = "dom\tNoun\thut\tlip\ndom\tNoun\tshed\tdom\n"
    rules = 'concept work = bere dom<shed>\nrule "Huts"\n    prefer [dom<hut>] before [Postp]\n'
    translator = Translator("aa", "bb", lexicons=lexicons(rows=rows, transfer=rules))
    assert translator.translate("dom berete").startswith("dom ")
    options = translator.sentences("dom ko berete")[0].units[0].options
    shed = next(option for option in options if option.text == "dom")
    ((_, features),) = margins(shed)
    assert options[0].text == "lip"
    assert features["collocation-first"] == -features["concept-in-sentence"] - features["concept-word"] < 0
    assert "concept" not in [reason.kind for reason in shed.reasons]


def test_a_reading_that_the_target_can_write_overrides_by_name(lexicons):
    root = lexicons(rows="dom\tNoun\t\tlip\n")
    with (root / "bb" / "stems.tsv").open("a", encoding="utf-8") as stems:
        stems.write("kasa\tNoun\tread-only\n")
    option = Translator("aa", "bb", lexicons=root).sentences("dom")[0].units[0].options[0]
    assert option.text == "lip"
    assert margins(option) == [(0, {"has-form": Decimal("0.8"), "synonym": Decimal("-0.8")})]
