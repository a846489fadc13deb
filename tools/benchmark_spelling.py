"""Measures the spell checker: its speed beside Hunspell's, and its false alarms and finds in each language.

    python -m tools.benchmark_spelling speed TEXT...
    python -m tools.benchmark_spelling alarms CODE TEXT...

`speed` needs the `hunspell` command and its tr_TR dictionary. Times are of the processor, without loading.
"""

import argparse
import multiprocessing
import re
import resource
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from tools.typos import Typist
from translator_gui.morphology.language import Language
from translator_gui.normalisation.settings import SpellingSettings
from translator_gui.runtime import tune_for_throughput
from translator_gui.spelling.speller import Speller
from translator_gui.translation.resources.library import library_at

TYPOS = 450
ROUNDS = 25
_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]{4,}(?![\w'’-])")


def typos_of(language: Language, text: str) -> list[tuple[str, str]]:
    words = sorted(set(filter(str.islower, _WORD.findall(text))))
    typist = Typist(SpellingSettings(language.description.settings), language.orthography.letters)
    return [(typed, right) for _, typed, right in typist.typos(words, TYPOS)]


def seconds(work: Callable[[str], object], texts: list[str]) -> float:
    start = time.process_time()
    for text in texts:
        work(text)
    return time.process_time() - start


def hunspell(mode: str, text: str) -> tuple[float, str]:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = used()
    command = ["hunspell", "-i", "utf-8", "-d", "tr_TR", mode]
    output = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True).stdout
    return used() - start, output


def seconds_to_check(text: str) -> float:
    tune_for_throughput()
    speller = Speller(library_at().language("tr"))
    return seconds(lambda whole: list(speller.errors_by_line(whole.splitlines())), [text])


def speed(text: str) -> None:
    """The two take turns, and each round is a new process, with no word remembered."""
    if shutil.which("hunspell") is None:
        sys.exit("hunspell is not installed")
    language = library_at().language("tr")
    speller = Speller(language)
    rounds, words = [], len(text.split())
    for _ in range(ROUNDS):
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
            ours = fresh.submit(seconds_to_check, text).result()
        rounds.append((ours, hunspell("-l", text)[0], hunspell("-l", "")[0]))
    ours, theirs, loading = map(statistics.median, zip(*rounds, strict=True))
    print("\tTilmach\tHunspell")
    print(f"checking, words a second\t{words / ours:.0f}\t{words / (theirs - loading):.0f}")
    ratios = [(one[1] - loading) / one[0] for one in rounds]
    print("times as fast, quartiles of the rounds", *(f"{ratio:.2f}" for ratio in statistics.quantiles(ratios)))
    typos = [(typed, right) for typed, right in typos_of(language, text) if speller.check(typed)]
    ours = seconds(speller.suggest, [typed for typed, _ in typos])
    theirs, output = hunspell("-a", "\n".join(typed for typed, _ in typos) + "\n")
    print(f"suggesting, ms a word\t{1000 * ours / len(typos):.1f}\t{1000 * (theirs - loading) / len(typos):.1f}")
    firsts = dict(re.findall(r"^& (\S+) \d+ \d+: ([^,\n]+)", output, re.MULTILINE))
    our_hits = sum(speller.suggest(typed)[:1] == [right] for typed, right in typos)
    their_hits = sum(firsts.get(typed) == right for typed, right in typos)
    print(f"first suggestion right, of {len(typos)}\t{our_hits / len(typos):.1%}\t{their_hits / len(typos):.1%}")


def alarms(code: str, text: str) -> None:
    """The text is taken to be right, so its own typing errors count as false alarms."""
    language = library_at().language(code)
    speller, lines, words = Speller(language), text.splitlines(), len(text.split())
    found = [misspelling for line in lines for misspelling in speller.check(line)]
    typos = typos_of(language, text)
    figures = {
        "not in the dictionary": len(found) / words,
        "malformed": sum(speller.is_malformed(misspelling.word) for misspelling in found) / words,
        "reported": sum(len(speller.errors(line)) for line in lines) / words,
        "typos reported": sum(bool(speller.errors(typed)) for typed, _ in typos) / len(typos),
    }
    print(code, f"{words} words", *(f"{name} {share:.2%}" for name, share in figures.items()), sep="\t")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("speed").add_argument("texts", nargs="+", type=Path)
    one = commands.add_parser("alarms")
    one.add_argument("code")
    one.add_argument("texts", nargs="+", type=Path)
    options = parser.parse_args()
    texts = [path.read_text("utf-8") for path in options.texts]
    if options.command == "speed":
        speed("\n".join(texts))
    else:
        alarms(options.code, "\n".join(texts))


if __name__ == "__main__":
    main()
