"""A person's own words, laid over the shipped dictionaries."""

from collections.abc import Sequence

from ...morphology.compiler import with_stems
from ...morphology.language import Language
from ...morphology.stems import Lexeme, read_lemma
from ...rules.faults import Place
from ..personal_word import PersonalWord, Side
from .bilingual_dictionary import Entry
from .words import Word

PERSONAL = Place("personal dictionary", 1)


class PersonalWords:
    """For one direction. Later words come first."""

    def __init__(self, words: Sequence[PersonalWord] = ()) -> None:
        self._words = [word for word in words if not word.hidden]
        self._hidden = {(_lemma(w.source), w.part.split("+")[0], _lemma(w.target)) for w in words if w.hidden}
        self._entries: dict[tuple[str, str], list[Entry]] = {}
        for word in self._words[::-1]:
            part = tuple(word.part.split("+"))
            entry = Entry(_lemma(word.target), part, "", (), PERSONAL)
            self._entries.setdefault((_lemma(word.source), part[0]), []).append(entry)

    def __bool__(self) -> bool:
        return bool(self._words or self._hidden)

    def entries(self, word: Word) -> list[Entry]:
        return self._entries.get((word.lemma, word.tags[0]), [])

    def hides(self, word: Word) -> bool:
        return (word.lemma, word.tags[0], word.entries[-1].lemma) in self._hidden

    def extend(self, language: Language, code: str) -> Language:
        sides = [(side, word.part) for word in self._words for side in (word.source, word.target)]
        return with_words(language, [(side, part) for side, part in sides if side.language == code])


def with_words(language: Language, words: Sequence[tuple[Side, str]]) -> Language:
    """Each word comes with its part of speech."""
    return Language(with_stems(language.description, (lexeme_of(*word) for word in words))) if words else language


def lexeme_of(side: Side, part: str) -> Lexeme:
    lemma, root = read_lemma(side.lemma)
    return Lexeme(lemma, tuple(part.split("+")), PERSONAL, root, frozenset(side.marks))


def _lemma(side: Side) -> str:
    return read_lemma(side.lemma)[0]
