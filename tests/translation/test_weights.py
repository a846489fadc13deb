"""The table of feature weights."""

import re

import pytest

from translator_gui import Translator
from translator_gui.checking.lexicons import check_folder
from translator_gui.rules.faults import LexiconError
from translator_gui.storage import PACKAGE, data_folder
from translator_gui.translation.weights import WEIGHTS_FILE, read_weights

SYNONYM = "dom\tNoun\t\tlip\n"


def with_table(root, text):
    (root / WEIGHTS_FILE).parent.mkdir(exist_ok=True)
    (root / WEIGHTS_FILE).write_text(text, "utf-8")
    return root


def test_a_folder_without_the_table_has_the_shipped_weights(lexicons):
    assert Translator("aa", "bb", lexicons=lexicons(rows=SYNONYM)).translate("dom") == "kasa"


def test_a_folder_s_rows_replace_only_their_own(lexicons):
    root = with_table(lexicons(rows=SYNONYM), "# The second word first\nsynonym\t-0.5\n")
    assert Translator("aa", "bb", lexicons=root).translate("dom") == "lip"
    assert read_weights(root)["phrase"] == read_weights(data_folder("lexicons"))["phrase"]


@pytest.mark.parametrize(("table", "doubtful"), [("", False), ("doubt-margin\t1\n", True)])
def test_thresholds_are_rows_too(lexicons, table, doubtful):
    translator = Translator("aa", "bb", lexicons=with_table(lexicons(rows=SYNONYM), table))
    assert translator.sentences("dom")[0].units[0].doubtful is doubtful


@pytest.mark.parametrize(
    ("row", "column", "message"),
    [
        ("synonim\t1", 1, "did you mean synonym"),
        ("synonym\t0,8", 9, "a weight is a number"),
        ("synonym\tnan", 9, "a weight is a number"),
        ("synonym 1", 1, "tabs between them"),
        ("phrase\t-1", 1, "on line 1"),
        ("offer-margin\t-1", 14, "cannot be negative"),
    ],
)
def test_a_faulty_row_is_located(lexicons, row, column, message):
    root = with_table(lexicons(), f"phrase\t-2\n{row}\n")
    with pytest.raises(LexiconError, match=message) as raised:
        Translator("aa", "bb", lexicons=root)
    assert [fault.place for fault in raised.value.faults] == [(str(root / WEIGHTS_FILE), 2, column)]
    assert raised.value.faults[0] in check_folder(root)


def test_a_feature_with_no_row_is_named():
    with pytest.raises(LexiconError, match=r"feature-weights\.tsv.*no row for repeated-lemma"):
        read_weights(data_folder("lexicons")).feature("repeated-lemma")


def test_the_shipped_table_has_the_rows_that_the_engine_asks_for_and_no_others():
    paths = [*(PACKAGE / "translation").rglob("*.py"), PACKAGE / "normalisation" / "spellings.py"]
    source = "".join(path.read_text("utf-8") for path in paths if path.stem != "scorer")
    rows = set(re.findall(r"^([\w-]+)\t", (data_folder("lexicons") / WEIGHTS_FILE).read_text("utf-8"), re.MULTILINE))
    assert {name for name in rows if f'"{name}"' not in source} == set()
    assert set(re.findall(r'(?:weights\[|\bfeature\()"([\w-]+)"', source)) <= rows
