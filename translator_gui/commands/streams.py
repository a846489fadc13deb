"""A command's input and output."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import TilmachError
from ..formats.document import language_of
from ..formats.encodings import text_blocks
from ..formats.limits import open_file, rereadable
from ..formats.opening import Source, identify
from ..formats.plain import PLAIN, lines_in
from ..text.script_names import LATIN
from ..translation.resources.library import library_at
from ..workbench.document.document import Languages
from ..workbench.memory.assistant import Assistant
from ..workbench.memory.profiles import Profiles
from ..workbench.recognising import other_than, recognised, sample_of

AUTO, _STANDARD_INPUT = "auto", "the input"


@contextmanager
def opened_input(options: Namespace, language: str) -> Iterator[Source]:
    """If the language is `auto`, it is recognised and put in the options."""
    if language != AUTO:
        library_at().require(language)
    path = _input_path(options)
    if path is None and sys.stdin is None:
        raise TilmachError("there is no standard input; name a file")
    with open_file(path) if path else rereadable(sys.stdin.buffer, _STANDARD_INPUT) as stream:
        name, key = str(path or _STANDARD_INPUT), getattr(options, "format", None)
        if language == AUTO:
            sample = sample_of(stream, name, options.encoding, key)
            language = options.source = (
                recognised(sample, options.target, name) if sample is not None else other_than(options.target)
            )
        yield identify(stream, name, language, options.encoding, key)


def assistant_for(options: Namespace, sample: str = "") -> Assistant:
    """`sample` is for recognising the language, where no input has been opened."""
    if options.source == AUTO:
        options.source = recognised(sample, options.target, _STANDARD_INPUT)
    script, subject = getattr(options, "script", LATIN), getattr(options, "subject", None) or ""
    return Assistant(Languages(options.source, options.target, script, subject, options.profile), Profiles())


def input_lines(options: Namespace) -> Iterator[tuple[str, str]]:
    """Each line with its line end, for a command that has `--lang`. Of a bilingual file, the side in that language."""
    with opened_input(options, options.lang) as source:
        if not source.format.is_bilingual:
            yield from lines_of(source)
            return
        document = source.read()
        is_target = language_of(document.locales.target) == options.lang
        yield from ((unit.target if is_target else unit.source, "\n") for unit in document.units)


def lines_of(source: Source) -> Iterator[tuple[str, str]]:
    """A text file's own lines, or a document's paragraphs."""
    if source.format is PLAIN and source.content.encoding:
        return lines_in(text_blocks(source.content.stream, source.content.encoding))
    return ((paragraph, "\n") for paragraph in source.read().paragraphs)


def print_text(lines: Iterable[str]) -> None:
    line = "\n"
    for line in lines:
        sys.stdout.write(line)
    if not line.endswith(("\n", "\r")):
        sys.stdout.write("\n")


def protect_input(options: Namespace) -> None:
    """It may be reached by another name, through a link, or as standard input."""
    with suppress(OSError, ValueError, AttributeError):
        path = _input_path(options)
        status = path.stat() if path else os.fstat(sys.stdin.fileno())
        if options.output.is_file() and os.path.samestat(status, options.output.stat()):
            raise TilmachError(f"{options.output} is the input; name another file for the translation")


def is_folder(options: Namespace) -> bool:
    return (path := _input_path(options)) is not None and os.path.isdir(path)  # noqa: PTH112 (Path.is_dir can raise)


def _input_path(options: Namespace) -> Path | None:
    return options.file if options.file and str(options.file) != "-" else None
