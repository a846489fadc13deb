"""A sentence and its translation, as the checks see them.

A word may have several analyses, so each side says both what it surely has and what it may have. A check finds a fault
only where one side surely has what the other cannot have.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ...morphology.stems import RARE
from ...text.tokens import Token
from ...translation.sentence import Sentence
from ..learning.word_alignment import Bitext

PLAUSIBLE_MARGIN = 2.5


class Word(NamedTuple):
    token: Token
    key: str
    """In small Latin letters."""
    likely: Sequence[Analysis]
    """It is surely one of these."""
    possible: Sequence[Analysis]


class Compared:
    def __init__(self, sentence: Sentence, translation: str) -> None:
        self.sentence, self.source, self.translation = sentence, sentence.source, translation

    @cached_property
    def bitext(self) -> Bitext:
        return Bitext(self.sentence, self.translation)

    @cached_property
    def source_words(self) -> list[Word]:
        bitext, language = self.bitext, self.bitext.route.reader.language
        words = []
        for at, token in enumerate(bitext.tokens):
            used = bitext.draft.used.get(at)
            possible = [one.analysis for one in bitext.readings[at] if one.analysis]
            likely = [used.analysis] if used and used.analysis else []
            words.append(Word(token, language.casing.lower(language.read(token.text)), likely, possible))
        return words

    @cached_property
    def target_words(self) -> list[Word]:
        typed = self.bitext.typed
        words = []
        for at, token in enumerate(typed.tokens):
            listed = typed.listed(at)
            near = [
                one for one in listed if one.cost <= listed[0].cost + PLAUSIBLE_MARGIN and RARE not in one.stem.marks
            ]
            words.append(Word(token, typed.keys[at], near, listed or typed.language.guess(typed.keys[at])))
        return words
