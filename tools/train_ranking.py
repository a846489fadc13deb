"""Trains the perceptron that helps to choose an analysis, and writes lexicons/common/ranking-weights.tsv.

    python -m tools.train_ranking DATA [--check | --folds 5]

DATA/study has tagged.tr.tsv and ud-*.tr.conllu. Each ambiguous word there is one instance: its analyses, with the
costs that the other scorers give them, and which of them agree with the annotation. An averaged perceptron learns
what those costs get wrong. The Turkish sentences of the rules' examples are instances too, so that they stay true.

The result depends only on these sentences and on how Turkish is analysed and ranked: its stems, suffixes,
frequencies, selection rules and concepts. So run this after count_lemmas. It does not depend on the perceptron that it
replaces, on what transfer rules do, on translations, on the order of the sentences, or on the machine: all sums are
of whole numbers, and each pass takes the instances in the order of a hash of their text.
"""

import argparse
import hashlib
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from tools.annotated import Annotated, Tagged, inflection, read_tagged, read_treebank, same_lemma
from translator_gui.rules import syntax as s
from translator_gui.text.tokens import Token, split_at_spaces
from translator_gui.translation.disambiguation.perceptron import (
    AFTER,
    BEFORE,
    COLUMNS,
    EDGE,
    LEMMAS,
    NO_PERCEPTRON,
    PERCEPTRON_FILE,
    SERVES,
    TAGS,
    Indicator,
    Perceptron,
    Shape,
    is_about_a_lemma,
    own_indicators,
    pair_indicators,
    shape_of,
)
from translator_gui.translation.disambiguation.perceptron_scorer import may_pass
from translator_gui.translation.disambiguation.ranker import Ranker
from translator_gui.translation.disambiguation.readings import Reading
from translator_gui.translation.reader import Reader
from translator_gui.translation.resources.library import Library

LANGUAGE = "tr"
# The indicators of tags would fit the other languages too, but do not improve translation out of them.
SERVED_BY_TAGS = "tr"
# One run owes much to the order of its instances, so the weights are the mean of several.
RUNS, EPOCHS = 6, 4
# Training counts in thousandths of a cost, and the file in hundredths.
UNIT, UNITS_IN_A_HUNDREDTH = 1000, 10
# Steps are small beside the written costs, so that one odd sentence overturns nothing.
TAG_STEP, LEMMA_STEP, MARGIN = 40, 100, 1000
# In per cent. The treebanks' annotation fits our analyses only loosely.
FULL_TRUST, TREEBANK_TRUST = 100, 40
EXAMPLE_REPEATS = 4
LEAST_LEMMA_COUNT, LEAST_WEIGHT = 12, 25
HEADER = """\
# Written by tools/train_ranking.py. Weights are hundredths of a cost; a reading with a higher sum is likelier.
# Learned from: TrMor2016, Yıldız et al. (MIT);
# Universal Dependencies, the BOUN and GB treebanks' annotators (CC BY-SA 4.0).
"""

Sentence = list[Annotated]
Table = dict[Indicator, int]
"""Weights in hundredths of a cost."""


class Candidate(NamedTuple):
    """One shape that a word may have. Its indicators are given by their numbers."""

    cost: int
    is_right: bool
    indicators: list[int]
    lemma_indicators: list[int]


class Instance(NamedTuple):
    """One ambiguous word."""

    name: str
    """Its sentence and its place there."""
    candidates: list[Candidate]
    trust: int


