"""Measures the window on one page and on a long document, both made from one Turkish text.

python -m tools.benchmark_window TEXT [WORDS [JOBS]]    on one core, unless JOBS says more
"""

import itertools
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tools.benchmark import COMPILE_EVERYTHING
from translator_gui.runtime import tune_for_interaction
from translator_gui.ui.editor.filter_bar import ALL, UNCONFIRMED
from translator_gui.ui.shell.window import Window
from translator_gui.workbench.settings import Settings

PAGE_WORDS, BOOK_WORDS, REPEATS = 400, 100_000, 40
FILTER_WORDS = ("yıl", "çocuklar", "söyledi", "büyük", "ülke")


def until(condition: Callable[[], object]) -> float:
    """Seconds by the clock, as a person would count them."""
    started = time.perf_counter()
    # QTest.qWait would keep the translating thread from running.
    loop, timer = QEventLoop(), QTimer(interval=10)
    timer.timeout.connect(lambda: loop.quit() if condition() else None)
    timer.start()
    loop.exec()
    return time.perf_counter() - started


def cost_of(window: Window, action: Callable[[], object]) -> float:
    """Milliseconds of processor time, until the translation and the cards have followed."""
    started = time.process_time()
    action()
    while not window.session.is_idle:
        window.session.catch_up(lambda: False)
        QApplication.processEvents()
    window.editor.settle()
    QApplication.processEvents()
    return (time.process_time() - started) * 1000


def measure(window: Window, lines: list[str], words: int) -> str:
    totals = itertools.accumulate(len(line.split()) for line in itertools.cycle(lines))
    count = next(number for number, total in enumerate(totals, 1) if total >= words)
    text, editor = "\n".join(itertools.islice(itertools.cycle(lines), count)), window.editor
    started = time.perf_counter()
    window.files.show_text(text)
    until(lambda: editor.strip.segment is editor.segment and editor.strip.cards)
    first_screen = time.perf_counter() - started
    whole = first_screen + until(lambda: window.session.is_idle)
    editor.go_to(5)
    typing = [cost_of(window, lambda: QTest.keyClick(editor.source, Qt.Key.Key_A)) for _ in range(REPEATS)]
    editing = [cost_of(window, lambda: QTest.keyClick(editor.target, Qt.Key.Key_A)) for _ in range(REPEATS)]
    editor.go_to(8)
    box = next(card.translations for card in editor.strip.cards if card.translations.count() > 1)
    picking = [cost_of(window, lambda: box.choose_row(1 - box.currentIndex())) for _ in range(REPEATS)]
    actions = {"key in the source": typing, "key in the translation": editing, "pick": picking}
    actions |= measure_grid(window)
    costs = ", ".join(f"{action} {statistics.median(times):.1f} ms" for action, times in actions.items())
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    return f"{words:,} words: first screen {first_screen:.2f} s, all {whole:.1f} s; {costs}; {memory} MB"


def measure_grid(window: Window) -> dict[str, list[float]]:
    editor, filters, bar = window.editor, window.editor.filters, window.editor.grid.verticalScrollBar()
    editor.show_grid(True)
    editor.go_to(5)
    editor.checks.stop()

    def scroll(step: int) -> None:
        bar.setValue((bar.value() + step) % (bar.maximum() + 1))

    def filter_by(kind: str, word: str) -> None:
        filters.word.setText(word)
        filters.choose(kind)
        if not filters.is_idle:
            until(lambda: filters.is_idle)

    costs = {
        "key in the grid": [
            cost_of(window, lambda: QTest.keyClick(editor.target, Qt.Key.Key_A)) for _ in range(REPEATS)
        ],
        "scroll": [cost_of(window, partial(scroll, 3)) for _ in range(REPEATS)],
        "filter by state": [cost_of(window, partial(filter_by, kind, "")) for kind in (UNCONFIRMED, ALL) * 5],
        "filter by word": [cost_of(window, partial(filter_by, ALL, word)) for word in FILTER_WORDS],
    }
    filters.clear()
    editor.show_grid(False)
    return costs


def main() -> None:
    lines = Path(sys.argv[1]).read_text("utf-8").splitlines()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ["TILMACH_HOME"] = home
        subprocess.run([sys.executable, "-c", COMPILE_EVERYTHING], check=True)
        tune_for_interaction()
        QApplication([]).setStyle("Fusion")
        window = Window(Settings(), int(sys.argv[3]) if sys.argv[3:] else 1)
        window.show()
        window.begin()
        until(lambda: window.session.is_idle and window.proofing.is_idle)
        for words in (PAGE_WORDS, int(sys.argv[2]) if sys.argv[2:] else BOOK_WORDS):
            print(measure(window, lines, words), flush=True)
        window.recovery.close()


if __name__ == "__main__":
    main()
