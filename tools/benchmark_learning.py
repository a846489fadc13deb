"""Measures learning, and the window beside a large memory.

python -m tools.benchmark_learning PAIRS TEXT    PAIRS has Turkish and Azerbaijani in two columns, and TEXT is Turkish
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from PySide6.QtWidgets import QApplication

from tools.benchmark import COMPILE_EVERYTHING
from tools.benchmark_window import cost_of, until
from translator_gui.formats import tmx
from translator_gui.runtime import tune_for_interaction
from translator_gui.ui.shell.window import Window
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.settings import Settings

PAIRS, UNITS, SENTENCES = 2000, 100_000, 30
DIRECTION = ("--from", "tr", "--to", "az", "--jobs", "1")


def run(*arguments: object) -> tuple[float, int]:
    """A command's seconds of processor time, and its most memory in MB."""
    command = [sys.executable, "-m", "translator_gui", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def write_memory(path: Path, pairs: list[list[str]]) -> None:
    """Each unit is two of the pairs in a row, so nearly all differ."""
    chance = random.Random(1)
    joined = ([" ".join(side) for side in zip(*chance.sample(pairs, 2), strict=True)] for _ in range(UNITS))
    units = (tmx.TranslationUnit({"tr": source, "az": target}) for source, target in joined)
    with path.open("wb") as file:
        file.writelines(tmx.write_units(units, "tr"))


def measure_window(profile: str, text: str) -> str:
    window = Window(Settings())
    window.show()
    window.session.document.start_over(Languages("tr", "az", profile=profile), text)
    until(lambda: window.session.is_idle and window.proofing.is_idle and not window.session.document.pending_indexes)
    confirming = [cost_of(window, window.editing.confirm) for _ in range(SENTENCES)]
    returning = [cost_of(window, window.session.take_in_personal_data) for _ in range(SENTENCES)]
    window.editor.checks.stop()
    window.recovery.close()
    return f"confirming {statistics.median(confirming):.0f} ms, returning {statistics.median(returning):.1f} ms"


def main() -> None:
    pairs = [row for line in Path(sys.argv[1]).read_text("utf-8").splitlines() if len(row := line.split("\t")) == 2]
    text = "\n".join(Path(sys.argv[2]).read_text("utf-8").splitlines()[:SENTENCES])
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ["TILMACH_HOME"] = home
        subprocess.run([sys.executable, "-c", COMPILE_EVERYTHING], check=True)
        sources, table, memory = (Path(home, name) for name in ("sources.txt", "pairs.tsv", "memory.tmx"))
        sources.write_text("".join(f"{source}\n" for source, _ in pairs[:PAIRS]), "utf-8")
        table.write_text("".join("\t".join(pair) + "\n" for pair in pairs[:PAIRS]), "utf-8")
        translating, learning = (
            run("translate", *DIRECTION, sources)[0],
            run("learn", *DIRECTION, table, "--profile", "a")[0],
        )
        print(
            f"{PAIRS:,} pairs: learned in {learning:.1f} s, {learning / translating:.1f} times what translating takes"
        )
        write_memory(memory, pairs)
        seconds, megabytes = run("memory", "import", memory, "--profile", "large")
        print(f"{UNITS:,} units: imported in {seconds:.0f} s and {megabytes} MB", flush=True)
        tune_for_interaction()
        QApplication([]).setStyle("Fusion")
        for profile in ("empty", "large"):
            print(f"{profile} memory: {measure_window(profile, text)}", flush=True)


if __name__ == "__main__":
    main()