class Trainer:
    def __init__(self, library: Library, corpus: Iterable[Sentence]) -> None:
        """The corpus says which lemmas are common enough to have weights of their own."""
        self._library = library
        plain = self.reader(NO_PERCEPTRON)
        firsts = (readings[0] for sentence in corpus for readings in plain.rank(_tokens(sentence)).readings)
        counts = Counter(shape_of(reading.word).lemma for reading in firsts)
        common = {lemma for lemma, count in counts.items() if count >= LEAST_LEMMA_COUNT}
        self._reader = self.reader(Perceptron({}, common))
        self._numbers: dict[Indicator, int] = {}

    def reader(self, perceptron: Perceptron) -> Reader:
        library = self._library
        ranker = Ranker(library.choices(LANGUAGE), perceptron)
        return Reader(library.language(LANGUAGE), ranker, None, guess=True)

    def instances(self, sentences: Iterable[Sentence], trust: int = FULL_TRUST) -> Iterator[Instance]:
        for sentence in sentences:
            tokens = _tokens(sentence)
            ranked = self._reader.rank(tokens).readings
            agreements = [
                [word.agreement(r.word.lemma, r.word.tags) if r.analysis else 0 for r in readings]
                for word, readings in zip(sentence, ranked, strict=True)
            ]
            yield from self._instances(tokens, ranked, agreements, trust)

    def example_instances(self) -> Iterator[Instance]:
        """The rules' examples were written to pass with no perceptron, so what comes first in them then is right."""
        texts = sorted(set(_example_texts(self._library)))
        for tokens in (tokens for text in texts for tokens in self._reader.sentences(text)):
            ranked = self._reader.rank(tokens).readings
            only_the_first = [[1] + [0] * (len(readings) - 1) for readings in ranked]
            for instance in self._instances(tokens, ranked, only_the_first, FULL_TRUST):
                yield from (instance._replace(name=f"{instance.name} {n}") for n in range(EXAMPLE_REPEATS))

    def train(self, instances: Sequence[Instance]) -> Table:
        """Tags are learned first and alone, so that they can also serve languages that have other lemmas."""
        by_tags = _mean_of_runs(instances, len(self._numbers), TAG_STEP)

        def after_tags(candidate: Candidate) -> Candidate:
            cost = candidate.cost - sum(by_tags[number] for number in candidate.indicators)
            return Candidate(cost, candidate.is_right, candidate.lemma_indicators, [])

        rest = [one._replace(candidates=list(map(after_tags, one.candidates))) for one in instances]
        by_lemmas = _mean_of_runs(rest, len(self._numbers), LEMMA_STEP)
        weights = {indicator: by_tags[number] + by_lemmas[number] for indicator, number in self._numbers.items()}
        return {
            key: round(weight / UNITS_IN_A_HUNDREDTH) for key, weight in weights.items() if abs(weight) >= LEAST_WEIGHT
        }

    def _instances(
        self, tokens: Sequence[Token], ranked: list[Sequence[Reading]], agreements: list[list[int]], trust: int
    ) -> Iterator[Instance]:
        """`agreements` say how well each reading of each token fits the annotation."""
        text = " ".join(token.text for token in tokens)
        # As in use: the word before is decided, and the word after is judged by itself.
        alone = [_shape(cohort.readings[0]) for cohort in self._reader.look_up([tokens])[0]]
        before = EDGE
        for at, (readings, agreement, after) in enumerate(zip(ranked, agreements, [*alone[1:], EDGE], strict=True)):
            right = [_shape(r) for r, fit in zip(readings, agreement, strict=True) if fit == max(agreement)]
            costs: dict[Shape, float] = {}
            for reading in readings:
                if reading is readings[0] or may_pass(reading, readings[0]):
                    costs.setdefault(_shape(reading), reading.cost)
            has_right_and_wrong = {shape in right for shape in costs} == {True, False}
            if any(agreement) and has_right_and_wrong:
                candidates = [
                    self._candidate(cost, shape in right, before, shape, after) for shape, cost in costs.items()
                ]
                yield Instance(f"{text} {at}", candidates, trust)
            before = right[0]

    def _candidate(self, cost: float, is_right: bool, before: Shape, shape: Shape, after: Shape) -> Candidate:
        candidate = Candidate(round(cost * UNIT), is_right, [], [])
        beside = (*pair_indicators(BEFORE, shape, before), *pair_indicators(AFTER, shape, after))
        for indicator in (*own_indicators(shape), *beside):
            numbers = candidate.lemma_indicators if is_about_a_lemma(indicator[0]) else candidate.indicators
            numbers.append(self._numbers.setdefault(indicator, len(self._numbers)))
        return candidate


def _example_texts(library: Library) -> Iterator[str]:
    """Of the rules that choose among Turkish readings, and of those that transfer them."""
    targets = [other for pair in library.pairs if LANGUAGE in pair for other in pair if other != LANGUAGE]
    sources = [library.statements(LANGUAGE), *(library.statements(LANGUAGE, target) for target in targets)]
    for rule in (rule for statements in sources for rule in s.of_type(s.Rule, statements)):
        is_about_letters = any(isinstance(line, s.Write | s.Constraint) for line in rule.lines)
        if not is_about_letters:
            yield from (example.given[0].text for example in rule.examples)


def _shape(reading: Reading) -> Shape:
    return reading.shape_weights.shape


def _tokens(sentence: Sentence) -> Sequence[Token]:
    return split_at_spaces(" ".join(word.form.replace(" ", "") for word in sentence))


def _mean_of_runs(instances: Sequence[Instance], size: int, step: int) -> list[int]:
    runs = [_averaged_perceptron(instances, size, step, run) for run in range(RUNS)]
    return [round(sum(weights) / RUNS) for weights in zip(*runs, strict=True)]


