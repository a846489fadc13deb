"""What the example of a transfer rule means in a folder of the first edition: any of a word's synonyms will do."""

from collections.abc import Iterator
from itertools import islice, product

from ..rules import syntax as s
from ..translation.decoding.hypothesis import Draft, Drafter, Picks
from ..translation.disambiguation.readings import Reading
from ..translation.pipeline import Route

MOST_SYNONYM_COMBINATIONS = 300


def judge_by_any_synonym(route: Route, rule: s.Rule, example: s.Example, given: str, expected: str) -> str | None:
    """What is wrong, if anything."""
    tokens = [token for sentence in route.reader.sentences(given) for token in sentence]
    drafter = Drafter(route, given, tokens, route.reader.rank(tokens))
    drafts = (_with_rule(drafter, picks, rule) for picks in _with_synonyms(drafter))
    found = next((draft for draft in drafts if drafter.renderer.join(draft.blocks) == expected), None)
    if not example.wanted:
        return f"{given} is translated as {expected}" if found else None
    if not found:
        actual = drafter.renderer.join(_with_rule(drafter, drafter.best, rule).blocks)
        return f"{given} is translated as {actual}, not {expected}"
    had_a_part = any(application.applied and application.rule.place == rule.place for application in found.applications)
    return None if had_a_part else "the translation is right, but this rule has no part in it"


def _with_synonyms(drafter: Drafter) -> Iterator[Picks]:
    def alike(reading: Reading, best: Reading) -> bool:
        return (reading.word.lemma, reading.word.tags) == (best.word.lemma, best.word.tags)

    ranks = [[rank for rank, reading in enumerate(found) if alike(reading, found[0])] for found in drafter.readings]
    return map(Picks, islice(product(*ranks), MOST_SYNONYM_COMBINATIONS))


def _with_rule(drafter: Drafter, picks: Picks, rule: s.Rule) -> Draft:
    """With a `sometimes` rule switched on wherever it fits."""
    draft = drafter.draft(picks)
    switches = frozenset(a.switch for a in draft.applications if a.rule.place == rule.place and not a.applied)
    return drafter.draft(picks._replace(thrown=switches)) if switches else draft
