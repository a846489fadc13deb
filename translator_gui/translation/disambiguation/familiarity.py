"""Whether a sentence is of the kind that an imported file had, so that the file's lessons hold for it.

Two unigram models of lemmas are compared: the file's and the language's. The file's gives the lemmas that it never saw
the share of its words that it saw only once (Good-Turing). So a few sentences object to nothing, and two thousand
software messages object to a sentence full of words that none of them has.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from math import log
from typing import NamedTuple

LEAST_UNSEEN_SHARE = 0.02


class Familiarity(NamedTuple):
    log_ratios: Mapping[str, float]
    """For each lemma of the file, the log of how much likelier it is there than in the language."""
    of_unseen: float

    @staticmethod
    def of(counts: Counter[str], usual_share: Callable[[str], float]) -> "Familiarity":
        total = counts.total()
        unseen = max(sum(count == 1 for count in counts.values()) / max(total, 1), LEAST_UNSEEN_SHARE)
        ratios = {lemma: unseen + (1 - unseen) * count / total / usual_share(lemma) for lemma, count in counts.items()}
        return Familiarity({lemma: round(log(ratio), 1) for lemma, ratio in ratios.items()}, log(unseen))

    def worth_of(self, words: float) -> float:
        """The evidence that makes up for so many unseen words."""
        return -words * self.of_unseen

    def evidence(self, lemmas: Iterable[str]) -> float:
        """The log of the odds that they come from such a file."""
        return sum(self.log_ratios.get(lemma, self.of_unseen) for lemma in lemmas)
