"""Translates one sentence under one set of picks.

The picks name a reading for each token. Read from the end, since a phrase is a reading of its last token, they give a
row of source words; transfer turns that into target words in target order, each of which knows the tokens that it
stands for. A draft that differs from another at one token reuses what it can of it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...text.tokens import Token
from ..disambiguation.offering import ranks_offered
from ..disambiguation.ranker import Ranking
from ..disambiguation.readings import Reading
from ..generation.alignment import Alignment, align, realign
from ..generation.detokenizer import Block, Renderer
from ..lexical.words import Placed
from ..pipeline import Route
from ..transfer.endings import with_endings
from ..transfer.engine import Application, Switch, Trace


class Picks(NamedTuple):
    readings: tuple[int, ...]
    """For each token, the rank of the reading that is used."""
    thrown: frozenset[Switch] = frozenset()

    def with_reading(self, token: int, rank: int) -> "Picks":
        return Picks((*self.readings[:token], rank, *self.readings[token + 1 :]), self.thrown)


@dataclass(eq=False)
class Draft:
    """Most drafts are made for the sake of one word, so their text is written only as far as it is asked for."""

    picks: Picks
    used: dict[int, Reading]
    """By token. A phrase's first words have none."""
    given: list[Placed]
    """Before the transfer; `words` are after it."""
    words: list[Placed]
    alignment: Alignment
    applications: list[Application]
    renderer: Renderer

    @cached_property
    def blocks(self) -> list[Block]:
        """In target order."""
        block, words, alignment = self.renderer.block, self.words, self.alignment
        return [block(words, alignment, number) for number in range(len(alignment.runs))]

    def readings(self, first: int, last: int) -> list[Reading]:
        return [self.used[token] for token in range(first, last + 1) if token in self.used]

    def between(self, first: int, last: int) -> list[Block]:
        """The blocks that these tokens have a part in. One space stands for whatever else lies between two."""
        found: list[Block] = []
        previous = 0
        for number in self.alignment.runs_of(first, last):
            block = self.renderer.block(self.words, self.alignment, number)
            found.append(replace(block, gap=" ") if found and number > previous + 1 else block)
            previous = number
        return found


class Drafter:
    def __init__(self, route: Route, line: str, tokens: Sequence[Token], ranking: Ranking) -> None:
        self.line, self.tokens = line, tokens
        self.readings, self.concepts, self._endings = ranking
        self.renderer = Renderer(line, tokens, route.forms)
        self.best = Picks((0,) * len(tokens))
        self._route, self.weights = route, route.weights
        self._keys = [object() for _ in tokens]
        self._placed: dict[tuple[int, int], tuple[Reading, Placed]] = {}
        self._offered: dict[int, list[int]] = {}

    def rerank(self, token: int, readings: Sequence[Reading]) -> None:
        """Drafts that were made before this are out of date."""
        self.readings[token] = readings
        self._placed.clear()
        self._offered.clear()

    def offered(self, token: int) -> list[int]:
        """The ranks of its readings that give options."""
        if token not in self._offered:
            self._offered[token] = ranks_offered(self.readings[token], self.weights)
        return self._offered[token]

    def can_follow(self, picks: Picks) -> bool:
        if len(picks.readings) != len(self.tokens):
            return False
        return all(rank < len(readings) for rank, readings in zip(picks.readings, self.readings, strict=True))

    def draft(self, picks: Picks) -> Draft:
        used: dict[int, Reading] = {}
        backwards: list[Placed] = []
        at = len(self.tokens) - 1
        while at >= 0:
            reading, placed = self._placed.get((at, picks.readings[at])) or self._place(at, picks.readings[at])
            used[at], first = reading, placed.sources[0]
            for index in range(at - 1, first, -1):
                if index not in placed.sources:
                    used[index] = self._on_its_own(index, picks)
                    backwards.append(Placed(used[index].word, (index,), self._keys[index], inside=True))
            backwards += self._with_other_words(reading, placed)[::-1] if reading.read_as else (placed,)
            at = first - 1
        return self._transferred(picks, used, backwards[::-1])

    def _place(self, token: int, rank: int) -> tuple[Reading, Placed]:
        reading = self.readings[token][rank]
        sources = (*[token - back for back in reading.covers], token) if reading.covers else (token,)
        found = self._placed[token, rank] = reading, Placed(reading.word, sources, self._keys[token])
        return found

    def _with_other_words(self, reading: Reading, placed: Placed) -> list[Placed]:
        assert reading.read_as is not None
        before, after = ([Placed(word, placed.sources[-1:], object()) for word in side] for side in reading.read_as[1:])
        return [*before, placed, *after]

    def redraft(self, draft: Draft, picks: Picks, token: int) -> Draft:
        """For picks that differ from the draft's at one token."""
        if picks.readings == draft.picks.readings:
            return self._transferred(picks, draft.used, draft.given, draft)
        old, new = draft.used.get(token), self.readings[token][picks.readings[token]]
        if old is None or not _has_same_shape(old, new):
            return self.draft(picks)
        return self._transferred(picks, draft.used | {token: new}, self._given_with(draft, token, new), draft)

    def with_synonym(self, draft: Draft, picks: Picks, token: int) -> Draft | None:
        """Likewise, but only if the rules cannot tell the two readings apart, and so need not be tried again."""
        old, new = draft.used.get(token), self.readings[token][picks.readings[token]]
        if old is None or not _has_same_shape(old, new) or not self._route.treats_alike(old.word, new.word):
            return None
        key = self._keys[token]
        words = [
            Placed(new.word.with_tags(p.word.tags), p.sources, key, inside=p.inside) if p.key is key else p
            for p in draft.words
        ]
        used, given = draft.used | {token: new}, self._given_with(draft, token, new)
        return Draft(picks, used, given, words, draft.alignment, draft.applications, self.renderer)

    def _given_with(self, draft: Draft, token: int, new: Reading) -> list[Placed]:
        key = self._keys[token]
        return [Placed(new.word, p.sources, key, inside=p.inside) if p.key is key else p for p in draft.given]

    def _transferred(
        self, picks: Picks, used: dict[int, Reading], given: list[Placed], like: Draft | None = None
    ) -> Draft:
        trace = Trace(picks.thrown)
        words = with_endings(self._route.transfer(given, trace), self._endings)
        spacing = self.renderer.spacing
        alignment = realign(words, spacing, like.words, like.alignment) if like else align(words, spacing)
        return Draft(picks, used, given, words, alignment, trace.applications, self.renderer)

    def _on_its_own(self, index: int, picks: Picks) -> Reading:
        picked = self.readings[index][picks.readings[index]]
        return next(reading for reading in (picked, *self.readings[index]) if not reading.covers)


def _has_same_shape(old: Reading, new: Reading) -> bool:
    """Whether the one can take the other's place as one word for another."""
    return old.covers == new.covers and not (old.is_several_words or new.is_several_words)
