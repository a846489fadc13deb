"""A person's own words, laid over the shipped dictionaries."""

from collections.abc import Sequence

from ...morphology.compiler import with_stems
from ...morphology.language import Language
from ...morphology.stems import Lexeme, read_lemma
from ...rules.faults import Place
from ..personal_word import PersonalWord, Side
from .bilingual_dictionary import Entry
from .words import Word

PERSONAL, LEARNED = Place("personal dictionary", 1), Place("learned", 1)


class PersonalWords:
    """For one direction. Later words come first."""

    def __init__(self, words: Sequence[PersonalWord] = (), learned: Sequence[PersonalWord] = ()) -> None:
        """`learned` are those that the dictionaries lack. They are only offered, and a lesson may put one ahead."""
        self.given = (tuple(words), tuple(learned))
        own = [word for word in words if not word.hidden]
        self._words, self.has_glossary = [*learned, *own], bool(own)
        self._hidden = {_key(word) for word in words if word.hidden}
        self._entries: dict[tuple[str, str], list[Entry]] = {}
        for place, some in ((PERSONAL, own), (LEARNED, learned)):
            for word in reversed(some):
                part = tuple(word.part.split("+"))
                entries = self._entries.setdefault((_lemma(word.source), part[0]), [])
                is_new = all(entry.lemma != _lemma(word.target) for entry in entries)
                if is_new and not (place is LEARNED and _is_kept_name(word)):
                    entries.append(Entry(_lemma(word.target), part, "", (), place))
        self._rows = {_key(word): word for word in self._words}
        self._kept = [word for word in learned if _is_kept_name(word)]

    def __bool__(self) -> bool:
        return bool(self._words or self._hidden)

    def entries(self, word: Word) -> list[Entry]:
        return self._entries.get((word.lemma, word.tags[0]), [])

    def row_of(self, lemma: str, part: str, translation: str) -> PersonalWord | None:
        """With all that says how its words inflect."""
        return self._rows.get((lemma, part, translation))

    def hides(self, word: Word) -> bool:
        return (word.lemma, word.tags[0], word.entries[-1].lemma) in self._hidden

    def extend(self, language: Language, code: str) -> Language:
        # A name needs a stem only where it would be taken for a word. Otherwise its suffixes show how it sounds.
        needless = {
            word for word in self._kept if word.source.language != code or not language.analyse(word.source.lemma)
        }
        words = [word for word in self._words if word not in needless]
        sides = [(side, word.part) for word in words for side in (word.source, word.target)]
        return with_words(language, [(side, part) for side, part in sides if side.language == code])


def with_words(language: Language, words: Sequence[tuple[Side, str]]) -> Language:
    """Each word comes with its part of speech."""
    lexemes = (lexeme_of(*word) for word in words)
    return Language(with_stems(language.description, lexemes), language) if words else language


def lexeme_of(side: Side, part: str) -> Lexeme:
    lemma, root = read_lemma(side.lemma)
    return Lexeme(lemma, tuple(part.split("+")), PERSONAL, root, frozenset(side.marks))


def _key(word: PersonalWord) -> tuple[str, str, str]:
    return _lemma(word.source), word.part.split("+")[0], _lemma(word.target)


def _is_kept_name(word: PersonalWord) -> bool:
    return word.source.lemma == word.target.lemma and not word.source.lemma.islower()


def _lemma(side: Side) -> str:
    return read_lemma(side.lemma)[0]
