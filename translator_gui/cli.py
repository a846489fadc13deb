"""The `tilmach` command."""

import argparse
import sys
from pathlib import Path

from .checking.lexicons import check_library
from .errors import TilmachError
from .rules.tags import read_analysis
from .text.tokens import split_at_spaces, tokenize
from .translation.library import Library


def main() -> int:
    parser = argparse.ArgumentParser(prog="tilmach")
    parser.add_argument("command", choices=["analyze", "generate", "check"])
    parser.add_argument("file", nargs="?", type=Path)
    parser.add_argument("--lang")
    parser.add_argument("--tokenized", action="store_true")
    parser.add_argument("--guess", action="store_true")
    args = parser.parse_intermixed_args()
    try:
        library = Library()
        if args.command == "check":
            faults = check_library(library, [args.lang] if args.lang else library.codes)
            print(*faults, sep="\n")
            return 2 if faults else 0
        language = library.language(args.lang)
        for line in args.file.open(encoding="utf-8") if args.file else sys.stdin:
            if args.command == "generate":
                parts = read_analysis(line.strip())
                print(*(language.generate(*parts) if parts else ()), sep="\t")
                continue
            for token in split_at_spaces(line) if args.tokenized else tokenize(line, language.is_word):
                word = language.orthography.normalise(token.text)
                found = language.analyse(word) or (language.guess(word) if args.guess else ())
                print(token.text, *found, sep="\t")
            print()
    except TilmachError as error:
        print(error, file=sys.stderr)
        return 2
    return 0
