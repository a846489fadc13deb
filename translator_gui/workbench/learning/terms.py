"""Makes a dictionary row of some source words and the words that a person typed for them.

The last word on each side is the one that inflects. The typed one is taken apart so that it inflects as the draft's
word does, which finds the root even of a word that no list has. If no root does that, the source word is tried with its
derivations as a part of its stem.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ...morphology.language import Language
from ...morphology.stems import COMPOUND, HOMOGRAPH_NUMBERS, RARE, Lexeme
from ...rules.faults import Place
from ...rules.tags import DERIVATION, Tags, group_bounds
from ...translation.disambiguation.readings import Reading
from ...translation.personal_word import PersonalWord, Side
from ...translation.resources.library import library_at
from .citation import citation_forms, compound_cell, has_owner, without_owner
from .word_alignment import Bitext

SHORTEST_ROOT = 2
_STEM_KINDS = ("Voice", "Derivation")


class Term(NamedTuple):
    word: PersonalWord
    is_inflected_alike: bool


class _Stem(NamedTuple):
    """One way to cite the source words, with the tags that their translation should have."""

    cell: str
    part: Tags
    tags: Tags


def term_for(bitext: Bitext, source: range, target: range) -> Term | None:
    codes, reading = bitext.route.codes, head_reading(bitext, source)
    terms = []
    for stem in _source_stems(bitext, source, reading):
        if bitext.typed.language.description.maker.state_of(stem.part) and (found := _typed_stem(bitext, target, stem)):
            word = PersonalWord(Side(codes[0], stem.cell), found[0], "+".join(stem.part))
            terms.append(Term(word, found[1]))
    return max(terms, key=lambda term: term.is_inflected_alike, default=None)


def head_reading(bitext: Bitext, source: range) -> Reading:
    """The last token's reading in the draft, unless that is a phrase which reaches beyond the words."""
    used = bitext.draft.used.get(source[-1])
    readings = (*([used] if used else []), *bitext.readings[source[-1]])
    return next(one for one in readings if max(one.covers, default=0) in (0, len(source) - 1))


def is_bare(tags: Tags) -> bool:
    """Whether a word can be the first of a phrase as it stands."""
    last = tags[group_bounds(tags)[-1][0] :] if tags else ()
    forms = citation_forms()
    return last[-3:] == forms.singular[1:] or last[:1] not in (forms.singular[:1], forms.infinitive[:1])


def _source_stems(bitext: Bitext, source: range, reading: Reading) -> Iterator[_Stem]:
    language, analysis = bitext.route.reader.language, reading.analysis
    if analysis is None or reading.is_several_words or analysis.stem.open_kind not in ("", "word", "name"):
        return
    tags, head = bitext.tags_in_draft(source[-1], reading), language.description.tags.head_length(analysis.tags)
    is_name = not analysis.lemma.islower()
    part = analysis.tags[: head if is_name else 1]
    words = [language.read(bitext.tokens[token].text) for token in source]
    words = words if is_name else list(map(language.casing.lower, words))
    if reading.covers or len(source) == 1:
        modifiers = []
        yield _Stem(analysis.lemma, part, tags)
    else:
        modifiers = words[:-1]
        before = bitext.readings[source[-2]][0].word.tags
        is_compound = has_owner(analysis.tags) and before[:1] == analysis.tags[:1] and is_bare(before)
        if (is_compound or COMPOUND in analysis.stem.marks) and not is_name:
            root = analysis.stem.form.partition("{")[0] if COMPOUND in analysis.stem.marks else ""
            cell = f"{' '.join([*modifiers, analysis.lemma])} ({analysis.stem.fixed}{root})" if root else None
            if cell := cell or compound_cell(modifiers, analysis, language):
                yield _Stem(cell, part, without_owner(tags))
        else:
            yield _Stem(" ".join([*modifiers, analysis.lemma]), part, tags)
    if DERIVATION in analysis.tags and not reading.covers and not is_name:
        yield from _derived_stem(modifiers, words[-1], analysis, language)


def _derived_stem(modifiers: list[str], form: str, analysis: Analysis, language: Language) -> Iterator[_Stem]:
    start = group_bounds(analysis.tags)[-1][0]
    part, inflection = analysis.tags[start : start + 1], analysis.tags[start + 2 :]
    singular = citation_forms().singular
    if not inflection:
        yield _Stem(" ".join([*modifiers, form]), part, part)
    elif part == singular[:1]:
        for stem in language.inflect(language.roots([analysis.stem]), analysis.tags[: start + 2] + singular[1:])[:1]:
            if not (modifiers and has_owner(part + inflection)):
                yield _Stem(" ".join([*modifiers, language.casing.lower(stem)]), part, part + inflection)


