"""Checks a pair's dictionary, and the words that its rules bring in."""

from collections.abc import Iterator

from ..morphology.language import Language
from ..morphology.stems import HOMOGRAPH_NUMBERS, Lexeme
from ..rules.faults import Fault, Place
from ..rules.tags import Tags
from ..translation.resources.library import Library

_BESIDE_LETTERS = frozenset(" -'." + HOMOGRAPH_NUMBERS)


def check_entries(library: Library, pair: tuple[str, str]) -> Iterator[Fault]:
    first, second = map(library.language, pair)
    seen: dict[tuple[str, Tags, str, str], Place] = {}
    for row in library.pairings(pair):
        place = row.first.place
        earlier = seen.setdefault((row.first.lemma, row.first.part, row.sense, row.second.lemma), place)
        if earlier != place:
            yield Fault(place, f"this row repeats {earlier.file}:{earlier.line}")
        if not row.forward and not row.backward:
            yield Fault(place, "with both > and <, this row serves neither direction")
        yield from _check_lemma(first, row.first)
        yield from _check_lemma(second, row.second)
    for source, target in (pair, pair[::-1]):
        direction = library.direction(source, target)
        for lemma, tags in direction.transfer.made:
            assert lemma is not None
            part = tags[0].name
            stems = direction.target.description.by_lemma.get(lemma.name.text, ())
            # Punctuation and figures are in no list.
            stems = stems or [a.stem for a in direction.target.analyse(lemma.name.text) if a.stem.open_kind]
            if not any(part is None or stem.tags[0] == part.text for stem in stems):
                yield Fault(
                    lemma.name.place, f"{target} has no such word: {lemma.name.text}+{part.text if part else ''}"
                )


def _check_lemma(language: Language, lexeme: Lexeme) -> Iterator[Fault]:
    lemma = lexeme.lemma
    if lemma.islower() and (wrong := set(lemma) - language.orthography.letters - _BESIDE_LETTERS):
        yield Fault(lexeme.place, f"{lemma} has a letter that its language lacks: {min(wrong)}")
        return
    stems = [stem for stem in language.description.by_lemma.get(lemma, ()) if stem.tags[0] == lexeme.part[0]]
    # A stem that is listed with its forms has been checked; a compound must give its own lemma back.
    if lexeme.root and not any(a.lemma == lemma for a in language.analyse(lemma)):
        yield Fault(lexeme.place, f"the root {lexeme.root} does not generate {lemma}")
    elif not stems:
        yield Fault(lexeme.place, f"{lemma} generates no form as {lexeme.part[0]}")
