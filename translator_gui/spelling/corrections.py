"""Ranks what a wrong word may have been meant as: the likeliest slips of the commonest words come first."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from math import inf

from ..morphology.language import Language
from ..morphology.stems import RARE
from ..normalisation.automaton import Automaton, State
from ..normalisation.search import HALF_SLIP, NO_SLIP, SLIP, Search, search_in
from ..normalisation.settings import SpellingSettings
from ..normalisation.slips import ACCENT, JOINED, JOINED_PARTICLE, Slips
from ..text.casing import is_all_capitals
from ..text.tokens import FIGURE
from .forms import BARE_NAME, COMMON, NAME, START
from .roots import UNOFFICIAL
from .standard import Standard

MOST_SUGGESTIONS = 6
LONGEST_SEARCHED = 60
MISSING_CAPITAL = 2.0
# After a name, what looks like a particle is more often a suffix without its apostrophe.
JOINED_TO_CAPITAL = 1.5
# Few words are commoner than this, so slips that cost more than the best total less this cannot win.
USUAL_ODDITY = 9.0
MOST_COST = 19.0
# A suggestion this much worse than the first is only noise.
WIDEST_GAP = 10.0
SHORTEST_WITH_TWO_SLIPS = 4
SHORTEST_CORRECTED_HEAD = 4
BARE_NAME_ODDITY, UNLISTED_NAME = 16.0, 19.0
# Before an apostrophe, a well-known name is likelier than it is elsewhere.
SET_OFF_NAME_GAIN = 6.0
SET_OFF = re.compile(rf"(?:(?P<figure>{FIGURE})['-]?|(?P<name>.+)['-])(?P<ending>[^\W\d_]+)")
Scores = dict[str, float]


class Corrections:
    """Words come and go normalised and in Latin letters."""

    def __init__(self, language: Language, settings: SpellingSettings, standard: Standard) -> None:
        self._language, self._casing, self._standard, self._settings = language, language.casing, standard, settings
        self._particles = tuple(settings.apart)
        self._slips = Slips(settings, language.orthography.letters)
        self._quick_search = Search[int](standard.forms.moves, standard.forms.is_final, self._slips)

    @cached_property
    def _automaton(self) -> Automaton:
        return Automaton(self._language.description)

    @cached_property
    def _search(self) -> Search[State]:
        return Search(self._automaton.moves, self._automaton.is_final, self._slips)

    def best(self, word: str) -> list[str]:
        if len(word) > LONGEST_SEARCHED:
            return []
        first, _, second = word.partition(" ")
        if second:
            return self._for_two_words(first, second)
        scores = self.bare_names(word) | dict(self._splits(word))
        scores |= self.endings(word) | self.heads(word) | self.within(word, SLIP)
        limit = min(min(scores.values(), default=inf) - USUAL_ODDITY, MOST_COST)
        if len(word) >= SHORTEST_WITH_TWO_SLIPS:
            scores |= self.within(word, 2 * SLIP, limit)
        ranked = sorted(scores, key=lambda text: (scores[text], text))[:MOST_SUGGESTIONS]
        return [text for text in ranked if scores[text] <= scores[ranked[0]] + WIDEST_GAP]

    def _for_two_words(self, first: str, second: str) -> list[str]:
        """They may be one word, or only one of them may be wrong."""
        accepts = self._standard.accepts
        joined = [first + second] if accepts(first + second) else []
        if not accepts(first):
            apart = [f"{text} {second}" for text in self.best(first)]
        else:
            apart = [f"{first} {text}" for text in ([] if accepts(second) else self.best(second))]
        return [*joined, *apart][:MOST_SUGGESTIONS]

    def with_accents(self, word: str) -> str | None:
        scores = self.within(word, NO_SLIP)
        return min(scores, key=scores.__getitem__, default=None)

    def within(self, word: str, allowance: int, limit: float = inf) -> Scores:
        if len(word) > LONGEST_SEARCHED:
            return {}
        return dict(
            self._scored(word, self._search.near(self._automaton.start(), self._casing.lower(word), allowance, limit))
        )

    def usual_within(
        self, word: str, allowance: int, limit: float = inf, *, only_common: bool = False
    ) -> Iterator[tuple[str, float]]:
        """Much quicker, but blind to a person's own words and to long derivations."""
        if len(word) > LONGEST_SEARCHED:
            return iter(())
        found = self._quick_search.near(START, self._casing.lower(word), allowance, limit)
        wanted = (
            text for text in sorted(found, key=found.__getitem__) if not only_common or self._standard.is_usual(text)
        )
        return self._scored(word, {text: found[text] for text in wanted})

    def has_neighbours(self, word: str, allowance: int) -> bool:
        """For an allowance of less than a slip. If not, `usual_within` would find nothing."""
        alternations = self._slips.alternations if allowance else {}
        lower = self._casing.lower(word)
        return len(word) <= LONGEST_SEARCHED and self._standard.forms.has_variant(
            lower, self._slips.accents, alternations
        )

    def heads(self, word: str) -> Scores:
        """For a known name, or a common word that is part of a name, with a suffix after an apostrophe."""
        head, _, ending = word.rpartition("'")
        if not _is_correctable(head) or len(word) > LONGEST_SEARCHED or self._standard.is_bare_name(head):
            return {}
        forms, tail = self._standard.forms, self._casing.lower(ending)
        fitting: dict[str, float] = {}
        for lower, roots in dict(self._one_slip_from(head)).items():
            text = self._casing.capitalise(lower)
            has_form = (roots & NAME and forms.roots_of(f"{lower}'{tail}")) or (
                roots & COMMON and forms.roots_of(lower + tail) & COMMON
            )
            if has_form and self._is_well_known(f"{text}'{ending}"):
                fitting[text] = self._standard.oddity(text) - (0 if roots & COMMON else SET_OFF_NAME_GAIN)
            elif roots & (NAME | BARE_NAME) and self._language.ends_a_name(f"'{ending}"):
                fitting[text] = BARE_NAME_ODDITY
        scores = {f"{text}'{ending}": score for text, score in self._with_slips(head, fitting)}
        if self.has_neighbours(head + ending, HALF_SLIP):
            for joined, score in self.usual_within(head + ending, HALF_SLIP):
                if self._is_well_known(text := f"{joined[: len(head)]}'{joined[len(head) :]}"):
                    scores[text] = min(score, scores.get(text, inf))
        return {text: score for text, score in scores.items() if text != word}

    def bare_names(self, word: str) -> Scores:
        near = self._one_slip_from(word) if _is_correctable(word) else ()
        names = {self._casing.capitalise(lower): BARE_NAME_ODDITY for lower, roots in near if roots & BARE_NAME}
        return dict(self._with_slips(word, names))

    def _one_slip_from(self, name: str) -> Iterable[tuple[str, int]]:
        """Few slips fall on the first letter, where looking costs most, and those leave a capital second."""
        forms, lower = self._standard.forms, self._casing.lower(name)
        if name[0].isupper():
            return forms.one_slip_from(lower, trusted=0 if name[1].isupper() else 1)
        # Brands begin so too (iPhone), so it is a slip only if the two letters were swapped.
        swapped = lower[1] + lower[0] + lower[2:]
        return [(swapped, forms.roots_of(swapped))]

    def _with_slips(self, word: str, oddities: Scores) -> Iterator[tuple[str, float]]:
        """Of words that are known to be near, which is far quicker than a search among all."""
        lower = self._casing.lower
        for text, oddity in oddities.items():
            if text != word and oddity < inf:
                for cost in search_in(lower(text), self._slips).near(0, lower(word), SLIP).values():
                    yield text, oddity + cost

    def _is_well_known(self, word: str) -> bool:
        marks = self._standard.shared_marks(word)
        return marks is not None and RARE not in marks

    def _scored(self, word: str, slips: Scores) -> Iterator[tuple[str, float]]:
        for lower, cost in slips.items():
            text, oddity = self._in_case(word, lower)
            if oddity < inf and text != word:
                yield text, cost + oddity

    def _in_case(self, model: str, lower: str) -> tuple[str, float]:
        """With the model's capitals, and any more that the word needs."""
        casing, oddity = self._casing, self._standard.oddity
        if is_all_capitals(model):
            return casing.upper(lower), oddity(casing.upper(lower))
        text = casing.capitalise(lower) if model[:1].isupper() else lower
        if oddity(text) < inf:
            return text, oddity(text)
        for analysis in self._language.analyse(casing.upper(lower)):
            if not analysis.lemma.islower():
                text = casing.copy_capitals(analysis.lemma, lower)
                return text, oddity(text) + MISSING_CAPITAL
        return text, inf

    def has_joined_particle(self, word: str, limit: float) -> bool:
        apart = self._settings.apart
        might_have = len(word) <= LONGEST_SEARCHED and word.endswith(self._particles)
        return might_have and any(cost < limit and text.split()[1] in apart for text, cost in self._splits(word))

    def is_two_words(self, word: str, limit: float) -> bool:
        return any(cost < limit for _, cost in self._splits(word))

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        oddity = self._standard.oddity
        if (found := SET_OFF.fullmatch(word)) and found["figure"] and self._standard.is_usual(found["ending"]):
            yield f"{found['figure']} {found['ending']}", oddity(found["ending"]) + JOINED
        is_known_error = any(analysis.lemma in self._settings.nonstandard for analysis in self._standard.analyses(word))
        is_unofficial = {RARE, UNOFFICIAL}.issubset(self._standard.shared_marks(word) or ())
        joined = -JOINED if is_known_error or is_unofficial else JOINED
        for at in range(2, len(word) - 1):
            first, second = word[:at], word[at:]
            if first.endswith("'") or not self._standard.accepts(second) or oddity(first) == inf:
                continue
            if any(analysis.lemma in self._settings.apart for analysis in self._language.analyse(second)):
                # A particle is joined by habit rather than by accident, and is hardly a word of its own.
                agreeing = self._agreeing(first, second)
                cost = JOINED_PARTICLE + oddity(second) / 2 + (ACCENT if agreeing != second else 0)
                yield f"{first} {agreeing}", oddity(first) + cost + (0 if first.islower() else JOINED_TO_CAPITAL)
            else:
                yield f"{first} {second}", oddity(first) + oddity(second) + joined

    def _agreeing(self, previous: str, word: str) -> str:
        """`word`, or if it is a particle out of harmony with the word before it, the variant that is in harmony."""
        language, best = self._language, self._language.analyse(word)[0]
        form, sounds = language.description.clitics.get(best.lemma), language.description.sounds
        if form is None:
            return word
        # A bare root may have a harmony that its letters do not show.
        for _, _, sound in language.description.by_surface.get(self._casing.lower(previous), ()):
            if any(text == best.lemma for text, _ in sounds.spell_suffix(sound, form)):
                return word
        forms = language.generate(language.agree(best.lemma, best.tags[0], previous), best.tags)
        return self._casing.copy_capitals(word, forms[0]) if forms else word

    def endings(self, word: str, allowance: int = SLIP) -> Scores:
        """For a figure or a name, which stays as it is written."""
        found = SET_OFF.fullmatch(word)
        if not found or len(word) > LONGEST_SEARCHED or self._standard.accepts(word):
            return {}
        root = found["figure"] or found["name"]
        if root.islower():
            return {}
        stems = self._language.description.maker.make_open(self._language.kind_of_root(root, set_off=True), root)
        lower, scores = self._casing.lower(root), {}
        is_known = self._standard.forms.roots_of(lower)
        oddity = USUAL_ODDITY if found["figure"] else BARE_NAME_ODDITY if is_known else UNLISTED_NAME
        for text, cost in self._search.near(
            self._automaton.start_of(stems), self._casing.lower(word), allowance
        ).items():
            ending = text[len(lower) :]
            text = root + (self._casing.upper(ending) if word[len(root) :].isupper() else ending)
            analyses = self._language.analyse(text) if found["figure"] else self._language.guess(text)
            if analyses and ending and text != word:
                # A common word that is part of a name is as likely as it is without its apostrophe.
                as_common = self._standard.oddity(text) if found["name"] else inf
                scores[text] = cost + min(oddity + analyses[0].cost, as_common)
        return scores


def _is_correctable(name: str) -> bool:
    has_capital = not name[:2].islower() and name[2:].islower() and name.isalpha()
    return has_capital and SHORTEST_CORRECTED_HEAD <= len(name) <= LONGEST_SEARCHED
