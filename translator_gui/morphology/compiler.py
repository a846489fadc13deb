"""Compiles a language's folder into everything that analysis and generation need."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from ..rules import syntax as s
from ..rules.faults import Faults, LexiconError, Place, fault
from ..rules.tags import TagSet
from .alphabet import Alphabet, setting_values
from .frequencies import read_frequencies
from .graph import END, SuffixGraph, Vocabulary
from .inflector import Inflector
from .language import Description
from .orthography import Orthography
from .scripts import script_respellings
from .shorthand import read_shorthand
from .stems import ENGINE_MARKS, RARE, Lexeme, Start, Stem, StemMaker, listed_stem, merge_lexemes, read_lexemes

LONG_TAIL = "long-tail.tsv"
# Read without its accents, a word is less likely than one that is spelled so.
LOOSE_COST = 1.0


def compile_language(
    folder: Path, statements: list[s.Statement], tags: TagSet, translated: Iterable[Lexeme]
) -> Description:
    """`translated` are this language's sides of the dictionaries' rows."""
    from .automata import compile_sounds  # Slow to import, and needless once the cache is built.

    letters = setting_values(statements, "letters")
    for letter in letters:
        if len(letter.text) != 1:
            raise fault(letter.place, "letters are single characters with spaces between them")
    if not letters:
        raise fault(Place(str(folder / "language.rules"), 1), "a language needs a `letters` line")
    alphabet = Alphabet(statements, (letter.text for letter in letters))
    sounds = compile_sounds(statements, alphabet)
    orthography = Orthography(statements, alphabet)
    states = s.of_type(s.State, statements)
    marks = (*(mark.text for mark in setting_values(statements, "marks")), *ENGINE_MARKS)
    vocabulary = Vocabulary(tags, marks, frozenset([END, *(state.name.text for state in states)]), sounds)
    graph = SuffixGraph(states, vocabulary)
    maker = StemMaker(statements, vocabulary, alphabet, orthography)
    clitics = {
        lemma.text: vocabulary.form(clitic.form)
        for clitic in s.of_type(s.Clitic, statements)
        for lemma in clitic.lemmas
    }
    respellings = script_respellings(statements, alphabet.letters)
    description = Description(tags, orthography, sounds, graph, maker, clitics, respellings, read_frequencies(folder))
    description.settings += s.of_type(s.Setting, statements)
    description.shorthand |= read_shorthand(folder)
    inflector = Inflector(graph, sounds)
    stems = _stems(folder, statements, vocabulary, maker, translated)
    starts = list(map(inflector.starts, stems))
    steps = (step for steps in graph.with_speech().steps.values() for step in steps)
    forms = dict.fromkeys([*(step.form for step in steps), *clitics.values()])
    sounds.merge_states((sound for found in starts for _, _, sound in found), list(forms))
    for stem, found in zip(stems, starts, strict=True):
        _index(stem, found, description)
    graph.look_ahead()
    return description


def with_stems(description: Description, lexemes: Iterable[Lexeme]) -> Description:
    """A copy that has these words too. One that it already has changes only if marks are given."""
    extended = replace(
        description,
        by_surface=description.by_surface.copy(),
        by_lemma=description.by_lemma.copy(),
        phrase_starts=set(description.phrase_starts),
    )
    inflector = Inflector(description.graph, description.sounds)
    for lexeme in lexemes:
        others = extended.by_lemma.get(lexeme.lemma, [])
        same = [stem for stem in others if stem.tags[: len(lexeme.part)] == lexeme.part]
        if description.maker.state_of(lexeme.part) is None:
            continue
        if lexeme.marks or not same:
            stems = [description.maker.make(_like_listed_word(lexeme, description))]
        else:
            stems = [one._replace(cost=0, marks=one.marks - {RARE}, starts=()) for one in same[:1] if RARE in one.marks]
        for stem in stems:
            extended.by_lemma[lexeme.lemma] = [other for other in others if other not in same]
            _index(stem, inflector.starts(stem), extended)
    return extended


def _like_listed_word(lexeme: Lexeme, description: Description) -> Lexeme:
    """A phrase inflects as its last word does. Marks that the language no longer has are left out."""
    last = description.by_lemma.get(lexeme.root or lexeme.lemma.rpartition(" ")[2], ())
    model = next((stem.marks for stem in last if stem.tags == lexeme.part), frozenset())
    return lexeme._replace(marks=(lexeme.marks or model.difference(ENGINE_MARKS)) & description.maker.marks)


def _stems(
    folder: Path, statements: list[s.Statement], vocabulary: Vocabulary, maker: StemMaker, translated: Iterable[Lexeme]
) -> list[Stem]:
    faults = Faults()
    stems = []
    for word in s.of_type(s.Word, statements):
        with faults.caught():
            stems.append(listed_stem(word, vocabulary))
    own, long_tail = (
        [lexeme for path in sorted(folder.glob(pattern)) for lexeme in read_lexemes(path, vocabulary.tags, faults)]
        for pattern in ("stems*.tsv", LONG_TAIL)
    )
    for lexeme in list(merge_lexemes(own, translated, long_tail, stems, maker.casing)):
        try:
            stems.append(maker.make(lexeme))
        except LexiconError as error:
            faults.found += error.faults
    faults.raise_any()
    return stems


def _index(stem: Stem, starts: Sequence[Start], description: Description) -> None:
    starts = tuple((surface, node, description.sounds.stand_in(sound)) for surface, node, sound in starts)
    description.by_lemma.add(stem.lemma, stem._replace(starts=starts))
    for surface, node, sound in starts:
        loose = description.orthography.loosen(surface)
        description.by_surface.add(surface, (stem, node, sound))
        if loose != surface:
            description.by_surface.add(loose, (stem._replace(cost=stem.cost + LOOSE_COST), node, sound))
        if " " in surface:
            for spelling in (surface, loose):
                words = spelling.split(" ")
                description.phrase_starts.update(" ".join(words[:count]) for count in range(1, len(words)))
