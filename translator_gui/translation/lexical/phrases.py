"""Finds the rows of tokens that may be listed phrases.

A token that may begin one is extended word by word, and past a particle, for as long as some phrase begins so. A token
that may stand for several spellings is tried in each.
"""

from collections.abc import Iterable, Iterator, Sequence

from ...morphology.language import Language


def phrases_in(
    spellings: Sequence[Sequence[str]], starts: Iterable[int], language: Language
) -> Iterator[tuple[int, str, tuple[int, ...]]]:
    """The place of each one's last token, its text, and how far back each of its other tokens stands."""
    beginnings, lower = language.description.phrase_starts, language.casing.lower
    for first in starts:
        texts, used = [text for text in spellings[first] if lower(text) in beginnings], [first]
        for last in range(first + 1, len(spellings)):
            longer = [f"{text} {word}" for text in texts for word in spellings[last]]
            for text in filter(language.may_be_phrase, longer):
                yield last, text, tuple(last - at for at in used)
            if going_on := [text for text in longer if lower(text) in beginnings]:
                texts, used = going_on, [*used, last]
            elif used[-1] != last - 1 or lower(spellings[last][0]) not in language.orthography.particles:
                break  # Only one particle in a row may stand inside a phrase.
