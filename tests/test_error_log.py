"""An error at start-up is not lost where there is no console."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from translator_gui import error_log


def test_an_exception_is_shown_and_logged(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shown: list[str] = []
    monkeypatch.setenv("TILMACH_HOME", str(tmp_path))
    monkeypatch.setattr(error_log, "_show", shown.append)
    assert error_log.run_without_console(lambda: 0) == 0
    assert not shown
    assert error_log.run_without_console(lambda: 1 // 0) == 1
    assert "ZeroDivisionError" in shown[0] and "errors.log" in shown[0]
    assert "Traceback" in (tmp_path / "errors.log").read_text("utf-8")


@pytest.mark.skipif(sys.platform == "win32", reason="the message box would wait for a click")
def test_the_program_logs_that_qt_cannot_be_loaded(tmp_path: Path) -> None:
    script = "import runpy, sys; sys.stdout = sys.stderr = sys.modules['PySide6'] = None; "
    script += "runpy.run_module('translator_gui', run_name='__main__')"
    environment = os.environ | {"TILMACH_HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
    assert subprocess.run([sys.executable, "-c", script], env=environment).returncode == 2
    assert "Qt cannot be loaded" in (tmp_path / "errors.log").read_text("utf-8")
