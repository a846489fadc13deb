"""Turns transferred words into text, with the source's capitals and spacing, in blocks that line up with it."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...text.casing import is_all_capitals
from ...text.tokens import Kind, Token
from ..lexical.openings import openings
from ..lexical.words import Placed
from ..status import SEVERITY, Status
from .generator import Generator


@dataclass(slots=True)
class Block:
    """The shortest stretch of tokens whose translation stands together."""

    first: int
    last: int
    text: str
    status: Status


BlockBounds = tuple[int, int, int, int]
"""A block's first and last token, and where its words start and end."""


def find_spans(words: list[Placed]) -> list[BlockBounds]:
    spans: list[BlockBounds] = []
    for end, placed in enumerate(words, 1):
        first, last, start = placed.sources[0], placed.sources[-1], end - 1
        while spans and spans[-1][1] >= first:
            before = spans.pop()
            first, last, start = min(first, before[0]), max(last, before[1]), before[2]
        spans.append((first, last, start, end))
    return spans


class Renderer:
    def __init__(self, line: str, tokens: Sequence[Token], forms: Generator) -> None:
        self._line, self._tokens, self._forms = line, tokens, forms
        self._opens = openings(tokens)
        self._shouts = is_all_capitals(line[tokens[0].start : tokens[-1].end])

    def gap_before(self, index: int) -> str:
        return self._line[self._tokens[index - 1].end : self._tokens[index].start] if index else ""

    def join(self, blocks: Sequence[Block]) -> str:
        text = blocks[0].text
        for block in blocks[1:]:
            text += self.gap_before(block.first) + block.text
        return text

    def block(self, words: list[Placed], span: BlockBounds) -> Block:
        first, last, start, end = span
        if end - start == 1:
            text, status = self._write(words, start)
            token = self._tokens[first]
            is_sign = token.kind is Kind.PUNCTUATION and text == token.text
            is_plain = first and status is not Status.NO_FORM and (token.text.islower() or is_sign)
            return Block(first, last, text if is_plain else self._text([words[start]], [text], status, first), status)
        texts, statuses = zip(*[self._write(words, at) for at in range(start, end)], strict=True)
        status = max(statuses, key=SEVERITY.__getitem__)
        return Block(first, last, self._text(words[start:end], texts, status, first), status)

    def _write(self, words: list[Placed], at: int) -> tuple[str, Status]:
        previous = ""
        if at and self._forms.is_particle(words[at].word):
            # It harmonises with the word before, which may be a particle too.
            anchors = (i for i in range(at - 1, -1, -1) if self._is_anchor(words[i]))
            for placed in words[next(anchors, 0) : at]:
                text, _ = self._write_after(placed, previous)
                previous = text if text[-1:].isalnum() else previous
        return self._write_after(words[at], previous)

    def _is_anchor(self, placed: Placed) -> bool:
        return not self._forms.is_particle(placed.word) and self._write_after(placed, "")[0][-1:].isalnum()

    def _write_after(self, placed: Placed, previous: str) -> tuple[str, Status]:
        word, token = placed.word, self._tokens[placed.sources[0]]
        is_untouched = word.status is Status.KEPT and token.kind is Kind.PUNCTUATION and len(placed.sources) == 1
        if not word.tags or is_untouched:
            return token.text, word.status
        form = self._forms.write(word, previous)
        return (form, word.status) if form is not None else (self._source_text(placed), Status.NO_FORM)

    def _source_text(self, placed: Placed) -> str:
        return self._line[self._tokens[placed.sources[0]].start : self._tokens[placed.sources[-1]].end]

    def _text(self, words: list[Placed], texts: Sequence[str], status: Status, first: int) -> str:
        if status is Status.NO_FORM:
            # Half a construction would mislead: the whole block stays as it was written.
            return self._line[self._tokens[first].start : self._tokens[max(p.sources[-1] for p in words)].end]
        text, seen = "", set[int]()
        for placed, written in zip(words, texts, strict=True):
            source = placed.sources[0]
            written = self._in_case(placed, written, is_first=source not in seen)
            if placed.inside and " " in text:
                head, _, tail = text.rpartition(" ")
                text = f"{head} {written} {tail}"
            elif text:
                follows_source = source not in seen and source - 1 in seen
                text += (self.gap_before(source) if follows_source else " ") + written
            else:
                text = written
            seen.update(placed.sources)
        opening = self._tokens[first].text
        is_full_sentence = first == 0 and self._tokens[-1].text in ".!?"
        has_capital = opening[0].isupper() or (is_full_sentence and not opening[0].isalpha())
        begins = self._opens[first] and has_capital and words[0].word.tags
        return self._forms.language.casing.capitalise(text) if begins else text

    def _in_case(self, placed: Placed, text: str, *, is_first: bool) -> str:
        word, casing = placed.word, self._forms.language.casing
        source = self._tokens[placed.sources[0]].text
        if source.islower() or not word.tags:
            return text
        if word.status is Status.KEPT:
            if not (source.isupper() and (self._shouts or not word.lemma.isupper())) or not text.startswith(
                word.target
            ):
                return text
            # A name keeps its own letters: another language's capitals might not be the same ones.
            root = source[: len(word.target)] if word.target == word.lemma else casing.upper(word.target)
            return root + casing.upper(text[len(word.target) :])
        if self._shouts or (is_all_capitals(source) and not word.lemma.isupper()):
            return casing.upper(text)
        # A lemma with a capital of its own says nothing about its translation's.
        if not is_first or not source[0].isupper() or self._opens[placed.sources[0]] or word.lemma[:1].isupper():
            return text
        if all(self._tokens[index].text[0].isupper() for index in placed.sources):
            return " ".join(map(casing.capitalise, text.split(" ")))
        return casing.capitalise(text)
