"""Recognises the language of a source text or file."""

from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO

from ..errors import AmbiguousEncoding, TilmachError
from ..formats.encodings import text_blocks
from ..formats.limits import open_file
from ..formats.opening import format_named, identify
from ..formats.plain import PLAIN
from ..translation.detection import SAMPLE_LENGTH, likely_languages
from ..translation.resources.library import library_at

MOST_FILES_SAMPLED = 20


def recognised(sample: str, target: str, name: str) -> str:
    library = library_at()
    likely = likely_languages(sample, library)
    others = [code for code in likely if code != library.require(target)]
    if not likely:
        raise TilmachError(f"the language of {name} cannot be recognised as one of {', '.join(library.codes)}; name it")
    if not others:
        raise TilmachError(f"{name} is in {library.names[target]} already")
    if len(others) > 1:
        raise TilmachError(f"the language of {name} cannot be recognised: it may be {' or '.join(others)}; name it")
    return others[0]


def other_than(target: str) -> str:
    """For an empty text, for which any source will do."""
    return next(code for code in library_at().codes if code != target)


def sample_of(stream: IO[bytes], name: str, encoding: str | None, key: str | None) -> str | None:
    """None if it is blank. An old code page is read as the first language that makes sense of it has it."""
    *first, last = library_at().codes
    for code in first:
        with suppress(AmbiguousEncoding):
            return _sample(stream, name, code, encoding, key)
    return _sample(stream, name, last, encoding, key)


def sample_of_folder(folder: Path, encoding: str | None, key: str | None) -> str:
    samples = []
    for path in islice((one for one in sorted(folder.rglob("*")) if format_named(one.name)), MOST_FILES_SAMPLED):
        with suppress(TilmachError), open_file(path) as stream:
            samples.append(sample_of(stream, str(path), encoding, key) or "")
    return " ".join(sample[: SAMPLE_LENGTH // len(samples) + 1] for sample in samples)


def _sample(stream: IO[bytes], name: str, code: str, encoding: str | None, key: str | None) -> str | None:
    source = identify(stream, name, code, encoding, key)
    if source.format is PLAIN and source.content.encoding:
        blocks = text_blocks(stream, source.content.encoding)
        return next((block.lstrip() for block in blocks if block.strip()), None)
    return " ".join(source.read().paragraphs[:SAMPLE_LENGTH])
