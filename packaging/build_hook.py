"""Hatch hook: converts the long-tail word lists, and puts the data folders and the compiled lexicons into the wheel."""

import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DATA_FOLDERS = ("lexicons", "resources")
_COMPILE = "from translator_gui.workbench.precompiling import compile_all; compile_all()"


class DataHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        convert = runpy.run_path(str(root / "packaging" / "long_tail.py"))["convert"]
        for recipe in root.glob("lexicons/*/long-tail.toml"):
            convert(recipe)
        # An editable install reads the folders in the checkout, so that edits apply at once.
        if version != "editable":
            for folder in DATA_FOLDERS:
                build_data["force_include"][str(root / folder)] = f"translator_gui/{folder}"
            if not os.environ.get("TILMACH_UNCOMPILED"):
                self._work = tempfile.TemporaryDirectory()
                compiled = compile_lexicons(root, Path(self._work.name))
                build_data["force_include"][str(compiled)] = "translator_gui/compiled"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if hasattr(self, "_work"):
            self._work.cleanup()


def compile_lexicons(root: Path, work: Path) -> Path:
    """In a copy that is laid out as an installed one, since the files' names are part of the cache's keys."""
    package = work / "translator_gui"
    shutil.copytree(root / package.name, package)
    for folder in DATA_FOLDERS:
        shutil.copytree(root / folder, package / folder)
    script = f"import sys; sys.path.insert(0, {str(work)!r}); {_COMPILE}"
    environment = os.environ | {"TILMACH_HOME": str(work / "home")}
    subprocess.run([sys.executable, "-B", "-c", script], env=environment, check=True)
    return work / "home" / "cache"
