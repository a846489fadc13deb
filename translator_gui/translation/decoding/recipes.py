"""All that decides a translation beside the text itself, kept so that a result can be worked out again."""

from array import array
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache, partial
from pathlib import Path
from sys import intern

from ... import cache_sizes
from ...errors import TilmachError
from ...rules.tags import Tags
from ...text.script_names import CYRILLIC
from ...text.tokens import VERBATIM, Token, pack, unpack
from ..disambiguation.scorer import Cohort
from ..generation.detokenizer import Block, blocks_in_script
from ..pipeline import Route, find_route
from ..profile import NO_PROFILE, Profile
from ..resources.library import Library, library_at
from ..result import Result
from .fallback import pass_over_missing_forms
from .hypothesis import Draft, Drafter, Picks

Work = tuple[Drafter, Draft]


@dataclass(frozen=True)
class Recipe:
    """A translator's settings, and the engine that they name. Only the settings are pickled."""

    source: str
    target: str
    script: str
    lexicons: Path | None
    profile: Profile = NO_PROFILE

    def __getstate__(self) -> dict[str, object]:
        return {setting.name: getattr(self, setting.name) for setting in fields(self)}

    @cached_property
    def library(self) -> Library:
        return library_at(self.lexicons)

    @cached_property
    def route(self) -> Route:
        return find_route(self.library, self.source, self.target).with_profile(self.profile)

    def with_profile(self, profile: Profile) -> "Recipe":
        recipe = replace(self, profile=profile)
        # What is already loaded is handed on, in place of the cached properties.
        vars(recipe).update(library=self.library, route=self.route.with_profile(profile))
        return recipe

    def in_script(self, text: str, drafter: Drafter) -> str:
        """Text of the drafter's sentence, whose foreign passages stay in their own script."""
        if self.script != CYRILLIC:
            return text
        convert = self.library.transliterator(self.target).convert
        for token in drafter.tokens:
            if token.hints & VERBATIM and (root := self.route.reader.normaliser.passages.root_of(token.text)) in text:
                before, _, after = text.partition(root)
                return self.in_script(before, drafter) + root + self.in_script(after, drafter)
        return convert(text, self.script)

    @cached_property
    def describe(self) -> Callable[[Tags], str]:
        return lru_cache(cache_sizes.TAG_RUNS)(self.library.tags.describe)

    def drafter(self, line: str, tokens: Sequence[Token], cohorts: list[Cohort], in_text: Counter[str]) -> Drafter:
        return Drafter(self.route, line, tokens, self.route.rank(cohorts, in_text))

    def result(self, work: Work, in_text: Counter[str], picks: Picks | None = None) -> Result:
        drafter, draft = work
        tokens = drafter.tokens
        start = tokens[0].start
        source = drafter.line[start : tokens[-1].end]
        blocks = draft.blocks
        if self.script == CYRILLIC:
            blocks = blocks_in_script(blocks, partial(self.in_script, drafter=drafter))
        target, spans = _laid_out(blocks, tokens)
        lemmas = tuple({intern(reading.word.lemma): None for reading in draft.used.values()})
        return Result(source, start, target, spans, lemmas, drafter.concepts, in_text, pack(tokens), picks)

    def redo(self, result: Result) -> Work:
        line = " " * result.start + result.source  # Tokens count from the start of their line.
        tokens = unpack(result.packed_tokens, line)
        (cohorts,) = self.route.reader.look_up([tokens])
        ((drafter, draft),) = best_drafts([self.drafter(line, tokens, cohorts, result.in_text)])
        if result.picks and drafter.can_follow(result.picks):
            draft = drafter.draft(result.picks)
        again = self.result((drafter, draft), result.in_text)
        if (again.target, again.packed_spans) != (result.target, result.packed_spans):
            raise TilmachError("this sentence was translated with other lexicons or settings; translate it again")
        return drafter, draft


def best_drafts(drafters: list[Drafter]) -> list[Work]:
    first = [(drafter, drafter.draft(drafter.best)) for drafter in drafters]
    return [(drafter, pass_over_missing_forms(drafter, draft)) for drafter, draft in first]


def _laid_out(blocks: list[Block], tokens: Sequence[Token]) -> "tuple[str, array[int]]":
    """The text, and for each block its span in the sentence's source and its span in the text."""
    text, origin = "", tokens[0].start
    spans: list[int] = []
    for block in blocks:
        text += block.gap
        start = len(text)
        text += block.text
        spans += (tokens[block.first].start - origin, tokens[block.last].end - origin, start, len(text))
    return text, array("I", spans)
