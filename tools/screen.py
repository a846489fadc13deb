"""The real program on a virtual X screen, worked by real keys. Needs Xvfb, openbox, xdotool and xclip."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

PROGRAMS = ("Xvfb", "openbox", "xdotool", "xclip")
PATIENCE_SECONDS = 120


class Fault(Exception):
    """The program did something wrong."""


class Screen:
    def __init__(self, display: str, home: Path) -> None:
        self._home = home
        self._environment = os.environ | {"DISPLAY": display, "TILMACH_HOME": str(home), "QT_QPA_PLATFORM": "xcb"}
        self._program: subprocess.Popen[bytes] | None = None

    def start(self, file: Path) -> None:
        command = [sys.executable, "-X", "faulthandler", "-m", "translator_gui", str(file)]
        with (self._home / "stderr.log").open("ab") as log:
            self._program = subprocess.Popen(command, env=self._environment, stderr=log)
        self.until(lambda: file.name in self.title, "the window to open")

    def quit(self) -> None:
        assert self._program is not None
        self.press("ctrl+q")
        try:
            if code := self._program.wait(PATIENCE_SECONDS):
                raise Fault(f"the program quit with status {code}")
        except subprocess.TimeoutExpired:
            raise Fault("the program did not quit") from None

    def kill(self) -> None:
        if self._program:
            self._program.kill()
            self._program.wait()

    @property
    def title(self) -> str:
        """Of the window that has the keyboard."""
        return self._run("xdotool", "getactivewindow", "getwindowname").strip()

    @property
    def clipboard(self) -> str:
        return self._run("xclip", "-selection", "clipboard", "-o")

    def press(self, *keys: str) -> None:
        self.note(" ".join(keys))
        self._run("xdotool", "key", "--delay", "8", *keys)

    def type(self, text: str) -> None:
        self.note(repr(text))
        self._run("xdotool", "type", "--delay", "8", "--", text.replace("\n", "\r"))

    def note(self, line: str) -> None:
        with (self._home / "keys.log").open("a", encoding="utf-8") as log:
            print(line, file=log)

    def check_health(self) -> None:
        if self._program and (code := self._program.poll()) is not None:
            raise Fault(f"the program ended with status {code}")
        if (log := self._home / "errors.log").exists():
            raise Fault(f"an error was logged:\n{log.read_text('utf-8')}")

    def wait(self, condition: Callable[[], object], seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while not condition():
            self.check_health()
            if time.monotonic() > deadline:
                return False
            time.sleep(0.05)
        return True

    def until(self, condition: Callable[[], object], awaited: str) -> None:
        if not self.wait(condition, PATIENCE_SECONDS):
            raise Fault(f"waited in vain for {awaited}")

    def _run(self, *command: str) -> str:
        return subprocess.run(command, env=self._environment, capture_output=True).stdout.decode("utf-8", "replace")


@contextmanager
def virtual_screen(home: Path) -> Iterator[Screen]:
    if missing := [name for name in PROGRAMS if not shutil.which(name)]:
        sys.exit(f"This tool needs {', '.join(missing)}.")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        assert server.stdout is not None
        display = f":{int(server.stdout.readline())}"
        quiet = subprocess.DEVNULL
        manager = subprocess.Popen(["openbox"], env=os.environ | {"DISPLAY": display}, stdout=quiet, stderr=quiet)
        screen = Screen(display, home)
        try:
            yield screen
        finally:
            screen.kill()
            manager.kill()
            manager.wait()
            server.terminate()
