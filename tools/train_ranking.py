"""Trains the weights that help to choose an analysis, and writes lexicons/common/ranking-weights.tsv.

    python -m tools.train_ranking DATA [--folds 5]

DATA/study has tagged.tr.tsv and ud-*.tr.conllu. An averaged perceptron learns what the costs and the rules get
wrong, so run this after count_lemmas, and again when the rules have changed much. With --folds nothing is written:
each part of tagged.tr.tsv is ranked with weights that were trained without it.
"""

import argparse
import random
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tools.annotated import Annotated, Tagged, inflection, read_tagged, read_treebank, same_lemma
from translator_gui.rules import syntax as s
from translator_gui.text.tokens import split_at_spaces
from translator_gui.translation.disambiguation.perceptron import (
    AFTER,
    BEFORE,
    COLUMNS,
    EDGE,
    LEMMA_FEATURES,
    SERVES,
    TAG_FEATURES,
    WEIGHTS,
    Feature,
    Shape,
    Weights,
    is_about_a_lemma,
    own_features,
    pair_features,
    shape_of,
)
from translator_gui.translation.disambiguation.ranker import may_pass
from translator_gui.translation.disambiguation.readings import Reading
from translator_gui.translation.reader import Reader
from translator_gui.translation.resources.library import Library

LANGUAGE = "tr"
# Tag features would fit the other languages too, but do not improve translation out of them.
SERVED_BY_TAGS = "tr"
SEED, EPOCHS = 1, 4
# Steps are small beside the written costs, so that one odd sentence overturns nothing.
TAG_STEP, LEMMA_STEP, MARGIN = 0.04, 0.1, 1.0
# The treebanks' annotation fits our analyses only loosely.
TREEBANK_TRUST = 0.4
EXAMPLE_REPEATS = 4
LEAST_LEMMA_COUNT, LEAST_WEIGHT = 12, 0.025
HEADER = """\
# Written by tools/train_ranking.py. Weights are hundredths of a cost; a reading with a higher sum is likelier.
# Learned from: TrMor2016, Yıldız et al. (MIT);
# Universal Dependencies, the BOUN and GB treebanks' annotators (CC BY-SA 4.0).
"""

Sentence = list[Annotated]
Table = dict[Feature, float]


class Rival(NamedTuple):
    cost: float
    is_right: bool
    by_tags: list[int]
    by_lemmas: list[int]


class Case(NamedTuple):
    """One ambiguous word."""

    rivals: list[Rival]
    trust: float


class Shapes(Weights):
    """No weights, but the shapes that training needs."""

    def __init__(self, lemmas: set[str]) -> None:
        super().__init__({})
        self.lemmas = lemmas


class Trainer:
    def __init__(self, library: Library, corpus: Iterable[Sentence]) -> None:
        self._library = library
        plain = self.reader(None)
        counts = Counter(shape_of(found[0].word).lemma for sentence in corpus for found in ranked(plain, sentence))
        self._shapes = Shapes({lemma for lemma, count in counts.items() if count >= LEAST_LEMMA_COUNT})
        self._reader = self.reader(self._shapes)
        self._numbers: dict[Feature, int] = {}

    def reader(self, weights: Weights | None) -> Reader:
        reader = self._library.analyser(LANGUAGE, guess=True)
        reader.choices.weights = weights
        return reader

    def cases(self, sentence: Sentence, trust: float) -> Iterator[Case]:
        readings = ranked(self._reader, sentence)
        agreements = [
            [word.agreement(r.word.lemma, r.word.tags) if r.analysis else 0 for r in found]
            for word, found in zip(sentence, readings, strict=True)
        ]
        return self._cases(readings, agreements, trust)

    def example_cases(self) -> Iterator[Case]:
        """The rules' examples were written to pass without weights, so what comes first in them then is right."""
        library = self._library
        sources = [(self._reader, library.statements(LANGUAGE))]
        for target in (other for first, other in library.pairs if first == LANGUAGE):
            reader = library.route(LANGUAGE, target).reader
            reader.choices.weights = self._shapes
            sources.append((reader, library.direction(LANGUAGE, target).statements))
        for reader, statements in sources:
            rules = (r for r in s.of_type(s.Rule, statements) if not s.of_type(s.Write, r.clauses))
            texts = (e.given[0].text for r in rules if not s.of_type(s.Constraint, r.clauses) for e in r.examples)
            for tokens in (tokens for text in texts for tokens in reader.sentences(text)):
                readings = reader.rank(tokens).readings
                yield from self._cases(readings, [[1] + [0] * (len(found) - 1) for found in readings], 1)

    def _cases(self, readings: list[Sequence[Reading]], agreement: list[list[int]], trust: float) -> Iterator[Case]:
        before = EDGE
        for at, (found, agreements) in enumerate(zip(readings, agreement, strict=True)):
            # As in use: the word before is decided, and the word after is judged by itself.
            after = min(readings[at + 1], key=_cost_alone).scorer.shape if at + 1 < len(readings) else EDGE
            right = {r.scorer.shape for r, n in zip(found, agreements, strict=True) if n == max(agreements)}
            costs = {r.scorer.shape: r.cost for r in reversed(found) if r is found[0] or may_pass(r, found[0])}
            if any(agreements) and 0 < len(right & costs.keys()) < len(costs):
                yield Case([self._rival(cost, x in right, before, x, after) for x, cost in costs.items()], trust)
            before = next(r.scorer.shape for r in found if r.scorer.shape in right)

    def train(self, cases: Sequence[Case]) -> Table:
        """Tags are learned first and alone, so that they can also serve languages that have other lemmas."""
        by_tags = _perceptron(cases, len(self._numbers), TAG_STEP)
        rest = [
            Case(
                [Rival(r.cost - sum(by_tags[n] for n in r.by_tags), r.is_right, r.by_lemmas, []) for r in rivals], trust
            )
            for rivals, trust in cases
        ]
        by_lemmas = _perceptron(rest, len(self._numbers), LEMMA_STEP)
        weights = ((feature, by_tags[n] + by_lemmas[n]) for feature, n in self._numbers.items())
        return {feature: round(weight, 2) for feature, weight in weights if abs(weight) >= LEAST_WEIGHT}

    def _rival(self, cost: float, is_right: bool, before: Shape, shape: Shape, after: Shape) -> Rival:
        rival = Rival(cost, is_right, [], [])
        for feature in (
            *own_features(shape),
            *pair_features(BEFORE, shape, before),
            *pair_features(AFTER, shape, after),
        ):
            numbers = rival.by_lemmas if is_about_a_lemma(feature[0]) else rival.by_tags
            numbers.append(self._numbers.setdefault(feature, len(self._numbers)))
        return rival


