"""How likely a first option is to be right, and whether it is marked.

The model is logistic: the log of the odds that the option is wrong is a bias plus each sign of `doubts.py` times its
weight. No weight is negative, so every sign is a reason for doubt. `tools/fit_doubt.py` fits them.
"""

import math
from typing import NamedTuple

from ..pipeline import find_route
from ..weights import MARK_BELOW, read_doubt_weights
from .doubts import Lemmas, Signs
from .recipes import Recipe

BIAS = "bias"


class Model(NamedTuple):
    weights: dict[str, float]

    def confidence(self, signs: Signs | None) -> float:
        """To three decimals. None stands for what is beyond doubt."""
        if signs is None:
            return 1.0
        weights = self.weights
        log_odds = weights[BIAS]
        for name, value in signs.items():
            log_odds += weights[name] * value
        return round(1 - logistic(log_odds), 3)

    def mark_below(self, direction: str) -> float:
        """Drafts are better in some directions, where the same share of marks reaches words that are less in doubt."""
        return self.weights.get(f"{MARK_BELOW}-{direction}", self.weights[MARK_BELOW])


def logistic(log_odds: float) -> float:
    return (1 + math.tanh(log_odds / 2)) / 2


def model_of(recipe: Recipe) -> Model:
    """Read when options are first asked for, so a plain translation never waits for it."""
    library = recipe.library
    return library.once("doubt weights", lambda: Model(read_doubt_weights(library.root)))


def lemmas_of(recipe: Recipe) -> Lemmas:
    """Shared by all profiles, since the person's own words are not in doubt."""
    library, source, target = recipe.library, recipe.source, recipe.target
    return library.once(f"doubts of {source} to {target}", lambda: Lemmas(find_route(library, source, target)))
