"""The places where a pattern is not even tried."""

import random

import pytest

from translator_gui import Translator
from translator_gui.translation.transfer import engine

PIECES = ["$", "[Num]", "[Verb]", "[Num]?", "[Num]*", "![Verb]", "($ | [Num])", "([Verb] [Num])?", "@echo", "[]*"]
ACTION = "insert after n: ko+Postp"
WORDS = ["dom", "lip", "2", "berete", "ko"]


def test_no_place_where_a_pattern_fits_is_passed_over(lexicons, monkeypatch):
    pick = random.Random(1)
    text = "\n".join(" ".join(pick.choices(WORDS, k=pick.randint(1, 6))) for _ in range(40))
    rules = [
        f'rule "r{number}"\nmatch {" ".join(pick.sample(PIECES, 2))} n:[Noun] {pick.choice(PIECES)}\n{ACTION}\n'
        for number in range(60)
    ]
    translator = Translator("aa", "bb", lexicons=lexicons(transfer="".join(rules)))
    quick = translator.translate(text)
    monkeypatch.setattr(engine, "_starts", lambda _pass, words, earliest: list(range(earliest, len(words)))[::-1])
    assert translator.translate(text) == quick
    assert quick.count("ko") > 2 * text.count("ko")


@pytest.mark.parametrize(
    ("context", "target"),
    [
        ("after $", "salas kasa kasa"),
        ("before $", "kasa kasa salas"),
        ("after $ [Noun]?", "salas salas kasa"),
        ("before [Num]* $", "kasa kasa salas"),
        ("after ($ | [Num]) before [Noun]", "salas kasa kasa"),
    ],
)
def test_a_choice_at_the_edge_of_the_sentence(lexicons, context, target):
    folder = lexicons(rows="dom\tNoun\t\tsalas\n", transfer=f'rule "r"\nprefer [=salas] {context} by 3')
    assert Translator("aa", "bb", lexicons=folder).translate("dom dom dom") == target
