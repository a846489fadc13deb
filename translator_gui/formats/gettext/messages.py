"""One software message: its line breaks, its numbered arguments, and the letter that is its keyboard shortcut."""

import re

from ..document import Translation
from ..inline.paragraphs import Paragraph, Piece
from ..inline.values import Value

# Qt's %1 would be read as a percentage.
_CODES = re.compile(r"((?<! ) *+[\r\n][ \r\n]*+|\t|%[1-9](?![\w$.,]\d|[\w$]))")
_AMPERSAND = re.compile(r"(?<!&)&(?=[^\W_])(?!\w{2,8};)")
_UNDERSCORE = re.compile(r"(?<!\S)_(?=[^\W_]+(?!\w))|(?<=[^\W_])_(?=[^\W_]+(?!\w))")
_ARGUMENT = re.compile(r"%%|(%)(?=[-+#0]*\d*(?:\.\d+)?(?:hh?|ll?|z)?[sdiufxXc@])")
_MOST_WORDS_IN_A_LABEL = 8


class Message:
    def __init__(self, text: str, *, numbers_arguments: bool = False, may_have_shortcut: bool = True) -> None:
        """`numbers_arguments` if its program understands `%2$s`."""
        self._numbers_arguments = numbers_arguments
        self.sign = self._letter = ""
        self._original = text
        if may_have_shortcut and (found := _shortcut(text)):
            self.sign, self._letter = found[0], text[found.end()]
            text = text[: found.start()] + text[found.end() :]
        self._texts = [text]
        self.paragraph = Paragraph(Value(text, self._texts.append, _CODES, _shown).pieces())

    def translated(self, translation: Translation) -> str:
        self.paragraph.fill(translation)
        if len(self._texts) == 1:
            return self._original
        text = self._texts[-1]
        if self._numbers_arguments:
            text = _with_numbered_arguments(text, _argument_order(self.paragraph.text, translation))
        if not self.sign:
            return text
        # The same key if the translation has it, so that it still differs from the others in its menu.
        letters = [at for word in re.finditer(r"(?<!\S)[^\W\d_]+", text) for at in range(*word.span())]
        same = (at for at in letters if text[at].lower() == self._letter.lower())
        at = next(same, letters[0] if letters else None)
        return text if at is None else text[:at] + self.sign + text[at:]


def _argument_order(source: str, translation: Translation) -> list[int]:
    """The numbers of the source's arguments, in the order in which their links stand in the translation."""
    places = [found.start() for found in _ARGUMENT.finditer(source) if found[1]]
    order = [number for link in translation.links for number, at in enumerate(places, 1) if link.start <= at < link.end]
    return list(dict.fromkeys(order)) if len(set(order)) == len(places) else []


def _with_numbered_arguments(text: str, order: list[int]) -> str:
    """Arguments with no number are filled from left to right, so ones that changed places need numbers."""
    if order == sorted(order) or _ARGUMENT.findall(text).count("%") != len(order):
        return text
    numbers = iter(order)
    return _ARGUMENT.sub(lambda found: f"%{next(numbers)}$" if found[1] else found[0], text)


def _shortcut(text: str) -> re.Match[str] | None:
    words = text.split()
    if len(words) > _MOST_WORDS_IN_A_LABEL or "://" in text:
        return None
    if text.count("&") == 1 and (found := _AMPERSAND.search(text)):
        return None if text[found.start() - 1 : found.end() + 1].isupper() else found
    # Inside a word that has no capital, an underscore is more likely part of a name in a program.
    if text.count("_") == 1 and (found := _UNDERSCORE.search(text)):
        word = next(word for word in words if "_" in word)
        return found if word.startswith("_") or word.replace("_", "").istitle() else None
    return None


def _shown(code: str) -> Piece:
    return Piece(code[1] if code.startswith("%") else "\t" if code == "\t" else " ")