def _averaged_perceptron(instances: Sequence[Instance], size: int, step: int, run: int) -> list[int]:
    """Moves towards the best right candidate until it leads by a margin. Returns the average over all moments."""
    weights, weighted_changes, moment = [0] * size, [0] * size, 1

    def score(candidate: Candidate) -> int:
        return sum(map(weights.__getitem__, candidate.indicators)) - candidate.cost

    for epoch in range(EPOCHS):
        for _, candidates, trust in _shuffled(instances, run * EPOCHS + epoch):
            right = max((one for one in candidates if one.is_right), key=score)
            wrong = max((one for one in candidates if not one.is_right), key=score)
            if score(right) < score(wrong) + MARGIN:
                change = step * trust // FULL_TRUST
                for candidate, signed in ((right, change), (wrong, -change)):
                    for number in candidate.indicators:
                        weights[number] += signed
                        weighted_changes[number] += moment * signed
            moment += 1
    return [weight - round(changes / moment) for weight, changes in zip(weights, weighted_changes, strict=True)]


def _shuffled(instances: Sequence[Instance], seed: int) -> list[Instance]:
    """Unlike a seeded shuffle, this leaves the others in their order when an instance is added or moved."""
    return sorted(instances, key=lambda one: hashlib.sha256(f"{seed} {one.trust} {one.name}".encode()).digest())


def accuracy(reader: Reader, sentences: Iterable[Sentence]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for sentence in sentences:
        for word, readings in zip(sentence, reader.rank(_tokens(sentence)).readings, strict=True):
            if isinstance(word, Tagged) and word.form[0].isalpha():
                best = readings[0].word
                counts["words"] += 1
                counts["inflection"] += inflection(best.tags) == inflection(word.tags)
                counts["lemma"] += same_lemma(best.lemma, word.lemma)
    return counts


def cross_validate(trainer: Trainer, tagged: list[Sentence], others: list[Instance], folds: int) -> None:
    """The parts are unbroken stretches, so that an article is not on both sides."""
    parts = [tagged[len(tagged) * n // folds : len(tagged) * (n + 1) // folds] for n in range(folds)]
    instances = [list(trainer.instances(part)) for part in parts]
    totals: dict[str, Counter[str]] = {}
    for held_out, part in enumerate(parts):
        seen = [instance for number, found in enumerate(instances) if number != held_out for instance in found]
        table = {indicator: weight / 100 for indicator, weight in trainer.train([*others, *seen]).items()}
        tags_only = {indicator: weight for indicator, weight in table.items() if not is_about_a_lemma(indicator[0])}
        models = {"no perceptron": NO_PERCEPTRON, "tags": Perceptron(tags_only), "tags and lemmas": Perceptron(table)}
        for name, perceptron in models.items():
            totals.setdefault(name, Counter()).update(accuracy(trainer.reader(perceptron), part))
    for name, counts in totals.items():
        print(f"{name:16}", *(f"{key} {counts[key] / counts['words']:.2%}" for key in ("inflection", "lemma")))


def written(table: Table) -> str:
    rows = [
        ("# " + COLUMNS[0], *COLUMNS[1:]),
        (SERVES, TAGS, SERVED_BY_TAGS),
        (SERVES, LEMMAS, LANGUAGE),
        *((*indicator, str(weight)) for indicator, weight in sorted(table.items())),
    ]
    return HEADER + "".join("\t".join(row) + "\n" for row in rows)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("--lexicons", type=Path, metavar="FOLDER", help="instead of the shipped lexicons")
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--check", action="store_true", help="write nothing, and fail if the file would change")
    instead.add_argument(
        "--folds",
        type=int,
        choices=range(2, 11),
        metavar="N",
        help="write nothing, and rank each of N parts of the tagged text with a perceptron trained without it",
    )
    options = parser.parse_args(arguments)
    study, library = options.data / "study", Library(options.lexicons)
    if not (tagged_file := study / f"tagged.{LANGUAGE}.tsv").is_file():
        parser.error(f"{tagged_file} is missing")
    tagged = list(read_tagged(tagged_file))
    treebanks = [sentence for path in sorted(study.glob(f"*.{LANGUAGE}.conllu")) for sentence in read_treebank(path)]
    trainer = Trainer(library, [*tagged, *treebanks])
    others = [*trainer.instances(treebanks, TREEBANK_TRUST), *trainer.example_instances()]
    if options.folds:
        cross_validate(trainer, tagged, others, options.folds)
        return 0
    table = trainer.train([*others, *trainer.instances(tagged)])
    path, text = library.root / PERCEPTRON_FILE, written(table)
    if not options.check:
        path.write_text(text, encoding="utf-8", newline="\n")
    elif not path.is_file() or path.read_text(encoding="utf-8") != text:
        print(f"{path} is not what training gives; run this without --check to write it", file=sys.stderr)
        return 1
    print(f"{path}: {len(table)} weights")
    return 0


if __name__ == "__main__":
    sys.exit(main())
