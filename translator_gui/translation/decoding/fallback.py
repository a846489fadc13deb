"""What is done where the target language has no form for the best reading."""

from ..disambiguation.overrides import writable_first
from ..generation.detokenizer import Block
from ..status import UNKNOWN, Status
from .hypothesis import Draft, Drafter

MOST_FALLBACKS = 6


def pass_over_missing_forms(drafter: Drafter, draft: Draft) -> Draft:
    """The best draft again, after putting a reading that the target can write before any that it cannot."""
    for block in _missing_blocks(draft):
        if found := _writable_reading(drafter, block):
            token, rank = found
            drafter.rerank(token, writable_first(drafter.readings[token], rank))
            draft = drafter.draft(drafter.best)
    return _without_failing_rules(drafter, draft)


def _writable_reading(drafter: Drafter, block: Block) -> tuple[int, int] | None:
    """The token and the rank of the first reading with which the whole block can be written."""
    for rank in range(1, MOST_FALLBACKS):
        for token in range(block.last, block.first - 1, -1):
            readings = drafter.readings[token]
            if rank < len(readings) and readings[rank].cost <= readings[0].cost + drafter.weights["fallback-margin"]:
                trial = drafter.draft(drafter.best.with_reading(token, rank))
                if all(written.status not in UNKNOWN for written in trial.between(block.first, block.last)):
                    return token, rank
    return None


def _without_failing_rules(drafter: Drafter, draft: Draft) -> Draft:
    """An optional rule's switch is thrown where that leaves fewer words that the target cannot write."""
    for application in draft.applications if _missing_blocks(draft) else ():
        if application.rule.frequency:
            trial = drafter.draft(draft.picks._replace(thrown=draft.picks.thrown | {application.switch}))
            if len(_missing_blocks(trial)) < len(_missing_blocks(draft)):
                draft = trial
    return draft


def _missing_blocks(draft: Draft) -> list[Block]:
    return [block for block in draft.blocks if block.status is Status.NO_FORM]
