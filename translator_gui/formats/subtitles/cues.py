"""What all subtitles share: cues, whose lines are read as sentences and filled again in place."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ...text.sentences import split_lines
from ..content import Content
from ..document import CueText, Locales, ParsedFile, Role, Translation, tag_like
from ..inline.collector import Collector, Place
from ..inline.paragraphs import GAP, LINE_BREAK, WRAP, Fragment, Piece
from ..plain import commonest_line_end, encode
from .styles import Styles, after_tag, emphasis_of, emphasised, language_in, restyled, without_empty_styles

# After a longer silence a capital letter begins a new sentence, even if the last one had no full stop.
LONGEST_PAUSE_SECONDS = 2
MOST_LINES_IN_A_PARAGRAPH = 40
NEW_VOICE = Piece("")
"""Shown by markup after which somebody else speaks."""
_SENTENCE_END = re.compile(r"[.!?…♪][\"”»’')\]]*$|[)\]]$")
_NEW_SPEAKER = re.compile(r"(?:\s|<[^<>]*>|\{[^{}]*\})*?(?:[-–—]|<v[ .])")
_LANGUAGE_MARK = re.compile(r"(?:(?<=<lang )|(?<=^Language: ))[\w-]+")


class Cue(NamedTuple):
    line: int
    """Of its times."""
    start: str
    end: str
    speaker: str = ""


class Spoken(NamedTuple):
    """A line of a cue's text."""

    line: int
    cue: Cue
    offset: int = 0
    """Where in the line the text begins."""


class Dialect(NamedTuple):
    spoken_lines: Callable[[Sequence[str], str], Iterable[Spoken]]
    """Takes the file's lines, and its name for messages."""
    markup: re.Pattern[str]
    """With one group, around all of it."""
    shown: Callable[[str], Piece | None]
    """What a piece of markup is read as."""
    unescape: Callable[[str], str]
    escape: Callable[[str], str]
    emphasis_tag: str = "<{}>"


