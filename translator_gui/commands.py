"""What each command of `tilmach` does."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from dataclasses import asdict

from .checking.lexicons import check_folder
from .errors import TilmachError
from .formats.plain import EncodingError, decode, read_text, write_text
from .rules.faults import LexiconError
from .rules.tags import read_analysis
from .text.sentences import split_lines
from .translation.library import library_at
from .translation.sentence import Option, Sentence
from .translation.translator import Translator, join_sentences


def translate(options: Namespace) -> None:
    translator = Translator(options.source, options.target, script=options.script, subject=options.subject)
    if options.output and options.file and options.output.resolve() == options.file.resolve():
        raise TilmachError(f"{options.output} is the input; name another file for the translation")
    lines = list(_lines(options))

    def written(line: str, end: str, sentences: list[Sentence]) -> str:
        if options.json:
            return _as_json(line, sentences, explain=options.explain) + "\n"
        return _explained(line, sentences) if options.explain else join_sentences(line, sentences) + end

    translated = zip(lines, translator.lines(line for line, _ in lines), strict=True)
    output = (written(line, end, sentences) for (line, end), sentences in translated)
    if options.output:
        write_text(options.output, "".join(output))
    else:
        _print(output)


def analyze(options: Namespace) -> None:
    reader = library_at().analyser(options.lang, guess=options.guess)
    for line, _ in _lines(options):
        for tokens in reader.sentences(line, tokenized=options.tokenized):
            for token, readings in zip(tokens, reader.rank(tokens).readings, strict=True):
                analyses = dict.fromkeys(str(reading.analysis) for reading in readings if reading.analysis)
                sys.stdout.write("\t".join((token.text, *analyses)) + "\n")
        sys.stdout.write("\n")


def generate(options: Namespace) -> None:
    language = library_at().language(options.lang)
    for line, _ in _lines(options):
        analysis = read_analysis(language.orthography.normalise(line.strip()))
        print(*(language.generate(*analysis) if analysis else ()), sep="\t")


def transliterate(options: Namespace) -> None:
    transliterator = library_at().transliterator(options.lang)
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


def _as_json(line: str, sentences: list[Sentence], *, explain: bool) -> str:
    def option_as_json(option: Option) -> dict[str, object]:
        reasons = {"reasons": [asdict(reason) for reason in option.reasons]} if explain else {}
        return {"text": option.text, "analysis": option.analysis, **reasons}

    units = [
        {
            "source": u.source,
            "start": u.start,
            "end": u.end,
            "status": u.status,
            "options": [*map(option_as_json, u.options)],
        }
        for sentence in sentences
        for u in sentence.units
    ]
    return json.dumps({"source": line, "target": join_sentences(line, sentences), "units": units}, ensure_ascii=False)


def _explained(line: str, sentences: list[Sentence]) -> str:
    rows = [join_sentences(line, sentences)]
    for unit in (unit for sentence in sentences for unit in sentence.units if any(map(str.isalnum, unit.source))):
        rows.append(f"  {unit.source} ({unit.status})")
        for number, option in enumerate(unit.options, 1):
            rows.append(f"    {number}. {option.text}")
            rows += [
                f"       {r.kind}: {r.text}" + (f"  [{r.file}:{r.line}]" if r.file else "") for r in option.reasons
            ]
    return "\n".join(rows) + "\n"
