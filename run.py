"""Sets up an environment on first use, and runs Tilmach in it.

python run.py [ARGUMENTS]    the window, or `tilmach ARGUMENTS`
python run.py test [...]     the tests, with no screen; further arguments go to pytest

TILMACH_VENV names another folder for the environment than .venv.
"""

from __future__ import annotations

import hashlib
import os
import runpy
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / (os.environ.get("TILMACH_VENV") or ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("Tilmach needs Python {}.{} or newer.".format(*OLDEST_PYTHON))
    testing = arguments[:1] == ["test"]
    opens_window = not arguments or (len(arguments) == 1 and Path(arguments[0]).is_file())
    install_package("dev" if testing else "")
    if sys.platform.startswith("linux") and (testing or opens_window):
        install_system_packages()
    if testing:
        environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
        return subprocess.call([PYTHON, "-m", "pytest", *arguments[1:]], cwd=ROOT, env=environment)
    return subprocess.call([PYTHON, "-P", "-m", "translator_gui", *arguments])


def install_package(extra: str) -> None:
    """Again whenever what decides the installation has changed."""
    recipes = sorted(ROOT.glob("lexicons/*/long-tail.toml"))
    sources = [ROOT / "pyproject.toml", ROOT / "packaging" / "long_tail.py", *recipes]
    digest = hashlib.sha256(bytes(ROOT) + b"".join(path.read_bytes() for path in sources)).hexdigest()
    stamp = ENVIRONMENT / f"installed-{extra}"
    is_whole = PYTHON.exists() and all(recipe.with_suffix(".tsv").exists() for recipe in recipes)
    if is_whole and any(
        path.exists() and path.read_text() == digest for path in (stamp, ENVIRONMENT / "installed-dev")
    ):
        return
    print("Setting up Tilmach; this takes a minute, once.", file=sys.stderr)
    if not (ENVIRONMENT / "pyvenv.cfg").exists() or not PYTHON.exists() or not any(PYTHON.parent.glob("pip*")):
        create_environment()
    package = f"{ROOT}[{extra}]" if extra else str(ROOT)
    if not succeeds([str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", package]):
        sys.exit("The installation failed; pip's message above says why.")
    stamp.write_text(digest)


def create_environment() -> None:
    if os.environ.get("TILMACH_VENV") and any(ENVIRONMENT.glob("*")) and not (ENVIRONMENT / "pyvenv.cfg").exists():
        sys.exit(f"{ENVIRONMENT} holds files that would be deleted; name an empty folder in TILMACH_VENV.")
    command = [sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]
    if succeeds(command):
        return
    # Debian and Ubuntu package the venv module apart from Python.
    if not sys.platform.startswith("linux") or not install_or_advise(["python3-venv"]) or not succeeds(command):
        sys.exit(f"The environment {ENVIRONMENT} could not be created.")


def install_system_packages() -> None:
    if missing := system()["missing_packages"](with_font=True):
        install_or_advise(missing)


def install_or_advise(packages: list[str]) -> bool:
    tools = system()
    # Only the last step counts: a failed update of the package lists need not stop the install.
    if tools["is_root"]() and [succeeds(step) for step in tools["install_steps"](packages)][-1]:
        return True
    print(f"Tilmach needs system packages. Install them with:\n  {tools['install_command'](packages)}", file=sys.stderr)
    return False


def system() -> dict[str, Any]:
    return runpy.run_path(str(ROOT / "translator_gui" / "ui" / "system.py"))


def succeeds(command: list[str]) -> bool:
    """Standard input and output belong to the translation, so a set-up step gets neither."""
    try:
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, env=environment) == 0
    except OSError:
        return False


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
