"""The way from one language to another: a list of directions, and a profile.

The source is read and ranked once, with each reading carrying its entry in every dictionary on the way. Each
direction's transfer rules then run in turn, with a pivot between each two, and only the last language is written.
"""

from collections import Counter
from collections.abc import Sequence
from copy import copy

from ..rules.tags import Tags
from .disambiguation.choices import Choices
from .disambiguation.onward import OnwardChoices
from .disambiguation.perceptron import NO_PERCEPTRON, Perceptron
from .disambiguation.ranker import Ranker, Ranking
from .disambiguation.scorer import Cohort
from .generation.generator import Generator
from .lexical.bilingual_dictionary import Entry
from .lexical.lookup import Dictionary, Lookup
from .lexical.user_dictionary import PersonalWords
from .lexical.words import Placed, Word
from .pivot import Pivot
from .profile import NO_PROFILE, Profile
from .reader import Reader
from .resources.language_pair import Direction
from .resources.library import Library
from .status import Status
from .transfer.engine import Trace


class Route:
    def __init__(
        self,
        codes: Sequence[str],
        directions: Sequence[Direction],
        ranker: Ranker,
        profile: Profile = NO_PROFILE,
        onward: OnwardChoices | None = None,
    ) -> None:
        """`codes` are of the languages on the way, from the source to the target."""
        self.codes, self.profile, self.ranker, self.weights = codes, profile, ranker, ranker.weights
        self._shipped, self._onward = directions, onward
        self.directions = _with_words(directions, profile.words, codes[0], codes[-1])
        self._dictionaries = [Dictionary(one.entries, one.carrying, self.weights) for one in self.directions]
        self._lookup = Lookup(self._dictionaries, profile.words, self.weights)
        self.reader = Reader(self.directions[0].source, ranker, self._lookup, guess=True)
        self._pivots = [self._pivot_before(number) for number in range(1, len(directions))]
        self.forms = Generator(self.directions[-1].source, self.directions[-1].target)
        self.lemmas = directions[0].entries.keys()

    def with_profile(self, profile: Profile) -> "Route":
        if profile.words is not self.profile.words and (profile.words or self.profile.words):
            if self.profile.words:
                self._forget()
            return Route(self.codes, self._shipped, self.ranker, profile, self._onward)
        # Only the words change what is looked up, so all that is remembered still holds.
        route = copy(self)
        route.profile = profile
        return route

    def _forget(self) -> None:
        """Sentences keep the route that translated them, and a long job has a new one for each word that is learned."""
        self.reader.forget()
        self.forms.forget()

    def rank(self, cohorts: Sequence[Cohort], concepts_in_text: Counter[str]) -> Ranking:
        """A sentence's readings as the scorers rank them, and as the profile then overrides."""
        readings, concepts, _ = self.ranker.rank(cohorts, concepts_in_text)
        if self._onward:
            readings = self._onward.applied_to(cohorts, readings)
        return self.profile.override(cohorts, Ranking(readings, concepts), concepts_in_text, self.weights)

    def transfer(self, words: list[Placed], trace: Trace) -> list[Placed]:
        words = self.directions[0].transfer.apply(words, trace)
        for number, pivot in enumerate(self._pivots, 1):
            words = self.directions[number].transfer.apply(pivot.pass_on(words, trace), trace)
        return words

    def treats_alike(self, one: Word, other: Word) -> bool:
        """Whether no transfer rule can tell them apart. Beyond a pivot that is not known beforehand."""
        return not self._pivots and self.directions[0].transfer.treats_alike(one, other)

    def listed(self, lemma: str, part: Tags) -> list[tuple[Entry, ...]]:
        """A lemma's translations in the shipped dictionaries, each with one entry for each direction."""
        found = (word for _, word in self._lookup.shipped(Word(lemma, part)) if word.status is Status.SURE)
        return [word.entries for word in found if len(word.entries) == len(self.directions)]

    def _pivot_before(self, number: int) -> Pivot:
        arriving, onward = self.directions[number - 1], self._dictionaries[number:]
        # The pivot's reader only looks words up: their context is judged by `OnwardChoices`.
        ranker = Ranker(Choices([], self.weights), NO_PERCEPTRON)
        reader = Reader(arriving.target, ranker, Lookup(onward, PersonalWords(), self.weights), guess=True)
        return Pivot(
            Generator(arriving.source, arriving.target), reader, onward[0], self._onward if number == 1 else None
        )


def find_route(library: Library, source: str, target: str) -> Route:
    """The shortest, with no profile. It is made once for a library."""
    codes = library.languages_between(source, target)

    def make() -> Route:
        directions = list(map(library.direction, codes, codes[1:]))

        def ranker(step: int, perceptron: Perceptron) -> Ranker:
            return Ranker(library.choices(codes[step], codes[step + 1]), perceptron)

        onward = OnwardChoices(lambda: ranker(1, NO_PERCEPTRON)) if len(directions) > 1 else None
        return Route(codes, directions, ranker(0, library.perceptron(source)), onward=onward)

    return library.once(f"{source} to {target}", make)


def _with_words(directions: Sequence[Direction], words: PersonalWords, source: str, target: str) -> list[Direction]:
    """The first language must read the person's words, and the last must write them."""
    languages = [directions[0].source, *(direction.target for direction in directions)]
    languages[0], languages[-1] = words.extend(languages[0], source), words.extend(languages[-1], target)
    return [
        direction if (start, end) == (direction.source, direction.target) else direction.between(start, end)
        for direction, start, end in zip(directions, languages, languages[1:], strict=False)
    ]
