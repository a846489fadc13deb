"""Turns transferred words into text, run by run.

A word takes the letter case of its own token, apart from the capital that opens a sentence or a quotation: that belongs
to the place, and goes to whichever word stands there in the target.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ...text.casing import is_all_capitals
from ...text.tokens import Enclosed, Kind, Token, enclosed
from ..lexical.words import LOWER_CASE, UPPER_CASE, Placed, Word
from ..status import SEVERITY, Status
from .alignment import Alignment
from .generator import Generator
from .spacing import Spacing

_SURE, _KEPT, _SIGN = Status.SURE, Status.KEPT, Kind.PUNCTUATION


@dataclass(slots=True)
class Block:
    """A run of words as it is written, with the first and the last token of its group."""

    first: int
    last: int
    text: str
    status: Status
    gap: str
    """The space before it."""


def blocks_in_script(blocks: list[Block], convert: Callable[[str], str]) -> list[Block]:
    converted = []
    for number, block in enumerate(blocks):
        # Only what follows a lone letter tells an initial from a Roman numeral.
        ahead = blocks[number + 1 : number + 3] if len(block.text) == 1 else ()
        context = "".join([one.gap + one.text for one in ahead])
        text = (
            convert(block.text + context).removesuffix(convert(context)) if context[:1] == "." else convert(block.text)
        )
        converted.append(replace(block, text=text))
    return converted


class Renderer:
    def __init__(self, line: str, tokens: Sequence[Token], forms: Generator) -> None:
        self._line, self._tokens, self._forms = line, tokens, forms
        self.spacing = Spacing(line, tokens)
        self._opens = self.spacing.opens
        self._shouts = is_all_capitals(line[tokens[0].start : tokens[-1].end])

    def join(self, blocks: Sequence[Block]) -> str:
        text = blocks[0].text if blocks else ""
        for block in blocks[1:]:
            text += block.gap + block.text
        return text

    def block(self, words: list[Placed], alignment: Alignment, number: int) -> Block:
        first, last, start, end = alignment.runs[number]
        gap, place = alignment.place(number)
        if not gap and start and self.spacing.lost_its_sign(words[start - 1], words[start]):
            gap = " "
        if end - start == 1:
            token, word = self._tokens[first], words[start].word
            if first == last == place and number and (plain := self._as_usual(token, word)) is not None:
                return Block(first, last, plain, word.status, gap)
            text, status = self._write(words, start)
            has_no_capital = token.text.islower() or (token.kind is Kind.PUNCTUATION and text == token.text)
            has_no_capital = has_no_capital and UPPER_CASE not in words[start].word.marks
            if has_no_capital and number and place == first and status is not Status.NO_FORM:
                return Block(first, last, text, status, gap)
            texts: Sequence[str] = [text]
        else:
            texts, statuses = zip(*[self._write(words, at) for at in range(start, end)], strict=True)
            status = max(statuses, key=SEVERITY.__getitem__)
        run = words[start:end]
        # Half a construction would mislead, so it stays whole as it was written.
        text = self._source_text(run) if status is Status.NO_FORM else self._text(run, texts)
        if place is not None and self._takes_capital(run[0], status, place):
            text = self._forms.language.casing.capitalise(text)
        return Block(first, last, text, status, gap)

    def _as_usual(self, token: Token, word: Word) -> str | None:
        """Most tokens are signs, or listed words in small letters, and need none of the other steps."""
        if word.status is _SURE and token.text.isalpha() and token.text.islower():
            return self._forms.write_plainly(word)
        is_sign = word.status is _KEPT and token.kind is _SIGN and UPPER_CASE not in word.marks
        return token.text if is_sign else None

    def _write(self, words: list[Placed], at: int) -> tuple[str, Status]:
        previous = ""
        if at and self._forms.is_particle(words[at].word):
            # It harmonises with the word before, which may be a particle too.
            anchors = (i for i in range(at - 1, -1, -1) if self._is_anchor(words[i]))
            for placed in words[next(anchors, 0) : at]:
                text, _ = self._write_after(placed, previous)
                previous = text if text[-1:].isalnum() else previous
            if words[at].inside:
                previous = previous.rpartition(" ")[0] or previous
        text, status = self._write_after(words[at], previous)
        token = self._tokens[words[at].sources[-1]]
        if token.kind is not Kind.PUNCTUATION and not token.text.isalpha() and (parts := enclosed(token.text)):
            text = self._with_closing_signs(words, at, text, parts) if status is not Status.NO_FORM else text
        return text, status

    def _with_closing_signs(self, words: list[Placed], at: int, text: str, parts: Enclosed) -> str:
        """The signs go back before the suffixes, in the first of the token's words that comes from the source."""
        placed = words[at]
        own = [one for one in words if one.sources[-1] == placed.sources[-1]]
        if (
            not parts.head
            or not placed.word.tags
            or placed is not next((one for one in own if one.word.lemma), own[-1])
        ):
            return text
        head = self._forms.before_ending(placed.word, parts.head) if placed.word.lemma else None
        if head is None or not text.startswith(head[:-1]) or len(text) < len(head):
            return text + parts.signs
        ending = text[len(head) :]
        # A quotation mark sets the suffixes off by itself.
        return head + parts.signs + (ending.lstrip("'-") if parts.signs[-1] in '"”»' else ending)

    def _is_anchor(self, placed: Placed) -> bool:
        return not self._forms.is_particle(placed.word) and self._write_after(placed, "")[0][-1:].isalnum()

    def _write_after(self, placed: Placed, previous: str) -> tuple[str, Status]:
        word, token = placed.word, self._own_token(placed)
        is_untouched = word.status is Status.KEPT and token.kind is Kind.PUNCTUATION and len(placed.sources) == 1
        if not word.tags or is_untouched:
            return token.text, word.status
        form = self._forms.write(word, previous)
        return (form, word.status) if form is not None else (self._source_text([placed]), Status.NO_FORM)

    def _own_token(self, placed: Placed) -> Token:
        """A word that is kept as it is may also stand for one that was dropped before it."""
        first, word = self._tokens[placed.sources[0]], placed.word
        if len(placed.sources) == 1 or (word.tags and word.status is not Status.KEPT) or not word.lemma:
            return first
        tokens = (self._tokens[at] for at in placed.sources)
        return next((token for token in tokens if token.text.startswith(word.lemma)), first)

    def _source_text(self, run: list[Placed]) -> str:
        first, last = min(placed.sources[0] for placed in run), max(placed.sources[-1] for placed in run)
        return self._line[self._tokens[first].start : self._tokens[last].end]

    def _text(self, run: list[Placed], texts: Sequence[str]) -> str:
        text = self._in_case(run[0], texts[0], is_first=True)
        for at in range(1, len(run)):
            placed = run[at]
            is_first = not any(placed.sources[0] in earlier.sources for earlier in run[:at])
            written = self._in_case(placed, texts[at], is_first=is_first)
            if placed.inside and " " in text:
                head, _, tail = text.rpartition(" ")
                text = f"{head} {written} {tail}"
            else:
                text += self.spacing.between(run[at - 1], placed) + written
        return text

    def _takes_capital(self, placed: Placed, status: Status, place: int) -> bool:
        """Whether a word that stands in the place of this token opens a sentence or a quotation."""
        if not self._opens[place]:
            return False
        own = placed.sources[0]
        if status is Status.KEPT and self._tokens[own].kind in (Kind.ADDRESS, Kind.PUNCTUATION):
            return False
        is_as_written = status is Status.NO_FORM or not placed.word.tags
        if is_as_written and (own == place or self._tokens[own].kind is not Kind.WORD):
            return False
        if self._tokens[place].kind is Kind.ADDRESS:
            return place == 0 and self._tokens[-1].text in ".!?"
        opening = self._tokens[place].text[0]
        is_full_sentence = place == 0 and self._tokens[-1].text in ".!?"
        return opening.isupper() or (is_full_sentence and not opening.isalpha())

    def _in_case(self, placed: Placed, text: str, *, is_first: bool) -> str:
        word, casing = placed.word, self._forms.language.casing
        source = self._own_token(placed).text
        if UPPER_CASE in word.marks and not self._shouts:
            return casing.capitalise(text)
        is_protected = self._tokens[placed.sources[0]].kind is Kind.ADDRESS and word.status is Status.KEPT
        if source.islower() or not word.tags or is_protected or (LOWER_CASE in word.marks and not self._shouts):
            return text
        if word.status is Status.KEPT:
            is_shouted = source.isupper() and (self._shouts or not word.lemma.isupper())
            if not is_shouted or not text.startswith(word.target):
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
