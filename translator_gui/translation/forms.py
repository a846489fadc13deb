"""Writes a transferred word in the target language."""

from functools import lru_cache

from .. import cache_sizes
from ..morphology.language import Language
from ..morphology.stems import Lexeme, Stem
from ..rules.faults import Place
from ..rules.tags import Tags
from .words import Status, Word


class Forms:
    def __init__(self, source: Language, target: Language) -> None:
        self._source = source
        self.language = target
        self._write = lru_cache(cache_sizes.WORDS)(self._inflect)

    def write(self, word: Word, previous: str = "") -> str | None:
        """`previous` is the word before, with which a particle harmonises. None if there is no such form."""
        lemma = word.target
        if previous and self.is_particle(word):
            lemma = self.language.agree(lemma, word.tags[0], previous)
        is_kept = word.status is Status.KEPT
        return self._write(lemma, word.tags, is_kept, self._sound(word) if is_kept else "")

    def is_particle(self, word: Word) -> bool:
        return word.target in self.language.description.clitics

    def stem_and_tags(self, word: Word) -> tuple[Stem | None, Tags]:
        stems = self._stems(word.target, word.tags, word.status is Status.KEPT, self._sound(word))
        return (stems[0], self._with_class_of(stems[0], word.tags)) if stems else (None, word.tags)

    def _inflect(self, lemma: str, tags: Tags, is_kept: bool, sound: str) -> str | None:
        stems = self._stems(lemma, tags, is_kept, sound)
        for wanted in dict.fromkeys(self._with_class_of(stem, tags) for stem in stems):
            if forms := self.language.inflect(stems, wanted):
                return forms[0]
        return None

    def _stems(self, lemma: str, tags: Tags, is_kept: bool, sound: str) -> list[Stem]:
        """Those of the word's own class first."""
        language = self.language
        maker = language.description.maker
        listed = [stem for stem in language.description.by_lemma.get(lemma, ()) if stem.tags[0] == tags[0]]
        if listed:
            return sorted(listed, key=lambda stem: stem.tags[1:2] != tags[1:2])
        if is_kept:
            written = language.orthography.write_figure(lemma) if any(map(str.isdigit, lemma)) else lemma
            return maker.make_open(language.kind_of_root(lemma, set_off=True), written, sound)
        return [maker.make(Lexeme(lemma, tags[:1], Place("", 0)))] if maker.state_of(tags[:1]) else []

    def _with_class_of(self, stem: Stem, tags: Tags) -> Tags:
        head_length = self.language.description.tags.head_length
        return stem.tags[: head_length(stem.tags)] + tags[head_length(tags) :]

    def _sound(self, word: Word) -> str:
        """How a foreign name is said, where its suffixes in the source showed that its letters mislead."""
        stem = word.stem
        if word.status is not Status.KEPT or stem is None or stem.open_kind != "name":
            return ""
        return "" if stem.spoken == self._source.orthography.sound_of(stem.lemma) else stem.spoken
