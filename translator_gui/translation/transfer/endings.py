"""Gives words the endings that a person's past translations use in place of the draft's, such as the polite command."""

from collections.abc import Mapping

from ...rules.tags import Tags, group_bounds
from ..lexical.words import Placed


def ending_of(tags: Tags) -> Tags:
    """Its last inflectional group."""
    return tags[group_bounds(tags)[-1][0] :]


def with_endings(words: list[Placed], endings: Mapping[Tags, Tags]) -> list[Placed]:
    def changed(placed: Placed) -> Placed:
        tags = placed.word.tags
        new = endings.get(own := ending_of(tags))
        return placed.with_tags(tags[: -len(own)] + new) if new else placed

    return list(map(changed, words)) if endings else words
