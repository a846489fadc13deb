"""A negation that was lost or gained, and a verb in another person."""

from collections.abc import Iterator, Sequence

from ...morphology.analysis import Analysis
from ...rules.tags import Tags
from ...translation.resources.library import library_at
from ...translation.transfer.endings import ending_of
from ..finding import Finding, FindingKind
from ..learning.word_alignment import translation_of
from .sides import Compared, Word
from .vocabulary import words_of_kind

NEGATIVE = "Neg"
_MAY_NEGATE = frozenset([NEGATIVE, "Without", "NotState", "WithoutHavingDoneSo"])
_PERSON, _TENSE = "Person", "Tense"


def check_negation(compared: Compared) -> Iterator[Finding]:
    """A construction may be negative in one language only. So the draft must agree with the source."""
    source, target = compared.source_words, compared.target_words
    drafted = (placed.word for placed in compared.bitext.draft.words)
    in_draft = sum(NEGATIVE in word.tags or word.target in words_of_kind("negator") for word in drafted)
    # A form that might be another word is negative if it translates a negative verb, and can be that.
    kept = [new for old, new, forms, _ in _verbs(compared) if _negates(old) and any(NEGATIVE in f.tags for f in forms)]
    negated, negating = list(filter(_negates, source)), [word for word in target if _negates(word) or word in kept]
    flipped = list(_flipped_verbs(compared))
    if min(len(negated), in_draft) > (possible := sum(map(_may_negate, target))) and (flipped or not possible):
        word = next((old for old, _ in flipped if old in negated), negated[0])
        yield Finding(FindingKind.NEGATION, f"the negation of {word.token.text} is not in the translation")
    elif len(negating) > (possible := max(sum(map(_may_negate, source)), in_draft)) and (flipped or not possible):
        token = next((new for _, new in flipped if new in negating), negating[0]).token
        yield Finding(
            FindingKind.NEGATION, f"{token.text} is negative, and the source is not", (token.start, token.end)
        )
    elif {_negates(old) for old, _ in flipped} == {True, False}:
        old, new = next((old, new) for old, new in flipped if _negates(new))
        yield Finding(
            FindingKind.NEGATION,
            f"{new.token.text} is negative, and {old.token.text} is not",
            (new.token.start, new.token.end),
        )


def check_person(compared: Compared) -> Iterator[Finding]:
    """Politeness and agreement change the number of the second and third persons, so only "I" and "we" keep theirs."""
    bitext = compared.bitext
    for old, new, analyses, drafted in _verbs(compared):
        wanted = {_person(drafted), *(_person(one.tags) for one in old.likely)}
        written = {_person(one.tags) for one in new.possible}
        # An auxiliary, a particle or a pronoun may carry the person in the verb's place.
        others = (word for word in compared.target_words if word is not new)
        elsewhere = {
            tag[:2]
            for word in others
            for one in word.likely
            for tag in one.tags
            if one.tags[0] != "Noun" and _is(tag, _PERSON)
        }
        has_helper = any(one.reading is None and old.token is bitext.tokens[one.source[-1]] for one in bitext.anchors)
        is_other = len(wanted) == 1 and "" not in wanted | written and not wanted & written
        if is_other and not has_helper and not (written == {"A3"} and min(wanted)[:2] in elsewhere) and analyses:
            message = f"{new.token.text} is in another person than {old.token.text}"
            yield Finding(FindingKind.PERSON, message, (new.token.start, new.token.end))


def _verbs(compared: Compared) -> Iterator[tuple[Word, Word, Sequence[Analysis], Tags]]:
    """Each source verb whose translation is known, with that word's analyses as this verb, and the draft's tags."""
    bitext = compared.bitext
    for anchor in bitext.anchors:
        token = anchor.source[-1]
        used = bitext.draft.used.get(token)
        if anchor.reading and used and anchor.reading.word.lemma == used.word.lemma and used.word.tags[:1] == ("Verb",):
            new, root = compared.target_words[anchor.target[-1]], translation_of(anchor.reading).rpartition(" ")[2]
            analyses = [one for one in new.possible if one.lemma == root and one.tags[0] == "Verb"]
            yield compared.source_words[token], new, analyses, bitext.tags_in_draft(token, used)


def _flipped_verbs(compared: Compared) -> Iterator[tuple[Word, Word]]:
    for old, new, analyses, drafted in _verbs(compared):
        if (
            analyses
            and _negates(old) == (NEGATIVE in drafted)
            and all((NEGATIVE in one.tags) != _negates(old) for one in analyses)
        ):
            yield old, new


def _negates(word: Word) -> bool:
    return bool(word.likely) and all(
        NEGATIVE in one.tags or one.lemma in words_of_kind("negator") for one in word.likely
    )


def _may_negate(word: Word) -> bool:
    lemmas = {word.key, word.key.partition("-")[0], *(one.lemma.rpartition(" ")[2] for one in word.possible)}
    is_listed = not lemmas.isdisjoint([*words_of_kind("negator"), *words_of_kind("negative")])
    return is_listed or any(not _MAY_NEGATE.isdisjoint(one.tags) for one in word.possible)


def _person(tags: Tags) -> str:
    """Of a finite verb."""
    ending = ending_of(tags)
    person = next((tag for tag in ending if _is(tag, _PERSON)), "") if any(_is(tag, _TENSE) for tag in ending) else ""
    return person if person.startswith("A1") else person[:2]


def _is(tag: str, kind: str) -> bool:
    return library_at().tags.kind(tag) == kind
