"""Measures Tilmach beside zeyrek, on one Turkish text that is read once.

python -m tools.benchmark TEXT [--to CODE]

Each measure runs in a new process with the cache built, and counts processor time.
"""

import argparse
import json
import logging
import re
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable
from pathlib import Path

SOURCE = "tr"
ZEYREK_WORDS = 4000
SENTENCE_WORDS = range(20, 31)
Figures = dict[str, float]


def timed(work: Callable[[], object]) -> float:
    started = time.process_time()
    work()
    return time.process_time() - started


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+(?:'[^\W\d_]+)?", text)


def consume(items: Iterable[object]) -> None:
    for _ in items:
        pass


def measure_zeyrek(text: str, _target: str) -> Figures:
    """It remembers nothing from word to word, so the text's beginning gives its speed on the whole."""
    import zeyrek

    logging.disable(logging.WARNING)
    analyser = zeyrek.MorphAnalyzer()
    start, words = time.process_time(), words_in(text)[:ZEYREK_WORDS]
    return {"start-up, s": start, "analysis, words/s": len(words) / timed(lambda: consume(map(analyser._parse, words)))}


def measure_analysis(text: str, _target: str) -> Figures:
    from translator_gui.runtime import tune_for_throughput
    from translator_gui.translation.library import library_at

    tune_for_throughput()
    language, words = library_at().language(SOURCE), words_in(text)
    return {"analysis, words/s": len(words) / timed(lambda: consume(map(language.analyse, words)))}


def measure_translation(text: str, target: str) -> Figures:
    from translator_gui import Translator
    from translator_gui.runtime import tune_for_throughput

    tune_for_throughput()
    translator = Translator(SOURCE, target)
    translator.translate(text.partition("\n")[0])
    start = time.process_time()
    speed = len(text.split()) / timed(lambda: consume(translator.lines(text.split("\n"))))
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return {"start-up, s": start, "translation, words/s": speed, "memory, MB": memory}


def measure_options(text: str, target: str) -> Figures:
    from translator_gui import Translator
    from translator_gui.runtime import tune_for_throughput

    tune_for_throughput()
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
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--to", default="az")
    parser.add_argument("--only", choices=MEASURES, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.only:
        print(json.dumps(MEASURES[options.only](options.text.read_text("utf-8"), options.to)))
        return
    translate = [sys.executable, "-m", "translator_gui", "translate", "--from", SOURCE, "--to", options.to]
    subprocess.run(translate, input=b"", check=True)
    results: dict[str, Figures] = {}
    for name in MEASURES:
        command = [sys.executable, "-m", "tools.benchmark", *sys.argv[1:], "--only", name]
        results[name] = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
        print(
            f"{name}: "
            + "; ".join(f"{what} {value:,.{0 if value > 99 else 2}f}" for what, value in results[name].items())
        )
    theirs = results["zeyrek"]
    print(
        f"analysis: {results['analysis']['analysis, words/s'] / theirs['analysis, words/s']:.1f} times zeyrek's speed"
    )
    print(f"translation: {results['translation']['translation, words/s'] / theirs['analysis, words/s']:.1f} times")
    print(f"start-up: {results['translation']['start-up, s'] / theirs['start-up, s']:.2f} of zeyrek's")


if __name__ == "__main__":
    main()
