"""The `translate` command."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import tee

from ..errors import TilmachError
from ..formats.document import Untranslated
from ..formats.exporting import output_named, outputs_for
from ..formats.gettext.catalogue import PO_MSGSTR
from ..formats.opening import Source, format_for
from ..formats.pdf.document import PDF
from ..formats.plain import PLAIN, encode
from ..workbench.batch import FileJob, FolderJob, as_asked
from ..workbench.exchange import warnings_about
from ..workbench.memory.assistant import Assistant
from ..workbench.memory.parts import Shape, surveyed, translated_stream, whole_text
from ..workbench.outcome import Verdict
from ..workbench.recognising import sample_of_folder
from ..writing.files import write_file
from .progress import progress_bar
from .reports import as_json, explained
from .streams import AUTO, assistant_for, is_folder, lines_of, opened_input, print_text, protect_input

SOME_FAILED = 2
LONGEST_QUOTATION = 100
_STEPS_IN_A_FILE = 100


def translate(options: Namespace) -> int:
    protect_input(options)
    if is_folder(options):
        sample = sample_of_folder(options.file, options.encoding, options.format) if options.source == AUTO else ""
        return _translate_folder(options, assistant_for(options, sample))
    # A fault in the call is told before any input is waited for.
    named = None if options.source == AUTO else assistant_for(options)
    with opened_input(options, options.source) as opened:
        assistant = named or assistant_for(options)
        source = as_asked(opened, from_msgstr=options.msgstr)
        if options.msgstr and source.format is not PO_MSGSTR:
            raise TilmachError(f"--msgstr is for PO files, and {source.content.name} is {source.format.name}")
        if options.json or options.explain or _stays_plain(source, options):
            # A generator, so an output that cannot be written is noticed before any work is done.
            with closing(_as_lines(source, assistant, options)) as lines:
                if options.output:
                    write_file(options.output, map(encode, lines))
                else:
                    print_text(lines)
        else:
            _translate_document(source, assistant, options)
    return 0


def _stays_plain(source: Source, options: Namespace) -> bool:
    return source.format is PLAIN and (not options.output or output_named(options.output.name, source) is PLAIN)


def _as_lines(source: Source, assistant: Assistant, options: Namespace) -> Generator[str, None, None]:
    # The bar would break into a translation that goes to the same terminal.
    is_wanted = bool(options.output) or not sys.stdout.isatty()
    held = None if source.format is PLAIN else list(lines_of(source))

    def lines() -> Iterable[tuple[str, str]]:
        return lines_of(source) if held is None else held

    shape: Shape[str] = explained if options.explain else whole_text
    shape = partial(as_json, explain=options.explain) if options.json else shape

    with (
        progress_bar(lambda: sum(len(line) for line, _ in lines()), is_wanted=is_wanted) as advance,
        assistant.crew(options.jobs) as crew,
    ):
        survey = surveyed(lambda: (line for line, _ in lines()), crew)
        texts, with_ends = tee(lines())
        drafts = translated_stream((line for line, _ in texts), survey, shape, crew)
        for text, (line, end) in zip(drafts, with_ends, strict=True):
            yield text + end if shape is whole_text else text
            advance(len(line))


def _translate_document(source: Source, assistant: Assistant, options: Namespace) -> None:
    name, document = source.content.name, source.read()
    if options.output:
        output = output_named(options.output.name, source, document)
    else:
        output = PLAIN if source.format is PDF else outputs_for(source)[0].format
        if not output.is_text and sys.stdout.isatty():
            raise TilmachError(f"{name} is {source.format.name}; name a file for its translation with -o")

    def content() -> Iterator[bytes]:
        with progress_bar(lambda: sum(map(len, document.paragraphs))) as advance, assistant.crew(options.jobs) as crew:
            written = FileJob(source, document, assistant.languages, crew).written(output, advance)
        yield written

    if options.output:
        write_file(options.output, content())
    else:
        sys.stdout.buffer.writelines(content())
    for warning in warnings_about(source, document, assistant.languages):
        _say(warning)
    _list_untranslated(name, document.untranslated)


def _translate_folder(options: Namespace, assistant: Assistant) -> int:
    if not options.output or options.json or options.explain:
        raise TilmachError(f"{options.file} is a folder; name another with -o, and leave out --json and --explain")
    key = options.format and format_for(options.format).key
    job = FolderJob(options.file, options.output, options.encoding, key, options.msgstr)
    reached = 0
    with progress_bar(lambda: len(job.files) * _STEPS_IN_A_FILE) as advance:

        def show(files: float) -> None:
            nonlocal reached
            advance(-reached + (reached := int(files * _STEPS_IN_A_FILE)))

        outcomes = list(job.run(assistant, show, options.jobs))
    for outcome in outcomes:
        if outcome.message:
            _say(outcome.message if outcome.verdict is Verdict.TRANSLATED else f"{outcome.verdict}: {outcome.message}")
        _list_untranslated(outcome.name, outcome.untranslated)
    counts = Counter(outcome.verdict for outcome in outcomes)
    _say(", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict))
    return SOME_FAILED if counts[Verdict.FAILED] else 0


def _list_untranslated(name: str, untranslated: Iterable[Untranslated]) -> None:
    rows = [
        f"\n  {reason}: {text[:LONGEST_QUOTATION]}{'…' * (len(text) > LONGEST_QUOTATION)}"
        for text, reason in untranslated
    ]
    if rows:
        _say(f"left untranslated in {name}:{''.join(rows)}")


def _say(message: str) -> None:
    # A file's text must not drive the terminal.
    print("tilmach:", "".join(sign for sign in message if sign.isprintable() or sign.isspace()), file=sys.stderr)
