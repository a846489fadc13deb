"""Writes a transferred word in the target language."""

from functools import lru_cache

from ... import cache_sizes
from ...morphology.language import Language, Root
from ...morphology.stems import Lexeme, Stem
from ...normalisation.names import PEOPLE
from ...rules.faults import Place
from ...rules.tags import Tags
from ..lexical.words import CLOCK_TIME, UPPER_CASE, Word
from ..status import Status

_WRITING_MARKS = frozenset([CLOCK_TIME, UPPER_CASE])


class Generator:
    def __init__(self, source: Language, target: Language) -> None:
        self._source = source
        self.language = target
        self._write = lru_cache(cache_sizes.WORDS)(self._inflect)
        self._roots = lru_cache(cache_sizes.ROOTS)(self._find_roots)
        self._head_length, self._clitics = target.description.tags.head_length, target.description.clitics

    def forget(self) -> None:
        self._write.cache_clear()
        self._roots.cache_clear()

    def write(self, word: Word, previous: str = "") -> str | None:
        """`previous` is the word before, with which a particle harmonises. None if there is no such form."""
        lemma = word.target
        if previous and self.is_particle(word):
            lemma = self.language.agree(lemma, word.tags[0], previous)
        if CLOCK_TIME in word.marks:
            lemma = self.language.orthography.write_time(lemma)
        if word.status is not Status.KEPT:
            return self._write(lemma, word.tags, "", "")
        return self._write(lemma, word.tags, self._kind(word), self._sound(word))

    def write_plainly(self, word: Word) -> str | None:
        """A listed word's form, unless a mark or the word before has a say in it."""
        if not (word.tags and word.entries and _WRITING_MARKS.isdisjoint(word.marks)):
            return None
        lemma = word.entries[0].lemma
        return None if lemma in self._clitics else self._write(lemma, word.tags, "", "")

    def before_ending(self, word: Word, head: str) -> str | None:
        """The word with only those suffixes that the source's `head` has."""
        head = self._source.read(head)
        alike = [a.tags for a in (*self._source.analyse(head), *self._source.guess(head)) if head.endswith(word.lemma)]
        own = [a.tags for a in self._source.analyse(head) if a.lemma == word.lemma.rpartition(" ")[2]] or alike
        tags = max(own, key=lambda tags: sum(map(str.__eq__, tags, word.tags)), default=None)
        return self.write(word.with_tags(tags)) if tags else None

    def is_particle(self, word: Word) -> bool:
        return word.target in self._clitics

    def stem_and_tags(self, word: Word) -> tuple[Stem | None, Tags]:
        stems = self._stems(word.target, word.tags, self._kind(word), self._sound(word))
        if not stems:
            return None, word.tags
        return stems[0], self._head(stems[0].tags) + word.tags[self._head_length(word.tags) :]

    def _inflect(self, lemma: str, tags: Tags, kind: str, sound: str) -> str | None:
        length = self._head_length(tags)
        heads, roots = self._roots(lemma, tags[:2], kind, sound)
        for head in heads:
            if forms := self.language.inflect(roots, head + tags[length:]):
                return forms[0]
        return None

    def _find_roots(self, lemma: str, head: Tags, kind: str, sound: str) -> tuple[tuple[Tags, ...], list[Root]]:
        """The classes that the word has in this language, and its spellings."""
        stems = self._stems(lemma, head, kind, sound)
        return tuple({self._head(stem.tags): None for stem in stems}), self.language.roots(stems)

    def _stems(self, lemma: str, tags: Tags, kind: str, sound: str) -> list[Stem]:
        """Those of the word's own class first. A word that is kept has the `kind` of its open stem."""
        language = self.language
        maker = language.description.maker
        listed = [stem for stem in language.description.by_lemma.get(lemma, ()) if stem.tags[0] == tags[0]]
        if listed:
            return sorted(listed, key=lambda stem: stem.tags[1:2] != tags[1:2])
        if kind:
            return maker.make_open(kind, lemma, sound) or maker.make_open(
                language.kind_of_root(lemma, set_off=True), lemma, sound
            )
        return [maker.make(Lexeme(lemma, tags[:1], Place("", 0)))] if maker.state_of(tags[:1]) else []

    def _head(self, tags: Tags) -> Tags:
        return tags[: self._head_length(tags)]

    def _kind(self, word: Word) -> str:
        if word.status is not Status.KEPT:
            return ""
        if word.stem and word.stem.open_kind in ("address", "roman"):
            return word.stem.open_kind
        kind = self.language.kind_of_root(word.target, set_off=True)
        is_foreign = kind == "name" and (self._sound(word) or self.language.orthography.looks_foreign(word.lemma))
        return "foreign-name" if is_foreign and word.marks.isdisjoint(PEOPLE) else kind

    def _sound(self, word: Word) -> str:
        """How a foreign name is said, where its suffixes in the source showed that its letters mislead."""
        stem = word.stem
        if word.status is not Status.KEPT or stem is None or stem.open_kind not in ("name", "address"):
            return ""
        return "" if stem.spoken == self._source.orthography.sound_of(stem.lemma) else stem.spoken
