"""What the application may ask of the public classes beyond their public members.

Nothing here is promised to other programs, and importing it does not load the engine.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..text.casing import Casing
    from .decoding.doubts import Signs
    from .decoding.recipes import Work
    from .disambiguation.readings import Reading
    from .pipeline import Route
    from .result import Result
    from .sentence import Option, Sentence, Unit
    from .translator import Translator


def result_of(sentence: Sentence) -> Result:
    """Its text, span pairs and lemmas, at no cost."""
    return sentence._result


def target_casing(sentence: Sentence) -> Casing:
    return sentence._recipe.route.forms.language.casing


def sentence_from(result: Result, translator: Translator) -> Sentence:
    """For a result made elsewhere, such as in another process, by a translator that was set up in the same way."""
    return translator._adopt(result)


def shed_readings(sentence: Sentence) -> None:
    """Frees its readings and options, of which a book has too many. They are worked out again if asked for."""
    sentence._shed()


def twin_of(sentence: Sentence) -> Sentence:
    """The same translation, whose options another thread may work out and throw away."""
    return type(sentence)(sentence._result, sentence._recipe)


def is_worked_out(sentence: Sentence) -> bool:
    """Whether it holds its links and their options now."""
    return "links" in vars(sentence)


def sentence_spans(translator: Translator, line: str) -> list[tuple[int, int]]:
    """Where each of the line's sentences starts and ends, without translating them."""
    return [(tokens[0].start, tokens[-1].end) for tokens in translator._route.reader.sentences(line)]


def as_one_sentence(translator: Translator, text: str, before: Sequence[Sentence] = ()) -> Sentence | None:
    """The text, not cut where the translator would cut it. None if it is blank."""
    return translator._as_one_sentence(text, before)


def signs_of(unit: Unit) -> Signs | None:
    """The value of each sign that its first option is wrong; None if it is beyond doubt."""
    return unit._signs


def readings_of(option: Option) -> list[Reading]:
    """Of its source words, in their order."""
    return option._readings


def work_of(sentence: Sentence) -> Work:
    """Its tokens with their ranked readings, and its draft."""
    return sentence._worked_out()


def route_of(owner: Sentence | Translator) -> Route:
    return owner._recipe.route


def spelling_of(option: Option) -> str:
    """The standard spelling that its source was read as; empty if that is how it was typed."""
    readings = option._readings
    if not any(reading.read_as for reading in readings):
        return ""
    texts = (
        one.read_as.text if one.read_as else "".join(one.analysis.morphemes) if one.analysis else "" for one in readings
    )
    return " ".join(filter(None, texts))


def kept_root(option: Option) -> str:
    """If it is one name that keeps its own letters, that name."""
    words = [reading.word for reading in option._readings]
    is_kept = len(words) == 1 and words[0].entries and words[0].entries[-1].lemma == words[0].lemma
    return words[0].lemma if is_kept and not words[0].lemma.islower() else ""
