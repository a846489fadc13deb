"""Finds the second dictionary's phrases among the words that reach the language between.

The first dictionary has no row for a phrase that its two languages say word for word, though the target may say it
otherwise. So the words are written out, and looked up as a text's are. Each phrase acts as a `usually` rule does: the
translation word by word stays among the options.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..morphology.stems import COMPOUND
from ..rules import syntax as s
from .disambiguation.readings import Reading
from .generation.generator import Generator
from .lexical.phrases import phrases_in
from .lexical.user_dictionary import LEARNED, PERSONAL
from .lexical.words import Placed, Word, joined
from .reader import Reader
from .status import Status
from .transfer.engine import Application, Trace


class Phrase(NamedTuple):
    first: int
    last: int
    placed: Placed


def phrases_between(words: list[Placed], forms: Generator, reader: Reader, trace: Trace) -> Iterator[Phrase]:
    """From left to right, and the longest where several begin at one word. `reader` leads on from `forms`."""
    texts = [((_is_shipped(placed.word) and forms.write(placed.word)) or "",) for placed in words]
    longest: dict[int, tuple[int, Word]] = {}
    for last, text, covers in phrases_in(texts, range(len(words)), reader.language):
        is_unbroken = len(covers) == covers[0]
        if is_unbroken and (word := _inflected_like(words[last].word, reader.phrase(text, covers, False))):
            longest[last - covers[0]] = last, word
    reached = 0
    for first, (last, word) in longest.items():
        if first >= reached:
            tokens = joined(*[placed.sources for placed in words[first : last + 1]])
            rule = s.Rule(word.entries[0].place, f"{word.lemma} → {word.target}", "usually")
            applied = (rule.place, tokens[0]) not in trace.thrown
            trace.applications.append(Application(rule, tokens, applied))
            reached = last + 1
            if applied:
                yield Phrase(first, last, Placed(word, tokens, words[last].key))


def _is_shipped(word: Word) -> bool:
    return bool(word.tags) and word.status is Status.SURE and word.entries[0].place not in (PERSONAL, LEARNED)


def _inflected_like(last: Word, readings: list[Reading]) -> Word | None:
    """A compound's own suffix is no owner's, so only its case is compared."""
    words = [reading.word for reading in readings]
    same = (word for word in words if word.tags == last.tags and COMPOUND not in word.marks)
    compounds = (word for word in words if word.tags[-1] == last.tags[-1] and COMPOUND in word.marks)
    fixed = (word for word in words if word.stem and word.tags == word.stem.tags)
    return next(same, None) or next(compounds, None) or next(fixed, None)