class Subtitles(ParsedFile):
    def __init__(self, dialect: Dialect, content: Content) -> None:
        self._dialect, self._collector = dialect, Collector(content.language)
        self._lines = list(split_lines(content.markup()))
        self._parts: dict[int, list[str]] = {}
        """By line: what stands before its text, then text and markup in turns, and last its closing spaces."""
        self._sentences: list[list[Spoken]] = []
        self._on_screen: dict[Cue, list[Piece]] = {}
        self._read(dialect.spoken_lines([line for line, _ in self._lines], content.name))
        self._collector.finish()
        self.units, self.untranslated = self._collector.units, self._collector.untranslated

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        spoken = [one for sentence in self._sentences for one in sentence]
        cues = [[one.line for one in row] for _, row in groupby(spoken, attrgetter("cue"))]
        had_words = [bool(self._words(lines)) for lines in cues]
        self._collector.fill(translations)
        self._fill_emptied([lines for lines, had in zip(cues, had_words, strict=True) if had])

        def remarked(mark: re.Match[str]) -> str:
            return tag_like(mark[0], locales.target) if self._collector.is_outdated(mark[0], locales) else mark[0]

        usual_end = commonest_line_end(end for _, end in self._lines)
        written = []
        for index, (old, end) in enumerate(self._lines):
            new = _LANGUAGE_MARK.sub(remarked, "".join(self._parts.get(index, [old])))
            if new == old:
                written.append(old + end)
            # A blank line would end the cue.
            elif lines := [line for line, _ in split_lines(without_empty_styles(new)) if line.strip()]:
                written.append(usual_end.join(lines) + end)
        return encode("".join(written))

    def cues_of(self, index: int, translations: Callable[[int], Translation | None]) -> list[CueText]:
        cues = self._cues_by_unit[index]
        new: dict[object, str] = {}
        for unit in {unit for cue in cues for unit in self._units_by_cue[cue]}:
            if translation := translations(unit):
                shares = self._collector.paragraphs[unit].shared_out(translation)
                new |= {piece.put: "".join(one.text for one in share) for piece, share in shares if piece.put}
        texts = ("".join(new.get(piece.put, piece.text) for piece in self._on_screen[cue]) for cue in cues)
        return [
            CueText(cue.start, cue.end, _seconds(cue.end) - _seconds(cue.start), _lines_in(text))
            for cue, text in zip(cues, texts, strict=True)
        ]

    @cached_property
    def _cues_by_unit(self) -> list[list[Cue]]:
        homes = {piece.put: cue for cue, pieces in self._on_screen.items() for piece in pieces if piece.put}
        rows = (
            (homes[piece.put] for piece, *_ in one.spans() if piece.put in homes) for one in self._collector.paragraphs
        )
        return [list(dict.fromkeys(row)) for row in rows]

    @cached_property
    def _units_by_cue(self) -> dict[Cue, list[int]]:
        units: dict[Cue, list[int]] = {}
        for index, cues in enumerate(self._cues_by_unit):
            for cue in cues:
                units.setdefault(cue, []).append(index)
        return units

    def _words(self, lines: Iterable[int]) -> list[str]:
        texts = ("".join(self._parts[line][1:-1]) for line in lines)
        return self._dialect.markup.sub(
            lambda found: " " * bool(self._dialect.shown(found[0])), " ".join(texts)
        ).split()

    def _fill_emptied(self, cues: Sequence[Sequence[int]]) -> None:
        """Where two words became one, that word stays on the screen for both cues."""
        sentence_of = {one.line: number for number, sentence in enumerate(self._sentences) for one in sentence}
        for at, lines in enumerate(cues):
            if not self._words(lines):
                before, after = (
                    [
                        word
                        for cue in row
                        if sentence_of[cue[edge]] == sentence_of[lines[0]]
                        for word in self._words(cue)
                    ]
                    for row, edge in ((cues[max(at - 1, 0) : at], -1), (cues[at + 1 : at + 2], 0))
                )
                parts = self._parts[lines[0]]
                old = self._dialect.markup.split(self._lines[lines[0]][0][len(parts[0]) :].rstrip())
                place = next((n for n in range(0, len(old), 2) if old[n].strip()), 0)
                parts[place + 1] = [*before[-1:], *after[:1], "…"][0]

    def _read(self, spoken_lines: Iterable[Spoken]) -> None:
        pieces: list[Piece] = []
        previous, styles = "", tuple[str, ...]()
        for spoken in spoken_lines:
            last = self._sentences[-1][-1] if self._sentences else None
            is_same_cue = last is not None and last.cue == spoken.cue
            own, styles = self._pieces(spoken, styles if is_same_cue else ())
            text = "".join(piece.text for piece in own).strip()
            shown = (LINE_BREAK if piece is WRAP or piece is NEW_VOICE else piece for piece in own if piece is not GAP)
            self._on_screen.setdefault(spoken.cue, []).extend([*shown, LINE_BREAK])
            if last and self._goes_on(last, previous, spoken, text):
                pieces += [(WRAP if is_same_cue else Piece(" "))._replace(mark=pieces[-1].mark if pieces else ""), *own]
                self._sentences[-1].append(spoken)
            else:
                self._add_sentence(pieces)
                pieces = own
                self._sentences.append([spoken])
            previous = text
        self._add_sentence(pieces)

    def _goes_on(self, last: Spoken, previous: str, spoken: Spoken, text: str) -> bool:
        pause = 0 if last.cue == spoken.cue else _seconds(spoken.cue.start) - _seconds(last.cue.end)
        is_over = _SENTENCE_END.search(previous[-8:]) or pause > LONGEST_PAUSE_SECONDS
        is_other = last.cue.speaker != spoken.cue.speaker or _NEW_SPEAKER.match(
            self._lines[spoken.line][0], spoken.offset
        )
        # Captions that roll up show each line again.
        is_cut = is_other or text == previous or len(self._sentences[-1]) == MOST_LINES_IN_A_PARAGRAPH
        return not is_cut and (text.lstrip(".… ")[:1].islower() or not is_over)

    def _add_sentence(self, pieces: Sequence[Piece]) -> None:
        for is_break, row in groupby(pieces, lambda piece: piece is NEW_VOICE):
            if not is_break:
                times = f"{self._sentences[-1][0].cue.start} --> {self._sentences[-1][-1].cue.end}"
                self._collector.begin(Place(Role.CUE, times)).extend(row)

    def _pieces(self, spoken: Spoken, styles: Styles) -> tuple[list[Piece], Styles]:
        """Takes the styles that are open before the line, and gives those that are open after it."""
        line = self._lines[spoken.line][0]
        text = line[spoken.offset :].strip()
        start = line.index(text, spoken.offset)
        inner = self._dialect.markup.split(text)
        # The margins are put aside as if they were markup, so that they stay and do not double the joining space.
        parts = self._parts[spoken.line] = [line[:start], *inner, line[start + len(text) :]]
        pieces: list[Piece] = []
        for at, part in enumerate(inner):
            if at % 2:
                pieces += filter(None, [self._dialect.shown(part)])
                styles = after_tag(styles, part)
                continue
            put = partial(self._put, parts, at + 1, styles)
            piece = Piece(
                self._dialect.unescape(part), put, styles, len(styles), emphasis_of(styles), language_in(styles)
            )
            is_gloss = at > 0 and inner[at - 1].startswith("<rt")
            pieces.append(GAP if is_gloss else piece)
            if is_gloss:
                self._collector.begin(Place(Role.NOTE)).append(piece)
        return pieces, styles

    def _put(self, parts: list[str], at: int, styles: Styles, fragments: Sequence[Fragment]) -> None:
        parts[at] = restyled(self._styled(fragments, styles), styles, self._escaped)

    def _styled(self, fragments: Sequence[Fragment], around: Styles) -> Iterator[tuple[str, Styles]]:
        for text, look, emphasis in fragments:
            styles = look if isinstance(look, tuple) else around
            yield text, styles if emphasis is None else emphasised(styles, emphasis, self._dialect.emphasis_tag)

    def _escaped(self, text: str) -> str:
        return self._dialect.escape(text.replace("\0", ""))


def _lines_in(text: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, text.splitlines())))


def _seconds(time: str) -> float:
    whole, _, fraction = time.lstrip("-").replace(",", ".").partition(".")
    parts = whole.split(":")
    fraction = parts.pop() if len(parts) > 3 else fraction
    return float(f"0.{fraction}0") + sum(int(part) * 60.0**place for place, part in enumerate(reversed(parts)))
