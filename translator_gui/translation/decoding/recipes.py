"""All that decides a sentence's best translation, kept so that the translation can be made again."""

from array import array
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...text.tokens import Token, pack, unpack
from ..disambiguation.adaptation import Habits
from ..disambiguation.ranker import Rivals
from ..pipeline import Route
from .fallback import pass_over_missing_forms
from .hypothesis import Draft, Drafter

Work = tuple[Drafter, Draft]


@dataclass(slots=True)
class Recipe:
    route: Route
    habits: Habits
    line: str
    tokens: "Sequence[Token] | array[int]"
    active: Counter[str]

    def drafter(self, tokens: Sequence[Token], rivals: list[Rivals]) -> Drafter:
        ranking = self.route.reader.choices.rank(rivals, self.active)
        return Drafter(self.route, self.line, tokens, ranking._replace(readings=self.habits.apply(ranking.readings)))

    def redo(self) -> Work:
        tokens = unpack(self.tokens, self.line) if isinstance(self.tokens, array) else self.tokens
        return best_drafts([self.drafter(tokens, *self.route.reader.look_up([tokens]))])[0]

    def shrink(self) -> None:
        if not isinstance(self.tokens, array):
            self.tokens = pack(self.tokens)


def best_drafts(drafters: list[Drafter]) -> list[Work]:
    first = [(drafter, drafter.draft(drafter.best)) for drafter in drafters]
    return [(drafter, pass_over_missing_forms(drafter, draft)) for drafter, draft in first]
