"""Run by a bundle's own interpreter, with an empty TILMACH_HOME: fails if trimming or compiling broke the program."""

import importlib
import itertools
import operator
import os
import pkgutil
import sqlite3
import time

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

import translator_gui
from translator_gui.parallel.crew import LETTERS_FOR_A_WORKER, Crew
from translator_gui.storage import cache_folder
from translator_gui.translation.resources.library import library_at
from translator_gui.ui.shell.window import Window
from translator_gui.workbench.settings import Settings

PATIENCE_MS = 60_000

for module in pkgutil.walk_packages(translator_gui.__path__, "translator_gui."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)

for source, target in itertools.permutations(library_at().codes, 2):
    assert translator_gui.Translator(source, target).translate("1") == "1"

database = sqlite3.connect(":memory:")
database.execute("CREATE VIRTUAL TABLE words USING fts5(text)")
database.execute("SELECT * FROM json_each('[1]')")
database.close()

# Nothing else would show it: where a worker cannot start, the program does its work without a word.
with Crew(os.getpid, jobs=2) as crew:
    crew.expect(LETTERS_FOR_A_WORKER)
    job, deadline = crew.submit(operator.call), time.monotonic() + PATIENCE_MS / 1000
    while crew.size > 1 and not crew.done_by_workers and time.monotonic() < deadline:
        time.sleep(0.1)
    assert crew.result(job) != os.getpid(), "a worker process cannot start"

# These load only when a file needs them.
for library in ("markdown_it", "pypdfium2"):
    importlib.import_module(library)

application = QApplication([])
window = Window(Settings())
window.show()
window.begin()
timer = QTimer(interval=50)
timer.timeout.connect(lambda: window.session.is_idle and window.proofing.is_idle and application.exit(0))
timer.start()
QTimer.singleShot(PATIENCE_MS, lambda: application.exit(1))
assert application.exec() == 0 and window.editor.target.toPlainText(), "the window did not translate its sample"
assert not window.windowIcon().pixmap(32).isNull(), "the icon cannot be drawn"
assert not (rebuilt := list(cache_folder().glob("*"))), f"not shipped compiled: {[path.name for path in rebuilt]}"
