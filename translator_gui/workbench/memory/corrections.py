"""What a segment of the document teaches, and which other segments that reaches."""

from collections.abc import Callable, Collection, Iterable, Sequence

from ...text.casing import Casing
from ...translation.disambiguation.adaptation import key_of_lesson
from ...translation.inner import as_one_sentence, result_of, route_of
from ...translation.lesson import Lesson
from ...translation.translator import Translator
from ..document import picking
from ..document.pending import SEGMENTS_BEFORE
from ..document.segment import Segment
from ..learning.extraction import insisted, lessons_in
from ..learning.word_alignment import Bitext
from .folding import folded, tidy
from .recalling import LEAST_REPAIRED


def lessons_of(segment: Segment, translator: Translator) -> list[Lesson]:
    return [lesson for _, lesson in _by_span(segment, translator)]


def lessons_at(segment: Segment, link: int, translator: Translator) -> list[Lesson]:
    """What the person's text says of this link's words, as lessons that are to hold everywhere."""
    start, end = picking.source_span(segment, link)
    return [
        insisted(lesson)
        for (first, last), lesson in _by_span(segment, translator)
        if first < end and start < last and lesson.word.target.lemma
    ][:1]


def lemmas_of(lessons: Iterable[Lesson]) -> set[str]:
    return {lemma for lesson in lessons for lemma in (key_of_lesson(lesson)[0], lesson.rival) if lemma}


def redrafted(
    segments: Sequence[Segment], lemmas: Collection[str], translator: Translator, casing: Casing
) -> dict[int, Segment]:
    """By index, the unconfirmed segments that have these words, as this translator would have them. Typing stays."""
    has_word, changed = _mentions(lemmas), {}
    for index, old in enumerate(segments):
        if old.sentence and not old.is_confirmed and has_word(old):
            before = [one.sentence for one in segments[max(index - SEGMENTS_BEFORE, 0) : index] if one.sentence]
            if sentence := as_one_sentence(translator, old.source, before):
                changed[index] = picking.with_sentence(old, sentence, casing)
    return changed


def taught_by(segment: Segment, translator: Translator) -> Callable[[Segment], bool]:
    """Tells the segments whose draft may change when this one is confirmed, or no longer is."""
    from rapidfuzz import fuzz

    corrected = lemmas_of(lesson for lesson in lessons_of(segment, translator) if lesson.corrections)
    known = route_of(translator).profile.lessons.by_word
    own = result_of(segment.sentence).lemmas if segment.sentence else ()
    has_word = _mentions(corrected | {lemma for lemma, _ in known if lemma in own})
    source = folded(segment.source)

    def is_taught(other: Segment) -> bool:
        if other.is_protected:
            return False
        return has_word(other) or bool(fuzz.ratio(folded(other.source), source, score_cutoff=LEAST_REPAIRED))

    return is_taught


def _by_span(segment: Segment, translator: Translator) -> list[tuple[tuple[int, int], Lesson]]:
    """Each with its span in the source. A sentence may be confirmed before its turn to be translated has come."""
    if not (sentence := segment.sentence):
        if (sentence := as_one_sentence(translator, segment.source)) is None:
            return []
        sentence = picking.replay(sentence, segment.picks)[0]
    bitext = Bitext(sentence, tidy(segment.text))
    starts = [token.start - sentence.start for token in bitext.tokens]
    return [
        ((starts[tokens[0]], bitext.tokens[tokens[-1]].end - sentence.start), lesson)
        for tokens, lesson in lessons_in(bitext, tidy(segment.source))
    ]


def _mentions(lemmas: Collection[str]) -> Callable[[Segment], bool]:
    """Tells the segments that may have one of these words. A new word or phrase is none of their lemmas yet."""
    beginnings = [[folded(word)[: max(len(word) - 2, 2)] for word in lemma.split()] for lemma in lemmas]

    def has_word(segment: Segment) -> bool:
        source = folded(segment.source)
        return picking.has_any_lemma(segment, lemmas) or any(all(map(source.__contains__, one)) for one in beginnings)

    return has_word
