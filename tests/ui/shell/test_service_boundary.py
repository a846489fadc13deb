"""The window opens before the engine loads, and reaches it through one service."""

import ast
import subprocess
import sys

from translator_gui.storage import PACKAGE

ENGINE = {"translator_gui.rules.syntax", "translator_gui.morphology.language", "lxml", "rapidfuzz", "sqlite3"}


def test_no_module_of_the_window_loads_the_engine():
    names = [
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts) for path in PACKAGE.glob("ui/**/[a-z]*.py")
    ]
    code = f"import sys, translator_gui.cli, {', '.join(names)}; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "translator_gui.ui.dialogs.word" in loaded
    assert ENGINE.isdisjoint(loaded)


def test_the_service_is_all_that_the_open_window_imports_later():
    late = {
        (path.name, node.module)
        for path in PACKAGE.glob("ui/**/*.py")
        if path.name != "launch.py"
        for function in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(function, ast.FunctionDef)
        for node in ast.walk(function)
        if isinstance(node, ast.ImportFrom)
    }
    assert late == {("session.py", "workbench.service")}
