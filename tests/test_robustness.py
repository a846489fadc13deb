"""Seeded properties of the whole translator."""

import re
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from translator_gui.checking.lexicons import check_folder
from translator_gui.text.sentences import LONGEST_SENTENCE, split_lines
from translator_gui.translation.resources.library import library_at
from translator_gui.translation.translator import Translator

WORDS = "ev evler Ankara İSTANBUL da de mi değil yardım etti gel iyor dığı için ki ile ve bir ýok üçin deyil бала ъ"
SIGNS = "1 3. %5 1,5 12:30 IV a@b.org www.a.com 'ya ’nın -da - -- ' \" « » ( ) . , ... ? ! + ^DB +Noun < & # _"
ODDITIES = "\t\n\r\xa0\xad\u200b\u0301\u0307\u2028\ufeff\ud800ßﬁǅ½²İı"
FRAGMENTS = [*WORDS.split(), *SIGNS.split(), *ODDITIES, *" " * 12]
TEXTS = st.lists(st.sampled_from(FRAGMENTS) | st.text(max_size=3), max_size=20).map("".join)
PAIRS = list(permutations(library_at().codes, 2))


@pytest.mark.parametrize(("source", "target"), PAIRS)
@settings(max_examples=40)
@given(text=TEXTS)
def test_any_text_translates_line_for_line_with_units_that_cover_it(source, target, text):
    translator = Translator(source, target)
    lines = [line for line, _ in split_lines(text)]
    for line, (translated, _) in zip(lines, split_lines(translator.translate(text)), strict=True):
        assert bool(line.strip()) == bool(translated.strip())
    for line, sentences in zip(lines, translator.lines(lines), strict=True):
        covered = 0
        for sentence in sentences:
            rebuilt = ""
            for unit in sentence.units:
                gap = line[covered : unit.start]
                assert covered <= unit.start and not gap.strip()
                assert unit.source == line[unit.start : unit.end]
                rebuilt += gap * (unit.start > sentence.start) + unit.options[0].text
                covered = unit.end
            assert rebuilt == sentence.target
        assert not line[covered:].strip()


@settings(max_examples=40)
@given(text=TEXTS)
def test_any_text_translates_into_cyrillic(text):
    for target in ("az", "crh", "tk"):
        Translator("tr", target, script="cyrillic").translate(text)


@pytest.mark.parametrize(
    "word",
    [
        "a" * 10_000,
        "ev" + "dekiler" * 25,
        "ev" + "ler" * 50,
        "yap" + "tırt" * 25,
        "1" * 10_000,
        "a-" * 200,
        "a'" * 5_000,
    ],
    ids=lambda word: word[:9],
)
@pytest.mark.parametrize("target", ["az", "tk"])
def test_a_monstrous_word_is_carried_through(word, target):
    assert all(unit.options for sentence in Translator("tr", target).sentences(word) for unit in sentence.units)


def test_a_line_with_no_full_stop_is_cut_into_sentences():
    sentences = Translator("tr", "az").sentences("çocuklar okula gitti ve " * 1000)
    assert max(len(sentence.source.split()) for sentence in sentences) <= LONGEST_SENTENCE


@settings(max_examples=60)
@given(data=st.data())
def test_a_damaged_rule_file_gives_a_located_fault(lexicons, data):
    root = lexicons()
    path = data.draw(st.sampled_from(sorted(root.glob("aa/*.rules"))))
    pieces = re.findall(rb"\w+|\W", path.read_bytes())
    at = data.draw(st.integers(0, len(pieces) - 1))
    damage = (
        st.sampled_from(pieces) | st.binary(max_size=2) | st.text('"()[]{}|*:_<=>+\\\n', max_size=2).map(str.encode)
    )
    pieces[at : at + data.draw(st.integers(0, 3))] = [data.draw(damage)]
    path.write_bytes(b"".join(pieces))
    for fault in check_folder(root):
        assert fault.place.file.startswith(str(root)) and fault.place.line >= 1 and fault.place.column >= 1
