"""Weighs the lessons of one word against each other.

Every use is a vote, and the votes are counted from the oldest origin to the newest. An origin that corrects the leading
translation first discounts all that came before it. So one correction passes a few earlier uses, two in a row pass any
number, and within one file the majority wins.
"""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby
from operator import attrgetter

from ..lesson import Lesson

ENOUGH_VOTES = 1.0
"""A plain use gives as many. A rewording gives fewer, so it must come again."""
MOST_EARLIER_VOTES, DISCOUNT = 6.0, 0.25


def winner(lessons: Sequence[Lesson], votes_of: Callable[[Lesson], float] = attrgetter("votes")) -> Lesson | None:
    """The lesson that put the winning translation ahead, if that has enough votes. They come oldest first."""
    scores: dict[str, float] = {}
    totals: dict[str, float] = defaultdict(float)
    latest: dict[str, Lesson] = {}
    leader = None
    for _, group in groupby(lessons, attrgetter("origin")):
        counted = [(lesson, votes) for lesson in group if (votes := votes_of(lesson))]
        if not counted:
            continue
        strongest, votes = max(counted, key=lambda item: item[1])
        if strongest.corrections and strongest.word.target.lemma != leader and votes >= ENOUGH_VOTES:
            scores = {text: min(score, MOST_EARLIER_VOTES) * DISCOUNT for text, score in scores.items()}
        for lesson, votes in counted:
            text = lesson.word.target.lemma
            # Put last, since of equal scores the later wins.
            scores[text] = scores.pop(text, 0) + votes
            totals[text] += votes
            if text not in latest or (lesson.corrections and text != leader):
                latest[text] = lesson
        backed = [text for text in reversed(scores) if totals[text] >= ENOUGH_VOTES]
        leader = max(backed, key=scores.__getitem__, default=None)
    return latest[leader] if leader else None
