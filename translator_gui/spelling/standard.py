"""Which words are right, and how unusual each of those is."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from math import inf, log

from .. import cache_sizes
from ..morphology.analysis import Analysis
from ..morphology.graph import Arc
from ..morphology.language import LONGEST_WORD, Language
from ..morphology.stems import RARE, RARE_COST
from ..normalisation.settings import SpellingSettings
from ..rules.tags import DERIVATION
from .derivations import Derivations
from .form_compiler import FAR_FETCHED, forms_of
from .forms import BARE_NAME, COMMON, NAME
from .roots import UNOFFICIAL, is_obscure

# A lemma of this class would be every word of a text.
WHOLE_TEXT_CLASS = 23
OBSCURE_CLASS, FAMILIAR_CLASS, NAME_CLASS = 0, 2, 3
SUFFIX_WEIGHT = 1.3
UNOFFICIAL_COST = 3.0
# The suffix graph lets any root take any derivation, and a short obscure root would excuse many a typing error.
# By the root's length, the most that an obscure root's suffixes may cost.
MOST_COST = {1: 0.0, 2: 1.0, 3: 4.0}
MOST_COST_OF_DERIVED = 7.5


class Standard:
    """Words come normalised and in Latin letters."""

    def __init__(self, language: Language, settings: SpellingSettings) -> None:
        self._language, self._refused = language, settings.nonstandard
        self.joined = _wrongly_joined(language, settings)
        """Words that may have an analysis, but are two."""
        self._name_part = next((one.part for one in language.description.maker.open.get("name", ())), ())
        self._accented = settings.accented
        self._derivations = Derivations(language.description, settings)
        self._frequencies = language.description.frequencies
        self.forms = forms_of(language.description)
        self.analyses = lru_cache(cache_sizes.RECENT)(self._analyses)
        self.oddity = lru_cache(cache_sizes.ENDINGS)(self._oddity)

    def accepts(self, word: str) -> bool:
        return self.is_usual(word) or any(self._right(word))

    def is_usual(self, word: str) -> bool:
        """A quick yes for a form of a common word or a name. A no says nothing."""
        if len(word) > LONGEST_WORD or self._language.casing.lower(word) in self.joined:
            return False
        if word.islower():
            return bool(self.forms.roots_of(word) & COMMON)
        is_plain = word[1:].islower() or word.isupper()
        return is_plain and bool(self.forms.roots_of(self._language.casing.lower(word)) & (COMMON | NAME))

    def is_bare_name(self, word: str) -> bool:
        """Whether a table of names has it, and it is no common word."""
        roots = self.forms.roots_of(self._language.casing.lower(word)) if word[:1].isupper() else 0
        return roots & (BARE_NAME | COMMON) == BARE_NAME

    def _analyses(self, word: str) -> Sequence[Analysis]:
        """As the language gives them, but quick to say that there are none."""
        language, rules_out = self._language, self.forms.rules_out
        lower = language.casing.lower(word)
        joined = lower.replace("'", "", 1)
        is_hopeless = (
            joined.isalpha()
            and rules_out(lower)
            and (joined == lower or rules_out(joined))
            and language.orthography.loosen(lower) == lower
            and not language.description.by_surface.has_added_beginning(lower)
        )
        return () if is_hopeless else language.analyse(word)

    def shared_marks(self, word: str) -> frozenset[str] | None:
        """Those of all the roots that make it right; None if it is wrong."""
        marks = [analysis.stem.marks for analysis in self._right(word)]
        return frozenset.intersection(*marks) if marks else None

    def is_far_fetched(self, word: str) -> bool:
        """Whether every reading has an obscure root or an unusual suffix."""
        return all(map(self._is_far_fetched, self._right(word)))

    def _is_far_fetched(self, analysis: Analysis) -> bool:
        if self._derivations.has_row_for(analysis):
            return _has_costly(analysis.suffixes[1:])
        return is_obscure(analysis.stem) or _has_costly(analysis.suffixes)

    def _oddity(self, word: str) -> float:
        """About the negative logarithm of the word's share of a text; infinite for one that is not right."""
        return min(map(self._weigh, self._right(word)), default=inf)

    def _right(self, word: str) -> Iterator[Analysis]:
        analyses = self.analyses(word)
        if self._language.casing.lower(word) in self.joined or ("'" in word and self._takes_no_apostrophe(analyses)):
            return
        for analysis in analyses:
            is_standard = (
                analysis.lemma not in self._refused
                and (_is_credible(analysis) or self._derivations.has_row_for(analysis))
                and not self._derivations.refused_in(analysis, analyses)
            )
            if is_standard and _has_right_capitals(word, analysis) and self._has_right_accents(word, analysis):
                yield analysis

    def _takes_no_apostrophe(self, analyses: Sequence[Analysis]) -> bool:
        """A common noun may take one inside a name, but a name only as its own rules say: Almancadan."""
        names = [analysis for analysis in analyses if analysis.stem.tags == self._name_part]
        is_common_too = any(analysis.lemma.islower() for analysis in analyses)
        return bool(names) and not is_common_too and not any("'" in "".join(one.morphemes) for one in names)

    def _has_right_accents(self, word: str, analysis: Analysis) -> bool:
        """The analyser passes over optional accents anywhere, but only a root may have them, and in some places."""
        lower, loosen = self._language.casing.lower, self._language.orthography.loosen
        ending, root = lower(word[len(analysis.root) :]), f"-{lower(analysis.root)}-"
        if loosen(ending) != ending and ending != "".join(analysis.morphemes[1:]):
            return False
        if not self._accented or loosen(root) == root:
            return True
        own = f"-{lower(analysis.lemma)}".ljust(len(root))
        added = (at for at, letter in enumerate(root) if loosen(letter) != letter != own[at])
        return all(root[at - 1 : at + 1] in self._accented or root[at : at + 2] in self._accented for at in added)

    def _weigh(self, analysis: Analysis) -> float:
        cost = analysis.cost - analysis.rarity
        if RARE in analysis.stem.marks:
            frequency = OBSCURE_CLASS if is_obscure(analysis.stem) else FAMILIAR_CLASS
            cost += UNOFFICIAL_COST * (UNOFFICIAL in analysis.stem.marks) - RARE_COST
        elif analysis.lemma.islower():
            frequency = self._frequencies.of(analysis.lemma, analysis.tags[0])
        else:
            frequency = NAME_CLASS
        return (WHOLE_TEXT_CLASS - frequency) * log(2) + SUFFIX_WEIGHT * cost


