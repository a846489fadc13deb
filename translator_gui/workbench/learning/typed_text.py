"""A person's translation as tokens, with the lemmas that each may be a form of."""

from collections.abc import Iterator, Sequence

from ...morphology.analysis import Analysis
from ...morphology.language import Language
from ...morphology.stems import RARE
from ...text.tokens import Kind, tokenize
from ...translation.lexical.phrases import phrases_in


class TypedText:
    def __init__(self, text: str, language: Language) -> None:
        self.text, self.language = text, language
        self.tokens = list(tokenize(text, language))
        self.words = [language.read(token.text) for token in self.tokens]
        """Normalised, and in Latin letters; `keys` are in small letters too."""
        self.keys = list(map(language.casing.lower, self.words))
        self._places: dict[str, dict[range, None]] = {}
        for at, word in enumerate(self.words):
            for analysis in (*self.listed(at), *self._guessed(at)) if self.is_word(at) else language.analyse(word):
                self._add(analysis.lemma, range(at, at + 1))
        for last, phrase, covers in phrases_in([[word] for word in self.words], range(len(self.words)), language):
            for analysis in language.analyse(phrase):
                if " " in analysis.lemma:
                    self._add(analysis.lemma, range(last - max(covers), last + 1))

    def __len__(self) -> int:
        return len(self.tokens)

    def is_word(self, at: int) -> bool:
        return self.tokens[at].kind is Kind.WORD

    def listed(self, at: int) -> Sequence[Analysis]:
        return self.language.analyse(self.words[at])

    def is_known(self, at: int) -> bool:
        return any(RARE not in analysis.stem.marks for analysis in self.listed(at))

    def places_of_lemma(self, lemma: str) -> list[range]:
        return list(self._places.get(self.language.casing.lower(lemma), ()))

    def places_of_form(self, form: str) -> Iterator[range]:
        """Whatever its letter case, and wherever it is cut into tokens."""
        wanted = self.language.casing.lower(self.language.read(form)).replace(" ", "")
        for first, key in enumerate(self.keys):
            stop = first + 1
            while key != wanted and wanted.startswith(key) and stop < len(self.keys):
                key, stop = key + self.keys[stop], stop + 1
            if key == wanted:
                yield range(first, stop)

    def span(self, place: range) -> tuple[int, int]:
        return self.tokens[place[0]].start, self.tokens[place[-1]].end

    def _guessed(self, at: int) -> Sequence[Analysis]:
        word, key = self.words[at], self.keys[at]
        as_name = self.language.guess(word) if word != key else ()
        return as_name if self.is_known(at) else (*as_name, *self.language.guess(key))

    def _add(self, lemma: str, place: range) -> None:
        self._places.setdefault(self.language.casing.lower(lemma), {})[place] = None
