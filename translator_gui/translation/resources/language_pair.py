"""One pair in one direction: its dictionary, its sound correspondences and its transfer rules."""

from copy import copy
from dataclasses import replace

from ...morphology.language import Language
from ...morphology.respelling import Respelling
from ...rules import syntax as s
from ..lexical.bilingual_dictionary import Entries
from ..lexical.carrying import Carrying
from ..matching.scope import ClassMembers, Scope
from ..transfer.engine import Transfer


class Direction:
    def __init__(
        self, source: Language, target: Language, entries: Entries, statements: list[s.Statement], classes: ClassMembers
    ) -> None:
        self.source, self.target, self.entries = source, target, entries
        scope = Scope(statements, source.description.tags, source.description.maker.marks, classes)
        self.transfer = Transfer(statements, scope)
        self.correspondences = Respelling(statements, statements, source.orthography.letters)
        names = Respelling(statements, statements, source.orthography.letters, of_names=True)
        self.carrying = Carrying(source, target, self.correspondences, names)

    def between(self, source: Language, target: Language) -> "Direction":
        """The same dictionary and rules, between languages that know more words."""
        direction = copy(self)
        direction.source, direction.target = source, target
        direction.carrying = replace(self.carrying, source=source, target=target)
        return direction


def without_choices(statements: list[s.Statement]) -> list[s.Statement]:
    """All that a `Direction` needs of its statements. The rest, with the examples, takes longer to load."""
    kept: list[s.Statement] = []
    for statement in statements:
        if not isinstance(statement, s.Rule):
            kept += [] if isinstance(statement, s.Concept | s.Example) else [statement]
        elif lines := [line for line in statement.lines if not isinstance(line, s.Prefer)]:
            kept.append(replace(statement, lines=lines, examples=[]))
    return kept
