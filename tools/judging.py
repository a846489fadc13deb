"""Says which words of today's drafts are wrong, by graded drafts or by a reference translation.

A file of `tools/graded` has a source and a draft on each line, with the draft's wrong words in brackets. The lexicons
change, so a word of today's draft counts only if the graded one has it too. A reference has no brackets, and may be a
free translation: a first option is right if the reference has it, and wrong if the reference has instead an option that
reads the source in another way. That leaves out the words with no such option, and those where it has neither.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from translator_gui import Link, Option, Translator
from translator_gui.translation.decoding.doubts import Signs
from translator_gui.translation.inner import signs_of

GRADED = Path(__file__).with_name("graded")
_WRONG = re.compile(r"\[(.*?)\]")
_WORD = re.compile(r"\w[\w'-]*")


class Judged(NamedTuple):
    direction: str
    signs: Signs
    confidence: float
    doubtful: bool
    is_wrong: bool | None
    """None where that is not known."""


def by_grades(folder: Path = GRADED) -> Iterator[Judged]:
    """The folder has a file such as `tr-az.tsv` for each direction."""
    for path in sorted(folder.glob("*-*.tsv")):
        rows = [line.split("\t") for line in path.read_text("utf-8").splitlines() if line and line[0] != "#"]
        for (_, graded), links in zip(rows, _links(path.stem, [row[0] for row in rows]), strict=True):
            yield from (_judged(path.stem, link, grade(link.options[0].text, graded)) for link in links)


def grade(text: str, graded: str) -> bool | None:
    """Whether these words are wrong in the graded draft."""
    words, wrong = set(_WORD.findall(text)), set(_WORD.findall(" ".join(_WRONG.findall(graded))))
    right = set(_WORD.findall(_WRONG.sub(" ", graded)))
    if not words or not words <= right | wrong or (words <= right and words & wrong):
        return None
    return bool(words & wrong)


def by_reference(direction: str, source: Path, reference: Path) -> Iterator[Judged]:
    lines, references = (path.read_text("utf-8").splitlines() for path in (source, reference))
    for translation, links in zip(references, _links(direction, lines), strict=True):
        yield from (_judged(direction, link, _is_contradicted(link.options, translation)) for link in links)


def _is_contradicted(options: Sequence[Option], reference: str) -> bool | None:
    def is_there(option: Option) -> bool:
        return bool(option.text and re.search(rf"\b{re.escape(option.text)}\b", reference, re.IGNORECASE))

    first = options[0]
    others = [option for option in options if (option.analysis, option.senses) != (first.analysis, first.senses)]
    if others and is_there(first):
        return False
    return any(map(is_there, others)) or None


def _links(direction: str, lines: list[str]) -> Iterator[list[Link]]:
    """Each line is translated on its own, since it has nothing to do with the one before."""
    translator = Translator(*direction.split("-"))
    for line in lines:
        links = (link for sentence in translator.sentences(line) for link in sentence.links)
        yield [link for link in links if link.source[0].isalpha() and link.target_spans]


def _judged(direction: str, link: Link, is_wrong: bool | None) -> Judged:
    return Judged(direction, signs_of(link) or {}, link.confidence, link.doubtful, is_wrong)
