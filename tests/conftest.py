import os
import re
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from translator_gui.translation.library import library_at

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def compiled_home(tmp_path_factory):
    """A home whose cache has the shipped lexicons compiled, so that they are compiled once."""
    home = tmp_path_factory.mktemp("compiled")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TILMACH_HOME", str(home))
        library = library_at()
        library.names()
        for pair in library.pairs:
            library.route(*pair)
            library.route(*pair[::-1])
    return home


@pytest.fixture(autouse=True)
def home(compiled_home, tmp_path_factory, monkeypatch):
    """Each test has personal data of its own."""
    folder = tmp_path_factory.mktemp("home")
    shutil.copytree(compiled_home / "cache", folder / "cache", copy_function=os.link)
    monkeypatch.setenv("TILMACH_HOME", str(folder))
    return folder


@pytest.fixture
def toy_lexicons(tmp_path):
    """The shipped tag set, with the made-up language of docs/new-language.md and a few words of Turkish."""
    root = tmp_path / "lexicons"
    shipped = library_at().root
    shutil.copytree(shipped / "common", root / "common")
    shutil.copy(shipped / "tags.tsv", root)
    page = (ROOT / "docs" / "new-language.md").read_text("utf-8")
    for name, content in re.findall(r"`lexicons/(\S+)`[^`]*:\n\n```\n(.*?)```", page, re.DOTALL):
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(content, "utf-8")
    return root
