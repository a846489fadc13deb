from itertools import permutations

import pytest

from tools.corpus import Corpus, describe, main

DIRECTIONS = [f"{source}-{target}" for source, target in permutations(["az", "crh", "tk", "tr"], 2)]
SHOWN = 20


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_the_corpus_is_translated_as_accepted(direction):
    differences = Corpus().differences([direction])
    if differences:
        advice = (
            f"{len(differences)} translations differ from the accepted ones. `python -m tools.corpus` shows them all; "
            "if they are better, run `python -m tools.corpus accept` and commit tests/corpus.\n"
        )
        pytest.fail("\n".join([advice, *map(describe, differences[:SHOWN])]), pytrace=False)


@pytest.fixture
def small(tmp_path):
    for language, text in {"tr": "# A note\n\nYarın geleceğim.\n", "az": "Sabah gələcəyəm.\n"}.items():
        (tmp_path / language).mkdir()
        (tmp_path / language / "talk.txt").write_text(text, "utf-8")
    return tmp_path


def run(folder, *words):
    return main([*words, "--corpus", str(folder)])


def test_a_new_line_differs_until_it_is_accepted(small, capsys):
    assert run(small) == 1
    assert "accepted: (nothing yet)" in capsys.readouterr().out
    assert run(small, "accept") == 0
    assert (small / "tr/talk.txt").read_text("utf-8") == "# A note\n\nYarın geleceğim.\n  az: Sabah gələcəyəm.\n"
    assert run(small) == 0


def test_a_changed_translation_is_shown_and_counted_and_only_accept_writes(small, capsys):
    path, old = small / "tr/talk.txt", "Yarın geleceğim.\n  az: Dünən gəldim.\n"
    path.write_text(old, "utf-8")
    assert run(small, "tr-az") == 1
    assert capsys.readouterr().out.splitlines()[:6] == [
        "tr/talk.txt:1 tr-az",
        "  source:   Yarın geleceğim.",
        "  accepted: Dünən gəldim.",
        "  new:      Sabah gələcəyəm.",
        "",
        "tr-az      1 of 1",
    ]
    assert path.read_text("utf-8") == old
    run(small, "accept")
    assert path.read_text("utf-8") == "Yarın geleceğim.\n  az: Sabah gələcəyəm.\n"


def test_accepting_one_direction_leaves_the_others(small):
    run(small, "accept", "tr-az")
    assert (run(small, "tr-az"), run(small, "az-tr")) == (0, 1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Geldim.\n  Gittim.\n", "talk.txt:2: an indented line is a translation"),
        ("Geldim.\n  tr: Geldim.\n", "talk.txt:2: an indented line is a translation"),
        ("# A note\n  az: Gəldim.\n", "talk.txt:2: this translation has no source"),
        ("Geldim.\n  az: Gəldim.\n  az: Getdim.\n", "talk.txt:3: a second translation into az"),
    ],
)
def test_a_malformed_file_is_refused_with_its_line(small, capsys, text, message):
    (small / "tr/talk.txt").write_text(text, "utf-8")
    assert run(small, "accept") == 2
    assert message in capsys.readouterr().err


def test_a_wrong_direction_or_folder_is_an_error_and_not_a_pass(small, capsys):
    assert run(small, "tr-tk") == 2
    assert "the directions are az-tr, tr-az" in capsys.readouterr().err
    assert run(small / "missing") == 2
