"""Starts a worker as a new interpreter, in the same way on every system.

`multiprocessing` would import the main program again in each worker, and add a process to track the others.
"""

import subprocess
import sys

_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__package__}.worker import serve; serve()"


def spawn_worker() -> "subprocess.Popen[bytes]":
    """It finds its modules where this process does, and never in the current folder on its own account."""
    flags = {"-B": sys.dont_write_bytecode, "-E": sys.flags.ignore_environment, "-s": sys.flags.no_user_site}
    options = [*(flag for flag, is_set in flags.items() if is_set), "-P", "-X", f"utf8={sys.flags.utf8_mode}"]
    no_console = 0
    if sys.platform == "win32":
        no_console = subprocess.CREATE_NO_WINDOW
    return subprocess.Popen(
        [sys.executable or "", *options, "-c", _PROGRAM, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=no_console,
    )
