"""The log of unexpected errors, and the report of one that stops a program with no console."""

import contextlib
import io
import sys
import traceback
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from .storage import personal_folder
from .version import __version__

LONGEST_LOG = 1_000_000
_ERROR_ICON = 0x10


def log_error(details: str) -> Path:
    log = personal_folder() / "errors.log"
    with contextlib.suppress(OSError):
        log.parent.mkdir(parents=True, exist_ok=True)
        mode = "w" if log.exists() and log.stat().st_size > LONGEST_LOG else "a"
        with log.open(mode, encoding="utf-8", errors="replace") as file:
            file.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} Tilmach {__version__} on {sys.platform}\n{details}\n")
    return log


def run_without_console(program: Callable[[], int]) -> int:
    """Under pythonw.exe there is no standard error, so what a failing program says there is logged and shown."""
    with contextlib.redirect_stderr(io.StringIO()) as said:
        try:
            status = program()
        except Exception:
            traceback.print_exc()
            status = 1
    if status and (details := said.getvalue().strip()):
        _show(f"{details.splitlines()[-1]}\n\nThe details are in {log_error(details)}.")
    return status


def _show(message: str) -> None:
    """Without Qt, which may be what failed."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, "Tilmach", _ERROR_ICON)
