"""The commands that work on one language, or on the lexicons."""

import sys
from argparse import Namespace

from ..checking.lexicons import check_folder
from ..rules.faults import LexiconError
from ..rules.tags import read_analysis
from ..translation.resources.library import library_at
from .streams import input_lines, print_text


def analyze(options: Namespace) -> None:
    reader = library_at().analyser(options.lang, guess=options.guess)
    for line, _ in input_lines(options):
        for tokens in reader.sentences(line, tokenized=options.tokenized):
            for token, readings in zip(tokens, reader.rank(tokens).readings, strict=True):
                analyses = dict.fromkeys(str(reading.analysis) for reading in readings if reading.analysis)
                sys.stdout.write("\t".join((token.text, *analyses)) + "\n")
        sys.stdout.write("\n")


def generate(options: Namespace) -> None:
    language = library_at().language(options.lang)
    for line, _ in input_lines(options):
        analysis = read_analysis(language.orthography.normalise(line.strip()))
        print(*(language.generate(*analysis) if analysis else ()), sep="\t")


def transliterate(options: Namespace) -> None:
    transliterator = library_at().transliterator(options.lang)
    print_text(transliterator.convert(line, options.script) + end for line, end in input_lines(options))


def check(options: Namespace) -> None:
    if faults := check_folder(options.folder):
        raise LexiconError(*faults)
    print("No faults found.", file=sys.stderr)
