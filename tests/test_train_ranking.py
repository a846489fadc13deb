"""The tool that trains the perceptron, on a made-up language and made-up annotation."""

import os
import random
import subprocess
import sys

import pytest

from tools.train_ranking import main
from translator_gui.text.tokens import split_at_spaces
from translator_gui.translation.disambiguation.perceptron import PERCEPTRON_FILE
from translator_gui.translation.resources.library import Library

PLURAL, POSSESSED = "dom+Noun+A3pl+Pnon+Nom", "dom+Noun+A3sg+P3sg+Nom"
SENTENCES = [
    *[f"domla\t{PLURAL}\nko\tko+Postp\n" + "ko\tko+Postp\n" * n for n in range(15)],
    *[f"domla\t{POSSESSED}\nlip\tlip+Noun+A3sg+Pnon+Nom\n" + "ko\tko+Postp\n" * n for n in range(15)],
]


@pytest.fixture
def root(lexicons):
    """The made-up language under the code of Turkish. In it, domla has two analyses."""
    root = lexicons()
    suffixes = root / "aa" / "suffixes.rules"
    possessive = 'state Number\n    +A3sg+P3sg "+lA" -> Case\n'
    suffixes.write_text(suffixes.read_text("utf-8").replace("state Number\n", possessive), "utf-8")
    (root / "aa").rename(root / "tr")
    (root / "aa-bb").rename(root / "tr-bb")
    (root / PERCEPTRON_FILE).parent.mkdir(exist_ok=True)
    return root


@pytest.fixture
def arguments(root, tmp_path):
    def for_data(sentences=SENTENCES):
        (tmp_path / "study").mkdir(exist_ok=True)
        (tmp_path / "study" / "tagged.tr.tsv").write_text("\n".join(sentences), "utf-8")
        return [str(tmp_path), "--lexicons", str(root)]

    return for_data


def first_analyses(root):
    reader = Library(root).analyser("tr", guess=False)
    return [str(reader.rank(split_at_spaces(text)).readings[0][0].analysis) for text in ("domla ko", "domla lip")]


def test_it_learns_what_the_costs_get_wrong(root, arguments):
    assert len(set(first_analyses(root))) == 1
    main(arguments())
    assert first_analyses(root) == [PLURAL, POSSESSED]


def test_check_fails_on_weights_that_training_does_not_give_and_writes_nothing(root, arguments, capsys):
    path = root / PERCEPTRON_FILE
    assert main([*arguments(), "--check"]) == 1
    assert not path.exists()
    main(arguments())
    written = path.read_bytes()
    assert main([*arguments(), "--check"]) == 0
    assert main([*arguments(SENTENCES[15:]), "--check"]) == 1
    assert "is not what training gives" in capsys.readouterr().err
    assert path.read_bytes() == written


def test_the_weights_do_not_depend_on_earlier_weights_translations_or_the_order_of_sentences(root, arguments):
    main(arguments())
    first = (root / PERCEPTRON_FILE).read_bytes()
    assert b"P3sg" in first
    (root / PERCEPTRON_FILE).write_text("serves\ttags\ttr\ntag\tA3pl\t\t900\n", "utf-8")
    (root / "tr-bb" / "more.tsv").write_text("dom\tNoun\thut\tlip\n", "utf-8")
    main(arguments(random.Random(1).sample(SENTENCES, len(SENTENCES))))
    assert (root / PERCEPTRON_FILE).read_bytes() == first


@pytest.mark.parametrize("seed", ["1", "2"])
def test_the_weights_do_not_depend_on_the_hash_seed(arguments, request, tmp_path, seed):
    main(arguments())
    command = [sys.executable, "-m", "tools.train_ranking", *arguments(), "--check"]
    environment = os.environ | {"PYTHONHASHSEED": seed, "TILMACH_HOME": str(tmp_path / "no cache")}
    assert subprocess.run(command, cwd=request.config.rootpath, env=environment, check=False).returncode == 0