def _cost_alone(reading: Reading) -> float:
    return reading.analysis.cost if reading.analysis else reading.cost


def _perceptron(cases: Sequence[Case], size: int, step: float) -> list[float]:
    """Moves towards the best of the right rivals until it leads by a margin. Returns the average over all moments."""
    weights, weighted_changes = [0.0] * size, [0.0] * size
    order, shuffler, moment = list(cases), random.Random(SEED), 1
    for _ in range(EPOCHS):
        shuffler.shuffle(order)
        for rivals, trust in order:
            scored = [(sum(map(weights.__getitem__, r.by_tags)) - r.cost, r) for r in rivals]
            right, wrong = (max(pair for pair in scored if pair[1].is_right is side) for side in (True, False))
            if right[0] < wrong[0] + MARGIN:
                for rival, change in ((right[1], step * trust), (wrong[1], -step * trust)):
                    for number in rival.by_tags:
                        weights[number] += change
                        weighted_changes[number] += moment * change
            moment += 1
    return [weight - changes / moment for weight, changes in zip(weights, weighted_changes, strict=True)]


def ranked(reader: Reader, sentence: Sentence) -> list[Sequence[Reading]]:
    return reader.rank(split_at_spaces(" ".join(word.form.replace(" ", "") for word in sentence))).readings


def accuracy(reader: Reader, sentences: Iterable[Sentence]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for sentence in sentences:
        for word, (best, *_) in zip(sentence, ranked(reader, sentence), strict=True):
            if isinstance(word, Tagged) and word.form[0].isalpha():
                counts["words"] += 1
                counts["inflection"] += inflection(best.word.tags) == inflection(word.tags)
                counts["lemma"] += same_lemma(best.word.lemma, word.lemma)
    return counts


def cross_validate(trainer: Trainer, tagged: list[Sentence], others: list[Case], folds: int) -> None:
    """The parts are unbroken stretches, so that an article is not on both sides."""
    parts = [tagged[len(tagged) * n // folds : len(tagged) * (n + 1) // folds] for n in range(folds)]
    cases = [[case for sentence in part for case in trainer.cases(sentence, 1)] for part in parts]
    totals: dict[str, Counter[str]] = {}
    for held_out, part in enumerate(parts):
        table = trainer.train([*others, *(case for n, found in enumerate(cases) if n != held_out for case in found)])
        tags_only = {feature: weight for feature, weight in table.items() if not is_about_a_lemma(feature[0])}
        for name, weights in (("no weights", None), ("tags", Weights(tags_only)), ("tags and lemmas", Weights(table))):
            totals.setdefault(name, Counter()).update(accuracy(trainer.reader(weights), part))
    for name, counts in totals.items():
        print(f"{name:16}", *(f"{key} {counts[key] / counts['words']:.2%}" for key in ("inflection", "lemma")))


def written(table: Table) -> str:
    rows = [
        ("# " + COLUMNS[0], *COLUMNS[1:]),
        (SERVES, TAG_FEATURES, SERVED_BY_TAGS),
        (SERVES, LEMMA_FEATURES, LANGUAGE),
        *((*feature, str(round(100 * weight))) for feature, weight in sorted(table.items())),
    ]
    return HEADER + "".join("\t".join(row) + "\n" for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--folds", type=int, choices=range(2, 11), metavar="N", help="measure instead of writing")
    options = parser.parse_args()
    study, library = options.data / "study", Library()
    if not (tagged_file := study / f"tagged.{LANGUAGE}.tsv").is_file():
        parser.error(f"{tagged_file} is missing")
    tagged = list(read_tagged(tagged_file))
    treebanks = [sentence for path in sorted(study.glob(f"*.{LANGUAGE}.conllu")) for sentence in read_treebank(path)]
    trainer = Trainer(library, [*tagged, *treebanks])
    cases = [case for sentence in treebanks for case in trainer.cases(sentence, TREEBANK_TRUST)]
    cases += list(trainer.example_cases()) * EXAMPLE_REPEATS
    if options.folds:
        cross_validate(trainer, tagged, cases, options.folds)
        return
    table = trainer.train([*cases, *(case for sentence in tagged for case in trainer.cases(sentence, 1))])
    (library.root / WEIGHTS).write_text(written(table), encoding="utf-8", newline="\n")
    print(f"{library.root / WEIGHTS}: {len(table)} weights")


if __name__ == "__main__":
    main()
