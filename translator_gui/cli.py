"""The `tilmach` command: its arguments, and how it ends."""

import argparse
import contextlib
import errno
import io
import os
import sys
from importlib import import_module
from pathlib import Path

from .errors import AmbiguousEncoding, TilmachError
from .parallel.cores import usable_cores
from .runtime import tune_for_throughput
from .text.script_names import CYRILLIC, LATIN
from .version import __version__

FAULT, INTERRUPTED = 2, 130
# Each with its module in `commands`, which is imported only to run it.
_COMMANDS = {
    "translate": "translating",
    "analyze": "language",
    "generate": "language",
    "spell": "spelling",
    "transliterate": "language",
    "words": "personal",
    "memory": "personal",
    "learn": "personal",
    "profile": "personal",
    "review": "jobs",
    "count": "jobs",
    "lookup": "jobs",
    "check": "language",
}
_WINDOW_USAGE = "tilmach [--jobs N] [FILE]"
_ENCODING_HELP = "of the input, where it is not found by itself"


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="")
    tune_for_throughput()
    try:
        if window := _for_the_window(arguments):
            return _open_window(window.file, window.jobs)
        options = _parser().parse_args(arguments)
        _show_compiling()
        module = import_module(f".commands.{_COMMANDS[options.command]}", __package__)
        status: int = getattr(module, options.command)(options) or 0
        sys.stdout.flush()
        return status
    except TilmachError as error:
        print(_message(error), file=sys.stderr)
        return FAULT
    except OSError as error:
        # Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # Windows reports a closed pipe as an invalid argument.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            print(f"tilmach: {error}", file=sys.stderr)
            return FAULT
    except KeyboardInterrupt:
        return INTERRUPTED
    return 0


def _show_compiling() -> None:
    """Only on a terminal: a script may take anything on standard error for a fault."""
    if sys.stderr and sys.stderr.isatty():
        from .morphology.cache import compiling_listeners

        compiling_listeners[:] = [lambda name: print(f"tilmach: compiling {name}, once…", file=sys.stderr, flush=True)]


def _message(error: TilmachError) -> str:
    from .rules.faults import LexiconError

    text = str(error) if isinstance(error, LexiconError) else f"tilmach: {error}"
    if isinstance(error, AmbiguousEncoding):
        choices = (f"\n  --encoding {name}   {lines.splitlines()[0]}" for name, lines in error.previews.items())
        text += "; name the one that reads right, or another:" + "".join(choices)
    # Under the C locale, a path's letters arrive as escaped bytes.
    with contextlib.suppress(UnicodeError):
        return text.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    return text


def _for_the_window(arguments: list[str]) -> argparse.Namespace | None:
    """None if they name a command, or anything but a file and the number of jobs."""
    parser = argparse.ArgumentParser(prog="tilmach", usage=_WINDOW_USAGE, add_help=False, allow_abbrev=False)
    _add_jobs(parser)
    if arguments and arguments[0] in _COMMANDS:
        return None
    options, others = parser.parse_known_args(arguments)
    if others and others[0] in _COMMANDS:  # Only --jobs can have stood before it.
        raise TilmachError("--jobs goes after the command")
    options.file = Path(others[0]) if others else None
    return options if len(others) <= 1 and all(map(_names_a_file, others)) else None


def _names_a_file(argument: str) -> bool:
    """A bare word that is no file is more likely a mistyped command."""
    looks_like_one = os.path.exists(argument) or not argument.isalpha()  # noqa: PTH110 (Path.exists can raise)
    return not argument.startswith("-") and looks_like_one


