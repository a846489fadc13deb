"""What one sentence and a person's translation of it teach.

Each anchored word is a vote for the translation that it has. The words of a gap are cut into chunks, each of which ends
in an inflected word, and each pair of chunks is a vote for a new row. That vote is a whole one only for a plain
substitution: the words inflect alike, and most of the sentence stayed. A rewording gives part of a vote.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache

from ...morphology.stems import read_lemma
from ...text.tokens import Kind
from ...translation.disambiguation.adaptation import form_of, key_of, neighbours, sense_label, usual_reading
from ...translation.disambiguation.readings import Reading
from ...translation.lesson import EVERYWHERE, Lesson, contexts_of
from ...translation.personal_word import PersonalWord, Side
from ...translation.pipeline import Route
from ...translation.resources.library import library_at
from ...translation.status import Status
from .citation import citation_forms, has_owner
from .terms import Term, head_reading, is_bare, term_for
from .word_alignment import Anchor, Bitext, Gap, tokens_of, translation_of

PLAIN, REWORDED, LEFT_OUT, INSISTED = 1.0, 0.5, 0.3, 3.0
"""The votes of a use."""
LEAST_KEPT_SHARE = 0.5
LONGEST_TERM = 4
LIGHT_VERBS = 4
"""So many verbs are taken for light ones: those that end the most phrases of the dictionary."""

Taught = tuple[range, Lesson]
"""With the source tokens that it is about."""


def lessons_in(bitext: Bitext, source: str) -> list[Taught]:
    return _Extraction(bitext, source).lessons()


def insisted(lesson: Lesson) -> Lesson:
    """For a translation that is to be used throughout: it passes all earlier votes, beside any neighbour."""
    contexts = dict.fromkeys([*lesson.contexts, EVERYWHERE], INSISTED)
    return lesson._replace(votes=INSISTED, corrections=INSISTED, contexts=contexts)


class _Extraction:
    def __init__(self, bitext: Bitext, source: str) -> None:
        self._bitext, self._source = bitext, source
        self._lemmas = [readings[0].word.lemma for readings in bitext.readings]
        self._is_mostly_kept = bitext.anchored_share >= LEAST_KEPT_SHARE

    def lessons(self) -> list[Taught]:
        bitext = self._bitext
        found = [taught for gap in (*bitext.gaps, *self._undone_phrases()) for taught in self._of_gap(gap)]
        settled = {token for tokens, lesson in found if lesson.votes >= PLAIN for token in tokens}
        in_gaps = {at for gap in bitext.gaps for at in gap.target}
        for anchor in bitext.anchors:
            if anchor.reading and not settled.issuperset(anchor.source):
                found += self._of_anchor(anchor, anchor.reading, in_gaps)
        spoken_for = {token for tokens, _ in found for token in tokens}
        for token, reading in bitext.draft.used.items():
            if token not in spoken_for and self._is_teachable(token, reading):
                tokens = tokens_of(reading, token)
                found.append(self._taught(tokens, self._word(reading, ""), reading, LEFT_OUT, is_correction=False))
        return found

    def _of_anchor(self, anchor: Anchor, reading: Reading, in_gaps: set[int]) -> Iterator[Taught]:
        bitext, token = self._bitext, anchor.source[-1]
        if not self._is_teachable(token, reading):
            return
        votes, added = PLAIN, anchor.target.start - 1
        follows_new_word = added in bitext.free and added not in in_gaps and bitext.typed.is_word(added)
        # That word may be a part of the term, or only of this sentence.
        if follows_new_word and (term := term_for(bitext, anchor.source, range(added, anchor.target.stop))):
            votes = REWORDED
            yield self._taught(anchor.source, term.word, head_reading(bitext, anchor.source), REWORDED)
        unlearned = usual_reading(bitext.readings[token])
        offered = {(key_of(one), translation_of(one)) for one in (bitext.readings[token][0], unlearned)}
        is_correction = offered != {(key_of(reading), translation_of(reading))}
        word = self._word(reading, translation_of(reading))
        tokens, lesson = self._taught(anchor.source, word, reading, votes, is_correction=is_correction)
        if not reading.covers and len({key_of(one) for one in bitext.readings[token] if one.analysis}) > 1:
            is_other_word = key_of(unlearned) != key_of(reading) and not unlearned.covers
            contexts = {**lesson.contexts, form_of(reading): votes}
            lesson = lesson._replace(contexts=contexts, rival=unlearned.word.lemma * is_other_word)
        yield tokens, lesson

    def _undone_phrases(self) -> Iterator[Gap]:
        """The draft's phrases that the person translated word by word."""
        for token, reading in self._bitext.draft.used.items():
            tokens = tokens_of(reading, token)
            anchors = {(anchor.source, anchor.target) for anchor in map(self._bitext.anchor_of, tokens) if anchor}
            if len(anchors) > 1 and sum(len(source) for source, _ in anchors) == len(tokens):
                target = range(min(one.start for _, one in anchors), max(one.stop for _, one in anchors))
                if len(target) == sum(len(one) for _, one in anchors):
                    yield Gap(tokens, target)

    def _of_gap(self, gap: Gap) -> Iterator[Taught]:
        bitext, gap = self._bitext, self._widened(gap)
        sources = _chunks(gap.source, self._goes_on)
        targets = _chunks(gap.target, lambda at: all(is_bare(one.tags) for one in bitext.typed.listed(at)[:1]))
        pairs = [(gap.source, gap.target)]
        if len(sources) == len(targets):
            pairs = list(zip(sources, targets, strict=True))
        elif len(gap.source) == len(gap.target) and not self._is_one_phrase(gap.source):
            pairs = _word_for_word(gap.source, gap.target)
        if len(gap.source) <= 3 and not self._inflect_alike(pairs[:-1]):
            pairs = [(gap.source, gap.target)]
        is_plain = gap.is_in_place and (self._is_mostly_kept or self._is_all_that_changed(gap, len(pairs)))
        for source, target in pairs:
            is_even = len(source) == len(target) > 1 and not self._is_one_phrase(source)
            is_even = is_even and self._inflect_alike(_word_for_word(source, target)[:-1])
            if is_even and self._is_clause(source) and not self._ends_in_light_verb(target):
                yield from self._of_terms(_word_for_word(source, target), is_plain)
            else:
                yield from self._of_terms([(source, target)], is_plain)
                yield from self._of_terms(_word_for_word(source, target) * is_even, False)

    def _inflect_alike(self, pairs: list[tuple[range, range]]) -> bool:
        terms = (term_for(self._bitext, source, target) for source, target in pairs)
        return all(term and term.is_inflected_alike for term in terms)

    def _ends_in_light_verb(self, target: range) -> bool:
        light = _heads_of_many_phrases(*self._bitext.route.codes[:-3:-1])
        return any(analysis.lemma in light for analysis in self._bitext.typed.listed(target[-1])[:1])

    def _of_terms(self, pairs: list[tuple[range, range]], is_plain: bool) -> Iterator[Taught]:
        for source, target in pairs:
            if max(len(source), len(target)) <= LONGEST_TERM and (term := term_for(self._bitext, source, target)):
                votes = PLAIN if is_plain and self._is_substitution(term, source, target) else REWORDED
                yield self._taught(source, term.word, head_reading(self._bitext, source), votes)

    def _is_substitution(self, term: Term, source: range, target: range) -> bool:
        is_light = len(source) == 1 and term.word.source.lemma in _light_verbs(self._bitext.route)
        return term.is_inflected_alike and abs(len(source) - len(target)) <= 2 and not is_light

    def _widened(self, gap: Gap) -> Gap:
        """The head of a compound, or a light verb, means what it does only with the word before it."""
        bitext, first = self._bitext, gap.source.start
        head, before = bitext.readings[first][0], bitext.anchor_of(first - 1)
        if len(gap.source) > 1 or not before or not before.reading or before.target.stop != gap.target.start:
            return gap
        is_bound = has_owner(head.word.tags) or head.word.lemma in _light_verbs(bitext.route)
        if is_bound and not head.covers and before.reading.word.tags == citation_forms().singular:
            return Gap(range(before.source.start, first + 1), range(before.target.start, gap.target.stop))
        return gap

    def _goes_on(self, token: int) -> bool:
        """Whether the next token belongs to the same chunk."""
        used = self._bitext.draft.used
        return token not in used or is_bare(used[token].word.tags)

    def _is_one_phrase(self, source: range) -> bool:
        return bool(head_reading(self._bitext, source).covers)

    def _is_clause(self, source: range) -> bool:
        """A verb with its subject or object, and not a phrase of a light verb."""
        word = head_reading(self._bitext, source).word
        return word.tags[:1] == citation_forms().infinitive[:1] and word.lemma not in _light_verbs(self._bitext.route)

    def _is_all_that_changed(self, gap: Gap, chunks: int) -> bool:
        """One term may be most of a short sentence, or all of a heading."""
        is_term = len(gap.source) == 1 or self._is_one_phrase(gap.source) or not self._is_clause(gap.source)
        return len(self._bitext.gaps) == chunks == 1 and is_term

    def _is_teachable(self, token: int, reading: Reading) -> bool:
        is_word = self._bitext.tokens[token].kind is Kind.WORD and bool(reading.word.entries)
        return (
            is_word and not reading.is_several_words and (reading.word.status is not Status.KEPT or _is_name(reading))
        )

    def _word(self, reading: Reading, translation: str) -> PersonalWord:
        codes, word = self._bitext.route.codes, reading.word
        part = "+".join(word.tags[:2] if _is_name(reading) else word.tags[:1])
        listed = self._bitext.route.profile.words.row_of(word.lemma, word.tags[0], translation)
        return listed or PersonalWord(Side(codes[0], word.lemma), Side(codes[-1], translation), part)

    def _taught(
        self, tokens: range, word: PersonalWord, reading: Reading, votes: float, *, is_correction: bool = True
    ) -> Taught:
        alike = [one for one in self._bitext.readings[tokens[-1]] if key_of(one) == key_of(reading)] or [reading]
        is_same_word = reading.word.lemma == read_lemma(word.source.lemma)[0] and bool(reading.word.entries)
        sense = sense_label(alike, reading) if is_same_word else ""
        contexts = dict.fromkeys(contexts_of(*neighbours(self._lemmas, tokens[0], tokens[-1])), votes)
        return tokens, Lesson(
            word, sense, votes, votes * is_correction, contexts, self._source, self._bitext.typed.text
        )


def _is_name(reading: Reading) -> bool:
    return reading.word.tags[:2] == citation_forms().name[:2] and not reading.word.lemma.islower()


def _chunks(tokens: range, goes_on: Callable[[int], bool]) -> list[range]:
    stops = [token + 1 for token in tokens if token == tokens[-1] or not goes_on(token)]
    return [range(start, stop) for start, stop in zip([tokens.start, *stops], stops, strict=False)]


def _word_for_word(source: range, target: range) -> list[tuple[range, range]]:
    return [(range(one, one + 1), range(other, other + 1)) for one, other in zip(source, target, strict=False)]


def _light_verbs(route: Route) -> frozenset[str]:
    return _heads_of_many_phrases(route.codes[0], route.codes[1])


@lru_cache
def _heads_of_many_phrases(source: str, target: str) -> frozenset[str]:
    verb = citation_forms().infinitive[0]
    lemmas = (lemma for lemma, part in library_at().direction(source, target).entries if part == verb)
    heads = Counter(lemma.rpartition(" ")[2] for lemma in lemmas if " " in lemma)
    return frozenset(head for head, _ in heads.most_common(LIGHT_VERBS))
