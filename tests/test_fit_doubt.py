"""The tools that judge drafts and fit the signs of doubt to them."""

import pytest

from tools.fit_doubt import fit, thresholds, with_weights
from tools.judging import GRADED, Judged, grade
from translator_gui.translation.decoding.confidence import Model


@pytest.mark.parametrize(
    ("text", "is_wrong"), [("bir", False), ("iki", True), ("üç dörd", True), ("beş", None), ("altı", None), ("", None)]
)
def test_a_word_is_judged_only_where_the_graded_draft_leaves_no_doubt(text, is_wrong):
    assert grade(text, "bir [iki üç] dörd beş [beş].") is is_wrong


def counted(signs, right, wrong):
    signs = (("bias", 1), *((name, 1) for name in signs))
    return {(signs, False): right, (signs, True): wrong}


def test_the_fit_gives_the_shares_that_it_saw_within_its_bounds():
    seen = counted([], 900, 100) | counted(["bad"], 600, 400) | counted(["mended-slip"], 1, 0)
    model = Model(fit(seen, ["bad", "mended-slip"]))
    confidences = [model.confidence(signs) for signs in ({}, {"bad": 1}, {"mended-slip": 1})]
    assert confidences == pytest.approx([0.9, 0.6, 0.75], abs=0.01)
    assert fit(counted([], 90, 10) | counted(["good"], 100, 0), ["good"])["good"] == 0


def test_each_direction_of_a_pair_gets_its_own_threshold():
    spans = {"aa-bb": range(100), "bb-cc": range(50, 100), "cc-bb": range(50, 100)}
    words = [Judged(direction, {}, n / 100, False, False) for direction, span in spans.items() for n in span]
    assert thresholds(words, ["aa-bb"]) == {"mark-below-aa-bb": 0.12, "mark-below": 0.56}


def test_writing_the_table_keeps_its_comments():
    assert with_weights("# why\nbias\t1\n", {"bias": -2.5, "new": 1}) == "# why\nbias\t-2.5\nnew\t1\n"


def test_no_held_out_sentence_is_fitted_to():
    fitted, held_out = (
        {line.partition("\t")[0] for path in folder.glob("*.tsv") for line in path.read_text("utf-8").splitlines()[1:]}
        for folder in (GRADED, GRADED / "held-out")
    )
    assert held_out and fitted.isdisjoint(held_out)
