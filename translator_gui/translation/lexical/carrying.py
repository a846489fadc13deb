"""How what no dictionary has is written in the target language: roots, names and figures."""

from dataclasses import dataclass

from ...morphology.language import Language
from ...morphology.respelling import Respelling
from ...normalisation.names import PEOPLE
from .words import Word


@dataclass(frozen=True)
class Carrying:
    source: Language
    target: Language
    roots: Respelling
    """The pair's `write` lines; `names` are its `respell` lines."""
    names: Respelling

    def kept(self, word: Word) -> list[str]:
        """A figure or a name as the target writes it, and then a name as it was, if that differs."""
        lemma, kind = word.lemma, word.stem.open_kind if word.stem else ""
        if kind in ("number", "decimal"):
            return [self.target.orthography.write_figure(lemma, self.source.orthography)]
        if kind not in ("", "name") or not self.names or not lemma.istitle() or not self._is_native(word):
            return [lemma]
        pieces = self.names.spellings(self.source.casing.lower(lemma))[0][1]
        return list(dict.fromkeys([self.target.casing.capitalise("".join(text for _, text in pieces)), lemma]))

    def _is_native(self, word: Word) -> bool:
        """Whether it is spelled by its sounds. A foreign name keeps its own letters."""
        source, lower = self.source, self.source.casing.lower(word.lemma)
        if not source.orthography.letters.issuperset(lower):
            return False
        if not lower.isascii() and not (word.lemma.isascii() and word.lemma[0] == "I"):
            return True
        return not word.marks.isdisjoint(PEOPLE) or lower in source.description.by_lemma
