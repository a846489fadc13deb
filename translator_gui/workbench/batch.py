"""Translates whole files and folders, with nobody editing."""

import io
import os
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from ..errors import NoText, TilmachError
from ..formats.content import Format
from ..formats.document import ParsedFile, Translation, UnitState
from ..formats.exporting import exported, outputs_for
from ..formats.gettext.catalogue import PO, PO_MSGSTR
from ..formats.limits import read_limited
from ..formats.opening import Source, format_named, identify
from ..formats.pdf.document import PDF
from ..formats.plain import PLAIN
from ..parallel.crew import TASKS_AHEAD, Crew
from ..storage import is_same_file
from ..text.sentences import split_lines
from ..writing.files import write_file
from .document.alignment import aligned
from .document.document import Languages
from .exchange import locales_of, warnings_about
from .memory.assistant import Assistant
from .memory.drafting import Drafting
from .memory.parts import translated_lines, whole_text
from .outcome import Outcome, Verdict

_T = TypeVar("_T")
_Finish = Callable[[Callable[[float], None]], Outcome]
"""The rest of the work on a file. It tells which share of it is done."""


def translated_text(text: str, assistant: Assistant, advance: Callable[[float], None], jobs: int = 1) -> str:
    """Line for line. `advance` is told each share that is done."""
    lines, ends = zip(*split_lines(text), strict=True)
    pieces = []
    with assistant.crew(jobs) as crew:
        for translation, end in zip(translated_lines(lines, whole_text, crew), ends, strict=True):
            pieces += [translation, end]
            advance(1 / len(lines))
    return "".join(pieces)


class FileJob:
    """The crew's workers begin on it at once. Units that have a target keep it."""

    def __init__(self, source: Source, document: ParsedFile, languages: Languages, crew: Crew[Drafting]) -> None:
        self._source, self._document, self._languages = source, document, languages
        wanted = [unit.source for unit in document.units if unit.state is UnitState.NEW]
        self._drafts: Iterator[Translation]
        if source.format is PLAIN:
            self._drafts = map(Translation, translated_lines(wanted, whole_text, crew))
        else:
            self._drafts = translated_lines(wanted, aligned, crew)

    def written(self, output: Format, advance: Callable[[int], None]) -> bytes:
        """`advance` is told the length of each unit that is done."""

        def translations() -> Iterator[Translation | None]:
            for unit in self._document.units:
                yield next(self._drafts) if unit.state is UnitState.NEW else None
                advance(len(unit.source))

        return exported(self._source, self._document, translations(), locales_of(self._languages), output)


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

    def run(self, assistant: Assistant, advance: Callable[[float], None], jobs: int = 1) -> Iterator[Outcome]:
        """`advance` is told how many files are done, with the share of the present one."""
        for error in self._unlisted:
            yield Outcome(str(error.filename), Verdict.FAILED, f"cannot read {error.filename}: {error.strerror}")
        with assistant.crew(jobs) as crew:
            for done, (name, rest) in enumerate(self._begun(assistant.languages, crew)):
                if isinstance(rest, Outcome):
                    yield rest
                else:
                    yield _attempt(name, partial(rest, lambda share, done=done: advance(done + share)))  # type: ignore[misc]
                advance(done + 1)

    def _begun(self, languages: Languages, crew: Crew[Drafting]) -> Iterator[tuple[Path, Outcome | _Finish]]:
        """Files are read ahead, so that the workers translate while this process reads and writes."""
        ahead: deque[tuple[Path, Outcome | _Finish]] = deque()

        def is_enough() -> bool:
            is_fed = len(ahead) > 1 and not crew.is_short_of_work
            return crew.size == 1 or is_fed or len(ahead) > 2 * TASKS_AHEAD * crew.size

        for name in self.files:
            ahead.append((name, _attempt(name, partial(self._begin, name, languages, crew))))
            while ahead and is_enough():
                yield ahead.popleft()
        while ahead:
            yield ahead.popleft()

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

    def _begin(self, name: Path, languages: Languages, crew: Crew[Drafting]) -> Outcome | _Finish:
        is_expected = self._key is not None or format_named(name.name) is not None
        try:
            content = io.BytesIO(read_limited(self._folder / name))
            source = identify(content, str(name), languages.source, self._encoding, self._key)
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
        job, total, done = FileJob(source, document, languages, crew), max(sum(map(len, document.paragraphs)), 1), 0

        def finish(advance: Callable[[float], None]) -> Outcome:
            def count(length: int) -> None:
                nonlocal done
                advance((done := done + length) / total)

            written = job.written(output.format, count)
            with suppress(OSError):  # Writing the file says what is wrong.
                path.parent.mkdir(parents=True, exist_ok=True)
            write_file(path, written)
            warning = "; ".join(warnings_about(source, document, languages))
            return Outcome(str(name), Verdict.TRANSLATED, warning, document.untranslated)

        return finish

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


def _attempt(name: Path, step: Callable[[], _T]) -> _T | Outcome:
    try:
        return step()
    except NoText as error:
        return Outcome(str(name), Verdict.SKIPPED, str(error))
    except TilmachError as error:
        return Outcome(str(name), Verdict.FAILED, str(error))
    except Exception as error:  # A fault of ours in one file must not cost the others.
        return Outcome(str(name), Verdict.FAILED, f"{name} could not be translated: {error!r}")