def _wrongly_joined(language: Language, settings: SpellingSettings) -> frozenset[str]:
    """By the table of shorthand. A word that ends like a particle may be a right one."""
    rows = language.description.shorthand.items()
    apart = ((typed, text.split()) for typed, texts in rows for text in texts if " " in text)
    return frozenset(
        typed for typed, words in apart if len("".join(words)) == len(typed) and words[-1] not in settings.apart
    )


def _has_costly(suffixes: Iterable[tuple[str, Arc]]) -> bool:
    return any(text and arc.cost >= FAR_FETCHED for text, arc in suffixes)


def _is_credible(analysis: Analysis) -> bool:
    if not is_obscure(analysis.stem) or not analysis.lemma.islower():
        return True
    most = MOST_COST.get(len(analysis.root), MOST_COST_OF_DERIVED if DERIVATION in analysis.tags else inf)
    return analysis.cost - analysis.rarity - RARE_COST <= most or len(analysis.morphemes) == 1


def _has_right_capitals(word: str, analysis: Analysis) -> bool:
    """A capital inside a word is the lemma's own, or else everything up to the apostrophe is in capitals."""
    if word[1:].islower() or analysis.stem.open_kind or " " in word:
        return True
    own = analysis.lemma.ljust(len(word))
    inner = (at for at in range(1, len(word)) if word[at].isupper() and word[at - 1].isalpha())
    is_abbreviation = analysis.lemma.isupper() and word.startswith(analysis.lemma)
    return all(own[at].isupper() for at in inner) or word.partition("'")[0].isupper() or is_abbreviation
