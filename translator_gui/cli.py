"""The `tilmach` command: its arguments, and how it ends."""

import argparse
import io
import os
import sys
from pathlib import Path

from . import commands
from .errors import TilmachError
from .morphology.scripts import CYRILLIC, LATIN
from .rules.faults import LexiconError
from .version import __version__

FAULT, INTERRUPTED = 2, 130
_COMMANDS = ("translate", "analyze", "generate", "transliterate", "check")


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")
    try:
        if not arguments or (len(arguments) == 1 and _names_a_file(arguments[0])):
            return _open_window(Path(arguments[0]) if arguments else None)
        options = _parser().parse_args(arguments)
        options.run(options)
        sys.stdout.flush()
    except TilmachError as error:
        print(error if isinstance(error, LexiconError) else f"tilmach: {error}", file=sys.stderr)
        return FAULT
    except BrokenPipeError:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0


def _names_a_file(argument: str) -> bool:
    """A bare word that is no file is more likely a mistyped command."""
    looks_like_one = os.path.exists(argument) or not argument.isalpha()  # noqa: PTH110 (Path.exists can raise)
    return argument not in _COMMANDS and not argument.startswith("-") and looks_like_one


def _open_window(path: Path | None) -> int:
    from .ui.launch import launch  # Only the window loads Qt.

    return launch(path)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tilmach",
        description="An offline translator between Turkic languages. `tilmach [FILE]` opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"tilmach {__version__}")
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, summary: str, *, has_language: bool = True) -> argparse.ArgumentParser:
        one = choices.add_parser(name, help=summary, description=summary)
        one.set_defaults(run=getattr(commands, name))
        one.add_argument("file", nargs="?", type=Path, metavar="FILE", help="standard input if left out")
        one.add_argument("--encoding", metavar="NAME", help="of the input, if it is not UTF-8 and has no mark")
        if has_language:
            one.add_argument("--lang", required=True, metavar="L", help="the language's code")
        return one

    translate = command("translate", "translate text, line for line", has_language=False)
    translate.add_argument("--from", dest="source", required=True, metavar="L", help="the source language's code")
    translate.add_argument("--to", dest="target", required=True, metavar="L", help="the target language's code")
    translate.add_argument("-o", "--output", type=Path, metavar="OUT", help="write to a file")
    translate.add_argument("--json", action="store_true", help="one object per line, with every unit's options")
    translate.add_argument("--explain", action="store_true", help="give each option's morphemes, entries and rules")
    translate.add_argument("--subject", metavar="NAME", help="what the text is about, such as sport")
    translate.add_argument("--script", choices=(LATIN, CYRILLIC), default=LATIN, help="of the translation")

    analyze = command("analyze", "print each token's analyses, best first")
    analyze.add_argument("--tokenized", action="store_true", help="split at spaces only")
    analyze.add_argument("--guess", action="store_true", help="add guesses for unknown words and names")

    command("generate", "print the forms of each analysis, standard first")

    transliterate = command("transliterate", "write text in the language's other script")
    transliterate.add_argument("--to", dest="script", choices=(LATIN, CYRILLIC), required=True)

    summary = "compile the lexicons, run their examples and report each fault"
    check = choices.add_parser("check", help=summary, description=summary)
    check.set_defaults(run=commands.check)
    check.add_argument("folder", nargs="?", type=Path, metavar="FOLDER", help="the lexicons, or one language or pair")
    return parser
