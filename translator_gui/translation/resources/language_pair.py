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
        self.source, self.target = source, target
        self.entries, self.statements = entries, statements
        self.scope = Scope(statements, source.description.tags, source.description.maker.marks, classes)
        self.transfer = Transfer(statements, self.scope)
        self.correspondences = Respelling(statements, statements, source.orthography.letters)
        names = Respelling(statements, statements, source.orthography.letters, of_names=True)
        self.carrying = Carrying(source, target, self.correspondences, names)

    def between(self, source: Language, target: Language) -> "Direction":
        """The same dictionary and rules, between languages that know more words."""
        direction = copy(self)
        direction.source, direction.target = source, target
        direction.carrying = replace(self.carrying, source=source, target=target)
        return direction
