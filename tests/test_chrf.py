import pytest

from tools.chrf import chosen, chrf, main
from translator_gui import Translator


def write(folder, name="flores", **texts):
    for language, text in texts.items():
        (folder / f"{name}.{language}").write_bytes(text if isinstance(text, bytes) else text.encode())
    return str(folder)


def figures(capsys):
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in capsys.readouterr().out.splitlines()]
    return {name: [float(cell) for cell in cells] for name, *cells in rows[2:]}


def test_recall_counts_for_more_than_precision_and_spaces_for_nothing():
    # Precision is 1. Recall is the mean of 2/4 for letters and 1/3 for pairs of them.
    recall = (2 / 4 + 1 / 3) / 2
    assert chrf(["a b"], ["abcd"]) == pytest.approx(100 * 5 * recall / (4 + recall))


def test_only_the_first_five_options_can_be_chosen():
    assert chosen("bir aa", [["bir"], [], ["aa", "bb", "cc", "dd", "ee"]], "bir ee") == "bir ee"
    assert chosen("bir aa", [["bir"], ["aa", "bb", "cc", "dd", "ee", "ff"]], "bir ff") == "bir aa"


def test_a_repeated_word_is_chosen_in_its_own_place():
    assert chosen("aa aa", [["aa"], ["aa", "bb"]], "aa bb") == "aa bb"


def test_choosing_reaches_a_reference_that_the_first_choice_misses(tmp_path, capsys):
    data = write(tmp_path, tr="Çocuklar eve geldi. Komutan geldi.\n", az="Uşaqlar evə gəldi. Komandan gəldi.\n")
    assert main([data, "tr-az"]) == 0
    found = figures(capsys)
    assert found["Copying the source"] < found["Tilmach"] < found["Chosen"] == [100]


def test_known_and_options_count_only_words_in_small_letters(tmp_path, capsys):
    main([write(tmp_path, tr="Xqzw, 12 kitap xqazwk.\n", az="Xqzw, 12 kitab xqazwk.\n"), "tr-az"])
    found = figures(capsys)
    (sentence,) = Translator("tr", "az").sentences("Xqzw, 12 kitap xqazwk.")
    options = {unit.source: len(unit.options) for unit in sentence.units}
    assert (found["Known, %"], found["Options"]) == ([50], [(options["kitap"] + options["xqazwk"]) / 2])


def test_a_quick_run_of_another_set_has_a_column_for_each_direction(tmp_path, capsys):
    data = write(tmp_path, "own", tr="Yarın geleceğim.\r\n", az="Sabah gələcəyəm.")
    main([data, "tr-az", "az-tr", "--set", "own", "--quick"])
    found = figures(capsys)
    assert (list(found), found["Tilmach"]) == (["Tilmach", "Copying the source"], [100, 100])


@pytest.mark.parametrize(
    ("texts", "direction", "message"),
    [
        ({}, "tr-az", "cannot read"),
        ({"az": "Bir.\nİki.\n"}, "tr-az", "flores.az has 2"),
        ({"az": ""}, "tr-az", "flores.az is empty"),
        ({"az": b"\xfd\n"}, "tr-az", "flores.az is not in UTF-8"),
        ({}, "tr", "'tr' is not a direction"),
        ({"xx": "Bir.\n"}, "tr-xx", "xx"),
    ],
)
def test_faulty_data_is_named(tmp_path, capsys, texts, direction, message):
    assert main([write(tmp_path, tr="Bir.\n", **texts), direction]) == 2
    assert message in capsys.readouterr().err
