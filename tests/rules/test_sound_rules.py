import pytest

from translator_gui.morphology.alphabet import Alphabet, split_symbols
from translator_gui.morphology.automata import compile_sounds
from translator_gui.rules.parser import parse_files


@pytest.fixture
def spell(tmp_path):
    def spellings(rules, *words):
        path = tmp_path / "sounds.rules"
        path.write_text(f'set Vowel = a e\npairs k:g\nrule "r"\n{rules}', "utf-8")
        statements = parse_files([path], tmp_path)
        sounds = compile_sounds(statements, Alphabet(statements, "aekgnpb"))
        spelled = (sounds.spell(sounds.start, split_symbols(word)) for word in words)
        return [" ".join(sorted(text for text, state in found if sounds.can_end(state))) for found in spelled]

    return spellings


@pytest.mark.parametrize(
    ("operator", "inside", "outside"),
    [("=>", "aga aka", "akn"), ("<=", "aga", "agn akn"), ("<=>", "aga", "akn"), ("/<=", "aka", "agn akn")],
)
def test_the_four_operators(spell, operator, inside, outside):
    assert spell(f"k:g {operator} Vowel _ Vowel", "aka", "akn") == [inside, outside]


def test_several_contexts_and_an_exception(spell):
    rules = "k:g <=> _ Vowel\n or n _ $\n except $ _"
    assert spell(rules, "aka", "ank", "ak", "ka") == ["aga", "ang", "ak", "ka"]


def test_two_rules_for_one_pair_add_their_contexts(spell):
    assert spell('k:g <=> _ a\nrule "s"\nk:g <=> _ e', "ka", "ke", "kn") == ["ga", "ge", "kn"]


def test_where_repeats_a_rule_column_by_column(spell):
    assert spell("Hard:Soft <=> _ Vowel\n where Hard = k p, Soft = g b", "kapa", "kpa") == ["gaba", "kba"]


def test_a_context_can_name_the_surface_side(spell):
    assert spell("k:g <=> _ a\np:b <=> _ :g", "pka", "pke") == ["bga", "pke"]