def _open_window(path: Path | None, jobs: int) -> int:
    from .ui.launch import launch  # Only the window loads Qt.

    return launch(path, jobs)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="tilmach",
        description=f"An offline translator between Turkic languages. `{_WINDOW_USAGE}` opens the window.",
    )
    parser.add_argument("--version", action="version", version=f"tilmach {__version__}")
    choices = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str, *, has_language: bool = True) -> argparse.ArgumentParser:
        one = choices.add_parser(name, help=summary, description=summary)
        one.add_argument("file", nargs="?", type=Path, metavar="FILE", help="standard input if left out")
        one.add_argument("--encoding", metavar="NAME", help=_ENCODING_HELP)
        one.add_argument("--format", metavar="NAME", help="read it as this: `text` reads anything as plain text")
        if has_language:
            one.add_argument("--lang", required=True, metavar="L", help="the language's code")
        return one

    def personal(name: str, summary: str) -> argparse.ArgumentParser:
        one = choices.add_parser(name, help=summary, description=summary)
        one.add_argument("--encoding", metavar="NAME", help=_ENCODING_HELP)
        _add_profile(one)
        return one

    translate = command("translate", "translate text line for line, a document, or a folder", has_language=False)
    _add_pair(translate, recognises=True)
    translate.add_argument("-o", "--output", type=Path, metavar="OUT", help="a file or folder; .xlf makes an XLIFF job")
    translate.add_argument("--msgstr", action="store_true", help="in a PO file, translate each msgstr, not its msgid")
    _add_profile(translate)
    translate.add_argument("--json", action="store_true", help="one object per line, with every unit's options")
    translate.add_argument("--explain", action="store_true", help="give each option's morphemes, entries and rules")
    translate.add_argument("--subject", metavar="NAME", help="what the text is about, such as sport")
    translate.add_argument("--script", choices=(LATIN, CYRILLIC), default=LATIN, help="of the translation")
    _add_jobs(translate)

    analyze = command("analyze", "print each token's analyses, best first")
    analyze.add_argument("--tokenized", action="store_true", help="split at spaces only")
    analyze.add_argument("--guess", action="store_true", help="add guesses for unknown words and names")

    command("generate", "print the forms of each analysis, standard first")
    _add_profile(command("spell", "print each misspelling with its place and suggestions; exit with 1 if there is any"))

    transliterate = command("transliterate", "write text in the language's other script")
    transliterate.add_argument("--to", dest="script", choices=(LATIN, CYRILLIC), required=True)

    words = personal("words", "import the glossary from a table or from TBX, or export it")
    words.add_argument("action", choices=("import", "export"))
    words.add_argument("file", type=Path, metavar="FILE")
    _add_pair(words)

    memory = personal("memory", "import or export the translation memory as TMX, or search it for any form of words")
    memory.add_argument("action", choices=("import", "export", "search"))
    memory.add_argument("file", nargs="+", metavar="FILE|TEXT")

    learn = personal("learn", "learn from past translations: a file of pairs, or a text and its translation")
    learn.add_argument("file", type=Path, metavar="FILE", help="two columns, TMX, XLIFF or PO; or else the source text")
    learn.add_argument("translation", nargs="?", type=Path, metavar="TRANSLATION")
    _add_pair(learn)
    _add_jobs(learn)

    review = personal("review", "print each fault found in a translation; exit with 1 if there is any")
    review.add_argument("file", type=Path, metavar="FILE", help="a bilingual file; or else the source")
    review.add_argument("translation", nargs="?", type=Path, metavar="TRANSLATION")
    _add_pair(review)

    count = command("count", "count words, characters, repetitions and matches for a quote", has_language=False)
    count.add_argument("--json", action="store_true", help="as one object")
    _add_pair(count, recognises=True)
    _add_profile(count)

    summary = "print the analyses, senses and phrases of a word in any form"
    lookup = choices.add_parser("lookup", help=summary, description=summary)
    lookup.add_argument("word", nargs="+", metavar="WORD")
    lookup.add_argument("--forms", action="store_true", help="add the tables of its forms in both languages")
    _add_pair(lookup, recognises=True)
    _add_profile(lookup)

    summary = 'manage the profiles; the default one is called ""'
    _add_profile_actions(choices.add_parser("profile", help=summary, description=summary))

    summary = "compile the lexicons, run their examples and report each fault"
    check = choices.add_parser("check", help=summary, description=summary)
    check.add_argument("folder", nargs="?", type=Path, metavar="FOLDER", help="the lexicons, or one language or pair")
    return parser


def _add_profile_actions(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    def action(name: str, summary: str) -> argparse.ArgumentParser:
        one = actions.add_parser(name, help=summary, description=summary)
        one.add_argument("name", metavar="NAME")
        return one

    actions.add_parser("list", help="print the names of the profiles")
    action("copy", "copy a profile").add_argument("new_name", metavar="NEW")
    action("rename", "rename a profile").add_argument("new_name", metavar="NEW")
    action("delete", "delete a profile, with all that it has")
    action("export", "write a profile to a file").add_argument("file", type=Path, metavar="FILE")
    action("import", "make a new profile of an exported one").add_argument("file", type=Path, metavar="FILE")
    action("sources", "say which other profiles it reads").add_argument("others", nargs="*", metavar="OTHER")
    action("imports", "print the number, date, size and name of each imported file")
    action("take-back", "delete all that an import brought").add_argument("number", type=int, metavar="NUMBER")


def _add_profile(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--profile", default="", metavar="NAME", help="whose glossary, memory and lessons to use")


def _add_jobs(parser: argparse.ArgumentParser) -> None:
    summary = "the most processes that translate at once; without it, one for each core"
    parser.add_argument("--jobs", type=_number_of_jobs, default=usable_cores(), metavar="N", help=summary)


def _number_of_jobs(text: str) -> int:
    if not (text.isdecimal() and len(text) < 10 and int(text)):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number of processes; give 1 or more")
    return int(text)


def _add_pair(parser: argparse.ArgumentParser, *, recognises: bool = False) -> None:
    auto = ", or `auto`" * recognises
    parser.add_argument("--from", dest="source", required=True, metavar="L", help=f"the source language's code{auto}")
    parser.add_argument("--to", dest="target", required=True, metavar="L", help="the target language's code")
