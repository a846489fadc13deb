import os
import re
import shutil
import time
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from translator_gui.parallel import crew
from translator_gui.translation.resources.library import library_at
from translator_gui.workbench import forecast
from translator_gui.workbench.learning import corpus
from translator_gui.workbench.memory import parts
from translator_gui.workbench.precompiling import compile_all

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def compiled_home(tmp_path_factory):
    """A home whose cache has the shipped lexicons compiled, so that they are compiled once.

    TILMACH_TEST_CACHE names a folder that keeps them from run to run.
    """
    home = Path(os.environ.get("TILMACH_TEST_CACHE") or tmp_path_factory.mktemp("compiled"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TILMACH_HOME", str(home))
        compile_all()
    return home


@pytest.fixture(autouse=True)
def home(compiled_home, tmp_path_factory, monkeypatch):
    """Each test has personal data of its own."""
    folder = tmp_path_factory.mktemp("home")
    shutil.copytree(compiled_home / "cache", folder / "cache", copy_function=os.link)
    monkeypatch.setenv("TILMACH_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def toy_files():
    """The made-up language of docs/new-language.md: each file's text by its path under the lexicons folder."""
    page = (ROOT / "docs" / "new-language.md").read_text("utf-8")
    return dict(re.findall(r"^`lexicons/(\S+)`[^\n]*:\n\n```\n(.*?)```", page, re.DOTALL | re.MULTILINE))


@pytest.fixture
def lexicons(tmp_path, toy_files):
    """Writes a small lexicons folder: the made-up language twice, as aa and bb, with these files added to or added."""

    def write(**additions):
        root = tmp_path / "lexicons"
        shutil.rmtree(root, ignore_errors=True)
        own = {name.removeprefix("toy/"): text for name, text in toy_files.items() if name.startswith("toy/")}
        files = {f"{code}/{name}": text for code in ("aa", "bb") for name, text in own.items()}
        rows = ["dom\tNoun\t\tkasa", "lip\tNoun\t\tlip", "bere\tVerb\t\tmude", "ko\tPostp\t\tko"]
        files["aa-bb/dictionary/words.tsv"] = "\n".join(rows) + "\n"
        files["bb/stems.tsv"] += "dom\tNoun\nbere\tVerb\n"
        files["tags.tsv"] = (library_at().root / "tags.tsv").read_text("utf-8")
        places = {
            "rules": "aa/z.rules",
            "transfer": "aa-bb/to-bb.rules",
            "rows": "aa-bb/dictionary/words.tsv",
            "stems": "aa/stems.tsv",
            "back": "aa-bb/to-aa.rules",
            "common": "common/shared.rules",
            "classes": "classes.tsv",
            "features": "aa/features.tsv",
            "edition": "edition.txt",
        }
        for kind, text in additions.items():
            files[places[kind]] = files.get(places[kind], "") + text
        for name, text in files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(text, "utf-8")
        return root

    return write


@pytest.fixture
def crews(monkeypatch):
    """Makes a few lines count as a long text, and leaves every task to the workers. Lists the crews that had any."""
    monkeypatch.setattr(crew, "LETTERS_FOR_A_WORKER", 200)
    monkeypatch.setattr(forecast, "LETTERS_FOR_A_WORKER", 200)
    monkeypatch.setattr(forecast, "PART_LETTERS", 150)
    monkeypatch.setattr(parts, "SMALLEST_PART", 100)
    monkeypatch.setattr(parts, "LARGEST_PART", 150)
    monkeypatch.setattr(corpus, "PAIRS_IN_A_TASK", 3)
    found, withdraw = [], crew.Crew.withdraw

    def after_the_workers(self, job):
        while self.size > 1 and job.stage in (crew.Stage.QUEUED, crew.Stage.TAKEN):
            found.extend({self}.difference(found))
            time.sleep(0.002)
        return withdraw(self, job)

    monkeypatch.setattr(crew.Crew, "withdraw", after_the_workers)
    return found
