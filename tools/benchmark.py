"""Measures Tilmach beside zeyrek and an empty Qt window, on one Turkish text that is read once.

python -m tools.benchmark TEXT [--to CODE]
python -m tools.benchmark TEXT --against CHECKOUT    beside another version of Tilmach instead

Each measure runs in a new process with the cache built, and counts processor time. Each figure is the median of the
rounds. A machine's speed drifts from second to second, so those that are compared take turns, a part of the text each.
"""

import argparse
import json
import logging
import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from importlib.util import find_spec
from itertools import islice
from math import ceil
from pathlib import Path

SOURCE = "tr"
TRANSLATE = (sys.executable, "-m", "translator_gui", "translate", "--from", SOURCE, "--to")
COMPILE_EVERYTHING = "from translator_gui.workbench.precompiling import compile_all; compile_all()"
ZEYREK_WORDS = 4000
ROUNDS, WINDOW_STARTS, TURNS = 5, 5, 20
SENTENCE_WORDS = range(20, 31)
Figures = dict[str, float]
WAITING = b"waiting\n"


def timed(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+(?:'[^\W\d_]+)?", text)


def consume(items: Iterable[object]) -> None:
    for _ in items:
        pass


def timed_in_turns(work: Iterator[object], length: int) -> float:
    """Before each part of the work, waits for `run_in_turns` to say go."""
    seconds = 0.0
    for _ in range(TURNS):
        os.write(sys.stdout.fileno(), WAITING)
        sys.stdin.readline()
        seconds += timed(lambda: consume(islice(work, ceil(length / TURNS))))
    return seconds


def measure_zeyrek(text: str, _target: str) -> Figures:
    """It remembers nothing from word to word, so an even sample gives its speed on the whole text."""
    import zeyrek

    logging.disable(logging.WARNING)
    analyser = zeyrek.MorphAnalyzer()
    start_up, words = time.process_time(), words_in(text)
    sample = words[:: ceil(len(words) / ZEYREK_WORDS)]
    speed = len(sample) / timed_in_turns(map(analyser._parse, sample), len(sample))
    return {"start-up, s": start_up, "analysis, words/s": speed}


def measure_analysis(text: str, _target: str) -> Figures:
    from translator_gui.runtime import tune_for_throughput
    from translator_gui.translation.resources.library import library_at

    tune_for_throughput()
    language, words = library_at().language(SOURCE), words_in(text)
    return {"analysis, words/s": len(words) / timed_in_turns(map(language.analyse, words), len(words))}


def measure_translation(text: str, target: str) -> Figures:
    from translator_gui import Translator
    from translator_gui.runtime import tune_for_throughput

    tune_for_throughput()
    translator, lines = Translator(SOURCE, target), text.split("\n")
    return {"translation, words/s": len(text.split()) / timed_in_turns(translator.lines(lines), len(lines))}


def measure_command(text: str, target: str) -> Figures:
    # Release 0.1.0 has one core, and no flag for it.
    one_core = ["--jobs", "1"] if find_spec("translator_gui.parallel") else []
    lines, command = text.splitlines(keepends=True), [*TRANSLATE, target, *one_core]

    def seconds(part: list[str]) -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, input="".join(part).encode(), stdout=subprocess.DEVNULL, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    one_line, tenth, whole = seconds(lines[:1]), seconds(lines[::10]), seconds(lines)
    return {
        "one line, s": one_line,
        "ten times the text, times as long": (whole - one_line) / (tenth - one_line),
        "memory, MB": resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024,
    }


def measure_windows(_text: str, _target: str) -> Figures:
    """By the clock, from the start of the process."""

    def seconds(kind: str, answer: bytes) -> float:
        started = time.perf_counter()
        command = [sys.executable, "-m", "tools.first_key", kind]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
            if process.stdout is None or process.stdout.readline().strip() != answer:
                sys.exit(f"the {kind} window did not open")
            return time.perf_counter() - started

    pairs = [(seconds("empty", b"shown"), seconds("own", b"typed")) for _ in range(WINDOW_STARTS)]
    empty, own = map(statistics.median, zip(*pairs, strict=True))
    return {"empty, s": empty, "first key, s": own}


def measure_options(text: str, target: str) -> Figures:
    from translator_gui import Translator
    from translator_gui.runtime import tune_for_interaction

    tune_for_interaction()
    translator = Translator(SOURCE, target)
    lines = [line for line in text.split("\n") if len(line.split()) in SENTENCE_WORDS][:300]
    times = [timed(lambda line=line: [s.units for s in translator.sentences(line)]) * 1000 for line in lines]  # type: ignore[misc]
    return {
        "25 words with options, median ms": statistics.median(times),
        "95th percentile ms": statistics.quantiles(times, n=20)[-1],
    }


MEASURES = {
    "zeyrek": measure_zeyrek,
    "analysis": measure_analysis,
    "translation": measure_translation,
    "options": measure_options,
    "command": measure_command,
    "windows": measure_windows,
}
GROUPS = (("zeyrek", "analysis", "translation"), ("options",), ("command",), ("windows",))
RATIOS = (
    ("speed of analysis", ("analysis", "analysis, words/s"), ("zeyrek", "analysis, words/s")),
    ("speed of translation", ("translation", "translation, words/s"), ("zeyrek", "analysis, words/s")),
    ("time for one line", ("command", "one line, s"), ("zeyrek", "start-up, s")),
    ("window's start-up", ("windows", "first key, s"), ("windows", "empty, s")),
)
OTHER = "other "
"""Before a measure's name: of the checkout that this one is set against."""
GROUPS_AGAINST = tuple((name, OTHER + name) for name in ("translation", "options", "command"))
RATIOS_AGAINST = tuple(
    (title, (name, figure), (OTHER + name, figure))
    for title, name, figure in (
        ("speed of translation", "translation", "translation, words/s"),
        ("time for options", "options", "95th percentile ms"),
        ("time for one line", "command", "one line, s"),
        ("memory", "command", "memory, MB"),
    )
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--to", default="az")
    parser.add_argument("--against", type=Path)
    parser.add_argument("--only", choices=MEASURES, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.only:
        print(json.dumps(MEASURES[options.only](options.text.read_text("utf-8"), options.to)))
        return
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(TILMACH_HOME=home, QT_QPA_PLATFORM=os.environ.get("QT_QPA_PLATFORM", "offscreen"))
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed program has its bytecode.
        started = time.perf_counter()
        subprocess.run([*TRANSLATE, options.to], input=b"", check=True)
        print(f"first start, with compiling: {time.perf_counter() - started:.1f} s")
        if options.against:
            subprocess.run([*TRANSLATE, options.to], input=b"", check=True, cwd=options.against)
        else:
            subprocess.run([sys.executable, "-c", COMPILE_EVERYTHING], check=True)
        groups, ratios = (GROUPS_AGAINST, RATIOS_AGAINST) if options.against else (GROUPS, RATIOS)
        rounds = [dict(pair for group in groups for pair in run_in_turns(group, options)) for _ in range(ROUNDS)]
    for name, figures in rounds[0].items():
        print(f"{name}: " + "; ".join(f"{what} {spread([one[name][what] for one in rounds])}" for what in figures))
    for title, (name, figure), (rival, theirs) in ratios:
        print(f"ratio of {title}: {spread([one[name][figure] / one[rival][theirs] for one in rounds])}")


def spread(values: list[float]) -> str:
    figures = statistics.median(values), min(values), max(values)
    median, least, most = (f"{value:,.{0 if value > 99 else 2}f}" for value in figures)
    return f"{median} ({least} to {most})"


def start(name: str, options: argparse.Namespace) -> subprocess.Popen[bytes]:
    checkout = options.against.resolve() if name.startswith(OTHER) else Path.cwd()
    arguments = [options.text.resolve(), "--to", options.to, "--only", name.removeprefix(OTHER)]
    environment, pipe = os.environ | {"PYTHONPATH": str(checkout)}, subprocess.PIPE
    command = [sys.executable, "-P", __file__, *arguments]
    return subprocess.Popen(command, bufsize=0, stdin=pipe, stdout=pipe, cwd=checkout, env=environment)


def run_in_turns(names: Iterable[str], options: argparse.Namespace) -> Iterator[tuple[str, Figures]]:
    """Each in a process of its own, and only one at a time."""
    processes: dict[str, subprocess.Popen[bytes]] = {}
    waiting = list(names)
    for name in waiting:
        if name in processes:
            processes[name].stdin.write(b"go\n")  # type: ignore[union-attr]
        else:
            processes[name] = start(name, options)
        if (answer := processes[name].stdout.readline()) == WAITING:  # type: ignore[union-attr]
            waiting.append(name)
        elif processes[name].wait():
            sys.exit(f"the measure of {name} failed")
        else:
            yield name, json.loads(answer)


if __name__ == "__main__":
    main()
