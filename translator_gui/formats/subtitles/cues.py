"""What SRT and WebVTT share: cues, whose lines are read as sentences and filled again in place."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from ...errors import TilmachError
from ...text.sentences import split_lines
from ..document import Locales, ParsedFile, Role, TextUnit, Translation
from ..inline.paragraphs import Fragment, Paragraph, Piece
from ..plain import commonest_line_end, encode
from .styles import Styles, after_tag, restyled, without_empty_styles

# After a longer silence a capital letter begins a new sentence, even if the last one had no full stop.
LONGEST_PAUSE_SECONDS = 2
MOST_LINES_IN_A_PARAGRAPH = 40
_TIME = r"-?(\d{1,4}(?::\d{1,2}){1,2})(?:[,.:]\d+)?"
TIMING = re.compile(rf"\s*{_TIME}\s*-{{1,2}}>\s*{_TIME}")
_BEGUN_TIMING = re.compile(r"\s*\d+:\d+\S*\s*-->|\s*\d\d:\d\d:[\d,. -]*$")
_SENTENCE_END = re.compile(r"[.!?…♪][\"”»’')\]]*$|[)\]]$")
_NEW_SPEAKER = re.compile(r"(?:\s|<[^<>]*>|\{[^{}]*\})*?(?:[-–—]|<v[ .])")


class Dialect(NamedTuple):
    markup: re.Pattern[str]
    """With one group, around all of it."""
    shown: Callable[[str], str]
    """What a piece of markup puts on the screen."""
    unescape: Callable[[str], str]
    escape: Callable[[str], str]
    is_label: Callable[[str, bool], bool]
    """Whether a line before a timing names its cue, given whether it follows a blank line."""
    aside: re.Pattern[str] | None = None
    """Opens a block that is no cue."""


class _Spoken(NamedTuple):
    """A line of a cue's text."""

    line: int
    pause: int
    """The seconds of silence before it."""
    opens_cue: bool


class Subtitles(ParsedFile):
    def __init__(self, dialect: Dialect, text: str, name: str) -> None:
        self._dialect = dialect
        self._lines = list(split_lines(text))
        self._parts: dict[int, list[str]] = {}
        """By line: text and markup in turns."""
        self._paragraphs = [paragraph for paragraph in self._sentences(name) if paragraph.has_words]
        self.units = [TextUnit(str(at), one.text, Role.CUE) for at, one in enumerate(self._paragraphs, 1)]

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        for paragraph, translation in zip(self._paragraphs, translations, strict=True):
            if translation:
                paragraph.fill(translation)
        usual_end = commonest_line_end(end for _, end in self._lines)
        written = []
        for index, (old, end) in enumerate(self._lines):
            new = "".join(self._parts.get(index, [old]))
            if new == old:
                written.append(old + end)
            elif lines := [
                line for line, _ in split_lines(without_empty_styles(new)) if line.strip()
            ]:  # A blank line would end the cue.
                written.append(usual_end.join(lines) + end)
        return encode("".join(written))

    def _sentences(self, name: str) -> Iterator[Paragraph]:
        pieces: list[Piece] = []
        previous, count = "", 0
        styles: Styles = ()
        for index, pause, opens_cue in self._spoken_lines(name):
            own, styles = self._pieces(index, () if opens_cue else styles)
            text = "".join(piece.text for piece in own).strip()
            is_over = _SENTENCE_END.search(previous[-8:]) or pause > LONGEST_PAUSE_SECONDS
            goes_on = text.lstrip(".… ")[:1].islower() or not is_over
            if not goes_on or _NEW_SPEAKER.match(self._lines[index][0]) or count == MOST_LINES_IN_A_PARAGRAPH:
                yield Paragraph(pieces)
                pieces, count = [], 0
            pieces += [Piece(" "), *own] if pieces else own
            previous, count = text, count + 1
        yield Paragraph(pieces)

    def _pieces(self, index: int, styles: Styles) -> tuple[list[Piece], Styles]:
        """Takes the styles that are open before the line, and gives those that are open after it."""
        line = self._lines[index][0]
        inner = self._dialect.markup.split(line.strip())
        # The margins are put aside as if they were markup, so that they stay and do not double the joining space.
        indent = line[: len(line) - len(line.lstrip())]
        parts = self._parts[index] = [indent, *inner, line[len(line.rstrip()) :]]
        pieces = []
        for at, part in enumerate(inner):
            if at % 2:
                pieces.append(Piece(self._dialect.shown(part)))
                styles = after_tag(styles, part)
            else:
                put = partial(self._put, parts, at + 1, styles)
                pieces.append(Piece(self._dialect.unescape(part), put, styles, len(styles)))
        return pieces, styles

    def _put(self, parts: list[str], at: int, styles: Styles, fragments: Sequence[Fragment]) -> None:
        texts = ((text, look if isinstance(look, tuple) else styles) for text, look, _ in fragments)
        parts[at] = restyled(texts, styles, lambda text: self._dialect.escape(text.replace("\0", "")))

    def _spoken_lines(self, name: str) -> Iterator[_Spoken]:
        filled = [(index, line) for index, (line, _) in enumerate(self._lines) if line.strip()]
        last_end: int | None = None
        pause, is_aside, opens_cue = 0, False, False
        for (index, line), (_, following) in zip(filled, [*filled[1:], (0, "")], strict=False):
            opens_block = index == 0 or not self._lines[index - 1][0].strip()
            if timing := TIMING.match(line):
                start, end = map(_seconds, timing.groups())
                pause, last_end, is_aside, opens_cue = start - (last_end or 0), end, False, True
            elif opens_block and self._dialect.aside and self._dialect.aside.match(line):
                is_aside = True
            elif is_aside or (TIMING.match(following) and self._dialect.is_label(line, opens_block)):
                continue
            elif _BEGUN_TIMING.match(line) and ("-->" in line or not following) and self._follows_label(index):
                raise TilmachError(f"{name} is damaged or cut short: mend the time on line {index + 1}")
            elif last_end is not None:
                yield _Spoken(index, pause, opens_cue)
                pause, opens_cue = 0, False
        if last_end is None:
            raise TilmachError(f"{name} has no subtitles: no line gives a start and an end time")

    def _follows_label(self, index: int) -> bool:
        """Or a blank line. A time right after a timing is what a cue says."""
        return index == 0 or not TIMING.match(self._lines[index - 1][0])


def _seconds(time: str) -> int:
    return sum(int(part) * 60**place for place, part in enumerate(reversed(time.split(":"))))
