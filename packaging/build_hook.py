"""Hatch hook: converts the long-tail word lists and puts the data folders into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DATA_FOLDERS = ("lexicons", "resources")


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