def _typed_stem(bitext: Bitext, target: range, source: _Stem) -> tuple[Side, bool] | None:
    typed, last, language = bitext.typed, target[-1], bitext.typed.language
    code, is_name = bitext.route.codes[-1], len(source.part) > 1
    words = typed.words if is_name else typed.keys
    modifiers, wanted = words[target.start : last], _inflection(source.tags)
    listed = typed.listed(last)
    if not wanted:
        if is_name or any(_last_part(one.tags) == source.part[0] or is_bare(one.tags) for one in listed) or not listed:
            return Side(code, " ".join([*modifiers, words[last]])), True
        return None
    follows_noun = bool(modifiers) and any(one.tags == citation_forms().singular for one in typed.listed(last - 1)[:2])

    def is_compound(analysis: Analysis) -> bool:
        may_be = bool(modifiers) and not is_name and COMPOUND not in analysis.stem.marks and has_owner(analysis.tags)
        return may_be and (follows_noun or not has_owner(source.tags))

    def misfit(analysis: Analysis) -> int:
        own, other = _inflection(analysis.tags), wanted
        if is_compound(analysis) or (
            (COMPOUND in analysis.stem.marks or "(" in source.cell) and has_owner(source.tags)
        ):
            own, other = without_owner(own), without_owner(other)
        return len(set(own) ^ set(other))

    fitting = [one for one in _analyses(bitext, last, source) if len(one.lemma) >= SHORTEST_ROOT]
    endings = _endings(code, source.part[0])

    def unlikeliness(analysis: Analysis) -> tuple[float, ...]:
        """Of guessed roots that fit alike, the one that ends as more words do."""
        is_guessed = bool(analysis.stem.open_kind)
        return (
            misfit(analysis) > 0,
            is_guessed,
            misfit(analysis),
            -is_guessed * endings[analysis.lemma[-2:]],
            analysis.cost,
        )

    best = min(fitting, key=unlikeliness, default=None)
    if best is None or (best.stem.open_kind and misfit(best) and typed.is_known(last)):
        return None
    side = _side(best, words[last], code, language)
    if is_compound(best):
        cell = compound_cell(modifiers, best, language)
        return (side._replace(lemma=cell), not misfit(best)) if cell else None
    return side._replace(lemma=" ".join([*modifiers, side.lemma])), not misfit(best)


def _analyses(bitext: Bitext, at: int, source: _Stem) -> Sequence[Analysis]:
    """Those whose root can stand for the source's stem. A guess is made only where no listed root can."""
    typed, is_name = bitext.typed, len(source.part) > 1
    listed = typed.listed(at)

    def can_stand(analysis: Analysis) -> bool:
        is_alike = analysis.tags[0] == source.part[0] and is_name != analysis.lemma.islower()
        return is_alike and _stem_tags(analysis.tags) <= _stem_tags(source.tags)

    common = [one for one in listed if RARE not in one.stem.marks]
    if (found := list(filter(can_stand, listed))) and (not is_name or common):
        return found
    # A function word or a word of another kind is a rewording, and no new root.
    if common and not is_name and not any(source.part[0] in one.tags or "Adj" in one.tags for one in common):
        return []
    return list(filter(can_stand, typed.language.guess(typed.words[at] if is_name else typed.keys[at])))


def _side(analysis: Analysis, form: str, code: str, language: Language) -> Side:
    """A guessed root may have changed its last letter before a suffix. The ending that more words have is taken."""
    stem, lemma = analysis.stem, analysis.lemma
    if stem.open_kind != "word":
        return Side(code, lemma)
    maker, endings = language.description.maker, _endings(code, stem.tags[0])
    respelled = (lemma[:-1] + letter for letter in language.orthography.letters)
    for root in sorted(respelled, key=lambda root: (-endings[root[-2:]], root != lemma, root)):
        roots = language.roots([maker.make(Lexeme(root, stem.tags, Place("", 0)))])
        if form in language.inflect(roots, analysis.tags):
            return Side(code, root)
    return Side(code, lemma, tuple(sorted(stem.marks & maker.marks)))


@cache
def _endings(code: str, part: str) -> Counter[str]:
    frequencies = library_at().language(code).description.frequencies
    return Counter(lemma.rstrip(HOMOGRAPH_NUMBERS)[-2:] for lemma in frequencies.lemmas(part))


def _inflection(tags: Tags) -> Tags:
    return tags[library_at().tags.head_length(tags) :]


def _last_part(tags: Tags) -> str:
    return tags[group_bounds(tags)[-1][0]]


def _stem_tags(tags: Tags) -> set[str]:
    """Those that make a word another word. A derivation with no suffix only lets it take other endings."""
    kind = library_at().tags.kind
    return {tag for tag in tags if kind(tag) in _STEM_KINDS and tag != "Zero"}
