"""The `translate` command."""

import sys
import unicodedata
from argparse import Namespace
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import tee

from ..errors import TilmachError
from ..formats.document import Translation, UnitState
from ..formats.opening import Source, format_named
from ..formats.plain import PLAIN, encode
from ..workbench.document.alignment import aligned
from ..workbench.document.document import Languages
from ..workbench.document.segment import Segment, State
from ..workbench.exchange import locales_of
from ..workbench.memory.assistant import Assistant
from ..workbench.memory.store import Store
from ..writing.files import write_file
from .progress import progress_bar
from .reports import as_json, explained, target_of
from .streams import lines_of, opened_input, print_text, protect_input


def translate(options: Namespace) -> None:
    protect_input(options)
    assistant = Assistant(Languages(options.source, options.target, options.script, options.subject or ""), Store())
    with opened_input(options, options.source) as source:
        if not (options.json or options.explain):
            _require_fitting_output(source, options)
        # Both are generators, so an output that cannot be written is noticed before any work is done.
        if source.format is PLAIN or options.json or options.explain:
            with closing(_as_lines(source, assistant, options)) as lines:
                if options.output:
                    write_file(options.output, map(encode, lines))
                else:
                    print_text(lines)
        elif options.output:
            write_file(options.output, _as_document(source, assistant))
        else:
            sys.stdout.buffer.writelines(_as_document(source, assistant))


def _require_fitting_output(source: Source, options: Namespace) -> None:
    kind, suffix = source.format.name, source.format.suffixes[0]
    if not options.output:
        if not source.format.is_text and sys.stdout.isatty():
            raise TilmachError(f"{source.content.name} is {kind}; name a file for its translation with -o")
        return
    named = format_named(options.output.name)
    if named not in (None, source.format) and not (named is PLAIN and source.format.is_text):
        raise TilmachError(f"the translation is {kind}, as the input is; end the name {options.output} with {suffix}")


def _as_lines(source: Source, assistant: Assistant, options: Namespace) -> Generator[str, None, None]:
    # The bar would break into a translation that goes to the same terminal.
    is_wanted = bool(options.output) or not sys.stdout.isatty()
    with progress_bar(lambda: sum(len(line) for line, _ in lines_of(source)), is_wanted=is_wanted) as advance:
        assistant.translator.survey(line for line, _ in lines_of(source))
        texts, with_ends = tee(lines_of(source))
        for segments, (line, end) in zip(_translated((line for line, _ in texts), assistant), with_ends, strict=True):
            if options.json:
                yield as_json(line, segments, explain=options.explain)
            else:
                yield explained(segments) if options.explain else target_of(_composed(segments)) + end
            advance(len(line))


def _as_document(source: Source, assistant: Assistant) -> Iterator[bytes]:
    document = source.read()
    assistant.translator.survey(document.paragraphs)

    def translations() -> Iterator[Translation | None]:
        for unit, segments in zip(document.units, _translated(document.paragraphs, assistant), strict=True):
            yield aligned(unit.source, _composed(segments)) if unit.state is UnitState.NEW else None
            advance(len(unit.source))

    with progress_bar(lambda: sum(map(len, document.paragraphs))) as advance:
        content = document.write(translations(), locales_of(assistant.languages))
    yield content


def _translated(lines: Iterable[str], assistant: Assistant) -> Iterator[list[Segment]]:
    ahead, lines = tee(lines)
    for sentences, line in zip(assistant.translator.lines(ahead), lines, strict=True):
        starts = [*(sentence.start for sentence in sentences), len(line)]
        segments = [Segment("", line[: starts[0]], "", line[: starts[0]])]
        for sentence, following in zip(sentences, starts[1:], strict=True):
            gap, known = line[sentence.end : following], assistant.remembered(sentence.source)
            text = known or sentence.target
            segments.append(
                Segment(sentence.source, gap, text, gap, sentence, state=State.REMEMBERED if known else State.DRAFT)
            )
        yield segments


def _composed(segments: list[Segment]) -> list[Segment]:
    """A word that is carried over as it was written may have decomposed accents."""
    return [
        one if unicodedata.is_normalized("NFC", one.text) else replace(one, text=unicodedata.normalize("NFC", one.text))
        for one in segments
    ]
