"""Aligns a person's translation with its source, by lemma.

A source word is anchored where the person's text has the draft's own form of it, or any form of any translation that
one of its readings has. The anchors are taken greedily: the longer, the cheaper and the nearer to their own place, the
sooner. What is left on the two sides lies in gaps. These languages have much the same word order, so a gap in the
source answers to the gap beside the same anchor in the translation.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ...rules.tags import Tags
from ...text.tokens import Kind
from ...translation.disambiguation.readings import Reading
from ...translation.inner import route_of, work_of
from ...translation.sentence import Sentence
from .typed_text import TypedText

MOST_READINGS = 40
SAME_FORM, FURTHER_WORD, COST, DISTANCE = 0.5, 0.6, 0.1, 2.0
"""How anchors are scored against each other."""
FARTHEST_OTHER_READING = 0.45
"""As a share of the sentence. A word that is farther from its place is more likely another's."""


class Anchor(NamedTuple):
    source: range
    target: range
    reading: Reading | None
    """The one whose translation the person used. None for a word that a rule made, such as an auxiliary."""


class Gap(NamedTuple):
    source: range
    target: range
    is_in_place: bool = True
    """False if the two are paired only because nothing else is left."""


class Bitext:
    def __init__(self, sentence: Sentence, translation: str) -> None:
        self.route, self.draft_text = route_of(sentence), sentence.target
        drafter, self.draft = work_of(sentence)
        self.tokens, self.readings = drafter.tokens, drafter.readings
        self.typed = TypedText(translation, self.route.forms.language)
        self.anchors: list[Anchor] = []
        self._anchored: dict[int, Anchor] = {}
        self.free = set(range(len(self.typed)))
        """The typed tokens that no anchor has."""
        for _, _, anchor in sorted((-score, at, anchor) for at, (score, anchor) in enumerate(self._candidates())):
            self._take(anchor)
        self.gaps = self._paired_gaps()

    def is_word(self, token: int) -> bool:
        return self.tokens[token].kind is Kind.WORD

    def anchor_of(self, token: int) -> Anchor | None:
        return self._anchored.get(token)

    @property
    def anchored_share(self) -> float:
        """Of the source's words."""
        words = list(filter(self.is_word, range(len(self.tokens))))
        return sum(token in self._anchored for token in words) / len(words) if words else 1

    def tags_in_draft(self, token: int, reading: Reading) -> Tags:
        """As the transfer rules left them."""
        lemma = reading.word.entries[-1].lemma if reading.word.entries else ""
        own = (placed.word for placed in self.draft.words if token in placed.sources)
        return next((word.tags for word in own if word.target == lemma and word.tags), reading.word.tags)

    def _candidates(self) -> Iterator[tuple[float, Anchor]]:
        yield from self._from_draft()
        for token, readings in enumerate(self.readings):
            for reading in readings[:MOST_READINGS] if self.tokens[token].kind is not Kind.PUNCTUATION else ():
                source = tokens_of(reading, token)
                for target in self.typed.places_of_lemma(translation_of(reading)):
                    is_in_use = reading is self.draft.used.get(token)
                    if is_in_use or self._distance(source, target) <= FARTHEST_OTHER_READING or len(self.tokens) < 6:
                        behind = 0 if is_in_use else 1 + min(reading.cost - readings[0].cost, 8)
                        yield self._scored(Anchor(source, target, reading), -COST * behind)

    def _from_draft(self) -> Iterator[tuple[float, Anchor]]:
        for placed in self.draft.words:
            word, token = placed.word, placed.sources[-1]
            owners = ((at, self.draft.used.get(at)) for at in placed.sources)
            token, reading = next(
                ((at, one) for at, one in owners if one and translation_of(one) == (word.target or word.lemma)),
                (token, None),
            )
            source = tokens_of(reading, token) if reading else range(token, token + 1)
            form = (word.tags and word.entries and self.route.forms.write(word)) or self.tokens[token].text
            for target in self.typed.places_of_form(form):
                yield self._scored(Anchor(source, target, reading), SAME_FORM if reading else -SAME_FORM)
            for target in self.typed.places_of_lemma(word.target) if reading is None else ():
                yield self._scored(Anchor(source, target, None), -2 * SAME_FORM)

    def _scored(self, anchor: Anchor, score: float) -> tuple[float, Anchor]:
        score += FURTHER_WORD * (len(anchor.source) + len(anchor.target) - 2)
        return score - DISTANCE * self._distance(anchor.source, anchor.target), anchor

    def _distance(self, source: range, target: range) -> float:
        return abs((source.start + source.stop) / len(self.tokens) - (target.start + target.stop) / len(self.typed)) / 2

    def _take(self, anchor: Anchor) -> None:
        if not self.free.issuperset(anchor.target):
            return
        if anchor.reading is None:
            made = [one for one in self.anchors if one.reading is None and one.source == anchor.source]
            if made or self._distance(anchor.source, anchor.target) > FARTHEST_OTHER_READING:
                return
        elif any(token in self._anchored for token in anchor.source):
            return
        else:
            self._anchored |= dict.fromkeys(anchor.source, anchor)
        self.anchors.append(anchor)
        self.free.difference_update(anchor.target)

    def _paired_gaps(self) -> list[Gap]:
        in_draft = {token for placed in self.draft.words for token in placed.sources}
        open_tokens = [
            t for t in range(len(self.tokens)) if self.is_word(t) and t in in_draft and t not in self._anchored
        ]
        sources, targets = _runs(open_tokens), _runs(sorted(filter(self.typed.is_word, self.free)))
        gaps = []
        # Between two anchors first, since one neighbour alone may have moved.
        for fewest_sides in (2, 1):
            for source in list(sources):
                follows, precedes = self._edge(source.start - 1, -1), self._edge(source.stop, 1)
                sides = {one: self._touches(follows, one.start) + self._touches(one.stop, precedes) for one in targets}
                if sides and sides[target := max(sides, key=sides.__getitem__)] >= fewest_sides:
                    gaps.append(Gap(source, target))
                    sources.remove(source)
                    targets.remove(target)
        if len(sources) == len(targets) == 1:
            gaps.append(Gap(sources[0], targets[0], is_in_place=False))
        return gaps

    def _edge(self, token: int, step: int) -> int | None:
        """Where the translation of the next anchored token in this direction ends or begins, if no word is between."""
        while 0 <= token < len(self.tokens):
            if anchor := self._anchored.get(token):
                return anchor.target.stop if step < 0 else anchor.target.start
            if self.is_word(token):
                return None
            token += step
        return 0 if step < 0 else len(self.typed)

    def _touches(self, start: int | None, stop: int | None) -> bool:
        """Whether only signs and words that rules made lie between these places."""
        if start is None or stop is None or start > stop:
            return False
        made = {at for anchor in self.anchors if anchor.reading is None for at in anchor.target}
        return all(at in made or (at in self.free and not self.typed.is_word(at)) for at in range(start, stop))


def tokens_of(reading: Reading, token: int) -> range:
    return range(token - max(reading.covers, default=0), token + 1)


def translation_of(reading: Reading) -> str:
    return reading.word.entries[-1].lemma if reading.word.entries else reading.word.lemma


def _runs(numbers: list[int]) -> list[range]:
    groups = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda item: item[1] - item[0]))
    return [range(run[0], run[-1] + 1) for run in groups]
