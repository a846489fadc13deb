"""Translates whole files and folders, with nobody editing."""

import io
import os
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..errors import NoText, TilmachError
from ..formats.content import Format
from ..formats.document import ParsedFile, Translation, UnitState
from ..formats.exporting import exported, outputs_for
from ..formats.gettext.catalogue import PO, PO_MSGSTR
from ..formats.limits import read_limited
from ..formats.opening import Source, format_named, identify
from ..formats.pdf.document import PDF
from ..formats.plain import PLAIN
from ..storage import is_same_file
from ..text.sentences import split_lines
from ..writing.files import write_file
from .document.alignment import aligned
from .document.segment import Segment
from .exchange import locales_of, warnings_about
from .memory.assistant import Assistant
from .outcome import Outcome, Verdict


def translated_lines(lines: Iterable[str], assistant: Assistant) -> Iterator[list[Segment]]:
    return map(_composed, assistant.segments_in(lines))


def translated_text(text: str, assistant: Assistant, advance: Callable[[float], None]) -> str:
    """Line for line. `advance` is told each share that is done."""
    lines, ends = zip(*split_lines(text), strict=True)
    assistant.translator.survey(lines)
    pieces = []
    for segments, end in zip(translated_lines(lines, assistant), ends, strict=True):
        pieces += [*(segment.whole_text for segment in segments), end]
        advance(1 / len(lines))
    return "".join(pieces)


def translated_file(
    source: Source, document: ParsedFile, output: Format, assistant: Assistant, advance: Callable[[int], None]
) -> bytes:
    """`advance` is told the length of each unit that is done. Units that have a target keep it."""
    wanted = [unit.source for unit in document.units if unit.state is UnitState.NEW]
    assistant.translator.survey(wanted)

    def translations() -> Iterator[Translation | None]:
        drafts = translated_lines(wanted, assistant)
        for unit in document.units:
            if unit.state is not UnitState.NEW:
                yield None
            elif source.format is PLAIN:
                yield Translation("".join(segment.whole_text for segment in next(drafts)))
            else:
                yield aligned(unit.source, next(drafts))
            advance(len(unit.source))

    return exported(source, document, translations(), locales_of(assistant.languages), output)


def as_asked(source: Source, *, from_msgstr: bool) -> Source:
    return source._replace(format=PO_MSGSTR) if from_msgstr and source.format is PO else source


class FolderJob:
    def __init__(
        self, folder: Path, output: Path, encoding: str | None = None, key: str | None = None, from_msgstr: bool = False
    ) -> None:
        if is_same_file(folder, output):
            raise TilmachError(f"{output} is the input; name another folder for the translations")
        if output.exists() and not output.is_dir():
            raise TilmachError(f"{output} is a file; name a folder for the translations")
        self._folder, self._output = folder, output
        self._encoding, self._key, self._from_msgstr = encoding, key, from_msgstr
        self._unlisted: list[OSError] = []
        self.files = sorted(self._walk())
        """Relative to the folder."""
        if not self.files and not self._unlisted:
            raise TilmachError(f"{folder} has no files")
        self._inputs = set(filter(None, (_identity(folder / name) for name in self.files)))
        self._taken = set(self.files)

    def run(self, assistant: Assistant, advance: Callable[[float], None]) -> Iterator[Outcome]:
        """`advance` is told how many files are done, with the share of the present one."""
        for error in self._unlisted:
            yield Outcome(str(error.filename), Verdict.FAILED, f"cannot read {error.filename}: {error.strerror}")
        for done, name in enumerate(self.files):
            try:
                yield self._translate(name, assistant, lambda share, done=done: advance(done + share))  # type: ignore[misc]
            except NoText as error:
                yield Outcome(str(name), Verdict.SKIPPED, str(error))
            except TilmachError as error:
                yield Outcome(str(name), Verdict.FAILED, str(error))
            except Exception as error:  # A fault of ours in one file must not cost the others.
                yield Outcome(str(name), Verdict.FAILED, f"{name} could not be translated: {error!r}")
            advance(done + 1)

    def _walk(self) -> Iterator[Path]:
        """Without hidden files, the locks of open documents, and the translations themselves."""
        for parent, folders, names in os.walk(self._folder, onerror=self._unlisted.append):
            here = Path(parent)
            folders[:] = [
                one for one in folders if not one.startswith(".") and not is_same_file(here / one, self._output)
            ]
            for path in (here / name for name in names if not name.startswith((".", "~$"))):
                if path.is_file() or not path.exists():
                    yield path.relative_to(self._folder)

    def _translate(self, name: Path, assistant: Assistant, advance: Callable[[float], None]) -> Outcome:
        is_expected = self._key is not None or format_named(name.name) is not None
        try:
            content = io.BytesIO(read_limited(self._folder / name))
            source = identify(content, str(name), assistant.languages.source, self._encoding, self._key)
        except TilmachError as error:
            return Outcome(str(name), Verdict.FAILED if is_expected else Verdict.SKIPPED, str(error))
        # A script or a style sheet is text too, and would be ruined.
        if (
            not is_expected
            and name.suffix
            and not source.format.recognises(source.content)
            and source.format is not PDF
        ):
            return Outcome(str(name), Verdict.SKIPPED, f"{name} is of no kind that is translated")
        source = as_asked(source, from_msgstr=self._from_msgstr)
        document, output = source.read(), outputs_for(source)[0]
        path = self._output / (self._free_name(name, output.suffix) if source.format is PDF else name)
        if _identity(path) in self._inputs:
            raise TilmachError(f"{path} is one of the inputs; name another folder for the translations")
        total, done = max(sum(map(len, document.paragraphs)), 1), 0

        def count(length: int) -> None:
            nonlocal done
            advance((done := done + length) / total)

        written = translated_file(source, document, output.format, assistant, count)
        with suppress(OSError):  # Writing the file says what is wrong.
            path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, written)
        warning = "; ".join(warnings_about(source, document, assistant.languages))
        return Outcome(str(name), Verdict.TRANSLATED, warning, document.untranslated)

    def _free_name(self, name: Path, suffix: str) -> Path:
        free = name.with_suffix(suffix)
        while free in self._taken:
            free = free.with_name(free.stem + name.suffix + suffix)
        self._taken.add(free)
        return free


def _identity(path: Path) -> tuple[int, int] | None:
    """The same for all of a file's names."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino


def _composed(segments: list[Segment]) -> list[Segment]:
    """A word that is carried over as it was written may have decomposed accents."""
    return [
        one if unicodedata.is_normalized("NFC", one.text) else replace(one, text=unicodedata.normalize("NFC", one.text))
        for one in segments
    ]
