"""Ranks the readings of each token of a sentence by their context.

A reading arrives with the features of its analysis and its translation. The ranker goes through the sentence from
left to right, and at each token lets a list of scorers add features to the readings. The cheapest reading is then
fixed as the left context of the tokens after it, so the search is greedy and takes time in step with the sentence.
A token to the right is not yet decided, and stands for all its plausible readings. Where its context then gives it a
part of speech or a last tag that none of those had, such as a verb for a noun, the few before it are decided again.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import NamedTuple

from ...rules.tags import Tags
from ..lexical.words import Word
from .choices import Choices
from .domains import signs
from .perceptron import Perceptron
from .perceptron_scorer import PerceptronScorer
from .readings import Reading, Reranked
from .scorer import Cohort, Context, Scorer, Scores

MOST_DECIDED_AGAIN = 4


class Ranking(NamedTuple):
    readings: list[Sequence[Reading]]
    concepts: Counter[str]
    """How many of the sentence's words belong to each."""
    endings: Mapping[Tags, Tags] = MappingProxyType({})
    """Those that a profile puts in the place of the draft's."""


@dataclass(slots=True)
class _Decided:
    mask: int
    words: Sequence[Word]


class Ranker:
    def __init__(self, choices: Choices, perceptron: Perceptron) -> None:
        self.weights = weights = choices.weights
        self.rules, self.domains, self.perceptron = choices.rules, choices.domains, perceptron
        self.scorers: list[Scorer] = [
            self.rules,
            self.domains,
            PerceptronScorer(perceptron, weights),
        ]
        """In order: each sees the features that those before it added."""
        self._plausible_margin = weights["plausible-margin"]

    def cohort(self, readings: Sequence[Reading]) -> Cohort:
        """The readings come cheapest first."""
        best = readings[0]
        if len(readings) == 1:
            return Cohort((best,), best.mask, (best.word,), signs(best.concepts))
        mask, words, most_cost = 0, [], best.cost + self._plausible_margin
        for reading in readings:
            if reading.cost > most_cost:
                break
            mask |= reading.mask
            words.append(reading.word)
        notes: tuple[object, ...] = ()
        for scorer in self.scorers:
            notes += (scorer.prepare(readings),)
        return Cohort(tuple(readings), mask, words, signs(best.concepts), notes if any(notes) else ())

    def rank(self, cohorts: Sequence[Cohort], concepts_in_text: Counter[str]) -> Ranking:
        """Each token's readings with the costs that their context gives them."""
        concepts = Counter([name for cohort in cohorts for name in cohort.signs])
        present = 0
        for cohort in cohorts:
            present |= cohort.mask
        context = Context(cohorts, list(cohorts), present, concepts, concepts_in_text)
        ranked: list[Sequence[Reading]] = [cohort.readings for cohort in cohorts]
        for at, cohort in enumerate(cohorts):
            if not cohort.notes and len(cohort.words) == 1:
                context.previous = cohort.readings[0]
            elif self._decide(at, context, ranked) >= len(cohort.words) and _is_unforeseen(ranked[at][0], cohort):
                self._look_back(at, context, ranked)
        return Ranking(ranked, concepts)

    def _decide(self, at: int, context: Context, ranked: list[Sequence[Reading]]) -> int:
        """Gives the place that the chosen reading has in its cohort."""
        cohort = context.cohorts[at]
        reranked = self._rerank(at, context) if cohort.notes else None
        best = 0 if reranked is None else reranked.best
        chosen = context.previous = cohort.readings[best]
        context.positions[at] = _Decided(chosen.mask, (chosen.word,))
        context.present |= chosen.mask
        ranked[at] = cohort.readings if reranked is None else reranked
        return best

    def _look_back(self, at: int, context: Context, ranked: list[Sequence[Reading]]) -> None:
        chosen, first = context.previous, max(at - MOST_DECIDED_AGAIN, 0)
        context.previous = ranked[first - 1][0] if first else None
        for earlier in range(first, at):
            self._decide(earlier, context, ranked)
        context.previous = chosen

    def _rerank(self, at: int, context: Context) -> Reranked | None:
        """None if no scorer added anything."""
        cohort, context.at = context.cohorts[at], at
        scores = Scores(cohort.readings)
        for number, note in enumerate(cohort.notes):
            if note:
                context.note = note
                self.scorers[number].score(scores, context)
        return Reranked(cohort.readings, scores.costs, scores.added) if any(scores.added) else None


def _is_unforeseen(chosen: Reading, cohort: Cohort) -> bool:
    tags = chosen.word.tags
    return all(word.tags[:1] != tags[:1] or word.tags[-1:] != tags[-1:] for word in cohort.words)
