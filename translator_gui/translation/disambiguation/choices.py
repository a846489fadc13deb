"""The choice rules and concepts of a language, or of a language and one of its directions, compiled."""

from collections.abc import Sequence

from ..weights import Weights
from .domains import Domains
from .selection_rules import RuleSource, SelectionRules


class Choices:
    """It can be kept in the cache."""

    def __init__(self, sources: Sequence[RuleSource], weights: Weights) -> None:
        self.weights = weights
        self.rules, self.domains = SelectionRules(sources, weights), Domains(sources, weights)
