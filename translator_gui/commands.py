"""What each command of `tilmach` does."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator

from .checking.lexicons import check_folder
from .errors import TilmachError
from .formats.plain import EncodingError, decode, read_text, write_text
from .rules.faults import LexiconError
from .rules.tags import read_analysis
from .text.sentences import split_lines
from .translation.library import shipped_library
from .translation.sentence import Unit
from .translation.translator import Translator, join_sentences


def translate(options: Namespace) -> None:
    translator = Translator(options.source, options.target, script=options.script)
    if options.output and options.file and options.output.resolve() == options.file.resolve():
        raise TilmachError(f"{options.output} is the input; name another file for the translation")
    lines = _lines(options)
    if options.json:
        output = (_as_json(translator, line) + "\n" for line, _ in lines)
    else:
        output = (translator.translate(line) + end for line, end in lines)
    if options.output:
        write_text(options.output, "".join(output))
    else:
        _print(output)


def analyze(options: Namespace) -> None:
    reader = shipped_library().analyser(options.lang, guess=options.guess)
    for line, _ in _lines(options):
        for tokens in reader.sentences(line, tokenized=options.tokenized):
            for token, readings in zip(tokens, reader.rank(tokens), strict=True):
                analyses = dict.fromkeys(str(reading.analysis) for reading in readings if reading.analysis)
                sys.stdout.write("\t".join((token.text, *analyses)) + "\n")
        sys.stdout.write("\n")


def generate(options: Namespace) -> None:
    language = shipped_library().language(options.lang)
    for line, _ in _lines(options):
        analysis = read_analysis(language.orthography.normalise(line.strip()))
        print(*(language.generate(*analysis) if analysis else ()), sep="\t")


def transliterate(options: Namespace) -> None:
    transliterator = shipped_library().transliterator(options.lang)
    _print(transliterator.convert(line, options.script) + end for line, end in _lines(options))


def check(options: Namespace) -> None:
    if faults := check_folder(options.folder):
        raise LexiconError(*faults)
    print("No faults found.", file=sys.stderr)


def _lines(options: Namespace) -> Iterator[tuple[str, str]]:
    """Each line of the input, with its line end."""
    try:
        if options.file and str(options.file) != "-":
            text = read_text(options.file, options.encoding)
        else:
            text = decode(sys.stdin.buffer.read(), "the input", options.encoding)
    except EncodingError as error:
        raise TilmachError(f"{error}; name its encoding with --encoding, such as windows-1254") from None
    return ((line, end) for line, end in split_lines(text) if line or end)


def _print(lines: Iterable[str]) -> None:
    line = "\n"
    for line in lines:
        sys.stdout.write(line)
    if not line.endswith(("\n", "\r")):
        sys.stdout.write("\n")


def _as_json(translator: Translator, line: str) -> str:
    sentences = translator.sentences(line)
    units = [_unit_as_json(unit) for sentence in sentences for unit in sentence.units]
    return json.dumps({"source": line, "target": join_sentences(line, sentences), "units": units}, ensure_ascii=False)


def _unit_as_json(unit: Unit) -> dict[str, object]:
    options = [{"text": option.text, "analysis": option.analysis} for option in unit.options]
    return {"source": unit.source, "start": unit.start, "end": unit.end, "status": unit.status, "options": options}
