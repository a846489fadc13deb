"""Ranges of whole numbers in word tests, such as `1800..2049`.

Word tests look features up in sets, so a range becomes the few blocks of numbers that make it up: `18##`, `19##` and
`200#` to `204#`. A number has the blocks that it lies in as features: 1991 has `199#`, `19##` and `1###`.
"""

import re
from collections.abc import Iterator

from . import syntax as s
from .faults import fault

MOST_DIGITS = 12
_RANGE = re.compile(r"([0-9]+)\.\.([0-9]+)")


def is_range(text: str) -> bool:
    return _RANGE.fullmatch(text) is not None


def blocks_of_range(name: s.Name) -> Iterator[str]:
    bounds = name.text.split("..")
    if max(map(len, bounds)) > MOST_DIGITS:
        raise fault(name.place, f"the ends of a range have at most {MOST_DIGITS} digits")
    low, high = map(int, bounds)
    if low > high:
        raise fault(name.place, f"a range begins with its smaller end: {high}..{low}")
    while low <= high:
        digits = str(low)
        zeros = min(len(digits) - len(digits.rstrip("0")), len(digits) - 1)
        open_digits = max(count for count in range(zeros + 1) if low + 10**count - 1 <= high)
        yield _block(digits, open_digits)
        low += 10**open_digits


def blocks_of_number(digits: str) -> list[str]:
    return [_block(digits, count) for count in range(1, len(digits))] if len(digits) <= MOST_DIGITS else []


def _block(digits: str, open_digits: int) -> str:
    return digits[: len(digits) - open_digits] + "#" * open_digits
