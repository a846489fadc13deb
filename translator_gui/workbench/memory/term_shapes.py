"""Makes a dictionary row of a term as a glossary writes it.

The term's last word says how it inflects. An infinitive gives its stem, a compound its root, and a plural on both sides
its singular. A capital that an ordinary word has only for being in a table is taken off.
"""

from ...morphology.analysis import Analysis
from ...morphology.language import Language
from ...morphology.stems import COMPOUND, RARE, read_lemma
from ...rules.tags import DERIVATION, Tags
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at
from ..learning.citation import citation_forms

SHORTEST_STEM = 2


class _Term:
    def __init__(self, side: Side) -> None:
        self.side, self.language = side, library_at().language(side.language)
        self.words = [self.language.read(word) for word in side.lemma.split()]

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def has_capital(self) -> bool:
        return self.text != self.language.casing.lower(self.text)

    @property
    def is_ordinary(self) -> bool:
        """Whether its words are common ones, and it is no listed name."""
        lower = self.language.casing.lower
        if any(not one.lemma.islower() and one.root == self.text and _is_common(one) for one in self._whole()):
            return False
        analyses = [list(filter(_is_common, self.language.analyse(lower(word)))) for word in self.words]
        endings = {form[-3:] for form in citation_forms()}
        return all(analyses) and any(len(one.morphemes) == 1 or one.tags[-3:] in endings for one in analyses[-1])

    def lower(self) -> None:
        self.words = [self.language.casing.lower(word) for word in self.words]

    def parts(self) -> list[str]:
        """Those that it is listed with as it stands, the commonest first."""
        stems = [one for one in self.language.description.by_lemma.get(self.text, ()) if RARE not in one.marks]
        of = self.language.description.frequencies.of
        return sorted({stem.tags[0] for stem in stems}, key=lambda part: (-of(self.text, part), part))

    def last_part(self) -> str:
        best = next(iter(self.language.analyse(self.words[-1])), None)
        tags = best.tags if best else citation_forms().singular
        return tags[len(tags) - tags[::-1].index(DERIVATION)] if DERIVATION in tags else tags[0]

    def verb_stem(self) -> str | None:
        """If it is an infinitive. A root that the language lacks, or has only as a derivation, is guessed."""
        word, wanted = self.words[-1], citation_forms().infinitive
        roots = (one.lemma for one in (*self.language.analyse(word), *self.language.guess(word)) if one.tags == wanted)
        root = next((root for root in roots if len(root) >= SHORTEST_STEM), None)
        return root and " ".join([*self.words[:-1], root])

    def in_form(self, *forms: Tags) -> Analysis | None:
        """Its last word, if that is in one of the forms and no noun as it stands."""
        word = self.words[-1]
        analyses = [one for one in self.language.analyse(self.language.casing.lower(word)) if one.lemma.islower()]
        bare = next((one for one in analyses if one.tags == citation_forms().singular and _is_common(one)), None)
        found = next((one for one in analyses if _inflection(one.tags) in [form[1:] for form in forms]), None)
        return None if bare and found and bare.cost <= found.cost - self._follows_noun() * 2 else found

    def cell(self, *, is_singular: bool) -> str:
        """With the root of a compound in brackets. `is_singular` takes a plural off."""
        forms, word, language = citation_forms(), self.words[-1], self.language
        listed = language.description.by_lemma.get(self.text, ())
        if any(stem.tags == forms.singular[:1] and RARE not in stem.marks for stem in listed) and len(self.words) == 1:
            return self.text
        head = self.in_form(forms.compound, forms.plural_compound) if self._may_be_compound() else None
        plural = head or self.in_form(forms.plural)
        if plural and is_singular and plural.tags[-3] == forms.plural[1]:
            word = _form(plural, (forms.compound if head else forms.singular), language) or word
            word = language.casing.copy_capitals(self.words[-1][:1], word)
        text = " ".join([*self.words[:-1], word])
        if head is None:
            return self._with_listed_root() or text
        root = _form(head, forms.singular if is_singular else (*head.tags[-4:-2], *forms.singular[2:]), language)
        return f"{text} ({root})" if root else text

    @property
    def is_plural(self) -> bool:
        forms = citation_forms()
        if len(self.words) == 1 and self.parts():
            return False
        return bool(self.in_form(forms.plural, *[forms.plural_compound] * self._may_be_compound()))

    def _with_listed_root(self) -> str | None:
        """For a term that ends in a compound of one word."""
        stems = self.language.description.by_lemma.get(self.words[-1], ()) if len(self.words) > 1 else ()
        compound = next((stem for stem in stems if COMPOUND in stem.marks), None)
        return compound and f"{self.text} ({compound.form.partition('{')[0]})"

    def _may_be_compound(self) -> bool:
        return len(self.words) > 1

    def _follows_noun(self) -> bool:
        before = self.language.analyse(self.language.casing.lower(self.words[-2])) if len(self.words) > 1 else ()
        return any(one.tags[-3:] == citation_forms().singular[1:] for one in before[:1])

    def _whole(self) -> tuple[Analysis, ...]:
        return self.language.analyse(self.text)


def shaped(word: PersonalWord) -> PersonalWord:
    """With its part of speech, if that was empty. A row that is already one of a dictionary stays as it is."""
    forms = citation_forms()
    verb, noun, name = forms.infinitive[0], forms.singular[0], "+".join(forms.name[:2])
    if any(read_lemma(side.lemma)[1] or side.marks or not side.lemma.split() for side in (word.source, word.target)):
        return word._replace(part=word.part or noun)
    source, target = _Term(word.source), _Term(word.target)
    part = word.part
    if source.has_capital and part != name and source.is_ordinary:
        source.lower()
        if target.is_ordinary or target.text.istitle() or target.text[1:].islower():
            target.lower()
    stems = source.verb_stem(), target.verb_stem()
    part = part or (name if source.has_capital else _part_of(source, target, stems))
    if part == verb:
        cells = [
            stem if stem and verb not in term.parts() else term.text
            for term, stem in zip((source, target), stems, strict=True)
        ]
    elif part == noun:
        cells = [term.cell(is_singular=source.is_plural and target.is_plural) for term in (source, target)]
    elif part == name:
        cells = [term.cell(is_singular=False) if term.is_ordinary else term.text for term in (source, target)]
    else:
        cells = [source.text, target.text]
    return word._replace(
        source=word.source._replace(lemma=cells[0]), target=word.target._replace(lemma=cells[1]), part=part
    )


def _part_of(source: _Term, target: _Term, verb_stems: tuple[str | None, str | None]) -> str:
    """A word such as "bread" may end as an infinitive does, so a listed one is a verb only if its translation is."""
    forms = citation_forms()
    own, others = source.parts(), target.parts()
    if all(verb_stems) and not (own and others):
        return forms.infinitive[0]
    if verb_stems[0] and not own and forms.infinitive[0] in others:
        return forms.infinitive[0]
    if own:
        return next((part for part in own if part in others), own[0])
    last = source.last_part()
    is_stem = last != forms.infinitive[0] or source.words[-1] in source.language.description.by_lemma
    return last if is_stem and source.language.description.maker.state_of((last,)) else forms.singular[0]


def _is_common(analysis: Analysis) -> bool:
    return RARE not in analysis.stem.marks


def _inflection(tags: Tags) -> Tags:
    """A noun's, whatever it is derived from."""
    return tags[-3:]


def _form(analysis: Analysis, tags: Tags, language: Language) -> str | None:
    return next(iter(language.inflect(language.roots([analysis.stem]), analysis.tags[:-3] + tags[-3:])), None)
