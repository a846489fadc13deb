"""Runs the checks."""

from collections.abc import Iterable, Iterator, Sequence

from ...formats.document import CueText
from ...spelling.speller import Speller
from ...translation.sentence import Sentence
from ..finding import Finding, FindingKind
from ..memory.folding import canonical
from .grammar import check_negation, check_person
from .numbers import check_numbers
from .sides import Compared
from .wording import check_doubling, check_placeholders, check_spelling, check_terms, check_untranslated

CHECKS = (
    check_numbers,
    check_negation,
    check_person,
    check_placeholders,
    check_untranslated,
    check_terms,
    check_doubling,
)
LONGEST_LINE, MOST_LINES, MOST_CHARACTERS_A_SECOND = 42, 2, 20


def review_sentence(sentence: Sentence, translation: str, speller: Speller) -> list[Finding]:
    """`sentence` is the engine's own translation of the source."""
    if not translation.strip():
        return [Finding(FindingKind.UNTRANSLATED, "the translation is empty")]
    compared = Compared(sentence, translation)
    found = [*(finding for check in CHECKS for finding in check(compared)), *check_spelling(compared, speller)]
    return list({finding.key: finding for finding in found}.values())


def review_cues(cues: Iterable[CueText]) -> Iterator[Finding]:
    for cue in cues:
        if (longest := max(map(len, cue.lines), default=0)) > LONGEST_LINE:
            yield Finding(FindingKind.SUBTITLE, f"a line at {cue.start} has {longest} characters; {LONGEST_LINE} fit")
        if len(cue.lines) > MOST_LINES:
            yield Finding(FindingKind.SUBTITLE, f"the cue at {cue.start} has {len(cue.lines)} lines")
        if (speed := cue.characters_a_second) > MOST_CHARACTERS_A_SECOND:
            yield Finding(FindingKind.SUBTITLE, f"the cue at {cue.start} is too fast: {speed} characters a second")


def review_consistency(pairs: Sequence[tuple[str, str]], codes: tuple[str, str]) -> dict[int, Finding]:
    """By index, the translations that differ from the first one of the same source."""
    first: dict[str, str] = {}
    found = {}
    for index, (source, text) in enumerate(pairs):
        earlier = first.setdefault(canonical(source, codes[0]), text) if source and text.strip() else text
        if earlier != text and canonical(earlier, codes[1]) != canonical(text, codes[1]):
            found[index] = Finding(FindingKind.INCONSISTENT, f"the same source was translated before as: {earlier}")
    return found
