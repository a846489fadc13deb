"""Finds a sentence's units and links, and the other drafts that each of them offers.

A variant changes one token's reading or throws one rule's switch, and each is drafted once. A unit is the shortest row
of tokens whose translation stands in its place, in the present draft and in each variant of its own. A link asks only
that its tokens share no word with others, so words may move past it, and a switch is offered by each link whose words
it changes. Within a unit or a link two changes may combine. Most links are units too, and are worked out once.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from ...rules.tags import Tags
from ..generation.alignment import Alignment, Bounds
from .hypothesis import Draft, Drafter, Picks

MOST_COMBINATIONS = 12


class Variant(NamedTuple):
    cost: float
    first: int
    last: int
    picks: Picks
    origin: Draft


_Costed = tuple[float, Draft]
"""With its cost beside the best."""


class Offer(NamedTuple):
    """What a row of tokens may be translated as."""

    first: int
    last: int
    rivals: list[_Costed]
    """The drafts other than the present one, best first."""


_Widen = Callable[[Alignment, int, int], Bounds]


class Alternatives:
    def __init__(self, drafter: Drafter, present: Draft) -> None:
        self._drafter, self._present = drafter, present
        self._variants = _drafted(drafter, _variants(drafter, present, 0, len(drafter.tokens) - 1))
        self._combined: dict[tuple[int, int, tuple[int, ...]], list[_Costed]] = {}

    def of_units(self) -> Iterator[Offer]:
        changes = [(number, (variant.first, variant.last)) for number, (variant, _) in enumerate(self._variants)]
        present = self._present
        # A space that stands for a dropped hyphen is not in the source, so it must be inside a unit.
        lost = present.renderer.spacing.lost_its_sign
        joined = {after.sources[0] for before, after in pairwise(present.words) if lost(before, after)}
        rows = [row for row in present.alignment.stretches if row[0] not in joined]
        return self._offers(rows, changes, Alignment.stretch_around)

    def of_links(self) -> Iterator[Offer]:
        changes = [(number, bounds) for number, one in enumerate(self._variants) for bounds in self._changed_by(*one)]
        return self._offers(self._present.alignment.groups, changes, self._group_around)

    def _offers(
        self, rows: Iterable[tuple[int, ...]], changes: list[tuple[int, Bounds]], widen: _Widen
    ) -> Iterator[Offer]:
        """For the rows of tokens, fused wherever a variant reaches from one into the next.

        `changes` has the number of each variant with the tokens that it changes, and `widen` says how far those reach.
        """
        present = self._present

        def fits(alignment: Alignment, first: int, last: int) -> bool:
            return alignment is present.alignment or widen(alignment, first, last) == (first, last)

        cuts = {row[0] for row in rows}
        ending_at: dict[int, list[int]] = {}
        for number, (first, last) in changes:
            # Most drafts share the present alignment, and so reach no further than the tokens that they change.
            if (alignment := self._variants[number][1].alignment) is not present.alignment:
                first, last = widen(alignment, first, last)
            if first < last:
                cuts.difference_update(range(first + 1, last + 1))
            ending_at.setdefault(last, []).append(number)
        starts = sorted(cuts)
        for first, end in zip(starts, [*starts[1:], len(self._drafter.tokens)], strict=True):
            last = end - 1
            own = [number for token in range(first, end) if token in ending_at for number in ending_at[token]]
            rivals = self._rivals(first, last, tuple(sorted(set(own)))) if own else []
            yield Offer(first, last, [rival for rival in rivals if fits(rival[1].alignment, first, last)])

    def _changed_by(self, variant: Variant, draft: Draft) -> list[Bounds]:
        """Where a variant is offered. One that changes only the order shows only in all that it reorders."""
        whole, present = [(variant.first, variant.last)], self._present
        if variant.picks.thrown == present.picks.thrown:
            return whole
        thrown = variant.picks.thrown ^ present.picks.thrown
        tokens = {token for applied in present.applications if applied.switch in thrown for token in applied.tokens}
        return [(at, at) for at in sorted(tokens) if _words_of(draft, at) != _words_of(present, at)] or whole

    def _group_around(self, alignment: Alignment, first: int, last: int) -> Bounds:
        """The tokens that share words with these in a draft, short of those that the present draft leaves out."""
        start, end = alignment.group_around(first, last)
        left_out = self._present.alignment.left_out
        while start < first and start in left_out:
            start += 1
        while end > last and end in left_out:
            end -= 1
        return start, end

    def _rivals(self, first: int, last: int, numbers: tuple[int, ...]) -> list[_Costed]:
        if (key := (first, last, numbers)) not in self._combined:
            self._combined[key] = self._with_combinations(numbers, first, last)
        return self._combined[key]

    def _with_combinations(self, numbers: tuple[int, ...], first: int, last: int) -> list[_Costed]:
        """The drafts of these variants, and of the cheapest second changes to them, cheapest first."""
        drafter, present = self._drafter, self._present
        chosen = (self._variants[number] for number in numbers)
        own = sorted([(variant.cost, draft) for variant, draft in chosen], key=itemgetter(0))
        further = [
            variant._replace(cost=cost + variant.cost)
            for cost, draft in own
            for variant in _variants(drafter, draft, first, last, present)
        ]
        if not further:
            return own
        seen = {present.picks, *(draft.picks for _, draft in own)}
        combined: dict[Picks, Variant] = {}
        for variant in sorted(further, key=itemgetter(0)):
            if variant.picks not in seen and len(combined) < MOST_COMBINATIONS:
                combined.setdefault(variant.picks, variant)
        own += [(variant.cost, draft) for variant, draft in _drafted(drafter, combined.values())]
        return sorted(own, key=itemgetter(0))


def _words_of(draft: Draft, token: int) -> list[tuple[str, Tags]]:
    return [(placed.word.target, placed.word.tags) for placed in draft.words if token in placed.sources]


def _drafted(drafter: Drafter, variants: Iterable[Variant]) -> list[tuple[Variant, Draft]]:
    """Of a token's readings that the rules cannot tell apart, only one goes through them."""
    drafted = []
    models: dict[tuple[Draft, int], list[Draft]] = {}
    for variant in variants:
        _, _, token, picks, origin = variant
        alike = models.setdefault((origin, token), [origin]) if picks.thrown == origin.picks.thrown else []
        for model in alike:
            if draft := drafter.with_synonym(model, picks, token):
                break
        else:
            alike.append(draft := drafter.redraft(origin, picks, token))
        drafted.append((variant, draft))
    return drafted


def _variants(drafter: Drafter, draft: Draft, first: int, last: int, origin: Draft | None = None) -> Iterator[Variant]:
    """Changes to `draft`, other than to what it has already changed since `origin`."""
    picks, before = draft.picks, (origin or draft).picks
    for token in range(last, first - 1, -1):
        reading, readings = draft.used.get(token), drafter.readings[token]
        if reading is not None and len(readings) > 1 and picks.readings[token] == before.readings[token]:
            best = readings[0]
            for rank in drafter.offered(token):
                if rank != picks.readings[token]:
                    other = readings[rank]
                    start = token - max((0, *other.covers, *reading.covers))
                    yield Variant(other.cost - best.cost, start, token, picks.with_reading(token, rank), draft)
    switches = {
        application.switch: application.tokens for application in draft.applications if application.rule.frequency
    }
    for switch, tokens in switches.items():
        if first <= tokens[0] and tokens[-1] <= last and (switch in picks.thrown) == (switch in before.thrown):
            cost = drafter.weights["switched-rule"] * (-1 if switch in picks.thrown else 1)
            yield Variant(cost, tokens[0], tokens[-1], picks._replace(thrown=picks.thrown ^ {switch}), draft)
