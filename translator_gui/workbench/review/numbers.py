"""Numbers, dates and amounts that differ, whether they are in figures or in words.

Each run of figures and number words gives a value. A month gives its number, so a date may be written either way. A
figure with signs in it may be read in more than one way, and any of them will do.
"""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple

from ...text.tokens import Kind
from ..finding import Finding, FindingKind
from .sides import Compared, Word
from .vocabulary import words_of_kind

_FIGURE = re.compile(r"\d(?:[\d.,:/]|[ \u00a0\u202f](?=\d{3}))*(?<=\d)")
_GROUPED = re.compile(r"\d{1,3}(?:([., \u00a0\u202f])\d{3})(?:\1\d{3})*(?:[.,]\d+)?")
_ROMAN = {"i": 1, "v": 5, "x": 10}
_WEEKDAY = Decimal("0.0001")
"""Times its number, so that a weekday equals no other value."""
HUNDRED, THOUSAND = 100, 1000


class _Amount(NamedTuple):
    text: str
    span: tuple[int, int]
    readings: list[frozenset[Decimal]]
    """Each is all the values that it has if it is read in one way."""
    is_sure: bool


def check_numbers(compared: Compared) -> Iterator[Finding]:
    source, target = list(_amounts(compared.source_words)), list(_amounts(compared.target_words))
    lost, gained = _unmatched(source, target), _unmatched(target, source)
    for old, new in zip(lost, gained, strict=False):
        yield Finding(FindingKind.NUMBER, f"{old.text} ≠ {new.text}", new.span)
    for old in lost[len(gained) :]:
        yield Finding(FindingKind.NUMBER, f"{old.text} is not in the translation")
    for new in gained[len(lost) :]:
        yield Finding(FindingKind.NUMBER, f"{new.text} is not in the source", new.span)


def _unmatched(amounts: Sequence[_Amount], others: Sequence[_Amount]) -> list[_Amount]:
    there = {value for other in others for reading in other.readings for value in reading}
    return [one for one in amounts if one.is_sure and not any(reading <= there for reading in one.readings)]


def _amounts(words: Sequence[Word]) -> Iterator[_Amount]:
    yield from _calendar_words(words)
    for is_number, group in groupby(words, lambda word: bool(_readings(word))):
        run = list(group) if is_number else []
        while run:
            length = _length_of_number(run)
            yield _amount(run[:length])
            run = run[length:]


def _length_of_number(run: Sequence[Word]) -> int:
    """A word goes on with a number if it multiplies it, or is of a lower order."""
    for at, (before, word) in enumerate(pairwise(run), 1):
        old, new = (max(_readings(one)[0]) for one in (before, word))
        is_lower = len(str(int(new))) < len(str(int(old))) or new < 1
        if word.token.kind is Kind.NUMBER:
            is_lower = is_lower and before.token.kind is not Kind.NUMBER and old >= THOUSAND
        elif before.token.kind is Kind.NUMBER:
            is_lower = False
        if not is_lower and not (new >= HUNDRED and new > old and word.token.kind is not Kind.NUMBER):
            return at
    return len(run)


def _amount(words: Sequence[Word]) -> _Amount:
    span, text = (words[0].token.start, words[-1].token.end), " ".join(word.token.text for word in words)
    if len(words) == 1:
        readings = _readings(words[0])
        # "One" is the article too, and "half" is said in many ways.
        return _Amount(
            text, span, readings, words[0].token.kind is Kind.NUMBER or (_is_numeral(words[0]) and max(readings[0]) > 1)
        )
    total = group = Decimal(0)
    for value in (max(_readings(word)[0]) for word in words):
        if value >= THOUSAND and value in words_of_kind("number").values() and (group or not total):
            total, group = total + (group or 1) * value, Decimal(0)
        else:
            group = (group or 1) * value if value == HUNDRED else group + value
    apart = frozenset(value for word in words for value in _readings(word)[0])
    is_sure = all(word.token.kind is Kind.NUMBER or _is_numeral(word) for word in words)
    return _Amount(text, span, [frozenset([total + group]), *[apart] * (not is_sure)], is_sure)


def _is_numeral(word: Word) -> bool:
    return bool(word.likely) and all(
        one.tags[0] == "Num" and one.lemma in words_of_kind("number") for one in word.likely[:1]
    )


def _readings(word: Word) -> list[frozenset[Decimal]]:
    if word.token.kind is Kind.NUMBER and (figure := _FIGURE.search(word.token.text)):
        return _figure_readings(figure[0])
    numbers = words_of_kind("number")
    if word.token.kind is not Kind.WORD:
        return []
    for analysis in word.possible:
        if analysis.stem.open_kind == "roman":
            values = [_ROMAN[letter] for letter in analysis.lemma.lower()]
            return [
                frozenset([Decimal(sum(-v if v < n else v for v, n in zip(values, [*values[1:], 0], strict=True)))])
            ]
        if (lemma := analysis.lemma.rstrip(".")) in numbers and analysis.tags[0] == "Num":
            return [frozenset([numbers[lemma]])]
    return []


def _figure_readings(figure: str) -> list[frozenset[Decimal]]:
    parts = [Decimal(part) for part in re.findall(r"\d+", figure)]
    whole = []
    if grouped := _GROUPED.fullmatch(figure):
        whole.append(figure.replace(grouped[1], "").replace(",", "."))
    if re.fullmatch(r"\d+[.,]\d+", figure):
        whole.append(figure.replace(",", "."))
    readings = [frozenset([Decimal(text)]) for text in whole]
    is_time_or_date = not whole or re.fullmatch(r"[012]?\d\.[0-5]\d", figure)
    return [*readings, frozenset(filter(None, parts) if any(parts) else parts)] if is_time_or_date else readings


def _calendar_words(words: Sequence[Word]) -> Iterator[_Amount]:
    """A word that may mean something else is surely a month only beside a figure."""
    months, weekdays = words_of_kind("month"), words_of_kind("weekday")
    for at, word in enumerate(words):
        lemmas = {one.lemma.lower() for one in word.possible} | {word.key.partition("'")[0]}
        following = words[at + 1].key if at + 1 < len(words) else ""
        phrases = {
            day for day in weekdays if day.startswith(f"{word.key} ") and following.startswith(day.split()[1][:-1])
        }
        span = (word.token.start, word.token.end)
        if values := {months[lemma] for lemma in lemmas if lemma in months}:
            is_dated = any(one.token.kind is Kind.NUMBER for one in words[max(at - 1, 0) : at + 2])
            yield _Amount(word.token.text, span, [frozenset(values)], is_dated)
        elif values := {weekdays[lemma] * _WEEKDAY for lemma in (*lemmas, *phrases) if lemma in weekdays}:
            is_sunday = max(values) == max(weekdays.values()) * _WEEKDAY  # It is a market too.
            is_sure = any(one.lemma.lower() in weekdays for one in word.likely[:1]) and not is_sunday
            yield _Amount(word.token.text, span, [frozenset([value]) for value in values], is_sure)
