"""Finds a sentence's units and the other drafts that each of them offers.

A variant changes one token's reading or throws one rule's switch. Within a unit, two such changes may combine.
"""

from collections.abc import Iterable, Iterator
from operator import itemgetter
from typing import NamedTuple

from ..disambiguation.offering import is_worth_offering
from .hypothesis import Draft, Drafter, Picks

MOST_READINGS_OFFERED = 10
MOST_COMBINATIONS = 12
SWITCH_COST = 1.0


class Variant(NamedTuple):
    cost: float
    first: int
    last: int
    picks: Picks
    origin: Draft


class Stretch(NamedTuple):
    first: int
    last: int
    drafts: list[Draft]
    """The present one, and then the others, best first."""
    costs: tuple[float, ...] = (0,)
    """Of each draft, beside the best."""


def find_stretches(drafter: Drafter, present: Draft) -> Iterator[Stretch]:
    variants = _drafted(drafter, _variants(drafter, present, 0, len(drafter.tokens) - 1))
    by_start: dict[int, list[int]] = {}
    for number, (variant, _) in enumerate(variants):
        by_start.setdefault(variant.first, []).append(number)
    for first, last in _bounds(present, variants):
        inside = sorted([number for token in range(first, last + 1) for number in by_start.get(token, ())])
        own = sorted([(variants[number][0].cost, variants[number][1]) for number in inside], key=itemgetter(0))
        if not own:
            yield Stretch(first, last, [present])
            continue
        seen = {present.picks, *(draft.picks for _, draft in own)}
        further = [
            variant._replace(cost=cost + variant.cost)
            for cost, draft in own
            for variant in _variants(drafter, draft, first, last, present)
        ]
        combined: dict[Picks, Variant] = {}
        for variant in sorted(further, key=itemgetter(0)):
            if variant.picks not in seen and len(combined) < MOST_COMBINATIONS:
                combined.setdefault(variant.picks, variant)
        own += [(variant.cost, draft) for variant, draft in _drafted(drafter, combined.values())]
        fitting = [
            (0, present),
            *(pair for pair in sorted(own, key=lambda pair: pair[0]) if pair[1].divides_at(first, last)),
        ]
        yield Stretch(first, last, [draft for _, draft in fitting], tuple(cost for cost, _ in fitting))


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
            best, *_ = offered = readings[:MOST_READINGS_OFFERED]
            for rank, other in enumerate(offered):
                if rank != picks.readings[token] and is_worth_offering(other, best):
                    start = token - max((0, *other.covers, *reading.covers))
                    yield Variant(other.cost - best.cost, start, token, picks.with_reading(token, rank), draft)
    switches = {
        application.switch: application.tokens for application in draft.applications if application.rule.frequency
    }
    for switch, tokens in switches.items():
        if first <= tokens[0] and tokens[-1] <= last and (switch in picks.thrown) == (switch in before.thrown):
            cost = -SWITCH_COST if switch in picks.thrown else SWITCH_COST
            yield Variant(cost, tokens[0], tokens[-1], picks._replace(thrown=picks.thrown ^ {switch}), draft)


def _bounds(present: Draft, variants: list[tuple[Variant, Draft]]) -> list[tuple[int, int]]:
    """The shortest stretches that no block and no variant of theirs crosses."""
    cuts = {first for first, *_ in present.spans}
    for variant, draft in variants:
        touched = draft.touching(variant.first, variant.last)
        cuts.difference_update(range(touched[0][0] + 1, touched[-1][1] + 1))
    starts = sorted(cuts)
    return [(start, end - 1) for start, end in zip(starts, [*starts[1:], present.spans[-1][1] + 1], strict=True)]
