"""How likely a first option is to be right, from its status and its margin to the next option."""

import math
import tomllib
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from ... import cache_sizes
from ..status import Status

PARAMETERS = Path(__file__).with_suffix(".toml")


class Calibration(NamedTuple):
    bias: float
    slope: float
    status: dict[str, float]

    def confidence(self, status: Status, margin: float | None) -> float:
        """`margin` is None where there is no other option."""
        against_next = 1.0 if margin is None else logistic(self.bias + self.slope * margin)
        return round(self.status.get(status, 1.0) * against_next, 2)


def logistic(log_odds: float) -> float:
    return (1 + math.tanh(log_odds / 2)) / 2


@lru_cache(cache_sizes.RECENT)
def confidence_of(status: Status, margin: float | None) -> float:
    return _shipped_calibration().confidence(status, margin)


@cache
def _shipped_calibration() -> Calibration:
    return Calibration(**tomllib.loads(PARAMETERS.read_text("utf-8")))
