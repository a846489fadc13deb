"""Sets aside the passages that a file marks as another language, or as not to be translated.

Language marks are often wrong: an editor marks text by its own default, or by the keyboard in use. So a mark counts
only if the words bear it out. A passage is translated after all if it reads as the source language, or if all that has
its mark does and it is no exception. The mark that nobody chose, the file's default, is trusted least: only in a file
that marks its source language too, and only for words that are plainly not in that language.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import groupby, islice
from typing import NamedTuple

from ...translation.resources.library import library_at
from ..document import Reason, language_of
from .paragraphs import LINE_BREAK, Piece, verbatim

NO_LANGUAGE = "zxx"
"""BCP 47's tag for code and the like, which editors call "do not check spelling"."""
PROTECTED = "x-protected"
"""For text that its author says is not to be translated, whatever it reads like."""
SURE_SHARE, LEAST_SHARE = 0.75, 0.5
# Short words in plain letters belong to many languages by chance.
TELLING_LENGTH = 7
LEAST_WORDS_AGAINST_DEFAULT, MOST_WORDS = 3, 200
_WORD = re.compile(r"(?<![\w'’])[^\W\d_]+")


class _Fit(NamedTuple):
    share: float
    """Of the letters, those in words of the source language."""
    is_telling: bool
    words: int

    @property
    def is_sure(self) -> bool:
        return self.is_telling and self.share >= SURE_SHARE


class ForeignPassages:
    def __init__(self, paragraphs: Sequence[Sequence[Piece]], language: str, default_mark: str) -> None:
        self._trusts_no_mark = not language
        self.kept_marks: set[str] = set()
        self.wrong_marks: set[str] = set()
        self._texts: dict[str, list[str]] = defaultdict(list)
        for pieces in paragraphs:
            for mark, row in groupby(pieces, _mark_of):
                if any(map(str.isalpha, text := "".join(piece.text for piece in row if piece.put))):
                    self._texts[mark].append(text)
        sizes = Counter({mark: sum(map(len, texts)) for mark, texts in self._texts.items() if mark != PROTECTED})
        marked = [language_of(mark) for mark, _ in sizes.most_common()]
        # The window may be set to another source language than the file's when it is opened.
        codes = library_at().codes
        is_stated = language in (*marked, language_of(default_mark))
        self._language = language if is_stated else next((code for code in marked if code in codes), language)
        self._marks_own = self._language in marked
        self._default = default_mark.lower()
        self._unchosen = {self._default}
        if not self._marks_own and language_of(default_mark) != self._language:
            self._unchosen |= {mark for mark, _ in sizes.most_common(1) if "" not in sizes}
        self._fit_of_mark = cache(lambda mark: self._fit(" ".join(self._texts[mark][:MOST_WORDS])))
        self._is_known = cache(self._is_word)

    def set_aside(self, pieces: Sequence[Piece], report: Callable[[str, Reason], None]) -> list[Piece]:
        rows = [(mark, list(row)) for mark, row in groupby(pieces, _mark_of)]
        texts = ["", *("".join(piece.text for piece in row) for _, row in rows), ""]
        result: list[Piece] = []
        for (mark, row), before, text, after in zip(rows, texts, texts[1:], texts[2:], strict=False):
            if not mark or language_of(mark) == self._language or (self._trusts_no_mark and mark != PROTECTED):
                result += row
            elif mark == PROTECTED or not (_joins(before, text) or _joins(text, after) or self._is_own(mark, text)):
                report(text, Reason.PROTECTED if mark in (PROTECTED, NO_LANGUAGE) else Reason.FOREIGN)
                self.kept_marks.add(mark)
                result += _fixed(text)
            else:
                self.wrong_marks |= {mark} if any(map(str.isalpha, text)) else set()
                result += row
        return result

    def _is_own(self, mark: str, text: str) -> bool:
        if not any(map(str.isalpha, text)) or (mark == self._default and not self._marks_own):
            return True
        fit = self._fit(text)
        if mark in self._unchosen:
            return fit.share >= LEAST_SHARE or fit.words < LEAST_WORDS_AGAINST_DEFAULT
        return fit.is_sure or (self._fit_of_mark(mark).is_sure and fit.share >= LEAST_SHARE)

    def _fit(self, text: str) -> _Fit:
        words = [found[0] for found in islice(_WORD.finditer(text), MOST_WORDS)]
        known = list(filter(self._is_known, words))
        is_telling = any(not word.isascii() or len(word) >= TELLING_LENGTH for word in known)
        return _Fit(sum(map(len, known)) / max(sum(map(len, words)), 1), is_telling, len(words))

    def _is_word(self, word: str) -> bool:
        if self._language not in library_at().codes:
            return False
        language = library_at().language(self._language)
        return bool(language.analyse(language.casing.lower(language.read(word))))


def _mark_of(piece: Piece) -> str:
    return "" if piece is LINE_BREAK else piece.mark.lower()


def _joins(before: str, after: str) -> bool:
    """A mark that changes inside a word follows the keyboard, not the language."""
    return before[-1:].isalpha() and after[:1].isalpha()


def _fixed(text: str) -> Iterator[Piece]:
    if text[:1].isspace():
        yield Piece(" ")
    if text.strip():
        yield verbatim(text.strip())
        if text[-1].isspace():
            yield Piece(" ")
