import pytest

from translator_gui import Translator
from translator_gui.checking.lexicons import check_folder

SYNONYM = "dom\tNoun\t\tsala\n"
RULE = 'rule "r" {}\nchange +Dat -> +Abl\n'


def messages(root):
    return [fault.message for fault in check_folder(root)]


@pytest.mark.parametrize(
    ("frequency", "line", "problem"),
    [
        ("", "example doma -> kasasa", None),
        ("", "example doma -> salasa", "salasa is only an option"),
        ("", "example doma -> lipse", "translated as kasasa, not lipse"),
        ("", "option doma -> salasa", None),
        ("", "option doma -> kasasa", None),
        ("", "option doma -> kasaa", "translated as kasasa, not kasaa"),
        ("", 'option "doma 2 doma" -> "salasa 2 salasa"', None),
        ("", "option dom -> sala", "has no part in it"),
        ("sometimes", "example doma -> kasasa", "kasasa is only an option"),
        ("sometimes", "option doma -> salasa", None),
        ("usually", "option doma -> kasaa", "has no part in it"),
        ("", "never doma -> kasaa", None),
        ("", "never doma -> kasasa", "doma is translated as kasasa"),
        ("", "never doma -> salasa", "has the option salasa"),
        ("usually", "never doma -> kasaa", "has the option kasaa"),
        ("usually", "never first doma -> kasaa", None),
        ("usually", "never first doma -> kasasa", "doma is translated as kasasa"),
    ],
)
def test_an_example_speaks_of_the_first_choice_unless_it_says_otherwise(lexicons, frequency, line, problem):
    found = messages(lexicons(edition="2", rows=SYNONYM, transfer=RULE.format(frequency) + line))
    assert [problem in message for message in found] == ([True] if problem else [])


@pytest.mark.parametrize(
    ("frequency", "line", "passes"),
    [
        ("", "example doma -> salasa", True),
        ("sometimes", "example doma -> salasa", True),
        ("", "example doma -> kasaa", False),
        ("usually", "never doma -> kasaa", True),
        ("", "never doma -> salasa", False),
    ],
)
def test_in_a_folder_that_declares_no_edition_any_synonym_will_do(lexicons, frequency, line, passes):
    assert (messages(lexicons(rows=SYNONYM, transfer=RULE.format(frequency) + line)) == []) == passes


@pytest.mark.parametrize(
    ("edition", "line", "passes"),
    [
        ("2", "example sol -> sol", True),
        ("2", "example sol -> zol", False),
        ("2", "option sol -> zol", True),
        ("2", "never sol -> zol", False),
        ("2", "never first sol -> zol", True),
        ("1", "example sol -> zol", True),
    ],
)
def test_the_example_of_a_sound_correspondence(lexicons, edition, line, passes):
    root = lexicons(edition=edition, transfer=f'rule "r"\nwrite s as z cost 1\n{line}')
    assert (messages(root) == []) == passes


def test_words_that_became_keywords_are_still_lemmas_labels_and_marks(lexicons):
    words = ["use", "with", "takes", "shared", "option", "clause", "ends", "predicate", "first"]
    rules = "set Signs = @ { > 1..\n" + "".join(
        f'rule "{word}"\nmatch {word}:[dom | {word} | {{{word}}} | Signs Dat] [{word}]?\nunless [Num] {word}\n'
        f"set {word} Abl\nchange {word}: {word}+Noun -> lip+Noun\nnever {word} -> kasa\n"
        for word in words
    )
    root = lexicons(rules=f"marks {' '.join(words)}\n", transfer=rules)

    assert messages(root) == []
    assert Translator("aa", "bb", lexicons=root).translate("doma") == "kasasa"


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"edition": "# The next one\n3"}, "knows the editions 1 and 2, not '3'"),
        ({"transfer": 'rule "r"\nprefer [Noun]\noption dom -> kasa'}, "belongs under a transfer rule"),
        ({"rules": 'rule "r"\nA:a => :Back _\noption dom+lA -> domla'}, "belongs under a transfer rule"),
        ({"rules": "state Odd\noption dom"}, "belongs under a transfer rule"),
    ],
)
def test_misuse_is_reported(lexicons, files, message):
    assert [message in found for found in messages(lexicons(**files))] == [True]
