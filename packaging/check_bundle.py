"""Run by a bundle's own interpreter, with an empty TILMACH_HOME: fails if trimming or compiling broke the program."""

import importlib
import itertools
import pkgutil

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

import translator_gui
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
